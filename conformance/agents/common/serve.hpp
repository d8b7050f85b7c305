// The agent's side of docs/protocol.md.
#pragma once

#include <functional>
#include <iosfwd>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include <nlohmann/json_fwd.hpp>

#include "conformance/agents/common/capture.hpp"
#include "conformance/devices/device.hpp"

namespace msaaref::agent {

/// The device lacks something that the request needs.
class Unsupported : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The device was removed or reset, so the agent has to exit.
class DeviceLost : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Adds its keys to the reply, or throws: Unsupported, DeviceLost, or anything else for an error.
using Operation = std::function<void(const nlohmann::json& request, nlohmann::json& reply)>;

struct Service {
  DeviceInfo info;
  std::map<std::string, Operation> operations;  ///< By op. The loop answers hello itself.
  /// What a validation layer has said since it was last asked. May be empty.
  std::function<std::vector<std::string>()> take_messages;
  std::vector<Marker> markers;  ///< For captures.
};

/// The operation "render". `render` receives valid scenes only.
Operation render_operation(std::function<RenderReply(const Scene&)> render);

/// The operation "check". `check` gives what given_check() is later to find.
Operation check_operation(std::function<Fields(const Scene&)> check);

/// The operation "call".
Operation call_operation(std::function<Fields(const ApiCall&)> call);

/// Answers requests until the input ends, and returns the exit status. If `start` throws, the first
/// request is answered with its message.
int serve(std::istream& in, std::ostream& out, const std::function<Service()>& start);

}  // namespace msaaref::agent
