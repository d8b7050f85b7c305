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

  /// One time in `n`, unless the feature is left out.
  bool tries(Feature feature, int n) { return one_in(n) && may_use(feature); }

 private:
  const SceneSpace& space_;
};

/// The target and the steps, with everything that a driver compiles a pipeline for.
Scene random_state(Dice& dice);

/// Fills in viewports, vertices and the values that a driver takes as constants.
void add_random_geometry(Scene& scene, Dice& dice);

}  // namespace msaaref
