// 19.2.4: the standard and centre sample patterns.
#include <map>

#include "msaaref/scene.hpp"

namespace msaaref {

std::vector<Subpixel> standard_pattern(int samples) {
  // Sixteenths of a pixel from its centre, y down, in sample order.
  // clang-format off
  static const std::map<int, std::vector<std::array<int, 2>>> sixteenths{
      {1,  {{{0, 0}}}},
      {2,  {{4, 4}, {-4, -4}}},
      {4,  {{-2, -6}, {6, -2}, {-6, 2}, {2, 6}}},
      {8,  {{1, -3}, {-1, 3}, {5, 1}, {-3, -5}, {-5, 5}, {-7, -1}, {3, 7}, {7, -7}}},
      {16, {{1, 1}, {-1, -3}, {-3, 2}, {4, -1}, {-5, -2}, {2, 5}, {5, 3}, {3, -5},
            {-2, 6}, {0, -7}, {-4, -6}, {-6, 4}, {-8, 0}, {7, -4}, {6, 7}, {-7, -8}}},
  };
  // clang-format on
  std::vector<Subpixel> positions;
  if (const auto found = sixteenths.find(samples); found != sixteenths.end()) {
    constexpr int kScale = kSubpixelsPerPixel / 16;
    for (const auto& [x, y] : found->second) positions.push_back({x * kScale, y * kScale});
  }
  return positions;
}

std::vector<Subpixel> sample_positions(const Target& target) {
  if (target.pattern == Pattern::Vendor) return target.positions;
  if (target.pattern == Pattern::Center) return std::vector<Subpixel>(target.samples);
  return standard_pattern(target.samples);
}

}  // namespace msaaref
