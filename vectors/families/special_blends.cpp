// Blends that look like a plain write, or like none, and colours that seem to make them so.
#include "vectors/families/blend_grid.hpp"

namespace msaaref {
namespace {

using enum BlendFactor;
using enum BlendOp;
using enum Format;

constexpr Float4 kSome{0.375, 0.25, 0.75, 0.375};

Float4 all(float value) {
  return {value, value, value, value};
}

// What engines draw with, and so what devices look for. The best known come first.
std::vector<GridEquation> idioms(std::size_t count) {
  std::vector<GridEquation> list{{equation(SrcAlpha, InvSrcAlpha)},
                                 {equation(One, InvSrcAlpha)},
                                 {equation(One, One)},
                                 {equation(DestColor, Zero)},
                                 {equation(SrcAlpha, One)},
                                 {equation(InvDestAlpha, One)},
                                 {equation(One, One, Min)},
                                 {equation(One, One, Max)},
                                 {equation(One, One, RevSubtract)},
                                 {equation(One, One, Subtract)},
                                 {equation(SrcAlphaSat, One)},
                                 {equation(One, InvSrcColor)},
                                 {equation(Zero, SrcColor)},
                                 {equation(Zero, InvSrcAlpha)},
                                 {equation(DestAlpha, InvDestAlpha)},
                                 {{true, SrcAlpha, InvSrcAlpha, Add, One, InvSrcAlpha}},
                                 {{true, SrcAlpha, InvSrcAlpha}},
                                 {{true, SrcAlpha, InvSrcAlpha, Add, Zero, One}},
                                 {{true, DestColor, Zero}},
                                 {equation(InvSrcAlpha, SrcAlpha)},
                                 {equation(DestColor, SrcColor)},
                                 {equation(Zero, InvSrcColor)},
                                 {equation(InvDestColor, Zero)},
                                 {equation(InvDestColor, One)}};
  list.resize(count);
  return list;
}

void add_idioms(const Suite& suite, Format format, std::size_t count) {
  const Channel& red = format_info(format).channels[0];
  BlendGrid grid{idioms(count),
                 {{}, {0, 0, 0, 1}, {1, 1, 1, 0}, kWhite, {0.25, 0, 1, 0}, {0.25, 0.75, 0, 1}},
                 {{}, kWhite, {0, 0, 0, 1}, {1, 1, 1, 0}, kSome}};
  if (red.encoding == Encoding::Float || red.is_signed()) {
    grid.sources[4] = {-0.25, -0.25, -0.25, 0};
    grid.sources.insert(grid.sources.end(), {all(2), all(-0.5)});
    grid.destinations.push_back({-0.5, 2, 4, red.encoding == Encoding::Float ? 2 : -0.5F});
  }
  if (count < 8)
    grid.destinations.erase(grid.destinations.begin() + 2, grid.destinations.begin() + 4);
  add_grid(suite, "blend", format, "Values of 0 and 1 go through the whole equation.", grid);
}

// What is idle for one value is not for a value that is nearly it, in size or in all channels but
// one.
void add_near_sources(const Suite& suite) {
  // Nothing to a comparison of 12 bits, and eight codes of 16.
  constexpr float kLittle = 0x1p-13F;
  const Float4 dark = all(kLittle);
  const Float4 light = all(1 - kLittle);
  BlendGrid ends{idioms(9),
                 {dark, light, {1, 0, 1, kLittle}, {1, 0, 1, 1 - kLittle}},
                 {{}, kWhite, dark, light}};
  for (const Float4& factor : {dark, light})
    ends.equations.push_back({equation(Constant, InvConstant), factor});
  add_grid(suite, "near_ends", R16G16B16A16_UNORM, "A value near 0 or 1 is neither.", ends);
  for (const Format format : {kRgba8, kRgba16f}) {
    const float little = format == kRgba8 ? unorm(2, 8) : 0x1p-10F;
    add_grid(suite, "near_ends", format, "An alpha near 0 or 1 is neither.",
             {idioms(2), {{1, 0, 1, little}, {1, 0, 1, 1 - little}}, {{}, kWhite}});
  }
  BlendGrid but_one{idioms(13), {}, {{0.2F, 0.4F, 0.6F, 0.8F}}};
  for (int i = 0; i < 8; ++i) but_one.sources.emplace_back(all(i < 4 ? 0 : 1)).at(i % 4) = 0.4F;
  add_grid(suite, "but_one", kRgba8, "One channel keeps a source from being black or white.",
           but_one);
}

// A device that recognises an equation must compare all its members.
void add_near_misses(const Suite& suite) {
  BlendGrid grid{{},
                 {{}, kWhite, {0.4F, 0.2F, 0.6F, 0}, {0.4F, 0.2F, 0.6F, 1}},
                 {{}, {0.2F, 0.4F, 0.8F, 0.4F}}};
  std::vector<GridEquation> known = idioms(6);
  known.insert(known.end(), {{equation(One, Zero)}, {equation(Zero, One)}});
  for (const GridEquation& idiom : known) {
    const TargetBlend& same = idiom.state;
    const auto next = [&]() -> TargetBlend& {
      return grid.equations.emplace_back(GridEquation{same}).state;
    };
    for (const auto member :
         {&TargetBlend::src, &TargetBlend::dest, &TargetBlend::src_alpha, &TargetBlend::dest_alpha})
      next().*member = same.src == DestColor ? InvDestAlpha : DestAlpha;
    next().op = same.dest == Zero ? RevSubtract : Subtract;
    next().op_alpha = same.dest == Zero ? Max : Subtract;
    for (const BlendOp op : {Subtract, RevSubtract, same.src == One ? Min : Max})
      next() = equation(same.src, same.dest, op);
    next().write_mask = same.src == One ? 0xd : 0x7;
  }
  grid.equations.insert(grid.equations.end(), {{equation(One, Zero)},
                                               {equation(Zero, One)},
                                               {equation(Zero, Zero)},
                                               {{true, One, One, Min, One, One}},
                                               {{true, One, One, Add, One, One, Max}},
                                               {{false, Zero, One, Min, Zero, One, Min}}});
  add_grid(suite, "near_miss", kRgba8,
           "A well-known equation has one other member, or another operation.", grid);
}

// A device may look at only some of the four factors, or at the mask, to learn what a blend reads.
void add_lone_factors(const Suite& suite, const char* name,
                      const std::vector<BlendFactor>& factors) {
  BlendGrid grid{{}, {{0.8F, 0.6F, 1, 0.88F}}, {{1, 0.6F, 0.8F, 0.2F}, {0.6F, 0.8F, 0.4F, 0.6F}}};
  for (const BlendFactor factor : factors) {
    const auto add = [&](const TargetBlend& state) {
      GridEquation& added = grid.equations.emplace_back(GridEquation{state});
      // Another each time, in case it is not sent.
      const float own = 0.25F + static_cast<float>(grid.equations.size() % 4) / 8;
      if (factor == Constant || factor == InvConstant) added.factor = {0.75, own, 0.125, own};
      if (factor >= Src1Color)
        added.outputs = {output_of(Input::Color), output_of({0.125, 0.6875, 0.875, 0.25})};
    };
    const bool for_alpha = equation(factor, One).src_alpha == factor;
    const std::uint8_t mask = for_alpha ? 0x7 : 0xf;
    add({.enable = true, .src = factor, .write_mask = mask});
    add({.enable = true, .src = Zero, .dest = factor, .write_mask = mask});
    if (!for_alpha) continue;
    add({.enable = true, .src_alpha = factor});
    add({.enable = true, .src_alpha = Zero, .dest_alpha = factor});
  }
  add_grid(suite, name, kRgba8, "One factor alone reads its input, though alpha may be masked.",
           grid);
}

void add_constants(const Suite& suite, Format format) {
  BlendGrid grid{{}, {{0.75, 0.25, 1, 0.25}}, {{0.5, 0.75, 0.25, 0.5}}};
  for (const auto& [src, dest] :
       {std::pair{Constant, Zero}, {One, Constant}, {Constant, InvConstant}}) {
    for (const Float4& factor :
         {all(0), all(1), all(2), all(-1), {1, 1, 1, 0}, {0, 0, 0, 1}, {1, 4, 1, 1}, {0, -2, 0, 0}})
      grid.equations.push_back({equation(src, dest), factor});
  }
  add_grid(suite, "constant", format,
           "A blend factor is 0, 1 or beyond them, in some channels or all.", grid);
}

void add_second_sources(const Suite& suite) {
  BlendGrid grid{{}, {{}, kWhite, {1, 1, 1, 0}, {0, 0, 0, 1}}, {{}, kSome}};
  for (const auto& [src, dest] : {std::pair{One, InvSrc1Color},
                                  {One, InvSrc1Alpha},
                                  {One, Src1Color},
                                  {Src1Color, InvSrc1Color},
                                  {Src1Alpha, InvSrc1Alpha}}) {
    grid.equations.push_back(
        {equation(src, dest), kWhite, {output_of(Input::Color), output_of(kSome)}});
    grid.equations.push_back({equation(src, dest),
                              kWhite,
                              {output_of({0.25, 0.125, 0.625, 0.25}), output_of(Input::Color)}});
  }
  add_grid(suite, "dual_source_ends", kRgba8, "One output is 0 or 1, and the other is neither.",
           grid);

  Case c = suite.on(32, 8).add(
      "dual_source_shader",
      "In the first three tiles, a blend without a second source is followed by one with, and "
      "comes again. In the last, only the second source varies.",
      "17.6");
  c.first_clear().color = kSome;
  for (int x = 0; x < 24; x += 8) {
    c.cover({x, 0, x + 8, 8}, {0.8F, 0.6F, 0.2F, 0.6F}).blend.targets = {
        x == 8 ? equation(Src1Alpha, InvSrc1Alpha) : equation(SrcAlpha, InvSrcAlpha)};
  }
  Draw& ramp = c.rect({24, 0}, {32, 8});
  ramp.vertices[0].color = ramp.vertices[2].color = {};
  ramp.shader.outputs = {output_of(kWhite), output_of(Input::Color)};
  ramp.blend.targets = {equation(Src1Alpha, InvSrc1Alpha)};
}

void add_negative_alpha(const Suite& suite) {
  Case c =
      suite.on(1, 1, R16G16B16A16_SNORM)
          .add("negative_alpha", "In SNORM, the inverse of an alpha of -0.25 is 1.25.", "17.5");
  flat(c.fill({0, 0, 0, -0.25})).blend.targets = {{.enable = true, .src_alpha = InvSrcAlpha}};
}

// Where a whole draw has one special colour, and whole tiles another.
void add_flat_blends(const Suite& suite, Format format, const char* name, const Float4& source,
                     const std::vector<GridEquation>& rows) {
  const int height = 8 * static_cast<int>(rows.size());
  Case c = suite.on(32, height, format)
               .add({"flat_blend", format_name(format), name},
                    "A draw of this one colour goes through the whole equation, on whole tiles. "
                    "Each blending draw has the next row of tiles.",
                    {"17.1", "17.5"});
  if (source[0] < 0) c.first_clear().color = all(-2);
  c.cover({8, 0, 16, height}, kWhite);
  flat(c.cover({16, 0, 24, height}, {0.25, 0.75, 2, 0.375}));
  if (format == kRgba8) c.cover({24, 0, 32, height}, source);
  int y = 0;
  for (const GridEquation& row : rows) {
    Draw& draw = c.cover({0, y, 32, y + 8}, source);
    draw.blend = {.factor = row.factor, .targets = {row.state}};
    if (format != kRgba8) flat(draw);
    y += 8;
  }
}

// What looks like a draw without effect on one plane still has one on the others.
void add_idle_draws(const Suite& suite) {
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
           {{true, Zero, One, Add, Zero, One}, kWhite},
           {{true, SrcAlpha, InvSrcAlpha, Add, SrcAlpha, InvSrcAlpha}, {1, 1, 1, 0}},
           {{true, One, One, Add, One, One}, {}},
           {{true, DestColor, Zero, Add, DestAlpha, Zero}, kWhite},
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

}  // namespace

void add_special_blends(const Suite& suite) {
  add_format_blends(suite);
  add_idioms(suite, kRgba8, 24);
  add_idioms(suite, kRgba16f, 16);
  add_idioms(suite, R16G16B16A16_SNORM, 10);
  for (const Format format : {kSrgb8, R11G11B10_FLOAT, R10G10B10A2_UNORM, R8G8_UNORM, R32_FLOAT})
    add_idioms(suite, format, 5);
  add_near_sources(suite);
  add_near_misses(suite);
  add_lone_factors(suite, "lone_factor",
                   {SrcAlpha, InvSrcAlpha, DestAlpha, InvDestAlpha, SrcAlphaSat, Constant,
                    InvConstant, InvDestColor});
  add_lone_factors(suite, "lone_dual_source", {Src1Color, InvSrc1Color, Src1Alpha, InvSrc1Alpha});
  for (const Format format : {kRgba8, kRgba16f}) add_constants(suite, format);
  add_second_sources(suite.at(1));
  for (const auto& [name, source] : {std::pair{"zero", all(0)},
                                     {"one", kWhite},
                                     {"alpha_0", {1, 1, 1, 0}},
                                     {"alpha_1", {0.4F, 0, 0.2F, 1}},
                                     {"black", {0, 0, 0, 1}},
                                     {"black_veil", {0, 0, 0, 0.6F}},
                                     {"white_veil", {1, 1, 1, 0.6F}}})
    add_flat_blends(suite, kRgba8, name, source, idioms(20));
  for (const auto& [name, level] :
       {std::pair{"zero", 0.0F}, {"one", 1.0F}, {"two", 2.0F}, {"negative", -0.5F}})
    add_flat_blends(suite.at(1), kRgba16f, name, all(level), idioms(9));
  // A device must tell which of these need a covered tile's old colour, and which change it.
  add_flat_blends(suite.at(1), kRgba8, "near_write", {0.4F, 0.2F, 0.6F, 0.6F},
                  {{{false, Zero, One, Min, Zero, One, Min}},
                   {equation(Zero, One)},
                   {equation(Zero, One, Subtract)},
                   {equation(Zero, One, Max)},
                   {{true, Zero, One}},
                   {equation(One, Zero, Min)},
                   {equation(One, Zero, Add, 0x7)},
                   {equation(SrcAlphaSat, Zero)},
                   {{true, One, Zero, Add, One, One}},
                   {{true, One, Zero, Add, DestAlpha, Zero}},
                   {{true, One, Zero, Add, One, Zero, Max}},
                   {{true, One, One}},
                   {{true, InvDestAlpha, Zero}},
                   {equation(Constant, InvConstant), {1, 1, 1, 0}},
                   {equation(Constant, InvConstant), {0, 0, 0, 1}}});
  add_negative_alpha(suite.at(1));
  add_idle_draws(suite.at(1));
}

}  // namespace msaaref
