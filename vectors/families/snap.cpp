// Vertices snap to exactly eight fractional bits, to nearest.
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

struct Offset {
  const char* name;
  float subpixels;
  const char* purpose;
};

constexpr std::array<Offset, 7> kOffsets{{
    {"minus_5_8", -0.625F, "Edges 5/8 of a step before a sample snap to the step before it."},
    {"minus_3_8", -0.375F, "Edges 3/8 of a step before a sample snap onto it."},
    {"plus_1_32", 0.03125F,
     "Edges 1/32 of a step past a sample snap onto it; more bits would keep them off."},
    {"plus_3_8", 0.375F, "Edges 3/8 of a step past a sample snap onto it."},
    {"half", 0.5F, "Edges half a step past a sample may snap either way, because 0.6 is allowed."},
    {"plus_5_8", 0.625F,
     "Edges 5/8 of a step past a sample snap to the next step; truncation would not."},
    {"plus_1", 1, "Edges one step past a sample stay there; fewer bits would not."},
}};

}  // namespace

void add_snap_vectors(Suite& suite) {
  for (const int samples : kSampleCounts) {
    const At s = sample_at(samples, samples / 2, 1, 1);
    for (const auto& [name, subpixels, purpose] : kOffsets) {
      const float shift = subpixels * kSubpixel;
      const std::vector<std::string> sections{"3.4.1", "3.2.4.1", "15.16"};
      suite.add({count_name(samples), "x", name}, purpose, sections, target_of(4, 4, samples))
          .rect({s.x + shift, 1}, {s.x + 2 + shift, 3});
      suite.add({count_name(samples), "y", name}, purpose, sections, target_of(4, 4, samples))
          .rect({1, s.y + shift}, {3, s.y + 2 + shift});
      if (subpixels == 0.5F) continue;
      suite
          .add({count_name(samples), "diagonal", name}, purpose, sections, target_of(4, 4, samples))
          .triangles({{s.x - 0.5F + shift, s.y - 0.5F}, {4, 0}, {s.x + 2 + shift, s.y + 2}});
    }
    suite
        .add({count_name(samples), "half_to_even_above"},
             "A vertex between an odd step and the even one above may snap either way, and takes "
             "its edge past a sample or onto it.",
             {"3.2.4.1"}, target_of(4, 4, samples))
        .triangles({{s.x - kSubpixel, s.y - 1}, {4, s.y}, {s.x + 1.5F * kSubpixel, s.y + 1}});
    // The plane is 64 codes a subpixel steep, so each eighth of a step would show as 8 codes.
    Draw& draw = suite
                     .add({count_name(samples), "interpolation"},
                          "Depth is interpolated between the snapped vertices, not the given ones.",
                          {"3.4.1", "15.16.2"}, target_of(4, 4, samples, kRgba8, kD16))
                     .rect({s.x - 1.625F * kSubpixel, 1, 0}, {s.x + 2.375F * kSubpixel, 2});
    draw.vertices[1].clip[2] = draw.vertices[3].clip[2] = unorm(256, 16);
  }
}

}  // namespace msaaref
