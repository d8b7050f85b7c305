// The Direct3D 11 device that the command line asks for.
#include <utility>

#include "conformance/agents/d3d11/gpu.hpp"
#include "conformance/agents/platform/platform.hpp"
#include "conformance/agents/replay/options.hpp"

namespace msaaref::agent {
namespace {

ComPtr<ID3D11Device> create_device(const Options& options) {
  std::vector<D3D_FEATURE_LEVEL> levels(options.levels.size());
  for (std::size_t i = 0; i < levels.size(); ++i)
    levels[i] = static_cast<D3D_FEATURE_LEVEL>(options.levels[i]);
  ComPtr<ID3D11Device> device;
  const ComPtr<IDXGIAdapter> adapter =
      options.adapter.empty() ? ComPtr<IDXGIAdapter>() : find_adapter(options.adapter);
  const D3D_DRIVER_TYPE type = options.warp               ? D3D_DRIVER_TYPE_WARP
                               : adapter.Get() != nullptr ? D3D_DRIVER_TYPE_UNKNOWN
                                                          : D3D_DRIVER_TYPE_HARDWARE;
  UINT flags = options.debug_layer ? D3D11_CREATE_DEVICE_DEBUG : 0;
  const auto create = [&] {
    return D3D11CreateDevice(adapter.Get(), type, nullptr, flags, levels.data(), levels.size(),
                             D3D11_SDK_VERSION, &device, nullptr, nullptr);
  };
  HRESULT result = create();
  // The layer is an optional part of Windows. note_options() says so if it is missing.
  if (FAILED(result) && result != E_INVALIDARG && std::exchange(flags, 0) != 0) result = create();
  // The Direct3D 11.0 runtime rejects any list that names level 11_1.
  if (result == E_INVALIDARG && levels.size() > 1) {
    levels.erase(levels.begin());
    result = create();
  }
  check(result, "there is no Direct3D 11 device of level " + level_name(options.levels.back()) +
                    ": D3D11CreateDevice");
  return device;
}

}  // namespace

std::unique_ptr<Gpu> open_gpu11(const std::vector<std::string>& arguments) {
  const Options options =
      parse_options(arguments, {kLevel11_1, kLevel11_0, kLevel10_1, kLevel10_0});
  const ComPtr<ID3D11Device> device = create_device(options);
  auto gpu = std::make_unique<Gpu11>(device);
  gpu->info = identify(device.Get(), Api::D3D11, describe(adapter_of(device.Get()).Get()));
  note_options(*gpu, options, gpu->debug_layer().Get() != nullptr);
  return gpu;
}

}  // namespace msaaref::agent
