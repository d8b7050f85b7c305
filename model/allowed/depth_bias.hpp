// 15.10: how far a depth bias may lie from the ideal's.
#pragma once

#include "model/allowed/allowed.hpp"

namespace msaaref {

/// From the triangle's greatest |z| and its greater slope per pixel.
Interval allowed_depth_bias(const Interval& greatest_z, const Interval& slope,
                            const AllowedState& state);

}  // namespace msaaref
