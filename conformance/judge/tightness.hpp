// How tightly an expectation binds a device.
#pragma once

#include <cstdint>

#include "msaaref/frame.hpp"

namespace msaaref {

/// Counts the texels of every plane: a sample with colour and depth is two.
struct Tightness {
  std::uint64_t samples = 0;
  std::uint64_t unchecked = 0;  ///< Some channel is open.
  std::uint64_t ambiguous = 0;  ///< Checked, and some channel allows several values.

  Tightness& operator+=(const Tightness& other);
};

Tightness tightness_of(const ExpectedPlane& plane);
/// `hidden` is an entry of Unobserved. A texel of which nothing was seen is unchecked.
Tightness tightness_of(const ExpectedPlane& plane, std::span<const std::uint8_t> hidden);
Tightness tightness_of(const Expectation& expectation);

}  // namespace msaaref
