#include "conformance/agents/d3d11/textures.hpp"

#include <array>

#include "conformance/agents/replay/states.hpp"

namespace msaaref::agent {
namespace {

// By Shape.
constexpr std::array<UINT, 3> kMiscFlags{0, D3D11_RESOURCE_MISC_TEXTURECUBE,
                                         D3D11_RESOURCE_MISC_GENERATE_MIPS};

}  // namespace

Texture11::Texture11(ID3D11Device* device, const TextureDesc& desc)
    : Texture(desc), device_(device) {
  const bool staging = desc.uses == 0;
  const D3D11_TEXTURE2D_DESC description{
      .Width = static_cast<UINT>(desc.width),
      .Height = static_cast<UINT>(desc.height),
      .MipLevels = static_cast<UINT>(desc.mips),
      .ArraySize = static_cast<UINT>(desc.slices),
      .Format = dxgi(desc.format),
      .SampleDesc = {static_cast<UINT>(desc.samples), desc.quality},
      .Usage = staging ? D3D11_USAGE_STAGING : D3D11_USAGE_DEFAULT,
      .BindFlags = desc.uses,
      .CPUAccessFlags = staging ? UINT{D3D11_CPU_ACCESS_READ} : 0,
      .MiscFlags = kMiscFlags.at(static_cast<int>(desc.shape))};
  const HRESULT result = device->CreateTexture2D(&description, nullptr, &texture_);
  excuse_refusal(desc, result, "CreateTexture2D");
  check(result, "CreateTexture2D of " + std::string(format_info(format()).name));
}

ID3D11RenderTargetView* Texture11::target_view(Format format, int slice, int slices) {
  auto& view = target_views_[{format, slice, slices}];
  if (view.Get() == nullptr) {
    const auto description = slice_view<D3D11_RENDER_TARGET_VIEW_DESC>(
        desc(), format, slice, slices, D3D11_RTV_DIMENSION_TEXTURE2D);
    check(device_->CreateRenderTargetView(get(), &description, &view), "CreateRenderTargetView");
  }
  return view.Get();
}

ID3D11DepthStencilView* Texture11::depth_view(Format format, int slice, int slices) {
  auto& view = depth_views_[{format, slice, slices}];
  if (view.Get() == nullptr) {
    const auto description = slice_view<D3D11_DEPTH_STENCIL_VIEW_DESC>(
        desc(), format, slice, slices, D3D11_DSV_DIMENSION_TEXTURE2D);
    check(device_->CreateDepthStencilView(get(), &description, &view), "CreateDepthStencilView");
  }
  return view.Get();
}

ID3D11UnorderedAccessView* Texture11::unordered_view() {
  if (!unordered_view_) {
    check(device_->CreateUnorderedAccessView(get(), nullptr, &unordered_view_),
          "CreateUnorderedAccessView");
  }
  return unordered_view_.Get();
}

ID3D11ShaderResourceView* Texture11::shader_view(DXGI_FORMAT format, bool multisampled) {
  auto& view = shader_views_[{format, multisampled}];
  if (view.Get() != nullptr) return view.Get();
  const UINT slices = desc().slices;
  const UINT mips = desc().mips;
  const bool array = slices > 1;
  D3D11_SHADER_RESOURCE_VIEW_DESC description{.Format = format};
  if (multisampled || desc().samples > 1) {
    description.ViewDimension =
        array ? D3D11_SRV_DIMENSION_TEXTURE2DMSARRAY : D3D11_SRV_DIMENSION_TEXTURE2DMS;
    if (array) description.Texture2DMSArray = {0, slices};
  } else if (array) {
    description.ViewDimension = D3D11_SRV_DIMENSION_TEXTURE2DARRAY;
    description.Texture2DArray = {0, mips, 0, slices};
  } else {
    description.ViewDimension = D3D11_SRV_DIMENSION_TEXTURE2D;
    description.Texture2D = {0, mips};
  }
  check(device_->CreateShaderResourceView(get(), &description, &view), "CreateShaderResourceView");
  return view.Get();
}

}  // namespace msaaref::agent
