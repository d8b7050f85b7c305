// The box-filter resolve, and array slices.
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

using enum Format;

void add_counts(const Suite& suite) {
  for (const Format format : {R8G8B8A8_UNORM, R8G8B8A8_UNORM_SRGB, R32G32B32A32_FLOAT}) {
    for (int count = 0; count <= suite.samples(); ++count) {
      Case c = suite.on(1, 1, format)
                   .add({"count", format_name(format), std::to_string(count)},
                        "This many samples of a pixel are drawn, and the resolve is the mean of "
                        "all, in linear light.",
                        {"19.2.4", "5.6.6"});
      // In 8-bit UNORM, green and blue have a whole mean at every count.
      const bool bytes = format == R8G8B8A8_UNORM;
      c.first_clear().color = {0, 0, bytes ? unorm(240, 8) : 1, 0};
      c.fill({1, bytes ? unorm(160, 8) : 1, 0, 1}).sample_mask = all_samples(count);
      c.resolve();
    }
  }
  for (int sample = 0; sample < suite.samples(); ++sample) {
    Case c = suite.on(2, 2).add(
        {"weight", sample_name(sample)},
        "Each sample weighs the same, and nothing of it reaches the next pixel.", "19.2.4");
    c.rect({1, 1}, {2, 2}, {unorm(240, 8), unorm(16, 8), 0, 0}).sample_mask = 1U << sample;
    c.resolve();
  }
}

void add_reinterpreted(const Suite& suite) {
  for (const Format view : {R8G8B8A8_UNORM, R8G8B8A8_UNORM_SRGB, R8G8B8A8_UINT}) {
    for (const Format as : {R8G8B8A8_UNORM, R8G8B8A8_UNORM_SRGB, R8G8B8A8_SNORM}) {
      Target target = suite.target(1, 1);
      target.colors = {{R8G8B8A8_TYPELESS, view}};
      Case c = suite.on(target).add(
          {"typeless", format_name(view), format_name(as)},
          "Half the samples are drawn through the first format, and resolved as the "
          "second, which alone decides.",
          {"5.6.6", "19.2.2"});
      const float full = view == R8G8B8A8_UINT ? 255 : 1;
      c.fill({full, full, 0, full}).sample_mask = 0x5555;
      c.resolve().format = as;
    }
  }
}

void add_sequences(const Suite& suite) {
  const Suite plain = suite.citing({"19.2.4", "5.6.6"});
  const Float4 even{unorm(240, 8), unorm(160, 8), unorm(16, 8), 0};
  Case edges =
      plain.add("triangle", "A triangle's edges resolve to their share of covered samples.");
  edges.wedge(even);
  edges.resolve();
  Case later =
      plain.add("then_draw", "A later draw changes the samples and not the resolved image.");
  later.wedge(even);
  later.resolve();
  later.fill(kRed).sample_mask = 1;
  Case twice = plain.add("twice", "A second resolve sees what was drawn after the first.");
  twice.resolve();
  twice.wedge(even);
  twice.resolve();
  if (suite.samples() == 1) return;
  Case center = plain.centered().add("center", "The centre pattern resolves to the mean too.");
  center.wedge(even).sample_mask = 0x5555;
  center.resolve();
  Case special =
      plain.on(4, 4, kRgba16f)
          .add(
              "special",
              "NaN and the infinities pass through the mean, and large values do not overflow it.");
  special.first_clear().color = {1, 1, 1, 65504};
  flat(special.wedge({kNan, kInf, -kInf, 65504}));
  special.resolve();
}

// A compressed pixel may still hold a colour that no sample has, and 0 times that may be NaN.
void add_overwritten(const Suite& suite, Format format) {
  Case c =
      suite.on(1, 1, format)
          .add({"overwritten", format_name(format)},
               "An infinity or a NaN that has been drawn over does not reach the mean.", "19.2.4");
  c.first_clear().color = {kInf, kInf, kInf, kInf};
  flat(c.fill({kInf, kNan, kInf, kNan})).sample_mask = 0x2;
  flat(c.fill({kNan, kInf, kNan, kInf})).sample_mask = 0x4;
  flat(c.fill({1, 2, 4, 0.5})).sample_mask = 0x3;
  flat(c.fill({3, 1, 2, 1})).sample_mask = 0xc;
  c.resolve();
}

}  // namespace

void add_resolve_vectors(const Suite& suite) {
  if (suite.samples() == 4) {
    for (const Format format : {kRgba16f, Format::R32G32B32A32_FLOAT, Format::R11G11B10_FLOAT})
      add_overwritten(suite, format);
  }
  add_counts(suite);
  if (suite.samples() > 1) add_reinterpreted(suite);
  add_sequences(suite);
}

void add_array_vectors(const Suite& suite) {
  const auto add = [&](const char* name, const char* purpose, int slice, Format depth = kD16) {
    const Target target = array_of(suite.target(2, 2, kRgba8, depth), 3, slice);
    Case c = suite.on(target).add(name, purpose, {"5.6.6", "17.16", "22.4.7"});
    c.wedge({unorm(240, 8), 0, 0, 0}, 0.25);
    c.clear({.color = kGreen, .depth = 0.75, .slice = (slice + 1) % 3});
    c.fill({0, 0, unorm(160, 8), 0}, 0.375).slice = (slice + 1) % 3;
    c.clear({.color = kWhite, .depth = 0, .slice = (slice + 2) % 3});
    return c;
  };
  add("first", "Clears and draws to later slices leave the first alone.", 0).resolve();
  add("last", "The last slice is drawn, loaded and resolved, and not the first.", 2).resolve();
  add("other_source", "A resolve reads the slice that it names.", 1).resolve().slice = 2;
  add("other_dest", "A resolve writes the slice that it names.", 1).resolve().dest_slice = 2;
  add("no_depth", "A slice is drawn, loaded and resolved without a depth buffer too.", 1, UNKNOWN)
      .resolve();
}

// A target of 256x256 has every pair of codes: one in half of the samples, one in the rest.
void add_resolve_sweep(const Suite& suite) {
  for (const Format format : {R8G8B8A8_UNORM, R8G8B8A8_UNORM_SRGB, R8G8B8A8_SNORM}) {
    for (const int count : {1, suite.samples() / 2}) {
      Target target = suite.target(256, 256);
      target.colors = {{R8G8B8A8_TYPELESS, R8G8B8A8_UINT}};
      Case c = suite.on(target).add(
          {"", format_name(format), std::to_string(count)},
          "Every pair of 8-bit codes: x in this many samples, and y in the rest.",
          {"19.2.4", "5.6.6"});
      for (const int axis : {1, 0}) {
        const Term code{Input::Position, axis};
        Draw& draw = c.fill();
        draw.shader.outputs = {{code, {}, {}, code}};
        if (axis == 0) draw.sample_mask = all_samples(count);
      }
      c.resolve().format = format;
      if (suite.samples() == 2) break;
    }
  }
}

}  // namespace msaaref
