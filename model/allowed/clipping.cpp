// 15.4: where a conforming device may clip, and what a float32 clipper adds to the error.
#include "model/allowed/clipping.hpp"

namespace msaaref {
namespace {

// A new vertex is a + t * (b - a): off by at most 4u of the largest coordinate, and a vertex may be
// made from one that was itself made so.
double clipper_error(const AllowedState& state) {
  return 8 * state.latitude.roundoff;
}

std::array<double, 4> largest_coordinates(std::span<const Vertex* const> vertices) {
  std::array<double, 4> largest{};
  for (const Vertex* vertex : vertices) {
    for (int axis = 0; axis < 4; ++axis) {
      largest[axis] = std::max<double>(largest[axis], std::abs(vertex->clip[axis]));
    }
  }
  return largest;
}

}  // namespace

std::optional<Polygon> clip_to_viewport(std::span<const Vertex* const> vertices,
                                        const DrawState& state) {
  if (containment(vertices, state) == Containment::Inside) return clip(vertices, state);
  const Viewport& viewport = state.viewport;
  std::vector<ClipPlane> planes = depth_planes(state);
  add_sides(planes, viewport.x, viewport.y, Exact(viewport.x) + viewport.width,
            Exact(viewport.y) + viewport.height);
  return cut(vertices, state, planes);
}

std::optional<Polygon> clip_depth(std::span<const Vertex* const> vertices,
                                  const AllowedState& state, DepthCut when) {
  const std::array<double, 4> largest = largest_coordinates(vertices);
  std::vector<ClipPlane> planes = depth_planes(state);
  for (ClipPlane& plane : planes) {
    const bool is_near = plane.coefficients[3] == 0;
    // No clipper cuts at a plane that no vertex is beyond.
    const bool cuts = std::ranges::any_of(vertices, [&](const Vertex* vertex) {
      const Float4 position = position_of(*vertex);
      return is_near ? position[2] < 0 : position[2] > position[3];
    });
    const double error = clipper_error(state) * (largest[2] + (is_near ? 0 : largest[3]));
    if (cuts) plane.offset = error * static_cast<int>(when);
  }
  add_sides(planes);
  return cut(vertices, state, planes, Projection::Exact);
}

ClipError clip_error(std::span<const Vertex* const> vertices, const AllowedState& state,
                     std::span<const WindowVertex> visible) {
  const std::array<double, 4> largest = largest_coordinates(vertices);
  const double error = clipper_error(state);
  double w = visible.empty() ? 0 : kInfinity;
  double z = 1;
  for (const WindowVertex& vertex : visible) {
    w = std::min(w, vertex.w.to_double());
    z = std::max(z, std::abs(vertex.z.to_double()));
  }
  const Viewport& viewport = state.viewport;
  const double along_x = (largest[0] + largest[3]) / w * viewport.width / 2 + std::abs(viewport.x);
  const double along_y = (largest[1] + largest[3]) / w * viewport.height / 2 + std::abs(viewport.y);
  return {error * std::max(along_x, along_y),
          error * ((largest[2] + z * largest[3]) / w + viewport.min_depth),
          error * largest[3] / (w * w), error};
}

}  // namespace msaaref
