// The order of the primitives of a draw, and draws that outlast a batch or a narrow counter.
#include "vectors/families/random.hpp"
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

// Triangle i covers what lies right of step i and above step i + 1. So each run of consecutive
// triangles has a cell, of whole tiles or of part of one. Depths and faces repeat and change.
void add_overlap(const Suite& suite, const Parts& name, const Draw& state, Target target) {
  constexpr std::array<float, 7> kSteps{0, 8, 16, 24, 27, 29, 32};
  constexpr std::array<float, 6> kDepths{0.125, 0.125, 0.125, 0.25, 0.25, 0.125};
  constexpr std::array<Float4, 6> kColors{{{1, 0, 0, 0.2F},
                                           {0, 1, 0, 1},
                                           {1, 0, 1, 0.6F},
                                           {0, 1, 1, 0},
                                           {1, 1, 0, 1},
                                           {0, 0, 1, 0.2F}}};
  target.width = target.height = 32;
  Case c = suite.under("overlap").on(target).add(
      name,
      "Six large triangles of one draw, and a small one after the second, take effect in order. "
      "The "
      "column says which is the last to cover a pixel, and the row which is the first.",
      "4.2");
  const DepthStencil& tests = state.depth_stencil;
  if (tests.depth_func > Comparison::LessEqual) c.first_clear().depth = 0;
  if (tests.depth_func == Comparison::Equal) c.first_clear().depth = 0.125;
  if (tests.front.depth_fail != StencilOp::Keep) c.first_clear().depth = 0.0625;
  Draw& draw = c.draw(Topology::TriangleList, {}) = state;
  draw.viewport = Viewport{0, -96, 128, 128};
  draw.rasterizer.cull = Cull::None;
  const bool colored = !target.colors.empty() && state.blend.for_target(0).write_mask != 0;
  for (int i = 0; i < 6; ++i) {
    const At corner{kSteps.at(i), kSteps.at(i + 1), target.depth == kNone ? 0 : kDepths.at(i)};
    std::vector<At> corners{corner, {corner.x, -64, corner.z}, {128, corner.y, corner.z}};
    if (i == 1 || i == 2 || i == 4) std::swap(corners[1], corners[2]);
    c.more(corners, colored ? kColors.at(i) : kWhite);
    if (i == 1) c.more({{14, 0, corner.z}, {19, 0, corner.z}, {14, 2, corner.z}});
  }
}

void add_depth_overlaps(const Suite& suite) {
  const Target deep = suite.target(1, 1, kRgba8, kD32);
  for (const Comparison func : values_of<Comparison>()) {
    if (func != Comparison::Never)
      add_overlap(suite, {"depth", name_of(func)}, {.depth_stencil = {.depth_func = func}}, deep);
  }
  add_overlap(suite, "depth.read_only", {.depth_stencil = {.depth_write = false}}, deep);
  add_overlap(suite, "depth.blended", {.blend = {.targets = {kAdditive}}}, deep);
  const Target bare = suite.target(1, 1, kNone, kD24);
  add_overlap(suite, "no_color.query", {.query = true}, bare);
  add_overlap(suite, "no_color.stencil", {.depth_stencil = kCountInStencil}, bare);
  for (const Comparison func : {Comparison::NotEqual, Comparison::Always})
    add_overlap(suite, {"no_color", name_of(func)}, {.depth_stencil = {.depth_func = func}}, bare);
}

void add_stencil_overlaps(const Suite& suite) {
  using enum StencilOp;
  const auto add = [&](const Parts& name, const StencilFace& front, const StencilFace& back,
                       const std::vector<TargetBlend>& blends = {kNoColor}, int mask = 0xff) {
    const DepthStencil tests{.depth_write = false,
                             .stencil_enable = true,
                             .stencil_write_mask = static_cast<std::uint8_t>(mask),
                             .stencil_ref = 5,
                             .front = front,
                             .back = back};
    add_overlap(suite, name, {.depth_stencil = tests, .blend = {.targets = blends}},
                suite.target(1, 1, kRgba8, kD24));
  };
  for (const auto& [front, back] : {std::pair{IncrSat, DecrSat},
                                    {Incr, DecrSat},
                                    {IncrSat, Decr},
                                    {Replace, Zero},
                                    {Replace, Incr},
                                    {Invert, Incr},
                                    {Invert, Zero}})
    add({"stencil", name_of(front), name_of(back)}, {.pass = front}, {.pass = back});
  add("stencil.depth_fail", {.depth_fail = DecrSat}, {.depth_fail = IncrSat});
  add("stencil.masked", {.pass = Incr}, {.pass = Decr}, {kNoColor}, 0xfa);
  add("stencil.tested", {Comparison::Greater, Keep, Keep, Incr}, {.pass = Decr});
  const StencilFace once{.func = Comparison::NotEqual, .pass = Replace};
  add("stencil.first_wins", once, once, {});
}

