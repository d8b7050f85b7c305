#include "conformance/agents/d3d12/gpu.hpp"

#include <algorithm>
#include <cstring>

#include "conformance/agents/common/serve.hpp"
#include "conformance/agents/d3d12/calls.hpp"
#include "conformance/agents/platform/debug_messages.hpp"
#include "model/api/d3d12.hpp"

namespace msaaref::agent {
namespace {

struct Footprint {
  D3D12_TEXTURE_COPY_LOCATION location{.Type = D3D12_TEXTURE_COPY_TYPE_PLACED_FOOTPRINT};
  int stride = 0;
  std::size_t pitch = 0;
  std::size_t size = 0;
};

// The surface's first plane in a buffer. Planar depth has 32 bits there, whatever its format.
Footprint footprint_of(const Surface& surface) {
  const Format format =
      texture12(surface).planes() == 2 ? Format::R32_TYPELESS : surface.texture->format();
  constexpr UINT kAlignment = D3D12_TEXTURE_DATA_PITCH_ALIGNMENT;
  const UINT width = surface.width();
  const UINT height = surface.height();
  const int stride = format_info(format).bytes;
  const UINT pitch = (width * stride + kAlignment - 1) / kAlignment * kAlignment;
  Footprint footprint{.stride = stride, .pitch = pitch, .size = std::size_t{pitch} * height};
  footprint.location.PlacedFootprint = {0, {dxgi(format), width, height, 1, pitch}};
  return footprint;
}

}  // namespace

class Gpu12::Timestamps final : public Clock {
 public:
  explicit Timestamps(Gpu12& gpu)
      : gpu_(gpu), heap_(gpu.create_query_heap(D3D12_QUERY_HEAP_TYPE_TIMESTAMP, 2)) {}

  void measure(const std::function<void()>& work) override {
    gpu_.commands_->EndQuery(gpu_.commands_.keep(heap_.Get()), D3D12_QUERY_TYPE_TIMESTAMP, 0);
    work();
    gpu_.commands_->EndQuery(gpu_.commands_.keep(heap_.Get()), D3D12_QUERY_TYPE_TIMESTAMP, 1);
  }

  std::optional<double> seconds() override {
    const std::vector<std::uint64_t> ticks =
        gpu_.read_queries(heap_.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 2);
    UINT64 frequency = 0;
    gpu_.commands_.queue().GetTimestampFrequency(&frequency);
    if (frequency == 0 || ticks[1] <= ticks[0]) return std::nullopt;
    return static_cast<double>(ticks[1] - ticks[0]) / static_cast<double>(frequency);
  }

