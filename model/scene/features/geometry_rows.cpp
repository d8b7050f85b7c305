// Primitives, their vertices and viewports.
#include <cmath>

#include "model/scene/features/rows.hpp"
#include "model/scene/window.hpp"

namespace msaaref::features {
namespace {

template <class Off>
Rows::InDraw in_vertices(Off off) {
  return [off](Draw& draw, const Target& target) {
    const Viewport viewport = viewport_of(draw, target);
    bool had = false;
    for (Vertex& vertex : draw.vertices) had |= is_in_front(vertex) && off(vertex, viewport);
    return had;
  };
}

// The vertices keep their places in the window.
Rows::InDraw in_viewport(void (*change)(Viewport&, const Viewport& whole)) {
  return [change](Draw& draw, const Target& target) {
    const Viewport before = viewport_of(draw, target);
    Viewport after = before;
    change(after, viewport_of({}, target));
    if (after == before) return false;
    for (Vertex& vertex : draw.vertices) {
      if (is_in_front(vertex)) move_to(vertex, after, window_point(vertex, before));
    }
    draw.viewport = after;
    return true;
  };
}

bool drop_clip_distances(Draw& draw) {
  bool had = false;
  for (Vertex& vertex : draw.vertices) had |= reset(vertex.clip_distance);
  return had;
}

bool has_area(const Vertex* corners, const Viewport& viewport) {
  if (!std::all_of(corners, corners + 3, is_in_front)) return true;
  const WindowPoint a = window_point(corners[0], viewport);
  const WindowPoint b = window_point(corners[1], viewport);
  const WindowPoint c = window_point(corners[2], viewport);
  return double{b[0] - a[0]} * (c[1] - a[1]) != double{c[0] - a[0]} * (b[1] - a[1]);
}

bool drop_empty_triangles(Draw& draw, const Target& target) {
  if (vertices_per_primitive(draw.topology) != 3) return false;
  const Viewport viewport = viewport_of(draw, target);
  Draw list = draw;
  make_list(list);
  std::vector<Vertex> kept;
  for (std::size_t i = 0; i < list.vertices.size(); i += 3) {
    const Vertex* corners = &list.vertices[i];
    if (has_area(corners, viewport)) kept.insert(kept.end(), corners, corners + 3);
  }
  if (kept.size() == list.vertices.size()) return false;
  draw.topology = list.topology;
  draw.vertices = std::move(kept);
  return true;
}

// To 1/steps pixel. A move of less than `noise` is only the rounding of clip positions.
Rows::InDraw snap(int steps, float noise) {
  return in_vertices([=](Vertex& vertex, const Viewport& viewport) {
    const WindowPoint point = window_point(vertex, viewport);
    const WindowPoint on_grid = snapped(point, steps);
    if (!(std::abs(point[0] - on_grid[0]) + std::abs(point[1] - on_grid[1]) > noise)) return false;
    move_to(vertex, viewport, on_grid);
    return true;
  });
}

bool move_inside(Vertex& vertex, const Viewport& /*viewport*/) {
  const Float4 before = vertex.clip;
  for (const int axis : {0, 1}) vertex.clip[axis] = std::clamp(before[axis], -before[3], before[3]);
  return vertex.clip != before;
}

bool centre_depth_if(bool odd, Vertex& vertex) {
  if (odd) vertex.clip[2] = vertex.clip[3] / 2;
  return odd;
}

bool divide_by_w(Vertex& vertex, const Viewport& /*viewport*/) {
  const float w = vertex.clip[3];
  for (float& coordinate : vertex.clip) coordinate /= w;
  return w != 1;
}

bool drop_vertices_behind(Draw& draw) {
  const bool had = !std::ranges::all_of(draw.vertices, is_in_front);
  std::ranges::replace_if(draw.vertices, std::not_fn(is_in_front), Vertex{});
  return had;
}

// Gives each primitive the colour, or the depth, of its first vertex.
template <class Flatten>
bool flatten(Draw& draw, Flatten take_from_first) {
  Draw list = draw;
  make_list(list);
  const std::size_t each = vertices_per_primitive(draw.topology);
  bool had = false;
  for (std::size_t i = 0; i < list.vertices.size(); ++i) {
    had |= i % each != 0 && take_from_first(list.vertices[i], list.vertices[i - i % each]);
  }
  if (had) draw = std::move(list);
  return had;
}

bool take_color(Vertex& vertex, const Vertex& first) {
  const bool differs = !std::ranges::equal(vertex.color, first.color, [](float a, float b) {
    return a == b || (std::isnan(a) && std::isnan(b));
  });
  vertex.color = first.color;
  return differs;
}

bool take_depth(Vertex& vertex, const Vertex& first) {
  const float z = first.clip[2] / first.clip[3] * vertex.clip[3];
  return std::isfinite(z) && std::exchange(vertex.clip[2], z) != z;
}

// A channel that differs by one bit between the vertices has the bound of any other gradient.
bool unflatten_colors(Draw& draw) {
  if (draw.shader.interpolation == Interpolation::Constant) return false;
  if (draw.topology == Topology::PointList) draw.shader.interpolation = Interpolation::Constant;
  for (std::size_t i = 1; i < draw.vertices.size(); i += 2) {
    for (std::size_t channel = 0; channel < 4; ++channel) {
      float& value = draw.vertices[i].color[channel];
      if (value == draw.vertices[i - 1].color[channel] ||
          value == draw.vertices[std::min(i + 1, draw.vertices.size() - 1)].color[channel])
        value = std::nextafter(value, 0.0F);
    }
  }
  return true;
}

bool draws_points(const Draw& draw, const Target& /*target*/) {
  return vertices_per_primitive(draw.topology) == 1;
}

// The last draw of points or lines says which kind the scene has, and all kinds go together.
std::function<bool(Scene&)> use_triangles(Rows::IsUsed is_kind) {
  return [is_kind = std::move(is_kind)](Scene& scene) {
    std::vector<Draw*> draws = steps_of<Draw>(scene);
    std::erase_if(draws, [](const Draw* draw) {
      return vertices_per_primitive(draw->topology) == 3 || draw->vertices.empty();
    });
    if (draws.empty() || !is_kind(*draws.back(), scene.target)) return false;
    for (Draw* draw : draws) {
      const Vertex first = draw->vertices.front();
      const float z = first.clip[2] / first.clip[3];
      draw->topology = Topology::TriangleList;
      draw->vertices = {{{-1, 1, z, 1}, first.color},
                        {{0.875F, 1, z, 1}, first.color},
                        {{-1, -0.75F, z, 1}, first.color}};
    }
    return true;
  };
}

void limit_extent(Viewport& viewport, const Viewport& /*whole*/) {
  constexpr float kMost = kMaxDimension;
  if (viewport.width <= kMost && viewport.height <= kMost) return;
  viewport.x = std::max(viewport.x, -kMost / 2);
  viewport.y = std::max(viewport.y, -kMost / 2);
  viewport.width = std::min(viewport.width, kMost);
  viewport.height = std::min(viewport.height, kMost);
}

void round_outward(Viewport& viewport, const Viewport& /*whole*/) {
  viewport.width = std::ceil(viewport.x + viewport.width) - std::floor(viewport.x);
  viewport.height = std::ceil(viewport.y + viewport.height) - std::floor(viewport.y);
  viewport.x = std::floor(viewport.x);
  viewport.y = std::floor(viewport.y);
}

void fit(Viewport& viewport, const Viewport& whole) {
  viewport = {0, 0, whole.width, whole.height, viewport.min_depth, viewport.max_depth};
}

void fit_if_large(Viewport& viewport, const Viewport& whole) {
  if (viewport.width > 16 * whole.width || viewport.height > 16 * whole.height)
    fit(viewport, whole);
}

// 15.6.1: below level 11_0 the edges are whole numbers, within half the range.
bool has_level_11_viewport(const Draw& draw, const Target& target) {
  const Viewport area = viewport_of(draw, target);
  return std::ranges::any_of(
      std::array{area.x, area.y, area.x + area.width, area.y + area.height}, [](float edge) {
        return edge != std::floor(edge) || edge < -kMaxDimension || edge >= kMaxDimension;
      });
}

bool use_whole_depth_range(Draw& draw) {
  return draw.viewport &&
         any({reset(draw.viewport->min_depth), reset(draw.viewport->max_depth, 1)});
}

}  // namespace

// clang-format off
void add_geometry_rows(Rows& rows) {
  rows.add("clip-distance", "a clip distance", drop_clip_distances).extension("clip_distance")
      .required("clip_distance", "15.4.1", kLevel10_0, [](Draw& d, Target&) { d.vertices[0].clip_distance[0] = -1; })
      .fuzzed(8);
  rows.add("degenerate", "a triangle that has no area", drop_empty_triangles).fuzzed(1);
  rows.add("behind-eye", "a vertex behind the eye, or not finite", drop_vertices_behind);
  rows.add("off-grid", "vertices off the subpixel grid", snap(kSubpixelsPerPixel, 0x1p-14F)).fuzzed(2);
  rows.add("off-coarse-grid", "vertices off a grid of 1/16 pixel", snap(16, 0x1p-12F)).not_diagnosed();
  rows.add("tiny-depth", "a very small depth", in_vertices([](Vertex& v, const Viewport&) {
    return centre_depth_if(v.clip[2] > 0 && v.clip[2] < v.clip[3] * 0x1p-10F, v); }));
  rows.add("fine-depth", "depths off a grid of 2^-24", in_vertices([](Vertex& v, const Viewport&) {
    const float coarse = std::ldexp(std::round(std::ldexp(v.clip[2], 24)), -24);
    return std::abs(v.clip[2]) < 0.5F && reset(v.clip[2], coarse); })).not_diagnosed();
  rows.add("near-far", "a vertex beyond the near or far plane", in_vertices([](Vertex& v, const Viewport&) {
    return centre_depth_if(v.clip[2] < 0 || v.clip[2] > v.clip[3], v); }));

  rows.add("huge-viewport", "a viewport of more than 16384 pixels", in_viewport(limit_extent));
  rows.add("fractional-viewport", "a fractional viewport", in_viewport(round_outward))
      .required("fractional_viewport", "15.6.1", kLevel11_0,
                [](Draw& d, Target&) { d.viewport = {0.5F, 0.5F, 2, 2}; }, has_level_11_viewport)
      .fuzzed(8);
  rows.add("large-viewport", "a viewport far larger than the target", in_viewport(fit_if_large))
      .implied_by({"huge-viewport", "fractional-viewport"}).fuzzed(8);
  rows.add("viewport", "a viewport", in_viewport(fit))
      .implied_by({"huge-viewport", "fractional-viewport", "large-viewport"})
      .required("viewport", "15.6", kLevel10_0, [](Draw& d, Target&) { d.viewport = {1, 1, 2, 2}; },
                [](const Draw& d, const Target&) { return d.viewport.has_value(); });
  rows.add("depth-range", "a depth range", use_whole_depth_range);
  rows.add("depth-range.empty", "an empty depth range", [](Draw& d) {
        return d.viewport && d.viewport->min_depth == d.viewport->max_depth && use_whole_depth_range(d); })
      .not_diagnosed();
  rows.add("depth-range.reversed", "a reversed depth range", [](Draw& d) {
        return d.viewport && d.viewport->min_depth > d.viewport->max_depth && use_whole_depth_range(d); })
      .extension("d3d9_state").not_diagnosed();

  rows.add("clipping", "clipping", in_vertices(move_inside)).fuzzed(4);
  rows.add("perspective", "a w other than 1", in_vertices(divide_by_w)).fuzzed(4);
  rows.add("gradient.color", "a colour gradient", [](Draw& d) { return flatten(d, take_color); });
  rows.add("gradient.depth", "a depth gradient", [](Draw& d) { return flatten(d, take_depth); });
  rows.add("interpolated-flat", "an interpolated flat colour", unflatten_colors).not_diagnosed();
  rows.add("culling", "culling", [](Draw& d) {
        return vertices_per_primitive(d.topology) == 3 && reset(d.rasterizer.cull, Cull::None); })
      .tries("draw.rasterizer", "cull", "none").tries("draw.rasterizer", "cull", kEveryName, 4);

  rows.add("lines", "lines")
      .required("lines", "3.4.3", kLevel10_0,
                [](Draw& d, Target&) { d.topology = Topology::LineList; d.vertices.resize(2); },
                [](const Draw& d, const Target&) { return vertices_per_primitive(d.topology) == 2; })
      .fuzzed(7).tries("draw", "topology", "line_list, line_strip");
  rows.add("lines.aliased", "aliased lines",
           use_triangles([](const Draw& d, const Target&) { return draws_aliased_lines(d); }));
  rows.add("lines.quad", "quadrilateral lines",
           use_triangles([](const Draw& d, const Target& t) { return !draws_points(d, t) && !draws_aliased_lines(d); }));
  rows.add("points", "points", use_triangles(draws_points))
      .required("points", "3.4.6", kLevel10_0,
                [](Draw& d, Target&) { d.topology = Topology::PointList; d.vertices.resize(1); }, draws_points)
      .fuzzed(10).tries("draw", "topology", "point_list");
  rows.add("strip", "a strip").tries("draw", "topology", "triangle_strip", 4);
  rows.add("several-primitives", "several primitives in a draw").fuzzed(12);
}
// clang-format on

}  // namespace msaaref::features
