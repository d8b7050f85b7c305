// 17.8 to 17.12: the depth and stencil tests of one sample.
#include "model/ideal/depth_stencil.hpp"

#include <algorithm>

namespace msaaref {
namespace {

// The ordinals of float depth that compare equal to zero: -0, and denormals (3.1.3.2).
constexpr Range kFloatZero{-0x800000, 0x7fffff};

bool is_float(const DrawState& state) {
  return state.depth_format->channels[0].encoding == Encoding::Float;
}

// Grown to whole classes of values that compare equal.
Range with_equals(const Range& range, const DrawState& state) {
  if (!is_float(state)) return range;
  return {kFloatZero.contains(range.low) ? kFloatZero.low : range.low,
          kFloatZero.contains(range.high) ? kFloatZero.high : range.high};
}

std::optional<Range> intersect(const Range& a, const Range& b) {
  const Range both{std::max(a.low, b.low), std::min(a.high, b.high)};
  return both.low <= both.high ? std::optional(both) : std::nullopt;
}

void include(std::optional<Range>& all, const std::optional<Range>& more) {
  if (more) all = all ? hull(*all, *more) : *more;
}

// The values of `a` that lie below, at, or above some value of `b`.
std::array<std::optional<Range>, 3> split(const Range& a, const Range& b, const DrawState& state) {
  const Range top = with_equals({b.high, b.high}, state);
  const Range bottom = with_equals({b.low, b.low}, state);
  return {intersect(a, {a.low, top.low - 1}), intersect(a, {bottom.low, top.high}),
          intersect(a, {bottom.high + 1, a.high})};
}

std::uint8_t apply(StencilOp op, std::uint8_t stored, std::uint8_t reference) {
  switch (op) {
    case StencilOp::Zero:
      return 0;
    case StencilOp::Replace:
      return reference;
    case StencilOp::IncrSat:
      return std::min(stored + 1, 255);
    case StencilOp::DecrSat:
      return std::max(stored - 1, 0);
    case StencilOp::Invert:
      return ~stored;
    case StencilOp::Incr:
      return stored + 1;
    case StencilOp::Decr:
      return stored - 1;
    case StencilOp::Keep:
      break;
  }
  return stored;
}

}  // namespace

bool depth_passes(const Exact& z, Bits incoming, Bits stored, const DrawState& state) {
  const Channel& channel = state.depth_format->channels[0];
  const Comparison comparison = state.draw.depth_stencil.depth_func;
  if (!state.rules.depth_converts_before_test)
    return passes(comparison, z, decode(channel, stored));
  const auto comparable = [&](Bits bits) {
    const std::int64_t ordinal = channel.ordinal(bits);
    return with_equals({ordinal, ordinal}, state).low;
  };
  return passes(comparison, comparable(incoming), comparable(stored));
}

AllowedDepthTest allowed_depth_test(const Range& incoming, const Range& stored,
                                    const DrawState& state) {
  const auto incoming_when = split(incoming, stored, state);
  const auto stored_when = split(stored, incoming, state);
  AllowedDepthTest test;
  for (int order = 0; order < 3; ++order) {
    if (!incoming_when[order]) continue;
    const bool passed = passes(state.draw.depth_stencil.depth_func, order, 1);
    if (passed) include(test.written, incoming_when[order]);
    include(passed ? test.kept_on_pass : test.kept_on_fail, stored_when[2 - order]);
  }
  return test;
}

bool stencil_passes(const DepthStencil& state, bool front, std::uint8_t stored) {
  return passes((front ? state.front : state.back).func,
                state.stencil_ref & state.stencil_read_mask, stored & state.stencil_read_mask);
}

std::uint8_t updated_stencil(const DepthStencil& state, bool front, bool stencil_passed,
                             bool depth_passed, std::uint8_t stored) {
  const StencilFace& face = front ? state.front : state.back;
  const StencilOp op = !stencil_passed ? face.fail : depth_passed ? face.pass : face.depth_fail;
  return (stored & ~state.stencil_write_mask) |
         (apply(op, stored, state.stencil_ref) & state.stencil_write_mask);
}

}  // namespace msaaref
