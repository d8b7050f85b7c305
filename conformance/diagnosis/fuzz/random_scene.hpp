// Seeded scenes that favour ties and extremes.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <string_view>
#include <vector>

#include "msaaref/scene.hpp"

namespace msaaref {

/// What a scene may use beyond flat and shaded triangles in RGBA8 with a depth test.
enum class Feature : std::uint8_t {
  OffGrid,
  Degenerate,
  Points,
  Lines,
  Clipping,
  Perspective,
  LargeViewport,
  FractionalViewport,
  Scissor,
  Mask,
  Bias,
  Stencil,
  Blend,
  Formats,
  Srgb,
  Specials,
  Interpolation,
  Programs,
  Alpha,
  Query,
  Forced,
  Resolve
};

/// In the order of Feature.
inline constexpr std::array<std::string_view, 22> kFeatureNames{
    "off-grid",      "degenerate",  "points",         "lines",
    "clipping",      "perspective", "large-viewport", "fractional-viewport",
    "scissor",       "mask",        "bias",           "stencil",
    "blend",         "formats",     "srgb",           "specials",
    "interpolation", "programs",    "alpha",          "query",
    "forced",        "resolve"};

struct SceneSpace {
  std::vector<int> sample_counts{1, 2, 4, 8, 16};
  std::bitset<kFeatureNames.size()> without;
};

/// The same valid scene on every platform. Runs of neighbouring seeds share their state and differ
/// in their geometry, so that a device seldom has to compile a new pipeline.
Scene random_scene(std::uint64_t seed, const SceneSpace& space);

}  // namespace msaaref
