// Calls that return nothing, and what can be seen of them afterwards.
#pragma once

#include "conformance/agents/d3d11/calls/call_device.hpp"

namespace msaaref::agent {

/// `bound`: "both", "first", "second" or "neither".
Fields observe(const ComPtr<ID3D11Device>& device, const api::SetTargets& call);

/// `effect`: see api::effect(), or "device_removed".
Fields observe(const ComPtr<ID3D11Device>& device, const api::Transfer& call);

}  // namespace msaaref::agent
