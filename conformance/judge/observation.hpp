// All that a verdict rests on, besides the vector: what a device did, and what it said of itself.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "conformance/devices/device.hpp"
#include "msaaref/judge.hpp"

namespace msaaref {

/// The results of requirements are named as if they were vectors of this family.
inline constexpr std::string_view kRequirementFamily = "required";

/// Something that a device's feature level requires, and that the device refuses.
struct MissingRequirement {
  std::string name;  ///< "required.8x.r8g8b8a8_unorm"
  std::string section;
  std::string reason;  ///< The device's.
};

struct Observation : RenderReply {
  DeviceInfo device;
  Fields results;         ///< Of an API call.
  bool dump = false;      ///< The frame comes from a file that may have any of the planes.
  bool shifted = false;   ///< The frame was put together from shifted passes.
  bool fallback = false;  ///< The scene was drawn with multisampling off: see fall_back().
  bool outdated = false;  ///< It was recorded before the golden vector got another scene.
  double seconds = 0;     ///< Spent waiting for the device.

  /// Where the device has its samples, if the vector holds for any pattern and so does not say.
  /// The verdict needs none, but no fault can be drawn again without them.
  std::vector<Subpixel> positions;

  std::optional<Reply> refusal;  ///< Why the device would not draw the scene as it is.
  std::vector<MissingRequirement> missing;
  std::vector<std::string> met;  ///< The requirements that drawing the scene has shown.

  Unobserved unobserved;  ///< What an image does not show of the frame's planes.
  bool image = false;     ///< The dump is an image.
};

}  // namespace msaaref
