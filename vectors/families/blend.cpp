// Blending, write masks, several targets and forced sample counts.
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

using enum BlendFactor;

constexpr std::array kFactors{Zero,        One,       SrcColor,     InvSrcColor, SrcAlpha,
                              InvSrcAlpha, DestAlpha, InvDestAlpha, DestColor,   InvDestColor,
                              SrcAlphaSat, Constant,  InvConstant};

// 17.2
BlendFactor for_alpha(BlendFactor factor) {
  constexpr std::array<std::array<BlendFactor, 2>, 4> kTwins{{{SrcColor, SrcAlpha},
                                                              {InvSrcColor, InvSrcAlpha},
                                                              {DestColor, DestAlpha},
                                                              {InvDestColor, InvDestAlpha}}};
  for (const auto& [color, alpha] : kTwins) {
    if (factor == color) return alpha;
  }
  return factor;
}

TargetBlend equation(BlendFactor source, BlendFactor dest, BlendOp op = BlendOp::Add) {
  return {true, source, dest, op, for_alpha(source), for_alpha(dest), op};
}

// The samples of a pixel start different. Sixteenths keep every product exact in 16-bit float.
Draw& over_mixed_samples(Case c, const TargetBlend& blend,
                         const Float4& source = {0.75, 0.3125, 0.125, 0.625}) {
  c.first_clear().color = {0.25, 0.875, 0.5625, 0.1875};
  c.wedge({0.9375, 0.0625, 0.375, 0.8125});
  Draw& draw = c.fill(source);
  draw.blend.targets = {blend};
  return draw;
}

void add_equations(Suite& suite, int samples) {
  const Target target = target_of(2, 2, samples, kRgba16f);
  for (std::size_t i = 0; i < kFactors.size(); ++i) {
    const BlendFactor dest = kFactors[(i + 4) % kFactors.size()];
    over_mixed_samples(suite.add({"factor", count_name(samples), name_of(kFactors[i])},
                                 "Each sample blends with its own value: this source factor, and " +
                                     name_of(dest) + " for the destination.",
                                 {"17.1", "17.2", "3.5.4"}, target),
                       equation(kFactors[i], dest))
        .blend.factor = {0.5, 0.25, 0.875, 0.4375};
  }
  for (const BlendOp op : {BlendOp::Subtract, BlendOp::RevSubtract, BlendOp::Min, BlendOp::Max}) {
    TargetBlend blend = equation(SrcAlpha, InvSrcAlpha, op);
    blend.op_alpha = BlendOp::Add;
    over_mixed_samples(
        suite.add({"op", count_name(samples), name_of(op)},
                  "Colour uses this operation while alpha adds. Min and max ignore the factors.",
                  {"17.1"}, target),
        blend);
  }
}

