// What a careless comparison takes for the same: values that are close to each other or to 0 and 1,
// and formats of one size.
#include <algorithm>

#include "model/scene/steps.hpp"
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

using enum Format;
using enum BlendFactor;
using enum BlendOp;

// Nothing to a comparison of 12 bits, and eight codes of 16.
constexpr float kLittle = 0x1p-13F;

TargetBlend both(BlendFactor src, BlendFactor dest, BlendOp op = Add, std::uint8_t mask = 0xf) {
  return {true, src, dest, op, src, dest, op, mask};
}

void add_one_channel(const Suite& suite, Format format, float value, float next) {
  for (int channel = 0; channel < 4; ++channel) {
    const Float4 held{value, value, value, value};
    Float4 other = held;
    other.at(channel) = next;
    for (const std::string step : {"draw", "rect_clear", "copy"}) {
      Case c =
          suite.on(32, 8, format)
              .add({"one_channel", format_name(format), {"rgba"[channel]}, step},
                   "This step brings what a cleared tile holds, but for one channel's last bit.",
                   "5.2.3.1");
      c.first_clear().color = step == "copy" ? other : held;
      if (step == "draw") flat(c.cover({4, 0, 16, 8}, other));
      if (step == "rect_clear") c.clear({.color = other, .rects = {{4, 0, 8, 8}, {16, 0, 24, 8}}});
      if (step != "copy") continue;
      c.continue_on(Target(c.target()));
      c.first_clear().color = held;
      c.copy({});
    }
  }
}

// Each sample holds a destination, each column has a source, and each row an equation.
void add_equations(Case c, const std::array<Float4, 4>& stored, const std::vector<Float4>& sources,
                   const std::vector<Blend>& rows) {
  c.target().width = static_cast<int>(sources.size());
  c.target().height = static_cast<int>(rows.size());
  c.first_clear().color = stored[0];
  for (int sample = 1; sample < 4; ++sample)
    flat(c.fill(stored.at(sample))).sample_mask = 1U << sample;
  float y = 0.5;
  for (const Blend& row : rows) {
    flat(c.draw(Topology::PointList, {})).blend = row;
    float x = 0.5;
    for (const Float4& source : sources) c.more({{x++, y}}, source);
    ++y;
  }
}

void add_near_ends(const Suite& suite) {
  const float most = 1 - kLittle;
  const Float4 dark{kLittle, kLittle, kLittle, kLittle};
  const Float4 light{most, most, most, most};
  std::vector<Blend> rows;
  for (const TargetBlend& state :
       {both(SrcAlpha, InvSrcAlpha), both(One, InvSrcAlpha), both(One, One), both(SrcAlpha, One),
        both(One, One, RevSubtract), both(One, One, Min), both(One, One, Max),
        both(InvDestAlpha, One), TargetBlend{true, DestColor, Zero, Add, DestAlpha, Zero}})
    rows.push_back({.targets = {state}});
  for (const Float4& factor : {dark, light})
    rows.push_back({.factor = factor, .targets = {both(Constant, InvConstant)}});
  add_equations(suite.on(1, 1, R16G16B16A16_UNORM)
                    .add("near_ends", "A source, a destination or a factor near 0 or 1 is neither.",
                         {"17.1", "17.5"}),
                {{{}, kWhite, dark, light}}, {dark, light, {1, 0, 1, kLittle}, {1, 0, 1, most}},
                rows);
  for (const Format format : {kD16, kD24, kD32}) {
    for (const int end : {0, 1}) {
      Case c = suite.on(16, 8, kRgba8, format)
                   .add({"near_ends", format_name(format), std::to_string(end)},
                        "A clear to a depth near an end of the range is not one to that end.",
                        {"5.2.3.1", "17.11"});
      c.first_clear().depth = end == 0 ? kLittle : most;
      c.cover_unclipped({0, 0, 8, 8}, kGreen, static_cast<float>(end)).depth_stencil.depth_func =
          end == 0 ? Comparison::Less : Comparison::Greater;
    }
  }
}

// A shortcut for factors must also ask for the operation, and for the write mask.
void add_other_operations(const Suite& suite) {
  std::vector<Blend> rows;
  for (const BlendFactor src : {Zero, One, SrcAlpha}) {
    for (const BlendFactor dest : {Zero, One, InvSrcAlpha}) {
      for (const BlendOp op : {Subtract, RevSubtract, Max})
        rows.push_back({.targets = {both(src, dest, op)}});
      if (src != Zero || dest != InvSrcAlpha)
        rows.push_back({.targets = {both(src, dest, Add, 0xd)}});
    }
  }
  for (const BlendOp op : {Subtract, RevSubtract, Min})
    rows.push_back({.targets = {{true, DestColor, Zero, op, DestAlpha, Zero, op}}});
  for (const TargetBlend& known : {both(InvDestAlpha, One), both(DestAlpha, Zero),
                                   both(SrcAlpha, One), both(One, One, Min), both(One, One, Max)})
    rows.push_back({.targets = {{true, known.src, known.dest, known.op, One, One}}});
  const Float4 some{0.4F, 0.2F, 0.6F, 0.4F};
  add_equations(suite.add("other_operations",
                          "The factors of a well-known equation come with another operation, "
                          "another equation for alpha, or a write mask.",
                          {"17.1", "17.15"}),
                {{{}, {0, 0, 0, 1}, {1, 1, 1, 0}, some}},
                {{}, kWhite, {0.4F, 0.2F, 0.6F, 0}, {0.4F, 0.2F, 0.6F, 1}, some}, rows);
  // The equation that looks idle is for channels that the format lacks.
  for (const Format format : {R8_UNORM, A8_UNORM}) {
    rows.clear();
    for (const auto& [src, dest] : {std::pair{One, Zero}, {Zero, One}}) {
      rows.push_back(
          {.targets = {format == A8_UNORM ? TargetBlend{true, src, dest, Add, One, One}
                                          : TargetBlend{true, One, One, Add, src, dest}}});
    }
    add_equations(suite.on(1, 1, format)
                      .add({"unused_equation", format_name(format)},
                           "Only the equation for the stored channel counts.", "17.1"),
                  {{{}, kWhite, some, some}}, {some}, rows);
  }
}

