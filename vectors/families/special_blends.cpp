// Blends that look like a plain write, or like none, and colours that seem to make them so.
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

using enum Format;

void add_second_source(const Suite& suite) {
  using enum BlendFactor;
  Case c = suite.on(32, 16).add(
      "second_source",
      "A blend by the second output does not go by the first one's alpha of 0 or 1.", "17.6");
  c.first_clear().color = {0.2F, 0.4F, 0.6F, 0.8F};
  for (int cell = 0; cell < 8; ++cell) {
    const int x = 8 * (cell % 4);
    const int y = 8 * (cell / 4);
    Draw& draw = c.cover({x, y, x + 8, y + 8},
                         {cell % 4 < 2 ? 0.0F : 1.0F, 0.2F, 0, cell % 2 == 0 ? 0.0F : 1.0F});
    draw.shader.outputs = {output_of(Input::Color), {}};
    draw.shader.outputs[1].fill({Input::Color, 0});
    draw.blend.targets = {y == 0 ? TargetBlend{true, Src1Alpha, InvSrc1Alpha}
                                 : TargetBlend{true, One, Src1Color}};
  }
}

void add_two_alphas(const Suite& suite) {
  using enum BlendFactor;
  Target target = suite.target(40, 8);
  target.colors.push_back({kRgba8});
  Case c = suite.on(target).add(
      "two_alphas", "Each target blends by its own output's alpha of 0 or 1.", {"17.1", "17.14"});
  c.first_clear().color = {0.2F, 0.4F, 0.6F, 0.8F};
  for (int cell = 0; cell < 4; ++cell) {
    Draw& draw = c.cover({8 * cell, 0, 8 * cell + 8, 8},
                         {cell < 2 ? 0.0F : 1.0F, 1, 0, cell % 2 == 0 ? 0.0F : 1.0F});
    draw.shader.outputs = {output_of(Input::Color), output_of(Input::Color)};
    draw.shader.outputs[1][3] = {Input::Color, 0};
    draw.blend.targets = {{true, SrcAlpha, InvSrcAlpha, BlendOp::Add, One, InvSrcAlpha}};
  }
}

struct Equation {
  const char* name;
  TargetBlend state;
  Float4 factor = kWhite;
};

std::vector<Equation> equations() {
  using enum BlendFactor;
  using enum BlendOp;
  const auto both = [](BlendFactor src, BlendFactor dest, BlendOp op = Add) {
    return TargetBlend{true, src, dest, op, src, dest, op};
  };
  return {{"default", both(One, Zero)},
          {"default_subtract", both(One, Zero, Subtract)},
          {"default_reversed", both(One, Zero, RevSubtract)},
          {"default_min", both(One, Zero, Min)},
          {"default_color", {true, One, Zero, Add, One, One}},
          {"default_alpha", {true, One, One}},
          {"default_max_alpha", {true, One, Zero, Add, One, Zero, Max}},
          {"keep", both(Zero, One)},
          {"keep_subtract", both(Zero, One, Subtract)},
          {"keep_max", both(Zero, One, Max)},
          {"keep_color", {true, Zero, One}},
          {"disabled", {false, Zero, One, Min, Zero, One, Min}},
          {"add", both(One, One)},
          {"subtract", both(One, One, Subtract)},
          {"over", both(SrcAlpha, InvSrcAlpha)},
          {"over_reversed", both(SrcAlpha, InvSrcAlpha, RevSubtract)},
          {"over_max", both(SrcAlpha, InvSrcAlpha, Max)},
          {"over_color", {true, SrcAlpha, InvSrcAlpha}},
          {"over_keep_alpha", {true, SrcAlpha, InvSrcAlpha, Add, Zero, One}},
          {"premultiplied", both(One, InvSrcAlpha)},
          {"glow", both(SrcAlpha, One)},
          {"fade", both(InvSrcAlpha, SrcAlpha)},
          {"multiply", {true, DestColor, Zero, Add, One, One}},
          {"screen", {true, One, InvSrcColor, Add, One, InvSrcAlpha}},
          {"under", both(InvDestAlpha, One)},
          {"by_dest_alpha", both(DestAlpha, InvDestAlpha)},
          {"saturate", both(SrcAlphaSat, One)},
          {"factor_1", both(Constant, InvConstant)},
          {"factor_0", both(Constant, InvConstant), {}},
          {"factor_1110", both(Constant, InvConstant), {1, 1, 1, 0}},
          {"factor_0001", both(Constant, InvConstant), {0, 0, 0, 1}}};
}

bool reads_dest_alpha(const Equation& equation) {
  using enum BlendFactor;
  const BlendFactor src = equation.state.src;
  return src == DestAlpha || src == InvDestAlpha || src == SrcAlphaSat;
}

