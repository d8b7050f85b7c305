// 15.16.2, 16.3, 16.4, 3.5.5: attributes at a point of a piece, exactly.
#pragma once

#include "model/ideal/primitive.hpp"

namespace msaaref {

Exact depth_at(const Piece& piece, const Subpixel& point, const DrawState& state);

/// SV_Position.w: the reciprocal of the interpolated 1/w.
Exact w_at(const Piece& piece, const Subpixel& point, const DrawState& state);

/// For every interpolation mode but constant.
Exact color_at(const Piece& piece, int component, const Subpixel& point, const DrawState& state);

/// `covered` is the pixel's coverage before the sample mask.
Subpixel centroid(const DrawState& state, int x, int y, SampleMask covered);

}  // namespace msaaref
