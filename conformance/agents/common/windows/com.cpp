#include "conformance/agents/common/windows/com.hpp"

#include <d3d9.h>

#include <array>
#include <cstdio>
#include <map>

#include "conformance/agents/common/serve.hpp"

namespace msaaref::agent {

std::string hresult_name(HRESULT result) {
#define NAMED(code) \
  { code, #code }
  static const std::map<HRESULT, const char*> names{
      NAMED(S_OK),
      NAMED(S_FALSE),
      NAMED(E_FAIL),
      NAMED(E_INVALIDARG),
      NAMED(E_NOINTERFACE),
      NAMED(E_NOTIMPL),
      NAMED(E_OUTOFMEMORY),
      NAMED(E_POINTER),
      NAMED(DXGI_ERROR_DEVICE_HUNG),
      NAMED(DXGI_ERROR_DEVICE_REMOVED),
      NAMED(DXGI_ERROR_DEVICE_RESET),
      NAMED(DXGI_ERROR_DRIVER_INTERNAL_ERROR),
      NAMED(DXGI_ERROR_INVALID_CALL),
      NAMED(DXGI_ERROR_NOT_CURRENTLY_AVAILABLE),
      NAMED(DXGI_ERROR_NOT_FOUND),
      NAMED(DXGI_ERROR_UNSUPPORTED),
      NAMED(D3DERR_DEVICELOST),
      NAMED(D3DERR_DEVICENOTRESET),
      NAMED(D3DERR_DRIVERINTERNALERROR),
      NAMED(D3DERR_INVALIDCALL),
      NAMED(D3DERR_NOTAVAILABLE),
      NAMED(D3DERR_OUTOFVIDEOMEMORY),
  };
#undef NAMED
  if (const auto found = names.find(result); found != names.end()) return found->second;
  std::array<char, 11> text{};
  std::snprintf(text.data(), text.size(), "0x%08X", static_cast<unsigned>(result));
  return text.data();
}

void check(HRESULT result, std::string_view call) {
  if (SUCCEEDED(result)) return;
  const std::string message = std::string(call) + " returned " + hresult_name(result);
  switch (result) {
    case DXGI_ERROR_DEVICE_HUNG:
    case DXGI_ERROR_DEVICE_REMOVED:
    case DXGI_ERROR_DEVICE_RESET:
    case DXGI_ERROR_DRIVER_INTERNAL_ERROR:
    case D3DERR_DEVICELOST:
    case D3DERR_DEVICENOTRESET:
    case D3DERR_DRIVERINTERNALERROR:
      throw DeviceLost(message);
    case E_OUTOFMEMORY:
    case D3DERR_OUTOFVIDEOMEMORY:
      throw Unsupported(message);
    default:
      throw std::runtime_error(message);
  }
}

}  // namespace msaaref::agent
