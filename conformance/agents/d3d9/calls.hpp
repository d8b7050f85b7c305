#pragma once

#include "conformance/agents/d3d9/gpu.hpp"

namespace msaaref::agent::d3d9 {

/// Makes one of the Direct3D 9 calls of model/api/call/request.hpp.
Fields make_call(const Gpu& gpu, const ApiCall& call);

}  // namespace msaaref::agent::d3d9
