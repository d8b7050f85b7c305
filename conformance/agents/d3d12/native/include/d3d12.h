#pragma once

#include <unknwn.h>
// After the types that it needs.
#include <vkd3d_d3d12.h>

// Of libvkd3d-utils, whose header would need Vulkan's.
extern "C" {
HRESULT WINAPI D3D12CreateDevice(IUnknown* adapter, D3D_FEATURE_LEVEL level, REFIID id,
                                 void** device);
HRESULT WINAPI D3D12GetDebugInterface(REFIID id, void** debug);
HRESULT WINAPI D3D12SerializeRootSignature(const D3D12_ROOT_SIGNATURE_DESC* desc,
                                           D3D_ROOT_SIGNATURE_VERSION version, ID3DBlob** blob,
                                           ID3DBlob** errors);
}
