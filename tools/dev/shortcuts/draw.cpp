#include "tools/dev/shortcuts/draw.hpp"

#include "model/spec/stages.hpp"
#include "tools/dev/shortcuts/depth_unit.hpp"

namespace msaaref::shortcuts {
namespace {

class Tiler {
 public:
  Tiler(const DrawState& state, const Bindings& bound, States& states, Switch& bug)
      : state_(state),
        unmasked_(state),
        tests_(state.draw.depth_stencil),
        program_(state.draw.shader),
        bound_(bound),
        bug_(bug),
        terms_(terms_of(state.draw, state.target)),
        unit_(state, bound.planes, states, bug),
        limits_(limits_of(state, bug)) {
    for (const ColorState& color : state.colors) blends_.push_back(states.blend(color));
    if (state.dual_source && bug("flat.second_source"))
      terms_.erase(terms_.begin() + 4, terms_.begin() + 8);
    unmasked_.sample_mask = all_samples(state.target.samples);
  }

  std::optional<std::int64_t> visible() const {
    return binned_.empty() ? std::nullopt : std::optional(visible_);
  }
  void restart_count() { visible_ = 0; }

  void draw(const Primitive& primitive, const Piece& piece) {
    primitive_ = &primitive;
    piece_ = &piece;
    prepare_piece();
    const int margin = piece.aliased_line ? kSubpixelsPerPixel : 0;
    const Rect box = intersect(limits_, pixels_around(piece.snapped, margin));
    const Rect binned = binned_area(primitive, piece, state_, bug_);
    for_each_tile(box, [&](int x, int y) {
      if (is_empty(intersect(binned, bound_.planes[0].tile_area(x, y)))) return;
      if (y - box.top >= 128 * kTileSize && bug_("bin.tall_box")) return;
      if (x >= 256 * kTileSize && bug_("bin.column_byte")) x %= 256 * kTileSize;
      draw_tile(bound_.planes[0].tile_area(x, y), box);
    });
  }

 private:
  void prepare_piece() {
    shaded_.reset();
    flat_ =
        !state_.per_sample && !program_.none && std::ranges::all_of(terms_, [&](const Term& term) {
          return term.input == Input::Literal ||
                 (term.input == Input::Load && bound_.source_is_cleared &&
                  bug_("flat.cleared_source")) ||
                 (term.input == Input::Color &&
                  (is_flat(*piece_, {Attribute::Color, term.component}) ||
                   (term.component == 3 && bug_("flat.alpha"))));
        });
    unit_.prepare(*primitive_, *piece_);
  }

  // Whether only the tests and SV_Coverage can keep a covered sample out.
  bool keeps_samples() {
    const SampleMask masked = all_samples(state_.target.samples) & ~state_.sample_mask;
    return (masked == 0 || ((masked & 0xff) == 0 && bug_("whole.eight_samples"))) &&
           !state_.forced() && (!program_.discard || bug_("whole.discard")) &&
           (!asks_alpha_to_coverage(state_) || bug_("whole.alpha_to_coverage"));
  }

  // Shortcuts for a tile whose every sample is covered. True if they leave nothing to draw.
  bool take_whole(const Rect& tile) {
    if (!keeps_samples() || (tests_stencil(state_) && !bug_("expand.stencil_test"))) return false;
    if (!unit_.depth_always_passes() && !bug_("expand.depth_test")) return false;
    bool writes = tests_stencil(state_) || (tests_depth(state_) && tests_.depth_write) ||
                  (program_.uav_add && !bug_("whole.uav"));
    for (std::size_t i = 0; i < blends_.size(); ++i) {
      const CompiledBlend& blend = blends_[i];
      if (i > 0 && !writes && bug_("whole.first_target")) break;
      writes = writes || blend.channels != 0;
      const bool over = blend.state.blend.src == BlendFactor::SrcAlpha &&
                        blend.state.blend.dest == BlendFactor::InvSrcAlpha;
      if (blend.channels != 0 &&
          (!blend.blends ||
           (over && primitive_->vertices[0]->color[3] >= 1 && bug_("expand.opaque_vertex")) ||
           (!blends_[0].blends && bug_("expand.first_blend"))) &&
          (blend.writes_all() || bug_("expand.write_mask")) &&
          (!program_.coverage || bug_("expand.coverage")))
        bound_.planes[i].skip_fill(tile.left, tile.top);
    }
    if (writes || (program_.coverage && !bug_("query.coverage"))) return false;
    const int pixels = bug_("query.whole_tile")
                           ? kTileSize * kTileSize
                           : (tile.right - tile.left) * (tile.bottom - tile.top);
    visible_ += std::int64_t{pixels} * state_.target.samples;
    if (visible_ > 0xffff && bug_("query.sixteen_bits")) visible_ &= 0xffff;
    return true;
  }

