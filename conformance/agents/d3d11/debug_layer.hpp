// Microsoft's validation of the calls that a device gets.
#pragma once

#include <d3d11.h>

#include <set>
#include <string>
#include <vector>

#include "conformance/agents/platform/com.hpp"

namespace msaaref::agent {

bool has_debug_layer(const ComPtr<ID3D11Device>& device);

/// The warnings and errors since the last call, but for those with the ids. None without the layer.
std::vector<std::string> take_debug_messages(const ComPtr<ID3D11Device>& device,
                                             const std::set<int>& expected);

}  // namespace msaaref::agent
