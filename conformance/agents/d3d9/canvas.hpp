// A render target, with what it takes to fill it and to read its resolve.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "conformance/agents/d3d9/gpu.hpp"

namespace msaaref::agent::d3d9 {

/// A8R8G8B8, by rows.
using Pixels = std::vector<std::uint32_t>;

struct CanvasDesc {
  int width = 0;
  int height = 0;
  D3DFORMAT format = D3DFMT_A8R8G8B8;
  api::SampleDesc samples{api::kTypeNone};
  D3DFORMAT depth = D3DFMT_UNKNOWN;
  /// Unused pixels above and to the left. The viewport starts at the centre of its first pixel
  /// (3.3.1), so without a margin a device need not reach the samples left of and above that.
  int margin = 2;
};

class Canvas {
 public:
  /// Binds the surfaces.
  Canvas(const Gpu& gpu, const CanvasDesc& desc);

  const Gpu& gpu() const { return gpu_; }
  const CanvasDesc& desc() const { return desc_; }
  IDirect3DSurface9* target() const { return target_.Get(); }
  std::size_t pixel_count() const { return static_cast<std::size_t>(desc_.width) * desc_.height; }

  /// A viewport over everything, and no test, mask or blend.
  void reset_state() const;
  void clear(DWORD flags, D3DCOLOR color, float depth = 0, DWORD stencil = 0) const;

  /// Draw over every sample, under the current state.
  void fill(const Float4& color, int times = 1) const;
  void fill(std::span<const std::uint32_t> pixels);

  /// StretchRect into a single-sample surface. Where it writes nothing, the result is zero.
  Pixels resolve(const RECT* source = nullptr, const RECT* dest = nullptr) const;

 private:
  UINT full_width() const { return desc_.width + desc_.margin; }
  UINT full_height() const { return desc_.height + desc_.margin; }

  const Gpu& gpu_;
  CanvasDesc desc_;
  ComPtr<IDirect3DSurface9> target_;
  ComPtr<IDirect3DSurface9> depth_;
  ComPtr<IDirect3DSurface9> resolved_;
  ComPtr<IDirect3DSurface9> readable_;
  ComPtr<IDirect3DTexture9> texture_;
};

}  // namespace msaaref::agent::d3d9
