// The same geometry drawn twice, as in a depth prepass. The depth is sloped, so that its bound is
// many values wide, and only the policy on repeats decides the second test.
#include "vectors/families/suite.hpp"

namespace msaaref {

void add_repeat_vectors(Suite& suite) {
  for (const int samples : kSampleCounts) {
    for (const Format depth : {kD24, kD32}) {
      // Returns the second pass.
      const auto add = [&](const char* name, const char* purpose, Comparison func,
                           float far_w = 1) -> Draw& {
        Case c = suite.add({name, count_name(samples), format_name(depth)}, purpose,
                           {"15.16.2", "17.11"}, target_of(4, 4, samples, kRgba8, depth));
        const std::vector<At> corners{{0, 0, 0.53F}, {4, 0.0625, 0.61F, far_w}, {0, 4, 0.97F}};
        c.triangles(corners).blend.targets = {{.write_mask = 0}};
        Draw& again = c.triangles(corners, kGreen);
        again.shader.interpolation = Interpolation::Constant;
        again.depth_stencil = {.depth_write = false, .depth_func = func};
        return again;
      };
      add("equal", "A second pass of the same triangle passes EQUAL in every sample.",
          Comparison::Equal);
      add("not_equal", "A second pass of the same triangle fails NOT_EQUAL in every sample.",
          Comparison::NotEqual);
      add("perspective", "A second pass of a triangle with unequal w passes LESS_EQUAL.",
          Comparison::LessEqual, 4);
      add("sample_rate", "A second pass that shades each sample has the first pass's depth.",
          Comparison::Equal)
          .shader.outputs = {{{{Input::SampleIndex, 0, 0}, {.literal = 1}, {}, {.literal = 1}}}};
    }
  }
}

}  // namespace msaaref
