// What a device reports, and what it then really creates.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "conformance/devices/device.hpp"
#include "model/api/call/names.hpp"

namespace msaaref {

struct CountCaps {
  std::uint32_t levels = 0;
  /// The result of creating, by quality: "0" and, if there are levels, each further one, "levels",
  /// "standard" and "center". "created" stands for any success.
  Fields creation;
};

struct FormatCaps {
  std::string name;
  Format format = Format::UNKNOWN;  ///< Of a Direct3D 9 format, its DXGI twin.
  bool output = false;              ///< Can be a render target or a depth buffer.
  bool resolve = false;
  std::map<std::uint32_t, CountCaps> counts;  ///< From 2. In Direct3D 9, 1 is NONMASKABLE.
};

struct Survey {
  std::string api;                         ///< "d3d11", "d3d10_1" or "d3d9".
  std::optional<api::FeatureLevel> level;  ///< Not in Direct3D 9.
  std::string unavailable;                 ///< Why there are no formats.
  std::vector<FormatCaps> formats;
};

inline constexpr const char* kCreated = "created";

/// One for a Direct3D 9 device. Otherwise Direct3D 11's, and then Direct3D 10.1's. Throws
/// InputError if the device does not answer, or lacks the level.
std::vector<Survey> survey(Device& device, std::optional<api::FeatureLevel> level = std::nullopt);

}  // namespace msaaref
