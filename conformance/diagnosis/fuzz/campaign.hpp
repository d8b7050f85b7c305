// Replays random scenes on a device, and shrinks what fails.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "conformance/diagnosis/fuzz/controls.hpp"
#include "conformance/diagnosis/fuzz/random_scene.hpp"
#include "conformance/judge/judge.hpp"

namespace msaaref {

/// The standard counts at which the device can draw.
std::vector<int> supported_counts(Device& device);

struct FuzzResult {
  Verdict verdict = Verdict::Exact;
  /// For a verdict from Fail on but Unsupported: the shrunk scene, with its cause as its purpose.
  std::optional<Vector> finding;
  std::string cause;
};

FuzzResult fuzz_one(Device& device, std::uint64_t seed, const SceneSpace& space,
                    Controls& controls);

}  // namespace msaaref
