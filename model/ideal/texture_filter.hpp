// 7.18.8, 7.18.16: linear filtering of one mip level, with addresses clamped.
#pragma once

#include "model/ideal/surface.hpp"

namespace msaaref {

/// 7.18.16.1: texel coordinates and levels of detail have at least 8 fractional bits.
inline constexpr double kFilterSteps = 256;

/// 3.2.4.1: the reference conversion to that fixed point.
double to_filter_grid(const Exact& value);

/// What any conversion to 8 or more fractional bits may make of the values.
Interval allowed_on_filter_grid(const Interval& value);

/// `u` and `v` count texels from the centre of the first.
Exact filter(const Plane& texture, int channel, double u, double v);

/// What a conforming filter may give.
struct Filtered {
  Interval value;
  Range codes;  ///< 7.18.16.3: the result lies between the lowest and the highest texel.
};

/// `drift` is how far, in steps of the format, the filter's inputs may lie from the texels.
Filtered filter(const AllowedPlane& texture, int channel, double u, double v, double drift = 0);

/// `weight` is that of `b`.
Filtered blend_linearly(const Channel& channel, const Filtered& a, const Filtered& b,
                        double weight);

Filtered hull(const Filtered& a, const Filtered& b);

/// Stores the result in the format that it was filtered from.
Allowed allowed_encodings(const Channel& channel, const Filtered& filtered);

}  // namespace msaaref
