// A minimal scene fits many deviations by chance. Other scenes tell whether the device has one.
#pragma once

#include <map>
#include <string>

#include "conformance/devices/device.hpp"
#include "conformance/diagnosis/fuzz/random_scene.hpp"

namespace msaaref {

class Controls {
 public:
  explicit Controls(SceneSpace space) : space_(std::move(space)) {}

  /// "seed 131": a scene that the device passes and the suspect would fail. Empty if none is found.
  const std::string& counterexample(Device& device, const std::string& suspect);

 private:
  SceneSpace space_;
  std::map<std::string, std::string> known_;
};

}  // namespace msaaref
