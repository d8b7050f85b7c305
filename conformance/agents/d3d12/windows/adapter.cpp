#include "conformance/agents/d3d12/adapter.hpp"

#include <dxgi1_4.h>

#include "conformance/agents/platform/platform.hpp"

namespace msaaref::agent {

ComPtr<IUnknown> select_adapter(const Options& options) {
  if (!options.warp) return find_adapter(options.adapter.empty() ? "0" : options.adapter).Get();
  ComPtr<IDXGIFactory4> factory;
  check(CreateDXGIFactory1(IID_PPV_ARGS(&factory)), "CreateDXGIFactory1");
  ComPtr<IDXGIAdapter> warp;
  // Wine has none, and gets its usual device, as it does in Direct3D 11.
  if (FAILED(factory->EnumWarpAdapter(IID_PPV_ARGS(&warp)))) warp = find_adapter("0");
  return warp.Get();
}

DeviceInfo identify_d3d12(ID3D12Device* device, const ComPtr<IUnknown>& adapter) {
  ComPtr<IDXGIAdapter> dxgi_adapter;
  check(adapter.As(&dxgi_adapter), "QueryInterface(IDXGIAdapter)");
  return identify(device, Api::D3D11, describe(dxgi_adapter.Get()));
}

}  // namespace msaaref::agent
