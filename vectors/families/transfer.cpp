#include "vectors/families/transfer.hpp"

#include <cmath>

#include "model/scene/source.hpp"

namespace msaaref {
namespace {

using enum Format;

// Of three tiles, which the edges cut, the first is only cleared and the last is written twice.
// Values are negative, extreme and ordinary.
Case painted(const Suite& suite, const ColorTarget& color, const Parts& name, const char* purpose,
             Format depth = kNone, bool draws = true) {
  Case c = suite.on(20, 6, color.format, depth).add(name, purpose);
  c.target().colors = {color};
  const FormatInfo& format = format_info(color.typed());
  const bool integer = format.is_integer();
  c.first_clear().color = integer ? Float4{100, 1, 0, 2} : Float4{0.2F, -0.6F, 0.8F, 0.4F};
  if (depth != kNone) c.first_clear() = {c.first_clear().color, 0.75, 0x5a};
  for (const bool mixed : {false, true}) {
    Float4 value = mixed ? Float4{-0.2F, -0.8F, 2, 0} : Float4{0.6F, -0.4F, 0.2F, 1};
    // As other types, these are the lowest SNORM code or -0, two NaNs, and a denormal.
    for (int i = 0; integer && i < format.channel_count; ++i) {
      const Channel& channel = format.channels[i];
      const float sign = std::ldexp(1.0F, channel.bits - 1);
      const float step = channel.bits == 32 ? 256 : 1;
      const float wrap = channel.is_signed() ? 0 : 2 * sign;
      value.at(channel.component) =
          std::array{wrap - sign, wrap - step, 1.0F, sign - step}.at((i + (mixed ? 1 : 0)) % 4);
    }
    if (!draws) {
      c.clear({.color = value, .rects = {{mixed ? 17 : 9, 0, 20, 6}}});
      continue;
    }
    Draw& draw = flat(c.rect(mixed ? At{16, 0, 0.125} : At{8, 0, 0.375}, {20, 6}, value));
    // The format family has compiled the pipelines for a mask of one sample.
    if (mixed || format.family != R8G8B8A8_TYPELESS) draw.sample_mask = mixed ? 0x4 : 0x1;
    if (depth != kNone) draw.depth_stencil = kCountInStencil;
  }
  return c;
}

std::vector<Format> views_of(Format family) {
  std::vector<Format> views;
  for (const FormatInfo& format : all_formats()) {
    if (format.family == family && format.role == FormatRole::Color) views.push_back(format.format);
  }
  return views;
}

// Most families are painted by clears of rectangles, which cost a replay no pipeline.
void add_copy(const Suite& suite, Format from, Format to) {
  const Format family = format_info(to).family;
  Case c =
      painted(suite, {from}, {"view", format_name(from), format_name(to)},
              "Copies within a family keep the bits of tiles that are cleared, or written since.",
              kNone, family == R8G8B8A8_TYPELESS);
  // A second copy, within the target, meets codes that no draw to its format would store. Each
  // family of array costs a replay one more pipeline.
  const bool twice =
      family == R8G8B8A8_TYPELESS || family == R16G16B16A16_TYPELESS || family == R32_TYPELESS;
  c.continue_on(array_of(suite.target(20, 6, to), twice ? 2 : 1));
  if (twice) c.copy({.slice = 1});
  c.copy({.from_slice = twice ? std::optional(1) : std::nullopt});
}

void add_resolving_copy(const Suite& suite, const ColorTarget& from, const ColorTarget& to) {
  const auto kind = [](const ColorTarget& color) { return color.view == kNone ? "typed" : "view"; };
  Case c =
      painted(suite, from, {"resolve", format_name(from.typed()), kind(from), kind(to)},
              "A resolve into a target averages cleared, drawn and mixed tiles as this format.");
  Target target = target_of(20, 6, 1);
  target.colors = {to};
  c.continue_on(target);
  c.copy({CopyMethod::Resolve});
}

// A target of one sample is copied by a resolve, which so keeps each load's result.
PixelProgram& load(Case& c, const Output& output) {
  if (c.vector().scene.steps.size() > 1) c.resolve();
  PixelProgram& program = c.cover(whole_of(c.target()), kWhite, 0).shader;
  program.outputs = {output};
  return program;
}

void add_loads(const Suite& suite, Format format) {
  Case c = painted(
      suite, {format}, {"in_turn", format_name(format)},
      "Samples 0, 2 and 3, the least, the greatest and any mean or offset are loaded in turn, "
      "also beyond the edges. Each result is kept as a resolved plane.");
  c.continue_on(target_of(26, 9, 1, kRgba16f));
  const bool integer = format_info(format).is_integer();
  Output output = output_of(integer ? Input::LoadUint : Input::Load);
  for (Term& term : output) term.scale = integer ? 0x1p-24F : 1;
  for (const int sample : {0, 2, 3}) load(c, output).sample = sample;
  for (const Reduce reduce : {Reduce::Min, Reduce::Max, Reduce::Mean}) {
    if (format == kSrgb8 || format == R8G8B8A8_SNORM || reduce != Reduce::Mean)
      load(c, output).reduce = reduce;
  }
  if (format != kSrgb8) return;
  PixelProgram& moved = load(c, output);
  moved.reduce = Reduce::Max;
  moved.load_offset = {-9, -2};
}

// A device may make a plane fit for loading only when it first binds the source.
void add_planes(const Suite& suite, int first) {
  constexpr std::array kNames{"color", "depth", "stencil", "resolve"};
  Case c =
      painted(suite, {kRgba8}, {"planes", std::string(kNames.at(first)) + "_first", "resolved"},
              "Colour, depth and stencil are loaded and the colour is resolved, in turn from "
              "this one on. Each result is kept as a resolved plane.",
              kD24);
  c.continue_on(target_of(20, 6, 1));
  const Term stencil{Input::LoadStencil, 0, unorm(1, 8)};
  const std::array outputs{output_of(Input::Load), output_of(Input::LoadDepth), Output{stencil}};
  for (int turn = 0; turn < 4; ++turn) {
    const int plane = (first + turn) % 4;
    if (plane < 3) {
      PixelProgram& program = load(c, outputs.at(plane));
      program.reduce = std::array{Reduce::None, Reduce::None, Reduce::Min, Reduce::Max}.at(first);
      if (program.reduce == Reduce::None) program.sample = 2;
      continue;
    }
    if (turn > 0) c.resolve();
    c.copy({CopyMethod::Resolve});
  }
}

void add_resolved_views(const Suite& suite, Format view) {
  Case c = suite.on(16, 8).add({"resolved_view", format_name(view)},
                               "A resolve is loaded in the format that it names. For each format "
                               "of the family, it and then the load's result are resolved.");
  c.target().colors = {{R8G8B8A8_TYPELESS, view}};
  for (const Format format : {kRgba8, kSrgb8, R8G8B8A8_SNORM}) {
    c.clear({.color = Float4{0.2F, 0.4F, 0, 1}});
    c.cover({8, 0, 16, 8}, {0.4F, 0.8F, 0.2F, 0.2F}, 0);
    c.resolve().format = format;
    c.cover(whole_of(c.target()), kWhite, 0).shader.outputs = {output_of(Input::LoadResolved)};
    c.resolve();
  }
}

}  // namespace

void add_copies_of_views(const Suite& suite) {
  for (const FormatInfo& family : all_formats()) {
    const std::vector<Format> views = views_of(family.format);
    if (views.size() < 2 || family.format == R32G32B32_TYPELESS) continue;
    // In the other families only UINT is read, through which every code can be drawn.
    const bool each = family.format == R8G8B8A8_TYPELESS || family.format == B8G8R8A8_TYPELESS;
    for (const Format from : views) {
      if (!each && format_info(from).channels[0].encoding != Encoding::Uint) continue;
      for (const Format to : views) {
        const bool sint = format_info(to).channels[0].encoding == Encoding::Sint;
        if (from != to && !sint) add_copy(suite.citing("5.6.2"), from, to);
      }
    }
  }
  const Suite resolves = suite.citing("5.6.6");
  for (const Format format :
       {kRgba8, kSrgb8, R8G8B8A8_SNORM, B8G8R8A8_UNORM_SRGB, kRgba16f, R16G16B16A16_UNORM}) {
    const ColorTarget view{format_info(format).family, format};
    add_resolving_copy(resolves, view, view);
    add_resolving_copy(resolves, {format}, {format});
    if (format != kSrgb8) continue;
    add_resolving_copy(resolves, view, {format});
    add_resolving_copy(resolves, {format}, view);
  }
}

void add_loads_of_views(const Suite& suite) {
  for (const Format format : {kSrgb8, R8G8B8A8_SNORM, kRgba16f, R32G32_UINT})
    add_loads(suite, format);
  for (int first = 0; first < 4; ++first) add_planes(suite, first);
  for (const Format view : {kRgba8, kSrgb8}) add_resolved_views(suite.at(1), view);
}

}  // namespace msaaref
