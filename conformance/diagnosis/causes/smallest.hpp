// The smallest scene that still fails. Where a fault needs a history, that says more than any list
// of features.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "conformance/diagnosis/causes/attempt.hpp"
#include "conformance/diagnosis/causes/simplifier.hpp"

namespace msaaref {

struct Smallest {
  Attempt attempt;
  /// With one pixel less it passes. 0 where that may only be due to where its primitives lie.
  int least_width = 0;
  int least_height = 0;
  bool only_covers = false;  ///< Its vertices lie outside only so that one triangle covers much.
  std::string formats;       ///< "in SNORM formats", if it fails in just those.
};

/// `react` has the device draw a scene, and leaves the attempt in `latest` if it fails.
Smallest find_smallest(const std::function<Reaction(const Scene&)>& react, const Attempt& latest);

/// A line for the target, one for each step, and one for what goes wrong.
std::vector<std::string> describe(const Smallest& smallest);

}  // namespace msaaref
