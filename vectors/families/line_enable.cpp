// AntialiasedLineEnable, where it must have no effect.
#include "vectors/families/suite.hpp"

namespace msaaref {

void add_line_enable_vectors(Suite& suite) {
  for (const int samples : kSampleCounts) {
    const auto add = [&](const char* name, const char* purpose, const char* section) {
      return suite.add({name, count_name(samples)}, purpose, {section}, target_of(4, 4, samples));
    };
    add("triangle", "The state does not fade a triangle's edges.", "15.14.3")
        .wedge()
        .rasterizer.antialiased_line_enable = true;
    add("point", "The state does not round or fade a point.", "15.14.2")
        .draw(Topology::PointList, {{1.78125, 2.15625}})
        .rasterizer.antialiased_line_enable = true;
    add("quad", "Under MultisampleEnable a line stays a quadrilateral, with its own alpha.",
        "15.14.1")
        .draw(Topology::LineList, {{0.28125, 1.96875}, {3.71875, 1.96875}})
        .rasterizer = {.multisample_enable = true, .antialiased_line_enable = true};
  }
}

}  // namespace msaaref
