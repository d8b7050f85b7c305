#include "conformance/agents/d3d11/calls/effects.hpp"

#include <array>
#include <cstring>
#include <vector>

#include "conformance/agents/d3d11/calls/sample_copy.hpp"
#include "conformance/agents/d3d11/textures.hpp"
#include "model/api/call/results.hpp"

namespace msaaref::agent {
namespace {

using Words = std::vector<std::uint32_t>;

// Red, green and blue are 0 or 255, and red equals blue. So the bytes are the same in UNORM, sRGB
// and UINT, and in RGBA and BGRA.
constexpr std::uint32_t kGreen = 0x00ff00;
constexpr std::uint32_t kMagenta = 0xff00ff;

// Each call paints with another alpha, so that memory left over from an earlier one cannot pass.
std::uint32_t next_alpha() {
  static std::uint32_t calls = 0;
  return (1 + calls++ % 255) << 24;
}

Format typed(Format format) {
  return format == Format::R8G8B8A8_TYPELESS ? Format::R8G8B8A8_UNORM : format;
}

class Bench {
 public:
  explicit Bench(const ComPtr<ID3D11Device>& device) : device_(device) {
    device->GetImmediateContext(&context_);
  }

  ID3D11DeviceContext* operator->() const { return context_.Get(); }

  TextureDesc describe(Format format, const api::SampleRequest& request,
                       int extent = api::kCallExtent) const {
    const api::SampleDesc samples =
        api::choose_reported(request, wrap(device_)->support(static_cast<UINT>(format)));
    const bool depth = api::binds_as_depth(format_info(format));
    return {extent,
            extent,
            format,
            depth ? kDepthStencil : kRenderTarget,
            static_cast<int>(samples.count),
            samples.quality};
  }

  Texture11 create(const TextureDesc& desc) const { return {device_.Get(), desc}; }

  Texture11 painted(const TextureDesc& desc, std::uint32_t texel) const {
    Texture11 texture = create(desc);
    const Format view = typed(texture.format());
    const float scale = format_info(view).is_integer() ? 1 : 255;
    Float4 color{};
    for (int i = 0; i < 4; ++i) color[i] = ((texel >> (8 * i)) & 0xff) / scale;
    context_->ClearRenderTargetView(texture.target_view(view), color.data());
    return texture;
  }

  Texture11 staged(const Texture11& texture) const {
    TextureDesc desc = texture.desc();
    if (desc.samples > 1) {
      desc.samples = 1;
      desc.quality = 0;
      const Texture11 resolved = create(desc);
      context_->ResolveSubresource(resolved.get(), 0, texture.get(), 0,
                                   dxgi(typed(texture.format())));
      return staged(resolved);
    }
    desc.uses = 0;
    Texture11 copy = create(desc);
    context_->CopyResource(copy.get(), texture.get());
    return copy;
  }

  Words read(const Texture11& texture) const {
    const Texture11 copy = staged(texture);
    const UINT extent = copy.desc().width;
    D3D11_MAPPED_SUBRESOURCE mapped{};
    check(context_->Map(copy.get(), 0, D3D11_MAP_READ, 0, &mapped), "Map");
    Words texels(extent * extent);
    for (UINT y = 0; y < extent; ++y) {
      std::memcpy(&texels[y * extent], static_cast<char*>(mapped.pData) + y * mapped.RowPitch,
                  4 * extent);
    }
    context_->Unmap(copy.get(), 0);
    return texels;
  }

