// Two limits on one thing, of which each in turn is the tighter; and strips that outlast a batch.
#include <bit>
#include <tuple>

#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

// In each cell the viewport and the scissor lie 0 to 4 pixels within it, on all four sides.
void add_scissor_and_viewport(const Suite& suite) {
  Case c = suite.on(80, 80).add("scissor_viewport",
                                "A pixel must be within both the viewport and the scissor.",
                                {"15.6", "15.7"});
  const auto within = [](int x, int y, int inset) {
    return Rect{x + inset, y + (inset + 1) % 5, x + 16 - (inset + 2) % 5, y + 16 - (inset + 3) % 5};
  };
  for (int cell = 0; cell < 25; ++cell) {
    const int x = 16 * (cell % 5);
    const int y = 16 * (cell / 5);
    const Rect view = within(x, y, cell % 5);
    Draw& draw = c.cover(view);
    draw.scissor = within(x, y, cell / 5);
    // The triangle reaches beyond the viewport on every side.
    draw.vertices = {{{-2, 2, 0.5, 1}}, {{6, 2, 0.5, 1}}, {{-2, -6, 0.5, 1}}};
  }
}

// Each draw sets a bit of its own, wherever it gets to.
void add_target_edges(const Suite& suite, int width, int height) {
  for (const bool scissors : {false, true}) {
    Case c = suite.on(width, height)
                 .add({scissors ? "scissor_target" : "viewport_target",
                       std::to_string(width) + "_by_" + std::to_string(height)},
                      "A limit ends within the target, at its edge, or beyond, and nothing wraps "
                      "into another row.",
                      {"15.6", "15.7"});
    int bit = 0;
    for (const int right : {-2, -1, 0, 1, 9}) {
      for (const int bottom : {-1, 0, 1}) {
        Float4 color{};
        color.at(bit / 8) = unorm(1 << bit % 8, 8);
        ++bit;
        const Rect limit{0, 0, width + right, height + bottom};
        Draw& draw = c.cover(scissors ? Rect{0, 0, 64, 64} : limit, color);
        if (scissors) draw.scissor = limit;
        draw.blend.targets = {kAdditive};
      }
    }
  }
}

// The triangle covers the tile, and a limit keeps one row or column of it out.
void add_short_sides(const Suite& suite, bool scissors) {
  Case c = suite.on(64, 16, kRgba8, kD24)
               .add(scissors ? "scissor_in_tile" : "viewport_in_tile",
                    "A limit is one pixel short of one side of a tile, where the clear stays and a "
                    "farther draw passes.",
                    {"15.6", "15.7"});
  c.first_clear().color = kBlue;
  for (const Rect& limit :
       {Rect{1, 0, 16, 16}, {16, 1, 32, 16}, {32, 0, 47, 16}, {48, 0, 64, 15}}) {
    Draw& draw = c.cover(scissors ? Rect{0, 0, 64, 16} : limit, kRed);
    if (scissors) draw.scissor = limit;
    draw.vertices = {{{-2, 2, 0.25, 1}, kRed}, {{6, 2, 0.25, 1}, kRed}, {{-2, -6, 0.25, 1}, kRed}};
    draw.depth_stencil = {
        .stencil_enable = true, .stencil_ref = 1, .front = {.pass = StencilOp::Replace}};
  }
  Draw& probe = c.cover({0, 0, 64, 16}, kGreen, 0.75);
  probe.depth_stencil = {.stencil_enable = true, .front = {.func = Comparison::Equal}};
  probe.blend.targets = {kAdditive};
}

void add_masks(const Suite& suite) {
  Case c = suite.on(4, 16, kRgba8, kD24)
               .add("masks",
                    "A sample must be in the sample mask, the shader's mask and the triangle. Bits "
                    "beyond the count are neither full nor empty.",
                    {"17.17", "16.3.2"});
  const std::array<SampleMask, 4> masks{0x7, 0xe, 0xfffffff0, 0xf};
  for (int y = 0; y < 16; ++y) {
    const auto top = static_cast<float>(y);
    Draw& draw = c.rect({0, top, 0.25}, {2.5, top + 1});
    draw.sample_mask = masks.at(y % 4);
    draw.shader.coverage = Term{.literal = static_cast<double>(masks.at(y / 4))};
    draw.depth_stencil = kCountInStencil;
  }
}

void add_depth_ranges(const Suite& suite, Format format) {
  const auto add = [&](const char* name, const char* purpose, auto place) {
    Case c = suite.on(40, 24, kRgba8, format)
                 .add({name, format_name(format)}, purpose, {"15.6", "17.10"});
    c.first_clear().depth = 0.625;
    const std::array depths{-0.5F, 0.125F, 0.3125F, 0.875F, 1.5F};
    const std::array<std::pair<float, float>, 3> ranges{{{0, 1}, {0.25, 0.375}, {0.75, 1}}};
    for (int cell = 0; cell < 15; ++cell) {
      const int x = 8 * (cell % 5);
      const int y = 8 * (cell / 5);
      Draw& draw = c.cover({x, y, x + 8, y + 8});
      Viewport& view = draw.viewport.value();  // NOLINT(bugprone-unchecked-optional-access)
      std::tie(view.min_depth, view.max_depth) = ranges.at(cell / 5);
      place(draw, depths.at(cell % 5));
    }
    for (const Comparison func : {Comparison::Less, Comparison::Greater}) {
      Draw& probe = c.cover({0, 0, 40, 24}, kBlue, 0.1875);
      probe.depth_stencil = {.depth_write = false, .depth_func = func};
      probe.blend.targets = {
          {.write_mask = static_cast<std::uint8_t>(func == Comparison::Less ? 1 : 2)}};
    }
  };
  add("shader_depth", "A shader's depth is clamped to the viewport's range before it is tested.",
      [](Draw& draw, float z) { draw.shader.depth = Term{.literal = z}; });
  add("unclipped_depth",
      "An unclipped depth is clamped to the viewport's range before it is tested.",
      [](Draw& draw, float z) {
        draw.rasterizer.depth_clip = false;
        for (Vertex& vertex : draw.vertices) vertex.clip[2] = z;
      });
}

