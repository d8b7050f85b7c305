// The options of every command that opens a device.
#pragma once

#include "conformance/run/open_device.hpp"
#include "tools/cli/command.hpp"

namespace msaaref {

/// --device, --adapter, --feature-level, --stack, --dll-dir and --timeout.
Options device_options(DeviceOptions& device);

/// The arguments that select the same device again.
std::vector<std::string> device_arguments(const DeviceOptions& device);

/// From now on Ctrl-C, SIGTERM and SIGHUP call interrupt_devices(), and do not end the program at
/// once. Interrupted, if no command catches it, means status 130.
void interrupt_devices_on_signals();

}  // namespace msaaref
