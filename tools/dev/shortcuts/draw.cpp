#include "tools/dev/shortcuts/draw.hpp"

#include "model/spec/stages.hpp"
#include "tools/dev/shortcuts/coarse.hpp"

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
        states_(states),
        bug_(bug),
        terms_(terms_of(state.draw, state.target)),
        depth_(tests_depth(state) ? &bound.planes[state.colors.size()] : nullptr),
        stencil_(tests_stencil(state) ? &bound.planes[state.colors.size() + 1] : nullptr),
        own_depth_(depth_output(state) != nullptr),
        limits_(limits_of(state, bug)) {
    for (const ColorState& color : state.colors) blends_.push_back(states.blend(color));
    unmasked_.sample_mask = all_samples(state.target.samples);
  }

  std::int64_t visible() const { return visible_; }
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
  Bits depth_bits(const Exact& z) const {
    const bool open =
        state_.draw.rasterizer.depth_clip && piece_->bias != 0 && bug_("depth.clamp_clipped");
    return encode(depth_->format().channels[0], open ? clamp(z, 0, 1) : clamp_depth(z, state_));
  }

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
    if (stencil_ != nullptr) prepare_stencil();
    span_.reset();
    flat_depth_.reset();
    if (depth_ == nullptr || (own_depth_ && program_.depth_mode == DepthMode::Any)) return;
    const auto& [v0, v1, v2] = piece_->vertices;
    if (is_flat(*piece_, {Attribute::Depth}) ||
        (abs(v1.z - v0.z) < 0x1p-16 && abs(v2.z - v0.z) < 0x1p-16 && bug_("depth.nearly_flat")))
      flat_depth_ = depth_bits(depth_at(*piece_, state_, piece_->snapped[0]));
    // The samples of these may lie beyond the vertices.
    if (piece_->aliased_line || state_.forced()) return;
    Span span{kInfinity, -kInfinity};
    for (const WindowVertex& vertex : piece_->vertices) {
      if (!vertex.z.is_finite()) return;
      const Exact z = flush_denormal(
          piece_->bias != 0 && bug_("depth.unbiased") ? vertex.z - piece_->bias : vertex.z);
      const bool raw = clamp_depth(z, state_) != z && bug_("depth.unclamped");
      widen(span, depth_->code(raw ? encode(depth_->format().channels[0], z) : depth_bits(z)));
    }
    span_ = span;
  }

  const StencilFace& face() const {
    const bool alike =
        tests_.front.func == tests_.back.func && tests_.front.pass == tests_.back.pass;
    return piece_->front || (alike && bug_("key.two_sided")) ? tests_.front : tests_.back;
  }

  void prepare_stencil() {
    ops_ = {face().fail, face().depth_fail, face().pass};
    if (face().func == Comparison::Equal && face().pass == StencilOp::Replace &&
        (tests_.stencil_read_mask == 0xff || bug_("stencil.equal_replace")))
      ops_[2] = StencilOp::Keep;
    for (std::size_t i = 0; i < ops_.size(); ++i)
      tables_[i] = ops_[i] == StencilOp::Keep ? nullptr : &states_.stencil(tests_, ops_[i]);
  }

  Coarse coarse_depth(const Rect& tile) {
    if (depth_ == nullptr) return Coarse::All;
    if (!span_) return Coarse::Some;
    const int rows = 64 * kTileSize;
    const int y = tile.top >= rows && bug_("depth.far_rows") ? tile.top % rows : tile.top;
    const auto kept = [&](const Span& span) {
      if (depth_->format().channels[0].bits != 24 || !bug_("depth.sixteen_bits")) return span;
      return Span{std::floor(span.low / 256), std::floor(span.high / 256)};
    };
    if (own_depth_ && bug_("depth.accept_promise") &&
        compare(tests_.depth_func, *span_, depth_->tile(tile.left, y).span, bug_) == Coarse::All)
      return Coarse::All;
    const Span in = own_depth_ ? promised(program_.depth_mode, *span_, bug_) : *span_;
    return compare(tests_.depth_func, kept(in), kept(depth_->tile(tile.left, y).span), bug_);
  }

  bool is_rejected() {
    const bool must_shade = program_.uav_add && !program_.early_depth_stencil;
    if (stencil_test_ == Coarse::None && tables_[0] == nullptr &&
        (!must_shade || bug_("stencil.uav")))
      return true;
    if (depth_test_ != Coarse::None || (must_shade && !bug_("depth.uav"))) return false;
    if (stencil_ == nullptr) return true;
    const StencilFace& ops = !piece_->front && bug_("depth.back_fail_op") ? tests_.front : face();
    return ops.depth_fail == StencilOp::Keep &&
           (ops.fail == StencilOp::Keep || bug_("depth.fail_op"));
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
    if (stencil_ != nullptr || !keeps_samples()) return false;
    if (depth_test_ != Coarse::All && !bug_("expand.depth_test")) return false;
    bool writes =
        (depth_ != nullptr && tests_.depth_write) || (program_.uav_add && !bug_("whole.uav"));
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

  void summarize_stencil(Span& stored) {
    const bool differs = face().pass != tests_.front.pass;
    const StencilOp op = differs && bug_("stencil.front_summary") ? tests_.front.pass : face().pass;
    const double ref = tests_.stencil_ref;
    const bool unmasked = tests_.stencil_write_mask == 0xff;
    if (op == StencilOp::Replace && (unmasked || bug_("stencil.replace_mask"))) stored = {ref, ref};
    if (op == StencilOp::IncrSat && unmasked && bug_("stencil.shift_saturated"))
      stored = {stencil_span_.low + 1, stencil_span_.high + 1};
    if (op == StencilOp::Decr && unmasked && bug_("stencil.shift_wrapped"))
      stored = {std::max(stencil_span_.low - 1, 0.0), std::max(stencil_span_.high - 1, 0.0)};
    if (op == StencilOp::Invert && !unmasked && bug_("stencil.invert_mask"))
      stored = {255 - stencil_span_.high, 255 - stencil_span_.low};
  }

  // What is known of a covered tile once it is drawn.
  void summarize(const Rect& tile) {
    if (!keeps_samples() || (depth_test_ != Coarse::All && !bug_("whole.depth_test")) ||
        (program_.coverage && !bug_("whole.coverage")))
      return;
    if (stencil_ != nullptr && face().func != Comparison::Always && !bug_("whole.stencil_test"))
      return;
    if (stencil_ != nullptr) summarize_stencil(stencil_->tile(tile.left, tile.top).span);
    for (std::size_t i = 0; i < blends_.size(); ++i) {
      if ((blends_[i].writes_all() || (blends_[i].channels != 0 && bug_("single.write_mask"))) &&
          (!blends_[i].blends || bug_("single.blend")) &&
          (!state_.per_sample || bug_("single.per_sample")))
        bound_.planes[i].tile(tile.left, tile.top).single = true;
    }
  }

  // After a primitive has covered the whole tile.
  void narrow(Span& stored, const Span& drawn) {
    if ((asks_alpha_to_coverage(state_) && !bug_("narrow.alpha_to_coverage")) ||
        (program_.coverage && !bug_("narrow.coverage")) ||
        (own_depth_ && !bug_("narrow.promise")) ||
        (!tests_.depth_write && !bug_("narrow.read_only")) ||
        (stencil_test_ != Coarse::All && !bug_("narrow.stencil")) ||
        (state_.sample_mask != all_samples(state_.target.samples) && !bug_("narrow.sample_mask")) ||
        (program_.discard && !bug_("narrow.discard")))
      return;
    const Comparison func = tests_.depth_func;
    if (depth_test_ == Coarse::All) {
      stored = drawn;
    } else if (func == Comparison::Less || func == Comparison::LessEqual ||
               (func == Comparison::Equal && bug_("narrow.equal"))) {
      stored.high = std::min(stored.high, bug_("narrow.near_end") ? drawn.low : drawn.high);
    } else if (func == Comparison::Greater || func == Comparison::GreaterEqual) {
      stored.low = std::max(stored.low, drawn.low);
    }
  }

  void draw_tile(const Rect& tile, const Rect& box) {
    Rect area = intersect(tile, box);
    const Coarse covered = is_empty(area) ? Coarse::None : classify(*piece_, state_, area, bug_);
    if (covered == Coarse::None) return;
    const int before = binned_[{tile.left, tile.top}]++;
    if (before > 0 && before % 128 == 0 && bug_("batch.full_bin")) return;
    depth_test_ = coarse_depth(tile);
    if (stencil_ != nullptr) stencil_span_ = stencil_->tile(tile.left, tile.top).span;
    stencil_test_ = stencil_ == nullptr
                        ? Coarse::All
                        : coarse_stencil(tests_, piece_->front, stencil_span_, bug_);
    const bool whole = covered == Coarse::All && area == tile;
    if (is_rejected() || (whole && take_whole(tile))) return;
    std::int64_t& counted = counted_[{tile.left, tile.top}];
    if (whole && counted > 0 && state_.draw.query && depth_test_ == Coarse::All &&
        stencil_ == nullptr && !program_.coverage && keeps_samples() &&
        std::ranges::none_of(blends_, &CompiledBlend::blends) && bug_("query.hidden"))
      visible_ -= std::exchange(counted, 0);
    const std::int64_t so_far = visible_;
    accepted_ = covered == Coarse::All;
    if (covered == Coarse::All && area.left % 2 == 1 && bug_("limit.odd_left")) --area.left;
    for_each_pixel(area, [&](int x, int y) {
      draw_pixel(
          x, y,
          covered == Coarse::All ? all_samples(state_.samples()) : coverage(*piece_, state_, x, y));
    });
    counted += visible_ - so_far;
    const bool cut = covered == Coarse::All && intersect(tile, limits_) == area;
    if (whole || (cut && bug_("whole.scissor"))) summarize(tile);
    if (span_ && (whole || (cut && bug_("narrow.scissor"))))
      narrow(depth_->tile(tile.left, tile.top).span, *span_);
  }

  void draw_pixel(int x, int y, SampleMask covered) {
    if (covered == 0) return;
    const SampleMask live = live_samples(state_, covered);
    SampleMask visible = 0;
    for_each_sample(invoked(state_, covered), [&](int sample) {
      visible |= invoke({state_, *primitive_, *piece_, x, y, sample, covered},
                        state_.per_sample ? live & only(sample) : live);
    });
    visible_ += count_visible(state_, covered, visible);
  }

  SampleMask invoke(const Invocation& at, SampleMask samples) {
    const bool movable = program_.discard && !own_depth_ && !program_.uav_add &&
                         (depth_ == nullptr || !tests_.depth_write);
    const bool early =
        program_.early_depth_stencil ||
        (movable && stencil_ != nullptr && !state_.draw.query && bug_("early.stencil")) ||
        (movable && stencil_ == nullptr && depth_ != nullptr && bug_("early.query"));
    if (early) samples = test(at, samples, nullptr);
    if (early && samples == 0) return 0;
    if (!flat_ || !shaded_) {
      const bool open =
          accepted_ && state_.sample_mask != unmasked_.sample_mask && bug_("whole.input_mask");
      shaded_ = shade(
          {open ? unmasked_ : state_, at.primitive, at.piece, at.x, at.y, at.sample, at.covered});
      fragments_.clear();
      for (std::size_t i = 0; i < blends_.size(); ++i)
        fragments_.emplace_back(blends_[i], color_for(state_, *shaded_, i), bug_);
    }
    const ShaderOutput& output = *shaded_;
    if (output.uav_add) add_to_uav(*bound_.uav, at, *output.uav_add);
    SampleMask written = samples & output.surviving;
    if (!early) written = test(at, written, output.depth ? &*output.depth : nullptr);
    for (std::size_t i = 0; i < fragments_.size(); ++i)
      fragments_[i].write(bound_.planes[i], at.x, at.y, written);
    return early ? samples : written;
  }

  SampleMask test(const Invocation& at, SampleMask samples, const Exact* own_depth) {
    if (depth_ == nullptr && stencil_ == nullptr) return samples;
    std::optional<Bits> shared = flat_depth_;
    if (own_depth != nullptr && depth_ != nullptr) shared = depth_bits(*own_depth);
    SampleMask passed = 0;
    for_each_sample(samples, [&](int sample) {
      Bits z = 0;
      if (depth_ != nullptr) z = shared ? *shared : depth_bits(sample_depth(at, sample));
      const bool near = depth_test_ == Coarse::Some
                            ? depth_passes(state_, z, depth_->read(at.x, at.y, sample)[0])
                            : depth_test_ == Coarse::All;
      if ((stencil_ != nullptr && !test_stencil(at, sample, near)) || !near) return;
      passed |= only(sample);
      if (depth_ == nullptr || !tests_.depth_write) return;
      depth_->write(at.x, at.y, only(sample), {z});
      Span& span = depth_->tile(at.x, at.y).span;
      const double code = depth_->code(z);
      if (tests_.depth_func == Comparison::Always && code > span.high && bug_("depth.always"))
        return;
      if (depth_->tile_index(at.x, at.y) >= 4096 && bug_("depth.many_tiles")) return;
      if (sample > 0 && bug_("depth.first_sample")) return;
      if (own_depth == nullptr || !bug_("depth.shader_write")) widen(span, code);
    });
    return passed;
  }

  bool test_stencil(const Invocation& at, int sample, bool near) {
    const Bits stored = stencil_->read(at.x, at.y, sample)[0];
    const bool passed = stencil_test_ == Coarse::Some
                            ? stencil_passes(tests_, piece_->front, stored)
                            : stencil_test_ == Coarse::All;
    const std::size_t which = !passed ? 0 : near ? 2 : 1;
    const Bits updated = tables_[which] != nullptr ? (*tables_[which])[stored] : stored;
    if (updated == stored) return passed;
    stencil_->write(at.x, at.y, only(sample), {updated});
    if (which == 1 && bug_("stencil.depth_fail_span")) return passed;
    if (ops_[which] != StencilOp::Incr || updated > stored || !bug_("stencil.wrap"))
      widen(stencil_->tile(at.x, at.y).span, updated);
    return passed;
  }

  const DrawState& state_;
  DrawState unmasked_;
  const DepthStencil& tests_;
  const PixelProgram& program_;
  const Bindings& bound_;
  States& states_;
  Switch& bug_;
  std::vector<Term> terms_;
  Memory* depth_;  // Each is null unless it is tested.
  Memory* stencil_;
  bool own_depth_;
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
  std::optional<Span> span_;
  std::optional<Bits> flat_depth_;
  std::array<StencilOp, 3> ops_{};  // Fail, depth fail, pass.
  std::array<const StencilTable*, 3> tables_{};

  // Of the tile.
  bool accepted_ = false;
  Coarse depth_test_ = Coarse::Some;
  Coarse stencil_test_ = Coarse::Some;
  Span stencil_span_;  // Before the piece.
};

}  // namespace

