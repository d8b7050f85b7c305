// The operation "export": a replay on stand-ins that only write down their calls.
#pragma once

#include "conformance/agents/common/serve.hpp"

namespace msaaref::agent::d3d9 {

/// The switch for alpha-to-coverage follows the real device's vendor, unless the scene names one.
Operation export_operation(bool is_amd);

}  // namespace msaaref::agent::d3d9
