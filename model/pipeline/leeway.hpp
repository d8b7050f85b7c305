// What conforming rasterizers may make of a primitive: 3.2.4.1 lets a vertex snap two ways, and
// 15.4 lets a device clip where it likes and snap the vertices that this makes.
#pragma once

#include <vector>

#include "model/pipeline/interpolation_bound.hpp"
#include "model/pipeline/primitive.hpp"

namespace msaaref {

/// Where a vertex may snap to.
struct SnapBox {
  Range x;
  Range y;

  static SnapBox around(const WindowPosition& position) {
    return {allowed_snaps(position.x.value, position.x.error),
            allowed_snaps(position.y.value, position.y.error)};
  }

  /// How far the box reaches from a point inside it.
  Point reach_from(const Point& point) const {
    return {std::max(x.high - point.x, point.x - x.low),
            std::max(y.high - point.y, point.y - y.low)};
  }
};

/// Not negative exactly where the top-left rule puts a sample inside.
inline Linear half_plane(const Edge& edge) {
  return {static_cast<double>(edge.a), static_cast<double>(edge.b),
          static_cast<double>(edge.c - (edge.owns_ties({}) ? 0 : 1))};
}

/// The positions that one edge may take. A sample is inside of one where it is not negative.
using Boundary = std::vector<Linear>;

struct Outline {
  std::vector<Boundary> boundaries;
  Maybe front;
};

struct Leeway {
  std::vector<Outline> outlines;            ///< One for each winding that may be drawn.
  std::vector<std::array<Point, 2>> lines;  ///< The aliased lines that may be drawn.
  bool optional = false;                    ///< A device may draw nothing.
  bool may_split = false;  ///< A pixel may be shaded once for each of several pieces.
  bool undefined = false;  ///< A sample that may be covered may end as anything.
  Basis basis = Basis::Spec;
  Rect bounds;
  Interpolants interpolants;
};

Leeway leeway_of(const Primitive& primitive, const DrawState& state);

/// The interpolants of a triangle that no device clips.
Interpolants unclipped_interpolants(const std::array<const Vertex*, 3>& vertices,
                                    const std::array<WindowPosition, 3>& window,
                                    const std::array<Point, 3>& snapped, const DrawState& state);

struct AllowedCoverage {
  MaskBounds samples;  ///< The rasterizer's, before the sample mask.
  Maybe front;
};

AllowedCoverage allowed_coverage(const Leeway& leeway, const DrawState& state, int x, int y);

}  // namespace msaaref