void add_strips(const Suite& suite) {
  const auto zigzag = [&](const char* name, const char* purpose, int triangles,
                          bool colors) -> Draw& {
    Case c = suite.on(static_cast<int>(std::bit_ceil(triangles / 2U)), 1, Format::R8_UNORM, kD24)
                 .add({"strip", name}, purpose, {"8.10", "15.11"});
    Draw& draw = c.draw(Topology::TriangleStrip, {});
    for (int i = 0; i < triangles + 2; ++i) {
      const int x = i / 2;
      c.more({{static_cast<float>(x), static_cast<float>(1 - i % 2), 0}},
             colors ? Float4{unorm(51 * (1 + i % 5), 8), 0, 0, 1} : kWhite);
    }
    draw.depth_stencil = {.depth_enable = false,
                          .stencil_enable = true,
                          .front = {.pass = StencilOp::Incr},
                          .back = {.pass = StencilOp::Decr}};
    return draw;
  };
  zigzag("winding", "Each of 1030 triangles of a strip faces the front, and is drawn once.", 1030,
         false);
  flat(zigzag("leading_vertex",
              "Each of 270 triangles of a strip has its own leading vertex, and its facing.", 270,
              true))
      .rasterizer.cull = Cull::None;

  // Each line has the centre of one pixel, and ends between diamonds.
  Case lines = suite.on(1024, 2, Format::R8_UNORM)
                   .add({"strip", "lines"}, "Each of 530 lines of a strip is drawn once.", "8.10");
  lines.draw(Topology::LineStrip, {}).blend.targets = {kAdditive};
  for (int x = 0; x <= 530; ++x) lines.more({{static_cast<float>(x), 0.5, 0}}, {0.2F, 0, 0, 1});
}

// A draw ends with a batch, or just after one. 192 is a multiple of most likely sizes, but a
// strip's batches overlap, so there each size has a draw.
void add_tails(const Suite& suite, Topology topology, const std::vector<int>& counts) {
  const bool triangles = topology >= Topology::TriangleList;
  const std::array names{"points", "lines", "line_strip", "triangles", "triangle_strip"};
  Case c = suite.on(256, 8, Format::R8_UNORM)
               .add({"tail", names.at(static_cast<int>(topology) - 1)},
                    "Each row is a draw that ends at a round number of vertices or just after, and "
                    "has each primitive once.",
                    "8.10");
  float y = 0;
  for (const int count : counts) {
    Draw& draw = c.draw(topology, {});
    draw.rasterizer.cull = triangles ? Cull::None : Cull::Back;
    draw.shader.outputs = {output_of(Float4{0.2F, 0, 0, 1})};
    draw.blend.targets = {kAdditive};
    for (int i = 0; i < count; ++i) {
      // The vertex's place in the strip that a list spells out.
      const int at = topology == Topology::LineList       ? (i + 1) / 2
                     : topology == Topology::TriangleList ? i / 3 + i % 3
                                                          : i;
      const auto x = static_cast<float>(triangles ? at / 2 : at);
      c.more({{topology == Topology::PointList ? x + 0.5F : x,
               y + (triangles ? static_cast<float>(1 - at % 2) : 0.5F), 0}});
    }
    ++y;
  }
}

}  // namespace

void add_extremes(const Suite& suite);
void add_folds(const Suite& suite);
void add_odd_primitives(const Suite& suite);

void add_limit_vectors(const Suite& suite) {
  for (const int samples : {1, 4}) {
    add_scissor_and_viewport(suite.at(samples));
    for (const bool scissors : {false, true}) add_short_sides(suite.at(samples), scissors);
    for (const auto& [width, height] : {std::pair{33, 10}, {34, 7}, {40, 8}})
      add_target_edges(suite.at(samples), width, height);
  }
  suite.at(1)
      .on(4, 1)
      .add("scissor_ends_first",
           "A scissor that starts before the viewport still ends where it says.", "15.7")
      .cover({1, 0, 4, 1})
      .scissor = Rect{0, 0, 2, 1};
  add_masks(suite);
  for (const Format format : {kD24, kD32}) add_depth_ranges(suite, format);
  add_strips(suite);
  add_tails(suite, Topology::PointList, {129, 192, 193});
  add_tails(suite, Topology::LineList, {194});
  add_tails(suite, Topology::TriangleList, {96, 195});
  for (const Topology strip : {Topology::LineStrip, Topology::TriangleStrip})
    add_tails(suite, strip, {33, 65, 96, 97, 98, 129});
  add_extremes(suite);
  add_folds(suite);
  add_odd_primitives(suite);
}

}  // namespace msaaref
