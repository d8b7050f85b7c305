// What a device looks up by format: clear codes, the order of channels, limits and load swizzles.
// Clears cost a replay no pipeline, so every format has them, beside others of its class.
#include <map>

#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

// No two channels are alike, and alpha is under one half.
Float4 uneven(const Channel& channel) {
  if (channel.is_integer()) return {7, channel.is_signed() ? -100.0F : 100, 3, 2};
  if (channel.encoding == Encoding::Float) return {0.75, 2.5, 0.375, 0.25};
  if (channel.encoding == Encoding::Srgb) return {0.2159F, 0.5271F, 0.0513F, 0.2F};
  return {0.8F, channel.is_signed() ? -0.6F : 0.6F, 0.4F, 0.2F};
}

void add_clears(const Suite& suite, const std::vector<ColorTarget>& formats) {
  const Channel& channel = format_info(formats[0].format).channels[0];
  const float over = channel.is_integer() ? 0x1p17F : 2;
  const float under = channel.encoding == Encoding::Uint ? 0 : -over;
  const auto add = [&](const char* name, int width, const char* purpose) {
    Target target = suite.target(width, 8);
    target.colors = formats;
    return suite.on(target).add({"clear_table", format_name(formats[0].format), name}, purpose,
                                {"5.2.3.1", "5.2.3.3"});
  };
  Case rects = add("rects", 64, "Each rectangle's colour is converted for each target's format.");
  int x = 0;
  for (const auto& [name, color] : {std::pair{"1000", Float4{1, 0, 0, 0}},
                                    {"0101", {0, 1, 0, 1}},
                                    {"uneven", uneven(channel)},
                                    {"over_under", {over, under, over, under}},
                                    {"under_over", {under, over, under, over}}}) {
    add(name, 8, "A clear's colour is converted for each target's format.").first_clear().color =
        color;
    rects.clear({.color = color, .rects = {{x, 0, x + 12, 8}}});
    x += 12;
  }
}

void add_load(const Suite& suite, const FormatInfo& format) {
  const bool integer = format.is_integer();
  Case c = suite.on(1, 1, format.format)
               .add({"load", format_name(format.format), "channels"},
                    "A load has each channel in its place, and 0, 0, 0, 1 for those that the "
                    "format lacks.",
                    "22.4.7");
  c.first_clear().color = uneven(format.channels[0]);
  c.continue_on(target_of(1, 1, 1, integer ? Format::R8G8B8A8_UINT : Format::R32G32B32A32_FLOAT));
  c.cover({0, 0, 1, 1}).shader = {.outputs = {output_of(integer ? Input::LoadUint : Input::Load)},
                                  .sample = 3};
}

// The formats with four channels of one size have these in the family convert.
void add_odd_outputs(const Suite& suite, const FormatInfo& format) {
  Case c = suite.on(4, 1, format.format)
               .add({"odd_output", format_name(format.format)},
                    "Each channel takes NaN, both infinities and a value beyond 1.", "3.2.2");
  flat(c.draw(Topology::PointList, {}));
  Float4 color{kNan, kInf, -kInf, 1.5};
  for (const float x : {0.5F, 1.5F, 2.5F, 3.5F}) {
    c.more({{x, 0.5}}, color);
    color = {color[1], color[2], color[3], color[0]};
  }
}

void add_depth_clears(const Suite& suite, const FormatInfo& format) {
  const float step = format.format == kD16 ? unorm(1, 16) : 0x1p-22F;
  for (const bool far : {false, true}) {
    Clear& clear =
        suite.on(8, 8, kNone, format.format)
            .add({"clear_table", format_name(format.format), far ? "far" : "near"},
                 "A clear to just within an end of the range is not one to that end.", "5.2.3.1")
            .first_clear();
    clear.depth = far ? 1 - step : step;
    if (format.has_stencil) clear.stencil = far ? 1 : 0xfe;
  }
}

}  // namespace

void add_format_tables(const Suite& suite) {
  // Formats that a device may lack or emulate are kept apart from the others.
  std::map<std::pair<Encoding, int>, std::vector<std::vector<ColorTarget>>> classes;
  for (const FormatInfo& format : all_formats()) {
    if (format.role == FormatRole::Depth) add_depth_clears(suite, format);
    if (format.role != FormatRole::Color) continue;
    const Channel& first = format.channels[0];
    const bool three_words = first.bits == 32 && format.channel_count == 3;
    const bool odd = three_words || format.format == Format::A8_UNORM;
    auto& groups = classes[{first.encoding, odd ? 32 : first.bits < 8 ? 1 : 0}];
    if (groups.empty() || groups.back().size() == 8) groups.emplace_back();
    groups.back().push_back({format.format});
    if (first.encoding != Encoding::Sint) add_load(suite, format);
    if (!format.is_integer() && (format.channel_count < 4 || first.component != 0))
      add_odd_outputs(suite.at(1), format);
  }
  for (const auto& [kind, groups] : classes) {
    for (const std::vector<ColorTarget>& group : groups) add_clears(suite, group);
  }
}

}  // namespace msaaref