// Each line, or pair of points, shares a pixel with the one before.
void add_thin_overlaps(const Suite& suite, bool points, bool depth) {
  Case c = suite.on(8, 1, kRgba8, depth ? kD32 : kNone)
               .add({"overlap", points ? "points" : "lines", depth ? "tied" : "plain"},
                    "Where the primitives of one draw overlap, they take effect in order.", "4.2");
  c.draw(points ? Topology::PointList : Topology::LineList, {});
  for (int i = 0; i < 5; ++i) {
    const auto x = static_cast<float>(i);
    c.more({{x + (points ? 0.5F : 0), 0.5}, {x + (points ? 1.5F : 2), 0.5}}, palette(i));
  }
}

void add_color_overlaps(const Suite& suite) {
  using enum BlendFactor;
  const TargetBlend sum{true, One, One, BlendOp::Add, One, One};
  const std::vector<std::pair<const char*, TargetBlend>> blends{
      {"over", {true, SrcAlpha, InvSrcAlpha}},
      {"premultiplied", {true, One, InvSrcAlpha, BlendOp::Add, One, InvSrcAlpha}},
      {"under", {true, InvDestAlpha, One, BlendOp::Add, InvDestAlpha, One}},
      {"subtract", {true, One, One, BlendOp::Subtract, One, One, BlendOp::Subtract}},
      {"add_but_alpha", kAdditive},
      {"add_only_alpha", {true, One, Zero, BlendOp::Add, One, One}},
      {"add_by_alpha", {true, DestAlpha, One, BlendOp::Add, One, One}},
      {"max_but_alpha", {true, One, One, BlendOp::Max}},
      {"disabled", {false, One, One, BlendOp::Add, One, One}}};
  Target target = suite.target(1, 1);
  for (const auto& [name, blend] : blends)
    add_overlap(suite, {"blend", name}, {.blend = {.targets = {blend}}}, target);
  target.colors.push_back({kRgba8});
  add_overlap(suite, "blend.first_target", {.blend = {.targets = {sum, {}}}}, target);
}

// Each primitive covers the same samples, a little nearer than the last. So all pass the depth test
// only if none is lost and none overtakes another, and the query and the stencil count them. What
// an earlier draw left in each plane, there and beside it, must outlast a partial render.
void add_descent(const Suite& suite, Topology topology, int primitives) {
  const bool strip = topology == Topology::TriangleStrip;
  Target target = suite.target(16, 1, kRgba8, kD24);
  if (strip) target.colors.push_back({kRgba8});
  Case c = suite.on(target).add(
      {"long", name_of(topology)},
      "Of " + std::to_string(primitives) + " primitives, none overtakes another.",
      {"4.2", "20.4.6"});
  Draw& before = c.rect({0, 0, 0.95F}, {12, 1}, kBlue);
  before.depth_stencil = {
      .stencil_enable = true, .stencil_ref = 3, .front = {.pass = StencilOp::Replace}};
  before.sample_mask = 0x7;
  const int each = vertices_per_primitive(topology);
  const std::vector<std::vector<At>> shapes{
      {{0.5, 0.5}}, {{0, 0.5}, {2, 0.5}}, {{0, 0}, {4, 0}, {0, 5}}};
  if (each == 3) c.viewport = Viewport{0, 0, 8, 8};
  Draw& draw = c.draw(topology, {});
  draw.rasterizer = {strip ? Cull::None : Cull::Front, each == 3};
  draw.depth_stencil = {.stencil_enable = true,
                        .front = {.pass = StencilOp::Incr},
                        .back = {.pass = StencilOp::Incr}};
  draw.query = true;
  if (!strip) draw.blend.targets = {kAdditive};
  if (each == 3) draw.scissor = Rect{0, 0, 2, 1};
  if (each == 3) draw.sample_mask = 0xe;
  for (int i = 0; i < (strip ? primitives + 2 : primitives * each); ++i) {
    At at = shapes[each - 1][i % each];
    const int step = strip ? i : i / each;
    at.z = static_cast<float>(9000 - step) / 10000;
    c.more({at}, {1, 1, 0, 1});
  }
}

