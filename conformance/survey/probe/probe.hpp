// Measures what Direct3D offers no way to ask, with nothing but renders and calls.
#pragma once

#include <functional>

#include "conformance/survey/probe/measure.hpp"

namespace msaaref {

/// Positions and resolve: all that the model needs. Throws ProbeError.
Mode probe_mode(Device& device, const ModeKey& key, int subpixel_bits);

/// Everything, for each mode of R8G8B8A8_UNORM that the device has and `wanted` accepts. Throws
/// ProbeError if the device cannot even draw with one sample.
Profile probe(Device& device, const std::function<bool(const ModeKey&)>& wanted = {});

}  // namespace msaaref
