// Primitives that a filter, a binner or a clipper treats apart, and those that only look like them.
// Where cases need the whole target, each is drawn after a clear and has a resolve.
#include <cmath>

#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

void resolve_and_clear(Case& c) {
  c.resolve();
  c.clear(Clear(c.first_clear()));
}

// Along each side of a box of 32x32 pixels lie five primitives, from outside it to inside.
void add_reach(const Suite& suite, Target target, const std::string& kind,
               const std::string& limit) {
  const bool inner = limit == "tile" || limit == "scissor" || limit == "viewport";
  const bool d3d9 = target.api == Api::D3D9;
  target.width = target.height = inner ? 80 : 32;
  Case c = suite.on(target).add(
      {"reach", d3d9 ? "d3d9" : "", target.pattern == Pattern::Center ? "center" : "", kind, limit},
      "Primitives lie on each side of this limit, and just within and beyond it.",
      {"3.4", "15.6", "15.7"});
  if (limit == "viewport") c.viewport = Viewport{32, 32, 32, 32};
  if (limit == "target") c.viewport = Viewport{-16, -16, 64, 64};
  const float origin = (inner ? 32.0F : 0) - (d3d9 ? 0.5F : 0);
  const Topology topology = kind == "point"      ? Topology::PointList
                            : kind == "triangle" ? Topology::TriangleList
                                                 : Topology::LineList;
  for (int i = 0; i < 20; ++i) {
    // Under a scissor, the primitives beyond a side are a draw, which a device may cull as one.
    if (i == 0 || (limit == "scissor" && (i % 5 == 0 || i % 5 == 2))) {
      Draw& draw = c.draw(topology, {});
      if (kind == "triangle") draw.rasterizer.cull = Cull::None;
      draw.rasterizer.multisample_enable = kind == "quad_line";
      if (limit == "scissor") draw.scissor = Rect{32, 32, 64, 64};
    }
    const int side = i / 5;
    const float inset =
        std::array{-0.75F, -0.25F, 0.0F, 0.25F, 0.75F}.at(i % 5) / (target.samples > 4 ? 2.0F : 1);
    const auto at = [&](float along, float further = 0) {
      const float u = origin + static_cast<float>(3 + 5 * (i % 5)) + along;
      const float v = origin + (side < 2 ? inset + further : 32 - inset - further);
      return side % 2 == 0 ? At{u, v, 0} : At{v, u, 0};
    };
    if (kind == "point") c.more({at(0.5)});
    if (kind == "triangle") c.more({at(0), at(3), at(0, inset > 0 ? -2 : 2)});
    if (kind.ends_with("line")) c.more({at(i % 2 == 0 ? 0 : 3), at(i % 2 == 0 ? 3 : 0)});
  }
}

void add_reaches(const Suite& suite) {
  // "edge" is the target's where the viewport ends too.
  for (const std::string limit : {"tile", "scissor", "viewport", "target", "edge"}) {
    const auto add = [&](int samples, const char* kind, Api api = Api::D3D11,
                         Pattern pattern = Pattern::Standard) {
      Target target = target_of(1, 1, samples);
      target.api = api;
      target.pattern = pattern;
      add_reach(suite, target, kind, limit);
    };
    for (const char* kind : {"point", "quad_line", "triangle"}) add(4, kind);
    add(1, "line");
    if (limit != "tile" && limit != "scissor") continue;
    add(4, "line");
    add(1, "point");
    add(1, "triangle");
    add(1, "triangle", Api::D3D9);
    if (limit != "tile") continue;
    add(8, "triangle");
    add(4, "triangle", Api::D3D11, Pattern::Center);
  }
}

// What may happen to the nth of a run of vertices.
struct Oddity {
  const char* name;
  void (*apply)(Vertex& vertex, const Vertex& before, int n);
  bool on_lines = true;
};

