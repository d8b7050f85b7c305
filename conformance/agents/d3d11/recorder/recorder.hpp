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

/// Has the program keep what is mapped now, and gives the variable.
std::string keep_rows(std::size_t row_bytes, int rows);
void note_garbled_unless_equal(const std::string& drawn, const std::string& copied);

/// With the adapter and the factory that make them.
void record_swap_chains();

}  // namespace msaaref::agent
