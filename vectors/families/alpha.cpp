// Alpha-to-coverage, held to what 17.18 promises and no more.
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

Draw& with_alpha(Draw& draw) {
  draw.blend.alpha_to_coverage = true;
  return draw;
}

// Areas are large and alphas far apart, so that dither and noise average out.
void add_rising(Suite& suite, int samples) {
  Case c = suite.add({"rising", count_name(samples)},
                     "Over whole areas, more alpha never covers fewer samples.", {"17.18"},
                     target_of(32, 8, samples, Format::R8_UNORM));
  int left = 0;
  for (const float alpha : {0.125F, 0.375F, 0.625F, 0.875F}) {
    with_alpha(c.rect({static_cast<float>(left), 0}, {left + 8.0F, 8}, {1, 1, 1, alpha}))
        .shader.outputs = {{{{.literal = 1}, {.literal = 1}, {.literal = 1}, {Input::Color, 3}}}};
    c.vector().rising_coverage.push_back({left, 0, left + 8, 8});
    left += 8;
  }
}

// Half of the steps are asked for, since nothing says how evenly they lie.
void add_steps(Suite& suite, int samples) {
  Case c = suite.add({"steps", count_name(samples)},
                     "Alpha becomes a mask of several steps, and is not tested against a limit.",
                     {"17.18"}, target_of(32, 4, samples, Format::R8_UNORM));
  Draw& ramp = with_alpha(c.fill());
  ramp.shader.outputs = {{{{.literal = 1}, {.literal = 1}, {.literal = 1}, {Input::Color, 3}}}};
  ramp.vertices[0].color[3] = ramp.vertices[2].color[3] = 0;
  c.vector().coverage_steps = {{{0, 0, 32, 4}, samples / 2}};
  if (samples >= 4) c.vector().coverage_steps.push_back({{14, 0, 18, 4}, 1});
}

}  // namespace

void add_alpha_vectors(Suite& suite) {
  for (const int samples : kSampleCounts) {
    const auto add = [&](const char* name, const char* purpose, float alpha,
                         const char* section = "17.18") -> Draw& {
      Draw& draw = suite
                       .add({name, count_name(samples)}, purpose, {section},
                            target_of(2, 2, samples, kRgba8, kD16))
                       .wedge({1, 1, 1, alpha}, 0.25);
      draw.shader.interpolation = Interpolation::Constant;
      return with_alpha(draw);
    };
    add("zero", "An alpha of 0 covers nothing, with one sample too.", 0);
    add("negative", "A negative alpha covers nothing.", -3);
    add("nan", "An alpha of NaN covers nothing.", kNan);
    add("one", "An alpha of 1 keeps the triangle's coverage.", 1);
    add("above_one", "An alpha above 1 keeps the triangle's coverage.", 7);
    add("masked", "The sample mask still applies.", 1).sample_mask = 0x6666;
    add("half",
        "In between, any samples may be kept, but each with its colour, its unchanged alpha and "
        "its depth.",
        0.6F);
    add("coverage_output", "Writing SV_Coverage turns alpha-to-coverage off.", 0, "16.9.4")
        .shader.coverage = Term{.literal = 0xffff};
    add("query", "Samples that alpha removes do not count in a query.", 0, "20.4.6").query = true;

    for (const double first : {0.0, 1.0}) {
      Target two = target_of(2, 2, samples);
      two.colors.push_back({kRgba8});
      const Term one{.literal = 1};
      with_alpha(
          suite
              .add({first == 0 ? "two_targets.zero" : "two_targets.one", count_name(samples)},
                   "Output 0's alpha decides for every target.", {"17.18"}, two)
              .wedge())
          .shader.outputs = {{one, one, one, {.literal = first}},
                             {one, one, one, {.literal = 1 - first}}};
    }
    add_rising(suite, samples);
    if (samples > 1) add_steps(suite, samples);
  }
}

}  // namespace msaaref
