#include "conformance/agents/d3d12/textures.hpp"

#include "conformance/agents/replay/states.hpp"

namespace msaaref::agent {
namespace {

D3D12_RESOURCE_STATES first_state(const TextureDesc& desc) {
  if ((desc.uses & kDepthStencil) != 0) return D3D12_RESOURCE_STATE_DEPTH_WRITE;
  return (desc.uses & kRenderTarget) != 0 ? D3D12_RESOURCE_STATE_RENDER_TARGET
                                          : D3D12_RESOURCE_STATE_COPY_DEST;
}

D3D12_RESOURCE_FLAGS flags_for(unsigned uses) {
  D3D12_RESOURCE_FLAGS flags = D3D12_RESOURCE_FLAG_NONE;
  if ((uses & kRenderTarget) != 0) flags |= D3D12_RESOURCE_FLAG_ALLOW_RENDER_TARGET;
  if ((uses & kDepthStencil) != 0) flags |= D3D12_RESOURCE_FLAG_ALLOW_DEPTH_STENCIL;
  if ((uses & kUnorderedAccess) != 0) flags |= D3D12_RESOURCE_FLAG_ALLOW_UNORDERED_ACCESS;
  return flags;
}

}  // namespace

HRESULT create_resource(ID3D12Device& device, const TextureDesc& desc,
                        ComPtr<ID3D12Resource>& resource) {
  const D3D12_HEAP_PROPERTIES heap{.Type = D3D12_HEAP_TYPE_DEFAULT};
  const D3D12_RESOURCE_DESC description{
      .Dimension = D3D12_RESOURCE_DIMENSION_TEXTURE2D,
      .Width = static_cast<UINT64>(desc.width),
      .Height = static_cast<UINT>(desc.height),
      .DepthOrArraySize = static_cast<UINT16>(desc.slices),
      .MipLevels = static_cast<UINT16>(desc.mips),
      .Format = dxgi(desc.format),
      .SampleDesc = {static_cast<UINT>(desc.samples), desc.quality},
      .Flags = flags_for(desc.uses)};
  return device.CreateCommittedResource(&heap, D3D12_HEAP_FLAG_NONE, &description,
                                        first_state(desc), nullptr, IID_PPV_ARGS(&resource));
}

ComPtr<ID3D12DescriptorHeap> create_view_heap(ID3D12Device& device,
                                              D3D12_DESCRIPTOR_HEAP_TYPE type) {
  const D3D12_DESCRIPTOR_HEAP_DESC desc{.Type = type, .NumDescriptors = 1};
  ComPtr<ID3D12DescriptorHeap> heap;
  check(device.CreateDescriptorHeap(&desc, IID_PPV_ARGS(&heap)), "CreateDescriptorHeap");
  return heap;
}

void create_shader_view(ID3D12Device& device, const Surface& view, D3D12_CPU_DESCRIPTOR_HANDLE at) {
  const TextureDesc texture = view.texture ? view.texture->desc() : TextureDesc{};
  const UINT slices = texture.slices;
  const UINT mips = texture.mips;
  const UINT plane = view.aspect == Aspect::Stencil ? 1 : 0;
  D3D12_SHADER_RESOURCE_VIEW_DESC desc{
      .Format =
          view.texture ? static_cast<DXGI_FORMAT>(view.load_format()) : DXGI_FORMAT_R8G8B8A8_UNORM,
      .Shader4ComponentMapping = D3D12_DEFAULT_SHADER_4_COMPONENT_MAPPING};
  if (view.multisampled || texture.samples > 1) {
    desc.ViewDimension =
        slices > 1 ? D3D12_SRV_DIMENSION_TEXTURE2DMSARRAY : D3D12_SRV_DIMENSION_TEXTURE2DMS;
    desc.Texture2DMSArray = {0, slices > 1 ? slices : 0};
  } else if (slices > 1) {
    desc.ViewDimension = D3D12_SRV_DIMENSION_TEXTURE2DARRAY;
    desc.Texture2DArray = {0, mips, 0, slices, plane};
  } else {
    desc.ViewDimension = D3D12_SRV_DIMENSION_TEXTURE2D;
    desc.Texture2D = {0, mips, plane};
  }
  device.CreateShaderResourceView(view.texture ? texture12(view).get() : nullptr, &desc, at);
}

void transition(Commands& commands, ID3D12Resource* resource, UINT subresource,
                D3D12_RESOURCE_STATES before, D3D12_RESOURCE_STATES after) {
  D3D12_RESOURCE_BARRIER barrier{.Type = D3D12_RESOURCE_BARRIER_TYPE_TRANSITION};
  barrier.Transition = {resource, subresource, before, after};
  commands->ResourceBarrier(1, &barrier);
}

Texture12::Texture12(ID3D12Device& device, const TextureDesc& desc)
    : Texture(desc), device_(device), state_(first_state(desc)) {
  const HRESULT result = create_resource(device, desc, resource_);
  excuse_refusal(desc, result, "CreateCommittedResource");
  check(result, "CreateCommittedResource of " + std::string(format_info(format()).name));
}

ID3D12Resource* Texture12::in_state(Commands& commands, D3D12_RESOURCE_STATES state) {
  if (state != state_) {
    transition(commands, get(), D3D12_RESOURCE_BARRIER_ALL_SUBRESOURCES, state_, state);
  } else if (state == D3D12_RESOURCE_STATE_UNORDERED_ACCESS) {
    D3D12_RESOURCE_BARRIER barrier{.Type = D3D12_RESOURCE_BARRIER_TYPE_UAV};
    barrier.UAV = {get()};
    commands->ResourceBarrier(1, &barrier);
  }
  state_ = state;
  return commands.keep(get());
}

int Texture12::planes() const {
  const Format family = format_info(format()).family;
  return family == Format::R24G8_TYPELESS || family == Format::R32G8X24_TYPELESS ? 2 : 1;
}

D3D12_TEXTURE_COPY_LOCATION Texture12::location(const Surface& surface, int plane) const {
  D3D12_TEXTURE_COPY_LOCATION location{get(), D3D12_TEXTURE_COPY_TYPE_SUBRESOURCE_INDEX};
  location.SubresourceIndex = surface.subresource() + plane * desc().mips * desc().slices;
  return location;
}

D3D12_CPU_DESCRIPTOR_HANDLE Texture12::output_view(Commands& commands, const Surface& view) {
  in_state(commands, first_state(desc()));
  ComPtr<ID3D12DescriptorHeap>& heap = views_[{view.format, view.slice, view.slices}];
  if (heap) return heap->GetCPUDescriptorHandleForHeapStart();
  const bool depth = (desc().uses & kDepthStencil) != 0;
  heap = create_view_heap(device_,
                          depth ? D3D12_DESCRIPTOR_HEAP_TYPE_DSV : D3D12_DESCRIPTOR_HEAP_TYPE_RTV);
  const D3D12_CPU_DESCRIPTOR_HANDLE handle = heap->GetCPUDescriptorHandleForHeapStart();
  if (depth) {
    const auto description = slice_view<D3D12_DEPTH_STENCIL_VIEW_DESC>(
        desc(), view.format, view.slice, view.slices, D3D12_DSV_DIMENSION_TEXTURE2D);
    device_.CreateDepthStencilView(get(), &description, handle);
  } else {
    const auto description = slice_view<D3D12_RENDER_TARGET_VIEW_DESC>(
        desc(), view.format, view.slice, view.slices, D3D12_RTV_DIMENSION_TEXTURE2D);
    device_.CreateRenderTargetView(get(), &description, handle);
  }
  return handle;
}

}  // namespace msaaref::agent
