// 15.5, 15.6, 15.16: from clip space to snapped window coordinates.
#pragma once

#include <algorithm>
#include <cstdint>

#include "model/ideal/rules.hpp"
#include "msaaref/frame.hpp"

namespace msaaref {

/// One window coordinate by the float32 formulas of 15.6, and how far from it another order of
/// float32 operations can land. The error is zero when no order has anything to round.
struct WindowCoordinate {
  float value = 0;
  double error = 0;
};

struct WindowPosition {
  WindowCoordinate x;
  WindowCoordinate y;
  WindowCoordinate z;
};

/// The position's w must be positive.
WindowPosition to_window(const Float4& clip, const Viewport& viewport);

/// 3.2.4.1: the coordinate in 1/256 pixel, or in finer units if the rules keep more bits.
std::int64_t snap(const Exact& pixels, const Rules& rules);

/// How many of snap()'s units make 1/256 pixel.
inline std::int64_t units_per_subpixel(const Rules& rules) {
  return std::int64_t{1} << std::max(rules.subpixel_bits - 8, 0);
}

/// 3.2.4.1: every result, in 1/256 pixel, that the tolerance of 0.6 allows.
Range allowed_snaps(double pixels, double error);

}  // namespace msaaref
