// Stand-ins for Direct3D 12, in the current Transcript.
#pragma once

#include <d3d12.h>

#include "conformance/agents/replay/gpu.hpp"

namespace msaaref::agent {

std::unique_ptr<Gpu> record_gpu12(const Gpu* like);

/// Its serialized form would say nothing to a reader.
HRESULT record_root_signature(ID3D12Device& device, const D3D12_ROOT_SIGNATURE_DESC& desc,
                              ID3D12RootSignature** signature);

}  // namespace msaaref::agent