std::string rows_of(const std::vector<Equation>& rows) {
  std::string text = " The rows are";
  for (const Equation& row : rows) text.append(" ").append(row.name);
  return text + ".";
}

// Each sample holds a destination, each column has a source, and each row an equation.
void add_blends(const Suite& suite, Format format, bool beyond = false) {
  const Channel& channel = format_info(format).channels[0];
  const bool is_float = channel.encoding == Encoding::Float;
  // The middle of a code in each format.
  const float some = is_float ? 0.25F
                     : channel.encoding == Encoding::Srgb
                         ? 0.2159F
                         : unorm(static_cast<int>(channel.max_ordinal() / 3),
                                 channel.bits - (channel.is_signed() ? 1 : 0));
  const float odd = is_float ? 2 : channel.is_signed() ? -some : some;
  std::vector<Float4> sources{{0, 0, 0, 0}, {0, 0, 0, 1},    {1, 1, 1, 0},
                              {1, 1, 1, 1}, {some, 0, 1, 0}, {0, odd, 1, 1}};
  if (is_float) sources.push_back({1, 0, 1, 2});
  if (is_float || channel.is_signed()) sources.push_back({0, 0, some, is_float ? -1 : odd});
  if (is_float || format == kRgba8) {
    const float little = is_float ? 0x1p-10F : unorm(2, 8);
    sources.push_back({1, 0, 1, little});
    sources.push_back({1, 0, 1, 1 - little});
  }
  if (beyond) {
    sources = {{-some, -some, -some, -some}, {-some, -some, -some, 0}, {2, 2, 2, 2}};
    // Black and white, but for one channel.
    if (format == kRgba8)
      sources.insert(
          sources.end(),
          {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 1, 1, 1}, {1, 0, 1, 1}, {1, 1, 0, 1}});
  }
  const std::array<Float4, 4> stored{
      {{0, 0, 0, 0}, {1, 1, 1, 1}, {0, 1, odd, 1}, {1, is_float ? -0.5F : 0, 0, 0}}};
  std::vector<Equation> rows = equations();
  // Only a shortcut that looks at the source can go wrong here.
  if (beyond) {
    std::erase_if(rows, [](const Equation& row) {
      const std::string_view name = row.name;
      return name.starts_with("default") || name.starts_with("keep") ||
             name.starts_with("factor") || name.starts_with("over_") || name == "disabled";
    });
  }
  // Three formats have the equations that are a member away from others.
  if (format != kRgba8 && format != R8G8B8A8_SNORM && format != kRgba16f) {
    std::erase_if(rows, [](const Equation& row) {
      const std::string_view name = row.name;
      return name.starts_with("default_") || name.starts_with("keep_") ||
             name.starts_with("over_") || name == "disabled";
    });
  }
  // blend.no_alpha has those.
  if (format == B8G8R8X8_UNORM) std::erase_if(rows, reads_dest_alpha);
  // convert.draw has values below -1.
  if (format == R8G8B8A8_SNORM)
    std::erase_if(rows,
                  [](const Equation& row) { return std::string_view(row.name) == "subtract"; });
  Case c =
      suite.on(static_cast<int>(sources.size()), static_cast<int>(rows.size()), format)
          .add({beyond ? "blend_range" : "blend", format_name(format)},
               (beyond
                    ? "Sources that are not above 0, or not below 1, go through the whole equation."
                    : "Sources and destinations of 0 and 1 go through the whole equation.") +
                   rows_of(rows),
               {"17.1", "17.5"});
  for (int sample = 1; sample < 4; ++sample)
    flat(c.fill(stored.at(sample))).sample_mask = 1U << sample;
  float y = 0.5;
  for (const Equation& row : rows) {
    flat(c.draw(Topology::PointList, {})).blend = {.factor = row.factor, .targets = {row.state}};
    float x = 0.5;
    for (const Float4& source : sources) c.more({{x++, y}}, source);
    ++y;
  }
}

