// 15.10: depth bias.
#pragma once

#include "model/ideal/primitive.hpp"
#include "model/numeric/interval.hpp"

namespace msaaref {

inline bool has_depth_bias(const Rasterizer& state) {
  return state.depth_bias != 0 || state.slope_scaled_depth_bias != 0;
}

/// What is added to each vertex of a triangle, given the pieces that clipping left of it. Each of
/// them has an area.
Exact depth_bias(std::span<const Piece> pieces, const DrawState& state);

/// The same, from the triangle's greatest |z| and its greater slope per pixel.
Interval allowed_depth_bias(const Interval& greatest_z, const Interval& slope,
                            const DrawState& state);

}  // namespace msaaref
