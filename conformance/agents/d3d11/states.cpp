#include "conformance/agents/d3d11/states.hpp"

#include <algorithm>
#include <cstring>
#include <functional>

#include "model/scene/queries.hpp"

namespace msaaref::agent {
namespace {

D3D11_DEPTH_STENCILOP_DESC face_desc(const StencilFace& face) {
  return {.StencilFailOp = static_cast<D3D11_STENCIL_OP>(face.fail),
          .StencilDepthFailOp = static_cast<D3D11_STENCIL_OP>(face.depth_fail),
          .StencilPassOp = static_cast<D3D11_STENCIL_OP>(face.pass),
          .StencilFunc = static_cast<D3D11_COMPARISON_FUNC>(face.func)};
}

}  // namespace

D3D11_RASTERIZER_DESC1 rasterizer_desc(const Draw& draw, D3D_FEATURE_LEVEL level) {
  const Rasterizer& state = draw.rasterizer;
  // Scenes mean what level 10_1 does, where this flag concerns only lines (3.5.6.3).
  const bool always_multisampled = level == D3D_FEATURE_LEVEL_10_0 &&
                                   state.forced_sample_count == 0 &&
                                   vertices_per_primitive(draw.topology) != 2;
  return {.FillMode = D3D11_FILL_SOLID,
          .CullMode = static_cast<D3D11_CULL_MODE>(state.cull),
          .FrontCounterClockwise = state.front_counter_clockwise,
          .DepthBias = state.depth_bias,
          .DepthBiasClamp = state.depth_bias_clamp,
          .SlopeScaledDepthBias = state.slope_scaled_depth_bias,
          .DepthClipEnable = state.depth_clip,
          .ScissorEnable = draw.scissor.has_value(),
          .MultisampleEnable = state.multisample_enable || always_multisampled,
          .AntialiasedLineEnable = state.antialiased_line_enable,
          .ForcedSampleCount = static_cast<UINT>(state.forced_sample_count)};
}

void describe_depth_stencil(const Draw& draw, D3D11_DEPTH_STENCIL_DESC& desc) {
  const DepthStencil& state = draw.depth_stencil;
  // 3.5.6.2: a forced count needs the tests off, even though there is no buffer to test against.
  const bool tests = draw.rasterizer.forced_sample_count == 0;
  std::memset(&desc, 0, sizeof desc);
  desc.DepthEnable = tests && state.depth_enable;
  desc.DepthWriteMask =
      state.depth_write ? D3D11_DEPTH_WRITE_MASK_ALL : D3D11_DEPTH_WRITE_MASK_ZERO;
  desc.DepthFunc = static_cast<D3D11_COMPARISON_FUNC>(state.depth_func);
  desc.StencilEnable = tests && state.stencil_enable;
  desc.StencilReadMask = state.stencil_read_mask;
  desc.StencilWriteMask = state.stencil_write_mask;
  desc.FrontFace = face_desc(state.front);
  desc.BackFace = face_desc(state.back);
}

void describe_blend(const Blend& blend, D3D11_BLEND_DESC& desc) {
  std::memset(&desc, 0, sizeof desc);
  desc.AlphaToCoverageEnable = blend.alpha_to_coverage;
  desc.IndependentBlendEnable =
      std::ranges::adjacent_find(blend.targets, std::not_equal_to()) != blend.targets.end();
  for (std::size_t i = 0; i < std::size(desc.RenderTarget); ++i) {
    const TargetBlend state = blend.for_target(i);
    D3D11_RENDER_TARGET_BLEND_DESC& target = desc.RenderTarget[i];
    target.BlendEnable = state.enable;
    target.SrcBlend = static_cast<D3D11_BLEND>(state.src);
    target.DestBlend = static_cast<D3D11_BLEND>(state.dest);
    target.BlendOp = static_cast<D3D11_BLEND_OP>(state.op);
    target.SrcBlendAlpha = static_cast<D3D11_BLEND>(state.src_alpha);
    target.DestBlendAlpha = static_cast<D3D11_BLEND>(state.dest_alpha);
    target.BlendOpAlpha = static_cast<D3D11_BLEND_OP>(state.op_alpha);
    target.RenderTargetWriteMask = state.write_mask;
  }
}

}  // namespace msaaref::agent
