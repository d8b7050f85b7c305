// Opens the device that a command line names.
#pragma once

#include <memory>

#include "conformance/devices/open.hpp"

namespace msaaref {

/// A simulated device in this process, or else what open_agent() starts.
std::unique_ptr<Device> open_device(const DeviceOptions& options);

}  // namespace msaaref
