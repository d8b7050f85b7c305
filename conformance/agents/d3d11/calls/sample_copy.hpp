// What a copy between multisampled textures does to each sample.
#pragma once

#include <functional>
#include <string>

#include "conformance/agents/d3d11/gpu.hpp"

namespace msaaref::agent {

/// Whether `copy` takes every sample of a texture of this description to the same place in another.
/// A resolve cannot tell, because it gives the same for samples that were mixed or swapped.
bool copies_each_sample(
    const ComPtr<ID3D11Device>& device, TextureDesc desc, Format view,
    const std::function<void(ID3D11Resource* dest, ID3D11Resource* source)>& copy);

}  // namespace msaaref::agent
