// The depth test, depth values, depth bias, and the same geometry drawn twice.
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

constexpr std::array kFormats{kD16, kD24, kD32, kD32S8};

// A depth that is `steps` of the format from a fixed one. 24-bit depth is kept small, where float32
// is far finer than the format.
float depth_steps(Format format, float steps) {
  const Channel& channel = format_info(format).channels[0];
  if (channel.encoding == Encoding::Float) return 0.375F + steps * 0x1p-25F;
  return (20000 + steps) / static_cast<float>(channel.mask());
}

void add_functions(const Suite& suite, Format format) {
  for (const Comparison comparison : values_of<Comparison>()) {
    if (format == kD32S8 && comparison != Comparison::Less) continue;
    Case c = suite.on(4, 1, kRgba8, format)
                 .add({"func", format_name(format), name_of(comparison)},
                      "Each sample is tested on its own against a depth one step nearer, the same, "
                      "or one step further.",
                      {"17.8", "17.11"});
    c.first_clear().depth = depth_steps(format, 0);
    for (const int step : {-1, 1}) {
      // Pixel 0 is nearer, pixel 3 further, and the samples of the pixels between are mixed.
      const float left = step < 0 ? 0 : 2;
      for (const bool whole : {true, false}) {
        if (!whole && suite.samples() == 1) continue;
        const float x = left + (whole == (step < 0) ? 0 : 1);
        Draw& draw = c.rect({x, 0, depth_steps(format, step)}, {x + 1, 1}, kRed);
        draw.depth_stencil.depth_func = Comparison::Always;
        if (!whole) draw.sample_mask = step < 0 ? 0x5555 : 0x6666;
      }
    }
    c.fill(kGreen, depth_steps(format, 0)).depth_stencil.depth_func = comparison;
  }
}

void add_values(const Suite& suite, Format format) {
  const auto add = [&](const char* name, const char* purpose, const Parts& sections, int size = 2) {
    return suite.on(size, size, kRgba8, format).add({name, format_name(format)}, purpose, sections);
  };
  // In the UNORM formats, planes rise by whole steps from one sample position to the next.
  const auto level = [&](float x, float y) {
    const float steps = 16 * (x + y);
    return format == kD16 || format == kD24 ? depth_steps(format, steps - 19000) : steps / 1024;
  };
  add("plane", "Depth is interpolated at each sample, not at the pixel's centre.",
      {"15.16.2", "3.5.4"})
      .draw(Topology::TriangleStrip, {{0, 0, level(0, 0)},
                                      {2, 0.0625, level(2, 0.1875)},
                                      {0, 2, level(0, 6)},
                                      {2, 2, level(2, 6)}});

  Case crossing =
      add("intersect", "Where two triangles pass through each other, each sample picks the nearer.",
          {"17.11", "3.5.4"}, 4);
  crossing.wedge(kRed, level(6.125, 0));
  Draw& tilted = crossing.triangles(
      {{0, 0, level(0, 0)}, {4, 0.0625, level(12, 0.125)}, {0, 4, level(0, 8)}}, kGreen);
  tilted.depth_stencil.depth_write = format == kD16;
  if (format == kD32S8) return;

  Case ends = add("ends", "Depths of 0 and 1 are stored exactly.", {"17.11", "3.2.3.6"});
  ends.first_clear().depth = 0.25;
  ends.rect({0, 0, 0}, {1, 2}, kRed).depth_stencil.depth_func = Comparison::Always;
  ends.rect({1, 0, 1}, {2, 2}, kGreen).depth_stencil.depth_func = Comparison::Always;
  if (format == kD32) return;

  Case far = add("far_half", "Above one half, a 24-bit code is not its float32's fraction bits.",
                 {"17.11", "3.2.3.6"});
  // These scale to even codes, which stay as they are when 0.5f is added in float32.
  far.first_clear().depth = 0.9375F + 0x1p-24F;
  far.wedge(kWhite, 0.875F + 0x1p-24F);

  for (const Comparison comparison : {Comparison::Less, Comparison::Equal}) {
    Case c =
        add(comparison == Comparison::Less ? "convert_first.less" : "convert_first.equal",
            "A depth a quarter of a step nearer is converted before the test, and so is equal.",
            {"17.11"});
    c.first_clear().depth = depth_steps(format, 0);
    c.wedge(kWhite, depth_steps(format, -0.25)).depth_stencil.depth_func = comparison;
  }
  Case tie = add(
      "half_step",
      "A depth half a step nearer may convert either way; colour and depth must agree on which.",
      {"17.11", "3.2.3.6"}, 1);
  tie.first_clear().depth = depth_steps(format, 0);
  tie.fill(kWhite, depth_steps(format, -0.5));
}

