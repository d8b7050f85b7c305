// Every format stores each sample on its own, and converts as 3.2 says.
#include <algorithm>

#include "model/allowed/conversion.hpp"
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

using enum Format;

// A value of the channel that no conversion has to round, different for each index.
float storable(const Channel& channel, int index) {
  const auto top = static_cast<int>(std::min<std::int64_t>(channel.max_ordinal(), 1 << 24));
  const float sign = channel.is_signed() && index % 2 == 1 ? -1 : 1;
  if (channel.encoding == Encoding::Float) return sign * (0.25F + 0.75F * index);
  if (channel.encoding == Encoding::Srgb)
    return std::array{0.0F, 1.0F, 0.2159F, 0.0513F, 0.5271F}[index % 5];
  const auto code =
      static_cast<float>(top - (std::int64_t{index} * (top / 7 + 1)) % (std::int64_t{top} + 1));
  return sign * (channel.is_integer() ? code : code / static_cast<float>(top));
}

// Four colours in turn across the samples of the left pixel; the right pixel stays as cleared.
void paint_values(Case& c, const FormatInfo& format) {
  for (int group = 0; group < std::min(c.samples(), 4); ++group) {
    Float4 color = kWhite;
    for (int i = 0; i < format.channel_count; ++i) {
      color[format.channels[i].component] = storable(format.channels[i], group + i);
    }
    flat(c.rect({0, 0}, {1, 1}, color)).sample_mask = (0x1111U << group) & all_samples(c.samples());
  }
  if (!format.is_integer()) c.resolve();
}

void add_storage(const Suite& suite, const FormatInfo& format) {
  const std::string purpose = std::string("The samples of a pixel hold different values") +
                              (format.is_integer() ? "." : ", and resolve to their mean.");
  for (const int samples : kMultisampleCounts) {
    Case c = suite.on(target_of(2, 1, samples, format.format))
                 .add({"", format_name(format.format)}, purpose,
                      {"19.1.4", "19.2.2", "19.2.5", "22.4.7"});
    paint_values(c, format);
  }
  if (format.family == format.format) return;
  Target typeless = target_of(2, 1, 4);
  typeless.colors = {{format.family, format.format}};
  Case c = suite.on(typeless).add({"typeless", format_name(format.format)},
                                  "A typeless target takes this format from its view.",
                                  {"19.2.2", "5.6.6"});
  paint_values(c, format);
}

struct ValueClass {
  const char* name;
  const char* purpose;
  const char* section;
  std::vector<float> values;
};

