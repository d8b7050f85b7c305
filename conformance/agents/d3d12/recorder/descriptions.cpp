#include "conformance/agents/d3d12/recorder/descriptions.hpp"

#include "conformance/agents/recorder/states.hpp"
#include "conformance/agents/replay/states.hpp"

namespace msaaref::agent {
namespace {

const std::string& name_at(UINT64 address) {
  return stand_in(std::bit_cast<const void*>(address)).name;
}

std::string handle_in_heap(const std::string& side, UINT64 handle) {
  const std::string start =
      name_at(handle >> kIndexBits) + "->Get" + side + "DescriptorHandleForHeapStart()";
  const UINT64 index = handle % (1 << kIndexBits);
  return index == 0 ? start : "after(device, " + start + ", " + std::to_string(index) + ")";
}

std::string code_of(const D3D12_SHADER_BYTECODE& shader) {
  return shader.BytecodeLength == 0 ? "{}" : "{" + bytecode(shader.pShaderBytecode).code + "}";
}

}  // namespace

std::string spell(Cpp /*tag*/, const D3D12_CPU_DESCRIPTOR_HANDLE& handle) {
  return handle_in_heap("CPU", handle.ptr);
}

std::string spell(Cpp /*tag*/, const D3D12_GPU_DESCRIPTOR_HANDLE& handle) {
  return handle_in_heap("GPU", handle.ptr);
}

std::string spell(Cpp /*tag*/, const D3D12_COMMAND_QUEUE_DESC& value) {
  return structure("D3D12_COMMAND_QUEUE_DESC", {MEMBER(Type)});
}

std::string spell(Cpp /*tag*/, const D3D12_DESCRIPTOR_HEAP_DESC& value) {
  Texts members{value.Type, value.NumDescriptors};
  if (value.Flags != 0)
    members.emplace_back(NAMES(D3D12_DESCRIPTOR_HEAP_FLAG_SHADER_VISIBLE).flags(value.Flags));
  return "D3D12_DESCRIPTOR_HEAP_DESC{" + joined(members) + "}";
}

std::string spell(Cpp /*tag*/, const D3D12_QUERY_HEAP_DESC& value) {
  return structure("D3D12_QUERY_HEAP_DESC", {MEMBER(Type), MEMBER(Count)});
}

std::string spell(Cpp /*tag*/, const D3D12_HEAP_PROPERTIES& value) {
  return "D3D12_HEAP_PROPERTIES{" + Text(value.Type).code + "}";
}

std::string spell(Cpp /*tag*/, const D3D12_RESOURCE_DESC& value) {
  if (value.Dimension == D3D12_RESOURCE_DIMENSION_BUFFER)
    return "buffer_of(" + Text(value.Width).code + ")";
  return structure("D3D12_RESOURCE_DESC",
                   {MEMBER_AS(Dimension, NAMES(D3D12_RESOURCE_DIMENSION_TEXTURE2D).of),
                    MEMBER(Width), MEMBER(Height), MEMBER(DepthOrArraySize), MEMBER(MipLevels),
                    MEMBER(Format), MEMBER(SampleDesc),
                    MEMBER_AS(Flags, NAMES(D3D12_RESOURCE_FLAG_ALLOW_RENDER_TARGET,
                                           D3D12_RESOURCE_FLAG_ALLOW_DEPTH_STENCIL,
                                           D3D12_RESOURCE_FLAG_ALLOW_UNORDERED_ACCESS,
                                           D3D12_RESOURCE_FLAG_DENY_SHADER_RESOURCE)
                                         .flags)});
}

std::string spell(Cpp /*tag*/, const D3D12_RENDER_TARGET_VIEW_DESC& value) {
  return view_structure("D3D12_RENDER_TARGET_VIEW_DESC", "D3D12_RTV_DIMENSION_",
                        D3D12_RTV_DIMENSION_TEXTURE2D, value);
}

std::string spell(Cpp /*tag*/, const D3D12_DEPTH_STENCIL_VIEW_DESC& value) {
  return view_structure("D3D12_DEPTH_STENCIL_VIEW_DESC", "D3D12_DSV_DIMENSION_",
                        D3D12_DSV_DIMENSION_TEXTURE2D, value);
}

std::string spell(Cpp /*tag*/, const D3D12_SHADER_RESOURCE_VIEW_DESC& value) {
  return view_structure("D3D12_SHADER_RESOURCE_VIEW_DESC", "D3D12_SRV_DIMENSION_",
                        D3D12_SRV_DIMENSION_TEXTURE2D, value);
}

std::string spell(Cpp /*tag*/, const D3D12_INPUT_ELEMENT_DESC& value) {
  return input_element(value);
}

std::string spell(Cpp /*tag*/, const D3D12_ROOT_PARAMETER& value) {
  Members members{MEMBER(ParameterType)};
  if (value.ParameterType == D3D12_ROOT_PARAMETER_TYPE_32BIT_CONSTANTS) {
    members.emplace_back("Constants",
                         structure("", {{"Num32BitValues", value.Constants.Num32BitValues}}));
  } else {
    const D3D12_DESCRIPTOR_RANGE& range = *value.DescriptorTable.pDescriptorRanges;
    members.emplace_back(
        "DescriptorTable",
        "{1, ptr(D3D12_DESCRIPTOR_RANGE{" +
            joined({range.RangeType, range.NumDescriptors, range.BaseShaderRegister}) + "})}");
  }
  members.push_back(MEMBER(ShaderVisibility));
  return structure("", members);
}

std::string spell(Cpp /*tag*/, const D3D12_TEXTURE_COPY_LOCATION& value) {
  if (value.Type == D3D12_TEXTURE_COPY_TYPE_SUBRESOURCE_INDEX)
    return "subresource(" + joined({value.pResource, value.SubresourceIndex}) + ")";
  const D3D12_SUBRESOURCE_FOOTPRINT& rows = value.PlacedFootprint.Footprint;
  return "footprint(" +
         joined({value.pResource, rows.Format, rows.Width, rows.Height, rows.RowPitch}) + ")";
}

std::string spell(Cpp /*tag*/, const D3D12_VERTEX_BUFFER_VIEW& value) {
  return "D3D12_VERTEX_BUFFER_VIEW{" +
         joined({name_at(value.BufferLocation) + "->GetGPUVirtualAddress()", value.SizeInBytes,
                 value.StrideInBytes}) +
         "}";
}

std::string spell(Cpp /*tag*/, const D3D12_VIEWPORT& value) {
  return "D3D12_VIEWPORT" + viewport(value);
}

std::string spell(Cpp /*tag*/, const D3D12_GRAPHICS_PIPELINE_STATE_DESC* desc) {
  const auto& value = *desc;
  D3D12_GRAPHICS_PIPELINE_STATE_DESC usual{};
  describe_blend({}, usual.BlendState);
  describe_rasterizer({}, usual.RasterizerState);
  describe_depth_stencil({}, usual.DepthStencilState);
  const D3D12_INPUT_LAYOUT_DESC& inputs = value.InputLayout;
  const std::string elements = transcript().constant(
      "const D3D12_INPUT_ELEMENT_DESC", "elements",
      "[] = {" +
          joined(Texts(inputs.pInputElementDescs, inputs.pInputElementDescs + inputs.NumElements)) +
          "};");
  Members members{MEMBER(pRootSignature),
                  MEMBER_AS(VS, code_of),
                  MEMBER_AS(PS, code_of),
                  MEMBER(SampleMask),
                  {"InputLayout", "{" + joined({elements, inputs.NumElements}) + "}"},
                  MEMBER(PrimitiveTopologyType),
                  MEMBER(NumRenderTargets)};
  for (UINT i = 0; i < value.NumRenderTargets; ++i)
    members.emplace_back("RTVFormats[" + std::to_string(i) + "]", value.RTVFormats[i]);
  members.insert(members.end(), {MEMBER(DSVFormat), MEMBER(SampleDesc)});
  std::string lines = " = default_pipeline();";
  for (const auto& [name, text] : members) {
    if (text.code != "0xffffffff" && text.code != "DXGI_FORMAT_UNKNOWN")
      lines.append("\nthis.").append(name).append(" = ").append(text.code) += ';';
  }
  lines += differences(rasterizer_members(value.RasterizerState),
                       rasterizer_members(usual.RasterizerState), "RasterizerState.") +
           differences(test_members(value.DepthStencilState), test_members(usual.DepthStencilState),
                       "DepthStencilState.") +
           differences(blend_members(value.BlendState, value.BlendState.IndependentBlendEnable),
                       blend_members(usual.BlendState, true), "BlendState.");
  return "&" + transcript().constant("auto", "pipeline_desc", lines);
}

}  // namespace msaaref::agent
