// 3.4.3: which pixels an aliased line may draw. Chapter 3's list of changes says that Direct3D 10
// had leeway here, but not how much, so docs/dev/derivations.md chooses it.
#include <algorithm>
#include <cstdlib>

#include "model/allowed/primitive.hpp"
#include "model/spec/line.hpp"

namespace msaaref {
namespace {

constexpr std::int64_t kHalfPixel = kSubpixelsPerPixel / 2;

// The line along one axis, from a pixel's centre.
struct Extent {
  std::int64_t low;
  std::int64_t high;

  Extent(std::int64_t start, std::int64_t end, std::int64_t center)
      : low(std::min(start, end) - center), high(std::max(start, end) - center) {}

  std::int64_t length() const { return high - low; }
  bool touches_pixel() const { return low <= kHalfPixel && high >= -kHalfPixel; }
  bool passes_both_sides() const { return low < -kHalfPixel && high > kHalfPixel; }
};

}  // namespace

Maybe draws_pixel(const Point& start, const Point& end, const Point& center,
                  const Latitude& latitude) {
  if (!latitude.loose_lines) {
    const bool drawn = exits_diamond(start, end, center);
    return {drawn, !drawn};
  }
  Extent major(start.x, end.x, center.x);
  Extent minor(start.y, end.y, center.y);
  if (is_y_major(start, end)) std::swap(major, minor);
  // All three are distances along the minor axis, times the length along the major one. The line
  // is `distance` from the centre, and up to `drift` nearer or further at the pixel's sides.
  const std::int64_t distance = std::abs(clockwise_edge(start, end).at(center));
  const std::int64_t drift = minor.length() * kHalfPixel;
  const std::int64_t half_pixel = major.length() * kHalfPixel;
  const bool touches =
      major.touches_pixel() && minor.touches_pixel() && distance - drift <= half_pixel;
  const bool has_no_other_choice = major.passes_both_sides() && distance + drift < half_pixel;
  return {touches, !has_no_other_choice};
}

}  // namespace msaaref
