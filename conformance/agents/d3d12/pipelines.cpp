#include "conformance/agents/d3d12/pipelines.hpp"

#include <cstddef>
#include <cstring>
#include <vector>

#include "conformance/agents/d3d12/recorder/recorder.hpp"
#include "conformance/agents/replay/states.hpp"

namespace msaaref::agent {
namespace {

constexpr DXGI_FORMAT kFloat4 = DXGI_FORMAT_R32G32B32A32_FLOAT;
constexpr std::array<D3D12_INPUT_ELEMENT_DESC, 3> kElements{{
    {dxbc::kPositionSemantic.data(), 0, kFloat4, 0, offsetof(Vertex, clip)},
    {dxbc::kColorSemantic.data(), 0, kFloat4, 0, offsetof(Vertex, color)},
    {dxbc::kDistanceSemantic.data(), 0, kFloat4, 0, offsetof(Vertex, clip_distance)},
}};

D3D12_SHADER_BYTECODE code_of(const dxbc::Shader& shader) {
  if (shader.container.empty()) return {};
  announce(shader);
  return {shader.container.data(), std::span(shader.container).size_bytes()};
}

void describe_outputs(const Bindings& bindings, D3D12_GRAPHICS_PIPELINE_STATE_DESC& desc) {
  desc.SampleDesc = {1, 0};
  const auto format_of = [&](const Surface& view) {
    if (!view.texture) return DXGI_FORMAT_UNKNOWN;
    desc.SampleDesc = {static_cast<UINT>(view.texture->desc().samples),
                       view.texture->desc().quality};
    return dxgi(view.format);
  };
  for (const Surface& view : bindings.colors)
    desc.RTVFormats[desc.NumRenderTargets++] = format_of(view);
  // The runtime holds each slot's blending against its format, and an empty slot has none.
  for (UINT slot = 0; slot < desc.NumRenderTargets; ++slot) {
    BOOL& blends = desc.BlendState.RenderTarget[slot].BlendEnable;
    if (bindings.colors[slot].texture || blends == FALSE) continue;
    blends = FALSE;
    desc.BlendState.IndependentBlendEnable = TRUE;
  }
  desc.DSVFormat = format_of(bindings.depth);
  // 15.2: with no pixel shader either, turning them off would turn the rasterizer off.
  if (!bindings.depth.texture && desc.PS.BytecodeLength != 0)
    desc.DepthStencilState.DepthEnable = desc.DepthStencilState.StencilEnable = FALSE;
}

}  // namespace

ID3D12RootSignature* Pipelines::signature(const Roots& roots) {
  return signatures_.get(std::span(&roots, 1), "CreateRootSignature", [&](auto** created) {
    const D3D12_DESCRIPTOR_RANGE textures{D3D12_DESCRIPTOR_RANGE_TYPE_SRV, roots.textures};
    const D3D12_DESCRIPTOR_RANGE counters{D3D12_DESCRIPTOR_RANGE_TYPE_UAV, roots.counters,
                                          roots.counters_register};
    std::vector<D3D12_ROOT_PARAMETER> parameters;
    const auto add = [&](D3D12_ROOT_PARAMETER_TYPE type) -> D3D12_ROOT_PARAMETER& {
      return parameters.emplace_back(D3D12_ROOT_PARAMETER{
          .ParameterType = type, .ShaderVisibility = D3D12_SHADER_VISIBILITY_PIXEL});
    };
    if (roots.constants != 0)
      add(D3D12_ROOT_PARAMETER_TYPE_32BIT_CONSTANTS).Constants = {0, 0, roots.constants};
    for (const D3D12_DESCRIPTOR_RANGE* range : {&textures, &counters}) {
      if (range->NumDescriptors != 0)
        add(D3D12_ROOT_PARAMETER_TYPE_DESCRIPTOR_TABLE).DescriptorTable = {1, range};
    }
    const D3D12_ROOT_SIGNATURE_DESC desc{
        .NumParameters = static_cast<UINT>(parameters.size()),
        .pParameters = parameters.data(),
        .Flags = D3D12_ROOT_SIGNATURE_FLAG_ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT};
    if (Transcript::current() != nullptr) return record_root_signature(device_, desc, created);
    ComPtr<ID3DBlob> blob;
    check(D3D12SerializeRootSignature(&desc, D3D_ROOT_SIGNATURE_VERSION_1, &blob, nullptr),
          "D3D12SerializeRootSignature");
    return device_.CreateRootSignature(0, blob->GetBufferPointer(), blob->GetBufferSize(),
                                       IID_PPV_ARGS(created));
  });
}

void Pipelines::describe(const Draw& draw, const dxbc::Program& program, const Roots& roots,
                         D3D12_GRAPHICS_PIPELINE_STATE_DESC& desc) {
  dxbc::Shader& vertex_shader = vertex_shaders_.at(program.clip_distances);
  if (vertex_shader.container.empty()) vertex_shader = dxbc::vertex_shader(program.clip_distances);
  std::memset(&desc, 0, sizeof desc);
  desc.pRootSignature = signature(roots);
  desc.VS = code_of(vertex_shader);
  desc.PS = code_of(program.shader);
  describe_blend(draw.blend, desc.BlendState);
  desc.SampleMask = draw.sample_mask;
  describe_rasterizer(draw.rasterizer, desc.RasterizerState);
  describe_depth_stencil(draw, desc.DepthStencilState);
  desc.InputLayout.pInputElementDescs = kElements.data();
  desc.InputLayout.NumElements = program.clip_distances == 0 ? 2 : 3;
  assign(desc.PrimitiveTopologyType, vertices_per_primitive(draw.topology));  // POINT is 1.
}

ID3D12PipelineState* Pipelines::state(const Draw& draw, const dxbc::Program& program,
                                      const Roots& roots, const Bindings& bindings) {
  D3D12_GRAPHICS_PIPELINE_STATE_DESC desc;
  describe(draw, program, roots, desc);
  describe_outputs(bindings, desc);
  // The key has the pixel shader's words in place of their address.
  const D3D12_SHADER_BYTECODE pixel_shader = std::exchange(desc.PS, {});
  dxbc::Words key(sizeof desc / sizeof(std::uint32_t));
  std::memcpy(key.data(), &desc, sizeof desc);
  key.insert(key.end(), program.shader.container.begin(), program.shader.container.end());
  desc.PS = pixel_shader;
  return states_.get(std::span<const std::uint32_t>(key), "CreateGraphicsPipelineState",
                     [&](auto** created) {
                       return device_.CreateGraphicsPipelineState(&desc, IID_PPV_ARGS(created));
                     });
}

}  // namespace msaaref::agent
