// The Direct3D 10.1 and 11 calls of model/api/call/request.hpp.
#pragma once

#include <map>
#include <memory>
#include <utility>

#include "conformance/agents/d3d11/calls/call_device.hpp"

namespace msaaref::agent {

class Calls {
 public:
  /// Calls go to devices of their own, on the adapter of `device` and at no higher level.
  explicit Calls(ID3D11Device* device);

  Fields make(const ApiCall& call);

 private:
  api::FeatureLevel level_for(const api::DeviceRequest& request) const;
  const CallDevice& device_for(const api::DeviceRequest& request);
  const ComPtr<ID3D11Device>& device_for_effects(api::FeatureLevel level);

  ComPtr<IDXGIAdapter> adapter_;
  api::FeatureLevel highest_;
  std::map<std::pair<bool, api::FeatureLevel>, std::unique_ptr<CallDevice>> devices_;
  std::map<api::FeatureLevel, ComPtr<ID3D11Device>> effect_devices_;
};

}  // namespace msaaref::agent