constexpr std::array<Oddity, 16> kOddities{{
    {"left", [](Vertex& v, const Vertex&, int) { v.clip[0] -= 4; }},
    {"right", [](Vertex& v, const Vertex&, int) { v.clip[0] += 4; }},
    {"above", [](Vertex& v, const Vertex&, int) { v.clip[1] += 4; }, false},
    {"below", [](Vertex& v, const Vertex&, int) { v.clip[1] -= 4; }, false},
    {"far_right", [](Vertex& v, const Vertex&, int) { v.clip[0] += 8192; }, false},
    {"near", [](Vertex& v, const Vertex&, int) { v.clip[2] = -0.5; }},
    {"far", [](Vertex& v, const Vertex&, int) { v.clip[2] = 1.5; }},
    {"near_and_far", [](Vertex& v, const Vertex&, int n) { v.clip[2] = n % 2 == 0 ? 1.5 : -0.5; }},
    {"behind_eye",
     [](Vertex& v, const Vertex&, int) {
       v.clip = {-v.clip[0], -v.clip[1], -2, -1};
     }},
    {"nan", [](Vertex& v, const Vertex&, int n) { v.clip.at(n % 2) = kNan; }},
    {"repeated", [](Vertex& v, const Vertex& before, int) { v.clip = before.clip; }},
    {"same_but_w",
     [](Vertex& v, const Vertex& before, int) {
       v.clip = before.clip;
       v.clip[3] *= 2;
     }},
    {"folded", [](Vertex& v, const Vertex&, int) { v.clip[0] = -v.clip[0]; }},
    {"distance_0", [](Vertex& v, const Vertex&, int) { v.clip_distance[0] = -1; }, false},
    {"distance_3", [](Vertex& v, const Vertex&, int) { v.clip_distance[3] = -1; }, false},
    {"distances", [](Vertex& v, const Vertex&, int n) { v.clip_distance.at(1 + n % 2) = -1; },
     false},
}};

struct Run {
  int first;
  int count;
};

void apply(const Oddity& oddity, const Run& run, Draw& draw) {
  std::vector<Vertex>& vertices = draw.vertices;
  for (int n = 0; n < run.count; ++n) {
    const int i = run.first + n;
    oddity.apply(vertices.at(i), vertices.at(i == 0 ? 1 : i - 1), n);
  }
  // The ordinary vertices are as far inside each distance as the odd ones are outside.
  for (int plane = 0; plane < 4; ++plane) {
    if (std::ranges::none_of(vertices, [&](auto& v) { return v.clip_distance[plane] < 0; }))
      continue;
    for (Vertex& vertex : vertices) {
      if (vertex.clip_distance[plane] == 0) vertex.clip_distance[plane] = 1;
    }
  }
}

Draw& draw_members(Case& c, Topology topology, int count, bool colors) {
  Draw& draw = c.draw(topology, {});
  if (topology == Topology::TriangleList) {
    // Each overlaps the one before.
    for (const float x : {0.0F, 2.0F, 8.0F})
      c.more({{x, 3}, {x + 2, 0}, {x + (x == 2 ? 10.0F : 8), 3}}, x == 2 ? kGreen : kWhite);
    c.more({{12, 0}, {16, 0}, {16, 3}});
    draw.rasterizer.cull = Cull::None;
    return draw;
  }
  for (int i = 0; i < count; ++i) {
    const auto along = static_cast<float>(topology == Topology::TriangleStrip ? i - i % 2 : 2 * i);
    const float y = topology == Topology::TriangleStrip ? static_cast<float>(3 - i % 2 * 3)
                                                        : static_cast<float>(c.target().height) / 2;
    c.more({{along + (topology == Topology::PointList ? 0.5F : 0), y}},
           colors ? std::array{kWhite, kRed, kGreen}.at(i % 3) : kWhite);
  }
  return draw;
}