// A device that recognises an equation must compare all six members.
void add_near_misses(const Suite& suite) {
  using enum BlendFactor;
  Case c = suite.on(4, 64).add(
      "near_miss",
      "In each eight rows, one member at a time is changed in a plain "
      "write, in none, in adding, in 'over', in premultiplied 'over' and in multiplying.",
      {"17.1", "17.5"});
  c.first_clear().color = {0.2F, 0.4F, 0.6F, 0.4F};
  float y = 0.5;
  for (const auto& [src, dest] : {std::pair{One, Zero},
                                  {Zero, One},
                                  {One, One},
                                  {SrcAlpha, InvSrcAlpha},
                                  {One, InvSrcAlpha},
                                  {DestColor, Zero}}) {
    const BlendFactor src_alpha = src == DestColor ? DestAlpha : src;
    const auto next =
        [&, same = TargetBlend{true, src, dest, BlendOp::Add, src_alpha, dest}]() -> TargetBlend& {
      Draw& draw = flat(c.draw(Topology::PointList, {{0.5, y}}, {}));
      c.more({{1.5, y}}, {0.4F, 0.2F, 0, 0});
      c.more({{2.5, y}}, {0.4F, 0.2F, 0, 1});
      c.more({{3.5, y++}}, kWhite);
      return draw.blend.targets.emplace_back(same);
    };
    for (const auto member :
         {&TargetBlend::src, &TargetBlend::dest, &TargetBlend::src_alpha, &TargetBlend::dest_alpha})
      next().*member = src == DestColor ? InvDestAlpha : DestAlpha;
    for (const auto member : {&TargetBlend::op, &TargetBlend::op_alpha}) {
      for (const BlendOp op :
           {dest == Zero ? BlendOp::RevSubtract : BlendOp::Subtract, BlendOp::Min})
        next().*member = op;
    }
  }
}

// Where a whole draw has one special colour, and whole tiles another.
void add_flat_blends(const Suite& suite) {
  const std::vector<Equation> rows = equations();
  for (const auto& [name, source] :
       std::vector<std::pair<const char*, Float4>>{{"zero", {}},
                                                   {"one", kWhite},
                                                   {"alpha_0", {0.4F, 0.2F, 1, 0}},
                                                   {"alpha_1", {0.4F, 0, 0.2F, 1}},
                                                   {"black", {0, 0, 0, 1}}}) {
    const int height = 8 * static_cast<int>(rows.size());
    Case c = suite.on(32, height)
                 .add({"flat_blend", name},
                      "A draw of this one colour goes through the whole equation, on whole tiles." +
                          rows_of(rows),
                      {"17.1", "17.5"});
    c.cover({8, 0, 16, height}, kWhite);
    c.cover({16, 0, 24, height}, {0.2F, 0.6F, 0, 1});
    c.cover({24, 0, 32, height}, source);
    int y = 0;
    for (const Equation& row : rows) {
      c.cover({0, y, 32, y + 8}, source).blend = {.factor = row.factor, .targets = {row.state}};
      y += 8;
    }
  }
}

// What looks like a draw without effect on one plane still has one on the others.
void add_idle_draws(const Suite& suite) {
  using enum BlendFactor;
  Target target = suite.target(48, 32, kRgba8, kD24);
  target.colors.push_back({kRgba8});
  Case c = suite.on(target).add("idle_color",
                                "A draw that leaves a colour target as it is still writes the "
                                "other, depth and stencil, and is counted.",
                                {"17.1", "17.11", "20.4.6"});
  c.first_clear().color = {0.2F, 0.4F, 0.6F, 0};
  int x = 0;
  for (const auto& [state, color] : std::vector<std::pair<TargetBlend, Float4>>{
           {kNoColor, kWhite},
           {{true, Zero, One, BlendOp::Add, Zero, One}, kWhite},
           {{true, SrcAlpha, InvSrcAlpha, BlendOp::Add, SrcAlpha, InvSrcAlpha}, {1, 1, 1, 0}},
           {{true, One, One, BlendOp::Add, One, One}, {}},
           {{true, DestColor, Zero, BlendOp::Add, DestAlpha, Zero}, kWhite},
           {{}, {0.2F, 0.4F, 0.6F, 0}}}) {
    for (int row = 0; row < 4; ++row) {
      Draw& draw = c.cover({x, 8 * row, x + 8, 8 * row + 8}, color, 0.25);
      draw.blend.targets = {state, row == 0 ? TargetBlend{} : state};
      draw.depth_stencil = {
          .depth_write = row == 1, .stencil_enable = row == 2, .front = {.pass = StencilOp::Incr}};
      draw.query = row == 3;
    }
    x += 8;
  }
}

