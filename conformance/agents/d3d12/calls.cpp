#include "conformance/agents/d3d12/calls.hpp"

#include "conformance/agents/common/serve.hpp"
#include "model/api/call/results.hpp"

namespace msaaref::agent {
namespace {

HRESULT check_levels(ID3D12Device& device, UINT format, UINT count, UINT& levels) {
  D3D12_FEATURE_DATA_MULTISAMPLE_QUALITY_LEVELS data{.Format = static_cast<DXGI_FORMAT>(format),
                                                     .SampleCount = count,
                                                     .NumQualityLevels = api::kUntouched};
  const HRESULT result =
      device.CheckFeatureSupport(D3D12_FEATURE_MULTISAMPLE_QUALITY_LEVELS, &data, sizeof data);
  levels = data.NumQualityLevels;
  return result;
}

struct Caller {
  ID3D12Device& device;
  Pipelines& pipelines;
  FeatureLevel level;

  Fields operator()(const api::GetFeatureLevel& /*call*/) const {
    return {{"feature_level", level_name(level)}};
  }

  Fields operator()(const api::CheckLevels& call) const {
    UINT levels = 0;
    const HRESULT result = check_levels(device, call.format, call.count, levels);
    return api::levels_outcome(result, levels);
  }

  Fields operator()(const api::CheckFormat& call) const {
    D3D12_FEATURE_DATA_FORMAT_SUPPORT data{static_cast<DXGI_FORMAT>(call.format)};
    const HRESULT result =
        device.CheckFeatureSupport(D3D12_FEATURE_FORMAT_SUPPORT, &data, sizeof data);
    return api::with(api::outcome(result),
                     api::format_support(SUCCEEDED(result) ? data.Support1 : 0));
  }

  Fields operator()(const api::CreateTexture& call) const {
    const api::SampleDesc samples = api::choose(call.samples, support_of(device, call.format));
    ComPtr<ID3D12Resource> texture;
    const HRESULT result =
        create_resource(device,
                        {api::kCallExtent, api::kCallExtent, static_cast<Format>(call.format),
                         call.bind, static_cast<int>(samples.count), samples.quality,
                         static_cast<int>(call.array_size), static_cast<int>(call.mip_levels)},
                        texture);
    const DXGI_SAMPLE_DESC got = texture ? texture->GetDesc().SampleDesc : DXGI_SAMPLE_DESC{};
    return api::creation_outcome(
        result, samples.reported,
        texture && got.Count == samples.count && got.Quality == samples.quality);
  }

  Fields operator()(const api::CreatePipeline& call) const {
    const api::SampleDesc samples =
        api::choose(call.samples, support_of(device, static_cast<UINT>(call.format)));
    const bool depth = format_info(call.format).role == FormatRole::Depth;
    Target target;
    if (!depth) target.colors = {{call.format}};
    Draw draw{.topology = call.antialiased_lines ? Topology::LineList : Topology::TriangleList,
              .rasterizer = {.forced_sample_count = static_cast<int>(call.forced_sample_count),
                             .antialiased_line_enable = call.antialiased_lines}};
    if (call.sample_frequency) draw.shader.interpolation = Interpolation::Sample;
    const dxbc::Program program = dxbc::pixel_program(draw, target);
    D3D12_GRAPHICS_PIPELINE_STATE_DESC desc;
    pipelines.describe(draw, program, {static_cast<UINT>(program.constants.size())}, desc);
    desc.DepthStencilState.DepthEnable = depth;
    desc.NumRenderTargets = target.colors.size();
    (depth ? desc.DSVFormat : desc.RTVFormats[0]) = dxgi(call.format);
    desc.SampleDesc = {samples.count, samples.quality};
    ComPtr<ID3D12PipelineState> state;
    return api::pipeline_outcome(device.CreateGraphicsPipelineState(&desc, IID_PPV_ARGS(&state)),
                                 samples.reported);
  }

  Fields operator()(const auto& /*call*/) const {
    throw std::logic_error("Direct3D 12 has no such call");
  }
};

}  // namespace

api::Support support_of(ID3D12Device& device, UINT format) {
  return {[&device, format](std::uint32_t count) -> std::uint32_t {
    UINT levels = 0;
    return SUCCEEDED(check_levels(device, format, count, levels)) ? levels : 0;
  }};
}

Fields make_call(ID3D12Device& device, Pipelines& pipelines, FeatureLevel level,
                 const ApiCall& call) {
  const api::Request request = api::parse_request(call);
  if (!request.device.d3d12) throw Unsupported("the call is not for Direct3D 12");
  if (request.device.level > level) {
    throw Unsupported("the device's feature level is below " + level_name(*request.device.level));
  }
  try {
    return std::visit(Caller{device, pipelines, request.device.level.value_or(level)},
                      request.function);
  } catch (const api::Unmet& unmet) {
    throw Unsupported(unmet.what());
  }
}

}  // namespace msaaref::agent
