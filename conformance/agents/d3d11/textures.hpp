// Textures with their views.
#pragma once

#include <d3d11.h>

#include <map>
#include <tuple>
#include <utility>

#include "conformance/agents/recorder/stand_in.hpp"
#include "conformance/agents/replay/texture.hpp"

namespace msaaref::agent {

inline DXGI_FORMAT dxgi(Format format) {
  return static_cast<DXGI_FORMAT>(format);
}

/// Makes each view when it is first asked for.
class Texture11 final : public Texture {
 public:
  Texture11(ID3D11Device* device, const TextureDesc& desc);

  ID3D11Texture2D* get() const { return texture_.Get(); }

  void label(const std::string& name) const override { rename(get(), name); }

  ID3D11RenderTargetView* target_view(Format format, int slice = 0, int slices = 1);
  ID3D11DepthStencilView* depth_view(Format format, int slice = 0, int slices = 1);
  ID3D11UnorderedAccessView* unordered_view();
  /// Of all slices and mips. `multisampled` views even a single sample as a Texture2DMS.
  ID3D11ShaderResourceView* shader_view(DXGI_FORMAT format, bool multisampled = false);

 private:
  ID3D11Device* device_;
  ComPtr<ID3D11Texture2D> texture_;
  std::map<std::tuple<Format, int, int>, ComPtr<ID3D11RenderTargetView>> target_views_;
  std::map<std::tuple<Format, int, int>, ComPtr<ID3D11DepthStencilView>> depth_views_;
  std::map<std::pair<DXGI_FORMAT, bool>, ComPtr<ID3D11ShaderResourceView>> shader_views_;
  ComPtr<ID3D11UnorderedAccessView> unordered_view_;
};

inline Texture11& texture11(const Surface& surface) {
  return static_cast<Texture11&>(*surface.texture);
}

}  // namespace msaaref::agent
