// Comparisons, stencil operations, blend factors and blend operations have Direct3D 11's values.
#include "conformance/agents/d3d9/steps.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "conformance/agents/common/serve.hpp"
#include "model/scene/source.hpp"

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
  const bool biased = state.float_depth_bias != 0 || state.slope_scaled_depth_bias != 0;
  need(state.depth_bias == 0 && (!biased || state.depth_bias_clamp == 0),
       "with a depth bias that is in steps or clamped; Direct3D 9's is float_depth_bias");
  need(state.depth_clip, "without depth clipping");
  need(state.forced_sample_count == 0, "with a forced sample count");
  need(!draw.query, "with an occlusion query");
  need(shader.output(0) == PixelProgram{}.output(0) && !shader.depth && !shader.coverage &&
           !shader.discard,
       "with any pixel program but the vertex colour");
  const auto unclamped = [](const Vertex& vertex) {
    return std::ranges::all_of(vertex.color, [](float x) { return x >= 0 && x <= 1; });
  };
  need(shader.interpolation == Interpolation::Linear ||
           (shader.interpolation == Interpolation::Centroid &&
            std::ranges::all_of(draw.vertices, unclamped)),
       "with any interpolation but linear, and centroid for colours from 0 to 1");
  need(!blend.enable || std::max({blend.src, blend.dest, blend.src_alpha, blend.dest_alpha}) <
                            BlendFactor::Constant,
       "with a constant blend factor");
}

// The part of the rectangle that is on the canvas.
RECT on_canvas(const Canvas& canvas, const Rect& rect) {
  const CanvasDesc& desc = canvas.desc();
  const int left = std::clamp(rect.left, 0, desc.width);
  const int top = std::clamp(rect.top, 0, desc.height);
  return {left + desc.margin, top + desc.margin,
          std::clamp(rect.right, left, desc.width) + desc.margin,
          std::clamp(rect.bottom, top, desc.height) + desc.margin};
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
  const RECT rect = on_canvas(canvas, *draw.scissor);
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
                    {D3DRS_STENCILENABLE, state.stencil_enable && canvas.has_stencil()},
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

void set_bias(const Gpu& gpu, const Rasterizer& state) {
  const auto set = [&](D3DRENDERSTATETYPE name, float bias, DWORD cap) {
    need(bias == 0 || (gpu.caps().RasterCaps & cap) != 0, "with a bias that the caps leave out");
    gpu.set({{name, std::bit_cast<DWORD>(bias)}});
  };
  set(D3DRS_DEPTHBIAS, state.float_depth_bias, D3DPRASTERCAPS_DEPTHBIAS);
  set(D3DRS_SLOPESCALEDEPTHBIAS, state.slope_scaled_depth_bias, D3DPRASTERCAPS_SLOPESCALEDEPTHBIAS);
}

// NVIDIA's ATOC is advertised as a format, and needs the alpha test. AMD's A2M1 is not advertised:
// games go by the vendor.
void switch_alpha_to_coverage(const Gpu& gpu, AlphaSwitch wanted, bool on) {
  constexpr DWORD kAtoc = MAKEFOURCC('A', 'T', 'O', 'C');
  if (wanted != AlphaSwitch::Atoc && gpu.is_amd()) {
    gpu.set({{D3DRS_POINTSIZE, MAKEFOURCC('A', '2', 'M', on ? '1' : '0')}});
  } else if (wanted != AlphaSwitch::A2m1 && gpu.has_format(kAtoc, 0, D3DRTYPE_SURFACE)) {
    gpu.set({{D3DRS_ADAPTIVETESS_Y, on ? kAtoc : 0}, {D3DRS_ALPHATESTENABLE, on}});
  } else {
    throw Unsupported(wanted == AlphaSwitch::A2m1 ? "A2M1 is AMD's, and the device is not"
                                                  : "the device does not advertise ATOC");
  }
}

// AMD's recipe: bind the texture, draw nothing so that the binding takes effect, and set the code.
void resolve_depth(const Canvas& from, const Canvas& to) {
  const Gpu& gpu = from.gpu();
  from.bind();
  gpu.set({{D3DRS_COLORWRITEENABLE, 0}});
  from.fill(to.depth_texture(), 1, 1);
  gpu.set({{D3DRS_ZENABLE, D3DZB_TRUE},
           {D3DRS_ZWRITEENABLE, TRUE},
           {D3DRS_COLORWRITEENABLE, 0xf},
           {D3DRS_POINTSIZE, 0x7fa05000},
           {D3DRS_POINTSIZE, std::bit_cast<DWORD>(1.0F)}});
  check(gpu->SetTexture(0, nullptr), "SetTexture");
  to.bind();
}

// A D3DCOLOR has 8 bits a channel, so the conversion is the caller's. NaN becomes 0.
DWORD to_byte(float channel) {
  return channel > 0 ? std::lround(std::min(double{channel}, 1.0) * 255) : 0;
}

}  // namespace

