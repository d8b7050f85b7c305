// All that differs between a Windows program, in windows/, and one on DXVK Native, in native/.
#pragma once

#include <d3d10_1.h>

#include <cstdint>
#include <string>

#include "conformance/agents/platform/com.hpp"
#include "conformance/agents/platform/process.hpp"

namespace msaaref::agent {

std::string to_utf8(const wchar_t* text);

/// For a swap chain, which is never shown.
class Window {
 public:
  Window();
  ~Window();  // NOLINT(performance-trivially-destructible): on Windows it is not.
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;

  HWND handle() const { return handle_; }

 private:
  HWND handle_;
};

HRESULT create_d3d10_1(IDXGIAdapter* adapter, D3D10_FEATURE_LEVEL1 level, ID3D10Device1** device);

struct Adapter {
  std::string description;
  unsigned vendor_id = 0;
  unsigned device_id = 0;
  std::uint64_t driver_version = 0;  ///< Four parts of 16 bits, or 0 if unknown.
};

Adapter describe(IDXGIAdapter* adapter);
/// As the option --adapter names it.
ComPtr<IDXGIAdapter> find_adapter(const std::string& wanted);

/// What really implements a device of Direct3D 9, 11 or 12, whatever its adapter calls
/// itself. Has the details of docs/protocol.md, apart from the feature level.
DeviceInfo identify(IUnknown* device, Api api, const Adapter& adapter);

}  // namespace msaaref::agent
