// Starts the agent that a command line names.
#pragma once

#include <chrono>
#include <filesystem>
#include <memory>
#include <stdexcept>
#include <string>

#include "conformance/devices/device.hpp"

namespace msaaref {

class AgentLog;

/// An empty field means the default.
struct DeviceOptions {
  std::string device = "d3d11";  ///< Or any other value of --device.
  std::string adapter;           ///< An index, or part of a description.
  std::string feature_level;     ///< "10_0", "10_1", "11_0" or "11_1".
  /// A stack of docs/validating-a-driver.md. Without it, MSAAREF_STACK, and then "wine-gl".
  std::string stack;
  std::filesystem::path dll_dir;  ///< Holds a Direct3D to use in place of the stack's.
  std::chrono::milliseconds timeout = std::chrono::seconds(60);  ///< For each request.
  bool debug_layer = false;
  std::chrono::milliseconds patience = std::chrono::seconds(30);  ///< For a device that is away.
  AgentLog* log = nullptr;                                        ///< Must outlive the device.
};

/// There is no such device, or it does not start. Means exit status 2.
class DeviceError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The agent works, and the machine does not have the adapter that it was asked for.
class NoSuchAdapter : public DeviceError {
 public:
  using DeviceError::DeviceError;
};

/// The device went away and has not come back, so no later request can be answered.
class DeviceGone : public DeviceError {
 public:
  using DeviceError::DeviceError;
};

/// Thrown by open_agent() and by every request to an agent after interrupt_devices().
class Interrupted : public std::runtime_error {
 public:
  Interrupted() : std::runtime_error("interrupted") {}
};

/// Starts an agent and greets it. Each device is a process of its own, for one thread at a time;
/// any number may be open at once. Its processes end with it. Throws DeviceError.
std::unique_ptr<Device> open_agent(const DeviceOptions& options);

/// The Direct3D of one of our agents' devices: "d3d11" for "warp".
std::string agent_of(const std::string& device);

/// That Direct3D's agent, on whichever stack is there, with no device. It can only export.
std::unique_ptr<Device> open_without_device(const std::string& api);

/// The same agent as `plain`, started anew for each request by the shell command `wrapper`, which
/// has the terminal and all the time that it wants. `plain` makes the agent's self-checks for it,
/// and may be null to only start it. Throws DeviceError, also from a request.
std::unique_ptr<Device> open_wrapped(const DeviceOptions& options, const std::string& wrapper,
                                     Device* plain);

/// Stops all waiting for agents, now and from now on. Safe in a signal handler.
void interrupt_devices() noexcept;
bool devices_interrupted() noexcept;

}  // namespace msaaref