void run_step(const Canvas& canvas, const Clear& clear) {
  const Float4 color = clear.color.value_or(Float4{});
  std::vector<D3DRECT> rects;
  for (const Rect& given : clear.rects) {
    const auto [left, top, right, bottom] = on_canvas(canvas, given);
    if (left < right && top < bottom) rects.push_back({left, top, right, bottom});
  }
  if (rects.empty() && !clear.rects.empty()) return;
  canvas.reset_state();
  canvas.clear(
      (clear.color ? D3DCLEAR_TARGET : 0) | (clear.depth ? D3DCLEAR_ZBUFFER : 0) |
          (clear.stencil ? D3DCLEAR_STENCIL : 0),
      D3DCOLOR_ARGB(to_byte(color[3]), to_byte(color[0]), to_byte(color[1]), to_byte(color[2])),
      clear.depth.value_or(0), clear.stencil.value_or(0), rects);
}

void run_step(const Canvas& from, const Canvas& to, const Copy& copy, const Scene& scene) {
  if (copy.method == CopyMethod::Resz) return resolve_depth(from, to);
  const Gpu& gpu = to.gpu();
  const Target& origin = origin_of(copy, scene);
  to.reset_state();
  if (copies_depth(copy, origin, scene.target)) {
    need(to.depth_texture() == nullptr, "with both a stretch of depth and RESZ");
    check(gpu->StretchRect(from.depth(), nullptr, to.depth(), nullptr, D3DTEXF_POINT),
          "StretchRect of depth");
  }
  if (!copies_color(copy, origin, scene.target)) return;
  constexpr DWORD kLinear = D3DPTFILTERCAPS_MINFLINEAR | D3DPTFILTERCAPS_MAGFLINEAR;
  need(!copy.linear || (gpu.caps().StretchRectFilterCaps & kLinear) == kLinear,
       "with a filter that the caps leave out");
  const D3DFORMAT format = from.desc().format;
  need(format == to.desc().format || gpu.converts(format, to.desc().format),
       "with a conversion that CheckDeviceFormatConversion refuses");
  const RECT read = on_canvas(from, copy.from_rect.value_or(whole_of(origin)));
  const RECT written = on_canvas(to, copy.rect.value_or(whole_of(scene.target)));
  check(gpu->StretchRect(from.target(), &read, to.target(), &written,
                         copy.linear ? D3DTEXF_LINEAR : D3DTEXF_POINT),
        "StretchRect");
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
  set_bias(gpu, draw.rasterizer);
  const Blend& blend = draw.blend;
  if (blend.alpha_to_coverage) switch_alpha_to_coverage(gpu, blend.alpha_switch, true);
  const bool centroid = draw.shader.interpolation == Interpolation::Centroid;
  const auto switch_off = [&] {
    if (blend.alpha_to_coverage) switch_alpha_to_coverage(gpu, blend.alpha_switch, false);
  };
  try {
    gpu.draw(static_cast<D3DPRIMITIVETYPE>(draw.topology), draw.vertices,
             centroid ? Shading::Color : Shading::Coordinate);
  } catch (...) {
    switch_off();  // Or it would stay on for the next scene.
    throw;
  }
  switch_off();
}

}  // namespace msaaref::agent::d3d9