// Colour and alpha are each 0, 1 or neither, for equations that one such colour makes idle.
void add_identities(const Suite& suite) {
  using enum BlendFactor;
  using enum BlendOp;
  const std::vector<Equation> rows{
      {"modulate", {true, DestColor, Zero, Add, DestAlpha, Zero}},
      {"modulate_dest", {true, Zero, SrcColor, Add, Zero, SrcAlpha}},
      {"modulate_color", {true, DestColor, Zero}},
      {"modulate_twice", {true, DestColor, SrcColor, Add, DestAlpha, SrcAlpha}},
      {"darken", {true, Zero, InvSrcColor, Add, Zero, InvSrcAlpha}},
      {"erase", {true, Zero, InvSrcAlpha, Add, Zero, InvSrcAlpha}},
      {"invert", {true, InvDestColor, Zero, Add, InvDestAlpha, Zero}},
      {"screen", {true, InvDestColor, One, Add, InvDestAlpha, One}},
      {"add", {true, One, One, Add, One, One}},
      {"take", {true, One, One, RevSubtract, One, One, RevSubtract}},
      {"min", {true, One, One, Min, One, One, Min}},
      {"max", {true, One, One, Max, One, One, Max}}};
  const int height = 8 * static_cast<int>(rows.size());
  for (const auto& [name, level] : {std::pair{"black", 0.0F}, {"grey", 0.4F}, {"white", 1.0F}}) {
    Case c =
        suite.on(24, height)
            .add({"identity", name},
                 "This colour goes through the whole equation, with an alpha of 0, 0.6 and 1." +
                     rows_of(rows),
                 {"17.1", "17.5"});
    c.first_clear().color = {0.2F, 1, 0.6F, 0.8F};
    int y = 0;
    for (const Equation& row : rows) {
      int x = 0;
      for (const float alpha : {0.0F, 0.6F, 1.0F}) {
        c.cover({x, y, x + 8, y + 8}, {level, level, level, alpha}).blend.targets = {row.state};
        x += 8;
      }
      y += 8;
    }
  }
  Case c = suite.on(8, static_cast<int>(rows.size()))
               .add({"identity", "but_one"},
                    "Black and white with one other channel go through the whole equation." +
                        rows_of(rows),
                    {"17.1", "17.5"});
  c.first_clear().color = {0.2F, 0.4F, 0.6F, 0.8F};
  float y = 0.5;
  for (const Equation& row : rows) {
    c.draw(Topology::PointList, {}).blend.targets = {row.state};
    for (int x = 0; x < 8; ++x) {
      Float4 color = x < 4 ? Float4{} : kWhite;
      color.at(x % 4) = 0.4F;
      c.more({{static_cast<float>(x) + 0.5F, y}}, color);
    }
    ++y;
  }
}

// What is no change, or a plain write, between 0 and 1 is neither on a float target.
void add_float_ranges(const Suite& suite, Format format) {
  using enum BlendFactor;
  using enum BlendOp;
  Case c = suite.on(40, 24, format)
               .add({"factor_range", format_name(format)},
                    "A float target takes a blend factor below 0 or above 1 as it is.",
                    {"17.1", "17.5"});
  c.first_clear().color = {0.5, 2, 0.25, 0.5};
  int y = 0;
  for (const auto& [src, dest] :
       {std::pair{Constant, Zero}, {One, Constant}, {Constant, InvConstant}}) {
    int x = 0;
    for (const Float4& factor :
         {Float4{2, 2, 2, 2}, {-1, -1, -1, -1}, {1, 1, 1, 4}, {0, -2, 0, 0}, {1, 4, 1, 1}}) {
      flat(c.cover({x, y, x + 8, y + 8}, {2, 0.25, 1, 0.25})).blend = {
          .factor = factor, .targets = {{true, src, dest, Add, src, dest}}};
      x += 8;
    }
    y += 8;
  }
  Case ends = suite.on(32, 16, format)
                  .add({"min_max_range", format_name(format)},
                       "On a float target, 0 and 1 are not the least and the greatest value.",
                       {"17.1", "17.5"});
  ends.first_clear().color = {-2, 4, 0.5, 2};
  for (int cell = 0; cell < 8; ++cell) {
    const float level = std::array{0.0F, 1.0F, -1.0F, 8.0F}.at(cell % 4);
    const BlendOp op = cell < 4 ? Min : Max;
    const int x = 8 * (cell % 4);
    const int top = 8 * (cell / 4);
    flat(ends.cover({x, top, x + 8, top + 8}, {level, level, level, level})).blend.targets = {
        {true, One, One, op, One, One, op}};
  }
}

}  // namespace

void add_special_blends(const Suite& suite) {
  for (const Format format : {kRgba8, kSrgb8, R8G8B8A8_SNORM, kRgba16f, R11G11B10_FLOAT,
                              R10G10B10A2_UNORM, B8G8R8X8_UNORM, R8G8_UNORM, R32_FLOAT})
    add_blends(suite, format);
  for (const Format format : {kRgba8, R8G8B8A8_SNORM, kRgba16f}) add_blends(suite, format, true);
  add_near_misses(suite);
  add_flat_blends(suite);
  add_idle_draws(suite);
  add_second_source(suite);
  add_two_alphas(suite);
  add_identities(suite);
  for (const Format format : {kRgba16f, R32G32B32A32_FLOAT}) add_float_ranges(suite, format);
}

}  // namespace msaaref
