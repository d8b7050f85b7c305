// Stand-ins for Direct3D 11 and 10.1, in the current Transcript.
#pragma once

#include <d3d11_1.h>

#include "conformance/agents/platform/platform.hpp"
#include "conformance/agents/replay/gpu.hpp"
#include "conformance/agents/transcript/transcript.hpp"

namespace msaaref::agent {

std::unique_ptr<Gpu> record_gpu11(const Gpu* like);

ComPtr<ID3D11Device> record_device11(FeatureLevel level);
ComPtr<ID3D10Device1> record_device10(FeatureLevel level);

/// With the adapter and the factory that make them.
void record_swap_chains();

}  // namespace msaaref::agent
