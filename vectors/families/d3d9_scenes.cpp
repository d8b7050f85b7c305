// Direct3D 9's own state, and its ways of moving samples. As in vendor.cpp, vertices are multiples
// of 1/16 and keep away from the border.
#include "vectors/families/vendor.hpp"

namespace msaaref {
namespace {

// Whole pixels under any pattern: from `left` to the one before `right`, in rows 1 to 6.
Draw& columns(Case& c, float left, float right, float z, const Float4& color) {
  return c.rect({left - 0.5F, 0.5, z}, {right - 0.5F, 6.5}, color);
}

Draw& edges(Case& c, const Float4& color = kWhite) {
  return c.triangles({{1.0625, 1.1875}, {6.75, 2.0625}, {2.3125, 6.75}}, color);
}

void add_depth_state(const Suite& suite) {
  for (const Format format : {kD16, kD24}) {
    Case c =
        suite.on(d3d9_target(suite.samples(), format))
            .add({"bias", format_name(format)},
                 "D3DRS_DEPTHBIAS is a float in units of depth, whatever the format.", "15.10");
    c.first_clear().depth = 0.5;
    // Each lands 1/64 to one side of the stored depth.
    columns(c, 1, 2, 0.734375, kGreen).rasterizer.float_depth_bias = -0.25;
    columns(c, 2, 3, 0.765625, kRed).rasterizer.float_depth_bias = -0.25;
    columns(c, 3, 4, 0.359375, kGreen).rasterizer.float_depth_bias = 0.125;
    columns(c, 4, 5, 0.390625, kRed).rasterizer.float_depth_bias = 0.125;
  }
  Case sloped =
      suite.add("slope_bias", "D3DRS_SLOPESCALEDEPTHBIAS scales the slope of depth.", "15.10");
  sloped.first_clear().depth = 0.5;
  sloped.triangles({{1.0625, 1.1875, 0.25}, {7.0625, 1.1875, 0.625}, {1.0625, 7.1875, 0.25}})
      .rasterizer.slope_scaled_depth_bias = 1.53125;

  for (const float start : {0.0F, 0.25F}) {
    Case c = suite.add({"depth_range", start == 0 ? "empty" : "reversed"},
                       "A depth range that is empty or reversed becomes 0.001 deep.", "15.6");
    c.first_clear().depth = start + 0.0005F;
    for (const float z : {0.0F, 1.0F}) {
      Draw& draw = columns(c, 1 + 3 * z, 4 + 3 * z, z, z == 0 ? kRed : kGreen);
      draw.viewport = {0, 0, 8, 8, start, 0};
      draw.depth_stencil.depth_func = Comparison::Greater;
    }
  }
}

void add_gradients(const Suite& suite) {
  for (const bool centroid : {false, true}) {
    // Steep, so that the centre of a pixel on the edge lies well outside the colours.
    Case c = suite.add(centroid ? "color" : "texcoord",
                       centroid ? "A COLOR input is taken at the centroid."
                                : "A TEXCOORD input is taken at the centre, covered or not.",
                       centroid ? "3.5.5" : "16.4");
    Draw& draw = edges(c, kRed);
    draw.vertices[1].color = kGreen;
    draw.vertices[2].color = kBlue;
    if (centroid) draw.shader.interpolation = Interpolation::Centroid;
  }
}

void add_alpha_switches(const Suite& suite) {
  for (const AlphaSwitch which : {AlphaSwitch::Atoc, AlphaSwitch::A2m1}) {
    Case c = suite.add(name_of(which),
                       suite.samples() == 1
                           ? "The vendor's alpha-to-coverage may or may not act on one sample, "
                             "but keeps it at an alpha of 1, and can be turned off again."
                           : "The vendor's alpha-to-coverage covers nothing at 0 and "
                             "everything at 1, and can be turned off again.",
                       "17.18");
    c.first_clear().color = kBlue;
    const Blend on{.alpha_to_coverage = true, .alpha_switch = which};
    columns(c, 1, 3, 0.5, {1, 0, 0, 0}).blend = on;
    columns(c, 3, 5, 0.5, kGreen).blend = on;
    columns(c, 5, 7, 0.5, {1, 1, 0, 0});
  }
}

void add_rect_clear(const Suite& suite) {
  Case c = suite.add("clear_rects",
                     "Clear reaches every sample inside its rectangles, of depth too.", "5.2.3.3");
  edges(c);
  c.clear({.color = kRed, .depth = 0.125, .rects = {{1, 1, 3, 4}, {4, 2, 9, 3}}});
  columns(c, 2, 5, 0.25, kGreen);
}

void add_stretches(const Suite& suite) {
  // Blocks of 2x2 pixels are alike, so that any filter gives one result. Some are half white.
  const auto add = [&](const char* name, const char* purpose, const Target& to, Copy copy,
                       bool from_single = false) {
    const int source_samples = from_single ? 1 : suite.samples();
    Case c = suite.add(name, purpose, "5.6.6");
    c.target() = d3d9_target(source_samples);
    c.rect({1.5, 1.5}, {5.5, 3.5}).sample_mask = 0x5555 & all_samples(source_samples);
    c.rect({1.5, 3.5}, {3.5, 5.5}, kGreen);
    c.continue_on(to);
    copy.method = CopyMethod::Stretch;
    c.copy(copy);
  };
  const Target plain = d3d9_target(1);
  const Rect middle{2, 2, 6, 6};
  add("shrink", "A stretch to half the size keeps the antialiasing.", plain,
      {.rect = Rect{1, 2, 5, 6}});
  add("shrink_linear", "So does one with a linear filter.", d3d9_target(1, kNone, 4),
      {.linear = true});
  add("grow", "A stretch to twice the size keeps the antialiasing.", plain, {.from_rect = middle});
  add("to_x8r8g8b8", "A stretch to another format keeps the antialiasing.",
      d3d9_target(1, kNone, 8, Format::B8G8R8X8_UNORM), {});
  add("to_r5g6b5", "A stretch to a narrower format keeps the antialiasing.",
      d3d9_target(1, kNone, 8, Format::B5G6R5_UNORM), {});
  if (suite.samples() == 1) return;
  add("spread", "A stretch to a multisampled surface writes every sample.",
      d3d9_target(suite.samples()), {.from_rect = middle, .rect = Rect{1, 3, 5, 7}}, true);
  add("between", "A stretch between multisampled surfaces copies or resolves each pixel.",
      d3d9_target(suite.samples()), {});
}

void add_depth_copies(const Suite& suite) {
  const auto add = [&](const char* name, const char* purpose, CopyMethod method, int onto) {
    Case c = suite.add(name, purpose, "5.6.6");
    c.first_clear().depth = 0.0625;
    columns(c, 2, 5, 0.25, kWhite).depth_stencil.depth_func = Comparison::Always;
    c.continue_on(d3d9_target(onto, kD24));
    c.first_clear().depth = 0.03125;
    c.copy({method, CopyPlanes::Depth});
    columns(c, 1, 7, 0.125, kGreen).depth_stencil.depth_write = false;
  };
  add("depth", "StretchRect resolves depth, which then decides a draw.", CopyMethod::Stretch, 1);
  if (suite.samples() == 1) return;
  add("depth_between", "StretchRect copies multisampled depth.", CopyMethod::Stretch,
      suite.samples());
  add("resz", "RESZ resolves depth into an INTZ texture, which then decides a draw.",
      CopyMethod::Resz, 1);
}

}  // namespace

void add_d3d9_state_vectors(const Suite& suite) {
  const Suite plain = suite.on(d3d9_target(suite.samples()));
  const Suite deep = suite.on(d3d9_target(suite.samples(), kD24));
  add_depth_state(deep);
  add_gradients(plain);
  add_alpha_switches(plain);
  add_rect_clear(deep);
  if (suite.samples() != 4) return;
  Case mixed =
      suite.on(d3d9_target(4, kNone, 16))
          .add("antialias_off_then_resolved",
               "A draw without MULTISAMPLEANTIALIAS leaves the edges beside it their samples.",
               "3.3.1");
  mixed.rect({1.0625, 1.0625}, {12.0625, 4.0625});
  mixed.rect({1.25, 5.25}, {12.25, 7.25}, kGreen).rasterizer.multisample_antialias = false;
  mixed.resolve();
  suite.on(d3d9_target(4, kNone, 32))
      .add("tile_reach",
           "Pixel centres are on integers, so a rectangle that ends before 16 reaches into the "
           "tile that starts there.",
           "3.3.1")
      .rect({7.0625, 7.0625}, {15.9375, 15.9375});
}

void add_d3d9_copy_vectors(const Suite& suite) {
  for (const int samples : kSampleCounts) {
    add_stretches(suite.on(d3d9_target(samples)));
    add_depth_copies(suite.on(d3d9_target(samples, kD24)));
  }
  suite.add_calls("d3d9_copy.call", {"StretchRect", {{"type", "supported"}}},
                  {{"shrink", {{"dest", "0,0,8,8"}}},
                   {"grow", {{"source", "2,2,6,6"}, {"dest", "4,3,12,15"}}},
                   {"mirrored_source", {{"source", "0,16,16,0"}}},
                   {"mirrored_dest", {{"dest", "0,16,16,0"}}}});
}

}  // namespace msaaref
