// Level 10_0 cannot load multisampled depth, so there the DepthOfField10.1 sample turns
// multisampling off.
#pragma once

#include "conformance/devices/device.hpp"

namespace msaaref {

/// If the device needs that, gives the vector one sample, says so in its purpose, drops its
/// expectation and returns true.
bool fall_back(Vector& vector, const DeviceInfo& device);

}  // namespace msaaref
