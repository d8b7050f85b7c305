#include "conformance/agents/d3d11/calls/call_device.hpp"

#include <algorithm>
#include <vector>

#include "conformance/agents/d3d11/recorder/recorder.hpp"
#include "conformance/agents/platform/platform.hpp"
#include "model/api/call/results.hpp"

namespace msaaref::agent {
namespace {

// The two versions have the same members, and the same values for their flags.
template <typename Device, typename Texture, typename Desc, typename Data>
class Versioned final : public CallDevice {
 public:
  explicit Versioned(const ComPtr<Device>& device) : device_(device) {}

  IUnknown* get() const override { return device_.Get(); }
  std::uint32_t level() const override { return device_->GetFeatureLevel(); }

  HRESULT check_levels(UINT format, UINT count, UINT* levels) const override {
    return device_->CheckMultisampleQualityLevels(static_cast<DXGI_FORMAT>(format), count, levels);
  }

  HRESULT check_format(UINT format, UINT* flags) const override {
    return device_->CheckFormatSupport(static_cast<DXGI_FORMAT>(format), flags);
  }

  HRESULT create_texture(const api::CreateTexture& call, DXGI_SAMPLE_DESC samples,
                         DXGI_SAMPLE_DESC& created) const override {
    Desc desc{.Width = api::kCallExtent,
              .Height = api::kCallExtent,
              .MipLevels = call.mip_levels,
              .ArraySize = call.array_size,
              .Format = static_cast<DXGI_FORMAT>(call.format),
              .SampleDesc = samples,
              .Usage = static_cast<decltype(Desc::Usage)>(call.usage),
              .BindFlags = call.bind,
              .CPUAccessFlags = call.cpu_access};
    // Enough for the widest format, the most samples, and every subresource that can exist.
    constexpr UINT kPitch = 16 * api::kMaxSampleCount * api::kCallExtent;
    static const std::vector<std::uint8_t> zeros(kPitch * api::kCallExtent);
    static const std::vector<Data> data(5 * 2048, Data{zeros.data(), kPitch, 0});
    ComPtr<Texture> texture;
    const HRESULT result =
        device_->CreateTexture2D(&desc, call.initial_data ? data.data() : nullptr, &texture);
    if (SUCCEEDED(result) && texture) {
      texture->GetDesc(&desc);
      created = desc.SampleDesc;
    }
    return result;
  }

 private:
  ComPtr<Device> device_;
};

std::string no_device(const std::string& version, api::FeatureLevel level) {
  return "there is no Direct3D " + version + " device of level " +
         api::spell(api::kFeatureLevels, level);
}

}  // namespace

api::Support CallDevice::support(UINT format) const {
  const auto levels = [this, format](std::uint32_t count) -> std::uint32_t {
    UINT reported = 0;
    return SUCCEEDED(check_levels(format, count, &reported)) ? reported : 0;
  };
  return {levels, api::kMaxSampleCount, level() > api::kLevel10_0};
}

ComPtr<IDXGIAdapter> adapter_of(IUnknown* device) {
  ComPtr<IDXGIDevice> dxgi_device;
  check(device->QueryInterface(IID_PPV_ARGS(&dxgi_device)), "QueryInterface(IDXGIDevice)");
  ComPtr<IDXGIAdapter> adapter;
  check(dxgi_device->GetAdapter(&adapter), "IDXGIDevice::GetAdapter");
  return adapter;
}

ComPtr<ID3D11Device> create_d3d11_device(IDXGIAdapter* adapter, api::FeatureLevel level) {
  if (Transcript::current() != nullptr) return record_device11(level);
  const auto wanted = static_cast<D3D_FEATURE_LEVEL>(level);
  ComPtr<ID3D11Device> device;
  // An adapter that has a level has those below it, so this is no lack of a feature.
  check(D3D11CreateDevice(adapter, D3D_DRIVER_TYPE_UNKNOWN, nullptr, 0, &wanted, 1,
                          D3D11_SDK_VERSION, &device, nullptr, nullptr),
        no_device("11", level) + ": D3D11CreateDevice");
  return device;
}

std::unique_ptr<CallDevice> open_d3d10_1(IDXGIAdapter* adapter, api::FeatureLevel level) {
  ComPtr<ID3D10Device1> device;
  if (Transcript::current() != nullptr) device = record_device10(level);
  const HRESULT result =
      device ? S_OK : create_d3d10_1(adapter, static_cast<D3D10_FEATURE_LEVEL1>(level), &device);
  if (FAILED(result)) throw api::Unmet(no_device("10.1", level) + ": " + api::result_name(result));
  return std::make_unique<
      Versioned<ID3D10Device1, ID3D10Texture2D, D3D10_TEXTURE2D_DESC, D3D10_SUBRESOURCE_DATA>>(
      device);
}

std::unique_ptr<CallDevice> wrap(const ComPtr<ID3D11Device>& device) {
  return std::make_unique<
      Versioned<ID3D11Device, ID3D11Texture2D, D3D11_TEXTURE2D_DESC, D3D11_SUBRESOURCE_DATA>>(
      device);
}

}  // namespace msaaref::agent
