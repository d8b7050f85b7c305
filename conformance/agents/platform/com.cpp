#include "conformance/agents/platform/com.hpp"

#include "conformance/agents/common/serve.hpp"
#include "model/api/call/results.hpp"

namespace msaaref::agent {

void check(HRESULT result, std::string_view call) {
  if (SUCCEEDED(result)) return;
  const std::string message = std::string(call) + " returned " + api::result_name(result);
  // vkd3d's headers lack their names.
  switch (static_cast<std::uint32_t>(result)) {
    case 0x887a0005:  // DXGI_ERROR_DEVICE_REMOVED
    case 0x887a0006:  // DXGI_ERROR_DEVICE_HUNG
    case 0x887a0007:  // DXGI_ERROR_DEVICE_RESET
    case 0x887a0020:  // DXGI_ERROR_DRIVER_INTERNAL_ERROR
    case 0x88760827:  // D3DERR_DRIVERINTERNALERROR
    case 0x88760868:  // D3DERR_DEVICELOST
    case 0x88760869:  // D3DERR_DEVICENOTRESET
      throw DeviceLost(message);
    default:
      throw std::runtime_error(message);
  }
}

// IDXGIVkInteropDevice and ID3D9VkInteropDevice start alike.
struct Interop : IUnknown {
  virtual void STDMETHODCALLTYPE GetVulkanHandles(void** instance, void** physical,
                                                  void** logical) = 0;
};

void* dxvk_physical_device(IUnknown* device) {
  for (const GUID& id :
       {GUID{0xe2ef5fa5, 0xdc21, 0x4af7, {0x90, 0xc4, 0xf6, 0x7e, 0xf6, 0xa0, 0x93, 0x23}},
        GUID{0x2eaa4b89, 0x0107, 0x4bdb, {0x87, 0xf7, 0x0f, 0x54, 0x1c, 0x49, 0x3c, 0xe0}}}) {
    ComPtr<Interop> interop;
    if (FAILED(device->QueryInterface(id, reinterpret_cast<void**>(&interop)))) continue;
    void* physical = nullptr;
    interop->GetVulkanHandles(nullptr, &physical, nullptr);
    return physical;
  }
  return nullptr;
}

}  // namespace msaaref::agent
