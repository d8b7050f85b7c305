// All that differs between a Windows program, in windows/, and one on vkd3d, in native/.
#pragma once

#include <d3d12.h>

#include "conformance/agents/platform/com.hpp"
#include "conformance/agents/replay/options.hpp"

namespace msaaref::agent {

/// Sees to it that D3D12CreateDevice, given what this returns, takes the adapter of the options.
ComPtr<IUnknown> select_adapter(const Options& options);

/// What really implements the device.
DeviceInfo identify_d3d12(ID3D12Device* device, const ComPtr<IUnknown>& adapter);

}  // namespace msaaref::agent
