// Textures with their views, kept from one scene to the next.
#pragma once

#include <map>
#include <memory>
#include <tuple>
#include <utility>
#include <vector>

#include "conformance/agents/d3d11/gpu.hpp"

namespace msaaref::agent {

/// One mip level and default usage. One sample has quality 0, whatever the target's pattern.
D3D11_TEXTURE2D_DESC texture_desc(const Target& target, Format format, UINT bind_flags);

/// Makes each view when it is first asked for.
class Texture {
 public:
  Texture(ID3D11Device* device, const D3D11_TEXTURE2D_DESC& desc);

  ID3D11Texture2D* get() const { return texture_.Get(); }
  const D3D11_TEXTURE2D_DESC& desc() const { return desc_; }
  Format format() const { return static_cast<Format>(desc_.Format); }
  UINT subresource(int slice, int mip = 0) const { return slice * desc_.MipLevels + mip; }

  ID3D11RenderTargetView* target_view(Format format, int slice = 0, int slices = 1);
  ID3D11DepthStencilView* depth_view(Format format, int slice = 0, int slices = 1);
  ID3D11UnorderedAccessView* unordered_view();
  /// Of all slices and mips. `multisampled` views even a single sample as a Texture2DMS.
  ID3D11ShaderResourceView* shader_view(DXGI_FORMAT format, bool multisampled = false);

 private:
  ID3D11Device* device_;
  D3D11_TEXTURE2D_DESC desc_;
  ComPtr<ID3D11Texture2D> texture_;
  std::map<std::tuple<Format, int, int>, ComPtr<ID3D11RenderTargetView>> target_views_;
  std::map<std::tuple<Format, int, int>, ComPtr<ID3D11DepthStencilView>> depth_views_;
  std::map<std::pair<DXGI_FORMAT, bool>, ComPtr<ID3D11ShaderResourceView>> shader_views_;
  ComPtr<ID3D11UnorderedAccessView> unordered_view_;
};

using TextureRef = std::shared_ptr<Texture>;

class TexturePool {
 public:
  explicit TexturePool(const Gpu& gpu) : gpu_(gpu) {}

  /// A texture that nobody else holds. Its contents are left over from its last use.
  TextureRef acquire(const D3D11_TEXTURE2D_DESC& desc);
  /// The same, for the CPU to read.
  TextureRef acquire_staging(Format format, UINT width, UINT height);

 private:
  void drop_idle_beyond_budget();

  const Gpu& gpu_;
  std::vector<TextureRef> textures_;  // The most recently used comes last.
};

}  // namespace msaaref::agent
