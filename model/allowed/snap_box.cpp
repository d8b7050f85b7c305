#include "model/allowed/snap_box.hpp"

namespace msaaref {

std::vector<Point> corners_of(const SnapBox& box) {
  std::vector<Point> corners{{box.x.low, box.y.low}};
  if (box.x.high != box.x.low) corners.push_back({box.x.high, box.y.low});
  if (box.y.high != box.y.low) corners.push_back({box.x.low, box.y.high});
  if (corners.size() == 3) corners.push_back({box.x.high, box.y.high});
  return corners;
}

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

std::vector<Outline> triangle_outlines(std::vector<SnapBox> boxes, const DrawState& state) {
  std::vector<Outline> outlines;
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
      outlines.push_back(snapped_outline(boxes, front));
    }
    std::swap(boxes[1], boxes[2]);
  }
  return outlines;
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

}  // namespace msaaref
