// The Direct3D 9 device, and the few things that everything else does with it.
#pragma once

#include <d3d9.h>

#include <array>
#include <initializer_list>
#include <span>
#include <string>
#include <utility>

#include "conformance/agents/d3d9/shaders.hpp"
#include "conformance/agents/platform/com.hpp"
#include "conformance/agents/platform/platform.hpp"
#include "conformance/devices/device.hpp"
#include "model/api/call/samples.hpp"

namespace msaaref::agent::d3d9 {

inline constexpr DWORD kAmd = 0x1002;

using States = std::initializer_list<std::pair<D3DRENDERSTATETYPE, DWORD>>;

/// A small windowed swap chain without multisampling.
D3DPRESENT_PARAMETERS present_parameters(const Window& window);

class Gpu {
 public:
  /// `adapter` is an index, part of a description, or empty for the default.
  Gpu(const ComPtr<IDirect3D9>& direct3d, const std::string& adapter);

  IDirect3DDevice9* operator->() const { return device_.Get(); }
  const D3DCAPS9& caps() const { return caps_; }
  DeviceInfo identity() const;

  HRESULT check_type(D3DFORMAT format, DWORD type, bool windowed, DWORD* levels) const;
  /// CheckDeviceFormat, which is also how a driver advertises an extension.
  bool has_format(DWORD format, DWORD usage, D3DRESOURCETYPE type) const;
  bool converts(D3DFORMAT from, D3DFORMAT to) const;
  bool is_amd() const;
  api::Support support(D3DFORMAT format) const;
  HRESULT create_device(D3DPRESENT_PARAMETERS parameters, ComPtr<IDirect3DDevice9>& device) const;

  void set(States states) const;

  void draw(D3DPRIMITIVETYPE type, std::span<const Vertex> vertices,
            Shading shading = Shading::Coordinate, IDirect3DTexture9* texture = nullptr) const;

 private:
  Window window_;
  ComPtr<IDirect3D9> direct3d_;
  UINT adapter_ = D3DADAPTER_DEFAULT;
  ComPtr<IDirect3DDevice9> device_;
  D3DCAPS9 caps_{};
  std::array<ComPtr<IDirect3DPixelShader9>, 3> pixel_shaders_;  // By Shading.
};

}  // namespace msaaref::agent::d3d9
