// What conforming rasterizers may make of a primitive: 3.2.4.1 and 15.4.
#include "model/pipeline/leeway.hpp"

#include "model/pipeline/conversion.hpp"
#include "model/pipeline/line.hpp"
#include "model/scene/queries.hpp"

namespace msaaref {
namespace {

constexpr Linear kEverywhere{0, 0, 1};

// Edge functions and areas are linear in each coordinate, so their extremes are at these.
std::vector<Point> corners_of(const SnapBox& box) {
  std::vector<Point> corners{{box.x.low, box.y.low}};
  if (box.x.high != box.x.low) corners.push_back({box.x.high, box.y.low});
  if (box.y.high != box.y.low) corners.push_back({box.x.low, box.y.high});
  if (corners.size() == 3) corners.push_back({box.x.high, box.y.high});
  return corners;
}

// The boxes run clockwise.
Outline snapped_outline(const std::vector<SnapBox>& boxes, bool front) {
  Outline outline{.front = {front, !front}};
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    Boundary& boundary = outline.boundaries.emplace_back();
    for (const Point& from : corners_of(boxes[i])) {
      for (const Point& to : corners_of(boxes[(i + 1) % boxes.size()])) {
        boundary.push_back(half_plane(clockwise_edge(from, to)));
      }
    }
  }
  return outline;
}

Rect bounds_of(const std::vector<SnapBox>& boxes, std::int64_t margin, const DrawState& state) {
  Range x = boxes.at(0).x;
  Range y = boxes.at(0).y;
  for (const SnapBox& box : boxes) {
    x = hull(x, box.x);
    y = hull(y, box.y);
  }
  return intersect(state.scissor, pixels_between({x.low - margin, y.low - margin},
                                                 {x.high + margin, y.high + margin}));
}

Leeway unclipped_triangle(const Primitive& primitive, const DrawState& state) {
  std::array<WindowPosition, 3> window;
  std::array<Point, 3> snapped;
  std::vector<SnapBox> boxes;
  for (std::size_t i = 0; i < 3; ++i) {
    window[i] = to_window(position_of(*primitive.vertices[i]), state.viewport);
    snapped[i] = {snap(window[i].x.value, {}), snap(window[i].y.value, {})};
    boxes.push_back(SnapBox::around(window[i]));
  }
  Leeway leeway{.bounds = bounds_of(boxes, 0, state),
                .interpolants = unclipped_interpolants(primitive.vertices, window, snapped, state)};
  Maybe clockwise;
  for (const Point& p : corners_of(boxes[0])) {
    for (const Point& q : corners_of(boxes[1])) {
      for (const Point& r : corners_of(boxes[2])) {
        const std::int64_t area = signed_area({p, q, r});
        clockwise = {clockwise.yes || area > 0, clockwise.no || area < 0};
      }
    }
  }
  for (const bool winding : {true, false}) {
    const bool front = is_front(winding, state.draw.rasterizer);
    if ((winding ? clockwise.yes : clockwise.no) && !is_culled(front, state.draw.rasterizer)) {
      leeway.outlines.push_back(snapped_outline(boxes, front));
    }
    std::swap(boxes[1], boxes[2]);
  }
  return leeway;
}

std::vector<SetupVertex> shape_of(const Polygon& polygon) {
  std::vector<SetupVertex> shape;
  for (const auto& [x, y, z, w, color] : polygon) {
    shape.push_back(
        {x.to_double() * kSubpixelsPerPixel,
         y.to_double() * kSubpixelsPerPixel,
         z.to_double(),
         w.to_double(),
         {color[0].to_double(), color[1].to_double(), color[2].to_double(), color[3].to_double()}});
  }
  return shape;
}

std::vector<SnapBox> boxes_of(const Polygon& polygon, double error) {
  std::vector<SnapBox> boxes;
  for (const WindowVertex& vertex : polygon) {
    boxes.push_back(
        {allowed_snaps(vertex.x.to_double(), error), allowed_snaps(vertex.y.to_double(), error)});
  }
  return boxes;
}

Exact signed_area(const Polygon& polygon) {
  Exact area;
  for (std::size_t i = 2; i < polygon.size(); ++i) {
    const WindowVertex& p = polygon[0];
    area = area + (polygon[i - 1].x - p.x) * (polygon[i].y - p.y) -
           (polygon[i].x - p.x) * (polygon[i - 1].y - p.y);
  }
  return area;
}

// A device's edge joins two points of the true edge, each then moved by up to `shift` in x and y.
std::vector<Boundary> shifted_edges(const Polygon& polygon, bool clockwise, double shift) {
  std::vector<Boundary> boundaries;
  const double sign = clockwise ? 1 : -1;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const WindowVertex& from = polygon[i];
    const WindowVertex& to = polygon[(i + 1) % polygon.size()];
    const double a = sign * (from.y - to.y).to_double();
    const double b = sign * (to.x - from.x).to_double();
    const double c = -(a * from.x.to_double() + b * from.y.to_double()) * kSubpixelsPerPixel;
    const double slack = shift * (std::abs(a) + std::abs(b));
    boundaries.push_back({{a, b, c + slack}, {a, b, c - slack}});
  }
  return boundaries;
}

