// Anything that can draw a scene: an agent in another process, or a simulated device in this one.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include <nlohmann/json_fwd.hpp>

#include "model/api/call/names.hpp"
#include "msaaref/frame.hpp"
#include "msaaref/level.hpp"
#include "msaaref/scene.hpp"
#include "vectors/format/vector.hpp"

namespace msaaref {

struct DeviceInfo {
  std::string name;  ///< Truthful, for people: "wined3d on OpenGL under Wine 8.0".
  Api api = Api::D3D11;
  bool simulated = false;
  Fields details;  ///< "adapter", "feature_level", "wine", "stack", "note", ...
  /// Those of the protocol that its agent lists. A device that is no agent needs no list.
  std::optional<std::vector<std::string>> extensions;
  /// It draws the scenes of Api::D3D11 through Direct3D 12, and takes only the calls of that.
  bool d3d12 = false;

  bool lists(std::string_view extension) const {
    return !extensions || std::ranges::find(*extensions, extension) != extensions->end();
  }
};

inline std::string api_name(const DeviceInfo& device) {
  return device.d3d12 ? "d3d12" : device.api == Api::D3D9 ? "d3d9" : "d3d11";
}

/// What a Direct3D 11 device says that its level is. Nothing if it names none.
inline std::optional<FeatureLevel> level_of(const DeviceInfo& device) {
  const auto found = device.details.find("feature_level");
  if (device.api != Api::D3D11 || found == device.details.end()) return std::nullopt;
  return api::find_feature_level(found->second);
}

/// A fault in its driver can take the display down, and not only the agent.
inline bool is_hardware(const DeviceInfo& device) {
  return device.details.contains("hardware") && device.details.at("hardware") == "true";
}

enum class ReplyStatus : std::uint8_t { Ok, Unsupported, Error, Crash, Timeout };

struct Reply {
  ReplyStatus status = ReplyStatus::Ok;
  std::string reason;                 ///< For every status but Ok.
  std::vector<std::string> messages;  ///< Of a validation layer.
  bool sent = true;  ///< False if the agent was not asked, because it lacks an extension.
};

struct RenderReply : Reply {
  Frame frame;
  /// Planes that are left out of `frame` because reading them back is broken on this device, each
  /// with the evidence.
  Fields unreadable;
};

struct CallReply : Reply {
  Fields results;
};

/// A device that has crashed or hung starts again for the next request, or throws DeviceGone.
class Device {
 public:
  virtual ~Device() = default;

  virtual const DeviceInfo& info() const = 0;
  virtual RenderReply render(const Scene& scene) = 0;
  virtual CallReply call(const ApiCall& call) = 0;

  /// Any other operation of the agent protocol. `reply` receives the whole reply.
  virtual Reply request(const nlohmann::json& /*request*/, nlohmann::json& /*reply*/) {
    return {ReplyStatus::Unsupported, "the device can only render scenes and answer calls"};
  }
};

}  // namespace msaaref
