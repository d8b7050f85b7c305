// What a failure can be put down to: a deviation, two deviations as "a+b", or a slip.
#pragma once

#include <optional>
#include <string>

#include "msaaref/frame.hpp"

namespace msaaref {

/// "a bottom-left fill rule", and "3.4.2.1".
struct SuspectText {
  std::string description;
  std::string source;
};
SuspectText describe_suspect(const std::string& suspect);

/// What a device with that fault would draw. Nothing if it plainly does not touch the scene, or is
/// not known. `ideal`, if it is given, is render(scene).
std::optional<Frame> render_as(const std::string& suspect, const Scene& scene,
                               const Frame* ideal = nullptr);

}  // namespace msaaref
