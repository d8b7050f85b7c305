// A draw's state and views, in the descriptions of Direct3D 11 or 12, whose members and values are
// alike. Padding is zero, so that the bytes can be a key.
#pragma once

#include <algorithm>
#include <cstring>
#include <functional>

#include "conformance/agents/replay/texture.hpp"
#include "model/scene/queries.hpp"

namespace msaaref::agent {

template <typename Member, typename Value>
void assign(Member& member, Value value) {
  member = static_cast<Member>(value);
}

/// All but ScissorEnable, which Direct3D 12 lacks.
void describe_rasterizer(const Rasterizer& state, auto& desc) {
  constexpr int kFillSolid = 3;
  std::memset(&desc, 0, sizeof desc);
  assign(desc.FillMode, kFillSolid);
  assign(desc.CullMode, state.cull);
  desc.FrontCounterClockwise = state.front_counter_clockwise;
  desc.DepthBias = state.depth_bias;
  desc.DepthBiasClamp = state.depth_bias_clamp;
  desc.SlopeScaledDepthBias = state.slope_scaled_depth_bias;
  desc.DepthClipEnable = state.depth_clip;
  desc.MultisampleEnable = state.multisample_enable;
  desc.AntialiasedLineEnable = state.antialiased_line_enable;
  desc.ForcedSampleCount = state.forced_sample_count;
}

void describe_face(const StencilFace& face, auto& desc) {
  assign(desc.StencilFailOp, face.fail);
  assign(desc.StencilDepthFailOp, face.depth_fail);
  assign(desc.StencilPassOp, face.pass);
  assign(desc.StencilFunc, face.func);
}

void describe_depth_stencil(const Draw& draw, auto& desc) {
  const DepthStencil& state = draw.depth_stencil;
  // 3.5.6.2: a forced count needs the tests off, even though there is no buffer to test against.
  const bool tests = draw.rasterizer.forced_sample_count == 0;
  std::memset(&desc, 0, sizeof desc);
  desc.DepthEnable = tests && state.depth_enable;
  assign(desc.DepthWriteMask, state.depth_write);
  assign(desc.DepthFunc, state.depth_func);
  desc.StencilEnable = tests && state.stencil_enable;
  desc.StencilReadMask = state.stencil_read_mask;
  desc.StencilWriteMask = state.stencil_write_mask;
  describe_face(state.front, desc.FrontFace);
  describe_face(state.back, desc.BackFace);
}

void describe_blend(const Blend& blend, auto& desc) {
  std::memset(&desc, 0, sizeof desc);
  desc.AlphaToCoverageEnable = blend.alpha_to_coverage;
  desc.IndependentBlendEnable =
      std::ranges::adjacent_find(blend.targets, std::not_equal_to()) != blend.targets.end();
  for (std::size_t i = 0; i < std::size(desc.RenderTarget); ++i) {
    const TargetBlend state = blend.for_target(i);
    auto& target = desc.RenderTarget[i];
    target.BlendEnable = state.enable;
    assign(target.SrcBlend, state.src);
    assign(target.DestBlend, state.dest);
    assign(target.BlendOp, state.op);
    assign(target.SrcBlendAlpha, state.src_alpha);
    assign(target.DestBlendAlpha, state.dest_alpha);
    assign(target.BlendOpAlpha, state.op_alpha);
    target.RenderTargetWriteMask = state.write_mask;
  }
}

/// The descriptions of render-target and depth-stencil views have the same members.
template <typename ViewDesc, typename Dimension>
ViewDesc slice_view(const TextureDesc& texture, Format format, unsigned slice, unsigned slices,
                    Dimension texture_2d) {
  // In both enumerations TEXTURE2D is followed by its ARRAY, MS and MSARRAY forms.
  const bool multisampled = texture.samples > 1;
  const bool array = texture.slices > 1;
  ViewDesc view{};
  assign(view.Format, format);
  view.ViewDimension =
      static_cast<Dimension>(texture_2d + (multisampled ? 2 : 0) + (array ? 1 : 0));
  if (array && multisampled) view.Texture2DMSArray = {slice, slices};
  if (array && !multisampled) view.Texture2DArray = {0, slice, slices};
  return view;
}

/// 15.7 has no negative edge, and DXVK keeps the last rectangle in place of an inverted one.
inline Rect well_formed(const Rect& scissor) {
  const int left = std::max(scissor.left, 0);
  const int top = std::max(scissor.top, 0);
  return {left, top, std::max(scissor.right, left), std::max(scissor.bottom, top)};
}

}  // namespace msaaref::agent