void add_state(const Suite& suite) {
  const Suite floats = suite.on(2, 2, kRgba8, kD32);
  floats.add("write_off", "Without the write mask the test passes and depth stays.", "17.8")
      .wedge()
      .depth_stencil.depth_write = false;
  floats.add("disabled", "With DepthEnable off nothing is tested and depth stays.", "17.9")
      .wedge()
      .depth_stencil = {.depth_enable = false, .depth_func = Comparison::Never};
  suite.on(2, 2)
      .add("no_buffer", "With no depth buffer the test passes.", "17.11")
      .wedge()
      .depth_stencil.depth_func = Comparison::Never;
  suite.on(2, 2, kNone, kD32)
      .add("no_color", "A depth buffer alone sets the sample count.", "17.16")
      .wedge();

  floats
      .add("tiny", "A depth near 0 keeps all its bits, which a detour through -1 to 1 would lose.",
           {"15.6", "17.11"})
      .wedge(kWhite, 0x1.234568p-20F);

  Case range = floats.add("range.scaled", "The viewport's range scales depth.", "15.6");
  range.viewport = Viewport{0, 0, 2, 2, 0.25, 0.75};
  range.wedge(kWhite, 0.375);
  Case clamped = floats.add("range.clamped",
                            "Unclipped depth is clamped to the viewport's range, not to 0 and 1.",
                            {"17.10", "15.4"});
  clamped.viewport = range.viewport;
  clamped.rect({0, 0, 0.125}, {1, 2}).rasterizer.depth_clip = false;
  clamped.rect({1, 0, 0.875}, {2, 2}).rasterizer.depth_clip = false;

  const auto written = [&](const char* name, const char* purpose, const char* section,
                           const Term& depth) -> Draw& {
    Case c = floats.add(name, purpose, {"16.9.2", section});
    c.first_clear().depth = 0.5;
    Draw& draw = c.fill({0.2F, 1, 1, 1}, 0.25);
    draw.shader.depth = depth;
    return draw;
  };
  written("output.pixel", "At pixel rate all samples test and store the shader's one depth.",
          "3.5.4", {Input::Position, 0, 0.5});
  written("output.sample", "At sample rate each sample tests and stores its own shader depth.",
          "3.5.4", {Input::Position, 0, 0.5})
      .shader.position = Location::Sample;
  written("output.clamped", "A shader's depth is clamped to the viewport's range.", "17.10",
          {.literal = 0.125})
      .viewport = Viewport{0, 0, 2, 2, 0.25, 0.75};
  written("output.nan", "A shader's depth of NaN becomes the viewport's minimum.", "17.10",
          {.literal = kNan})
      .viewport = Viewport{0, 0, 2, 2, 0.25, 0.75};

  for (const bool early : {false, true}) {
    Draw& draw = floats
                     .add(early ? "discard.early" : "discard.late",
                          early ? "Forced early tests write depth even though the shader discards."
                                : "A discarded pixel writes no depth.",
                          {early ? "16.12.1" : "16.12.2"})
                     .fill();
    draw.shader.discard = Discard{{Input::Position, 0}, 1};
    draw.shader.early_depth_stencil = early;
  }
}

void add_constant_bias(const Suite& suite, Format format) {
  for (const int bias : {1, -1, 100}) {
    if (bias != 1 && format == kD32S8) continue;
    suite.on(2, 2, kRgba8, format)
        .add({"constant", format_name(format),
              (bias < 0 ? "minus_" : "plus_") + std::to_string(std::abs(bias))},
             "One unit of DepthBias is one step of the format; for a float format, at the "
             "triangle's depth.")
        .wedge(kWhite, depth_steps(format, 0))
        .rasterizer.depth_bias = bias;
  }
}

void add_slope_bias(const Suite& suite) {
  const auto add = [&](const char* name, const char* purpose, float along_x,
                       float along_y) -> Rasterizer& {
    const auto z = [&](float x, float y) {
      return depth_steps(kD16, 16 * (along_x * x + along_y * y) - 19000);
    };
    Case c = suite.on(2, 2, kRgba8, kD16).add(name, purpose);
    return c
        .draw(Topology::TriangleStrip,
              {{0, 0, z(0, 0)}, {2, 0.0625, z(2, 0.0625)}, {0, 2, z(0, 2)}, {2, 2, z(2, 2)}})
        .rasterizer;
  };
  add("slope.x", "The slope bias scales dz/dx, per pixel at any sample count.", 2, 0)
      .slope_scaled_depth_bias = 1.5;
  add("slope.y", "The slope bias scales the magnitude of dz/dy.", 0, -2).slope_scaled_depth_bias =
      -2;
  add("slope.both", "The slope is the greater of the two, not the gradient's length.", 3, 4)
      .slope_scaled_depth_bias = 1;
  add("clamp.positive", "A positive clamp caps the sum of both biases.", 2, 0) = {
      .depth_bias = 10, .depth_bias_clamp = unorm(20, 16), .slope_scaled_depth_bias = 1};
  add("clamp.negative", "A negative clamp is a floor.", 2, 0) = {
      .depth_bias = -50, .depth_bias_clamp = -unorm(20, 16)};
  add("clamp.opposite", "A positive clamp leaves a negative bias alone.", 2, 0) = {
      .depth_bias = -50, .depth_bias_clamp = unorm(20, 16)};
}

