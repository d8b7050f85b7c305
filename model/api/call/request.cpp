#include "model/api/call/request.hpp"

#include <algorithm>

#include "model/api/call/arguments.hpp"

namespace msaaref::api {
namespace {

using Function = decltype(Request::function);

constexpr std::array<Name, 5> kBinds{{{"none", 0},
                                      {"shader_resource", kBindShaderResource},
                                      {"render_target", kBindRenderTarget},
                                      {"depth_stencil", kBindDepthStencil},
                                      {"unordered_access", kBindUnorderedAccess}}};
constexpr std::array<Name, 4> kUsages{
    {{"default", kUsageDefault}, {"staging", kUsageStaging}, {"immutable", 1}, {"dynamic", 2}}};
constexpr std::array<Name, 3> kCpuAccess{{{"none", 0}, {"write", 0x10000}, {"read", 0x20000}}};
constexpr std::array<Name, 4> kSwapEffects{
    {{"discard", 0}, {"sequential", 1}, {"flip_sequential", 3}, {"flip_discard", 4}}};
constexpr std::array<Name, 3> kSwapEffects9{{{"discard", kSwapDiscard9}, {"flip", 2}, {"copy", 3}}};
constexpr std::array<Name, 2> kRenderStates{{{"MULTISAMPLEANTIALIAS", kStateMultisampleAntialias},
                                             {"MULTISAMPLEMASK", kStateMultisampleMask}}};
// One clear colour gives the same bytes in all of these, so that a transfer can be seen.
constexpr std::array<Name, 5> kTransferFormats{{{"R8G8B8A8_TYPELESS", 27},
                                                {"R8G8B8A8_UNORM", 28},
                                                {"R8G8B8A8_UNORM_SRGB", 29},
                                                {"R8G8B8A8_UINT", 30},
                                                {"B8G8R8A8_UNORM", 87}}};
constexpr const char* kRgba8 = "R8G8B8A8_UNORM";

std::uint32_t dxgi_format(Arguments& in) {
  return in.value("format", kRgba8, dxgi_formats());
}

SampleRequest type9(Arguments& in) {
  return in.samples("type", "quality", "NONE", kMultisampleTypes);
}

Function create_texture(Arguments& in) {
  const std::uint32_t format = dxgi_format(in);
  const FormatInfo* info = find_format(format);
  const bool depth = info != nullptr && binds_as_depth(*info);
  return CreateTexture{format,
                       in.samples("count", "quality", "1"),
                       in.flags("bind", depth ? "depth_stencil" : "render_target", kBinds),
                       in.choice("usage", "default", kUsages),
                       in.flags("cpu_access", "none", kCpuAccess),
                       in.value("mip_levels", "1"),
                       in.value("array_size", "1"),
                       in.boolean("initial_data")};
}

Function create_pipeline(Arguments& in) {
  const FormatInfo* format = find_format(dxgi_format(in));
  if (format == nullptr || format->role == FormatRole::Typeless) {
    throw std::invalid_argument("a pipeline's format is that of a render target or a depth buffer");
  }
  return CreatePipeline{format->format, in.samples("count", "quality", "1"),
                        in.value("forced_sample_count", "0"), in.boolean("sample_frequency"),
                        in.boolean("antialiased_lines")};
}

Function set_targets(Arguments& in) {
  constexpr std::array<Name, 2> kOthers{{{"depth", 1}, {"color", 0}}};
  return SetTargets{in.samples("count", "quality", "1"),
                    in.samples("other_count", "other_quality", "1"),
                    in.choice("other", "depth", kOthers) != 0};
}

template <Transfer::Kind kKind>
Function transfer(Arguments& in) {
  const auto format = [&](const std::string& key) {
    return Format{in.choice(key, kRgba8, kTransferFormats)};
  };
  Transfer call{.kind = kKind, .dest_format = format("dest_format")};
  call.dest_samples = in.samples("dest_count", "dest_quality", "1");
  call.dest_usage = in.choice("dest_usage", "default", Names(kUsages).first(2));
  call.source_format = call.dest_format;
  if (kKind == Transfer::Kind::Update) return call;
  call.source_format = format("source_format");
  call.source_samples = in.samples("count", "quality", "1");
  if (kKind == Transfer::Kind::CopyRegion) call.box = in.boolean("box");
  if (kKind == Transfer::Kind::Resolve) {
    call.format = format("format");
    if (in.boolean("dest_larger")) call.dest_extent *= 2;
  }
  return call;
}

template <Create9::Kind kKind>
Function create9(Arguments& in) {
  const bool depth = kKind == Create9::Kind::DepthStencil;
  Create9 call{kKind, in.value("format", depth ? "D24S8" : "X8R8G8B8", d3d9_formats()), type9(in)};
  if (depth) return call;
  call.lockable = in.boolean("lockable");
  if (kKind != Create9::Kind::RenderTarget) {
    call.swap_effect = in.choice("swap_effect", "discard", kSwapEffects9);
  }
  return call;
}

template <bool kDraw>
Function fill9(Arguments& in) {
  return Fill9{type9(in), in.value("mask", "0xffffffff"), kDraw};
}

Function stretch_rect(Arguments& in) {
  return StretchRect9{type9(in), in.rect("source", kCallExtent), in.rect("dest", kCallExtent)};
}

template <class Call>
std::string_view null_format(const Function& call) {
  return std::get<Call>(call).format == kNullFormat ? "null_target" : "";
}

std::string_view scaled_stretch(const Function& call) {
  const auto& stretch = std::get<StretchRect9>(call);
  return stretch.scales() || stretch.mirrors() ? kScaledStretch : "";
}

struct Reader {
  std::string_view name;
  Api api;
  Function (*read)(Arguments&);
  std::string_view (*extension)(const Function&) = nullptr;
};

constexpr std::array<Reader, 22> kReaders{{
    {"GetFeatureLevel", Api::D3D11, [](Arguments&) -> Function { return GetFeatureLevel{}; }},
    {"CheckMultisampleQualityLevels", Api::D3D11,
     [](Arguments& in) -> Function {
       return CheckLevels{dxgi_format(in), in.value("count", "1"), in.boolean("null_output")};
     }},
    {"CheckFormatSupport", Api::D3D11,
     [](Arguments& in) -> Function { return CheckFormat{dxgi_format(in)}; }},
    {"CreateTexture2D", Api::D3D11, create_texture},
    {"CreateGraphicsPipelineState", Api::D3D11, create_pipeline},
    {"CreateSwapChain", Api::D3D11,
     [](Arguments& in) -> Function {
       return CreateSwapChain{dxgi_format(in), in.samples("count", "quality", "1"),
                              in.choice("swap_effect", "discard", kSwapEffects)};
     }},
    {"OMSetRenderTargets", Api::D3D11, set_targets},
    {"ResolveSubresource", Api::D3D11, transfer<Transfer::Kind::Resolve>},
    {"CopyResource", Api::D3D11, transfer<Transfer::Kind::CopyResource>},
    {"CopySubresourceRegion", Api::D3D11, transfer<Transfer::Kind::CopyRegion>},
    {"UpdateSubresource", Api::D3D11, transfer<Transfer::Kind::Update>},
    {"CheckDeviceMultiSampleType", Api::D3D9,
     [](Arguments& in) -> Function {
       return CheckType9{in.value("format", "X8R8G8B8", d3d9_formats()),
                         in.value("type", "NONE", kMultisampleTypes), in.boolean("windowed", true)};
     },
     null_format<CheckType9>},
    {"CreateRenderTarget", Api::D3D9, create9<Create9::Kind::RenderTarget>, null_format<Create9>},
    {"CreateDepthStencilSurface", Api::D3D9, create9<Create9::Kind::DepthStencil>},
    {"CreateDevice", Api::D3D9, create9<Create9::Kind::Device>},
    {"Reset", Api::D3D9, create9<Create9::Kind::Reset>},
    {"CreateAdditionalSwapChain", Api::D3D9, create9<Create9::Kind::SwapChain>},
    {"GetRenderTargetData", Api::D3D9,
     [](Arguments& in) -> Function { return GetTargetData9{type9(in)}; }},
    {"Clear", Api::D3D9, fill9<false>},
    {"DrawPrimitive", Api::D3D9, fill9<true>},
    {"GetRenderState", Api::D3D9,
     [](Arguments& in) -> Function {
       return GetRenderState9{in.choice("state", "", kRenderStates)};
     }},
    {"StretchRect", Api::D3D9, stretch_rect, scaled_stretch},
}};

// Only Direct3D 12 has these.
constexpr std::array<std::pair<std::string_view, std::string_view>, 3> kUnmodelled{
    {{"SetSamplePositions", "programmable sample positions are"},
     {"ResolveSubresourceRegion", "resolving a region, or to the least or greatest sample, is"},
     {"RSSetShadingRate", "variable-rate shading is"}}};

void check_d3d12(const DeviceRequest& device, const Function& function) {
  const bool pipeline = std::holds_alternative<CreatePipeline>(function);
  if (pipeline && !device.d3d12) throw std::invalid_argument("only device d3d12 has pipelines");
  if (!device.d3d12) return;
  if (device.level.value_or(kLevel11_0) < kLevel11_0) {
    throw std::invalid_argument("a Direct3D 12 device has feature level 11_0 or 11_1");
  }
  const auto* levels = std::get_if<CheckLevels>(&function);
  const auto* texture = std::get_if<CreateTexture>(&function);
  if ((levels != nullptr && levels->null_output) ||
      (texture != nullptr &&
       (texture->usage != kUsageDefault || texture->cpu_access != 0 || texture->initial_data))) {
    throw std::invalid_argument(
        "device d3d12 has no null_output, usage, cpu_access or initial_data");
  }
  if (texture != nullptr && (texture->bind & kBindUnorderedAccess) != 0 &&
      !texture->samples.has_count(1)) {
    throw std::invalid_argument("Direct3D 12's writable multisampled textures are not modelled");
  }
  if (std::holds_alternative<CreateSwapChain>(function) ||
      std::holds_alternative<SetTargets>(function) || std::holds_alternative<Transfer>(function)) {
    throw std::invalid_argument("device d3d12 takes only queries, textures and pipelines");
  }
}

DeviceRequest read_device(Arguments& in, const Function& function) {
  constexpr std::array<Name, 3> kDevices{{{"d3d11", 11}, {"d3d10_1", 10}, {"d3d12", 12}}};
  const std::uint32_t version = in.choice("device", "d3d11", kDevices);
  DeviceRequest device{.d3d10_1 = version == 10, .d3d12 = version == 12};
  if (const std::string level = in.text("feature_level", ""); !level.empty()) {
    device.level = parse_feature_level(level);
  }
  if (device.d3d10_1 && device.level > kLevel10_1) {
    throw std::invalid_argument("a Direct3D 10.1 device has feature level 10_0 or 10_1");
  }
  if (device.d3d10_1 && (std::holds_alternative<SetTargets>(function) ||
                         std::holds_alternative<Transfer>(function))) {
    throw std::invalid_argument("device d3d10_1 takes only queries and creation calls");
  }
  check_d3d12(device, function);
  return device;
}

}  // namespace

Request parse_request(const ApiCall& call) {
  for (const auto& [function, what] : kUnmodelled) {
    if (call.function == function)
      throw std::invalid_argument(call.function + ": " + std::string(what) + " not modelled");
  }
  const auto* reader = std::ranges::find(kReaders, call.function, &Reader::name);
  if (reader == kReaders.end()) {
    std::string known;
    for (const Reader& each : kReaders) known.append(known.empty() ? "" : ", ").append(each.name);
    throw std::invalid_argument("unknown function '" + call.function + "'; there are " + known);
  }
  Arguments in(call);
  Request request{.api = reader->api, .function = reader->read(in)};
  if (request.api == Api::D3D11) request.device = read_device(in, request.function);
  in.refuse_unread();
  return request;
}

std::string_view extension_of(const ApiCall& call) {
  const auto* reader = std::ranges::find(kReaders, call.function, &Reader::name);
  if (reader == kReaders.end() || reader->extension == nullptr) return {};
  return reader->extension(parse_request(call).function);
}

}  // namespace msaaref::api
