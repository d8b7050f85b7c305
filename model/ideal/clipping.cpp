// 15.4: clipping, in exact arithmetic.
#include "model/ideal/clipping.hpp"

#include <algorithm>

#include "model/numeric/binary.hpp"
#include "model/scene/queries.hpp"

namespace msaaref {
namespace {

using Exact4 = std::array<Exact, 4>;

// A new vertex is a + t * (b - a): off by at most 4u of the largest coordinate, and a vertex may be
// made from one that was itself made so.
constexpr double kClipperError = 8 * kRoundoff;

std::array<double, 4> largest_coordinates(std::span<const Vertex* const> vertices) {
  std::array<double, 4> largest{};
  for (const Vertex* vertex : vertices) {
    for (int axis = 0; axis < 4; ++axis) {
      largest[axis] = std::max<double>(largest[axis], std::abs(vertex->clip[axis]));
    }
  }
  return largest;
}

// A point of the primitive, as a weighted sum of its vertices.
struct Corner {
  std::array<Exact, 3> weights;
  const Vertex* original = nullptr;
};

// A plane is given by its signed distances to the primitive's vertices. Inside is not negative.
using Distances = std::array<Exact, 3>;

Exact weighted(const Corner& corner, const std::array<Exact, 3>& values) {
  Exact sum = -0.0;
  for (std::size_t i = 0; i < 3; ++i) {
    if (corner.weights[i] != 0) sum = sum + corner.weights[i] * values[i];
  }
  return sum;
}

Corner crossing(const Corner& a, const Exact& from_a, const Corner& b, const Exact& from_b) {
  const Exact t = from_a / (from_a - from_b);
  Corner corner;
  for (std::size_t i = 0; i < 3; ++i) {
    corner.weights[i] = (a.weights[i] + t * (b.weights[i] - a.weights[i])).reduced();
  }
  return corner;
}

// Sutherland and Hodgman's method.
std::vector<Corner> cut(const std::vector<Corner>& corners, const Distances& plane, bool closed) {
  std::vector<Exact> distance;
  distance.reserve(corners.size());
  for (const Corner& corner : corners) distance.push_back(weighted(corner, plane));
  std::vector<Corner> kept;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    if (distance[i] >= 0) kept.push_back(corners[i]);
    const std::size_t next = (i + 1) % corners.size();
    const bool crosses =
        (distance[i] < 0 && distance[next] > 0) || (distance[i] > 0 && distance[next] < 0);
    if (crosses && (next != 0 || (closed && corners.size() > 2))) {
      kept.push_back(crossing(corners[i], distance[i], corners[next], distance[next]));
    }
  }
  return kept;
}

// Window x and y times w, then clip z and w: all four are linear across the primitive.
Exact4 homogeneous_window(const Vertex& vertex, const Viewport& viewport) {
  const auto [x, y, z, w] = position_of(vertex);
  return {(Exact(x) + w) * viewport.width * 0.5 + Exact(w) * viewport.x,
          (Exact(w) - y) * viewport.height * 0.5 + Exact(w) * viewport.y, z, w};
}

// Each is the coefficients of a plane over homogeneous_window().
std::vector<Exact4> clip_planes(const DrawState& state, GuardBand band) {
  const Viewport& viewport = state.viewport;
  const bool wide = band == GuardBand::Widest;
  std::vector<Exact4> planes;
  if (state.draw.rasterizer.depth_clip) planes = {{0, 0, 1, 0}, {0, 0, -1, 1}};
  planes.push_back({1, 0, 0, wide ? 32768 : -viewport.x});
  planes.push_back({0, 1, 0, wide ? 32768 : -viewport.y});
  planes.push_back({-1, 0, 0, wide ? 32767 : Exact(viewport.x) + viewport.width});
  planes.push_back({0, -1, 0, wide ? 32767 : Exact(viewport.y) + viewport.height});
  return planes;
}

// No clipper cuts at a plane that no vertex is beyond.
void move_depth_plane(Distances& distances, const Exact4& plane,
                      std::span<const Vertex* const> vertices, DepthCut depth_cut) {
  if (depth_cut == DepthCut::Exactly || plane[2] == 0 ||
      std::ranges::none_of(distances, [](const Exact& distance) { return distance < 0; })) {
    return;
  }
  const std::array<double, 4> largest = largest_coordinates(vertices);
  const double error = kClipperError * (largest[2] + (plane[3] == 0 ? 0 : largest[3]));
  for (Exact& distance : distances) distance = distance + error * static_cast<int>(depth_cut);
}

WindowVertex project(const Vertex& vertex, const Viewport& viewport) {
  const Float4 position = position_of(vertex);
  const WindowPosition window = to_window(position, viewport);
  const auto& [r, g, b, a] = vertex.color;
  return {window.x.value, window.y.value, window.z.value, position[3], {r, g, b, a}};
}

// 16.4: an attribute without perspective is linear on the screen, so it is weighted by w.
WindowVertex project(const Corner& corner, std::span<const Vertex* const> vertices,
                     const std::array<Exact4, 3>& positions, const DrawState& state) {
  const auto position = [&](int axis) {
    return weighted(corner, {positions[0][axis], positions[1][axis], positions[2][axis]});
  };
  const Viewport& viewport = state.viewport;
  const Exact w = position(3).reduced();
  const Exact depth_range = Exact(viewport.max_depth) - viewport.min_depth;
  WindowVertex result{(position(0) / w).reduced(), (position(1) / w).reduced(),
                      (position(2) / w * depth_range + viewport.min_depth).reduced(), w};
  const bool perspective = has_perspective(state.draw.shader.interpolation);
  for (std::size_t component = 0; component < 4; ++component) {
    std::array<Exact, 3> values;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      values[i] = Exact(vertices[i]->color[component]) * (perspective ? 1 : positions[i][3] / w);
    }
    result.color[component] = weighted(corner, values).reduced();
  }
  return result;
}

}  // namespace

