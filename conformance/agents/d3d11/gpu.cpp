#include "conformance/agents/d3d11/gpu.hpp"

#include <thread>

#include "conformance/agents/common/provoked.hpp"
#include "conformance/agents/platform/debug_messages.hpp"

namespace msaaref::agent {

class Gpu11::Timestamps final : public Clock {
 public:
  explicit Timestamps(const Gpu11& gpu) : gpu_(gpu) {
    const D3D11_QUERY_DESC timestamp{D3D11_QUERY_TIMESTAMP};
    if (FAILED(gpu.device_->CreateQuery(&timestamp, &start_))) return;
    stop_ = gpu.query_of(D3D11_QUERY_TIMESTAMP);
    span_ = gpu.query_of(D3D11_QUERY_TIMESTAMP_DISJOINT);
  }

  void measure(const std::function<void()>& work) override {
    if (span_.Get() == nullptr) return work();
    const QueryScope timing(*gpu_.context_.Get(), span_.Get());
    gpu_.context_->End(start_.Get());
    work();
    gpu_.context_->End(stop_.Get());
  }

  std::optional<double> seconds() override {
    if (span_.Get() == nullptr) return std::nullopt;
    D3D11_QUERY_DATA_TIMESTAMP_DISJOINT span{};
    UINT64 start = 0;
    UINT64 stop = 0;
    gpu_.wait_for(span_.Get(), &span, sizeof span);
    gpu_.wait_for(start_.Get(), &start, sizeof start);
    gpu_.wait_for(stop_.Get(), &stop, sizeof stop);
    if (span.Disjoint != FALSE || span.Frequency == 0 || stop <= start) return std::nullopt;
    return static_cast<double>(stop - start) / static_cast<double>(span.Frequency);
  }

