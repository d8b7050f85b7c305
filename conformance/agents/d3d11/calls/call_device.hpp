// A device made for calls, so that no call disturbs the one that draws scenes.
#pragma once

#include <d3d11.h>

#include <memory>

#include "conformance/agents/platform/com.hpp"
#include "model/api/call/request.hpp"

namespace msaaref::agent {

/// What ID3D11Device and ID3D10Device1 have in common.
class CallDevice {
 public:
  virtual ~CallDevice() = default;

  virtual IUnknown* get() const = 0;
  virtual std::uint32_t level() const = 0;
  virtual HRESULT check_levels(UINT format, UINT count, UINT* levels) const = 0;
  virtual HRESULT check_format(UINT format, UINT* flags) const = 0;
  /// `created` receives the description that the texture has, if there is one.
  virtual HRESULT create_texture(const api::CreateTexture& call, DXGI_SAMPLE_DESC samples,
                                 DXGI_SAMPLE_DESC& created) const = 0;

  api::Support support(UINT format) const;
};

ComPtr<IDXGIAdapter> adapter_of(IUnknown* device);

/// These throw api::Unmet if the adapter lacks the level.
ComPtr<ID3D11Device> create_d3d11_device(IDXGIAdapter* adapter, api::FeatureLevel level);
std::unique_ptr<CallDevice> open_d3d10_1(IDXGIAdapter* adapter, api::FeatureLevel level);

std::unique_ptr<CallDevice> wrap(const ComPtr<ID3D11Device>& device);

}  // namespace msaaref::agent
