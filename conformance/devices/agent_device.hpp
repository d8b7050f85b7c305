// A device in another process, which speaks docs/protocol.md.
#pragma once

#include <chrono>
#include <functional>
#include <memory>

#include "conformance/devices/device.hpp"
#include "conformance/devices/log.hpp"
#include "conformance/devices/process.hpp"

namespace msaaref {

struct AgentLauncher {
  std::function<std::unique_ptr<Process>()> start;
  std::chrono::milliseconds start_timeout;
  std::chrono::milliseconds timeout;
  std::chrono::milliseconds patience;
  bool shares_output = false;  ///< With a driver, whose lines are then taken for its log.
  Fields details;              ///< What only the launcher knows of the device.
  AgentLog* log = nullptr;
};

/// Starts the agent and greets it. Throws DeviceError.
std::unique_ptr<Device> connect_agent(AgentLauncher agent);

}  // namespace msaaref