  // What is known of a covered tile once it is drawn.
  void summarize(const Rect& tile) {
    if (!keeps_samples() || (!unit_.depth_always_passes() && !bug_("whole.depth_test")) ||
        (program_.coverage && !bug_("whole.coverage")))
      return;
    if (tests_stencil(state_) && unit_.face().func != Comparison::Always &&
        !bug_("whole.stencil_test"))
      return;
    unit_.summarize_stencil(tile);
    for (std::size_t i = 0; i < blends_.size(); ++i) {
      if ((blends_[i].writes_all() || (blends_[i].channels != 0 && bug_("single.write_mask"))) &&
          (!blends_[i].blends || bug_("single.blend")) &&
          (!state_.per_sample || bug_("single.per_sample")))
        bound_.planes[i].tile(tile.left, tile.top).single = true;
      if (flat_ && shaded_ && blends_[i].channels != 0 && !blends_[i].writes_all() &&
          !blends_[i].blends && fragments_[i].keeps(bound_.planes[i].clear_value()) &&
          bug_("write.recleared"))
        bound_.planes[i].tile(tile.left, tile.top).cleared = true;
    }
  }

  void draw_tile(const Rect& tile, const Rect& box) {
    Rect area = intersect(tile, box);
    const Coarse covered = is_empty(area) ? Coarse::None : classify(*piece_, state_, area, bug_);
    if (covered == Coarse::None) return;
    const int before = binned_[{tile.left, tile.top}]++;
    if (before > 0 && before % 128 == 0 && bug_("batch.full_bin")) return;
    if (visible_ > 0 && program_.none && !tests_.depth_write && !tests_stencil(state_) &&
        bug_("query.inexact"))
      return;
    accepted_ = covered == Coarse::All;
    unit_.enter(tile, accepted_);
    const bool whole = covered == Coarse::All && area == tile;
    if (unit_.is_rejected() || (whole && take_whole(tile))) return;
    std::int64_t& counted = counted_[{tile.left, tile.top}];
    if (whole && counted > 0 && state_.draw.query && unit_.depth_always_passes() &&
        !tests_stencil(state_) && !program_.coverage && keeps_samples() &&
        std::ranges::none_of(blends_, &CompiledBlend::blends) && bug_("query.hidden"))
      visible_ -= std::exchange(counted, 0);
    const std::int64_t so_far = visible_;
    if (covered == Coarse::All && area.left % 2 == 1 && bug_("limit.odd_left")) --area.left;
    for_each_pixel(area, [&](int x, int y) {
      draw_pixel(
          x, y,
          covered == Coarse::All ? all_samples(state_.samples()) : coverage(*piece_, state_, x, y));
    });
    counted += visible_ - so_far;
    if (!state_.draw.rasterizer.multisample_antialias && bug_("single.antialias_off")) {
      for (std::size_t i = 0; i < blends_.size(); ++i)
        bound_.planes[i].tile(tile.left, tile.top).single = true;
    }
    const bool cut = covered == Coarse::All && intersect(tile, limits_) == area;
    if (whole || (cut && bug_("whole.scissor"))) summarize(tile);
    if (whole || (cut && bug_("narrow.scissor"))) unit_.narrow(tile);
  }

