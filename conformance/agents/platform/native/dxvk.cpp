#include <d3d11.h>

#include <filesystem>

#include "conformance/agents/platform/platform.hpp"

namespace msaaref::agent {

std::string to_utf8(const wchar_t* text) {
  return std::filesystem::path(text).string();
}

// DXVK only hands it to sdl2.cpp or sdl3.cpp.
Window::Window() : handle_(this) {}
Window::~Window() = default;

// DXVK has no d3d10_1 of its own. Its Direct3D 10 is an interface of its Direct3D 11 device.
HRESULT create_d3d10_1(IDXGIAdapter* adapter, D3D10_FEATURE_LEVEL1 level, ID3D10Device1** device) {
  const auto wanted = static_cast<D3D_FEATURE_LEVEL>(level);
  ComPtr<ID3D11Device> parent;
  const HRESULT result = D3D11CreateDevice(adapter, D3D_DRIVER_TYPE_UNKNOWN, nullptr, 0, &wanted, 1,
                                           D3D11_SDK_VERSION, &parent, nullptr, nullptr);
  return FAILED(result) ? result : parent.As(device);
}

}  // namespace msaaref::agent
