// What a device did with one vector, and the file that keeps it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "conformance/devices/device.hpp"
#include "conformance/report/requirement.hpp"

namespace msaaref {

struct Observation : RenderReply {
  Fields results;        ///< Of an API call.
  bool shifted = false;  ///< The frame was put together from shifted passes.
  double seconds = 0;    ///< Spent waiting for the device.

  /// Where the device has its samples, if the vector holds for any pattern and so does not say.
  std::vector<Subpixel> positions;

  std::optional<std::string> refusal;  ///< Why the device would not draw the scene as it is.
  std::vector<MissingRequirement> missing;
  std::vector<std::string> met;  ///< The requirements that drawing the scene has shown.
};

struct Recording {
  Vector vector;  ///< Only its name, and its scene or its call.
  Observation observation;

  /// Whether the device was asked for just what `other` asks.
  bool answers(const Vector& other) const;
};

/// The JSON of an observation whose status is Ok.
std::string recording_text(const Vector& vector, const Observation& observation);

/// Whether the file starts as recording_text() does.
bool is_recording(const std::filesystem::path& path);

/// Throws InputError.
Recording read_recording(const std::filesystem::path& path);

}  // namespace msaaref