  void draw_pixel(int x, int y, SampleMask covered) {
    if (covered == 0) return;
    const bool open = unit_.depth_always_fails() && state_.sample_mask != unmasked_.sample_mask &&
                      bug_("stencil.rejected_mask");
    const SampleMask live = live_samples(open ? unmasked_ : state_, covered);
    SampleMask visible = 0;
    for_each_sample(invoked(state_, covered), [&](int sample) {
      visible |= invoke({state_, *primitive_, *piece_, x, y, sample, covered},
                        state_.per_sample ? live & only(sample) : live);
    });
    const int count = count_visible(state_, covered, visible);
    visible_ += count > 1 && piece_->aliased_line && bug_("query.aliased_line") ? 1 : count;
  }

  SampleMask invoke(const Invocation& at, SampleMask samples) {
    const bool movable = program_.discard && depth_output(state_) == nullptr && !program_.uav_add &&
                         (!tests_depth(state_) || !tests_.depth_write);
    const bool early =
        (program_.early_depth_stencil && !(program_.discard && bug_("early.forced"))) ||
        (movable && tests_stencil(state_) && !state_.draw.query && bug_("early.stencil")) ||
        (movable && !tests_stencil(state_) && tests_depth(state_) && bug_("early.query"));
    if (early) samples = unit_.test(at, samples, nullptr);
    if (early && samples == 0) return 0;
    const bool reused = flat_ && shaded_;
    if (!reused) {
      const bool open =
          accepted_ && state_.sample_mask != unmasked_.sample_mask && bug_("whole.input_mask");
      shaded_ = shade(
          {open ? unmasked_ : state_, at.primitive, at.piece, at.x, at.y, at.sample, at.covered});
      fragments_.clear();
      for (std::size_t i = 0; i < blends_.size(); ++i)
        fragments_.emplace_back(blends_[i], color_for(state_, *shaded_, i), bug_);
    }
    const ShaderOutput& output = *shaded_;
    if (output.uav_add && !(reused && bug_("flat.uav_once")))
      add_to_uav(*bound_.uav, at, *output.uav_add);
    SampleMask written = samples & output.surviving;
    if (!early) written = unit_.test(at, written, output.depth ? &*output.depth : nullptr);
    for (std::size_t i = 0; i < fragments_.size(); ++i) {
      Memory& plane = bound_.planes[i];
      if (piece_->aliased_line && blends_[i].blends && bug_("fragments.line_blend"))
        plane.write(at.x, at.y, written, plane.read(at.x, at.y, 0));
      fragments_[i].write(plane, at.x, at.y, written);
    }
    return early ? samples : written;
  }

  const DrawState& state_;
  DrawState unmasked_;
  const DepthStencil& tests_;
  const PixelProgram& program_;
  const Bindings& bound_;
  Switch& bug_;
  std::vector<Term> terms_;
  DepthUnit unit_;
  Rect limits_;
  std::vector<CompiledBlend> blends_;
  std::map<std::pair<int, int>, int> binned_;            // How many pieces each tile has had.
  std::map<std::pair<int, int>, std::int64_t> counted_;  // Its share of visible_.
  std::int64_t visible_ = 0;

  // Of the piece.
  const Primitive* primitive_ = nullptr;
  const Piece* piece_ = nullptr;
  bool flat_ = false;  // One run of the shader serves all of it.
  std::optional<ShaderOutput> shaded_;
  std::vector<Fragment> fragments_;

