#include "conformance/agents/common/adapter.hpp"
#include "conformance/agents/platform/platform.hpp"

namespace msaaref::agent {

Adapter describe(IDXGIAdapter* adapter) {
  DXGI_ADAPTER_DESC desc{};
  check(adapter->GetDesc(&desc), "IDXGIAdapter::GetDesc");
  LARGE_INTEGER version{};
  if (FAILED(adapter->CheckInterfaceSupport(__uuidof(IDXGIDevice), &version))) version = {};
  return {to_utf8(desc.Description), desc.VendorId, desc.DeviceId,
          static_cast<std::uint64_t>(version.QuadPart)};
}

ComPtr<IDXGIAdapter> find_adapter(const std::string& wanted) {
  ComPtr<IDXGIFactory1> factory;
  check(CreateDXGIFactory1(IID_PPV_ARGS(&factory)), "CreateDXGIFactory1");
  std::vector<ComPtr<IDXGIAdapter>> adapters;
  std::vector<std::string> descriptions;
  for (ComPtr<IDXGIAdapter> next; SUCCEEDED(factory->EnumAdapters(adapters.size(), &next));) {
    adapters.push_back(next);
    descriptions.push_back(describe(next.Get()).description);
  }
  return adapters[choose_adapter(descriptions, wanted)];
}

}  // namespace msaaref::agent
