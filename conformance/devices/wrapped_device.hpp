// An agent under a debugger or a capture tool.
#pragma once

#include <memory>

#include "conformance/devices/device.hpp"
#include "conformance/devices/log.hpp"
#include "conformance/devices/process.hpp"

namespace msaaref {

/// As open_wrapped() has it. `log` may be null.
std::unique_ptr<Device> connect_wrapped(Wrapping wrapping, Device* plain, AgentLog* log);

}  // namespace msaaref