 private:
  const Gpu11& gpu_;
  ComPtr<ID3D11Query> start_;
  ComPtr<ID3D11Query> stop_;
  ComPtr<ID3D11Query> span_;
};

Gpu11::Gpu11(const ComPtr<ID3D11Device>& device) : device_(device) {
  device->GetImmediateContext(&context_);
  device.As(&device1_);
  level = static_cast<FeatureLevel>(device->GetFeatureLevel());
  D3D11_FEATURE_DATA_D3D11_OPTIONS options{};
  device->CheckFeatureSupport(D3D11_FEATURE_D3D11_OPTIONS, &options, sizeof options);
  forces_counts = device1_.Get() != nullptr;
  forces_one_sample_on_multisampled = options.MultisampleRTVWithForcedSampleCountOne != FALSE;
  // 5.2.3.3 requires ClearView of every Direct3D 11.1 driver, which level 11_1 implies.
  clears_rects = level >= kLevel11_1 || options.ClearView != FALSE;
}

bool Gpu11::supports(Format format, std::uint32_t flags) const {
  UINT support = 0;
  return SUCCEEDED(device_->CheckFormatSupport(dxgi(format), &support)) &&
         (support & flags) == flags;
}

std::uint32_t Gpu11::quality_levels(Format format, int samples) const {
  UINT levels = 0;
  return SUCCEEDED(device_->CheckMultisampleQualityLevels(dxgi(format), samples, &levels)) ? levels
                                                                                           : 0;
}

TextureRef Gpu11::create_texture(const TextureDesc& desc) {
  return std::make_shared<Texture11>(device_.Get(), desc);
}

ComPtr<ID3D11Query> Gpu11::query_of(D3D11_QUERY kind) const {
  const D3D11_QUERY_DESC desc{.Query = kind};
  ComPtr<ID3D11Query> query;
  check(device_->CreateQuery(&desc, &query), "CreateQuery");
  return query;
}

Handle Gpu11::create_query() {
  return shared(query_of(D3D11_QUERY_OCCLUSION));
}

std::unique_ptr<Clock> Gpu11::create_clock() {
  return std::make_unique<Timestamps>(*this);
}

void Gpu11::clear_color(const Surface& view, const Float4& color, std::span<const Rect> rects) {
  auto* target = texture11(view).target_view(view.format, view.slice, view.slices);
  if (rects.empty()) return context_->ClearRenderTargetView(target, color.data());
  ComPtr<ID3D11DeviceContext1> context;
  check(context_.As(&context), "QueryInterface for ID3D11DeviceContext1");
  std::vector<D3D11_RECT> list;
  list.reserve(rects.size());
  for (const Rect& rect : rects) list.push_back({rect.left, rect.top, rect.right, rect.bottom});
  context->ClearView(target, color.data(), list.data(), list.size());
}

void Gpu11::clear_depth(const Surface& view, std::optional<float> depth,
                        std::optional<std::uint8_t> stencil) {
  context_->ClearDepthStencilView(
      texture11(view).depth_view(view.format, view.slice, view.slices),
      (depth ? D3D11_CLEAR_DEPTH : 0) | (stencil ? D3D11_CLEAR_STENCIL : 0), depth.value_or(0),
      stencil.value_or(0));
}

void Gpu11::copy(const Surface& to, const Surface& from) {
  context_->CopySubresourceRegion(texture11(to).get(), to.subresource(), 0, 0, 0,
                                  texture11(from).get(), from.subresource(), nullptr);
}

void Gpu11::copy_resource(const TextureRef& to, const TextureRef& from) {
  context_->CopyResource(texture11({to}).get(), texture11({from}).get());
}

void Gpu11::resolve(const Surface& to, const Surface& from, Format format) {
  context_->ResolveSubresource(texture11(to).get(), to.subresource(), texture11(from).get(),
                               from.subresource(), dxgi(format));
}

void Gpu11::generate_mips(const Surface& chain) {
  context_->GenerateMips(texture11(chain).shader_view(dxgi(chain.format)));
}

void Gpu11::write(const Surface& to, const void* texels, unsigned pitch) {
  context_->UpdateSubresource(texture11(to).get(), to.subresource(), nullptr, texels, pitch, 0);
}

Download Gpu11::download(const Surface& from, bool whole) {
  const Surface staging{acquire({from.width(), from.height(), from.texture->format()})};
  if (whole) {
    copy_resource(staging.texture, from.texture);
  } else {
    copy(staging, from);
  }
  const FormatInfo& stored = format_info(from.format);
  const int stride = stored.bytes;
  const int offset = from.aspect == Aspect::Stencil ? stored.channels[0].bits / 8 : 0;
  return [this, staging, stride, offset](const auto& show) {
    D3D11_MAPPED_SUBRESOURCE mapped{};
    check(context_->Map(texture11(staging).get(), 0, D3D11_MAP_READ, 0, &mapped), "Map");
    show({static_cast<const std::uint8_t*>(mapped.pData) + offset, mapped.RowPitch, stride});
    context_->Unmap(texture11(staging).get(), 0);
  };
}

void Gpu11::wait_for(ID3D11Query* query, void* result, UINT size) const {
  HRESULT status = S_FALSE;
  while ((status = context_->GetData(query, result, size, 0)) == S_FALSE) std::this_thread::yield();
  check(status, "GetData");
}

std::uint64_t Gpu11::samples_passed(const Handle& query) {
  UINT64 count = 0;
  wait_for(static_cast<ID3D11Query*>(query.get()), &count, sizeof count);
  return count;
}

void Gpu11::wait_until_idle() {
  const ComPtr<ID3D11Query> event = query_of(D3D11_QUERY_EVENT);
  context_->End(event.Get());
  BOOL done = FALSE;
  wait_for(event.Get(), &done, sizeof done);
}

void Gpu11::mark(Mark kind, const std::string& name) {
  ComPtr<ID3DUserDefinedAnnotation> annotation;
  if (FAILED(context_.As(&annotation))) return;
  if (kind == Mark::Begin) annotation->BeginEvent(std::wstring(name.begin(), name.end()).c_str());
  if (kind == Mark::End) annotation->EndEvent();
}

void Gpu11::require_alive() const {
  check(device_->GetDeviceRemovedReason(), "GetDeviceRemovedReason");
}

Fields Gpu11::call(const ApiCall& call) {
  if (!calls_) calls_.emplace(device_.Get());
  return calls_->make(call);
}

ComPtr<ID3D11InfoQueue> Gpu11::debug_layer() const {
  ComPtr<ID3D11InfoQueue> queue;
  if ((device_->GetCreationFlags() & D3D11_CREATE_DEVICE_DEBUG) != 0) device_.As(&queue);
  return queue;
}

std::vector<std::string> Gpu11::take_messages(const Scene* scene) {
  const ComPtr<ID3D11InfoQueue> queue = debug_layer();
  if (!queue) return {};
  return take_debug_messages<D3D11_MESSAGE>(
      *queue.Get(), scene != nullptr ? provoked_messages(*scene) : std::set<int>{});
}

}  // namespace msaaref::agent