 private:
  Gpu12& gpu_;
  ComPtr<ID3D12QueryHeap> heap_;
};

Gpu12::Gpu12(const ComPtr<ID3D12Device>& device, FeatureLevel device_level) : device_(device) {
  level = device_level;
  info.d3d12 = true;
}

bool Gpu12::supports(Format format, std::uint32_t flags) const {
  D3D12_FEATURE_DATA_FORMAT_SUPPORT support{dxgi(format)};
  return SUCCEEDED(device_->CheckFeatureSupport(D3D12_FEATURE_FORMAT_SUPPORT, &support,
                                                sizeof support)) &&
         (static_cast<std::uint32_t>(support.Support1) & flags) == flags;
}

std::uint32_t Gpu12::quality_levels(Format format, int samples) const {
  return support_of(*device_.Get(), dxgi(format)).levels(samples);
}

TextureRef Gpu12::create_texture(const TextureDesc& desc) {
  return std::make_shared<Texture12>(*device_.Get(), desc);
}

ComPtr<ID3D12QueryHeap> Gpu12::create_query_heap(D3D12_QUERY_HEAP_TYPE type, UINT count) const {
  const D3D12_QUERY_HEAP_DESC desc{type, count};
  ComPtr<ID3D12QueryHeap> heap;
  check(device_->CreateQueryHeap(&desc, IID_PPV_ARGS(&heap)), "CreateQueryHeap");
  return heap;
}

Handle Gpu12::create_query() {
  return shared(create_query_heap(D3D12_QUERY_HEAP_TYPE_OCCLUSION, 1));
}

std::unique_ptr<Clock> Gpu12::create_clock() {
  return std::make_unique<Timestamps>(*this);
}

void Gpu12::clear_color(const Surface& view, const Float4& color, std::span<const Rect> rects) {
  // ClearView cuts its rectangles to the view. Nothing says that this call does.
  std::vector<D3D12_RECT> inside;
  for (const Rect& rect : rects) {
    const D3D12_RECT cut{std::max(rect.left, 0), std::max(rect.top, 0),
                         std::min(rect.right, view.width()), std::min(rect.bottom, view.height())};
    if (cut.left < cut.right && cut.top < cut.bottom) inside.push_back(cut);
  }
  if (inside.empty() && !rects.empty()) return;
  const D3D12_CPU_DESCRIPTOR_HANDLE target = texture12(view).output_view(commands_, view);
  commands_->ClearRenderTargetView(target, color.data(), inside.size(),
                                   inside.empty() ? nullptr : inside.data());
}

void Gpu12::clear_depth(const Surface& view, std::optional<float> depth,
                        std::optional<std::uint8_t> stencil) {
  const auto flags = static_cast<D3D12_CLEAR_FLAGS>((depth ? D3D12_CLEAR_FLAG_DEPTH : 0) |
                                                    (stencil ? D3D12_CLEAR_FLAG_STENCIL : 0));
  const D3D12_CPU_DESCRIPTOR_HANDLE target = texture12(view).output_view(commands_, view);
  commands_->ClearDepthStencilView(target, flags, depth.value_or(0), stencil.value_or(0), 0,
                                   nullptr);
}

void Gpu12::copy(const Surface& to, const Surface& from) {
  copy_planes(to, from, texture12(to).planes());
}

void Gpu12::copy_planes(const Surface& to, const Surface& from, int planes) {
  constexpr D3D12_RESOURCE_STATES kRead = D3D12_RESOURCE_STATE_COPY_SOURCE;
  constexpr D3D12_RESOURCE_STATES kWritten = D3D12_RESOURCE_STATE_COPY_DEST;
  const bool within = to.texture == from.texture;
  texture12(from).in_state(commands_, kRead);
  if (!within) texture12(to).in_state(commands_, kWritten);
  for (int plane = 0; plane < planes; ++plane) {
    const D3D12_TEXTURE_COPY_LOCATION dest = texture12(to).location(to, plane);
    const D3D12_TEXTURE_COPY_LOCATION source = texture12(from).location(from, plane);
    if (within) transition(commands_, dest.pResource, dest.SubresourceIndex, kRead, kWritten);
    commands_->CopyTextureRegion(&dest, 0, 0, 0, &source, nullptr);
    if (within) transition(commands_, dest.pResource, dest.SubresourceIndex, kWritten, kRead);
  }
}

void Gpu12::copy_resource(const TextureRef& to, const TextureRef& from) {
  ID3D12Resource* source = texture12({from}).in_state(commands_, D3D12_RESOURCE_STATE_COPY_SOURCE);
  ID3D12Resource* dest = texture12({to}).in_state(commands_, D3D12_RESOURCE_STATE_COPY_DEST);
  commands_->CopyResource(dest, source);
}

void Gpu12::resolve(const Surface& to, const Surface& from, Format format) {
  ID3D12Resource* source = texture12(from).in_state(commands_, D3D12_RESOURCE_STATE_RESOLVE_SOURCE);
  ID3D12Resource* dest = texture12(to).in_state(commands_, D3D12_RESOURCE_STATE_RESOLVE_DEST);
  commands_->ResolveSubresource(dest, to.subresource(), source, from.subresource(), dxgi(format));
}

void Gpu12::generate_mips(const Surface& /*chain*/) {
  throw Unsupported(std::string(api::kNoGenerateMips));
}

void Gpu12::write(const Surface& to, const void* texels, unsigned pitch) {
  Footprint source = footprint_of(to);
  std::vector<std::byte> rows(source.size);
  for (std::size_t y = 0; y * source.pitch < source.size; ++y) {
    std::memcpy(&rows[y * source.pitch], static_cast<const std::byte*>(texels) + y * pitch,
                static_cast<std::size_t>(to.width()) * source.stride);
  }
  source.location.pResource = commands_.keep(filled_buffer(*device_.Get(), rows).Get());
  texture12(to).in_state(commands_, D3D12_RESOURCE_STATE_COPY_DEST);
  const D3D12_TEXTURE_COPY_LOCATION dest = texture12(to).location(to, 0);
  commands_->CopyTextureRegion(&dest, 0, 0, 0, &source.location, nullptr);
}

Download Gpu12::download(const Surface& from, bool /*whole*/) {
  Footprint dest = footprint_of(from);
  const ComPtr<ID3D12Resource> buffer =
      create_buffer(*device_.Get(), D3D12_HEAP_TYPE_READBACK, dest.size);
  dest.location.pResource = commands_.keep(buffer.Get());
  texture12(from).in_state(commands_, D3D12_RESOURCE_STATE_COPY_SOURCE);
  const D3D12_TEXTURE_COPY_LOCATION source = texture12(from).location(from, 0);
  commands_->CopyTextureRegion(&dest.location, 0, 0, 0, &source, nullptr);
  return [this, buffer, dest](const auto& show) {
    read(*buffer.Get(), dest.size, [&](const std::uint8_t* first) {
      show({first, dest.pitch, dest.stride});
    });
  };
}

void Gpu12::read(ID3D12Resource& buffer, std::size_t size,
                 const std::function<void(const std::uint8_t*)>& show) {
  commands_.finish();
  const D3D12_RANGE all{0, size};
  const D3D12_RANGE nothing{};
  void* mapped = nullptr;
  check(buffer.Map(0, &all, &mapped), "Map");
  show(static_cast<const std::uint8_t*>(mapped));
  buffer.Unmap(0, &nothing);
}

std::vector<std::uint64_t> Gpu12::read_queries(ID3D12QueryHeap* heap, D3D12_QUERY_TYPE type,
                                               UINT count) {
  std::vector<std::uint64_t> results(count);
  const std::size_t size = std::span(results).size_bytes();
  const ComPtr<ID3D12Resource> buffer =
      create_buffer(*device_.Get(), D3D12_HEAP_TYPE_READBACK, size);
  commands_->ResolveQueryData(commands_.keep(heap), type, 0, count, commands_.keep(buffer.Get()),
                              0);
  read(*buffer.Get(), size,
       [&](const std::uint8_t* bytes) { std::memcpy(results.data(), bytes, size); });
  return results;
}

std::uint64_t Gpu12::samples_passed(const Handle& query) {
  return read_queries(static_cast<ID3D12QueryHeap*>(query.get()), D3D12_QUERY_TYPE_OCCLUSION, 1)[0];
}

void Gpu12::wait_until_idle() {
  commands_.finish();
}

// A part may span several command lists, so only its start is marked.
void Gpu12::mark(Mark kind, const std::string& name) {
  constexpr UINT kAnsi = 1;
  if (kind == Mark::Begin) commands_->SetMarker(kAnsi, name.c_str(), name.size() + 1);
}

void Gpu12::require_alive() const {
  check(device_->GetDeviceRemovedReason(), "GetDeviceRemovedReason");
  commands_.require_intact();
}

// An adapter has only one device in a process, so calls go to this one. The layer's complaints
// about those that are invalid on purpose are dropped.
Fields Gpu12::call(const ApiCall& call) {
  Fields results = make_call(*device_.Get(), pipelines_, level, call);
  take_messages(nullptr);
  return results;
}

// Any scene may leave an output unbound or its scissor empty, and no texture is told in advance how
// it will be cleared.
std::vector<std::string> Gpu12::take_messages(const Scene* /*scene*/) {
  ComPtr<ID3D12InfoQueue> queue;
  if (FAILED(device_.As(&queue))) return {};
  return take_debug_messages<D3D12_MESSAGE>(
      *queue.Get(), {D3D12_MESSAGE_ID_CREATEGRAPHICSPIPELINESTATE_RENDERTARGETVIEW_NOT_SET,
                     D3D12_MESSAGE_ID_CREATEGRAPHICSPIPELINESTATE_DEPTHSTENCILVIEW_NOT_SET,
                     D3D12_MESSAGE_ID_DRAW_EMPTY_SCISSOR_RECTANGLE,
                     D3D12_MESSAGE_ID_CLEARRENDERTARGETVIEW_MISMATCHINGCLEARVALUE,
                     D3D12_MESSAGE_ID_CLEARDEPTHSTENCILVIEW_MISMATCHINGCLEARVALUE});
}

}  // namespace msaaref::agent
