#include "conformance/agents/d3d11/calls/calls.hpp"

#include <algorithm>

#include "conformance/agents/common/serve.hpp"
#include "conformance/agents/d3d11/calls/effects.hpp"
#include "conformance/agents/platform/platform.hpp"
#include "model/api/call/results.hpp"

namespace msaaref::agent {
namespace {

Fields created(HRESULT result, const api::SampleDesc& asked, DXGI_SAMPLE_DESC got) {
  return api::creation_outcome(
      result, asked.reported,
      SUCCEEDED(result) && got.Count == asked.count && got.Quality == asked.quality);
}

Fields make_on(const CallDevice& device, const api::GetFeatureLevel& /*call*/) {
  return {{"feature_level", api::spell(api::kFeatureLevels, device.level())}};
}

Fields make_on(const CallDevice& device, const api::CheckLevels& call) {
  UINT levels = api::kUntouched;
  const HRESULT result =
      device.check_levels(call.format, call.count, call.null_output ? nullptr : &levels);
  return api::levels_outcome(result, levels);
}

Fields make_on(const CallDevice& device, const api::CheckFormat& call) {
  UINT flags = 0;
  const HRESULT result = device.check_format(call.format, &flags);
  return api::with(api::outcome(result), api::format_support(SUCCEEDED(result) ? flags : 0));
}

Fields make_on(const CallDevice& device, const api::CreateTexture& call) {
  const api::SampleDesc samples = api::choose(call.samples, device.support(call.format));
  DXGI_SAMPLE_DESC got{};
  const HRESULT result = device.create_texture(call, {samples.count, samples.quality}, got);
  return created(result, samples, got);
}

Fields make_on(const CallDevice& device, const api::CreateSwapChain& call) {
  const api::SampleDesc samples = api::choose(call.samples, device.support(call.format));
  ComPtr<IDXGIFactory> factory;
  check(adapter_of(device.get())->GetParent(IID_PPV_ARGS(&factory)), "IDXGIAdapter::GetParent");

  const Window window;
  DXGI_SWAP_CHAIN_DESC desc{.BufferDesc = {.Width = api::kCallExtent,
                                           .Height = api::kCallExtent,
                                           .Format = static_cast<DXGI_FORMAT>(call.format)},
                            .SampleDesc = {samples.count, samples.quality},
                            .BufferUsage = DXGI_USAGE_RENDER_TARGET_OUTPUT,
                            .BufferCount = call.swap_effect >= api::kFirstFlipEffect ? 2U : 1U,
                            .OutputWindow = window.handle(),
                            .Windowed = TRUE,
                            .SwapEffect = static_cast<DXGI_SWAP_EFFECT>(call.swap_effect)};
  ComPtr<IDXGISwapChain> chain;
  const HRESULT result = factory->CreateSwapChain(device.get(), &desc, &chain);
  if (result == DXGI_ERROR_NOT_CURRENTLY_AVAILABLE) {
    throw Unsupported(
        "Windows has no swap chains for a process without a desktop, as in a service");
  }
  if (SUCCEEDED(result)) check(chain->GetDesc(&desc), "IDXGISwapChain::GetDesc");
  return created(result, samples, desc.SampleDesc);
}

}  // namespace

Calls::Calls(ID3D11Device* device)
    : adapter_(adapter_of(device)),
      highest_(static_cast<api::FeatureLevel>(device->GetFeatureLevel())) {}

api::FeatureLevel Calls::level_for(const api::DeviceRequest& request) const {
  if (request.level > highest_) {
    throw api::Unmet("the device's feature level is below " +
                     api::spell(api::kFeatureLevels, *request.level));
  }
  return request.level.value_or(request.d3d10_1 ? std::min(highest_, api::kLevel10_1) : highest_);
}

const CallDevice& Calls::device_for(const api::DeviceRequest& request) {
  const api::FeatureLevel level = level_for(request);
  std::unique_ptr<CallDevice>& device = devices_[{request.d3d10_1, level}];
  if (!device) {
    device = request.d3d10_1 ? open_d3d10_1(adapter_.Get(), level)
                             : wrap(create_d3d11_device(adapter_.Get(), level));
  }
  return *device;
}

// An invalid call may remove its device, so it has one that nothing else uses.
const ComPtr<ID3D11Device>& Calls::device_for_effects(api::FeatureLevel level) {
  ComPtr<ID3D11Device>& device = effect_devices_[level];
  if (!device || FAILED(device->GetDeviceRemovedReason())) {
    device = create_d3d11_device(adapter_.Get(), level);
  }
  return device;
}

Fields Calls::make(const ApiCall& call) {
  const api::Request request = api::parse_request(call);
  if (request.device.d3d12) throw Unsupported("the call is for Direct3D 12");
  const auto dispatch = [&](const auto& function) -> Fields {
    if constexpr (requires { observe(nullptr, function); }) {
      return observe(device_for_effects(level_for(request.device)), function);
    } else if constexpr (requires { make_on(device_for(request.device), function); }) {
      return make_on(device_for(request.device), function);
    } else {
      throw Unsupported("the call is for Direct3D 9");
    }
  };
  try {
    return std::visit(dispatch, request.function);
  } catch (const api::Unmet& unmet) {
    throw Unsupported(unmet.what());
  }
}

}  // namespace msaaref::agent