// 15.6.1: a device without a guard band draws nothing between the viewport and its scissor.
void add_viewport_edges(Outline& outline, const Viewport& viewport, double error) {
  const auto inner = [&](double start, double extent) {
    return std::pair{static_cast<double>(allowed_snaps(start, error).high),
                     static_cast<double>(allowed_snaps(start + extent, error).low - 1)};
  };
  const auto [left, right] = inner(viewport.x, viewport.width);
  const auto [top, bottom] = inner(viewport.y, viewport.height);
  for (const Linear& edge :
       {Linear{1, 0, -left}, Linear{-1, 0, right}, Linear{0, 1, -top}, Linear{0, -1, bottom}}) {
    outline.boundaries.push_back({edge, kEverywhere});
  }
}

void add_aliased_lines(Leeway& leeway, const std::vector<SnapBox>& ends) {
  if (ends.size() != 2) return;
  for (const Point& start : corners_of(ends[0])) {
    for (const Point& end : corners_of(ends[1])) leeway.lines.push_back({start, end});
  }
}

// The errors of the viewport transform alone.
ClipError window_error(const Primitive& primitive, const DrawState& state) {
  ClipError error;
  for (const Vertex* vertex : primitive.used_vertices()) {
    const auto [x, y, z] = to_window(position_of(*vertex), state.viewport);
    error.pixels = std::max({error.pixels, x.error, y.error});
    error.depth = std::max(error.depth, z.error);
  }
  return error;
}

// The corners of a line's rectangle are rounded too, and turn with the error of its ends.
double expansion_error(const Polygon& line, double end_error) {
  if (line.size() != 2) return 0;
  const double extent = max(abs(line[1].x - line[0].x), abs(line[1].y - line[0].y)).to_double();
  const double far =
      (max(abs(line[0].x), abs(line[1].x)) + max(abs(line[0].y), abs(line[1].y))).to_double();
  return 8 * kRoundoff * (far + 1) + std::min(2 * end_error / std::max(extent, 0x1p-60), 1.4);
}

Leeway anything_anywhere(const DrawState& state) {
  return {.outlines = {{.front = {true, true}}},
          .optional = true,
          .undefined = true,
          .bounds = state.scissor};
}

// A primitive that becomes several triangles, or that a device may clip, as the two extremes of
// clipping leave it.
class CutPrimitive {
 public:
  CutPrimitive(const Primitive& primitive, Polygon visible, const DrawState& state)
      : primitive_(primitive),
        state_(state),
        crossing_(primitive.containment == Containment::Crossing),
        visible_(std::move(visible)),
        whole_area_(expand(primitive.clipped, state)),
        visible_area_(expand(visible_, state)),
        error_(crossing_ ? clip_error(primitive.used_vertices(), state,
                                      visible_.empty() ? primitive.clipped : visible_)
                         : window_error(primitive, state)) {
    if (primitive.vertex_count == 2 && !is_aliased_line(state)) {
      error_.pixels += std::max(expansion_error(primitive.clipped, error_.pixels),
                                expansion_error(visible_, error_.pixels));
    }
  }

  Leeway leeway() const {
    // Past a quarter of a pixel, the positions in between no longer follow from the extremes.
    if (!(error_.pixels < (is_aliased_line(state_) ? 0.25 : 0x1p20)))
      return anything_anywhere(state_);
    const std::vector<SetupVertex> whole = shape_of(whole_area_);
    const std::vector<SetupVertex> visible = shape_of(visible_area_);
    Leeway leeway{.optional = visible_.size() < primitive_.vertex_count,
                  .basis = crossing_ || primitive_.vertex_count == 2 ? Basis::Policy : Basis::Spec,
                  .bounds = bounds_of(
                      boxes_of(whole.empty() ? primitive_.clipped : whole_area_, error_.pixels),
                      is_aliased_line(state_) ? kSubpixelsPerPixel : 2, state_)};
    if (whole.empty()) {
      leeway.undefined = true;
    } else {
      const std::array<Shape, 2> shapes{whole, visible};
      leeway.interpolants = bound_interpolants(shapes, {shift(), shift(), error_},
                                               primitive_.used_vertices(), state_);
    }
    if (is_aliased_line(state_)) {
      add_aliased_lines(leeway, line_ends(primitive_.clipped));
      if (crossing_) add_aliased_lines(leeway, line_ends(visible_));
    } else if (!whole.empty()) {
      leeway.may_split = true;
      leeway.undefined = leeway.interpolants.fragile;
      add_outline(leeway);
    }
    return leeway;
  }

 private:
  double shift() const { return kTolerance + error_.pixels * kSubpixelsPerPixel; }

