// Blending with the shader's second output.
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

using enum BlendFactor;

Output literals(const Float4& color) {
  Output output;
  for (int i = 0; i < 4; ++i) output[i].literal = color[i];
  return output;
}

// The samples of a pixel start different. Sixteenths keep every product exact in 16-bit float.
void add_factors(Suite& suite, int samples) {
  const std::array<TargetBlend, 4> equations{{
      {true, Src1Color, InvSrc1Alpha, BlendOp::Add, Src1Alpha, One},
      {true, InvSrc1Color, Src1Alpha, BlendOp::Add, InvSrc1Alpha, One},
      {true, Src1Alpha, InvSrc1Color, BlendOp::Subtract, One, InvSrc1Alpha},
      {true, InvSrc1Alpha, Src1Color, BlendOp::RevSubtract, One, Src1Alpha},
  }};
  for (const TargetBlend& equation : equations) {
    Case c = suite.add({"factor", count_name(samples), name_of(equation.src)},
                       "Each sample blends with its own value, weighted by the second output.",
                       {"17.6"}, target_of(2, 2, samples, kRgba16f));
    c.first_clear().color = {0.25, 0.875, 0.5625, 0.1875};
    c.wedge({0.9375, 0.0625, 0.375, 0.8125});
    Draw& draw = c.fill({0.75, 0.3125, 0.125, 0.625});
    draw.blend.targets = {equation};
    draw.shader.outputs = {output_of(Input::Color), literals({0.125, 0.6875, 0.875, 0.25})};
  }
}

void add_companions(Suite& suite, int samples) {
  const auto add = [&](const char* name, const char* purpose,
                       Format depth = Format::UNKNOWN) -> Draw& {
    Case c = suite.add({name, count_name(samples)}, purpose, {"17.6"},
                       target_of(4, 2, samples, kRgba8, depth));
    if (depth != Format::UNKNOWN) c.wedge(kBlue, 0.25);
    Draw& draw = depth == Format::UNKNOWN ? c.wedge() : c.fill(kWhite, 0.125);
    draw.blend.targets = {{true, Src1Alpha, InvSrc1Alpha}};
    draw.shader.outputs = {output_of(Input::Color), literals({0, 0, 0, 0.25})};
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
      .shader.outputs = {literals({0.2F, 0.2F, 0.2F, 1}), literals({0, 0, 0, 2})};
  add("alpha_to_coverage", "Alpha-to-coverage reads the first output, not the second.")
      .blend.alpha_to_coverage = true;
}

}  // namespace

void add_dual_source_vectors(Suite& suite) {
  for (const int samples : kSampleCounts) {
    add_factors(suite, samples);
    add_companions(suite, samples);
  }
}

}  // namespace msaaref
