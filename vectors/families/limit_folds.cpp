// Draws in which a compiler, a vertex cache or a filter may take one thing for another.
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

using enum Topology;

// A cell has four columns. A list has a triangle of each winding.
Draw& draw_in_cell(Case& c, Topology topology, int cell) {
  const auto x = static_cast<float>(4 * cell);
  if (topology == PointList) return c.draw(topology, {{x + 1.5F, 1.5}});
  if (topology < TriangleList) return c.draw(topology, {{x, 1.5}, {x + 3, 1.5}});
  Draw& draw = c.draw(topology, {{x, 0}, {x + 4, 0}, {x, 2}});
  if (topology == TriangleList) c.more({{x, 2}, {x, 4}, {x + 4, 2}});
  return draw;
}

void add_topologies(const Suite& suite) {
  Case c = suite.on(128, 4).add({"topologies", "quad_lines"},
                                "Each topology follows each other under one rasterizer state, in "
                                "four columns each.",
                                "15.14.1");
  int cell = 0;
  for (const char digit : std::string_view("121314152324253435451"))
    draw_in_cell(c, static_cast<Topology>(digit - '0'), cell++).rasterizer.multisample_enable =
        true;

  Case faces = suite.at(1).on(128, 4).add(
      {"topologies", "line_faces"},
      "Points and lines face the front and are never culled, under each cull mode and winding.",
      "15.11");
  cell = 0;
  for (const Cull cull : values_of<Cull>()) {
    for (const bool counter_clockwise : {false, true}) {
      for (const Topology topology : {TriangleList, LineList, PointList}) {
        Draw& draw = draw_in_cell(faces, topology, cell++);
        draw.rasterizer = {cull, counter_clockwise};
        draw.shader.outputs = {{Term{Input::FrontFace}, kOne}};
      }
    }
  }
}

// Pixels in a row or a column seem to have one colour, and an evaluation seems to be the input.
void add_level_colors(const Suite& suite, Interpolation mode, bool evaluates) {
  Case c = suite.on(evaluates ? 4 : 16, 4)
               .add({"level", name_of(mode), evaluates ? "evaluated" : ""},
                    evaluates ? "Red is evaluated at the offset 0 and green at sample 0, whatever "
                                "the input's mode."
                              : "Red varies only in x or only in y, but for w or the location.",
                    {"16.4", evaluates ? "16.5" : "3.5.5"});
  for (int cell = 0; cell < c.target().width / 4; ++cell) {
    const auto x = static_cast<float>(4 * cell);
    std::vector<At> corners{{x, 0}, {x + 4, 0}, {x, 4}};
    if (cell >= 2) corners.at(2 - cell % 2).w = 4;
    Draw& draw = c.draw(TriangleList, corners, {0, 0, 0, 1});
    draw.vertices.at(1 + cell % 2).color[0] = 1;
    draw.shader.interpolation = mode;
    if (!evaluates) continue;
    draw.shader.sample = 0;
    draw.shader.outputs = {{Term{Input::EvalSnapped}, Term{Input::EvalSample}, Term{}, kOne}};
  }
}

void add_shared_vertices(const Suite& suite) {
  Case c = suite.on(64, 2, kRgba8, kD32)
               .add({"shared_vertices", "clip"},
                    "Two triangles share an edge, where the second's or the first's vertices "
                    "differ in one clip distance, in one channel or in z.",
                    {"8.14", "15.4.1"});
  c.first_clear().depth = 0.75;
  for (int cell = 0; cell < 9; ++cell) {
    const auto x = static_cast<float>(4 * cell);
    Draw& draw = c.draw(TriangleList, {{x, 0}, {x + 4, 0}, {x, 2}, {x + 4, 2}, {x, 2}, {x + 4, 0}});
    const int first = cell % 2 == 0 ? 3 : 0;
    if (cell < 4) draw.vertices.at(first).clip_distance.at(cell) = 1;
    for (Vertex& vertex : std::span(draw.vertices).subspan(first + 1, 2)) {
      if (cell < 4) vertex.clip_distance.at(cell) = -1;
      if (cell >= 4 && cell < 8) vertex.color.at(cell - 4) = 0;
      if (cell == 8) vertex.clip[2] = 1;
    }
  }
}

