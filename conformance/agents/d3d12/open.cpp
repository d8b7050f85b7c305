// The Direct3D 12 device that the command line asks for.
#include <array>

#include "conformance/agents/d3d12/adapter.hpp"
#include "conformance/agents/d3d12/gpu.hpp"

namespace msaaref::agent {

// A device cannot be held to a lower level. Only what is asked of it can.
std::unique_ptr<Gpu> open_gpu12(const std::vector<std::string>& arguments) {
  const Options options = parse_options(arguments, {kLevel11_1, kLevel11_0});
  ComPtr<ID3D12Debug> debug;
  if (options.debug_layer && SUCCEEDED(D3D12GetDebugInterface(IID_PPV_ARGS(&debug))))
    debug->EnableDebugLayer();

  const ComPtr<IUnknown> adapter = select_adapter(options);
  const std::array wanted{static_cast<D3D_FEATURE_LEVEL>(options.levels.back()),
                          static_cast<D3D_FEATURE_LEVEL>(options.levels.front())};
  ComPtr<ID3D12Device> device;
  check(D3D12CreateDevice(adapter.Get(), wanted[0], IID_PPV_ARGS(&device)),
        "there is no Direct3D 12 device of level " + level_name(options.levels.back()) +
            ": D3D12CreateDevice");
  D3D12_FEATURE_DATA_FEATURE_LEVELS levels{wanted.size(), wanted.data()};
  check(device->CheckFeatureSupport(D3D12_FEATURE_FEATURE_LEVELS, &levels, sizeof levels),
        "CheckFeatureSupport of the levels");

  auto gpu =
      std::make_unique<Gpu12>(device, static_cast<FeatureLevel>(levels.MaxSupportedFeatureLevel));
  gpu->info = identify_d3d12(device.Get(), adapter);
  gpu->info.d3d12 = true;
  ComPtr<ID3D12InfoQueue> messages;
  note_options(*gpu, options, debug && SUCCEEDED(device.As(&messages)));
  return gpu;
}

}  // namespace msaaref::agent
