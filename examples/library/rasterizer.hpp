// A small rasterizer, which stands for yours. It fills triangles in one colour each.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <utility>

namespace example {

/// In 1/256 pixel.
struct Point {
  std::int64_t x = 0;
  std::int64_t y = 0;
};

inline Point snap(float x, float y) {
  return {std::llrint(x * 256), std::llrint(y * 256)};
}

/// Positive to the right of the line from `a` to `b`, with y down.
inline std::int64_t side(const Point& a, const Point& b, const Point& p) {
  return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

/// Whether an edge of a clockwise triangle covers the samples that lie on it.
inline bool owns_ties(const Point& a, const Point& b) {
  const bool left = b.y < a.y;
  const bool top = b.y == a.y && b.x > a.x;
  return top || left;
}

inline bool covers(std::array<Point, 3> corners, const Point& sample) {
  if (side(corners[0], corners[1], corners[2]) < 0) std::swap(corners[1], corners[2]);
  for (int i = 0; i < 3; ++i) {
    const Point& a = corners[i];
    const Point& b = corners[(i + 1) % 3];
    if (side(a, b, sample) < (owns_ties(a, b) ? 0 : 1)) return false;
  }
  return true;
}

}  // namespace example