void add_members(const Suite& suite, const std::string& name, Topology topology,
                 const std::vector<Run>& runs) {
  const int each = vertices_per_primitive(topology);
  const bool faces = name.ends_with("faces");
  const bool unclipped = name.starts_with("unclipped");
  Case c =
      suite.on(16, each == 3              ? 4
                   : name == "quad_lines" ? 2
                                          : 1)
          .add({"clip_member", name, "resolved"}, "Odd vertices leave the other primitives alone.",
               {"4.2", "8.10", "15.4", "15.11"});
  std::string& purpose = c.vector().purpose;
  purpose += " Resolves, " + std::to_string(runs.size()) + " each:";
  for (const Oddity& oddity : kOddities) {
    const std::string_view kind = oddity.name;
    if (each == 2 && !oddity.on_lines) continue;
    // Colour is open along an aliased line whose w varies.
    if (name == "lines" && (kind == "behind_eye" || kind == "same_but_w")) continue;
    if (unclipped && kind != "far" && !kind.starts_with("near")) continue;
    purpose.append(" ").append(oddity.name);
    for (const Run& run : runs) {
      Draw& draw = draw_members(c, topology, run.first + run.count + each + 1, faces);
      apply(oddity, run, draw);
      draw.rasterizer.multisample_enable = name == "quad_lines";
      draw.rasterizer.depth_clip = !unclipped;
      if (faces) {
        flat(draw).rasterizer = {Cull::None, true};
        draw.shader.outputs = {output_of(Input::Color)};
        draw.shader.outputs[0][2] = {Input::FrontFace};
        draw.query = true;
      }
      resolve_and_clear(c);
    }
  }
}

// The target has 16x16 pixels. The depth planes cut at x = 3 and x = 13.
void add_polygons(const Suite& suite) {
  constexpr std::array<std::array<float, 3>, 4> kCuts{
      {{0, 1, -4}, {1, -1, 10}, {-1, -1, 26}, {1, 1, -11}}};
  Case c = suite.on(16, 16).add(
      {"clip_polygon", "resolved"},
      "Both depth planes and 1 to 4 distances cut a triangle, and then one that leaves the target. "
      "Each has a resolve.",
      {"15.4", "15.4.3"});
  for (const std::array<At, 3>& corners :
       {std::array<At, 3>{{{8, 0}, {16, 15}, {0, 15}}}, {{{8, -10}, {28, 19}, {-12, 19}}}}) {
    for (const int cuts : {1, 2, 3, 4, 4, 4}) {
      const std::size_t turn = c.vector().scene.steps.size() / 3;
      Draw& draw = c.draw(Topology::TriangleList, {});
      for (std::size_t i = 0; i < 3; ++i) {
        const At& at = corners.at((i + turn) % 3);
        c.more({{at.x, at.y, (at.x - 3) / 10}});
        for (int n = 0; n < cuts; ++n)
          draw.vertices[i].clip_distance.at(n) =
              kCuts[n][0] * at.x + kCuts[n][1] * at.y + kCuts[n][2];
      }
      resolve_and_clear(c);
    }
  }
}

// Each size needs another bit or two for its area, its edges or its coordinates.
void add_huge(const Suite& suite, const std::string& shape) {
  Case c = suite.on(16, 16).add({"clip_huge", shape},
                                "A triangle of any size keeps its face and its samples. Each that "
                                "faces the front has a query, and the last draw is culled.",
                                {"15.4", "15.11", "15.16.1"});
  std::vector<At> turned;
  for (const float far : {100.0F, 150.0F, 400.0F, 1500.0F, 2500.0F, 5000.0F, 12000.0F, 20000.0F,
                          31744.0F, 50000.0F, 100000.0F}) {
    const std::vector<At> corners =
        shape == "around" ? std::vector<At>{{-far, -far}, {far, -far}, {0, far}}
        : shape == "edge" ? std::vector<At>{{-far, 8 - far}, {far, 8 + far}, {-far, far}}
                          : std::vector<At>{{3, 5}, {far, 5}, {3, far}};
    c.draw(Topology::TriangleList, corners).query = true;
    turned.insert(turned.end(), corners.rbegin(), corners.rend());
  }
  c.draw(Topology::TriangleList, turned, kRed);
}

