// A driver may drop a step that the next one overwrites. Here the next one only seems to: each kind
// of step comes before each single thing that spares some of it.
#include <algorithm>

#include "vectors/families/history/episodes.hpp"

namespace msaaref::history {
namespace {

using enum Comparison;
using enum BlendFactor;

// What the later draw would replace if it had no flaw.
enum Base : std::uint8_t {
  kColor = 1,
  kDepth = 2,    // And colour.
  kStencil = 4,  // And both.
  kAny = 7,
  kMasked = 8,  // The flaw needs several samples.
  kTargets = 16,
  kPipeline = 32,  // As kColor. The flaw costs a replay a pipeline, which is quicker at 1x.
  kValue = 64      // The draw does replace colour and depth, but not by its first vertex's.
};

struct Flaw {
  const char* name;
  unsigned bases;
  void (*set)(Draw&);
};

void move(Draw& draw, int axis, float (*to)(const Float4&)) {
  for (Vertex& vertex : draw.vertices) vertex.clip.at(axis) = to(vertex.clip);
}

void halve(Draw& draw) {
  draw.topology = Topology::TriangleList;
  draw.vertices.resize(3);
  draw.vertices[1].clip[0] = 1;
  draw.vertices[2].clip[1] = -1;
}

void blend(Draw& draw, const TargetBlend& state, std::size_t slot = 0, std::size_t slots = 1) {
  draw.blend.targets.resize(slots);
  draw.blend.targets[slot] = state;
  if (!state.enable) return;
  for (Vertex& vertex : draw.vertices) vertex.color = {0.2F, 0.2F, 0.2F, 0.2F};
}

// clang-format off
const std::vector<Flaw> kFlaws{
  {"scissor", kAny, [](Draw& d) { d.scissor = Rect{0, 0, 16, 7}; }},
  {"moved_scissor", kColor, [](Draw& d) { d.scissor = Rect{1, 0, 17, 8}; }},
  {"empty_scissor", kColor, [](Draw& d) { d.scissor = Rect{4, 4, 4, 4}; }},
  {"viewport", kAny, [](Draw& d) { d.viewport = Viewport{0, 0, 8, 8}; }},
  {"moved_viewport", kColor, [](Draw& d) { d.viewport = Viewport{0, 2, 16, 8}; }},
  {"viewport_outside", kColor, [](Draw& d) { d.viewport = Viewport{16, 0, 16, 8}; }},
  {"late_start", kColor, [](Draw& d) { move(d, 1, [](const Float4& p) { return std::min(p[1], 0.5F); }); }},
  {"early_end", kColor | kDepth, [](Draw& d) { move(d, 0, [](const Float4& p) { return p[0] > 1 ? 1.0F : std::min(p[0], 0.75F); }); }},
  {"half", kColor, halve},
  {"half_twice", kColor, [](Draw& d) { halve(d); for (int i = 0; i < 3; ++i) d.vertices.push_back(Vertex(d.vertices[(i + 1) % 3])); }},
  {"no_area", kColor, [](Draw& d) { move(d, 0, [](const Float4& p) { return -p[1]; }); }},
  {"cull_front", kAny, [](Draw& d) { d.rasterizer.cull = Cull::Front; }},
  {"back_face", kColor, [](Draw& d) { move(d, 0, [](const Float4& p) { return -p[0]; }); }},
  {"winding", kColor, [](Draw& d) { d.rasterizer.front_counter_clockwise = true; }},
  {"beyond_far", kColor | kDepth, [](Draw& d) { move(d, 2, [](const Float4&) { return 2.0F; }); }},
  {"near_clip", kColor, [](Draw& d) { move(d, 2, [](const Float4& p) { return p[0] / 8; }); }},
  {"clip_distance", kPipeline, [](Draw& d) { for (Vertex& v : d.vertices) v.clip_distance[0] = v.clip[0]; }},
  {"discard", kPipeline | kDepth | kStencil, [](Draw& d) { d.shader.discard = {{Input::Position, 1}, 4}; }},
  {"no_shader", kPipeline, [](Draw& d) { d.shader.none = true; }},
  {"sample_mask", kMasked, [](Draw& d) { d.sample_mask = 0x7; }},
  {"no_samples", kMasked, [](Draw& d) { d.sample_mask = 0xf0; }},
  {"coverage_out", kMasked, [](Draw& d) { d.shader.coverage = Term{.literal = 0xe}; }},
  {"alpha_to_coverage", kMasked, [](Draw& d) { d.blend.alpha_to_coverage = true; for (Vertex& v : d.vertices) v.color[3] = 0; }},
  {"no_alpha", kPipeline, [](Draw& d) { blend(d, {.write_mask = 0x7}); }},
  {"no_red", kPipeline, [](Draw& d) { blend(d, {.write_mask = 0xe}); }},
  {"no_color", kPipeline | kDepth, [](Draw& d) { blend(d, kNoColor); }},
  {"add", kPipeline, [](Draw& d) { blend(d, kAdditive); }},
  {"over", kPipeline, [](Draw& d) { blend(d, {true, SrcAlpha, InvSrcAlpha}); }},
  {"multiply", kPipeline, [](Draw& d) { blend(d, {true, DestColor}); }},
  {"add_alpha", kPipeline, [](Draw& d) { blend(d, {.enable = true, .dest_alpha = One}); }},
  {"max", kPipeline, [](Draw& d) { blend(d, {.enable = true, .op = BlendOp::Max}); }},
  {"less", kDepth | kStencil, [](Draw& d) { d.depth_stencil.depth_func = Less; }},
  {"less_equal", kDepth, [](Draw& d) { d.depth_stencil.depth_func = LessEqual; }},
  {"greater_equal", kDepth, [](Draw& d) { d.depth_stencil.depth_func = GreaterEqual; move(d, 2, [](const Float4&) { return 0.0F; }); }},
  {"no_depth_write", kDepth, [](Draw& d) { d.depth_stencil.depth_write = false; }},
  {"no_depth", kDepth, [](Draw& d) { d.depth_stencil.depth_enable = false; }},
  {"no_stencil", kStencil, [](Draw& d) { d.depth_stencil.stencil_enable = false; }},
  {"stencil_test", kStencil, [](Draw& d) { d.depth_stencil.front.func = Equal; }},
  {"stencil_mask", kStencil, [](Draw& d) { d.depth_stencil.stencil_write_mask = 0x0f; }},
  {"stencil_incr", kStencil, [](Draw& d) { d.depth_stencil.front.pass = StencilOp::Incr; }},
  {"back_keeps", kStencil, [](Draw& d) { d.rasterizer = {Cull::None, true}; }},
  {"mask_1", kTargets, [](Draw& d) { blend(d, {.write_mask = 0x7}, 1, 3); }},
  {"no_color_2", kTargets, [](Draw& d) { blend(d, kNoColor, 2, 3); }},
  {"add_1", kTargets, [](Draw& d) { blend(d, kAdditive, 1, 3); }},
  {"max_depth", kValue, [](Draw& d) { d.viewport = Viewport{0, 0, 16, 8, 0, 0.125}; }},
  {"min_depth", kValue, [](Draw& d) { d.viewport = Viewport{0, 0, 16, 8, 0.5, 1}; move(d, 2, [](const Float4&) { return 0.0F; }); }},
  {"bias", kValue, [](Draw& d) { d.rasterizer.depth_bias = -(3 << 22); }},
  {"bias_clamp", kValue, [](Draw& d) { d.rasterizer = {.depth_bias = -(3 << 22), .depth_bias_clamp = -0.125}; }},
  {"slope", kValue, [](Draw& d) { move(d, 2, [](const Float4& p) { return 0.25F - p[1] / 8; }); }},
  {"depth_out", kValue, [](Draw& d) { d.shader.depth = Term{.literal = 0.125}; }},
  {"scaled_output", kValue, [](Draw& d) { d.shader.outputs = {output_of(Input::Color)}; d.shader.outputs[0][3].scale = 0.2F; }},
  {"query", kValue, [](Draw& d) { d.query = true; }},
  {"uav", kValue, [](Draw& d) { d.shader.uav_add = kOne; }},
};
// clang-format on

constexpr float kEarlierDepth = 0.75;
constexpr std::uint8_t kEarlierStencil = 0x5a;

Draw whole_draw(Case& c, unsigned base, bool quad, const Float4& color, float z, std::uint8_t ref) {
  const bool tests = (base & (kDepth | kStencil | kValue)) != 0;
  Draw draw = take(c, quad ? c.fill(color, tests ? z : 0) : c.cover(kWhole, color, tests ? z : 0));
  if (tests) draw.depth_stencil.depth_func = Always;
  if ((base & kStencil) != 0) {
    draw.depth_stencil.stencil_enable = true;
    draw.depth_stencil.stencil_ref = ref;
    draw.depth_stencil.front.pass = StencilOp::Replace;
  }
  return draw;
}

// Draws are a triangle and a quad in turn, and `turn` says which comes first.
std::vector<std::pair<std::string, Step>> later_steps(Case& c, unsigned base, int turn) {
  std::vector<std::pair<std::string, Step>> steps;
  const bool masks_alone = (base & kMasked) != 0 && (base & kColor) == 0;
  for (const Flaw& flaw : kFlaws) {
    if ((flaw.bases & (masks_alone ? unsigned{kMasked} : base)) == 0) continue;
    Draw draw = whole_draw(c, base, turn++ % 2 == 1, kWhite, 0.875, 0x33);
    flaw.set(draw);
    steps.emplace_back(flaw.name, draw);
  }
  const auto rects = [&](const char* name, const std::vector<Rect>& list) {
    steps.emplace_back(name, Clear{.color = kWhite, .rects = list});
  };
  if ((base & kColor) != 0) {
    rects("moved_rect", {{-1, 0, 15, 8}});
    rects("rects_apart", {{0, 0, 7, 8}, {8, 0, 16, 8}});
    rects("rects_of_equal_area", {{0, 0, 16, 4}, {0, 0, 8, 8}});
    rects("rects_of_more_area", {{0, 0, 16, 7}, {1, 0, 16, 8}});
  }
  if (base == kDepth) {
    steps.emplace_back("clear_but_color", Clear{.depth = 1, .stencil = 0x33});
    steps.emplace_back("clear_but_depth", Clear{.color = kWhite, .stencil = 0x33});
    steps.emplace_back("clear_but_stencil", Clear{.color = kWhite, .depth = 1});
  }
  return steps;
}

// Counts the samples that kept or replaced the earlier step's depth and stencil. It leaves values
// that it would not count, for a dropped step to show.
void probe(Case& c, bool depth, bool stencil) {
  Draw& draw = c.cover(kWhole, kWhite, 0.25);
  draw.query = true;
  draw.depth_stencil.depth_enable = depth;
  if (!stencil) return;
  draw.depth_stencil.stencil_enable = true;
  draw.depth_stencil.stencil_ref = 8;
  draw.depth_stencil.front = {.func = Less, .pass = StencilOp::Zero};
}

void add_episodes(const Suite& suite, const char* group, unsigned base, const std::string& earlier,
                  int turn) {
  const bool tests = (base & (kDepth | kStencil | kValue)) != 0;
  const bool color = earlier != "depth_clear" && earlier != "stencil_clear";
  const bool depth = tests && earlier != "color_clear" && earlier != "stencil_clear";
  const bool stencil = earlier == "draw"
                           ? (base & kStencil) != 0
                           : tests && earlier != "color_clear" && earlier != "depth_clear";
  Target target = suite.target(kWhole.right, kWhole.bottom, kRgba8, tests ? kD24 : kNone);
  if (base == kTargets) target.colors.resize(3);
  const bool resolves = color && earlier != "query";
  Case c = suite.on(target).add(
      {resolves ? "resolved_spared" : "spared", group, earlier, turn == 0 ? "" : "other_shapes"},
      std::string("This step is not dropped before one that only seems to overwrite it. The ") +
          (resolves ? "resolves" : "queries") + " show these in turn -");
  const bool copies = earlier == "copy" || earlier == "resolve";
  if (earlier == "resolve") c.target().samples = 4;
  if (copies) {
    c.first_clear().color = kTints[2];
    if (tests) c.first_clear() = {kTints[2], kEarlierDepth, kEarlierStencil};
    if (base != kTargets) c.cover({0, 0, 8, 8}, kTints[0]);
    c.continue_on(target);
  }
  if (tests) c.first_clear() = {kBlue, 0.25, 0};
  for (auto [name, later] : later_steps(c, base, turn)) {
    Draw* draw = as<Draw>(later);
    if (earlier == "query" && draw == nullptr) continue;
    const Float4& tint = kTints.at(turn++ % 2);
    if (resolves) begin_episode(c, name);
    if (!resolves) c.vector().purpose += (earlier == "query" ? " whole " : " ") + name;
    if (copies) {
      if (!tests) c.clear({.color = kBlue});
      c.copy({earlier == "copy" ? CopyMethod::Subresource : CopyMethod::Resolve});
    } else if (earlier == "draw") {
      add_steps(c, {whole_draw(c, base, false, tint, kEarlierDepth, kEarlierStencil)});
    } else if (earlier == "query") {
      c.cover(kWhole, kWhite, 0).query = draw->query = true;
    } else {
      Clear clear;
      if (color) clear.color = tint;
      if (depth) clear.depth = kEarlierDepth;
      if (stencil) clear.stencil = kEarlierStencil;
      if (earlier == "rect_clear") clear.rects = {{1, 0, 16, 8}, {0, 1, 1, 8}};
      c.clear(clear);
    }
    add_steps(c, {later});
    if (resolves) c.resolve().target = base == kTargets ? name.back() - '0' : 0;
    if (depth || stencil) probe(c, depth, stencil);
  }
  if (earlier != "query") return;
  c.cover(kWhole, kRed, 0).query = true;
  c.cover(kWhole, kWhite, 0);
}

// Here the later step does overwrite all, but the draw before it has another effect.
void add_side_effects(const Suite& suite, Format depth) {
  Case c = suite.on(kWhole.right, kWhole.bottom, kRgba8, depth)
               .add({"spared", "effects", depth == kNone ? "color" : "depth"},
                    "A draw adds to the UAV, and another has a query, before each of a clear, a "
                    "rectangle, a copy, a triangle and a quad that overwrite them.");
  const Clear all = c.first_clear();
  c.continue_on(Target(c.target()));
  const unsigned base = depth == kNone ? kColor : kDepth;
  for (const Step& later : std::vector<Step>{all, Clear{.color = kRed, .rects = {kWhole}}, Copy{},
                                             whole_draw(c, base, false, kWhite, 1, 0),
                                             whole_draw(c, base, true, kWhite, 1, 0)}) {
    for (const bool query : {false, true}) {
      Draw draw = whole_draw(c, base, false, kWhite, 0, 0);
      draw.query = query;
      if (!query) draw.shader.uav_add = kOne;
      add_steps(c, {draw, later});
    }
  }
}

// In Direct3D 9, all of clip space starts at the first pixels' centres.
void add_half_pixels(const Suite& suite) {
  Case c = suite.on(vendor_target(Api::D3D9, 4))
               .add({"resolved_spared", "d3d9", "half_pixel"},
                    "A quad, and then a triangle, over all of clip space spares half of the first "
                    "row and column of a clear.",
                    "3.3.1");
  for (const bool quad : {true, false}) {
    c.clear({.color = quad ? kRed : kGreen});
    if (quad) c.fill();
    if (!quad) c.draw(Topology::TriangleList, {{0, 0}, {48, 0}, {0, 48}});
    c.resolve();
  }
}

}  // namespace

void add_overwrites(const Suite& suite) {
  for (const int turn : {0, 1}) add_episodes(suite.at(1), "value", kValue, "clear", turn);
  for (const Format depth : {kNone, kD24}) add_side_effects(suite.at(1), depth);
  add_half_pixels(suite);
  for (const char* earlier : {"query", "rect_clear"})
    add_episodes(suite, "color", kColor, earlier, 0);
  add_episodes(suite.at(1), "color", kColor, "resolve", 1);
  for (const char* earlier : {"clear", "draw"})
    add_episodes(suite, "color", kColor | kMasked, earlier, 1);
  add_episodes(suite.at(1), "color", kPipeline, "clear", 1);
  for (const char* earlier : {"clear", "copy", "draw"}) {
    add_episodes(suite, "color", kColor | kMasked, earlier, 0);
    add_episodes(suite.at(1), "color", kPipeline, earlier, 0);
    add_episodes(suite.at(1), "targets", kTargets, earlier, 0);
    add_episodes(suite.at(1), "depth", kDepth, earlier, 0);
    add_episodes(suite.at(1), "stencil", kStencil, earlier, 0);
  }
  add_episodes(suite.at(1), "depth", kDepth, "color_clear", 1);
  add_episodes(suite.at(1), "depth", kDepth, "depth_clear", 1);
  add_episodes(suite.at(1), "stencil", kStencil, "stencil_clear", 1);
  add_episodes(suite, "depth", kDepth | kMasked, "depth_clear", 0);
  add_episodes(suite, "stencil", kStencil | kMasked, "clear", 0);
}

}  // namespace msaaref::history
