// The model as a device, in this process.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "conformance/devices/device.hpp"

namespace msaaref {

inline constexpr std::string_view kSimulated = "simulated:";

/// `names` is as for deviations_named(), or "ideal-d3d9". Throws std::invalid_argument.
std::unique_ptr<Device> open_simulated(const std::string& names);

}  // namespace msaaref
