// 17.8 to 17.12: the depth and stencil tests of one sample.
#pragma once

#include "model/ideal/conversion.hpp"
#include "model/ideal/draw_state.hpp"

namespace msaaref {

template <class Number>
bool passes(Comparison comparison, const Number& incoming, const Number& stored) {
  // The enumerators, less one, have a bit each for less, equal and greater.
  const int bit = incoming < stored ? 1 : incoming == stored ? 2 : 4;
  return ((static_cast<int>(comparison) - 1) & bit) != 0;
}

inline bool tests_depth(const DrawState& state) {
  return state.depth_format != nullptr && state.draw.depth_stencil.depth_enable;
}

inline bool tests_stencil(const DrawState& state) {
  return state.depth_format != nullptr && state.depth_format->has_stencil &&
         state.draw.depth_stencil.stencil_enable;
}

/// 17.10
template <class Number>
Number clamp_depth(const Number& z, const DrawState& state) {
  const Viewport range = state.rules.depth_clamps_to_viewport ? state.viewport : Viewport{};
  return min(Number(range.max_depth), max(Number(range.min_depth), z));
}

/// 17.10, 17.11: what a device may make of `z` before it tests it.
inline Allowed allowed_depth(const Interval& z, const DrawState& state) {
  return allowed_encodings(state.depth_format->channels[0],
                           clamp_depth(in_float32_range(z), state));
}

/// 17.11: `incoming` is the clamped `z`, converted.
bool depth_passes(const Exact& z, Bits incoming, Bits stored, const DrawState& state);

/// The depths that a sample may hold after a test that passed, and after one that failed.
struct AllowedDepthTest {
  std::optional<Range> written;
  std::optional<Range> kept_on_pass;
  std::optional<Range> kept_on_fail;
};

AllowedDepthTest allowed_depth_test(const Range& incoming, const Range& stored,
                                    const DrawState& state);

/// 17.12: the reference is on the left of the comparison.
bool stencil_passes(const DepthStencil& state, bool front, std::uint8_t stored);
std::uint8_t updated_stencil(const DepthStencil& state, bool front, bool stencil_passed,
                             bool depth_passed, std::uint8_t stored);

}  // namespace msaaref
