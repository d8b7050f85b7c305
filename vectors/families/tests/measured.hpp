#pragma once

#include "model/scene/source.hpp"
#include "msaaref/render.hpp"
#include "vectors/families/families.hpp"

namespace msaaref {

/// Gives a scene for a measured pattern the one that simulated devices have, as `run` would. False
/// if they have none at its count.
inline bool measure(Scene& scene) {
  Target& target = multisampled_target(scene);
  if (target.pattern != Pattern::Vendor) return true;
  target.positions = standard_pattern(target.samples);
  if (auto& source = scene.source; source && source->target.samples > 1)
    source->target.positions = target.positions;
  return !target.positions.empty();
}

/// Measured, and with expectations.
inline const std::vector<Vector>& measured_golden_set() {
  static const std::vector<Vector> vectors = [] {
    std::vector<Vector> all;
    for (const Family& family : all_families()) {
      if (family.kind == Family::Kind::Sweep) continue;
      for (Vector& vector : scenes_of(family)) {
        if (!measure(vector.scene)) continue;
        if (!vector.api) vector.expectation = expect(vector.scene);
        all.push_back(std::move(vector));
      }
    }
    return all;
  }();
  return vectors;
}

}  // namespace msaaref
