// 5.2.3.1: what a clear may store on a conforming device.
#pragma once

#include "model/allowed/conversion.hpp"

namespace msaaref {

inline Allowed allowed_clear(const Channel& channel, float value) {
  Interval result = in_float32_range(Interval(value));
  if (channel.is_integer() && std::isfinite(value)) {
    // ClearView drops the fraction (5.2.3.3), and devices do the same here.
    result = hull(Interval(round_to_integer(value, Rounding::NearestEven)), std::trunc(value));
    // 5.2.3.1 fills the bits that a large negative float lacks with ones.
    if (value < -0x1p24) result = widen(result, power_of_two(exponent_of(value) - 23) - 1);
    if (!result.is_point()) result.basis = Basis::Policy;
  }
  return allowed_encodings(channel, through_wider_precision(channel, result));
}

}  // namespace msaaref