// A device may draw these shapes as one rectangle, or as a clear.
void add_almost_rectangles(const Suite& suite, const std::string& flaw) {
  const std::vector<std::vector<At>> shapes{{{0, 0}, {8, 0}, {0, 8}, {8, 8}},
                                            {{0, 0}, {8, 0}, {0, 8}, {0, 8}, {8, 0}, {8, 8}},
                                            {{0, 0}, {16, 0}, {0, 16}}};
  Case c =
      suite.on(8, 8, kRgba8, flaw == "depth" ? kD32 : kNone)
          .add({"almost_rectangle", flaw, "resolved"},
               "A strip, a list and one triangle would fill the target evenly, but for this in "
               "one vertex after another. Each has a resolve.",
               {"3.4.2", "15.4", "16.4"});
  if (flaw == "depth") c.first_clear().depth = 0.55F;
  for (const std::vector<At>& shape : shapes) {
    const auto topology = shape.size() == 4 ? Topology::TriangleStrip : Topology::TriangleList;
    for (std::size_t i = 0; i < shape.size(); ++i) {
      // These have long expectations, or are much alike at each vertex.
      const bool brief = flaw == "w" || flaw == "alpha" || flaw.starts_with("clip");
      if (brief && i + 1 < shape.size()) continue;
      Draw& draw = c.draw(topology, shape);
      Vertex& vertex = draw.vertices[i];
      if (flaw == "color" || flaw == "w" || flaw == "leading") vertex.color[1] = 0;
      if (flaw == "leading") flat(draw);
      if (flaw == "alpha") vertex.color[3] = 0;
      if (flaw == "w") std::ranges::for_each(vertex.clip, [](float& each) { each *= 2; });
      if (flaw == "depth") vertex.clip[2] = 0.875;
      if (flaw == "clip_near") vertex.clip[2] = -1.5;
      if (flaw == "clip_distance") {
        for (Vertex& each : draw.vertices) each.clip_distance[0] = &each == &vertex ? -3 : 1;
      }
      if (flaw == "corner") vertex.clip.at(i % 2) -= std::copysign(0.5F, vertex.clip.at(i % 2));
      resolve_and_clear(c);
    }
  }
  if (flaw != "corner") return;
  // The second triangle has the rectangle's corners, and is not its other half or faces away.
  for (const std::array<int, 3>& second : {std::array{0, 1, 2}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}}) {
    c.draw(Topology::TriangleList, {shapes[0][0], shapes[0][1], shapes[0][2]});
    for (const int corner : second) c.more({shapes[0].at(corner)});
    resolve_and_clear(c);
  }
}

}  // namespace

void add_odd_primitives(const Suite& suite) {
  add_reaches(suite);
  add_members(suite, "strip", Topology::TriangleStrip, {{3, 1}, {3, 3}, {4, 3}});
  add_members(suite, "faces", Topology::TriangleStrip, {{0, 3}, {2, 2}});
  add_members(suite, "list", Topology::TriangleList, {{4, 1}, {3, 3}});
  add_members(suite, "quad_lines", Topology::LineStrip, {{2, 2}});
  add_members(suite.at(1), "lines", Topology::LineStrip, {{2, 2}});
  add_members(suite, "points", Topology::PointList, {{1, 2}});
  add_members(suite.at(1), "line_faces", Topology::LineList, {{2, 3}});
  add_members(suite, "unclipped_strip", Topology::TriangleStrip, {{3, 3}});
  add_members(suite.at(1), "unclipped_lines", Topology::LineStrip, {{2, 2}});
  add_members(suite, "unclipped_points", Topology::PointList, {{1, 2}});
  add_polygons(suite);
  for (const char* shape : {"around", "edge", "corner"}) add_huge(suite, shape);
  for (const char* flaw :
       {"color", "alpha", "leading", "w", "depth", "corner", "clip_near", "clip_distance"})
    add_almost_rectangles(suite, flaw);
}

}  // namespace msaaref
