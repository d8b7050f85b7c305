#include "conformance/diagnosis/fuzz/dice.hpp"
#include "model/scene/queries.hpp"

namespace msaaref {
namespace {

template <class Enum>
Enum any_of(Enum first, Enum last, Dice& state) {
  return static_cast<Enum>(state.between(static_cast<int>(first), static_cast<int>(last)));
}

// An equation that engines use, an identity, or one that only just is neither.
TargetBlend usual_blend(Dice& state) {
  using enum BlendFactor;
  using Factors = std::array<BlendFactor, 4>;
  const auto [src, dest, src_alpha, dest_alpha] =
      state.one_of<Factors>({{SrcAlpha, InvSrcAlpha, SrcAlpha, InvSrcAlpha},
                             {One, InvSrcAlpha, One, InvSrcAlpha},
                             {One, One, One, One},
                             {SrcAlpha, InvSrcAlpha, Zero, One},
                             {SrcAlpha, One, SrcAlpha, One},
                             {DestColor, Zero, DestAlpha, Zero},
                             {Zero, SrcColor, Zero, SrcAlpha},
                             {One, Zero, One, Zero},
                             {Zero, One, Zero, One},
                             {Zero, Zero, Zero, Zero},
                             {InvDestAlpha, One, InvDestAlpha, One},
                             {SrcAlpha, InvSrcAlpha, One, InvSrcAlpha},
                             {Constant, Zero, Constant, Zero},
                             {One, Constant, One, Constant},
                             {Constant, InvConstant, Constant, InvConstant}});
  TargetBlend blend{!state.one_in(6), src, dest, BlendOp::Add, src_alpha, dest_alpha};
  const int change = state.between(0, 11);
  if (change < 3) {
    const BlendOp op = any_of(BlendOp::Subtract, BlendOp::Max, state);
    if (change != 0 || state.one_in(2)) blend.op = op;
    if (change != 0 || blend.op != op) blend.op_alpha = op;
  }
  if (change == 3) blend.src_alpha = state.one_of({Zero, One, DestAlpha});
  if (change == 3 || change == 4) blend.dest_alpha = state.one_of({Zero, One, SrcAlpha});
  if (change >= 5 && change <= 7) {
    // One factor alone decides what the equation reads.
    if (change != 5) blend = {true, Zero, Zero, BlendOp::Add, state.one_of({Zero, One}), Zero};
    BlendFactor& factor = state.one_in(3) ? blend.dest : blend.src;
    factor =
        state.one_in(6) ? any_of(Constant, InvConstant, state) : any_of(Zero, SrcAlphaSat, state);
  }
  if (!blend.enable || state.one_in(4))
    blend.write_mask = state.one_in(2) ? state.between(0, 15) : state.one_of({0, 1, 7, 8});
  return blend;
}

void use_usual_blends(std::vector<TargetBlend>& blends, const Target& target, Dice& state) {
  if (!state.one_in(4)) blends = {usual_blend(state)};
  const bool independent = state.one_in(2);
  while (blends.size() < target.colors.size())
    blends.push_back(independent ? usual_blend(state) : blends[0]);
  for (std::size_t slot = 0; slot < blends.size(); ++slot)
    blends[slot].enable = blends[slot].enable && !holds_integers(target, slot);
  if (std::ranges::count(blends, blends[0]) == std::ssize(blends)) blends.resize(1);
}

void use_usual_stencil(DepthStencil& tests, Dice& state) {
  using enum Comparison;
  if (state.one_in(3)) tests.depth_enable = false;
  if (!state.one_in(3)) tests.front.func = state.one_of({Always, Always, Equal, Equal, NotEqual});
  if (state.one_in(2)) tests.front.pass = any_of(StencilOp::Zero, StencilOp::Decr, state);
  if (state.one_in(4)) tests.front.pass = StencilOp::Replace;
  if (state.one_in(2)) tests.back = tests.front;
  if (state.one_in(2)) std::swap(tests.front, tests.back);
  for (std::uint8_t* mask : {&tests.stencil_read_mask, &tests.stencil_write_mask}) {
    *mask = state.between(0, 4) < 2
                ? state.one_of({0, 1, 0xfe, 0x0f, 0xf0, 0x80, 0x7f, state.between(0, 255)})
                : 0xff;
  }
}

// A device may keep too few bits of a mask, or look only at its first or its last.
SampleMask special_mask(const Target& target, Dice& state) {
  const SampleMask one = SampleMask{1} << state.between(0, target.samples - 1);
  const SampleMask half = all_samples((target.samples + 1) / 2);
  const SampleMask all = all_samples(target.samples);
  return state.one_of({one, ~one, one - 1, half, half, ~half, all >> 1, all, ~all});
}

void use_extreme_bias(Rasterizer& rasterizer, Dice& state) {
  const int sign = state.one_of({-1, 1});
  rasterizer.depth_bias = sign * state.one_of({0, 1 << 15, 1 << 16, 1 << 22, 1 << 24});
  rasterizer.slope_scaled_depth_bias = static_cast<float>(sign * state.one_of({0, 0, 4, 256}));
  rasterizer.depth_bias_clamp = state.one_of({0.0F, 0.0F, 0.25F, -0.25F});
}

// Each target gets a colour of its own, and a shader may write constants.
void use_special_outputs(PixelProgram& program, const Target& target, Dice& state) {
  if (program.outputs.empty() && target.colors.size() > 1 && state.one_in(2)) {
    for (int slot = 0; slot < std::ssize(target.colors); ++slot) {
      Output& output = program.outputs.emplace_back();
      for (int i = 0; i < 4; ++i) output[i] = {Input::Color, (i + slot) % 4};
    }
  }
  if (program.outputs.empty() && !target.colors.empty() && state.one_in(16)) {
    for (Term& term : program.outputs.emplace_back()) term.literal = state.between(0, 1);
  }
  if (program.depth && state.one_in(4)) program.depth = Term{.literal = state.on_grid(-1, 2, 4)};
  if (program.coverage && state.one_in(3))
    program.coverage = Term{.literal = static_cast<double>(special_mask(target, state))};
  if (program.discard && state.one_in(3))
    program.discard = {{Input::Color, state.between(0, 3)},
                       state.one_of({0.0F, 0.25F, 1.0F, 2.0F})};
  if (program.uav_add && state.one_in(6))
    program.uav_add = Term{.literal = state.one_of<double>({0, 256, 65536, 0xffffffff})};
}

}  // namespace

Draw probing_draw(const Target& target, Dice& state) {
  Draw draw{.rasterizer = {.cull = Cull::None}, .query = true};
  if (!target.colors.empty() && state.may_use("blend")) draw.blend.targets = {{.write_mask = 0}};
  DepthStencil& tests = draw.depth_stencil;
  // An order tells more values apart than an equality.
  const Comparison func = state.one_in(2)
                              ? state.one_of({Comparison::Less, Comparison::Greater})
                              : any_of(Comparison::Less, Comparison::GreaterEqual, state);
  tests.depth_write = false;
  tests.stencil_enable = has_stencil(target) && state.tries("stencil") && !state.one_in(3);
  tests.depth_enable = !tests.stencil_enable;
  if (tests.depth_enable) tests.depth_func = func;
  if (tests.stencil_enable) tests.front.func = tests.back.func = func;
  return draw;
}

Draw stencil_draw(const Target& target, Dice& state) {
  Draw draw{.rasterizer = {.cull = Cull::None}};
  DepthStencil& tests = draw.depth_stencil;
  tests.stencil_enable = true;
  tests.depth_enable = state.one_in(3);
  tests.depth_write = state.one_in(2);
  for (StencilFace* face : {&tests.front, &tests.back}) {
    face->pass = any_of(StencilOp::Keep, StencilOp::Decr, state);
    if (state.one_in(4)) face->pass = StencilOp::Replace;
    if (tests.depth_enable) face->depth_fail = any_of(StencilOp::Keep, StencilOp::Decr, state);
    if (!state.one_in(4)) continue;
    face->func = any_of(Comparison::Never, Comparison::GreaterEqual, state);
    face->fail = any_of(StencilOp::Keep, StencilOp::Decr, state);
  }
  if (state.one_in(6)) tests.stencil_read_mask = state.one_of({0x0f, 0xf0, 1});
  // Then a device that asks only one face, or only one path, finds nothing to do.
  if (state.one_in(3)) (state.one_in(2) ? tests.front : tests.back) = {};
  if (state.one_in(4)) tests.front.pass = tests.back.pass = StencilOp::Keep;
  if (state.one_in(3) && !target.colors.empty() && state.may_use("blend"))
    draw.blend.targets = {{.write_mask = 0}};
  if (state.one_in(3))
    tests.stencil_write_mask = state.one_of({1, 0x0f, 0xf0, 0xfe, 1 << state.between(1, 7)});
  return draw;
}

void use_special_state(Draw& draw, const Target& target, Dice& state) {
  using enum Comparison;
  DepthStencil& tests = draw.depth_stencil;
  std::vector<TargetBlend>& blends = draw.blend.targets;
  if (target.depth != Format::UNKNOWN) {
    if (state.one_in(2))
      tests.depth_func = state.one_of({LessEqual, Greater, GreaterEqual, Equal, Always, Always});
    if (state.one_in(8)) tests.depth_write = false;
    if (state.one_in(8)) tests.depth_enable = false;
  }
  if (tests.stencil_enable) use_usual_stencil(tests, state);
  if (draw.sample_mask != ~SampleMask{0} && !state.one_in(3))
    draw.sample_mask = special_mask(target, state);
  if (draw.rasterizer.depth_bias != 0 && state.one_in(3)) use_extreme_bias(draw.rasterizer, state);
  if (state.may_use("programs")) use_special_outputs(draw.shader, target, state);
  if (is_dual_source(draw.blend) || !state.may_use("blend")) return;
  if (!blends.empty()) {
    use_usual_blends(blends, target, state);
  } else if (state.one_in(12)) {
    blends = {{.write_mask = 0}};  // A pass for depth, stencil or a query alone.
  }
}

}  // namespace msaaref
