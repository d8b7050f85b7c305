// Comparisons, stencil operations, blend factors and blend operations have Direct3D 11's values.
#include "conformance/agents/d3d9/steps.hpp"

#include <algorithm>
#include <cmath>

#include "conformance/agents/common/serve.hpp"

namespace msaaref::agent::d3d9 {
namespace {

template <typename Enum>
DWORD value(Enum enumerator) {
  return static_cast<DWORD>(enumerator);
}

void need(bool holds, const std::string& what) {
  if (!holds) throw Unsupported("the Direct3D 9 agent does not draw " + what);
}

void check_supported(const Draw& draw) {
  const Rasterizer& state = draw.rasterizer;
  const PixelProgram& shader = draw.shader;
  const TargetBlend blend = draw.blend.for_target(0);
  need(draw.topology >= Topology::TriangleList, "points or lines");
  need(state.depth_bias == 0 && state.slope_scaled_depth_bias == 0, "with a depth bias");
  need(state.depth_clip, "without depth clipping");
  need(state.forced_sample_count == 0, "with a forced sample count");
  need(!draw.blend.alpha_to_coverage, "with alpha-to-coverage");
  need(!draw.query, "with an occlusion query");
  need(shader.output(0) == PixelProgram{}.output(0) && !shader.depth && !shader.coverage &&
           !shader.discard && shader.interpolation == Interpolation::Linear,
       "with any pixel program but the vertex colour");
  need(!blend.enable || std::max({blend.src, blend.dest, blend.src_alpha, blend.dest_alpha}) <
                            BlendFactor::Constant,
       "with a constant blend factor");
}

void set_window(const Canvas& canvas, const Draw& draw, const Target& target) {
  const Viewport view = viewport_of(draw, target);
  const bool whole = std::ranges::all_of(Float4{view.x, view.y, view.width, view.height},
                                         [](float x) { return x >= 0 && x == std::floor(x); });
  need(whole && view.width > 0 && view.height > 0 && view.x + view.width <= target.width &&
           view.y + view.height <= target.height,
       "with a viewport that is fractional, empty or outside the target");
  const int margin = canvas.desc().margin;
  const D3DVIEWPORT9 viewport{value(view.x + margin), value(view.y + margin), value(view.width),
                              value(view.height),     view.min_depth,         view.max_depth};
  check(canvas.gpu()->SetViewport(&viewport), "SetViewport");
  if (!draw.scissor) return;
  const int left = std::clamp(draw.scissor->left, 0, target.width);
  const int top = std::clamp(draw.scissor->top, 0, target.height);
  const RECT rect{left + margin, top + margin,
                  std::clamp(draw.scissor->right, left, target.width) + margin,
                  std::clamp(draw.scissor->bottom, top, target.height) + margin};
  check(canvas.gpu()->SetScissorRect(&rect), "SetScissorRect");
  canvas.gpu().set({{D3DRS_SCISSORTESTENABLE, TRUE}});
}

DWORD cull_mode(const Rasterizer& state) {
  if (state.cull == Cull::None) return D3DCULL_NONE;
  return (state.cull == Cull::Back) == state.front_counter_clockwise ? D3DCULL_CW : D3DCULL_CCW;
}

void set_depth_stencil(const Canvas& canvas, const DepthStencil& state, bool front_is_ccw) {
  const D3DFORMAT format = canvas.desc().depth;
  const StencilFace& cw = front_is_ccw ? state.back : state.front;
  const StencilFace& ccw = front_is_ccw ? state.front : state.back;
  canvas.gpu().set({{D3DRS_ZENABLE, state.depth_enable && format != D3DFMT_UNKNOWN},
                    {D3DRS_ZWRITEENABLE, state.depth_write},
                    {D3DRS_ZFUNC, value(state.depth_func)},
                    {D3DRS_STENCILENABLE, state.stencil_enable && format == D3DFMT_D24S8},
                    {D3DRS_STENCILMASK, state.stencil_read_mask},
                    {D3DRS_STENCILWRITEMASK, state.stencil_write_mask},
                    {D3DRS_STENCILREF, state.stencil_ref},
                    {D3DRS_TWOSIDEDSTENCILMODE, cw != ccw},
                    {D3DRS_STENCILFUNC, value(cw.func)},
                    {D3DRS_STENCILFAIL, value(cw.fail)},
                    {D3DRS_STENCILZFAIL, value(cw.depth_fail)},
                    {D3DRS_STENCILPASS, value(cw.pass)},
                    {D3DRS_CCW_STENCILFUNC, value(ccw.func)},
                    {D3DRS_CCW_STENCILFAIL, value(ccw.fail)},
                    {D3DRS_CCW_STENCILZFAIL, value(ccw.depth_fail)},
                    {D3DRS_CCW_STENCILPASS, value(ccw.pass)}});
}

void set_blend(const Gpu& gpu, const TargetBlend& blend) {
  gpu.set({{D3DRS_ALPHABLENDENABLE, blend.enable},
           {D3DRS_SEPARATEALPHABLENDENABLE, blend.enable},
           {D3DRS_SRCBLEND, value(blend.src)},
           {D3DRS_DESTBLEND, value(blend.dest)},
           {D3DRS_BLENDOP, value(blend.op)},
           {D3DRS_SRCBLENDALPHA, value(blend.src_alpha)},
           {D3DRS_DESTBLENDALPHA, value(blend.dest_alpha)},
           {D3DRS_BLENDOPALPHA, value(blend.op_alpha)},
           {D3DRS_COLORWRITEENABLE, blend.write_mask}});
}

// A D3DCOLOR has 8 bits a channel, so the conversion is the caller's. NaN becomes 0.
DWORD to_byte(float channel) {
  return channel > 0 ? std::lround(std::min(double{channel}, 1.0) * 255) : 0;
}

}  // namespace

void run_step(const Canvas& canvas, const Clear& clear) {
  const Float4 color = clear.color.value_or(Float4{});
  canvas.reset_state();
  canvas.clear(
      (clear.color ? D3DCLEAR_TARGET : 0) | (clear.depth ? D3DCLEAR_ZBUFFER : 0) |
          (clear.stencil ? D3DCLEAR_STENCIL : 0),
      D3DCOLOR_ARGB(to_byte(color[3]), to_byte(color[0]), to_byte(color[1]), to_byte(color[2])),
      clear.depth.value_or(0), clear.stencil.value_or(0));
}

void run_step(const Canvas& canvas, const Draw& draw, const Target& target) {
  check_supported(draw);
  const Gpu& gpu = canvas.gpu();
  canvas.reset_state();
  set_window(canvas, draw, target);
  gpu.set({{D3DRS_CULLMODE, cull_mode(draw.rasterizer)},
           {D3DRS_MULTISAMPLEANTIALIAS, draw.rasterizer.multisample_antialias},
           {D3DRS_MULTISAMPLEMASK, draw.sample_mask}});
  set_depth_stencil(canvas, draw.depth_stencil, draw.rasterizer.front_counter_clockwise);
  set_blend(gpu, draw.blend.for_target(0));
  gpu.draw(static_cast<D3DPRIMITIVETYPE>(draw.topology), draw.vertices);
}

}  // namespace msaaref::agent::d3d9
