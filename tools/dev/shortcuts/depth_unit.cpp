#include "tools/dev/shortcuts/depth_unit.hpp"

#include "model/spec/stages.hpp"

namespace msaaref::shortcuts {

DepthUnit::DepthUnit(const DrawState& state, std::span<Memory> planes, States& states, Switch& bug)
    : state_(state),
      tests_(state.draw.depth_stencil),
      program_(state.draw.shader),
      states_(states),
      bug_(bug),
      depth_(tests_depth(state) ? &planes[state.colors.size()] : nullptr),
      stencil_(tests_stencil(state) ? &planes[state.colors.size() + 1] : nullptr),
      own_depth_(depth_output(state) != nullptr) {}

Bits DepthUnit::depth_bits(const Exact& z) const {
  const bool open =
      state_.draw.rasterizer.depth_clip && piece_->bias != 0 && bug_("depth.clamp_clipped");
  return encode(depth_->format().channels[0], open ? clamp(z, 0, 1) : clamp_depth(z, state_));
}

void DepthUnit::prepare(const Primitive& primitive, const Piece& piece) {
  piece_ = &piece;
  if (stencil_ != nullptr) prepare_stencil();
  span_.reset();
  flat_depth_.reset();
  if (depth_ == nullptr || (own_depth_ && program_.depth_mode == DepthMode::Any)) return;
  const auto& [v0, v1, v2] = piece_->vertices;
  const auto is_level = [&](const Vertex* vertex) {
    return vertex->clip[2] == primitive.vertices[0]->clip[2];
  };
  if (is_flat(*piece_, {Attribute::Depth}) ||
      (std::ranges::all_of(primitive.used_vertices(), is_level) && bug_("depth.flat_clip_z")) ||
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

const StencilFace& DepthUnit::face() const {
  const bool alike = tests_.front.func == tests_.back.func && tests_.front.pass == tests_.back.pass;
  return piece_->front || (alike && bug_("key.two_sided")) ? tests_.front : tests_.back;
}

void DepthUnit::prepare_stencil() {
  ops_ = {face().fail, face().depth_fail, face().pass};
  if (face().func == Comparison::Equal && face().pass == StencilOp::Replace &&
      (tests_.stencil_read_mask == 0xff || bug_("stencil.equal_replace")))
    ops_[2] = StencilOp::Keep;
  for (std::size_t i = 0; i < ops_.size(); ++i)
    tables_[i] = ops_[i] == StencilOp::Keep ? nullptr : &states_.stencil(tests_, ops_[i]);
}

Coarse DepthUnit::coarse_depth(const Rect& tile) {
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

void DepthUnit::enter(const Rect& tile, bool accepted) {
  accepted_ = accepted;
  depth_test_ = coarse_depth(tile);
  if (stencil_ != nullptr) stencil_span_ = stencil_->tile(tile.left, tile.top).span;
  stencil_test_ = stencil_ == nullptr ? Coarse::All
                                      : coarse_stencil(tests_, piece_->front, stencil_span_, bug_);
}

bool DepthUnit::is_rejected() {
  if (tests_.stencil_enable && stencil_ == nullptr && state_.depth_format != nullptr &&
      !stencil_passes(tests_, piece_->front, 0) && bug_("stencil.missing_plane"))
    return true;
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

void DepthUnit::summarize_stencil(const Rect& tile) {
  if (stencil_ == nullptr) return;
  Span& stored = stencil_->tile(tile.left, tile.top).span;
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

void DepthUnit::narrow(const Rect& tile) {
  if (!span_) return;
  const Span& drawn = *span_;
  Span& stored = depth_->tile(tile.left, tile.top).span;
  if ((asks_alpha_to_coverage(state_) && !bug_("narrow.alpha_to_coverage")) ||
      (program_.coverage && !bug_("narrow.coverage")) || (own_depth_ && !bug_("narrow.promise")) ||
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
    if (stored.high > drawn.high && bug_("narrow.greater")) stored.high = drawn.high;
  }
}

SampleMask DepthUnit::test(const Invocation& at, SampleMask samples, const Exact* own_depth) {
  if (depth_ == nullptr && stencil_ == nullptr) return samples;
  std::optional<Bits> shared = flat_depth_;
  if (own_depth != nullptr && depth_ != nullptr) {
    const bool open = clamp_depth(*own_depth, state_) != *own_depth && bug_("depth.shader_clamp");
    shared = open ? encode(depth_->format().channels[0], clamp(*own_depth, 0, 1))
                  : depth_bits(*own_depth);
    if (own_depth->is_nan() && bug_("depth.nan_far"))
      shared = depth_bits(state_.viewport.max_depth);
  }
  if (!shared && depth_ != nullptr && accepted_ && program_.none && bug_("depth.no_shader"))
    shared = depth_bits(depth_at(*piece_, state_, at.point({})));
  // What sample 0 holds now, where that stands for the whole pixel.
  std::optional<Bits> one_depth;
  std::optional<Bits> one_stencil;
  if (depth_ != nullptr && piece_->aliased_line && bug_("depth.line_sample"))
    one_depth = depth_->read(at.x, at.y, 0)[0];
  if (stencil_ != nullptr && accepted_ && bug_("stencil.first_sample"))
    one_stencil = stencil_->read(at.x, at.y, 0)[0];
  SampleMask passed = 0;
  for_each_sample(samples, [&](int sample) {
    Bits z = 0;
    if (depth_ != nullptr) z = shared ? *shared : depth_bits(sample_depth(at, sample));
    const bool near =
        depth_test_ == Coarse::Some
            ? depth_passes(state_, z, one_depth.value_or(depth_->read(at.x, at.y, sample)[0]))
            : depth_test_ == Coarse::All;
    if ((stencil_ != nullptr && !test_stencil(at, sample, one_stencil, near)) || !near) return;
    passed |= only(sample);
    if (depth_ == nullptr || !tests_.depth_write) return;
    depth_->write(at.x, at.y, only(sample), {z});
    Span& span = depth_->tile(at.x, at.y).span;
    const double code = depth_->code(z);
    if (tests_.depth_func == Comparison::Always && code > span.high && bug_("depth.always")) return;
    if (tests_.depth_func == Comparison::NotEqual && bug_("depth.not_equal_write")) return;
    if (depth_->tile_index(at.x, at.y) >= 4096 && bug_("depth.many_tiles")) return;
    if (sample > 0 && bug_("depth.first_sample")) return;
    if (own_depth == nullptr || !bug_("depth.shader_write")) widen(span, code);
  });
  return passed;
}

bool DepthUnit::test_stencil(const Invocation& at, int sample, std::optional<Bits> held,
                             bool near) {
  const Bits stored = held.value_or(stencil_->read(at.x, at.y, sample)[0]);
  bool passed = stencil_test_ == Coarse::All;
  if (stencil_test_ == Coarse::Some) {
    const Bits mask = tests_.stencil_read_mask;
    passed = (tests_.stencil_ref & ~mask) != 0 && bug_("stencil.unmasked_ref")
                 ? passes<Bits>(face().func, tests_.stencil_ref, stored & mask)
                 : stencil_passes(tests_, piece_->front, stored);
  }
  const std::size_t which = !passed ? 0 : near ? 2 : 1;
  const Bits updated = tables_[which] != nullptr ? (*tables_[which])[stored] : stored;
  if (updated == stored) return passed;
  if (ops_[which] == StencilOp::DecrSat && stencil_span_.low == 0 && bug_("stencil.floor_skip"))
    return passed;
  stencil_->write(at.x, at.y, only(sample), {updated});
  if (which == 1 && bug_("stencil.depth_fail_span")) return passed;
  if (ops_[which] != StencilOp::Incr || updated > stored || !bug_("stencil.wrap"))
    widen(stencil_->tile(at.x, at.y).span, updated);
  return passed;
}

}  // namespace msaaref::shortcuts
