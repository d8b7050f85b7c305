// The structures that have the same members in Direct3D 11 and 12.
#pragma once

#include "conformance/agents/recorder/dxgi.hpp"

namespace msaaref::agent {

Members rasterizer_members(const auto& value) {
  Members members{MEMBER(FillMode),
                  MEMBER(CullMode),
                  MEMBER_AS(FrontCounterClockwise, truth),
                  MEMBER(DepthBias),
                  MEMBER(DepthBiasClamp),
                  MEMBER(SlopeScaledDepthBias),
                  MEMBER_AS(DepthClipEnable, truth)};
  if constexpr (requires { value.ScissorEnable; })
    members.push_back(MEMBER_AS(ScissorEnable, truth));
  members.insert(members.end(),
                 {MEMBER_AS(MultisampleEnable, truth), MEMBER_AS(AntialiasedLineEnable, truth)});
  if constexpr (requires { value.ForcedSampleCount; }) members.push_back(MEMBER(ForcedSampleCount));
  return members;
}

Members test_members(const auto& value) {
  return {MEMBER_AS(DepthEnable, truth),
          MEMBER(DepthWriteMask),
          MEMBER(DepthFunc),
          MEMBER_AS(StencilEnable, truth),
          MEMBER(StencilReadMask),
          MEMBER(StencilWriteMask),
          MEMBER(FrontFace.StencilFailOp),
          MEMBER(FrontFace.StencilDepthFailOp),
          MEMBER(FrontFace.StencilPassOp),
          MEMBER(FrontFace.StencilFunc),
          MEMBER(BackFace.StencilFailOp),
          MEMBER(BackFace.StencilDepthFailOp),
          MEMBER(BackFace.StencilPassOp),
          MEMBER(BackFace.StencilFunc)};
}

/// Direct3D reads only the first target's, unless they are independent.
Members blend_members(const auto& desc, bool all_targets) {
  Members members{{"AlphaToCoverageEnable", truth(desc.AlphaToCoverageEnable)},
                  {"IndependentBlendEnable", truth(desc.IndependentBlendEnable)}};
  for (std::size_t i = 0; i < (all_targets ? std::size(desc.RenderTarget) : 1); ++i) {
    const auto& value = desc.RenderTarget[i];
    for (const auto& [name, text] :
         Members{MEMBER_AS(BlendEnable, truth), MEMBER(SrcBlend), MEMBER(DestBlend),
                 MEMBER(BlendOp), MEMBER(SrcBlendAlpha), MEMBER(DestBlendAlpha),
                 MEMBER(BlendOpAlpha), MEMBER(RenderTargetWriteMask)})
      members.emplace_back("RenderTarget[" + std::to_string(i) + "]." + name, text);
  }
  return members;
}

Members sampler_members(const auto& value) {
  return {MEMBER(Filter),        MEMBER(AddressU),       MEMBER(AddressV), MEMBER(AddressW),
          MEMBER(MaxAnisotropy), MEMBER(ComparisonFunc), MEMBER(MaxLOD)};
}

/// A line for Transcript::constant() for each member that is not as in `defaults`, which has at
/// least the same members, in the same order.
inline std::string differences(const Members& members, const Members& defaults,
                               const std::string& path = "") {
  std::string lines;
  for (std::size_t i = 0; i < members.size(); ++i) {
    const auto& [name, value] = members[i];
    if (value.code != defaults.at(i).second.code)
      lines.append("\nthis.").append(path).append(name).append(" = ").append(value.code) += ';';
  }
  return lines;
}

std::string input_element(const auto& value) {
  return "{\"" + std::string(value.SemanticName) + "\", " +
         joined({value.SemanticIndex, value.Format, value.InputSlot, value.AlignedByteOffset}) +
         "}";
}

std::string viewport(const auto& value) {
  return "{" +
         joined({value.TopLeftX, value.TopLeftY, value.Width, value.Height, value.MinDepth,
                 value.MaxDepth}) +
         "}";
}

/// In each enumeration of dimensions, TEXTURE2D is followed by its ARRAY, MS and MSARRAY forms.
std::string view_structure(const std::string& type, const std::string& prefix, int texture_2d,
                           const auto& value) {
  const int form = static_cast<int>(value.ViewDimension) - texture_2d;
  constexpr std::array kForms{"TEXTURE2D", "TEXTURE2DARRAY", "TEXTURE2DMS", "TEXTURE2DMSARRAY"};
  Members members{MEMBER(Format), {"ViewDimension", prefix + kForms.at(form)}};
  if constexpr (requires { value.Shader4ComponentMapping; })
    members.emplace_back("Shader4ComponentMapping", "D3D12_DEFAULT_SHADER_4_COMPONENT_MAPPING");
  const auto parts = [](const auto& view) {
    Members list;
    if constexpr (requires { view.MipLevels; }) list.emplace_back("MipLevels", view.MipLevels);
    if constexpr (requires { view.MipSlice; }) list.emplace_back("MipSlice", view.MipSlice);
    if constexpr (requires { view.ArraySize; })
      list.insert(list.end(),
                  {{"FirstArraySlice", view.FirstArraySlice}, {"ArraySize", view.ArraySize}});
    if constexpr (requires { view.PlaneSlice; }) list.emplace_back("PlaneSlice", view.PlaneSlice);
    return structure("", list);
  };
  if (form == 0) members.emplace_back("Texture2D", parts(value.Texture2D));
  if (form == 1) members.emplace_back("Texture2DArray", parts(value.Texture2DArray));
  if (form == 3) members.emplace_back("Texture2DMSArray", parts(value.Texture2DMSArray));
  return structure(type, members);
}

}  // namespace msaaref::agent