// Each triangle lies over a part of the one before, and keeps samples of its own.
void add_shingles(const Suite& suite) {
  const auto add = [&](const char* name, int width, int height) {
    return suite.on(width, height, Format::R8_UNORM)
        .add({"long", name}, "Each of 1040 triangles lies over the one before.", "4.2");
  };
  Case painted = add("painted", 64, 32);
  painted.vector().purpose += " Three are culled, or clipped away.";
  std::vector<Vertex>& vertices = painted.draw(Topology::TriangleList, {}).vertices;
  for (int i = 0; i < 1040; ++i) {
    const int row = i / 61;
    const At at{static_cast<float>(i % 61), static_cast<float>(row), 0};
    painted.more({at, {at.x + 2, at.y, 0}, {at.x, at.y + 1, 0}},
                 {i % 61 % 2 == 0 ? 1 : 0.6F, 0, 0, 1});
  }
  const auto corner = [&](std::size_t triangle, std::size_t i) -> Vertex& {
    return vertices.at(3 * triangle + i);
  };
  std::swap(corner(1030, 0), corner(1030, 1));
  for (std::size_t i = 0; i < 3; ++i) {
    corner(520, i).clip[2] = 2;
    corner(1033, i).clip[2] = -1;
  }
  // The new value less the old depends on the order, and is never rounded.
  Case blended = add("blended", 1024, 1);
  Draw& draw = flat(blended.draw(Topology::TriangleStrip, {}));
  draw.rasterizer.cull = Cull::None;
  draw.blend.targets = {{true, BlendFactor::One, BlendFactor::One, BlendOp::Subtract}};
  for (int i = 0; i < 1042; ++i) {
    const int turn = i / 3;
    blended.more({{static_cast<float>(2 * turn + (i % 3 == 1 ? 4 : 0)), i % 3 == 2 ? 1.0F : 0, 0}},
                 {std::array{1.0F, 0.6F, 0.8F}.at(i % 3), 0, 0, 1});
  }
}

// Each triangle covers all of the target, and every second one faces the back.
void add_layers(const Suite& suite, const char* name, const Draw& state, float last_depth = 1) {
  Case c = suite.on(8, 8).add(
      {"layers", name},
      "Each of 261 triangles of a strip is counted, where it is neither culled nor clipped.",
      {"15.11", "16.10", "20.4.6"});
  Draw& draw = c.draw(Topology::TriangleStrip, {}) = state;
  draw.topology = Topology::TriangleStrip;
  draw.viewport = Viewport{0, 0, 16, 16};
  const std::array<At, 3> corners{{{0, 0, 1}, {16, 0, 1}, {0, 16, last_depth}}};
  for (int i = 0; i < 263; ++i) c.more({corners.at(i % 3)});
}

// A draw's first point is a little nearer than the last one's. Its second shows the draw's state.
void add_many_draws(const Suite& suite) {
  Case c = suite.on(32, 16, kRgba8, kD24)
               .add({"long", "draws"},
                    "Of 300 draws, none is lost, overtakes another or takes another's state. Each "
                    "has the last pixel, and one of its own in reading order.",
                    "4.2");
  c.first_clear().color = kBlue;
  Random random(1);
  for (int i = 0; i < 300; ++i) {
    const int row = i / 32;
    Draw& draw = c.draw(Topology::PointList,
                        {{31.5, 15.5, static_cast<float>(900 - i) / 1000},
                         {static_cast<float>(i % 32) + 0.5F, static_cast<float>(row) + 0.5F, 0}},
                        random.one_of({kWhite, kWhite, kRed}));
    draw.depth_stencil = kCountInStencil;
    draw.query = i % 9 != 0;
    const int change = random.between(0, 7);
    if (change == 0) draw.sample_mask = random.one_of({0x5U, 0xbU});
    if (change == 1) draw.blend.targets = {kAdditive};
    if (change == 2) draw.depth_stencil = {.depth_write = false};
    if (change == 3) draw.scissor = Rect{0, 15, 32, 16};
    if (change == 4) draw.shader.outputs = {output_of(palette(i % 32))};
    if (change == 5) draw.viewport = Viewport{0, 0, 16, 16, 0, 1};
  }
}

}  // namespace

void add_primitive_orders(const Suite& suite) {
  add_overlap(suite, "plain", {}, suite.target(1, 1));
  add_overlap(suite, "depth.less", {}, suite.target(1, 1, kRgba8, kD24));
  add_depth_overlaps(suite.at(1));
  add_stencil_overlaps(suite.at(1));
  add_color_overlaps(suite.at(1));
  for (const bool points : {false, true}) {
    for (const bool depth : {false, true}) add_thin_overlaps(suite.at(1), points, depth);
  }
  add_descent(suite, Topology::TriangleStrip, 4200);
  add_descent(suite, Topology::TriangleList, 1100);
  add_descent(suite, Topology::LineList, 1100);
  add_descent(suite, Topology::PointList, 2100);
  add_shingles(suite);
  add_layers(suite, "query", {.rasterizer = {Cull::None}, .query = true});
  add_layers(suite, "cull_back_ccw", {.rasterizer = {Cull::Back, true}, .query = true});
  add_layers(suite, "cull_front", {.rasterizer = {Cull::Front}, .query = true});
  add_layers(suite, "clip_near", {.rasterizer = {Cull::None}, .query = true}, -3);
  add_layers(suite, "uav", {.rasterizer = {Cull::None}, .shader = {.uav_add = kOne}});
  add_many_draws(suite);
}

}  // namespace msaaref