std::vector<ValueClass> classes_for(const Channel& channel) {
  const auto top = static_cast<float>(channel.max_ordinal());
  if (channel.is_integer()) {
    return {{"range",
             "An integer beyond the format's range is clamped to it.",
             "3.2.3.13",
             {0, 1, top, 2 * top, top + 2, 70000, channel.is_signed() ? -top - 1 : 2,
              channel.is_signed() ? -top - 3 : 3}}};
  }
  std::vector<ValueClass> classes{
      {"special", "NaN, the infinities and -0.", "3.2.2", {kNan, kInf, -kInf, -0.0F}},
      {"range",
       "Values beyond the format's range are clamped to it; none becomes an infinity.",
       "3.2.2",
       {1.5, -1.5, 65520, -1e30F, 1e30F, 65504, -1, 1}}};
  if (channel.encoding == Encoding::Float && channel.bits < 32) {
    const float step = 1.0F / static_cast<float>(1 << channel.fraction_bits());
    classes.push_back({"rounding",
                       "Narrowing a float rounds toward zero, even from just below the next value.",
                       "3.2.2",
                       {1 + step / 2, 1 + step * 1.5F, 1 + step * 0.875F, 2 - step / 8,
                        -1 - step * 0.875F, 1 + step, 1 + step / 4, 3 + step * 1.75F}});
    classes.push_back({"denormal",
                       "A small float format keeps its denormals.",
                       channel.bits == 16 ? "3.1.5" : "3.1.6",
                       {0x1p-15F, 0x1p-14F * step, 0x1p-14F * step * 3, 0x1p-14F * (1 - step),
                        0x1p-16F * step, -0x1p-15F, 0x1p-14F, 1e-40F}});
  } else if (channel.encoding == Encoding::Srgb) {
    classes.push_back({"rounding",
                       "Both parts of the sRGB curve, and a value between two codes.",
                       "3.2.3.8",
                       {0.0003F, 0.003F, 0.0034F, 0.0513F, 0.2159F, 0.5, 0.7379F, 0.9911F}});
    classes.push_back({"dark",
                       "Just above its straight part the sRGB curve is hardest to approximate.",
                       "3.2.3.8",
                       {0.0235F, 0.03F, 0.0162F, 0.0124F, 0.0089F, 0.0057F, 0.0378F, 0.0463F}});
    classes.push_back({"precision",
                       "Near black, a value that is first rounded to 12 bits may get another code.",
                       "3.2.3.8",
                       {3.4375F / 4095, 1.5625F / 4095, 8.4375F / 4095, 6.5625F / 4095}});
  } else if (channel.encoding == Encoding::Float) {
    classes.push_back({"denormal",
                       "A float32 denormal is moved unchanged, as are the extreme normal values.",
                       "3.1.3.2",
                       {1e-40F, -1e-40F, 0x1p-126F, 0x1.fffffep127F}});
  } else {
    const float sign = channel.is_signed() ? -1 : 1;
    classes.push_back(
        {"rounding",
         is_in_narrow_format(channel)
             ? "Values round to nearest, perhaps by way of a greater precision."
             : "Values round to nearest; only within 0.1 of a tie may they go either way.",
         channel.is_signed() ? "3.2.3.4" : "3.2.3.6",
         {0.375F / top, 0.625F / top, 1.5F / top, sign * 2.375F / top, sign * 2.625F / top,
          1 - 0.375F / top, 1 - 0.625F / top, 1e-40F}});
  }
  if (channel.encoding == Encoding::Unorm && channel.bits == 10) {
    classes.push_back({"precision",
                       "Above one half, a value that is cut to float16 may round to another code.",
                       "3.2.3.6",
                       {560.75F / top, 613.75F / top, 700.75F / top, 740.75F / top}});
  }
  if (channel.bits < 8) {
    classes.push_back({"narrow",
                       "A narrow channel may pass through 8 bits, but not just drop the low ones.",
                       "17.5",
                       {3.75F / top, 0.875F / top, 1 - 0.875F / top, 1 - 3.875F / top}});
  } else if (is_in_narrow_format(channel)) {
    classes.push_back({"narrow",
                       "A channel may pass through more bits, but not just drop the low ones.",
                       "17.5",
                       {0.9375F / top, 1.9375F / top, 1 - 0.9375F / top, 1 - 1.9375F / top}});
  }
  return classes;
}

// Each pixel has a triangle of its own, whose constant attribute carries the values untouched.
void add_drawn(const Suite& suite, Format format, const ValueClass& values) {
  const int count = static_cast<int>(values.values.size());
  Case c = suite.on(count, 1, format)
               .add({"draw", format_name(format), values.name}, values.purpose, values.section);
  flat(c.draw(Topology::TriangleList, {}));
  for (int i = 0; i < count; ++i) {
    const auto x = static_cast<float>(i);
    const float value = values.values[i];
    c.more({{x, 0}, {x + 1, 0.0625}, {x + 0.5625F, 1}}, {value, value, value, value});
  }
}

void add_cleared(const Suite& suite, Format format, const ValueClass& values) {
  Float4 color{};
  const std::size_t first = values.values.size() > 4 && format_info(format).is_integer() ? 3 : 0;
  for (std::size_t i = 0; i < 4; ++i) color[i] = values.values[first + i];
  Case c = suite.on(1, 1, format)
               .add({"clear", format_name(format), values.name}, values.purpose,
                    {"5.2.3.1", values.section});
  c.first_clear().color = color;
}

// With one sample, devices often clear by another route.
void add_single_clears(const Suite& suite, const FormatInfo& format) {
  const auto add = [&](const char* name, const char* purpose) -> Float4& {
    Case c = suite.at(1)
                 .on(1, 1, format.format)
                 .add({"clear", format_name(format.format), name}, purpose, "5.2.3.1");
    return c.first_clear().color.emplace();
  };
  Float4& color = add("channels", "Each channel is cleared to its own component of the colour.");
  for (int i = 0; i < format.channel_count; ++i)
    color[format.channels[i].component] = storable(format.channels[i], 1 + i);
  if (format.is_integer() || format.channels[0].encoding == Encoding::Float) return;
  add("nan", "A normalized format is cleared to 0 for NaN.").fill(kNan);
}

void add_integer_clears(const Suite& suite, Format format) {
  const float sign = format_info(format).channels[0].is_signed() ? -1 : 1;
  add_cleared(suite, format,
              {"whole",
               "A clear converts its floats to integers, and does not copy their bits.",
               "3.2.2",
               {1, sign * 7, 100, 2}});
  add_cleared(suite, format,
              {"fraction",
               "A fraction may be rounded to nearest even, or dropped.",
               "3.2.2",
               {1.25, sign * 1.75F, 3.5, 2.5}});
  add_cleared(suite, format,
              {"huge",
               "A float beyond every 32-bit integer is clamped too, and NaN becomes 0.",
               "3.2.2",
               {kInf, 1e30F, -1e30F, kNan}});
}

