#include "conformance/report/wrong_pixels.hpp"

#include <algorithm>

#include "conformance/images/image.hpp"
#include "conformance/judge/values.hpp"

namespace msaaref {
namespace {

using Dot = std::array<std::uint8_t, 3>;

constexpr Dot kWrong{255, 0, 0};
constexpr Dot kNearWrong{255, 230, 120};
constexpr Dot kNotObserved{30, 50, 130};

Dot dim_grey(const Plane& plane, std::size_t index) {
  const int count = std::min(plane.format().channel_count, 3);
  double sum = 0;
  for (int i = 0; i < count; ++i) {
    const double value = display_value(plane.format().channels[i], plane.get(index, i));
    sum += value > 0 ? std::min(value, 1.0) : 0;
  }
  const auto grey = static_cast<std::uint8_t>(24 + 128 * sum / count);
  return {grey, grey, grey};
}

}  // namespace

std::optional<std::string> wrong_pixels_png(const Observation& observation,
                                            const Judgement& judgement) {
  if (judgement.failed_planes.empty()) return std::nullopt;
  const FailedPlane& failed = judgement.failed_planes.front();
  const PlaneLayout& layout = failed.layout;
  const Plane& plane = observation.frame.at(layout.name);
  const auto for_each_pixel = [&](const auto& visit) {
    for (int y = 0; y < layout.height; ++y) {
      for (int x = 0; x < layout.width; ++x) visit(x, y);
    }
  };
  const auto is_wrong = [&](int x, int y) {
    const auto first = failed.failed.begin() + static_cast<std::ptrdiff_t>(layout.index(x, y));
    return std::find(first, first + layout.samples, true) != first + layout.samples;
  };

  // One wrong pixel must show when the whole picture is fitted to a screen, so its tile is marked.
  const int tile = std::max(layout.width, layout.height) / 128 + 1;
  const auto tile_of = [&](int x, int y) {
    return static_cast<std::size_t>(y / tile) * layout.width + x / tile;
  };
  std::vector<bool> marked(tile_of(0, layout.height + tile));
  for_each_pixel([&](int x, int y) {
    if (is_wrong(x, y)) marked[tile_of(x, y)] = true;
  });
  std::vector<std::uint8_t> dots;
  for_each_pixel([&](int x, int y) {
    const std::size_t index = layout.index(x, y);
    bool seen = false;
    for (int i = 0; !seen && i < plane.format().channel_count; ++i)
      seen = was_observed(observation.unobserved, layout.name, index, i);
    const Dot dot = is_wrong(x, y)          ? kWrong
                    : marked[tile_of(x, y)] ? kNearWrong
                    : seen                  ? dim_grey(plane, index)
                                            : kNotObserved;
    dots.insert(dots.end(), dot.begin(), dot.end());
  });
  return encode_png(dots, layout.width, layout.height);
}

}  // namespace msaaref
