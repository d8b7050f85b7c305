// Textures with their states and views.
#pragma once

#include <map>
#include <tuple>

#include "conformance/agents/d3d12/commands.hpp"
#include "conformance/agents/recorder/stand_in.hpp"
#include "conformance/agents/replay/texture.hpp"

namespace msaaref::agent {

inline DXGI_FORMAT dxgi(Format format) {
  return static_cast<DXGI_FORMAT>(format);
}

/// The resource is committed, so it needs no clear or discard before its first use. Its state is
/// never COMMON, so it is never promoted and never decays.
HRESULT create_resource(ID3D12Device& device, const TextureDesc& desc,
                        ComPtr<ID3D12Resource>& resource);

/// A heap of one render-target or depth-stencil view. Calls copy such a view when they are
/// recorded.
ComPtr<ID3D12DescriptorHeap> create_view_heap(ID3D12Device& device,
                                              D3D12_DESCRIPTOR_HEAP_TYPE type);

/// A surface with no texture gives a null view.
void create_shader_view(ID3D12Device& device, const Surface& view, D3D12_CPU_DESCRIPTOR_HANDLE at);

/// Between calls, all its subresources are in one state.
class Texture12 final : public Texture {
 public:
  Texture12(ID3D12Device& device, const TextureDesc& desc);

  ID3D12Resource* get() const { return resource_.Get(); }
  void label(const std::string& name) const override { rename(get(), name); }
  /// Records the barrier that brings it into the state, if it needs one.
  ID3D12Resource* in_state(Commands& commands, D3D12_RESOURCE_STATES state);

  /// Depth and stencil are two.
  int planes() const;
  D3D12_TEXTURE_COPY_LOCATION location(const Surface& surface, int plane) const;

  /// Of a render target or of a depth buffer, whichever the texture is. Brings it into that state.
  D3D12_CPU_DESCRIPTOR_HANDLE output_view(Commands& commands, const Surface& view);

 private:
  ID3D12Device& device_;
  ComPtr<ID3D12Resource> resource_;
  D3D12_RESOURCE_STATES state_;
  std::map<std::tuple<Format, int, int>, ComPtr<ID3D12DescriptorHeap>> views_;
};

inline Texture12& texture12(const Surface& surface) {
  return static_cast<Texture12&>(*surface.texture);
}

void transition(Commands& commands, ID3D12Resource* resource, UINT subresource,
                D3D12_RESOURCE_STATES before, D3D12_RESOURCE_STATES after);

}  // namespace msaaref::agent