  // Of the tile.
  bool accepted_ = false;
};

// What can only be settled once the targets are known.
void specialize(Draw& draw, DrawState& state, Switch& bug) {
  const bool has_first = !state.colors.empty() && state.colors[0].slot == 0;
  if (draw.blend.alpha_to_coverage && !has_first && bug("skip.alpha_to_coverage"))
    draw.blend.alpha_to_coverage = false;
  if (draw.blend.alpha_to_coverage && state.target.samples == 1 && bug("skip.one_sample"))
    draw.blend.alpha_to_coverage = false;
  PixelProgram& program = draw.shader;
  if (program.sample && *program.sample > 7 &&
      std::ranges::any_of(terms_of(draw, state.target), loads_source, &Term::input) &&
      bug("load.sample_bits"))
    *program.sample &= 7;
  bool needs_shader =
      program.depth || program.coverage || program.uav_add || draw.blend.alpha_to_coverage;
  for (std::size_t i = 0; i < state.colors.size() && !program.none; ++i) {
    std::uint8_t& mask = state.colors[i].blend.write_mask;
    if (state.colors[i].slot != i && bug("mask.slot")) mask = draw.blend.for_target(i).write_mask;
    needs_shader = needs_shader || mask != 0;
  }
  if (program.discard && !needs_shader && bug("skip.masked_shader")) program.discard.reset();
  Draw colors_only{.blend = draw.blend, .shader = program};
  colors_only.shader.depth = colors_only.shader.coverage = colors_only.shader.uav_add =
      std::nullopt;
  colors_only.shader.discard.reset();
  if (state.per_sample && !runs_per_sample(colors_only, state.target) && bug("rate.colors_only"))
    state.per_sample = false;
  Draw centered{.blend = draw.blend, .shader = program};
  centered.shader.position = Location::Center;
  if (state.per_sample && !runs_per_sample(centered, state.target) && bug("rate.position"))
    state.per_sample = false;
}

Primitive assemble(const DrawState& state, std::size_t index, Switch& bug) {
  Primitive primitive = set_up(state, index);
  if (state.draw.topology == Topology::TriangleStrip && index % 2 == 1 &&
      state.draw.shader.interpolation == Interpolation::Constant && bug("flat.strip_vertex"))
    std::swap(primitive.vertices[0], primitive.vertices[2]);
  if (primitive.pieces.size() > 3 && bug("batch.fan")) primitive.pieces.resize(3);
  return primitive;
}

}  // namespace

std::optional<std::int64_t> draw_tiles(const Draw& draw, const Bindings& bound, States& states,
                                       Switch& bug) {
  Draw batch = draw;
  Target target = bound.target;
  DrawState state(batch, target);
  // From here on, only the bias goes by the target's depth format.
  if (target.depth == Format::D32_FLOAT_S8X24_UINT && draw.rasterizer.depth_bias != 0 &&
      bug("depth.bias_entry"))
    target.depth = Format::D24_UNORM_S8_UINT;
  state.source = bound.source;
  state.source_planes = bound.source_planes;
  state.resolved = bound.resolved;
  if (is_idle(state, bug)) return std::nullopt;
  specialize(batch, state, bug);
  Tiler tiler(state, bound, states, bug);

  // Whole primitives of any list, and an even number of a strip's triangles.
  std::ptrdiff_t size = 96;
  std::ptrdiff_t repeated = 0;
  const std::ptrdiff_t count = std::ssize(draw.vertices);
  if (count > size && draw.topology == Topology::TriangleStrip) {
    repeated = 2;
    if (bug("batch.odd_strip")) ++size;
  }
  if (count > size && draw.topology == Topology::LineStrip && !bug("batch.line_strip"))
    repeated = bug("batch.line_overlap") ? 2 : 1;
  Memory& front = bound.planes[0];
  const bool starts_cleared = front.is_untouched();
  for (std::ptrdiff_t first = 0; first < count; first += size - repeated) {
    batch.vertices.assign(draw.vertices.begin() + first,
                          draw.vertices.begin() + std::min(first + size, count));
    if (first > 0 && repeated == 2 && batch.vertices.size() > 2 && bug("batch.carried_color"))
      batch.vertices[0].color = batch.vertices[1].color;
    if (first == 32 * (size - repeated) && starts_cleared && bug("batch.spill_clear"))
      front.clear(front.clear_value(), {0, 0, target.width, target.height}, true);
    if (first > 0 && state.primitive_count() == 1 && bug("batch.tail")) break;
    if (first > 0 && repeated > 0 && bug("batch.second_restart")) repeated = 0;
    if (first > 0 && draw.query && bug("batch.query")) tiler.restart_count();
    for (std::size_t index = 0; index < state.primitive_count(); ++index) {
      const std::ptrdiff_t to_cut = 0xffff - first - static_cast<std::ptrdiff_t>(index);
      if (repeated > 0 && to_cut >= 0 && to_cut <= repeated && bug("batch.strip_cut")) continue;
      const Primitive primitive = assemble(state, index, bug);
      for (const Piece& piece : primitive.pieces) {
        if (!piece.culled) tiler.draw(primitive, piece);
      }
    }
  }
  return tiler.visible();
}

}  // namespace msaaref::shortcuts
