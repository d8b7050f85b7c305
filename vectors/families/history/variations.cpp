// A step comes again with one thing changed: a member that a key may lack, or a bit of a position
// that an index may lack.
#include "vectors/families/history/board.hpp"

namespace msaaref::history {
namespace {

using enum Comparison;
using enum StencilOp;

DepthStencil replacing(int ref) {
  return {.depth_func = Always,
          .stencil_enable = true,
          .stencil_ref = static_cast<std::uint8_t>(ref),
          .front = {.pass = Replace}};
}

// The masks have bits in both, in one and in neither.
void add_stencil_bits(const Suite& suite) {
  Case c = suite.on(16, 32, kRgba8, kD24)
               .add({"varied", "stencil_bits"},
                    "Each row differs from the first in one bit of the reference, the read mask or "
                    "the write mask. Each column's stencil differs from the reference in one bit.");
  c.first_clear().stencil = kStart.ref;
  for (int bit = 0; bit < 8; ++bit)
    c.cover({bit, 0, bit + 1, 32}, {}).depth_stencil = replacing(kStart.ref ^ 1 << bit);
  DepthStencil first = replacing(kStart.ref);
  first.stencil_read_mask = 0x0f;
  first.stencil_write_mask = 0x66;
  first.front = {.func = Equal, .fail = Invert, .pass = Replace};
  c.cover({0, 0, 16, 1}).depth_stencil = first;
  int y = 1;
  for (const auto member : {&DepthStencil::stencil_ref, &DepthStencil::stencil_read_mask,
                            &DepthStencil::stencil_write_mask}) {
    for (int bit = 0; bit < 8; ++bit, ++y)
      (c.cover({0, y, 16, y + 1}).depth_stencil = first).*member ^= 1 << bit;
  }
  // By now, a small cache has lost it.
  c.cover({0, y, 16, y + 1}).depth_stencil = first;
}

void add_faces(const Suite& suite) {
  Case c = suite.on(32, 128, kRgba8, kD24)
               .add({"varied", "faces"},
                    "The two faces differ in one member, and each is drawn over whole tiles that "
                    "pass both tests, one, or neither.");
  c.first_clear().stencil = kStart.ref;
  c.cover({8, 0, 24, 128}, {}, 0.75).depth_stencil = replacing(kFirst.ref);
  c.cover({16, 0, 32, 128}, {}, 0.25);
  int y = 0;
  for (const StencilFace& other : {StencilFace{NotEqual},
                                   {.func = Equal, .fail = Incr},
                                   {.func = Equal, .depth_fail = Incr},
                                   {.func = Equal, .pass = Incr}}) {
    for (int turn = 0; turn < 4; ++turn, y += 8) {
      Draw& draw = c.cover({0, y, 32, y + 8});
      draw.rasterizer = {.cull = Cull::None, .front_counter_clockwise = turn % 2 == 1};
      draw.depth_stencil = {.depth_write = false,
                            .stencil_enable = true,
                            .stencil_ref = kStart.ref,
                            .front = turn < 2 ? other : StencilFace{Equal},
                            .back = turn < 2 ? StencilFace{Equal} : other};
    }
  }
}

void add_blend_members(const Suite& suite) {
  using enum BlendFactor;
  Case c = suite.on(8, 8).add({"varied", "blend"},
                              "Each pixel's blend differs from the first one's in one member, or "
                              "one channel of the factor.",
                              "17.1");
  c.first_clear().color = {0.2F, 0.4F, 0.6F, 0.4F};
  const TargetBlend first{true, Constant, InvSrcAlpha, BlendOp::Add, Constant, InvSrcAlpha};
  int pixel = 0;
  const auto next = [&]() -> Blend& {
    const int row = pixel / 8;
    const At at{static_cast<float>(pixel++ % 8) + 0.5F, static_cast<float>(row) + 0.5F};
    return flat(c.draw(Topology::PointList, {at}, {0.6F, 0.2F, 0.4F, 0.8F})).blend = {
               .factor = {0.25, 0.25, 0.25, 0.25}, .targets = {first}};
  };
  next();
  for (int i = 0; i < 4; ++i) next().factor.at(i) = 0.75;
  for (int i = 0; i < 4; ++i) next().targets[0].write_mask ^= 1 << i;
  for (const auto member : {&TargetBlend::op, &TargetBlend::op_alpha}) {
    for (const BlendOp op : {BlendOp::Subtract, BlendOp::RevSubtract, BlendOp::Min, BlendOp::Max})
      next().targets[0].*member = op;
  }
  for (const auto member :
       {&TargetBlend::src, &TargetBlend::dest, &TargetBlend::src_alpha, &TargetBlend::dest_alpha}) {
    for (const BlendFactor factor : {Zero, One, SrcAlpha, DestAlpha, InvDestAlpha, InvConstant})
      next().targets[0].*member = factor;
  }
  for (int i = 0; i < 3; ++i) (next().factor = kWhite).at(i) = 0;
  for (int i = 0; i < 3; ++i) (next().factor = {}).at(i) = 1;
  next();
  // Each factor that reads the target, as the only one that does.
  for (const BlendFactor factor : {DestAlpha, InvDestAlpha, DestColor, InvDestColor, SrcAlphaSat})
    next().targets = {{true, factor}};
  for (const BlendFactor factor : {DestAlpha, InvDestAlpha})
    next().targets = {{.enable = true, .src_alpha = factor}};
}

void add_transfers(const Suite& suite) {
  const auto add = [&](const std::string& name, const Target& target, const Step& one,
                       const Step& other) {
    Case c = suite.on(target).add({"varied", name},
                                  "A step that differs from the last in one member is not "
                                  "redundant.");
    for (int slice = 0; slice < target.array_size; ++slice) {
      Draw& draw = c.cover({0, 0, 8, 8}, slice == 0 ? kFirst.color : kSecond.color);
      draw.sample_mask = 0x3 + 4 * slice;
      if (target.array_size > 1) draw.slice = slice;
      if (target.colors.size() > 1) draw.blend.targets = {{}, {.write_mask = 0x8}};
    }
    std::vector<Step>& steps = c.vector().scene.steps;
    steps.insert(steps.end(), {one, other});
  };
  const Target plain = suite.target(16, 8);
  Target typeless = plain;
  typeless.colors = {{Format::R8G8B8A8_TYPELESS, kRgba8}};
  Target two = plain;
  two.colors.push_back({kRgba8});
  const Target array = array_of(plain, 2);
  add("resolve_format", typeless, Resolve{}, Resolve{.format = kSrgb8});
  add("resolve_format_back", typeless, Resolve{.format = kSrgb8}, Resolve{});
  add("resolve_target", two, Resolve{}, Resolve{.target = 1});
  add("resolve_slice", array, Resolve{}, Resolve{.slice = 1});
  add("resolve_dest_slice", array, Resolve{}, Resolve{.dest_slice = 1});
  add("copy_from_slice", array_of(plain, 3, 2), Copy{.from_slice = 0}, Copy{.from_slice = 1});
}

// The tiles at each power of two differ from the first tile, with which a narrow index confuses
// them. Each draw covers one tile, and half of the one before it.
void add_far_tiles(const Suite& suite, const char* shape, int width, int height) {
  for (const std::string then : {"tests", "clear", "copy", "load", "resolve", "rect_clear"}) {
    const bool tests = then == "tests" || then == "clear" || then == "copy";
    if (width == height && then != "tests") continue;  // limit.many_tiles has those.
    Case c = suite.on(width, height, kRgba8, tests ? kD24 : kNone)
                 .add({"far", shape, then},
                      "Tiles 128, 256 and more pixels from the first have histories of their own.");
    c.first_clear() = tests ? start_clear() : Clear{.color = kStart.color};
    bool nearer = false;
    for (int at = 128; at < std::max(width, height); at *= 2, nearer = !nearer) {
      const int x = std::min(at, width - 8);
      const int y = std::min(at, height - 8);
      const Rect area = x == 0 ? Rect{0, y - 4, 8, y + 8} : Rect{x - 4, y, x + 8, y + 8};
      Draw& draw = c.cover(area, kFirst.color, nearer ? 0.0625F : 0.875F);
      if (tests) draw.depth_stencil = replacing(kFirst.ref);
      if (suite.samples() > 1 && (!tests || then == "copy")) draw.sample_mask = 0x6;
    }
    if (then == "rect_clear") c.clear({.color = kSecond.color, .rects = {{0, 0, 8, 64}}});
    if (then == "clear") c.clear(start_clear());
    if (then == "copy" || then == "load") c.continue_on(Target(c.target()));
    if (then == "copy") c.copy({});
    if (then == "load") c.fill().shader.outputs = {output_of(Input::Load)};
    if (then == "resolve") c.resolve();
    if (!tests) continue;
    const auto probe = [&](int bit, float z, const DepthStencil& state) {
      Draw& draw = c.cover(whole_of(c.target()), {0, 0, unorm(16 << bit, 8), 0}, z);
      draw.depth_stencil = state;
      draw.blend.targets = {kAdditive};
    };
    probe(0, 0.125, {.depth_write = false, .depth_func = Greater});
    probe(1, 0.5, {.depth_write = false});
    probe(2, 0.5,
          {.depth_enable = false,
           .stencil_enable = true,
           .stencil_ref = kStart.ref,
           .front = {Equal}});
  }
}

void add_far_slices(const Suite& suite) {
  Case c = suite.on(array_of(suite.target(8, 8), 257))
               .add({"far", "slices"},
                    "A clear of slice 2, 4 and so on to 256 leaves slice 0 as it is.");
  c.cover({0, 0, 4, 8}, kFirst.color);
  for (int slice = 2; slice <= 256; slice *= 2) c.clear({.color = kBlue, .slice = slice});
}

void add_large_count(const Suite& suite) {
  Case c = suite.on(520, 512, Format::R8_UNORM)
               .add({"far", "query"},
                    "A query counts over 2^20 samples, whether or not they are written.", "20.4.6");
  for (const TargetBlend& state : {kNoColor, TargetBlend{}}) {
    Draw& draw = c.cover(whole_of(c.target()));
    draw.query = true;
    draw.blend.targets = {state};
  }
}

// The planes cross in the middle of a tile, so that their ranges are equal there and as a whole.
void add_crossing_planes(const Suite& suite) {
  Case c = suite.on(24, 8, kRgba8, kD16)
               .add("crossing",
                    "Each function compares a slope with its mirror image, with a flat depth "
                    "within its range, and with a gentler slope. Each test sets a bit.");
  const auto plane = [&](float rise, const Float4& color) -> Draw& {
    Draw& draw = c.cover(whole_of(c.target()));
    draw.vertices = {{{-4, 1, 0.25F - rise, 1}, color},
                     {{4, 1, 0.25F + rise, 1}, color},
                     {{0, -7, 0.25, 1}, color}};
    return draw;
  };
  plane(0.1875, {});
  int channel = 0;
  for (const float rise : {-0.1875F, 0.0F, 0.0625F}) {
    int bit = 2;
    for (const Comparison func : {Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual}) {
      Float4 color{};
      color.at(channel) = unorm(1 << bit++, 8);
      Draw& draw = plane(rise, color);
      draw.depth_stencil = {.depth_write = false, .depth_func = func};
      draw.blend.targets = {kAdditive};
    }
    ++channel;
  }
}

}  // namespace

void add_variations(const Suite& suite) {
  add_stencil_bits(suite);
  add_faces(suite);
  add_blend_members(suite);
  add_transfers(suite);
  add_far_tiles(suite, "rows", 8, 4104);
  add_far_tiles(suite, "columns", 4104, 8);
  add_far_tiles(suite.at(1), "square", 1032, 1032);
  add_far_slices(suite);
  add_large_count(suite);
  add_crossing_planes(suite);
}

}  // namespace msaaref::history