void add_bias_limits(const Suite& suite) {
  const Suite fixed = suite.on(2, 2, kRgba8, kD16);
  suite.on(2, 2, kRgba8, kD32)
      .add("exponent", "In a float format the unit follows the exponent of the depth.")
      .wedge(kWhite, 0.01171875)
      .rasterizer.depth_bias = 8;
  fixed.add("saturated", "Biased depth is clamped to the viewport, and not clipped.")
      .wedge(kWhite, 0.25)
      .rasterizer.depth_bias = -60000;
  fixed.add("point", "Points are not biased.")
      .draw(Topology::PointList, {{kJustBeforeOne, kJustBeforeOne, 0.25}})
      .rasterizer.depth_bias = 100;
  fixed.add("line", "Lines are not biased.")
      .draw(Topology::LineList, {{0.375, 0.5, 0.25}, {1.625, 0.5, 0.25}})
      .rasterizer.depth_bias = 100;
  suite.on(4, 2, kRgba8, kD16)
      .add({"line", "whole_pixels"},
           "Lines are not biased. This one covers the same samples as a rectangle 1 wide.")
      .draw(Topology::LineList, {{0.96875, 0.5625, 0.25}, {3.03125, 0.5625, 0.25}})
      .rasterizer.depth_bias = 100;
  Draw& draw = suite.on(1, 1, Format::R32_FLOAT)
                   .add("no_buffer",
                        "With no depth buffer the unit of bias is unspecified; SV_Position.z may "
                        "show any format's.",
                        {"15.10", "16.3.1"})
                   .fill(kWhite, 0.25);
  draw.rasterizer.depth_bias = 4;
  draw.shader.outputs = {{{{Input::Position, 2}}}};
}

// Clipping comes before the bias, so it does not make the clamp needless.
void add_biased_out_of_range(const Suite& suite, Format format, bool sloped) {
  Case c =
      suite.on(4, 2, kRgba8, format)
          .add({"beyond_range", format_name(format), sloped ? "slope" : "constant"},
               "With depth clipping on, a bias still stops at each end of the viewport's range.",
               {"15.10", "17.10"});
  c.viewport = {0, 0, 4, 2, 0.25, 0.75};
  for (const int sign : {-1, 1}) {
    const float top = sign < 0 ? 0 : 1;
    Rasterizer& state =
        c.draw(Topology::TriangleStrip,
               {{0, top, 0.53125}, {4, top, 0.59375}, {0, top + 1, 0.53125}, {4, top + 1, 0.59375}})
            .rasterizer;
    // Each is 0.375.
    if (sloped) state.slope_scaled_depth_bias = static_cast<float>(sign * 24);
    if (!sloped) state.depth_bias = sign * (format == kD16 ? 3 << 13 : 3 << 21);
  }
}

}  // namespace

void add_depth_vectors(const Suite& suite) {
  for (const Format format : kFormats) add_functions(suite, format);
  for (const Format format : kFormats) add_values(suite, format);
  add_state(suite);
}

void add_bias_vectors(const Suite& suite) {
  const Suite biases = suite.citing("15.10");
  for (const Format format : kFormats) add_constant_bias(biases, format);
  add_slope_bias(biases);
  add_bias_limits(biases);
  if (suite.samples() != 1 && suite.samples() != 4) return;
  for (const Format format : {kD16, kD32}) {
    for (const bool sloped : {false, true}) add_biased_out_of_range(biases, format, sloped);
  }
}

// As in a depth prepass. The depth is sloped, so that its bound is many values wide, and only the
// policy on repeats decides the second test.
void add_repeat_vectors(const Suite& suite) {
  for (const Format depth : {kD24, kD32}) {
    // Returns the second pass.
    const auto add = [&](const char* name, const char* purpose, Comparison func,
                         float far_w = 1) -> Draw& {
      Case c = suite.on(4, 4, kRgba8, depth)
                   .add({name, format_name(depth)}, purpose, {"15.16.2", "17.11"});
      const std::vector<At> corners{{0, 0, 0.53F}, {4, 0.0625, 0.61F, far_w}, {0, 4, 0.97F}};
      c.triangles(corners).blend.targets = {kNoColor};
      Draw& again = flat(c.triangles(corners, kGreen));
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
        .shader.outputs = {{{{Input::SampleIndex, 0, 0}, kOne, {}, kOne}}};
  }
}

}  // namespace msaaref