// A device may mark the tiles that a rectangle covers, and draw to those that it cuts.
void add_rect_clear(const Suite& suite, const FormatInfo& format) {
  Float4 color{};
  for (int i = 0; i < format.channel_count; ++i)
    color[format.channels[i].component] = storable(format.channels[i], 2 + i);
  suite.on(24, 8, format.format)
      .add({"clear_rect", format_name(format.format)},
           "A rectangle's colour is converted alike in whole tiles and in parts of tiles.",
           "5.2.3.3")
      .clear({.color = color, .rects = {{5, 0, 19, 8}}});
}

void add_channel_limits(const Suite& suite, const FormatInfo& format) {
  Case c = suite.at(1)
               .on(16, 1, format.format)
               .add({"draw", format_name(format.format), "each_limit"},
                    "Each channel is clamped to its own range, and leaves the others alone.",
                    "3.2.3.13");
  flat(c.draw(Topology::PointList, {}));
  float x = 0.5;
  for (int i = 0; i < format.channel_count; ++i) {
    const Channel& channel = format.channels[i];
    const auto over = static_cast<float>(channel.max_ordinal() + 1);
    for (const float value : {over, channel.is_signed() ? -over - 1 : 0x1p17F}) {
      Float4 color = kWhite;
      color[channel.component] = value;
      c.more({{x++, 0.5}}, color);
    }
  }
  // The ends of 32 bits, and the first values whose signs differ in 16 and in 32.
  const bool is_signed = format.channels[0].is_signed();
  for (const float value :
       {0x1p15F, is_signed ? -0x1p31F : 0x1p31F, is_signed ? 0x1p31F - 128 : 0x1p32F - 256})
    c.more({{x++, 0.5}}, {value, value, value, value});
}

}  // namespace

void add_format_vectors(const Suite& suite) {
  for (const FormatInfo& format : all_formats()) {
    if (format.role == FormatRole::Color) add_storage(suite, format);
  }
}

void add_convert_vectors(const Suite& suite) {
  for (const FormatInfo& format : all_formats()) {
    if (format.role == FormatRole::Color) add_single_clears(suite, format);
  }
  for (const Format format :
       {R8G8B8A8_UNORM, R8G8B8A8_UNORM_SRGB, R8G8B8A8_SNORM, R16G16B16A16_UNORM, R16G16B16A16_SNORM,
        R10G10B10A2_UNORM, B5G6R5_UNORM, R32G32B32A32_FLOAT, R16G16B16A16_FLOAT, R11G11B10_FLOAT,
        R8G8B8A8_UINT, R8G8B8A8_SINT, R16G16B16A16_UINT, R16G16B16A16_SINT, R10G10B10A2_UINT}) {
    for (const ValueClass& values : classes_for(format_info(format).channels[0])) {
      for (const int samples : kSampleCounts) add_drawn(suite.at(samples), format, values);
      add_cleared(suite, format, values);
    }
    if (format_info(format).is_integer()) add_integer_clears(suite, format);
  }
  for (const Format format :
       {R8G8B8A8_UNORM_SRGB, B8G8R8A8_UNORM, B8G8R8A8_UNORM_SRGB, R8G8B8A8_SNORM, R8G8_UNORM,
        A8_UNORM, R16G16B16A16_UNORM, R10G10B10A2_UNORM, B5G6R5_UNORM, R32G32B32A32_FLOAT,
        R16G16B16A16_FLOAT, R11G11B10_FLOAT, R16G16B16A16_SINT, R10G10B10A2_UINT})
    add_rect_clear(suite, format_info(format));
  for (const FormatInfo& format : all_formats()) {
    if (format.role == FormatRole::Color && format.is_integer() && format.channels[0].bits < 32)
      add_channel_limits(suite, format);
  }
  for (const Format format : {R32G32B32A32_UINT, R32G32B32A32_SINT}) {
    const double least = format == R32G32B32A32_SINT ? -0x1p31 : 0;
    suite.on(2, 2, format)
        .add({"draw", format_name(format), "all_bits"},
             "A 32-bit integer keeps bits that no float32 has.", "19.1.2")
        .wedge()
        .shader.outputs = {{{{.literal = least},
                             {.literal = least + 0x1p32 - 1},
                             {.literal = 0x7fc00001},
                             {.literal = 0x01000001}}}};
  }
}

}  // namespace msaaref
