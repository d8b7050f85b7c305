// Ways of drawing over a row of tiles that hold something else. A device may go on believing what
// it noted of the old contents, or believe of the whole tile what is true only of the new.
#pragma once

#include "vectors/families/history/board.hpp"

namespace msaaref::history {

/// The last step, which is one triangle over a row of 8 pixels.
struct Stroke {
  Case& c;
  Draw& d;
  Rect row;

  Rect half() const { return {0, row.top, row.right, row.top + 4}; }

  /// Each x is a part of the row's width, and each y is in pixels from its top.
  void shape(Topology topology, const std::vector<At>& points) const {
    const Float4 color = std::exchange(d.vertices, {})[0].color;
    d.topology = topology;
    for (const At& at : points)
      c.more({{at.x * static_cast<float>(row.right), at.y + static_cast<float>(row.top), 0.125}},
             color);
  }

  /// An earlier draw, under these tests, reaches half of each tile. It ends the life of `d`.
  void after(const DepthStencil& tests) const {
    Draw& earlier = c.cover(half(), kWhite, 0.0625);
    earlier.depth_stencil = tests;
    earlier.blend.targets = {kNoColor};
    std::iter_swap(c.vector().scene.steps.rbegin(), c.vector().scene.steps.rbegin() + 1);
  }
};

struct Way {
  const char* name;
  unsigned kinds;
  void (*make)(const Stroke&);
};

// clang-format off
inline constexpr auto kWays = [] {
  using enum BlendFactor;
  using enum Comparison;
  using enum Topology;
  using S = const Stroke&;
  constexpr unsigned kBoth = kColor | kDepth;
  return std::to_array<Way>({
  {"nothing", kBoth | kMasks, [](S s) { s.c.vector().scene.steps.pop_back(); }},
  {"plain", kBoth | kMasks, [](S) {}},
  {"first_sample", kMasks, [](S s) { s.d.sample_mask = 0x1; }},
  {"later_samples", kMasks, [](S s) { s.d.sample_mask = 0xe; }},
  {"scissor", kBoth, [](S s) { s.d.scissor = s.half(); }},
  {"edge", kBoth | kMasks, [](S s) { s.shape(TriangleList, {{0, 4.25}, {3, 4.25}, {0, 28}}); }},
  {"quad", kBoth, [](S s) { s.shape(TriangleStrip, {{0, 0}, {1, 0}, {0, 8}, {1, 8}}); }},
  {"line", kBoth, [](S s) { s.shape(LineList, {{0, 3.375}, {1, 3.375}}); }},
  {"points", kBoth, [](S s) {
    std::vector<At> points;
    for (int x = 0; x < s.row.right; x += 8) points.push_back({(x + 7.5F) / s.row.right, 7.5});
    s.shape(PointList, points); }},
  {"back_face", kBoth, [](S s) { s.d.rasterizer = {.cull = Cull::None, .front_counter_clockwise = true}; }},
  {"discard", kBoth, [](S s) { s.d.shader.discard = {{Input::Position, 1}, static_cast<float>(s.row.top + 4)}; }},
  {"no_coverage", kBoth, [](S s) { s.d.shader.coverage = Term{}; }},
  {"coverage", kMasks, [](S s) { s.d.shader.coverage = Term{.literal = 0x6}; }},
  {"sample_rate", kBoth, [](S s) { s.d.shader.interpolation = Interpolation::Sample; }},
  {"depth_test", kBoth, [](S s) { s.d.depth_stencil = {}; s.after({}); }},
  {"stencil_test", kBoth, [](S s) { s.d.depth_stencil.stencil_enable = true; s.d.depth_stencil.front = {Equal};
    s.after({.depth_enable = false, .stencil_enable = true, .front = {.pass = StencilOp::Incr}}); }},
  {"shader_depth", kDepth, [](S s) { s.d.shader.depth = Term{.literal = 0.125}; s.d.scissor = s.half(); }},
  {"whole_shader_depth", kDepth, [](S s) { s.d.shader.depth = Term{.literal = 0.125}; }},
  {"early_discard", kDepth, [](S s) { s.d.shader = {.discard = Discard{{}, 1}, .early_depth_stencil = true}; }},
  {"alpha_0", kDepth, [](S s) { s.d.blend.alpha_to_coverage = true; s.d.shader.outputs = {Output{}}; }},
  {"always", kDepth, [](S s) { s.d.depth_stencil.depth_func = Always; }},
  {"greater", kDepth, [](S s) { s.d.depth_stencil.depth_func = Greater; }},
  {"not_equal", kDepth, [](S s) { s.d.depth_stencil.depth_func = NotEqual; }},
  {"read_only", kDepth, [](S s) { s.d.depth_stencil = {.depth_write = false, .depth_func = Always}; }},
  {"depth_off", kDepth, [](S s) { s.d.depth_stencil = {.depth_enable = false, .depth_func = Always}; }},
  {"no_color", kDepth, [](S s) { s.d.blend.targets = {kNoColor}; }},
  {"no_shader", kDepth, [](S s) { s.d.shader.none = true; s.d.blend.targets = {kNoColor};
    s.d.depth_stencil = kCountInStencil; s.d.scissor = s.half(); }},
  {"whole_no_shader", kMasks, [](S s) { s.d.shader.none = true; s.d.blend.targets = {kNoColor}; }},
  {"red", kColor, [](S s) { s.d.blend.targets = {{.write_mask = 0x1}}; }},
  {"blue", kColor, [](S s) { s.d.blend.targets = {{.write_mask = 0x4}}; }},
  {"alpha", kColor, [](S s) { s.d.blend.targets = {{.write_mask = 0x8}}; }},
  {"no_alpha", kColor, [](S s) { s.d.blend.targets = {{.write_mask = 0x7}}; }},
  {"over", kColor, [](S s) { s.d.blend.targets = {{true, SrcAlpha, InvSrcAlpha, BlendOp::Add, SrcAlpha, InvSrcAlpha}}; }},
  {"add", kColor, [](S s) { s.d.blend.targets = {kAdditive}; }},
  {"min", kColor, [](S s) { s.d.blend.targets = {{true, One, One, BlendOp::Min, One, One, BlendOp::Min}}; }},
  {"subtract", kColor, [](S s) { s.d.blend.targets = {{true, One, One, BlendOp::Subtract, One, One, BlendOp::RevSubtract}}; }},
  // In these two, the leading vertex has the colour of the first clear.
  {"literal", kColor, [](S s) { s.d.shader.outputs = {output_of(s.d.vertices[0].color)};
    for (Vertex& vertex : s.d.vertices) vertex.color = s.c.first_clear().color.value_or(kWhite); }},
  {"gradient", kColor, [](S s) { s.d.scissor = Rect{0, s.row.top + 7, s.row.right, s.row.bottom};
    s.d.vertices[0].color = s.d.vertices[1].color = s.c.first_clear().color.value_or(kWhite); }},
  {"tile_clear", kColor, [](S s) { s.c.vector().scene.steps.back() = Clear{.color = s.d.vertices[0].color, .rects = {s.row}}; }},
  {"part_clear", kColor, [](S s) { s.c.vector().scene.steps.back() = Clear{.color = s.d.vertices[0].color, .rects = {s.half()}}; }}});
}();
// clang-format on

inline int height_of_ways(unsigned kind) {
  return 8 * static_cast<int>(std::ranges::count_if(
                 kWays, [&](const Way& way) { return (way.kinds & kind) != 0; }));
}

/// `draw` adds one triangle over the row that it is given.
inline void draw_ways(Case& c, unsigned kind, const auto& draw) {
  c.vector().purpose += " Rows of 8 pixels are";
  Rect row{0, 0, c.target().width, 8};
  for (const Way& way : kWays) {
    if ((way.kinds & kind) == 0) continue;
    way.make({c, draw(row), row});
    c.vector().purpose.append(" ").append(way.name);
    row.top = std::exchange(row.bottom, row.bottom + 8);
  }
  c.vector().purpose += ".";
}

void add_notes(const Suite& suite);

}  // namespace msaaref::history
