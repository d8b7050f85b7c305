#include "conformance/agents/d3d11/textures.hpp"

#include <algorithm>
#include <cstring>

#include "conformance/agents/common/serve.hpp"
#include "model/api/call/samples.hpp"

namespace msaaref::agent {
namespace {

constexpr std::size_t kMaxTextures = 512;
constexpr std::size_t kMaxBytes = std::size_t{256} << 20;

UINT quality_of(const Target& target) {
  if (target.pattern == Pattern::Vendor) return target.quality;
  if (target.samples == 1) return 0;
  return target.pattern == Pattern::Center ? D3D11_CENTER_MULTISAMPLE_PATTERN
                                           : D3D11_STANDARD_MULTISAMPLE_PATTERN;
}

std::size_t bytes_of(const Texture& texture) {
  const D3D11_TEXTURE2D_DESC& desc = texture.desc();
  return std::size_t{desc.Width} * desc.Height * desc.ArraySize * desc.SampleDesc.Count *
         format_info(texture.format()).bytes;
}

// The descriptions of render-target and depth-stencil views have the same members.
template <typename ViewDesc, typename Dimension>
ViewDesc slice_view(const D3D11_TEXTURE2D_DESC& texture, Format format, UINT slice, UINT slices,
                    Dimension texture_2d) {
  // In both enumerations TEXTURE2D is followed by its ARRAY, MS and MSARRAY forms.
  const bool multisampled = texture.SampleDesc.Count > 1;
  const bool array = texture.ArraySize > 1;
  ViewDesc view{};
  view.Format = dxgi(format);
  view.ViewDimension =
      static_cast<Dimension>(texture_2d + (multisampled ? 2 : 0) + (array ? 1 : 0));
  if (array && multisampled) view.Texture2DMSArray = {slice, slices};
  if (array && !multisampled) view.Texture2DArray = {0, slice, slices};
  return view;
}

}  // namespace

D3D11_TEXTURE2D_DESC texture_desc(const Target& target, Format format, UINT bind_flags) {
  return {.Width = static_cast<UINT>(target.width),
          .Height = static_cast<UINT>(target.height),
          .MipLevels = 1,
          .ArraySize = static_cast<UINT>(target.array_size),
          .Format = dxgi(format),
          .SampleDesc = {static_cast<UINT>(target.samples), quality_of(target)},
          .Usage = D3D11_USAGE_DEFAULT,
          .BindFlags = bind_flags};
}

Texture::Texture(ID3D11Device* device, const D3D11_TEXTURE2D_DESC& desc)
    : device_(device), desc_(desc) {
  const HRESULT result = device->CreateTexture2D(&desc, nullptr, &texture_);
  // No call tells whether a device has the centre pattern. The runner judges its absence.
  if (result == E_INVALIDARG && desc.SampleDesc.Quality == D3D11_CENTER_MULTISAMPLE_PATTERN) {
    throw Unsupported(
        "the device refuses the centre pattern: CreateTexture2D returned E_INVALIDARG");
  }
  if (result == E_OUTOFMEMORY && bytes_of(*this) > api::kCertainBytes) {
    throw Unsupported("the device has no memory for a texture of " +
                      std::to_string(bytes_of(*this) >> 20) + " MiB");
  }
  check(result, "CreateTexture2D of " + std::string(format_info(format()).name));
}

ID3D11RenderTargetView* Texture::target_view(Format format, int slice, int slices) {
  auto& view = target_views_[{format, slice, slices}];
  if (view.Get() == nullptr) {
    const auto desc = slice_view<D3D11_RENDER_TARGET_VIEW_DESC>(desc_, format, slice, slices,
                                                                D3D11_RTV_DIMENSION_TEXTURE2D);
    check(device_->CreateRenderTargetView(get(), &desc, &view), "CreateRenderTargetView");
  }
  return view.Get();
}

ID3D11DepthStencilView* Texture::depth_view(Format format, int slice, int slices) {
  auto& view = depth_views_[{format, slice, slices}];
  if (view.Get() == nullptr) {
    const auto desc = slice_view<D3D11_DEPTH_STENCIL_VIEW_DESC>(desc_, format, slice, slices,
                                                                D3D11_DSV_DIMENSION_TEXTURE2D);
    check(device_->CreateDepthStencilView(get(), &desc, &view), "CreateDepthStencilView");
  }
  return view.Get();
}

ID3D11UnorderedAccessView* Texture::unordered_view() {
  if (!unordered_view_) {
    check(device_->CreateUnorderedAccessView(get(), nullptr, &unordered_view_),
          "CreateUnorderedAccessView");
  }
  return unordered_view_.Get();
}

ID3D11ShaderResourceView* Texture::shader_view(DXGI_FORMAT format, bool multisampled) {
  auto& view = shader_views_[{format, multisampled}];
  if (view.Get() != nullptr) return view.Get();
  const bool array = desc_.ArraySize > 1;
  D3D11_SHADER_RESOURCE_VIEW_DESC desc{.Format = format};
  if (multisampled || desc_.SampleDesc.Count > 1) {
    desc.ViewDimension =
        array ? D3D11_SRV_DIMENSION_TEXTURE2DMSARRAY : D3D11_SRV_DIMENSION_TEXTURE2DMS;
    if (array) desc.Texture2DMSArray = {0, desc_.ArraySize};
  } else if (array) {
    desc.ViewDimension = D3D11_SRV_DIMENSION_TEXTURE2DARRAY;
    desc.Texture2DArray = {0, desc_.MipLevels, 0, desc_.ArraySize};
  } else {
    desc.ViewDimension = D3D11_SRV_DIMENSION_TEXTURE2D;
    desc.Texture2D = {0, desc_.MipLevels};
  }
  check(device_->CreateShaderResourceView(get(), &desc, &view), "CreateShaderResourceView");
  return view.Get();
}

TextureRef TexturePool::acquire(const D3D11_TEXTURE2D_DESC& desc) {
  const auto idle = std::ranges::find_if(textures_, [&](const TextureRef& texture) {
    return texture.use_count() == 1 && std::memcmp(&texture->desc(), &desc, sizeof desc) == 0;
  });
  if (idle != textures_.end()) {
    std::rotate(idle, idle + 1, textures_.end());
  } else {
    drop_idle_beyond_budget();
    textures_.push_back(std::make_shared<Texture>(gpu_.device.Get(), desc));
  }
  return textures_.back();
}

TextureRef TexturePool::acquire_staging(Format format, UINT width, UINT height) {
  return acquire({.Width = width,
                  .Height = height,
                  .MipLevels = 1,
                  .ArraySize = 1,
                  .Format = dxgi(format),
                  .SampleDesc = {1, 0},
                  .Usage = D3D11_USAGE_STAGING,
                  .CPUAccessFlags = D3D11_CPU_ACCESS_READ});
}

void TexturePool::drop_idle_beyond_budget() {
  std::size_t bytes = 0;
  for (const TextureRef& texture : textures_) bytes += bytes_of(*texture);
  for (auto at = textures_.begin();
       at != textures_.end() && (bytes > kMaxBytes || textures_.size() >= kMaxTextures);) {
    if (at->use_count() > 1) {
      ++at;
      continue;
    }
    bytes -= bytes_of(**at);
    at = textures_.erase(at);
  }
}

}  // namespace msaaref::agent