  // A clipped line may be cut anywhere along its length, so both its ends carry the whole shift.
  std::vector<SnapBox> line_ends(const Polygon& line) const {
    return boxes_of(line, error_.pixels + (crossing_ ? 1.0 / kSubpixelsPerPixel : 0));
  }

  void add_outline(Leeway& leeway) const {
    Outline outline{.front = {true, false}};
    if (primitive_.vertex_count == 1) {
      outline = snapped_outline(boxes_of(whole_area_, error_.pixels), true);
    } else if (primitive_.vertex_count == 2) {
      outline.boundaries = shifted_edges(whole_area_, true, shift());
      for (Boundary& boundary : shifted_edges(visible_area_, true, shift())) {
        outline.boundaries.push_back({boundary[1], kEverywhere});
      }
    } else {
      const bool clockwise = signed_area(whole_area_) > 0;
      const bool front = is_front(clockwise, state_.draw.rasterizer);
      if (is_culled(front, state_.draw.rasterizer) && !leeway.undefined) return;
      outline = {shifted_edges(whole_area_, clockwise, shift()), {front, !front}};
    }
    add_viewport_edges(outline, state_.viewport, error_.pixels);
    leeway.outlines.push_back(std::move(outline));
  }

  const Primitive& primitive_;
  const DrawState& state_;
  bool crossing_;
  Polygon visible_;
  Polygon whole_area_;
  Polygon visible_area_;
  ClipError error_;
};

Maybe covers(const Outline& outline, const Subpixel& point) {
  Maybe covered{true, false};
  for (const Boundary& boundary : outline.boundaries) {
    Maybe inside;
    for (const Linear& edge : boundary)
      (edge.at(point.x, point.y) >= 0 ? inside.yes : inside.no) = true;
    if (!inside.yes) return {false, true};
    covered.no = covered.no || inside.no;
  }
  return covered;
}

}  // namespace

Interpolants unclipped_interpolants(const std::array<const Vertex*, 3>& vertices,
                                    const std::array<WindowPosition, 3>& window,
                                    const std::array<Point, 3>& snapped, const DrawState& state) {
  std::array<SetupVertex, 3> corners;
  SetupError error;
  for (std::size_t i = 0; i < 3; ++i) {
    const auto& [r, g, b, a] = vertices[i]->color;
    corners[i] = {static_cast<double>(snapped[i].x),
                  static_cast<double>(snapped[i].y),
                  window[i].z.value,
                  vertices[i]->clip[3],
                  {r, g, b, a}};
    const Point reach = SnapBox::around(window[i]).reach_from(snapped[i]);
    error.shift_x = std::max(error.shift_x, static_cast<double>(reach.x));
    error.shift_y = std::max(error.shift_y, static_cast<double>(reach.y));
    error.values.depth = std::max(error.values.depth, window[i].z.error);
  }
  const Shape shape = corners;
  return bound_interpolants({&shape, 1}, error, vertices, state);
}

Leeway leeway_of(const Primitive& primitive, const DrawState& state) {
  if (primitive.containment == Containment::Undefined) return anything_anywhere(state);
  if (primitive.clipped.empty()) return {};
  // 3.4.5, 15.14.1: for a line it is the rasterization that is undefined, and not only the shading.
  if (state.undefined && primitive.vertex_count == 2) return anything_anywhere(state);
  Leeway leeway;
  if (primitive.containment == Containment::Inside && primitive.vertex_count == 3) {
    leeway = unclipped_triangle(primitive, state);
  } else {
    Polygon visible = clip(primitive.used_vertices(), state, GuardBand::None).value_or(Polygon{});
    leeway = CutPrimitive(primitive, std::move(visible), state).leeway();
  }
  leeway.undefined = leeway.undefined || state.undefined;
  return leeway;
}

AllowedCoverage allowed_coverage(const Leeway& leeway, const DrawState& state, int x, int y) {
  AllowedCoverage result{.samples = {.basis = leeway.basis}};
  if (!leeway.lines.empty()) {
    const Point center = in_units(state.center(x, y), {});
    Maybe hit;
    for (const auto& [start, end] : leeway.lines) {
      (exits_diamond(start, end, center, {}) ? hit.yes : hit.no) = true;
    }
    result.samples.possible = hit.yes ? all_samples(state.samples()) : 0;
    result.samples.certain = hit.no ? 0 : result.samples.possible;
    result.front.yes = true;
  }
  for (const Outline& outline : leeway.outlines) {
    for (int sample = 0; sample < state.samples(); ++sample) {
      const Maybe covered = covers(outline, state.sample_point(x, y, sample));
      if (!covered.yes) continue;
      result.samples.possible |= SampleMask{1} << sample;
      if (!covered.no) result.samples.certain |= SampleMask{1} << sample;
      result.front = {result.front.yes || outline.front.yes, result.front.no || outline.front.no};
    }
  }
  if (leeway.optional || leeway.undefined) result.samples.certain = 0;
  return result;
}

}  // namespace msaaref
