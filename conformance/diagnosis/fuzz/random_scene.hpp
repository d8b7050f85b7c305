// Seeded scenes that favour ties and extremes.
#pragma once

#include <bitset>
#include <cstdint>
#include <vector>

#include "msaaref/scene.hpp"
#include "vectors/format/wire/feature.hpp"

namespace msaaref {

struct SceneSpace {
  std::vector<int> sample_counts{1, 2, 4, 8, 16};
  std::bitset<kFeatureNames.size()> without;
};

/// The same valid scene on every platform. Runs of neighbouring seeds share their state and differ
/// in their geometry, so that a device seldom has to compile a new pipeline.
Scene random_scene(std::uint64_t seed, const SceneSpace& space);

}  // namespace msaaref
