// What a scene needs from a device.
#pragma once

#include "conformance/agents/replay/gpu.hpp"

namespace msaaref::agent {

/// Throws Unsupported, with the first thing that the device lacks.
void require_support(const Gpu& gpu, const Scene& scene);

}  // namespace msaaref::agent
