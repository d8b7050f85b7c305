#include "conformance/agents/d3d11/recorder/descriptions.hpp"

#include "conformance/agents/recorder/states.hpp"

namespace msaaref::agent {
namespace {

std::string bind_flags(UINT flags) {
  return NAMES(D3D11_BIND_VERTEX_BUFFER, D3D11_BIND_CONSTANT_BUFFER, D3D11_BIND_SHADER_RESOURCE,
               D3D11_BIND_RENDER_TARGET, D3D11_BIND_DEPTH_STENCIL, D3D11_BIND_UNORDERED_ACCESS)
      .flags(flags);
}

Members texture_members(const auto& value) {
  return {
      MEMBER(Width),
      MEMBER(Height),
      MEMBER(MipLevels),
      MEMBER(ArraySize),
      MEMBER(Format),
      MEMBER(SampleDesc),
      {"Usage", value.Usage == 0 ? Text("0") : Text(value.Usage)},
      MEMBER_AS(BindFlags, bind_flags),
      MEMBER_AS(CPUAccessFlags, NAMES(D3D11_CPU_ACCESS_READ, D3D11_CPU_ACCESS_WRITE).flags),
      MEMBER_AS(MiscFlags,
                NAMES(D3D11_RESOURCE_MISC_GENERATE_MIPS, D3D11_RESOURCE_MISC_TEXTURECUBE).flags)};
}

std::string from_default(const std::string& type, const std::string& stem, const Members& members,
                         const Members& defaults) {
  const std::string changes = differences(members, defaults);
  if (changes.empty()) return "";
  return "&" + transcript().constant(type, stem, "{CD3D11_DEFAULT()};" + changes);
}

}  // namespace

std::string spell(Cpp /*tag*/, const D3D11_TEXTURE2D_DESC& value) {
  return structure("D3D11_TEXTURE2D_DESC", texture_members(value));
}

std::string spell(Cpp /*tag*/, const D3D10_TEXTURE2D_DESC& value) {
  return structure("D3D10_TEXTURE2D_DESC", texture_members(value));
}

std::string spell(Cpp /*tag*/, const D3D11_BUFFER_DESC& value) {
  return "D3D11_BUFFER_DESC{" +
         joined({value.ByteWidth, value.Usage, bind_flags(value.BindFlags)}) + "}";
}

std::string spell(Cpp /*tag*/, const D3D11_RENDER_TARGET_VIEW_DESC& value) {
  return view_structure("D3D11_RENDER_TARGET_VIEW_DESC", "D3D11_RTV_DIMENSION_",
                        D3D11_RTV_DIMENSION_TEXTURE2D, value);
}

std::string spell(Cpp /*tag*/, const D3D11_DEPTH_STENCIL_VIEW_DESC& value) {
  return view_structure("D3D11_DEPTH_STENCIL_VIEW_DESC", "D3D11_DSV_DIMENSION_",
                        D3D11_DSV_DIMENSION_TEXTURE2D, value);
}

std::string spell(Cpp /*tag*/, const D3D11_SHADER_RESOURCE_VIEW_DESC& value) {
  return view_structure("D3D11_SHADER_RESOURCE_VIEW_DESC", "D3D11_SRV_DIMENSION_",
                        D3D11_SRV_DIMENSION_TEXTURE2D, value);
}

std::string spell(Cpp /*tag*/, const D3D11_INPUT_ELEMENT_DESC& value) {
  return input_element(value);
}

std::string spell(Cpp /*tag*/, const D3D11_VIEWPORT& value) {
  return "D3D11_VIEWPORT" + viewport(value);
}

std::string spell(Cpp /*tag*/, const D3D11_BOX& value) {
  return "D3D11_BOX{" +
         joined({value.left, value.top, value.front, value.right, value.bottom, value.back}) + "}";
}

std::string spell(Cpp /*tag*/, const D3D11_QUERY_DESC& value) {
  return structure("D3D11_QUERY_DESC", {MEMBER(Query)});
}

std::string spell(Cpp /*tag*/, const D3D11_SAMPLER_DESC& value) {
  return structure("D3D11_SAMPLER_DESC", sampler_members(value));
}

std::string spell(Cpp /*tag*/, const D3D11_RASTERIZER_DESC1& value) {
  return structure("D3D11_RASTERIZER_DESC1", rasterizer_members(value), true);
}

std::string spell(Cpp /*tag*/, const D3D11_RASTERIZER_DESC* value) {
  return from_default("CD3D11_RASTERIZER_DESC", "rasterizer_desc", rasterizer_members(*value),
                      rasterizer_members(CD3D11_RASTERIZER_DESC(CD3D11_DEFAULT())));
}

std::string spell(Cpp /*tag*/, const D3D11_DEPTH_STENCIL_DESC* value) {
  return from_default("CD3D11_DEPTH_STENCIL_DESC", "tests_desc", test_members(*value),
                      test_members(CD3D11_DEPTH_STENCIL_DESC(CD3D11_DEFAULT())));
}

std::string spell(Cpp /*tag*/, const D3D11_BLEND_DESC* value) {
  return from_default("CD3D11_BLEND_DESC", "blend_desc",
                      blend_members(*value, value->IndependentBlendEnable),
                      blend_members(CD3D11_BLEND_DESC(CD3D11_DEFAULT()), true));
}

}  // namespace msaaref::agent
