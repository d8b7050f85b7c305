#include "conformance/diagnosis/fuzz/dice.hpp"
#include "model/scene/queries.hpp"

namespace msaaref {
namespace {

constexpr std::uint64_t kSeedsPerState = 128;

template <class Enum>
Enum one_up_to(Dice& dice, Enum last) {
  return static_cast<Enum>(dice.between(1, static_cast<int>(last)));
}

Format random_color_format(Dice& dice) {
  if (dice.tries(Feature::Srgb, 6)) return Format::R8G8B8A8_UNORM_SRGB;
  if (!dice.tries(Feature::Formats, 3))
    return dice.one_in(3) ? Format::R32G32_FLOAT : Format::R8G8B8A8_UNORM;
  while (true) {
    const FormatInfo& format =
        all_formats()[dice.between(0, static_cast<int>(all_formats().size()) - 1)];
    // Few devices can draw to the 96-bit formats.
    const bool wanted =
        format.channels[0].encoding != Encoding::Srgb || dice.may_use(Feature::Srgb);
    if (format.role == FormatRole::Color && format.bytes != 12 && wanted) return format.format;
  }
}

StencilFace random_face(Dice& dice) {
  return {one_up_to(dice, Comparison::Always), one_up_to(dice, StencilOp::Decr),
          one_up_to(dice, StencilOp::Decr), one_up_to(dice, StencilOp::Decr)};
}

TargetBlend random_blend(Dice& dice) {
  using enum BlendFactor;
  const auto for_alpha = [&] {
    return dice.one_of({Zero, One, One, SrcAlpha, InvSrcAlpha, DestAlpha, InvDestAlpha, Constant,
                        InvConstant, SrcAlphaSat});
  };
  const auto for_color = [&] {
    return dice.one_in(3) ? dice.one_of({SrcColor, InvSrcColor, DestColor, InvDestColor})
                          : for_alpha();
  };
  const auto op = [&] { return dice.one_in(2) ? BlendOp::Add : one_up_to(dice, BlendOp::Max); };
  return {true,        for_color(),
          for_color(), op(),
          for_alpha(), for_alpha(),
          op(),        static_cast<std::uint8_t>(dice.one_in(4) ? dice.between(0, 15) : 15)};
}

Term random_term(Dice& dice) {
  const Input input = one_up_to(dice, Input::SampleCount);
  return {input, dice.between(0, component_count(input) - 1), dice.one_of({1.0F, 0.0625F})};
}

void add_program(PixelProgram& program, const Target& target, Dice& dice) {
  program.position = dice.one_of({Location::Center, Location::Centroid, Location::Sample});
  program.outputs = {{random_term(dice), {Input::Color, 1}, random_term(dice), {Input::Color, 3}}};
  if (dice.one_in(2)) program.sample = dice.between(0, target.samples - 1);
  program.offset = {dice.between(-8, 7), dice.between(-8, 7)};
  if (dice.one_in(4)) program.discard = Discard{{Input::Color, 0}, 0.5};
  if (dice.one_in(4))
    program.coverage =
        dice.one_in(2) ? Term{Input::Coverage} : Term{.literal = 1.0 * dice.between(0, 0xffff)};
  if (dice.one_in(4) && target.depth != Format::UNKNOWN) {
    program.depth = Term{Input::Color, 2};
  } else {
    program.early_depth_stencil = dice.one_in(6);
  }
}

Draw random_draw(const Target& target, Dice& dice) {
  Draw draw{.topology = dice.one_in(4) ? Topology::TriangleStrip : Topology::TriangleList};
  if (dice.tries(Feature::Points, 10)) draw.topology = Topology::PointList;
  if (dice.tries(Feature::Lines, 7))
    draw.topology = dice.one_of({Topology::LineList, Topology::LineStrip});
  draw.rasterizer = {.cull = dice.one_in(4) ? one_up_to(dice, Cull::Back) : Cull::None,
                     .front_counter_clockwise = dice.one_in(4),
                     .depth_clip = !dice.tries(Feature::Clipping, 5),
                     .multisample_enable = dice.one_in(2)};
  if (dice.tries(Feature::Bias, 5)) {
    draw.rasterizer.depth_bias = dice.one_of({0, 1, -1, 100, -5000});
    draw.rasterizer.slope_scaled_depth_bias = dice.one_of({0.0F, 1.0F, -0.3F});
    draw.rasterizer.depth_bias_clamp = dice.one_of({0.0F, 0.0F, 0.01F, -0.001F});
  }
  if (dice.tries(Feature::Scissor, 6)) draw.scissor = Rect{};
  DepthStencil& tests = draw.depth_stencil;
  tests.depth_func = dice.one_in(2) ? one_up_to(dice, Comparison::Always) : Comparison::Less;
  tests.depth_write = !dice.one_in(6);
  if (dice.tries(Feature::Stencil, 4)) {
    tests.stencil_enable = true;
    tests.stencil_read_mask = dice.one_of({0xff, 0x03});
    tests.stencil_write_mask = dice.one_of({0xff, 0x81});
    tests.front = random_face(dice);
    tests.back = random_face(dice);
  }
  if (!format_info(target.colors[0].format).is_integer()) {
    if (dice.tries(Feature::Blend, 4)) draw.blend.targets = {random_blend(dice)};
    draw.blend.alpha_to_coverage = dice.tries(Feature::Alpha, 12);
  }
  if (dice.tries(Feature::Mask, 4)) draw.sample_mask = dice.between(0, 0xffff);
  draw.shader.interpolation = dice.tries(Feature::Interpolation, 3)
                                  ? one_up_to(dice, Interpolation::NoPerspectiveSample)
                              : dice.one_in(4) ? Interpolation::Constant
                                               : Interpolation::Linear;
  if (dice.tries(Feature::Programs, 5)) add_program(draw.shader, target, dice);
  draw.query = dice.tries(Feature::Query, 5);
  if (dice.tries(Feature::Forced, 4) && target.depth == Format::UNKNOWN &&
      !runs_per_sample(draw, target)) {
    draw.rasterizer.forced_sample_count = target.samples == 1 ? dice.one_of({1, 4, 8, 16}) : 1;
  }
  return draw;
}

}  // namespace

Scene random_state(Dice& dice) {
  const std::vector<int>& counts = dice.space().sample_counts;
  Scene scene{{.width = dice.one_of({4, 4, 8, 5}),
               .height = dice.one_of({4, 4, 8, 3}),
               .samples = counts.at(dice.between(0, static_cast<int>(counts.size()) - 1)),
               .colors = {{random_color_format(dice)}},
               .depth = dice.one_of({Format::UNKNOWN, Format::D16_UNORM, Format::D24_UNORM_S8_UINT,
                                     Format::D32_FLOAT, Format::D32_FLOAT_S8X24_UINT})},
              {Clear{}}};
  for (int draws = dice.between(1, 2); draws > 0; --draws)
    scene.steps.emplace_back(random_draw(scene.target, dice));
  if (dice.tries(Feature::Resolve, 2) && !format_info(scene.target.colors[0].format).is_integer())
    scene.steps.emplace_back(Resolve{});
  return scene;
}

Scene random_scene(std::uint64_t seed, const SceneSpace& space) {
  Dice for_state(~(seed / kSeedsPerState), space);
  Scene scene = random_state(for_state);
  Dice for_geometry(seed, space);
  add_random_geometry(scene, for_geometry);
  return scene;
}

}  // namespace msaaref
