// The two halves of a random scene.
#pragma once

#include "conformance/diagnosis/fuzz/random_scene.hpp"
#include "vectors/families/random.hpp"

namespace msaaref {

class Dice : public Random {
 public:
  Dice(std::uint64_t seed, const SceneSpace& space) : Random(seed), space_(space) {}

  const SceneSpace& space() const { return space_; }

  bool may_use(Feature feature) const { return !space_.without[static_cast<std::size_t>(feature)]; }

  /// As often as kFeatures says, unless the feature is left out.
  bool tries(Feature feature) {
    return one_in(kFeatures.at(static_cast<std::size_t>(feature)).one_in) && may_use(feature);
  }

 private:
  const SceneSpace& space_;
};

/// Perhaps makes a scene of clears and draws go on to move, load or partly clear its samples.
void add_random_transfers(Scene& scene, Dice& dice);

/// Fills in viewports, vertices and the values that a driver takes as constants.
void add_random_geometry(Scene& scene, Dice& dice);

}  // namespace msaaref
