#include "conformance/agents/common/windows/com.hpp"

#include <d3d9.h>

#include "conformance/agents/common/serve.hpp"
#include "model/api/call/results.hpp"

namespace msaaref::agent {

void check(HRESULT result, std::string_view call) {
  if (SUCCEEDED(result)) return;
  const std::string message = std::string(call) + " returned " + api::result_name(result);
  switch (result) {
    case DXGI_ERROR_DEVICE_HUNG:
    case DXGI_ERROR_DEVICE_REMOVED:
    case DXGI_ERROR_DEVICE_RESET:
    case DXGI_ERROR_DRIVER_INTERNAL_ERROR:
    case D3DERR_DEVICELOST:
    case D3DERR_DEVICENOTRESET:
    case D3DERR_DRIVERINTERNALERROR:
      throw DeviceLost(message);
    default:
      throw std::runtime_error(message);
  }
}

}  // namespace msaaref::agent
