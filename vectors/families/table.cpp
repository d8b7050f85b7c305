// Whatever a device may look up in a table, entry by entry: codes, stencil values and write masks.
#include <algorithm>
#include <bit>

#include "model/spec/conversion.hpp"
#include "model/spec/surface.hpp"
#include "vectors/families/blend_grid.hpp"

namespace msaaref {
namespace {

using enum Format;

constexpr TargetBlend kSum{true,         BlendFactor::One, BlendFactor::One,
                           BlendOp::Add, BlendFactor::One, BlendFactor::One};
// Too little to change a code, but not the zero that a device may skip.
constexpr float kTiny = 0x1p-20F;
constexpr const char* kSurvives =
    "Each code survives a blend with zero, as the destination and as the source.";

float value_of(const Channel& channel, std::int64_t ordinal) {
  return static_cast<float>(decode(channel, channel.from_ordinal(ordinal)).to_double());
}

// A float has too many codes. It gets 64, which have each exponent and the low and high bits of
// the fraction in turn. So does SNORM leave out its second code for -1, which nothing stores.
std::vector<float> codes_of(const Channel& channel) {
  std::vector<float> values;
  if (channel.encoding == Encoding::Float) {
    const int bits = channel.fraction_bits();
    for (int i = 0; i < 64; ++i) {
      const float value =
          value_of(channel, i % 31 << bits | (i * (bits > 6 ? 0x251 : 1)) % (1 << bits));
      values.push_back(channel.is_signed() && i % 2 == 1 ? -value : value);
    }
    return values;
  }
  const std::int64_t first = channel.min_ordinal() + (channel.encoding == Encoding::Snorm ? 1 : 0);
  for (std::int64_t code = first; code <= channel.max_ordinal(); ++code)
    values.push_back(value_of(channel, code));
  return values;
}

int code_count(const FormatInfo& format) {
  return static_cast<int>(
      std::max(codes_of(format.channels[0]).size(),
               codes_of(format.channels[std::min(1, format.channel_count - 1)]).size()));
}

// Red rises along the row, and green falls. A ramp does that with four vertices, where the codes
// are evenly spaced and each channel has as many; other formats take a point for each pixel.
Draw& draw_codes(Case& c, const FormatInfo& format, int top, int bottom) {
  const int count = code_count(format);
  const Channel& red = format.channels[0];
  const bool even =
      red.encoding != Encoding::Srgb && red.encoding != Encoding::Float && red.bits >= 8;
  const auto width = static_cast<float>(count);
  const auto y = static_cast<float>(top);
  if (even) {
    const std::vector<float> values = codes_of(red);
    const float half = (values.back() - values.front()) / static_cast<float>(2 * (count - 1));
    Draw& ramp = c.rect({0, y}, {width, static_cast<float>(bottom)});
    for (std::size_t i = 0; i < 4; ++i) {
      const float at = i % 2 == 0 ? -half : 2 * half * width - half;
      const float up = values.front() + at;
      const float down = values.back() - at;
      ramp.vertices[i].color = {up, down, down, red.bits == 8 ? up : 1};
    }
    return ramp;
  }
  Draw& points = flat(c.draw(Topology::PointList, {}));
  std::array<std::vector<float>, 4> values;
  for (int i = 0; i < format.channel_count; ++i) values.at(i) = codes_of(format.channels[i]);
  for (int x = 0; x < count; ++x) {
    Float4 color = kWhite;
    for (int i = 0; i < format.channel_count; ++i) {
      const std::vector<float>& own = values.at(i);
      color.at(format.channels[i].component) =
          own[(i == 1 ? count - 1 - x : x + (i == 2 ? count / 2 : 0)) % own.size()];
    }
    c.more({{static_cast<float>(x) + 0.5F, y + 0.5F}}, color);
  }
  return points;
}

// To halve the expectations, red has the lower half of the codes and green the upper.
void add_ten_bits(const Suite& suite) {
  const auto draw_halves = [](Case& c, float y) -> Draw& {
    Draw& ramp = c.rect({0, y}, {512, y + 1});
    for (std::size_t i = 0; i < 4; ++i) {
      const float low = (i % 2 == 0 ? -0.5F : 511.5F) / 1023;
      ramp.vertices[i].color = {low, 1 - low, 0, 1};
    }
    return ramp;
  };
  const std::string name = format_name(R10G10B10A2_UNORM);
  Case mean =
      suite.on(512, 1, R10G10B10A2_UNORM)
          .add({"resolve_half", name}, "Each code is averaged with zero.", {"3.2", "19.2.4"});
  draw_halves(mean, 0).sample_mask = 0x9;
  mean.resolve();

  Case blend = suite.at(1).on(512, 2, R10G10B10A2_UNORM).add({"blend", name}, kSurvives, "17.5");
  draw_halves(blend, 0);
  draw_halves(blend, 1).blend.targets = {kSum};
  flat(blend.fill({kTiny, kTiny, kTiny, kTiny})).blend.targets = {kSum};
}

void add_codes(const Suite& suite, Format format) {
  const FormatInfo& info = format_info(format);
  const int width = static_cast<int>(std::bit_ceil(static_cast<unsigned>(code_count(info))));
  const auto add = [&](const char* name, const char* purpose, const Parts& sections) {
    Case c = suite.on(width, 1, format).add({name, format_name(format)}, purpose, sections);
    draw_codes(c, info, 0, 1);
    return c;
  };
  const auto only = [](Case& c, SampleMask mask) {
    std::get<Draw>(c.vector().scene.steps.back()).sample_mask = mask;
  };
  if (width > 256) {
    Case c = suite.at(1)
                 .on(width, 1, format)
                 .add({"store", format_name(format)}, "Each code is stored.", "3.2");
    draw_codes(c, info, 0, 1);
    return;
  }
  add("resolve", "Each code is stored, and four samples of it resolve to it.", {"3.2", "19.1.2"})
      .resolve();

  Case mean = add("resolve_half", "Each code is averaged with zero.", {"3.2", "19.2.4"});
  only(mean, 0x9);
  mean.resolve();
  if (format == kSrgb8) {
    Case bright =
        add("resolve_bright", "Each code is averaged with one, which gives the upper codes.",
            {"3.2", "19.2.4"});
    only(bright, 0x9);
    bright.first_clear().color = kWhite;
    bright.resolve();
  }

  // Sample 0 has the code as the destination, and sample 1 as the source.
  Case blend = add("blend", kSurvives, "17.5");
  only(blend, 0x1);
  Draw& source = draw_codes(blend, info, 0, 1);
  source.sample_mask = 0x2;
  source.blend.targets = {kSum};
  const float tiny = info.channels[0].encoding == Encoding::Float ? 0 : kTiny;
  flat(blend.fill({tiny, tiny, tiny, tiny})).blend.targets = {kSum};

  Case load = add("load", "Each code is loaded as its value.", "22.4.7");
  only(load, 0x4);
  load.continue_on(target_of(width, 1, 1, R32G32B32A32_FLOAT));
  PixelProgram& program = load.fill().shader;
  program.outputs = {output_of(Input::Load)};
  program.sample = 2;
}

void add_integer_codes(const Suite& suite, Format format) {
  const bool is_signed = format_info(format).channels[0].is_signed();
  Case c = suite.on(256, 1, format)
               .add({"store", format_name(format)}, "Each code is stored.", "3.2.3.13");
  Draw& ramp = c.fill();
  ramp.sample_mask = 0x2;
  for (std::size_t i = 0; i < 4; ++i) {
    const float up = i % 2 == 0 ? 0 : 256;
    ramp.vertices[i].color = {up, 256 - up, is_signed ? -up : up, up};
  }
  if (is_signed) return;
  c.continue_on(target_of(256, 1, 1, format));
  c.fill().shader = {.outputs = {output_of(Input::LoadUint)}, .sample = 1};
}

void add_factors(const Suite& suite) {
  using enum BlendFactor;
  Case c = suite.at(1).on(256, 4).add(
      "factor",
      "Each code is a factor, as the source's alpha, the destination's, and their inverses.",
      "17.5");
  int y = 0;
  for (const BlendFactor factor : {SrcAlpha, InvSrcAlpha, DestAlpha, InvDestAlpha}) {
    if (factor < DestAlpha) c.cover({0, y, 256, y + 1});
    Draw& ramp = draw_codes(c, format_info(kRgba8), y, y + 1);
    if (factor < DestAlpha) ramp.blend.targets = {{true, Zero, factor}};
    if (factor >= DestAlpha) c.cover({0, y, 256, y + 1}).blend.targets = {{true, factor, Zero}};
    ++y;
  }
}

// Sample s of column x gets the stencil value 4 x + s.
Case add_stencil(const Suite& suite, const Parts& name, const std::string& purpose, int rows) {
  Case c = suite.on(64, rows, kRgba8, kD24)
               .add(name, purpose + " Sample s of column x starts as 4 x + s.", {"17.8", "17.12"});
  for (int bit = 0; bit < 8; ++bit) {
    Draw& draw = bit < 2 ? c.fill() : c.triangles({});
    draw.blend.targets = {kNoColor};
    draw.depth_stencil = {.depth_enable = false,
                          .stencil_enable = true,
                          .stencil_write_mask = static_cast<std::uint8_t>(1 << bit),
                          .stencil_ref = 0xff,
                          .front = {.pass = StencilOp::Replace}};
    if (bit < 2) draw.sample_mask = bit == 0 ? 0xa : 0xc;
    const int run = (1 << bit) / 4;
    for (int x = run; bit >= 2 && x < 64; x += 2 * run) {
      const auto left = static_cast<float>(x);
      const auto right = static_cast<float>(x + run);
      // The diagonal may run through samples, which are replaced either way.
      const auto bottom = static_cast<float>(rows);
      c.more({{left, 0}, {right, 0}, {left, bottom}, {right, 0}, {right, bottom}, {left, bottom}});
    }
  }
  return c;
}

void add_stencil_tables(const Suite& suite) {
  const int rows = 48;
  Case c =
      add_stencil(suite, {"stencil_op", format_name(kD24)},
                  "Each eight rows have each operation - on a pass, and under a write mask; on "
                  "a failure, on a depth failure, and where only some bits are equal, on a "
                  "pass and on a failure.",
                  rows);
  for (int y = 0; y < rows; ++y) {
    using enum Comparison;
    const StencilOp op = values_of<StencilOp>()[y % 8];
    const std::array<StencilFace, 6> faces{{{.pass = op},
                                            {.pass = op},
                                            {.func = Never, .fail = op},
                                            {.depth_fail = op},
                                            {.func = Equal, .pass = op},
                                            {.func = NotEqual, .fail = op}}};
    const int path = y / 8;
    c.cover({0, y, 64, y + 1}).depth_stencil = {
        .depth_write = false,
        .depth_func = path == 3 ? Greater : Less,
        .stencil_enable = true,
        .stencil_read_mask = static_cast<std::uint8_t>(path >= 4 ? 0x09 : 0xff),
        .stencil_write_mask = static_cast<std::uint8_t>(path == 1 ? 0x5c : 0xff),
        .stencil_ref = 0xa6,
        .front = faces.at(path)};
  }
  Case tests = add_stencil(
      suite, "stencil_func",
      "Rows have each function, for references and read masks at their ends and between.", 64);
  int y = 0;
  for (const auto& [ref, mask] : std::vector<std::pair<std::uint8_t, std::uint8_t>>{{0, 0xff},
                                                                                    {0xff, 0xff},
                                                                                    {0x80, 0xff},
                                                                                    {0x7f, 0xff},
                                                                                    {0xa6, 0x5c},
                                                                                    {0xf0, 0x0f},
                                                                                    {0x0f, 0x0f},
                                                                                    {0x35, 0}}) {
    for (const Comparison func : values_of<Comparison>()) {
      tests.cover({0, y, 64, y + 1}).depth_stencil = {.depth_enable = false,
                                                      .stencil_enable = true,
                                                      .stencil_read_mask = mask,
                                                      .stencil_ref = ref,
                                                      .front = {.func = func}};
      ++y;
    }
  }
}

// Near each channel's greatest code, or its least. No float holds those of a 32-bit integer.
Output ends_of(const FormatInfo& format, bool greatest) {
  Output output;
  for (const Channel& channel : channels_of(format)) {
    output.at(channel.component).literal =
        static_cast<double>(greatest ? channel.max_ordinal() - 2 : channel.min_ordinal() + 2);
  }
  return output;
}

// Each channel is written without each other. A mask may also name channels that the format lacks.
void add_write_masks(const Suite& suite, const FormatInfo& format) {
  std::vector<int> masks = std::array<std::vector<int>, 4>{
      {{0x1, 0xe},
       {0x1, 0xa},
       {0x1, 0x4, 0xa, 0xd},
       {0x4, 0x7, 0x9, 0xa}}}.at(format.channel_count - 1);
  if (format.format == kRgba8) masks = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14};
  if (format.format == B8G8R8A8_UNORM || format.format == kRgba16f)
    masks.insert(masks.end(), {0x1, 0x3, 0x8, 0xe});
  const int width = 8 * static_cast<int>(masks.size());
  Case c = suite.at(format.format == kRgba8 || format.format == A8_UNORM ? 4 : 1)
               .on(std::max(width, 40), 16, format.format)
               .add({"write_mask", format_name(format.format)},
                    "Each column has a write mask, over a cleared tile and a drawn one.", "17.15");
  const auto draw = [&](const Rect& area, bool greatest) -> Draw& {
    Draw& added = c.cover(area, greatest ? kWhite : Float4{0.4F, 0.4F, 0.4F, 0.4F});
    if (!format.is_integer()) return flat(added);
    added.shader.outputs = {ends_of(format, greatest)};
    return added;
  };
  draw({0, 8, width, 16}, true);
  int x = 0;
  for (const int mask : masks) {
    draw({x, 0, x + 8, 16}, false).blend.targets = {
        {.write_mask = static_cast<std::uint8_t>(mask)}};
    x += 8;
  }
}

// Only a copy can bring these bits, which a trip through a float would change.
void add_kept_bits(const Suite& suite, Format format, Format integers,
                   const std::array<Bits, 2>& bits) {
  Case c = suite.at(1)
               .on(2, 1, integers)
               .add({"masked_bits", format_name(format)},
                    "A masked channel keeps its bits, though no draw would store them.",
                    {"17.15", "5.6.2"});
  Output& output = c.fill().shader.outputs.emplace_back();
  for (int i = 0; i < 4; ++i) output.at(i).literal = bits.at(i % 2);
  c.continue_on(target_of(2, 1, 1, format));
  c.copy({});
  flat(c.rect({0, 0}, {1, 1})).blend.targets = {{.write_mask = 0x4}};
  flat(c.rect({1, 0}, {2, 1})).blend.targets = {
      equation(BlendFactor::One, BlendFactor::Zero, BlendOp::Add, 0x9)};
}

}  // namespace

void add_table_vectors(const Suite& suite) {
  for (const Format format : {kRgba8, kSrgb8, R8G8B8A8_SNORM, R10G10B10A2_UNORM, B5G6R5_UNORM,
                              B5G5R5A1_UNORM, B4G4R4A4_UNORM, kRgba16f, R11G11B10_FLOAT})
    add_codes(suite, format);
  for (const Format format : {R8G8B8A8_UINT, R8G8B8A8_SINT}) add_integer_codes(suite, format);
  add_ten_bits(suite);
  add_factors(suite);
  add_stencil_tables(suite);
  for (const FormatInfo& format : all_formats()) {
    if (format.role == FormatRole::Color) add_write_masks(suite, format);
  }
  add_kept_bits(suite, R8G8B8A8_SNORM, R8G8B8A8_UINT, {0x80, 0x80});
  add_kept_bits(suite, R16G16B16A16_SNORM, R16G16B16A16_UINT, {0x8000, 0x8000});
  add_kept_bits(suite, kRgba16f, R16G16B16A16_UINT, {0x0001, 0x8000});
  add_kept_bits(suite, R32G32B32A32_FLOAT, R32G32B32A32_UINT, {0x80000000, 0x1});
}

}  // namespace msaaref
