// Blending, with one source and with two; write masks, several targets and forced sample counts.
#include "vectors/families/blend_grid.hpp"

namespace msaaref {
namespace {

using enum BlendFactor;

// The samples of a pixel start different. Sixteenths keep every product exact in 16-bit float.
Draw& over_mixed_samples(Case c, const TargetBlend& blend,
                         const Float4& source = {0.75, 0.3125, 0.125, 0.625}) {
  c.first_clear().color = {0.25, 0.875, 0.5625, 0.1875};
  c.wedge({0.9375, 0.0625, 0.375, 0.8125});
  Draw& draw = c.fill(source);
  draw.blend.targets = {blend};
  return draw;
}

void add_equations(const Suite& suite) {
  const Suite halves = suite.on(2, 2, kRgba16f);
  std::vector<BlendFactor> factors = values_of<BlendFactor>();
  std::erase_if(factors, [](BlendFactor factor) { return factor >= Src1Color; });
  for (std::size_t i = 0; i < factors.size(); ++i) {
    const BlendFactor dest = factors[(i + 4) % factors.size()];
    const Case c = halves.add({"factor", name_of(factors[i])},
                              "Each sample blends with its own value: this source factor, and " +
                                  name_of(dest) + " for the destination.",
                              {"17.1", "17.2", "3.5.4"});
    over_mixed_samples(c, equation(factors[i], dest)).blend.factor = {0.5, 0.25, 0.875, 0.4375};
  }
  for (const BlendOp op : {BlendOp::Subtract, BlendOp::RevSubtract, BlendOp::Min, BlendOp::Max}) {
    const Case c = halves.add(
        {"op", name_of(op)},
        "Colour uses this operation while alpha adds. Min and max ignore the factors.", "17.1");
    over_mixed_samples(c, equation(SrcAlpha, InvSrcAlpha, op)).blend.targets[0].op_alpha =
        BlendOp::Add;
  }
}

void add_formats(const Suite& suite) {
  const auto add = [&](const char* name, Format format, const char* purpose, const char* section) {
    return suite.on(2, 2, format).add({name, format_name(format)}, purpose, section);
  };
  for (const Format format : {kRgba8, Format::R10G10B10A2_UNORM, Format::R11G11B10_FLOAT,
                              Format::R8G8B8A8_SNORM, Format::R32G32_FLOAT}) {
    over_mixed_samples(
        add("over", format, "Source-over, at the format's precision or better.", "17.5"),
        equation(SrcAlpha, InvSrcAlpha));
  }
  Case kept = add("kept", Format::R16G16B16A16_SNORM,
                  "A transparent source leaves every code as it is.", "17.5");
  kept.first_clear().color = {-6576.0F / 32767, 6576.0F / 32767, -1.0F / 32767, 1};
  kept.wedge({0, 0, 0, 0}).blend.targets = {equation(One, InvSrcAlpha)};
  // A weight from the 2-bit alpha may be so coarse that it hides the colour's precision.
  Case fine = add("precision", Format::R10G10B10A2_UNORM,
                  "A 10-bit target blends with at least 10 bits, and not with 8.", "17.5");
  fine.first_clear().color = {unorm(98, 10), unorm(202, 10), unorm(6, 10), 0};
  fine.wedge({unorm(102, 10), unorm(30, 10), unorm(302, 10), 1}).blend.targets = {
      equation(One, One)};
  over_mixed_samples(add("over", kSrgb8, "An sRGB target blends in linear light.", "17.4"),
                     equation(SrcAlpha, InvSrcAlpha));
  over_mixed_samples(
      add("no_alpha", Format::B8G8R8X8_UNORM, "A missing destination alpha is 1.", "19.1.3.3"),
      equation(InvDestAlpha, DestAlpha));
  Case alpha = add("alpha_only", Format::A8_UNORM,
                   "Alpha has its own equation, also where it is the only channel.", "17.1");
  alpha.first_clear().color = {0.8F, 0.8F, 0.8F, 0.8F};
  alpha.wedge({0.2F, 0.2F, 0.2F, 0.2F}).blend.targets = {
      {.enable = true, .dest_alpha = One, .op_alpha = BlendOp::RevSubtract}};
  Case unorm = add("clamped", kRgba8,
                   "The source is clamped to a UNORM target's range before it is blended.", "17.5");
  unorm.first_clear().color = {0.4F, 0.4F, 0.4F, 0.4F};
  unorm.wedge({-1, 3, 0.2F, 1}).blend.targets = {equation(One, One)};
  Case lost = add("nan", kRgba8, "The clamp to a UNORM target's range takes NaN to 0.", "17.5");
  lost.first_clear().color = {0.4F, 0.4F, 0.4F, 0.4F};
  flat(lost.wedge({kNan, 0.2F, 0.2F, 0.2F})).blend.targets = {equation(One, One)};
  over_mixed_samples(
      add("unclamped", kRgba16f, "The source is not clamped to 0 and 1 in a float target.", "17.5"),
      equation(SrcAlpha, One), {-1, 3, 0.25, 2});
  flat(over_mixed_samples(
      add("nan", kRgba16f, "A NaN reaches the result through a weight of zero.", "17.5"),
      equation(SrcAlpha, One), {kNan, kInf, 1, 0}));
  flat(over_mixed_samples(
      add("zero_factor", kRgba16f,
          "A factor of ZERO is a weight like any other: NaN passes through it.", "17.5"),
      equation(Zero, One), {kNan, kInf, 1, 0}));
}

void add_targets(const Suite& suite) {
  for (const int mask : {0x0, 0x5, 0x9}) {
    Case c =
        suite.on(2, 2, mask == 5 ? kRgba8 : Format::B8G8R8A8_UNORM)
            .add({"write_mask", std::to_string(mask)},
                 "The write mask picks channels by name, whatever their order in memory.", "17.15");
    c.first_clear().color = {0.2F, 0.4F, 0.6F, 0.8F};
    c.wedge().blend.targets = {{.write_mask = static_cast<std::uint8_t>(mask)}};
  }
  Target target = suite.target(2, 2);
  target.colors = {{kRgba8}, {Format::R16G16_FLOAT}, {Format::R8G8_UINT}};
  Case mixed = suite.on(target).add({"targets", "formats"},
                                    "Targets of different formats share one coverage.", "17.14");
  mixed.wedge().shader.outputs = {output_of({1, 0, 1, 1}), output_of({2.5, -1, 0, 1}),
                                  output_of({7, 200, 0, 1})};

  target.colors = {{kRgba16f}, {kRgba16f}};
  Case independent =
      suite.on(target).add({"targets", "independent"},
                           "Each target has its own blend and write mask.", {"17.3", "17.15"});
  over_mixed_samples(independent, {}).blend.targets = {equation(One, One), {.write_mask = 0x3}};

  target.colors.assign(8, {Format::R8_UNORM});
  Case eight = suite.on(target).add(
      {"targets", "eight"}, "Eight targets each get their own output, and the last is resolved.",
      "17.14");
  Draw& draw = eight.wedge();
  for (int i = 1; i <= 8; ++i)
    draw.shader.outputs.push_back(output_of({unorm(16 * i, 8), 0, 0, 1}));
  eight.resolve().target = 7;
}

void add_beside_second_source(const Suite& suite) {
  const auto add = [&](const char* name, const char* purpose, Format depth = kNone) -> Draw& {
    Case c = suite.on(4, 2, kRgba8, depth).add(name, purpose, "17.6");
    if (depth != kNone) c.wedge(kBlue, 0.25);
    Draw& draw = depth == kNone ? c.wedge() : c.fill(kWhite, 0.125);
    draw.blend.targets = {{true, Src1Alpha, InvSrc1Alpha}};
    draw.shader.outputs = {output_of(Input::Color), output_of({0, 0, 0, 0.25})};
    return draw;
  };
  add("quarter", "A second alpha of 0.25 weights white over black to 64.");
  add("discard", "A discard holds under dual-source blending.").shader.discard = {
      {Input::Position, 0}, 1};
  add("depth_output", "The shader's depth holds under dual-source blending.", kD32).shader.depth =
      Term{.literal = 0.5};
  add("sample_rate", "Each sample has a second output of its own.").shader.outputs[1][3] = {
      Input::SampleIndex, 0, 0.0625};
  add("clamped", "The second output is clamped to the format's range, like the first.")
      .shader.outputs = {output_of({0.2F, 0.2F, 0.2F, 1}), output_of({0, 0, 0, 2})};
  add("alpha_to_coverage", "Alpha-to-coverage reads the first output, not the second.")
      .blend.alpha_to_coverage = true;
}

void add_forced(const Suite& suite, int forced) {
  const Suite group =
      suite.under(std::to_string(forced) + "_on_" + count_name(suite.samples())).uncounted();
  const auto add = [&](const char* name, const char* purpose, Format format = Format::R16G16_UINT,
                       const Output& output = {{{Input::Coverage}, kOne, kOne, kOne}}) -> Draw& {
    Draw& draw = group.on(4, 4, format).add(name, purpose, {"3.5.6.2", "3.5.6.1"}).wedge();
    draw.rasterizer.forced_sample_count = forced;
    draw.shader.outputs = {output};
    return draw;
  };
  add("coverage",
      "The forced pattern decides which pixels are shaded and what SV_Coverage is; all of a "
      "pixel's samples are written.");
  add("mask", "The sample mask applies to the target's samples, and not to SV_Coverage.")
      .sample_mask = 0x5555;
  if (suite.samples() != 1) return;
  add("masked_off", "A sample mask without the target's one sample draws nothing.").sample_mask =
      0xfffe;
  add("query", "A query counts the forced pattern's samples.").query = true;
  add("centroid", "The centroid is one of the forced pattern's samples.", kRgba16f,
      output_of(Input::Fraction))
      .shader.position = Location::Centroid;
}

}  // namespace

void add_blend_vectors(const Suite& suite) {
  add_equations(suite);
  add_formats(suite);
  add_targets(suite);
}

void add_dual_source_vectors(const Suite& suite) {
  for (const TargetBlend& blend :
       {TargetBlend{true, Src1Color, InvSrc1Alpha, BlendOp::Add, Src1Alpha, One},
        {true, InvSrc1Color, Src1Alpha, BlendOp::Add, InvSrc1Alpha, One},
        {true, Src1Alpha, InvSrc1Color, BlendOp::Subtract, One, InvSrc1Alpha},
        {true, InvSrc1Alpha, Src1Color, BlendOp::RevSubtract, One, Src1Alpha}}) {
    const Case c =
        suite.on(2, 2, kRgba16f)
            .add({"factor", name_of(blend.src)},
                 "Each sample blends with its own value, weighted by the second output.", "17.6");
    over_mixed_samples(c, blend).shader.outputs = {output_of(Input::Color),
                                                   output_of({0.125, 0.6875, 0.875, 0.25})};
  }
  add_beside_second_source(suite);
}

void add_forced_vectors(const Suite& suite) {
  for (const int forced : {1, 4, 8, 16}) add_forced(suite.at(1), forced);
  for (const int samples : kMultisampleCounts) add_forced(suite.at(samples), 1);
}

}  // namespace msaaref
