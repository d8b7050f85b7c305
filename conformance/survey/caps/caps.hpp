// What a device reports and then really creates, and how far that keeps to 19.2.3 to 19.2.5.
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
  std::string api;                         ///< "d3d12", "d3d11", "d3d10_1" or "d3d9".
  std::optional<api::FeatureLevel> level;  ///< Not in Direct3D 9.
  std::string unavailable;                 ///< Why there are no formats.
  std::vector<FormatCaps> formats;
};

inline constexpr const char* kCreated = "created";

/// One for a Direct3D 9 device. Otherwise Direct3D 11's, and then Direct3D 10.1's. Throws
/// InputError if the device does not answer, or lacks the level.
std::vector<Survey> survey(Device& device, std::optional<api::FeatureLevel> level = std::nullopt);

struct Finding {
  /// "required_count", "fixed_pattern", "family", "resolve", "not_created" or "not_refused".
  std::string rule;
  std::string section;  ///< For Direct3D 9, the reference page.
  std::string text;
  std::string format;
  std::vector<std::uint32_t> counts;
};

struct Audit {
  std::vector<Finding> violations;
  std::vector<Finding> notes;  ///< What only some of Microsoft's sources require.
};

Audit audit(const Survey& survey);

std::string caps_text(const DeviceInfo& device, const std::vector<Survey>& surveys);
std::string caps_json(const DeviceInfo& device, const std::vector<Survey>& surveys);

/// A question to the model. What it leaves open is answered for every value.
struct Question {
  api::FeatureLevel level = api::kLevel11_1;
  std::optional<std::uint32_t> format;
  std::optional<std::uint32_t> count;
  std::uint32_t quality = 0;
};

std::string answer_text(const Question& question);
std::string answer_json(const Question& question);

}  // namespace msaaref