 private:
  ComPtr<ID3D11Device> device_;
  ComPtr<ID3D11DeviceContext> context_;
};

void transfer(const Bench& bench, const api::Transfer& call, ID3D11Resource* dest,
              ID3D11Resource* source, std::uint32_t texel) {
  constexpr D3D11_BOX kQuarter{0, 0, 0, api::kCallExtent / 2, api::kCallExtent / 2, 1};
  // A device that takes the data as samples must not read beyond it.
  const Words data(api::kCallExtent * api::kCallExtent * api::kMaxSampleCount, texel);
  switch (call.kind) {
    case api::Transfer::Kind::Resolve:
      return bench->ResolveSubresource(dest, 0, source, 0, dxgi(call.format));
    case api::Transfer::Kind::CopyResource:
      return bench->CopyResource(dest, source);
    case api::Transfer::Kind::CopyRegion:
      return bench->CopySubresourceRegion(dest, 0, 0, 0, 0, source, 0,
                                          call.box ? &kQuarter : nullptr);
    case api::Transfer::Kind::Update:
      return bench->UpdateSubresource(dest, 0, nullptr, data.data(), 4 * api::kCallExtent, 0);
  }
}

bool is_multisampled_copy(const api::Transfer& call) {
  using enum api::Transfer::Kind;
  return (call.kind == CopyResource || call.kind == CopyRegion) && !call.box &&
         !call.source_samples.has_count(1) && call.source_samples == call.dest_samples;
}

}  // namespace

Fields observe(const ComPtr<ID3D11Device>& device, const api::SetTargets& call) {
  constexpr Format kColor = Format::R8G8B8A8_UNORM;
  constexpr Format kDepth = Format::D24_UNORM_S8_UINT;
  const Bench bench(device);
  Texture11 first = bench.create(bench.describe(kColor, call.samples));
  Texture11 other =
      bench.create(bench.describe(call.other_is_depth ? kDepth : kColor, call.other_samples));
  const std::array views{first.target_view(kColor),
                         call.other_is_depth ? nullptr : other.target_view(kColor)};
  bench->OMSetRenderTargets(views.size(), views.data(),
                            call.other_is_depth ? other.depth_view(kDepth) : nullptr);

  std::array<ID3D11RenderTargetView*, 2> bound{};
  ComPtr<ID3D11DepthStencilView> bound_depth;
  bench->OMGetRenderTargets(bound.size(), bound.data(), &bound_depth);
  const bool has_first = bound[0] != nullptr;
  const bool has_second = bound[1] != nullptr || bound_depth;
  for (ID3D11RenderTargetView* view : bound) {
    if (view != nullptr) view->Release();
  }
  bench->ClearState();
  constexpr std::array kNames{"neither", "first", "second", "both"};
  return {{"bound", kNames[(has_first ? 1 : 0) + (has_second ? 2 : 0)]}};
}

Fields observe(const ComPtr<ID3D11Device>& device, const api::Transfer& call) {
  const Bench bench(device);
  const std::uint32_t alpha = next_alpha();
  const Texture11 source =
      bench.painted(bench.describe(call.source_format, call.source_samples), alpha | kMagenta);
  Texture11 dest = bench.painted(
      bench.describe(call.dest_format, call.dest_samples, call.dest_extent), alpha | kGreen);
  if (call.dest_usage == api::kUsageStaging) dest = bench.staged(dest);
  transfer(bench, call, dest.get(), source.get(), alpha | kMagenta);
  try {
    const std::string effect = api::effect(bench.read(dest), alpha | kGreen, alpha | kMagenta);
    const auto copy = [&](ID3D11Resource* to, ID3D11Resource* from) {
      transfer(bench, call, to, from, 0);
    };
    // Level 10_0 need not load samples.
    const bool garbled = (effect == "written" || Transcript::current() != nullptr) &&
                         is_multisampled_copy(call) &&
                         device->GetFeatureLevel() > D3D_FEATURE_LEVEL_10_0 &&
                         !copies_each_sample(device, source.desc(), typed(source.format()), copy);
    return {{"effect", garbled ? "garbled" : effect}};
  } catch (const std::runtime_error&) {
    if (SUCCEEDED(device->GetDeviceRemovedReason())) throw;
    return {{"effect", "device_removed"}};
  }
}

}  // namespace msaaref::agent
