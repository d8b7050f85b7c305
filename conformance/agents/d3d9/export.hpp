// The operation "export": a replay on stand-ins that only write down their calls.
#pragma once

#include "conformance/agents/common/serve.hpp"
#include "conformance/agents/d3d9/gpu.hpp"

namespace msaaref::agent::d3d9 {

/// The stand-ins have the vendor and the sample counts of the real device, if there is one.
Operation export_operation(const std::shared_ptr<Gpu>& real);

}  // namespace msaaref::agent::d3d9
