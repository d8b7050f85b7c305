// 15.4: clipping, in exact arithmetic.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "model/ideal/draw_state.hpp"
#include "model/ideal/viewport.hpp"

namespace msaaref {

/// A vertex after clipping and the perspective divide, before snapping.
struct WindowVertex {
  Exact x;  ///< In pixels.
  Exact y;
  Exact z;
  Exact w;
  std::array<Exact, 4> color;
};

using Polygon = std::vector<WindowVertex>;

/// How far x and y may go before they are clipped. A device may choose anything in between.
enum class GuardBand : std::uint8_t {
  None,
  Widest  ///< The whole 16.8 range, which the ideal uses.
};

/// Where the near and the far plane cut. A float32 clipper may cut anywhere from `Early` to `Late`,
/// which is far apart on the screen if z / w hardly changes.
enum class DepthCut : std::int8_t { Early = -1, Exactly = 0, Late = 1 };

/// Where a primitive's vertices stand to the clip volume.
enum class Containment : std::uint8_t {
  Inside,     ///< Nothing to clip, on any device.
  Crossing,   ///< Some vertex is outside.
  Discarded,  ///< A NaN (15.16.1), or all vertices beyond the near or the far plane or the eye.
  Undefined   ///< An infinity, or a coordinate beyond the range of 15.16.1.
};

/// With denormals flushed.
Float4 position_of(const Vertex& vertex);

Containment containment(std::span<const Vertex* const> vertices, const DrawState& state);

/// Whether it takes no exact arithmetic to see that the widest guard band leaves a primitive whole.
bool is_well_within_guard_band(std::span<const Vertex* const> vertices, const DrawState& state);

/// What is left of a point, a line or a triangle, in the same order and without repeats. Vertices
/// that survive are projected by the float32 formulas, and new ones exactly. An early or a late cut
/// projects all exactly, so that its polygon is convex however short its edges are. A primitive
/// that passes through the eye has no projection.
std::optional<Polygon> clip(std::span<const Vertex* const> vertices, const DrawState& state,
                            GuardBand band, DepthCut depth_cut = DepthCut::Exactly);

/// Bounds on what a float32 clipper adds to the error of the part that the viewport shows.
struct ClipError {
  double pixels = 0;
  double depth = 0;
  double inverse_w = 0;
  double relative_color = 0;  ///< Of the largest colour among the primitive's vertices.
};

ClipError clip_error(std::span<const Vertex* const> vertices, const DrawState& state,
                     std::span<const WindowVertex> visible);

}  // namespace msaaref
