// The groups of state and geometry that `fuzz --without` leaves out.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>

namespace msaaref {

/// What a scene may use beyond flat and shaded triangles in RGBA8 with a depth test.
// clang-format off
enum class Feature : std::uint8_t {
  OffGrid, Degenerate, Points, Lines,
  Clipping, Perspective, LargeViewport, FractionalViewport,
  Scissor, Mask, Bias, Stencil,
  Blend, Formats, Srgb, Specials,
  Interpolation, Programs, Alpha, Query,
  Forced, Resolve, DualSource, ClipDistance,
  Copy, Load, PartialClear, Uav
};

struct FeatureOdds {
  std::string_view name;
  int one_in = 1;  ///< How often a random step has the feature.
};

/// In the order of Feature.
inline constexpr auto kFeatures = std::to_array<FeatureOdds>({
    {"off-grid", 2}, {"degenerate", 1}, {"points", 10}, {"lines", 7},
    {"clipping", 4}, {"perspective", 4}, {"large-viewport", 8}, {"fractional-viewport", 8},
    {"scissor", 6}, {"mask", 4}, {"bias", 5}, {"stencil", 4},
    {"blend", 4}, {"formats", 3}, {"srgb", 6}, {"specials", 10},
    {"interpolation", 3}, {"programs", 5}, {"alpha", 12}, {"query", 5},
    {"forced", 4}, {"resolve", 2}, {"dual-source", 3}, {"clip-distance", 8},
    {"copy", 8}, {"load", 8}, {"partial-clear", 8}, {"uav", 12}});
// clang-format on

inline constexpr auto kFeatureNames = [] {
  std::array<std::string_view, kFeatures.size()> names;
  std::ranges::transform(kFeatures, names.begin(), &FeatureOdds::name);
  return names;
}();

}  // namespace msaaref