void add_formats(Suite& suite, int samples) {
  const auto add = [&](const char* name, Format format, const char* purpose, const char* section) {
    return suite.add({name, count_name(samples), format_name(format)}, purpose, {section},
                     target_of(2, 2, samples, format));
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
  over_mixed_samples(
      add("over", Format::R8G8B8A8_UNORM_SRGB, "An sRGB target blends in linear light.", "17.4"),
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
  Draw& clamped = lost.wedge({kNan, 0.2F, 0.2F, 0.2F});
  clamped.shader.interpolation = Interpolation::Constant;
  clamped.blend.targets = {equation(One, One)};
  over_mixed_samples(
      add("unclamped", kRgba16f, "The source is not clamped to 0 and 1 in a float target.", "17.5"),
      equation(SrcAlpha, One), {-1, 3, 0.25, 2});
  Draw& nan = over_mixed_samples(
      add("nan", kRgba16f, "A NaN reaches the result through a weight of zero.", "17.5"),
      equation(SrcAlpha, One), {kNan, kInf, 1, 0});
  nan.shader.interpolation = Interpolation::Constant;
  over_mixed_samples(
      add("zero_factor", kRgba16f,
          "A factor of ZERO is a weight like any other: NaN passes through it.", "17.5"),
      equation(Zero, One), {kNan, kInf, 1, 0})
      .shader.interpolation = Interpolation::Constant;
}

void add_targets(Suite& suite, int samples) {
  for (const int mask : {0x0, 0x5, 0x9}) {
    Case c =
        suite.add({"write_mask", count_name(samples), std::to_string(mask)},
                  "The write mask picks channels by name, whatever their order in memory.",
                  {"17.15"}, target_of(2, 2, samples, mask == 5 ? kRgba8 : Format::B8G8R8A8_UNORM));
    c.first_clear().color = {0.2F, 0.4F, 0.6F, 0.8F};
    c.wedge().blend.targets = {{.write_mask = static_cast<std::uint8_t>(mask)}};
  }
  const auto constant = [](double r, double g, double b) {
    return Output{{{.literal = r}, {.literal = g}, {.literal = b}, {.literal = 1}}};
  };
  Target target = target_of(2, 2, samples);
  target.colors = {{kRgba8}, {Format::R16G16_FLOAT}, {Format::R8G8_UINT}};
  Case mixed = suite.add({"targets", count_name(samples), "formats"},
                         "Targets of different formats share one coverage.", {"17.14"}, target);
  mixed.wedge().shader.outputs = {constant(1, 0, 1), constant(2.5, -1, 0), constant(7, 200, 0)};

  target.colors = {{kRgba16f}, {kRgba16f}};
  Case independent =
      suite.add({"targets", count_name(samples), "independent"},
                "Each target has its own blend and write mask.", {"17.3", "17.15"}, target);
  over_mixed_samples(independent, {}).blend.targets = {equation(One, One), {.write_mask = 0x3}};

  target.colors.assign(8, {Format::R8_UNORM});
  Case eight = suite.add({"targets", count_name(samples), "eight"},
                         "Eight targets each get their own output, and the last is resolved.",
                         {"17.14"}, target);
  Draw& draw = eight.wedge();
  for (int i = 1; i <= 8; ++i) draw.shader.outputs.push_back(constant(unorm(16 * i, 8), 0, 0));
  eight.resolve().target = 7;
}

void add_forced(Suite& suite, int forced, int samples) {
  const auto add = [&](const char* name, const char* purpose, Format format,
                       const Output& output) -> Draw& {
    Draw& draw = suite
                     .add({std::to_string(forced) + "_on_" + count_name(samples), name}, purpose,
                          {"3.5.6.2", "3.5.6.1"}, target_of(4, 4, samples, format))
                     .wedge();
    draw.rasterizer.forced_sample_count = forced;
    draw.shader.outputs = {output};
    return draw;
  };
  const Term one{.literal = 1};
  const Output coverage{{{Input::Coverage}, one, one, one}};
  add("coverage",
      "The forced pattern decides which pixels are shaded and what SV_Coverage is; all of a "
      "pixel's samples are written.",
      Format::R16G16_UINT, coverage);
  add("mask", "The sample mask applies to the target's samples, and not to SV_Coverage.",
      Format::R16G16_UINT, coverage)
      .sample_mask = 0x5555;
  if (samples != 1) return;
  add("masked_off", "A sample mask without the target's one sample draws nothing.",
      Format::R16G16_UINT, coverage)
      .sample_mask = 0xfffe;
  add("query", "A query counts the forced pattern's samples.", Format::R16G16_UINT, coverage)
      .query = true;
  add("centroid", "The centroid is one of the forced pattern's samples.", kRgba16f,
      output_of(Input::Fraction))
      .shader.position = Location::Centroid;
}

}  // namespace

void add_blend_vectors(Suite& suite) {
  for (const int samples : kSampleCounts) {
    add_equations(suite, samples);
    add_formats(suite, samples);
    add_targets(suite, samples);
  }
}

void add_forced_vectors(Suite& suite) {
  for (const int forced : {1, 4, 8, 16}) add_forced(suite, forced, 1);
  for (const int samples : kMultisampleCounts) add_forced(suite, 1, samples);
}

}  // namespace msaaref
