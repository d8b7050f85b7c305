// A draw's state, as Direct3D describes it. Padding is zero, so that the bytes can be a key.
#pragma once

#include "conformance/agents/d3d11/gpu.hpp"

namespace msaaref::agent {

D3D11_RASTERIZER_DESC1 rasterizer_desc(const Draw& draw, D3D_FEATURE_LEVEL level);
void describe_depth_stencil(const Draw& draw, D3D11_DEPTH_STENCIL_DESC& desc);
void describe_blend(const Blend& blend, D3D11_BLEND_DESC& desc);

}  // namespace msaaref::agent