std::int64_t draw_tiles(const Draw& draw, const Bindings& bound, States& states, Switch& bug) {
  Draw batch = draw;
  DrawState state(batch, bound.target);
  state.source = bound.source;
  state.source_planes = bound.source_planes;
  state.resolved = bound.resolved;
  if (is_idle(state, bug)) return 0;
  const bool has_first = !state.colors.empty() && state.colors[0].slot == 0;
  if (draw.blend.alpha_to_coverage && !has_first && bug("skip.alpha_to_coverage"))
    batch.blend.alpha_to_coverage = false;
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
  for (std::ptrdiff_t first = 0; first < count; first += size - repeated) {
    batch.vertices.assign(draw.vertices.begin() + first,
                          draw.vertices.begin() + std::min(first + size, count));
    if (first > 0 && state.primitive_count() == 1 && bug("batch.tail")) break;
    if (first > 0 && repeated > 0 && bug("batch.second_restart")) repeated = 0;
    if (first > 0 && draw.query && bug("batch.query")) tiler.restart_count();
    for (std::size_t index = 0; index < state.primitive_count(); ++index) {
      const Primitive primitive = set_up(state, index);
      for (const Piece& piece : primitive.pieces) {
        if (!piece.culled) tiler.draw(primitive, piece);
      }
    }
  }
  return tiler.visible();
}

}  // namespace msaaref::shortcuts
