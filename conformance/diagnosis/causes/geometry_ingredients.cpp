// What is unusual about a scene's primitives and viewports.
#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "conformance/diagnosis/causes/ingredients.hpp"
#include "conformance/diagnosis/causes/window.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/steps.hpp"

namespace msaaref {
namespace {

// `change` says whether it had anything to do.
template <class Change>
std::string in_draws(Scene& scene, const char* name, Change change) {
  bool had = false;
  for (Draw* draw : steps_of<Draw>(scene)) had |= change(*draw, viewport_of(*draw, scene.target));
  return had ? name : "";
}

std::string in_vertices(Scene& scene, const char* name, bool (*change)(Vertex&, const Viewport&)) {
  return in_draws(scene, name, [&](Draw& draw, const Viewport& viewport) {
    bool had = false;
    for (Vertex& vertex : draw.vertices) had |= is_in_front(vertex) && change(vertex, viewport);
    return had;
  });
}

// The vertices keep their places in the window.
template <class Change>
std::string in_viewports(Scene& scene, const char* name, Change change) {
  return in_draws(scene, name, [&](Draw& draw, const Viewport& before) {
    Viewport after = before;
    change(after);
    if (after == before) return false;
    for (Vertex& vertex : draw.vertices) {
      if (is_in_front(vertex)) move_to(vertex, after, window_point(vertex, before));
    }
    draw.viewport = after;
    return true;
  });
}

bool has_area(const Vertex* corners, const Viewport& viewport) {
  if (!std::all_of(corners, corners + 3, is_in_front)) return true;
  const WindowPoint a = window_point(corners[0], viewport);
  const WindowPoint b = window_point(corners[1], viewport);
  const WindowPoint c = window_point(corners[2], viewport);
  return double{b[0] - a[0]} * (c[1] - a[1]) != double{c[0] - a[0]} * (b[1] - a[1]);
}

bool drop_empty_triangles(Draw& draw, const Viewport& viewport) {
  if (vertices_per_primitive(draw.topology) != 3) return false;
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

bool snap(Vertex& vertex, const Viewport& viewport) {
  const WindowPoint point = window_point(vertex, viewport);
  const auto snapped = [](float at) {
    return std::round(at * kSubpixelsPerPixel) / kSubpixelsPerPixel;
  };
  const WindowPoint on_grid{snapped(point[0]), snapped(point[1])};
  // Less is the rounding of clip positions.
  if (std::abs(point[0] - on_grid[0]) + std::abs(point[1] - on_grid[1]) < 0x1p-14) return false;
  move_to(vertex, viewport, on_grid);
  return true;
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

bool drop_vertices_behind(Draw& draw, const Viewport& /*viewport*/) {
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

std::string use_triangles(Scene& scene) {
  std::string name;
  for (Draw* draw : steps_of<Draw>(scene)) {
    const int each = vertices_per_primitive(draw->topology);
    if (each == 3 || draw->vertices.empty()) continue;
    name = each == 1                             ? "points"
           : draw->rasterizer.multisample_enable ? "quadrilateral lines"
                                                 : "aliased lines";
    const Vertex first = draw->vertices.front();
    const float z = first.clip[2] / first.clip[3];
    draw->topology = Topology::TriangleList;
    draw->vertices = {{{-1, 1, z, 1}, first.color},
                      {{0.875F, 1, z, 1}, first.color},
                      {{-1, -0.75F, z, 1}, first.color}};
  }
  return name;
}

void limit_extent(Viewport& viewport) {
  constexpr float kMost = kMaxDimension;
  if (viewport.width <= kMost && viewport.height <= kMost) return;
  viewport.x = std::max(viewport.x, -kMost / 2);
  viewport.y = std::max(viewport.y, -kMost / 2);
  viewport.width = std::min(viewport.width, kMost);
  viewport.height = std::min(viewport.height, kMost);
}

void round_outward(Viewport& viewport) {
  viewport.width = std::ceil(viewport.x + viewport.width) - std::floor(viewport.x);
  viewport.height = std::ceil(viewport.y + viewport.height) - std::floor(viewport.y);
  viewport.x = std::floor(viewport.x);
  viewport.y = std::floor(viewport.y);
}

std::string fit_viewports(Scene& scene) {
  const Viewport whole = viewport_of({}, scene.target);
  const bool huge = std::ranges::any_of(steps_of<Draw>(scene), [&](const Draw* draw) {
    const Viewport own = draw->viewport.value_or(whole);
    return own.width > 16 * whole.width || own.height > 16 * whole.height;
  });
  return in_viewports(scene, huge ? "a viewport far larger than the target" : "a viewport",
                      [&](Viewport& own) {
                        own = {0, 0, whole.width, whole.height, own.min_depth, own.max_depth};
                      });
}

bool stop_culling(Draw& draw, const Viewport& /*viewport*/) {
  return vertices_per_primitive(draw.topology) == 3 &&
         std::exchange(draw.rasterizer.cull, Cull::None) != Cull::None;
}

}  // namespace

// clang-format off
std::vector<Remover> geometry_removers() {
  using View = const Viewport&;
  return {
      {[](Scene& s) { return in_vertices(s, "a clip distance", [](Vertex& v, View) {
         return std::exchange(v.clip_distance, {}) != Float4{}; }); }},
      {[](Scene& s) { return in_draws(s, "a triangle that has no area", drop_empty_triangles); }},
      {[](Scene& s) { return in_draws(s, "a vertex behind the eye, or not finite", drop_vertices_behind); }},
      {[](Scene& s) { return in_vertices(s, "vertices off the subpixel grid", snap); }},
      {[](Scene& s) { return in_vertices(s, "a very small depth", [](Vertex& v, View) {
         return centre_depth_if(v.clip[2] > 0 && v.clip[2] < v.clip[3] * 0x1p-10F, v); }); }},
      {[](Scene& s) { return in_vertices(s, "a vertex beyond the near or far plane", [](Vertex& v, View) {
         return centre_depth_if(v.clip[2] < 0 || v.clip[2] > v.clip[3], v); }); }},
      {[](Scene& s) { return in_viewports(s, "a viewport of more than 16384 pixels", limit_extent); }},
      {[](Scene& s) { return in_viewports(s, "a fractional viewport", round_outward); }},
      {fit_viewports, "viewport"},
      {[](Scene& s) { return in_viewports(s, "a depth range", [](Viewport& v) { v.min_depth = 0; v.max_depth = 1; }); }},
      {[](Scene& s) { return in_vertices(s, "clipping", move_inside); }},
      {[](Scene& s) { return in_vertices(s, "a w other than 1", divide_by_w); }},
      {[](Scene& s) { return in_draws(s, "a colour gradient", [](Draw& d, View) { return flatten(d, take_color); }); }},
      {[](Scene& s) { return in_draws(s, "a depth gradient", [](Draw& d, View) { return flatten(d, take_depth); }); }},
      {[](Scene& s) { return in_draws(s, "culling", stop_culling); }},
      {use_triangles},
  };
}
// clang-format on

}  // namespace msaaref