// The first triangle and the last tie, and those between lie in another pixel.
void add_far_ties(const Suite& suite, Comparison func) {
  Case c =
      suite.on(8, 2, kRgba8, kD32)
          .add({"far_tie", name_of(func), func == Comparison::Less ? "clip" : ""},
               "The last of 44 triangles has the first one's depth, and comes after it.", "4.2");
  if (func == Comparison::GreaterEqual) c.first_clear().depth = 0;
  Draw& draw = c.draw(TriangleList, {});
  draw.depth_stencil.depth_func = func;
  for (int i = 0; i < 44; ++i) {
    const float x = i == 0 || i == 43 ? 0 : 4;
    c.more({{x, 0}, {x + 4, 0}, {x, 2}}, i == 0 ? kRed : kWhite);
  }
  if (func != Comparison::Less) return;
  c.vector().purpose += " Then a clip distance cuts one more, and the far plane another.";
  c.more({{4, 2}, {0, 2}, {4, 0}, {8, 2, 0.25}, {4, 2, 1.75}, {8, 0, 1.75}}, kGreen);
  for (int i = 0; i < 3; ++i) draw.vertices.at(132 + i).clip_distance[0] = i == 0 ? 1 : -1;
}

void add_small_primitives(const Suite& suite) {
  for (const int count : {4, 8, 16}) {
    Case c = suite.at(1)
                 .on(16, 2, Format::R16_UINT)
                 .add({"small", "shape", "forced_" + count_name(count)},
                      "Each triangle holds one sample of a forced count, and no centre.", "3.5.6");
    Draw& draw = c.draw(TriangleList, {});
    draw.rasterizer.forced_sample_count = count;
    draw.shader.outputs = {output_of(Input::Coverage)};
    for (int i = 0; i < 4; ++i) {
      const At at = suite.at(count).sample_at(count - 1 - i, 2 * i + 1, 1);
      const auto [x, y] = std::pair{at.x - 0.03125F, at.y - 0.03125F};
      c.more({{x, y}, {x + 0.09375F, y}, {x, y + 0.09375F}});
    }
  }
  for (const int samples : {1, 4}) {
    Case c = suite.at(samples).on(32, 4).add(
        {"small", "lines"}, "Each line leaves a diamond, and crosses no centre's row or column.",
        "3.4.3");
    c.draw(LineList, {});
    for (int i = 0; i < 8; ++i) {
      const auto at = [&](float u, float v) {
        if (i >= 4) std::swap(u, v);
        return At{static_cast<float>(4 * i) + 1.5F + (i % 2 == 0 ? u : -u),
                  1.5F + (i % 4 < 2 ? v : -v)};
      };
      c.more({at(0.125, 0.125), at(0.75, 0.375)});
    }
  }
  Case c =
      suite.on(8, 8).add({"small", "viewport", "thin"},
                         "A viewport under a pixel wide or high may still reach a pixel.", "15.6");
  for (const Viewport& view :
       {Viewport{0.5, 0, 0.75, 4}, {2, 4.5, 4, 0.75}, {4.5, 1.5, 0.75, 0.75}})
    c.cover({0, 0, 8, 8}).viewport = view;
}

void add_last_slice(const Suite& suite) {
  Case c = suite.on(array_of(suite.target(4, 2), 2048, 2047))
               .add({"many_slices", "last", "resolved"},
                    "Each kind of step tells the last of 2048 slices from slice 1023.",
                    {"5.6.2", "5.6.6", "17.16"});
  c.first_clear().color = kBlue;
  c.cover({0, 0, 2, 2}, kRed);
  c.clear({.color = kGreen, .slice = 1023});
  c.copy({.from_slice = 2047, .slice = 2046});
  c.clear({.color = kWhite, .slice = 1022});
  c.resolve().slice = 2046;
}

}  // namespace

void add_folds(const Suite& suite) {
  using enum Interpolation;
  add_topologies(suite);
  for (const Interpolation mode : {Linear, Centroid, Sample}) add_level_colors(suite, mode, false);
  for (const Interpolation mode : {Centroid, Sample}) add_level_colors(suite, mode, true);
  add_shared_vertices(suite.at(1));
  for (const Comparison func : {Comparison::Less, Comparison::LessEqual, Comparison::GreaterEqual})
    add_far_ties(suite.at(1), func);
  add_small_primitives(suite);
  add_last_slice(suite.at(1));
}

}  // namespace msaaref