// A device may look at only some of the four factors to learn what a blend reads.
void add_lone_factors(const Suite& suite, const char* name, bool in_alpha,
                      const std::vector<BlendFactor>& factors) {
  std::vector<Blend> rows;
  for (const BlendFactor factor : factors) {
    for (const auto& [src, dest] : {std::pair{factor, Zero}, {Zero, factor}}) {
      rows.push_back({.factor = {1, 1, 1, unorm(96, 8)},
                      .targets = {in_alpha ? TargetBlend{true, One, Zero, Add, src, dest}
                                           : TargetBlend{true, src, dest}}});
    }
  }
  const bool dual = factors.front() >= Src1Color;
  Case c = suite.add({"lone_factor", name},
                     "In each row, one factor is neither ZERO nor ONE, and alone reads its input.",
                     {"17.1", dual ? "17.6" : "17.2"});
  add_equations(c, {{{1, 0.6F, 0.8F, 0.2F}, kWhite, {0.8F, 1, 0.6F, 0.8F}, {0.6F, 0.8F, 1, 0.4F}}},
                {{0.8F, 0.6F, 1, unorm(224, 8)}}, rows);
  for (Draw* draw : steps_of<Draw>(c.vector().scene)) {
    if (is_dual_source(draw->blend))
      draw->shader.outputs = {output_of(Input::Color), output_of({0.125, 0.6875, 0.875, 0.25})};
  }
}

void add_neighbours(const Suite& suite, const std::string& name,
                    const std::vector<Format>& formats) {
  const bool integer =
      std::ranges::any_of(formats, [](Format each) { return format_info(each).is_integer(); });
  Target target = suite.target(40, 8, kNone);
  for (const Format format : formats) target.colors.push_back({format});
  Case c =
      suite.on(target).add({"neighbours", name, integer ? "" : "resolved"},
                           "Each target takes a clear, a write mask and a blend in its own format.",
                           {"17.14", "5.2.3.1"});
  c.first_clear().color = integer ? Float4{1, 0, 2, 1} : Float4{0.25, 0.75, 0.125, 0.375};
  const Float4 color = integer ? Float4{0, 3, 1, 2} : Float4{1, 0.25, 0.75, 0.75};
  flat(c.cover({0, 0, 8, 8}, color)).sample_mask = 0x3;
  flat(c.cover({8, 0, 16, 8}, color)).blend.targets = {{.write_mask = 0x3}};
  if (integer) return;
  // An alpha of 2 is 1 to only some formats, and only some have an alpha of their own.
  flat(c.cover({16, 0, 24, 8}, {1, 0.25, 0.75, 2})).blend.targets = {both(SrcAlpha, InvSrcAlpha)};
  flat(c.cover({24, 0, 32, 8}, color)).blend.targets = {both(DestAlpha, Zero)};
  for (int slot = 0; slot < std::ssize(formats); ++slot) c.resolve().target = slot;
}

}  // namespace

void add_near_values(const Suite& suite) {
  add_one_channel(suite, kRgba8, unorm(2, 8), unorm(3, 8));
  add_one_channel(suite, R32G32B32A32_FLOAT, 1, 1 + 0x1p-23F);
  add_near_ends(suite);
  add_other_operations(suite);
  add_lone_factors(suite, "alpha", true,
                   {SrcAlpha, InvSrcAlpha, DestAlpha, InvDestAlpha, Constant, InvConstant});
  add_lone_factors(suite, "dual_source_alpha", true, {Src1Alpha, InvSrc1Alpha});
  add_lone_factors(suite, "dual_source_color", false,
                   {Src1Color, InvSrc1Color, Src1Alpha, InvSrc1Alpha});
  for (auto [name, formats] : std::vector<std::pair<std::string, std::vector<Format>>>{
           {"8_bits", {kRgba8, kSrgb8, B8G8R8A8_UNORM, R8G8B8A8_SNORM}},
           {"16_bits", {R16G16B16A16_UNORM, kRgba16f}},
           {"4_bytes", {kRgba8, R16G16_UNORM, R16G16_FLOAT, R11G11B10_FLOAT, R32_FLOAT}},
           {"channels", {R8_UNORM, R8G8_UNORM, kRgba8, R32G32B32A32_FLOAT}},
           {"integers", {kRgba8, R8G8B8A8_UINT, R8G8B8A8_SINT, R32_UINT, R32_FLOAT}}}) {
    add_neighbours(suite, name, formats);
    std::ranges::reverse(formats);
    add_neighbours(suite, name + "_reversed", formats);
  }
}

}  // namespace msaaref
