// What the specification leaves open. The device must survive it, and keep to what is still
// defined.
#include "vectors/families/suite.hpp"

namespace msaaref {

void add_undefined_vectors(Suite& suite) {
  for (const int samples : kMultisampleCounts) {
    const auto add = [&](const char* name, const char* purpose, const char* section,
                         Pattern pattern) {
      Target target = target_of(4, 4, samples);
      target.pattern = pattern;
      return suite.add({name, count_name(samples)}, purpose, {section}, target);
    };
    const Rect left_half{0, 0, 2, 4};
    const auto scissored_line = [&](Case c) -> Draw& {
      Draw& draw = c.draw(Topology::LineList, {{0.625, 1.40625}, {3.375, 2.40625}});
      draw.scissor = left_half;
      return draw;
    };
    add("center_sample_rate", "Sample-rate shading is undefined on the centre pattern.", "19.2.4.1",
        Pattern::Center)
        .wedge()
        .shader.interpolation = Interpolation::Sample;
    scissored_line(add("center_quad_line",
                       "Quadrilateral lines are undefined on the centre pattern.", "19.2.4.1",
                       Pattern::Center))
        .rasterizer.multisample_enable = true;
    scissored_line(add("aliased_line_sample_rate",
                       "An aliased line shaded at sample rate is undefined.", "3.5.4.1",
                       Pattern::Standard))
        .shader.interpolation = Interpolation::Sample;
    PixelProgram& program =
        add("sample_out_of_range",
            "An attribute at a sample that does not exist is undefined; coverage is not.", "16.5.2",
            Pattern::Standard)
            .wedge()
            .shader;
    program.outputs = {{{{Input::EvalSample}, {.literal = 1}, {.literal = 1}, {.literal = 1}}}};
    program.sample = samples;
    Draw& infinite = add("infinite_position",
                         "A triangle with an infinite coordinate may be drawn or not, but only "
                         "inside the scissor.",
                         "15.4", Pattern::Standard)
                         .wedge();
    infinite.vertices[1].clip[0] = kInf;
    infinite.scissor = left_half;
  }
}

}  // namespace msaaref
