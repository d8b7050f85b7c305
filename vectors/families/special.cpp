// Values for which a device may have a shortcut, beside formats and operations for which they are
// not special: exactly 0, exactly 1, identities and defaults.
#include <bit>

#include "model/scene/source.hpp"
#include "vectors/families/history/episodes.hpp"

namespace msaaref {
namespace {

using enum Format;

struct Named {
  const char* name;
  Float4 color;
};

// One format of each size of texel. Each sample mask costs a pipeline, so the others have only one.
bool takes_every_mask(Format format) {
  return format == R8_UNORM || format == R16_FLOAT || format == kRgba8 || format == kRgba16f ||
         format == R32G32B32A32_FLOAT;
}

// Whole tiles, a tile with one other sample, and tiles that the target's edges cut.
Draw& clear_and_touch(Case& c, const Float4& color) {
  if (takes_every_mask(c.target().colors[0].format)) flat(c.cover({0, 0, 16, 8}, kGreen));
  c.clear({.color = color});
  // One channel becomes 1 and the next 0, which each clear differs from somewhere.
  Draw& draw = flat(c.rect({8, 0}, {9, 1}, kRed));
  draw.sample_mask = 0x8;
  return draw;
}

void add_clears(const Suite& suite, const FormatInfo& format) {
  const Channel& first = format.channels[0];
  std::vector<Named> colors{{"zero", {0, 0, 0, 0}}, {"one", {1, 1, 1, 1}}};
  if (format.channel_count > 1 || first.component == 3) colors.push_back({"black", {0, 0, 0, 1}});
  if (format.channel_count > 1 && takes_every_mask(format.format))
    colors.push_back({"green", {0, 1, 0, 0}});
  if (format.channel_count == 4 && !format.is_integer())
    colors.push_back({"clear_white", {1, 1, 1, 0}});
  if (first.encoding == Encoding::Unorm || first.encoding == Encoding::Snorm) {
    const float step = 1 / static_cast<float>(first.max_ordinal());
    if (first.bits >= 8) colors.push_back({"almost", {1 - step, step, 0, 1}});
  }
  if (first.is_signed()) colors.push_back({"minus_one", {-1, -1, -1, -1}});
  if (first.encoding == Encoding::Float) colors.push_back({"two", {2, 2, 2, 2}});
  if (first.encoding == Encoding::Float && first.is_signed())
    colors.push_back({"minus_zero", {-0.0F, -0.0F, -0.0F, -0.0F}});
  std::optional<Case> c;
  for (const auto& [name, color] : colors) {
    // Only a resolve lets cases share a target, and it hides which code of SNORM stands for -1.
    const bool alone = format.is_integer() || (first.encoding == Encoding::Snorm && color[0] < 0);
    if (alone || !c) {
      c.emplace(suite.on(36, 12, format.format)
                    .add({"clear", format_name(format.format), alone ? name : "",
                          format.is_integer() ? "" : "resolved"},
                         "A clear replaces all, and stays around the next draw.", "5.2.3.1"));
      c->first_clear().color = {color[0] == 0 ? 1.0F : 0.0F, 1, 0, 1};
      if (!alone) c->vector().purpose += " The resolves show -";
    }
    if (!alone) history::begin_episode(*c, name);
    Draw& draw = clear_and_touch(*c, color);
    if (format.is_integer()) continue;
    // Neither the resolve nor the next clear may heed it.
    if (color == Float4{}) draw.scissor = Rect{8, 0, 9, 1};
    if (color == kWhite) draw.scissor = Rect{0, 0, 9, 1};
    c->resolve();
  }
}

void add_second_clears(const Suite& suite) {
  const Clear first{.color = Float4{0.5, 0.5, 0, 0.5}, .depth = 0.25, .stencil = 0x35};
  const auto add = [&](const std::string& name, Format format) -> Clear& {
    Case c =
        suite.on(36, 12, format, kD32S8)
            .add({"second_clear", format_name(format), name},
                 "A clear that differs from the last in one bit or one channel is not redundant.",
                 "5.2.3.1");
    c.first_clear() = first;
    c.clear(first);
    return std::get<Clear>(c.vector().scene.steps.back());
  };
  for (const Format format : {kRgba8, R32G32B32A32_FLOAT}) {
    for (int i = 0; i < 4; ++i) {
      Float4 color{0.5, 0.5, 0, 0.5};
      color.at(i) += format == kRgba8 ? 0.2F : 0x1p-24F;
      add({"rgba"[i]}, format).color = color;
    }
  }
  add("minus_zero", kRgba16f).color = {0.5, 0.5, -0.0F, 0.5};
  add("depth", kRgba8).depth = 0.25F + 0x1p-25F;
  add("stencil", kRgba8).stencil = 0xb5;
}

// A shader reads tiles that a clear has only marked.
void add_loaded_clears(const Suite& suite, Format format) {
  const FormatInfo& info = format_info(format);
  const bool depth = info.role == FormatRole::Depth;
  for (const bool one : {true, false}) {
    Case c =
        suite.on(36, 12, depth ? kNone : format, depth ? format : kNone)
            .add({"load", format_name(format), one ? "one" : "other"},
                 "A load gives the value of a clear, in tiles that were drawn to and in others.",
                 {"5.2.3.1", "22.4.7"});
    const float other = info.is_integer() ? 7 : format == kSrgb8 ? 0.2159F : 0.25F;
    if (depth) c.first_clear().depth = one ? 1 : other;
    if (!depth) c.first_clear().color = one ? kWhite : Float4{other, 0, 1, 0};
    flat(c.cover({8, 0, 9, 1}, {0, 1, 0, 1}, 0.125)).sample_mask = 0x6;
    c.continue_on(suite.target(36, 12, info.is_integer() ? format : R32G32B32A32_FLOAT));
    c.fill().shader.outputs = {output_of(depth               ? Input::LoadDepth
                                         : info.is_integer() ? Input::LoadUint
                                                             : Input::Load)};
  }
}

// A device may have a code for each colour of zeros and ones, which all that read a tile must know.
void add_read_codes(const Suite& suite, Format format) {
  const bool integer = format_info(format).is_integer();
  for (const auto& [name, color] : {Named{"0000", {}},
                                    {"0001", {0, 0, 0, 1}},
                                    {"1110", {1, 1, 1, 0}},
                                    {"1111", kWhite},
                                    {"0100", {0, 1, 0, 0}}}) {
    for (const std::string reader : {"load", "copy", "blend"}) {
      const bool gray = color[0] == color[1];
      if ((reader != "load" || color[2] == color[3]) && format != kRgba8) continue;
      if (reader != "load" && !gray) continue;
      Case c =
          suite.on(16, 8, format)
              .add({"code", format_name(format), name, reader},
                   "A clear to zeros and ones is seen in a tile that was drawn to, and in another.",
                   "5.2.3.1");
      c.first_clear().color = color;
      flat(c.cover({8, 0, 9, 1}, kRed)).sample_mask = 0x6;
      if (reader != "blend") c.continue_on(Target(c.target()));
      if (reader == "copy") c.copy({});
      if (reader == "load")
        c.fill().shader.outputs = {output_of(integer ? Input::LoadUint : Input::Load)};
      if (reader != "blend") continue;
      c.cover({0, 0, 16, 8}, {0.2F, 0.2F, 0.2F, 0.2F}).blend.targets = {
          {true, BlendFactor::One, BlendFactor::InvSrcAlpha, BlendOp::Add, BlendFactor::One,
           BlendFactor::InvSrcAlpha}};
    }
  }
}

void add_loaded_ends(const Suite& suite) {
  for (const bool stencil : {false, true}) {
    for (const int end : {0, 1}) {
      Case c = suite.on(16, 8, kNone, kD32S8)
                   .add({"code", stencil ? "stencil" : "depth", std::to_string(end), "load"},
                        "A load sees a clear to one end of the depth's range and the other of the "
                        "stencil's.",
                        {"5.2.3.1", "22.4.7"});
      c.first_clear() = {.depth = end, .stencil = end == 0 ? 0xff : 0};
      c.continue_on(suite.target(16, 8, stencil ? R8_UINT : R32_FLOAT));
      c.first_clear().color = {7, 0, 0, 0};
      c.fill().shader.outputs = {output_of(stencil ? Input::LoadStencil : Input::LoadDepth)};
    }
  }
}

// A 1 has other bits in each of a family's formats.
void add_views(const Suite& suite) {
  const std::vector<std::vector<Format>> families{
      {R8G8B8A8_UNORM, R8G8B8A8_UNORM_SRGB, R8G8B8A8_SNORM, R8G8B8A8_UINT},
      {R16G16_UNORM, R16G16_FLOAT, R16G16_UINT}};
  for (const std::vector<Format>& views : families) {
    for (const Format view : views) {
      for (const Format other : views) {
        // All ones is a NaN as a float, and 127 is no whole code in sRGB's light.
        if (other == view || format_info(other).is_integer() || other == R16G16_FLOAT) continue;
        Target target = suite.target(36, 12);
        target.colors = {{format_info(view).family, view}};
        Case c = suite.on(target).add(
            {"view", format_name(view), "resolved_as", format_name(other)},
            "A clear to 1 stores the view's bits, which a resolve reads in its own format.",
            {"5.2.3.1", "5.6.6"});
        c.first_clear().color = kWhite;
        c.resolve().format = other;

        Case copied =
            suite.on(36, 12, view)
                .add({"view", format_name(view), "copied_to", format_name(other)},
                     "A clear to 1 stores its format's bits, which a copy does not convert.",
                     {"5.2.3.1", "5.6.2"});
        copied.first_clear().color = kWhite;
        copied.continue_on(suite.target(36, 12, other));
        copied.first_clear().color = kWhite;
        copied.copy({});
      }
    }
  }
}

void add_slices(const Suite& suite) {
  const std::array<Clear, 3> clears{
      {{.color = Float4{}, .depth = 0, .stencil = 0},
       {.color = kWhite, .depth = 1, .stencil = 0xff},
       {.color = Float4{0.2F, 0.4F, 0.6F, 0.8F}, .depth = 0.25, .stencil = 7}}};
  const std::array names{"zero", "one", "other"};
  for (int own = 0; own < 3; ++own) {
    for (int next = 0; next < 3; ++next) {
      for (const int slice : {0, 1}) {
        Case c = suite.on(array_of(suite.target(36, 12, kRgba8, kD24), 2, slice))
                     .add({"slices", std::to_string(slice), names.at(own), names.at(next)},
                          "Each slice has its own clear, whether the other's is the same or not.",
                          {"5.2.3.1", "17.16"});
        Clear other = clears.at(next);
        other.slice = 1 - slice;
        c.first_clear() = clears.at((own + 1) % 3);
        c.clear(other);
        c.clear(clears.at(own));
        c.clear(other);
        c.cover({8, 0, 19, 8}, kGreen, 0.75).depth_stencil = kCountInStencil;
        c.resolve();
      }
    }
  }
}

void add_depth_ends(const Suite& suite, Format format) {
  const std::array depths{0.0F, 0.25F, 1.0F};
  for (const int end : {0, 1}) {
    Case c = suite.on(64, 24, kRgba8, format)
                 .add({"depth", format_name(format), std::to_string(end)},
                      "A column for each function and rows at 0, 0.25 and 1 meet a clear to an end "
                      "of the range.",
                      "17.11");
    c.first_clear().depth = static_cast<float>(end);
    int x = 0;
    for (const Comparison func : values_of<Comparison>()) {
      for (int row = 0; row < 3; ++row)
        c.cover_unclipped({x, 8 * row, x + 8, 8 * row + 8}, kGreen, depths.at(row))
            .depth_stencil.depth_func = func;
      x += 8;
    }
  }
}

// A coarse test keeps fewer bits, and must round its bounds outward.
void add_close_depths(const Suite& suite, Format format) {
  const Channel& channel = format_info(format).channels[0];
  const int top = channel.encoding == Encoding::Float ? 0x3e000000 : 1 << (channel.bits - 3);
  const auto depth = [&](int code) {
    return channel.encoding == Encoding::Float ? std::bit_cast<float>(code)
                                               : unorm(code, channel.bits);
  };
  const std::array stored{top + 0x155, top - 1, top, top + 0x7f};
  Case c = suite.on(32, 48, kRgba8, format)
               .add({"close_depth", format_name(format)},
                    "Whole tiles, cleared or drawn, are tested against the next depth on each "
                    "side, and their own.",
                    "17.11");
  c.first_clear().depth = depth(stored[0]);
  int x = 0;
  for (const int code : stored) {
    if (x != 0)
      c.cover_unclipped({x, 0, x + 8, 48}, kBlue, depth(code)).depth_stencil.depth_func =
          Comparison::Always;
    for (int row = 0; row < 6; ++row) {
      c.cover_unclipped({x, 8 * row, x + 8, 8 * row + 8}, kGreen, depth(code + row % 3 - 1))
          .depth_stencil.depth_func = row < 3 ? Comparison::Less : Comparison::GreaterEqual;
    }
    x += 8;
  }
}

// A device may shade a flat triangle once, or divide by w only where it must.
void add_almost_flat(const Suite& suite) {
  Case c = suite.at(1)
               .on(16, 32, kRgba8, kD16)
               .add("almost_flat",
                    "In each triangle one value differs at one vertex - red, green, blue, alpha, "
                    "depth, w under a gradient, and w under one clip z.",
                    "15.16.2");
  for (int value = 0; value < 7; ++value) {
    for (int vertex = 0; vertex < 3; ++vertex) {
      const auto x = static_cast<float>(4 * vertex);
      const auto y = static_cast<float>(4 * value);
      std::vector<At> corners{{x, y, 0.25}, {x + 4, y + 0.0625F, 0.25}, {x, y + 4, 0.25}};
      if (value == 4) corners[vertex].z = 0.75;
      if (value >= 5) corners[vertex].w = 2;
      if (value == 6) corners[vertex].z = 0.125;
      Draw& draw = c.draw(Topology::TriangleList, corners, {0.2F, 0.2F, 0.2F, 0.2F});
      if (value != 4 && value != 6) draw.vertices[vertex].color.at(value % 5) = 1;
    }
  }
}

// A pixel that seems to have one colour, if a comparison leaves out a sample or a channel.
void add_lone_samples(const Suite& suite, const FormatInfo& format) {
  const int samples = suite.samples();
  Case c =
      suite.on(8 * samples + 8, 8 * format.channel_count, format.format)
          .add({"lone_sample", format_name(format.format), format.is_integer() ? "" : "resolved"},
               "In some tiles one channel of one sample differs from all the rest.",
               {"19.1.4", "19.2.2"});
  const bool every = samples == 8 ? format.format == kRgba8 : takes_every_mask(format.format);
  if (every) flat(c.cover(whole_of(c.target()), {}));
  for (int sample = every ? 0 : samples - 1; sample < samples; ++sample) {
    if (every) flat(c.draw(Topology::PointList, {})).sample_mask = 1U << sample;
    for (int i = 0; i < format.channel_count; ++i) {
      Float4 color{};
      color.at(format.channels[i].component) = 1;
      const auto x = static_cast<float>(8 * sample + (3 * sample + i) % 8);
      const auto y = static_cast<float>(8 * i + (i % 2) * 7);
      if (every) c.more({{x + 0.5F, y + 0.5F}}, color);
      if (!every) flat(c.rect({x, y}, {x + 1, y + 1}, color)).sample_mask = 1U << sample;
    }
  }
  if (format.is_integer()) return;
  c.resolve();
  // A blend may be done once for samples that seem equal.
  if (format.format == kRgba8 || format.format == R32G32B32A32_FLOAT) {
    flat(c.fill({0.2F, 0.2F, 0.2F, 0.2F})).blend.targets = {{true, BlendFactor::One,
                                                             BlendFactor::One, BlendOp::Add,
                                                             BlendFactor::One, BlendFactor::One}};
  }
}

void add_lone_bits(const Suite& suite, Format format, float value, float next) {
  Case c = suite.on(8, 8, format)
               .add({"lone_bit", format_name(format)},
                    "In each of four pixels, one sample differs from the rest in the last bit of "
                    "one channel.",
                    "19.1.4");
  const Float4 rest{value, value, value, value};
  c.first_clear().color = rest;
  flat(c.draw(Topology::PointList, {})).sample_mask = 0x4;
  for (int i = 0; i < 4; ++i) {
    Float4 color = rest;
    color.at(i) = next;
    c.more({{static_cast<float>(i) + 0.5F, 0.5}}, color);
  }
}

}  // namespace

void add_special_blends(const Suite& suite);
void add_special_targets(const Suite& suite);
void add_near_values(const Suite& suite);
void add_format_tables(const Suite& suite);

void add_special_vectors(const Suite& suite) {
  for (const FormatInfo& format : all_formats()) {
    if (format.role == FormatRole::Depth) {
      add_depth_ends(format.format == kD24 ? suite : suite.at(1), format.format);
      add_close_depths(suite, format.format);
    }
    if (format.role != FormatRole::Color) continue;
    add_clears(suite, format);
    add_lone_samples(suite, format);
  }
  for (const int samples : {2, 8, 16}) {
    for (const Format format : {kRgba8, kRgba16f, R32G32B32A32_FLOAT}) {
      if (samples < 16 || format != kRgba16f)
        add_lone_samples(suite.at(samples), format_info(format));
    }
  }
  add_lone_bits(suite, kRgba8, unorm(2, 8), unorm(3, 8));
  add_lone_bits(suite, kRgba16f, 1, 1 + 0x1p-10F);
  add_lone_bits(suite, R32G32B32A32_FLOAT, 1, 1 + 0x1p-23F);
  add_second_clears(suite);
  for (const Format format :
       {kSrgb8, B8G8R8A8_UNORM, R8G8_SNORM, kRgba16f, R8G8B8A8_UINT, kD16, kD24})
    add_loaded_clears(suite, format);
  for (const Format format : {kRgba8, kRgba16f, R8G8B8A8_UINT}) add_read_codes(suite, format);
  add_loaded_ends(suite);
  add_views(suite);
  add_slices(suite);
  add_almost_flat(suite);
  add_special_blends(suite);
  add_special_targets(suite);
  add_near_values(suite);
  add_format_tables(suite);
}

}  // namespace msaaref