Float4 position_of(const Vertex& vertex) {
  const auto& [x, y, z, w] = vertex.clip;
  return {flush_denormal(x), flush_denormal(y), flush_denormal(z), flush_denormal(w)};
}

Containment containment(std::span<const Vertex* const> vertices, const DrawState& state) {
  const bool depth_clip = state.draw.rasterizer.depth_clip;
  bool inside = true;
  bool in_range = true;
  std::array<bool, 3> all_beyond{true, depth_clip, depth_clip};
  for (const Vertex* vertex : vertices) {
    const auto [x, y, z, w] = position_of(*vertex);
    for (const float coordinate : {x, y, z, w}) {
      if (std::isnan(coordinate)) return Containment::Discarded;
      in_range = in_range && std::abs(coordinate) <= 3.402823466e+34F;
    }
    in_range = in_range && (depth_clip || w <= 0 || std::abs(z / w) <= 3.402823466e+34F);
    all_beyond = {all_beyond[0] && w <= 0, all_beyond[1] && z < 0, all_beyond[2] && z > w};
    inside = inside && w > 0 && std::abs(x) <= w && std::abs(y) <= w &&
             (!depth_clip || (z >= 0 && z <= w));
  }
  if (!in_range) return Containment::Undefined;
  if (all_beyond[0] || all_beyond[1] || all_beyond[2]) return Containment::Discarded;
  return inside ? Containment::Inside : Containment::Crossing;
}

bool is_well_within_guard_band(std::span<const Vertex* const> vertices, const DrawState& state) {
  const Viewport& viewport = state.viewport;
  return std::ranges::all_of(vertices, [&](const Vertex* vertex) {
    const auto [x, y, z, w] = position_of(*vertex);
    return w > 0 && (!state.draw.rasterizer.depth_clip || (z >= 0 && z <= w)) &&
           std::abs((x / w + 1) * viewport.width / 2 + viewport.x) < 32000 &&
           std::abs((1 - y / w) * viewport.height / 2 + viewport.y) < 32000;
  });
}

std::optional<Polygon> clip(std::span<const Vertex* const> vertices, const DrawState& state,
                            GuardBand band, DepthCut depth_cut) {
  Polygon result;
  if (containment(vertices, state) == Containment::Inside ||
      (band == GuardBand::Widest && is_well_within_guard_band(vertices, state))) {
    for (const Vertex* vertex : vertices) result.push_back(project(*vertex, state.viewport));
    return result;
  }
  std::array<Exact4, 3> positions;
  std::vector<Corner> corners(vertices.size());
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    positions[i] = homogeneous_window(*vertices[i], state.viewport);
    corners[i].weights[i] = 1;
    if (depth_cut == DepthCut::Exactly) corners[i].original = vertices[i];
  }
  for (const Exact4& plane : clip_planes(state, band)) {
    Distances distances;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      for (int axis = 0; axis < 4; ++axis) {
        distances[i] = distances[i] + plane[axis] * positions[i][axis];
      }
    }
    move_depth_plane(distances, plane, vertices, depth_cut);
    corners = cut(corners, distances, vertices.size() == 3);
  }
  for (const Corner& corner : corners) {
    if (weighted(corner, {positions[0][3], positions[1][3], positions[2][3]}) <= 0)
      return std::nullopt;
    result.push_back(corner.original != nullptr ? project(*corner.original, state.viewport)
                                                : project(corner, vertices, positions, state));
  }
  return result;
}

ClipError clip_error(std::span<const Vertex* const> vertices, const DrawState& state,
                     std::span<const WindowVertex> visible) {
  const std::array<double, 4> largest = largest_coordinates(vertices);
  double w = visible.empty() ? 0 : kInfinity;
  double z = 1;
  for (const WindowVertex& vertex : visible) {
    w = std::min(w, vertex.w.to_double());
    z = std::max(z, std::abs(vertex.z.to_double()));
  }
  const Viewport& viewport = state.viewport;
  const double along_x = (largest[0] + largest[3]) / w * viewport.width / 2 + std::abs(viewport.x);
  const double along_y = (largest[1] + largest[3]) / w * viewport.height / 2 + std::abs(viewport.y);
  return {kClipperError * std::max(along_x, along_y),
          kClipperError * ((largest[2] + z * largest[3]) / w + viewport.min_depth),
          kClipperError * largest[3] / (w * w), kClipperError};
}

}  // namespace msaaref
