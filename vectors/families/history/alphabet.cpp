#include "vectors/families/history/alphabet.hpp"

#include <algorithm>

namespace msaaref::history {

Pen& Pen::depth(Comparison func, float z) {
  draw.depth_stencil.depth_enable = true;
  draw.depth_stencil.depth_func = func;
  return slope(z, z);
}

Pen& Pen::keep_depth() {
  draw.depth_stencil.depth_write = false;
  return *this;
}

Pen& Pen::stencil(const StencilFace& face, int ref, int write_mask, int read_mask) {
  DepthStencil& state = draw.depth_stencil;
  state.stencil_enable = true;
  state.front = face;
  state.stencil_ref = static_cast<std::uint8_t>(ref);
  state.stencil_write_mask = static_cast<std::uint8_t>(write_mask);
  state.stencil_read_mask = static_cast<std::uint8_t>(read_mask);
  return *this;
}

Pen& Pen::color(const Float4& value) {
  for (Vertex& vertex : draw.vertices) vertex.color = value;
  return *this;
}

Pen& Pen::blend(const TargetBlend& state) {
  draw.blend.targets.push_back(state);
  return *this;
}

Pen& Pen::samples(SampleMask mask) {
  draw.sample_mask = mask & all_samples(target.samples);
  return *this;
}

Pen& Pen::discard(float part) {
  for (Vertex& vertex : draw.vertices) vertex.color[3] = across(vertex) - part;
  draw.shader.discard = {{Input::Color, 3}, 0};
  draw.shader.outputs = {output_of(Input::Color)};
  draw.shader.outputs[0][3] = {};
  return *this;
}

Pen& Pen::alpha_to_coverage(float alpha) {
  draw.blend.alpha_to_coverage = true;
  for (Vertex& vertex : draw.vertices) vertex.color[3] = alpha;
  return *this;
}

Pen& Pen::edge() {
  const Viewport view = viewport_of(draw, target);
  const float inset = target.samples == 16  ? 1.5F + kJustBeforeOne
                      : target.samples == 1 ? 2.25F
                                            : 2.5F;
  const float at = static_cast<float>(start()) + inset;
  const float moved = clip_from_window(view, at, at, 0)[axis];
  for (Vertex& vertex : draw.vertices) {
    if (across(vertex) <= 0) vertex.clip[axis] = moved;
  }
  return *this;
}

Pen& Pen::scissor() {
  Rect& rect = draw.scissor.emplace(stripe);
  (axis == 0 ? rect.right : rect.bottom) = start() + 3;
  return *this;
}

Pen& Pen::slope(float first, float last) {
  for (Vertex& vertex : draw.vertices) vertex.clip[2] = first + (last - first) * across(vertex);
  return *this;
}

Pen& Pen::back_face() {
  draw.rasterizer.cull = Cull::None;
  std::swap(draw.vertices[1], draw.vertices[2]);
  std::swap(draw.depth_stencil.front, draw.depth_stencil.back);
  return *this;
}

float Pen::across(const Vertex& vertex) const {
  const Viewport view = viewport_of(draw, target);
  const float at = axis == 0 ? view.x + (1 + vertex.clip[0]) * view.width / 2
                             : view.y + (1 - vertex.clip[1]) * view.height / 2;
  return (at - static_cast<float>(start())) / static_cast<float>(width());
}

namespace {

using enum Comparison;
using enum StencilOp;
using Factor = BlendFactor;

Pen& nearer(Pen& p) {
  return p.depth(Less, p.ink.nearer);
}
Pen& farther(Pen& p) {
  return p.depth(Greater, p.ink.farther);
}
Pen& replace(Pen& p) {
  return p.stencil({.pass = Replace}, p.ink.ref);
}
Pen& all_but_last(Pen& p) {
  return p.samples(all_samples(p.target.samples - 1));
}
Pen& shader_depth(Pen& p, float z) {
  p.draw.shader.depth = Term{.literal = z};
  return p;
}
Pen& promised_depth(Pen& p, DepthMode mode, float z) {
  p.draw.shader.depth_mode = mode;
  return shader_depth(p, z);
}
Pen& no_shader(Pen& p) {
  p.draw.shader.none = true;
  return p.blend(kNoColor);
}
Pen& shader_mask(Pen& p) {
  p.draw.shader.coverage = Term{.literal = 0x6666};
  return p;
}
Pen& by_viewport(Pen& p, float z) {
  Viewport& view = p.draw.viewport.emplace(viewport_of(p.draw, p.target));
  view.min_depth = view.max_depth = z;
  return p;
}
Pen& clip_distance(Pen& p) {
  for (Vertex& vertex : p.draw.vertices)
    vertex.clip_distance[0] = p.across(vertex) * static_cast<float>(p.width()) - 3;
  return p;
}
Pen& each_sample(Pen& p) {
  p.draw.shader.outputs = {output_of(Input::Color)};
  p.draw.shader.outputs[0][1] = {
      Input::SampleIndex, 0, 32 * kCode / static_cast<float>(std::max(p.target.samples / 4, 1))};
  return p;
}
// A unit is 2^-25 at the start's depth.
Pen& by_bias(Pen& p, float z) {
  p.draw.rasterizer.depth_bias = static_cast<int>((z - kStart.nearer) * 0x1p25F);
  return p.slope(kStart.nearer, kStart.nearer);
}
// Adds a second triangle to the draw.
Pen& twice(Pen& p, float z) {
  for (Vertex vertex : std::vector(p.draw.vertices)) {
    vertex.clip[2] = z;
    p.draw.vertices.push_back(vertex);
  }
  return p;
}
// One point, or one line over four pixels, in the stripe's first tile.
Pen& thin(Pen& p, Topology topology) {
  p.draw.topology = topology;
  p.draw.vertices.resize(vertices_per_primitive(topology));
  float x = static_cast<float>(p.stripe.left) + (topology == Topology::PointList ? 1.5F : 1);
  for (Vertex& vertex : p.draw.vertices) {
    vertex.clip = clip_from_window(viewport_of(p.draw, p.target), x,
                                   static_cast<float>(p.stripe.top) + 2.5F, vertex.clip[2]);
    x += 4;
  }
  return p;
}
Pen& equation(Pen& p, Factor src, Factor dest, BlendOp op = BlendOp::Add) {
  return p.blend({true, src, dest, op, Factor::One, Factor::Zero});
}
// Each passes in some tiles, in none of others, and in some samples of yet others.
void other_tests(Pen& p) {
  if (!p.draw.depth_stencil.depth_enable) p.depth(Less, 0.1875).keep_depth();
  if (!p.draw.depth_stencil.stencil_enable) p.stencil({.func = Equal}, kStart.ref);
}
void unused_state(DepthStencil& state) {
  if (!state.depth_enable) state.depth_func = Never;
  if (state.front.func == Always && state.back.func == Always) state.stencil_read_mask = 0x0f;
  if (!state.stencil_enable) state.front = state.back = {Never, Invert, Invert, Invert};
}
void cull_other_face(Draw& draw) {
  draw.rasterizer = {.cull = draw.rasterizer.cull == Cull::None ? Cull::Front : Cull::Back,
                     .front_counter_clockwise = true};
  std::swap(draw.vertices[1], draw.vertices[2]);
}

constexpr unsigned kAll = kDepth | kStencil | kColor | kTwoColors;
constexpr StencilFace kFailsAll{.func = Never};

// clang-format off
constexpr Letter kAlphabet[]{  // NOLINT(*-avoid-c-arrays): its length is its rows'.
  {"nothing", kAll | kCore | kFew | kPrior, [](Pen& p) { p.draw.vertices.clear(); }},
  {"paint", kAll | kCore | kEffect, [](Pen&) {}},

  // Depth, written in each direction by each function.
  {"less", kDepth | kStencil | kCore | kFew | kPrior, [](Pen& p) { nearer(p); }},
  {"greater", kDepth | kCore, [](Pen& p) { farther(p); }},
  {"less_equal", kDepth | kEffect, [](Pen& p) { p.depth(LessEqual, p.ink.nearer).blend(kNoColor); }},
  {"greater_equal", kDepth | kEffect, [](Pen& p) { p.depth(GreaterEqual, p.ink.farther).blend(kNoColor); }},
  {"always_near", kDepth, [](Pen& p) { p.depth(Always, p.ink.nearer); }},
  {"always_far", kDepth | kCore | kFew | kPrior, [](Pen& p) { p.depth(Always, p.ink.farther); }},
  {"not_equal_near", kDepth, [](Pen& p) { p.depth(NotEqual, p.ink.nearer); }},
  {"not_equal_far", kDepth, [](Pen& p) { p.depth(NotEqual, p.ink.farther); }},
  {"slope", kDepth | kColumn, [](Pen& p) { p.depth(Always, 0).slope(0.1484375, 0.3984375); }},
  {"less_slope", kDepth, [](Pen& p) { nearer(p).slope(0.1484375, 0.3984375); }},
  {"greater_slope", kDepth | kColumn, [](Pen& p) { farther(p).slope(0.1484375, 0.3984375); }},
  {"far_then_near", kDepth, [](Pen& p) { twice(p.depth(Always, p.ink.farther), p.ink.nearer); }},
  {"less_twice", kDepth | kStencil, [](Pen& p) { twice(nearer(p).stencil({.pass = Incr}, 0), 0.203125); }},
  {"point", kDepth | kStencil | kColor, [](Pen& p) { thin(replace(p.depth(Always, p.ink.farther)), Topology::PointList); }},
  {"line", kDepth | kStencil | kColor, [](Pen& p) { thin(replace(nearer(p)), Topology::LineList); }},
  // Tests that write nothing, or fail.
  {"less_far", kDepth | kColor | kCore, [](Pen& p) { p.depth(Less, p.ink.farther - 0.1875F); }},
  {"greater_near", kDepth | kCore, [](Pen& p) { p.depth(Greater, p.ink.nearer + 0.03125F); }},
  {"less_unwritten", kDepth | kColor, [](Pen& p) { nearer(p).keep_depth(); }},
  {"greater_unwritten", kDepth, [](Pen& p) { farther(p).keep_depth(); }},
  {"never", kDepth, [](Pen& p) { p.depth(Never, p.ink.nearer); }},
  {"equal_start", kDepth, [](Pen& p) { p.depth(Equal, kStart.nearer); }},
  {"not_equal_start", kDepth | kAgain, [](Pen& p) { p.depth(NotEqual, kStart.nearer); }},
  {"less_equal_start", kDepth | kAgain, [](Pen& p) { p.depth(LessEqual, kStart.nearer); }},
  {"greater_equal_start", kDepth | kAgain, [](Pen& p) { p.depth(GreaterEqual, kStart.nearer); }},
  {"equal_near", kDepth | kAgain, [](Pen& p) { p.depth(Equal, kFirst.nearer).keep_depth(); }},
  {"equal_far", kDepth | kAgain | kFloatDepth, [](Pen& p) { p.depth(Equal, kFirst.farther).keep_depth(); }},
  {"less_again", kDepth | kAgain, [](Pen& p) { p.depth(Less, kFirst.nearer); }},
  {"greater_again", kDepth | kAgain | kFloatDepth, [](Pen& p) { p.depth(Greater, kFirst.farther); }},
  // The triangle covers the tile, and something else keeps its depth from some samples.
  {"less_masked", kDepth | kMasks | kCore | kFew | kPrior, [](Pen& p) { all_but_last(nearer(p)); }},
  {"greater_masked", kDepth | kMasks | kPrior, [](Pen& p) { farther(p).samples(~1U); }},
  {"less_shader_mask", kDepth | kMasks, [](Pen& p) { shader_mask(nearer(p)); }},
  {"greater_shader_mask", kDepth | kMasks, [](Pen& p) { shader_mask(farther(p)); }},
  {"less_discard", kDepth, [](Pen& p) { nearer(p).discard(0.375); }},
  {"greater_discard", kDepth, [](Pen& p) { farther(p).discard(0.375); }},
  {"less_alpha_0", kDepth | kMasks, [](Pen& p) { nearer(p).alpha_to_coverage(0); }},
  {"less_stencil_fails", kDepth | kStencil, [](Pen& p) { nearer(p).stencil({.func = Equal}, kBefore.ref); }},
  {"greater_stencil_fails", kDepth, [](Pen& p) { farther(p).stencil({.func = Equal}, kBefore.ref); }},
  {"less_scissor", kDepth, [](Pen& p) { nearer(p).scissor(); }},
  {"less_clip_distance", kDepth, [](Pen& p) { clip_distance(p.depth(Less, 1.25F * p.ink.nearer - 0.0078125F)); }},
  {"less_edge", kDepth | kStencil | kCore, [](Pen& p) { nearer(p).edge(); }},
  {"always_far_edge", kDepth, [](Pen& p) { p.depth(Always, p.ink.farther).edge(); }},
  // What is stored is not the triangle's own depth.
  {"shader_near", kDepth, [](Pen& p) { shader_depth(p.depth(Less, p.ink.farther), p.ink.nearer); }},
  {"shader_far", kDepth, [](Pen& p) { shader_depth(p.depth(Always, p.ink.nearer), p.ink.farther); }},
  {"shader_hidden", kDepth, [](Pen& p) { shader_depth(nearer(p), p.ink.farther); }},
  {"viewport_near", kDepth, [](Pen& p) { by_viewport(nearer(p), p.ink.nearer).slope(1, 1); }},
  {"viewport_far", kDepth, [](Pen& p) { by_viewport(farther(p), p.ink.farther).slope(0, 0); }},
  {"bias_near", kDepth | kFloatDepth, [](Pen& p) { by_bias(nearer(p), p.ink.nearer); }},
  {"bias_far", kDepth | kFloatDepth, [](Pen& p) { by_bias(farther(p), p.ink.farther); }},
  {"early_discard", kDepth | kStencil, [](Pen& p) { replace(nearer(p)).discard(0.375).draw.shader.early_depth_stencil = true; }},
  {"pushed_hidden", kConservative | kCore, [](Pen& p) { promised_depth(nearer(p), DepthMode::GreaterEqual, p.ink.farther); }},
  {"pushed_shown", kConservative | kCore, [](Pen& p) { promised_depth(p.depth(Greater, p.ink.nearer), DepthMode::GreaterEqual, p.ink.farther); }},
  {"pulled_hidden", kConservative | kCore, [](Pen& p) { promised_depth(farther(p), DepthMode::LessEqual, p.ink.nearer); }},
  {"pulled_shown", kConservative | kCore, [](Pen& p) { promised_depth(p.depth(Less, p.ink.farther), DepthMode::LessEqual, p.ink.nearer); }},
  {"bare_less", kNoShader | kCore, [](Pen& p) { no_shader(nearer(p)); }},
  {"bare_greater_masked", kNoShader | kCore, [](Pen& p) { no_shader(all_but_last(farther(p))); }},
  {"bare_replace", kNoShader | kCore, [](Pen& p) { no_shader(replace(p)); }},
  {"bare_on_depth_fail", kNoShader | kCore, [](Pen& p) { no_shader(p.depth(Less, 0.5).keep_depth().stencil({.depth_fail = Incr}, 0)); }},

  // Stencil, written by each operation and on each path.
  {"replace", kStencil | kDepth | kCore | kFew | kPrior, [](Pen& p) { replace(p); }},
  {"zero", kStencil, [](Pen& p) { p.stencil({.pass = Zero}, p.ink.ref); }},
  {"incr", kStencil | kCore | kFew | kEffect, [](Pen& p) { p.stencil({.pass = Incr}, p.ink.ref).blend(kNoColor); }},
  {"decr", kStencil, [](Pen& p) { p.stencil({.pass = Decr}, p.ink.ref); }},
  {"incr_sat", kStencil, [](Pen& p) { p.stencil({.pass = IncrSat}, p.ink.ref); }},
  {"decr_sat", kStencil, [](Pen& p) { p.stencil({.pass = DecrSat}, p.ink.ref); }},
  {"invert", kStencil, [](Pen& p) { p.stencil({.pass = Invert}, p.ink.ref); }},
  {"replace_ones", kStencil, [](Pen& p) { p.stencil({.pass = Replace}, 0xff); }},
  {"replace_low", kStencil | kCore, [](Pen& p) { p.stencil({.pass = Replace}, p.ink.ref, 0x0f); }},
  {"zero_high", kStencil, [](Pen& p) { p.stencil({.pass = Zero}, p.ink.ref, 0xf0); }},
  {"replace_no_bits", kStencil, [](Pen& p) { p.stencil({.pass = Replace}, p.ink.ref, 0); }},
  {"replace_disabled", kStencil, [](Pen& p) { replace(p).draw.depth_stencil.stencil_enable = false; }},
  {"replace_back", kStencil, [](Pen& p) { replace(p).back_face(); }},
  {"on_fail", kStencil | kCore, [](Pen& p) { p.stencil({.func = Equal, .fail = Replace}, p.ink.ref); }},
  {"on_fail_back", kStencil, [](Pen& p) { p.stencil({.func = Equal, .fail = Decr}, p.ink.ref).back_face(); }},
  {"on_never", kStencil, [](Pen& p) { nearer(p).stencil({.func = Never, .fail = Invert}, p.ink.ref); }},
  {"on_fail_hidden", kStencil | kDepth, [](Pen& p) { p.depth(Less, 0.5).stencil({.func = Equal, .fail = Incr}, p.ink.ref); }},
  {"on_depth_fail", kStencil | kDepth | kCore | kEffect, [](Pen& p) { p.depth(Less, 0.5).keep_depth().stencil({.depth_fail = Incr}, 0).blend(kNoColor); }},
  {"on_depth_fail_back", kStencil | kDepth, [](Pen& p) { p.depth(Greater, 0.21875).keep_depth().stencil({.depth_fail = Decr}, 0).back_face(); }},
  {"replace_hidden", kStencil, [](Pen& p) { replace(p.depth(Greater, 0.21875).keep_depth()); }},
  {"replace_masked", kStencil | kMasks | kCore | kFew | kPrior, [](Pen& p) { all_but_last(replace(p)); }},
  {"replace_shader_mask", kStencil | kMasks, [](Pen& p) { shader_mask(replace(p)); }},
  {"replace_discard", kStencil, [](Pen& p) { replace(p).discard(0.375); }},
  {"replace_alpha_0", kStencil | kMasks, [](Pen& p) { replace(p).alpha_to_coverage(0); }},
  {"replace_edge", kStencil, [](Pen& p) { replace(p).edge(); }},
  {"if_start", kStencil | kColor | kCore, [](Pen& p) { p.stencil({.func = Equal}, kStart.ref); }},
  {"if_start_incr", kStencil, [](Pen& p) { p.stencil({.func = Equal, .pass = Incr}, kStart.ref); }},
  {"if_low_bits", kStencil, [](Pen& p) { p.stencil({.func = Equal, .pass = Replace}, 0xc5, 0xff, 0x0f); }},
  {"unless_start", kStencil | kAgain, [](Pen& p) { p.stencil({.func = NotEqual}, kStart.ref); }},
  {"if_first", kStencil | kAgain | kCore, [](Pen& p) { p.stencil({.func = Equal}, kFirst.ref); }},
  {"if_zero", kStencil | kAgain, [](Pen& p) { p.stencil({.func = Equal}, 0); }},
  {"if_more", kStencil | kAgain, [](Pen& p) { p.stencil({.func = Less}, kStart.ref); }},
  {"if_fewer", kStencil | kAgain, [](Pen& p) { p.stencil({.func = Greater}, kStart.ref); }},
  {"if_more_low_bits", kStencil | kAgain, [](Pen& p) { p.stencil({.func = Less}, 0x04, 0xff, 0x0f); }},
  {"if_first_back", kStencil | kAgain, [](Pen& p) { p.stencil({.func = Equal}, kFirst.ref).back_face().draw.depth_stencil.front = kFailsAll; }},
  {"replace_start", kStencil | kAgain, [](Pen& p) { p.stencil({.pass = Replace}, kStart.ref); }},
  {"replace_again", kStencil | kAgain, [](Pen& p) { p.stencil({.pass = Replace}, kFirst.ref); }},

  // Colour: values that a tile holds or held, some channels, blends, and some samples.
  {"paint_start", kColor | kTwoColors | kCore | kFew, [](Pen& p) { p.color(kStart.color); }},
  {"paint_again", kColor | kTwoColors | kAgain | kCore, [](Pen& p) { p.color(kFirst.color); }},
  {"paint_zero", kColor, [](Pen& p) { p.color({}); }},
  {"alpha_only", kColor | kTwoColors | kCore, [](Pen& p) { p.blend({.write_mask = 0x8}); }},
  {"no_alpha", kColor | kCore, [](Pen& p) { p.blend({.write_mask = 0x7}); }},
  {"green_only", kColor, [](Pen& p) { p.blend({.write_mask = 0x2}); }},
  {"no_channel", kColor, [](Pen& p) { p.blend(kNoColor); }},
  {"add", kColor | kTwoColors | kCore | kFew | kEffect, [](Pen& p) { p.blend(kAdditive); }},
  {"add_twice", kColor, [](Pen& p) { twice(p.color(kBefore.color).blend(kAdditive), 0.5); }},
  {"add_start", kColor, [](Pen& p) { p.color(kStart.color).blend(kAdditive); }},
  {"add_alpha", kColor, [](Pen& p) { p.blend({.enable = true, .dest_alpha = Factor::One}); }},
  {"subtract", kColor, [](Pen& p) { equation(p, Factor::One, Factor::One, BlendOp::RevSubtract); }},
  {"min", kColor, [](Pen& p) { equation(p, Factor::One, Factor::Zero, BlendOp::Min); }},
  {"max", kColor, [](Pen& p) { equation(p, Factor::One, Factor::Zero, BlendOp::Max); }},
  {"multiply", kColor, [](Pen& p) { equation(p.color({1, 0, 1, 0}), Factor::DestColor, Factor::Zero); }},
  {"show_alpha", kColor, [](Pen& p) { equation(p.color({1, 0, 0, 0}), Factor::DestAlpha, Factor::Zero); }},
  {"masked", kColor | kTwoColors | kMasks | kCore | kFew, [](Pen& p) { all_but_last(p); }},
  {"first_sample", kColor | kMasks, [](Pen& p) { p.samples(1); }},
  {"not_first_sample", kColor | kMasks | kCore, [](Pen& p) { p.samples(~1U); }},
  {"last_sample_again", kColor | kMasks | kAgain, [](Pen& p) { p.color(kFirst.color).samples(1U << (p.target.samples - 1)); }},
  {"masked_start", kColor | kMasks, [](Pen& p) { p.color(kStart.color).samples(0x3333); }},
  {"masked_add", kColor | kMasks, [](Pen& p) { p.blend(kAdditive).samples(0x5555); }},
  {"shader_mask", kColor | kMasks, [](Pen& p) { shader_mask(p); }},
  {"each_sample", kColor | kMasks | kCore, [](Pen& p) { each_sample(p); }},
  {"discard", kColor, [](Pen& p) { p.discard(0.375); }},
  {"alpha_0", kColor | kMasks, [](Pen& p) { p.alpha_to_coverage(0); }},
  {"scissor", kColor, [](Pen& p) { p.scissor(); }},
  {"clip_distance", kColor, [](Pen& p) { clip_distance(p); }},
  {"edge", kColor | kTwoColors | kCore | kFew, [](Pen& p) { p.edge(); }},
  {"edge_add", kColor, [](Pen& p) { p.blend(kAdditive).edge(); }},
  {"with_depth", kColor, [](Pen& p) { replace(nearer(p)); }},
  {"first_target", kTwoColors | kCore, [](Pen& p) { p.blend({}).blend(kNoColor); }},
  {"second_target", kTwoColors | kCore, [](Pen& p) { p.blend(kNoColor).blend({}); }},
  {"second_alpha", kTwoColors | kCore, [](Pen& p) { p.blend({}).blend({.write_mask = 0x8}); }},
  {"second_adds", kTwoColors | kCore, [](Pen& p) { p.blend({}).blend(kAdditive); }},
  {"second_edge", kTwoColors | kCore, [](Pen& p) { p.blend(kNoColor).blend({}).edge(); }},

  {"only_replace", kEffect, [](Pen& p) { replace(p).blend(kNoColor); }},
  {"only_on_fail", kEffect, [](Pen& p) { p.stencil({.func = Equal, .fail = Zero}, kFirst.ref).blend(kNoColor); }},
  {"only_back", kEffect, [](Pen& p) { p.stencil({.pass = Invert}, 0).blend(kNoColor).back_face(); }},
  {"only_on_fail_back", kEffect, [](Pen& p) { p.stencil({.func = Equal, .fail = Replace}, kFirst.ref).blend(kNoColor).back_face(); }},
  {"only_on_depth_fail_back", kEffect, [](Pen& p) { p.depth(Less, 0.5).keep_depth().stencil({.depth_fail = Decr}, 0).blend(kNoColor).back_face(); }},

  {"no_shader", kObstacle, [](Pen& p) { p.draw.blend = {}; no_shader(p); }},
  {"sample_mask", kObstacle | kMasks, [](Pen& p) { all_but_last(p); }},
  {"last_sample", kObstacle | kMasks, [](Pen& p) { p.samples(1U << (p.target.samples - 1)); }},
  {"coverage_out", kObstacle | kMasks, [](Pen& p) { p.draw.shader.coverage = Term{.literal = static_cast<double>(all_samples(p.target.samples - 1))}; }},
  {"discarding", kObstacle, [](Pen& p) { p.discard(0.375); }},
  {"early_tests", kObstacle, [](Pen& p) { p.discard(0.375).draw.shader.early_depth_stencil = true; }},
  {"alpha_to_coverage", kObstacle, [](Pen& p) { p.alpha_to_coverage(0); }},
  {"depth_out", kObstacle, [](Pen& p) { const float z = p.draw.vertices[0].clip[2]; shader_depth(p, z).slope(z < 0.375F ? 0.9375F : 0, z < 0.375F ? 0.9375F : 0); }},
  {"scissored", kObstacle, [](Pen& p) { p.scissor(); }},
  {"an_edge", kObstacle, [](Pen& p) { p.edge(); }},
  {"other_tests", kObstacle, [](Pen& p) { other_tests(p); }},
  {"unused_state", kObstacle, [](Pen& p) { unused_state(p.draw.depth_stencil); }},
  {"other_face_culled", kObstacle, [](Pen& p) { cull_other_face(p.draw); }},
};
// clang-format on

}  // namespace

std::span<const Letter> alphabet() {
  return kAlphabet;
}

}  // namespace msaaref::history
