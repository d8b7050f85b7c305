// 3.4.2: which samples a snapped triangle covers.
#include "model/ideal/triangle.hpp"

namespace msaaref {

std::array<Edge, 3> edges_of(const std::array<Point, 3>& vertices) {
  const auto& [v0, v1, v2] = vertices;
  if (signed_area(vertices) > 0) {
    return {clockwise_edge(v1, v2), clockwise_edge(v2, v0), clockwise_edge(v0, v1)};
  }
  return {clockwise_edge(v2, v1), clockwise_edge(v0, v2), clockwise_edge(v1, v0)};
}

bool is_inside(const Edge& edge, const Point& sample, const Rules& rules) {
  const int lost_bits = 64 - rules.edge_bits;
  const std::int64_t value = (edge.at(sample) << lost_bits) >> lost_bits;
  return value > 0 || (value == 0 && edge.owns_ties(rules.fill));
}

}  // namespace msaaref
