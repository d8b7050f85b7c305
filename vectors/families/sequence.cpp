// The order of steps, and what one step may not leave to the next.
#include <algorithm>
#include <utility>

#include "vectors/families/pair/recipe.hpp"

namespace msaaref {
namespace {

// The mean of up to 16 of these is a whole code, and no two are alike.
Float4 even_color(int index) {
  return {unorm(16 * (15 - index % 8), 8), unorm(32 * (index * 3 % 8), 8),
          unorm(48 * (index % 5), 8), 1};
}

// Each draw has its own slant, so any two have samples in common and samples of their own.
Draw& draw_slant(Case& c, int index, const Float4& color) {
  const float shift = c.target().api == Api::D3D9 ? 0.5F : 0;
  const float left = 1 - shift;
  const float top = 1 - shift;
  const std::array<std::array<At, 3>, 4> triangles{{{{{0, 0}, {2, 0.3125}, {0.1875, 2}}},
                                                    {{{2, 0}, {1.8125, 2}, {0, 0.3125}}},
                                                    {{{2, 2}, {0, 1.6875}, {1.8125, 0}}},
                                                    {{{0, 2}, {0.1875, 0}, {2, 1.6875}}}}};
  Draw& draw = c.draw(Topology::TriangleList, {});
  for (const At& corner : triangles.at(index % 4))
    c.more({{left + corner.x, top + corner.y}}, color);
  return draw;
}

// c clears colour, z clears depth and stencil, d draws and r resolves. All draws have one depth,
// so where there is a depth buffer the first one wins, until it is cleared.
void add_order(const Suite& suite, const std::string& group, const std::string& word,
               Target target) {
  target.width = target.height = 4;
  Case c = suite.on(target).add(
      {group, word},
      "Steps happen in order - c clears colour, z clears depth and stencil, d draws "
      "and r resolves.",
      {"4.2", "5.2.3.1", "5.6.6"});
  if (target.depth == kNone) c.vector().scene.steps.clear();
  int draws = 0;
  for (int i = 0; i < std::ssize(word); ++i) {
    if (word[i] == 'c') c.clear({.color = even_color(i)});
    if (word[i] == 'z') c.clear({.depth = 0.8F, .stencil = 0x40});
    if (word[i] == 'r') c.resolve();
    if (word[i] != 'd') continue;
    Draw& draw = draw_slant(c, draws++, even_color(i));
    if (target.depth == kNone) continue;
    draw.depth_stencil = kCountInStencil;
    for (Vertex& vertex : draw.vertices) vertex.clip[2] = 0.4F;
  }
}

void add_permutations(const Suite& suite, const std::string& group, std::string word,
                      const Target& target) {
  do {
    add_order(suite, group, word, target);
  } while (std::ranges::next_permutation(word).found);
}

void add_orders(const Suite& suite) {
  for (int number = 0; number < 81; ++number) {
    std::string word;
    for (const int digit : {27, 9, 3, 1}) word += "cdr"[number / digit % 3];
    add_order(suite, "order", word, target_of(4, 4, 4));
  }
  add_permutations(suite, "order", "cddrz", target_of(4, 4, 4, kRgba8, kD24));
  for (const int samples : kSampleCounts)
    add_permutations(suite, "order", "cdr", target_of(4, 4, samples));
  add_permutations(suite, "d3d9.order", "cddr", vendor_target(Api::D3D9, 4));
  add_permutations(suite, "d3d9.order", "ddz", vendor_target(Api::D3D9, 4, kD24));
}

// 5.2.3.1, 5.6.6: neither is part of the pipeline.
void add_leftovers(const Suite& suite) {
  const auto add = [&](const char* name, auto leave) {
    for (const bool clears : {true, false}) {
      Case c = suite.on(4, 4, kRgba8, kD24)
                   .add({clears ? "clear_after" : "resolve_after", name},
                        "This state of the draw before does not reach a clear or a resolve.",
                        clears ? "5.2.3.1" : "5.6.6");
      c.wedge(even_color(0), 0.4F);
      leave(c.rect({0, 0, 0.2F}, {2, 2}, even_color(1)));
      if (clears) {
        c.clear({.color = Float4{0.2F, 0.4F, 0.6F, 0}, .depth = 0.8F, .stencil = 0xa5});
      } else {
        c.resolve();
      }
    }
  };
  add("scissor", [](Draw& d) { d.scissor = Rect{0, 0, 1, 1}; });
  add("viewport", [](Draw& d) { d.viewport = Viewport{0, 0, 2, 2, 0, 0.5}; });
  add("sample_mask", [](Draw& d) { d.sample_mask = 0x6; });
  add("alpha_to_coverage", [](Draw& d) { d.blend.alpha_to_coverage = true; });
  add("write_mask", [](Draw& d) { d.blend.targets = {{.write_mask = 0x1}}; });
  add("blend", [](Draw& d) { d.blend.targets = {{true, BlendFactor::Zero, BlendFactor::One}}; });
  add("depth_write", [](Draw& d) { d.depth_stencil.depth_write = false; });
  add("depth_func", [](Draw& d) { d.depth_stencil.depth_func = Comparison::Never; });
  add("stencil_write_mask",
      [](Draw& d) { d.depth_stencil = {.stencil_enable = true, .stencil_write_mask = 0x0f}; });
  add("cull", [](Draw& d) { d.rasterizer.cull = Cull::Front; });
  add("query", [](Draw& d) { d.query = true; });
}

void add_repeats(const Suite& suite) {
  const Suite repeats = suite.under("repeat").on(4, 4, kRgba8, kD24);
  const Clear same{.color = even_color(0), .depth = 0.8F, .stencil = 3};
  for (const Clear& again :
       {same, Clear{.color = same.color}, Clear{.depth = same.depth}, Clear{.stencil = 3}}) {
    const char* name = again == same ? "clear"
                       : again.color ? "color"
                       : again.depth ? "depth"
                                     : "stencil";
    Case c = repeats.add(
        name, "A clear to the values of the last one undoes the draw between, where it reaches.",
        "5.2.3.1");
    c.first_clear() = same;
    c.wedge(even_color(1), 0.4F).depth_stencil = kCountInStencil;
    c.clear(again);
    c.rect({2, 0, 0.6F}, {4, 1}, even_color(2));
  }
  Case twice = repeats.add("draw", "The same draw, three times over, is drawn three times.", "4.2");
  for (int i = 0; i < 3; ++i) {
    Draw& draw = twice.wedge({0.2F, 0.2F, 0.2F, 1});
    draw.depth_stencil = {
        .depth_enable = false, .stencil_enable = true, .front = {.pass = StencilOp::Incr}};
    draw.blend.targets = {kAdditive};
    draw.query = true;
  }
  Case across =
      repeats.add("query", "A query counts its own draw, across clears and resolves.", "20.4.6");
  for (int i = 0; i < 4; ++i) {
    draw_slant(across, i, even_color(i)).query = i != 2;
    if (i == 0) across.resolve();
    across.clear({.depth = 1});
  }
}

// One effect at a time, so that no other tells a device that the first triangle matters.
void add_lone_effects(const Suite& suite) {
  const auto stencil = [](const StencilFace& face) {
    return Draw{.depth_stencil = {.depth_enable = face.depth_fail != StencilOp::Keep,
                                  .stencil_enable = true,
                                  .front = face}};
  };
  struct Effect {
    const char* name;
    const char* section;
    Format depth;
    Draw state;
  };
  using enum StencilOp;
  const std::vector<Effect> effects{
      {"blend", "17.1", kNone, {.blend = {.targets = {kAdditive}}}},
      {"query", "20.4.6", kNone, {.query = true}},
      {"depth_query", "20.4.6", kD32, {.depth_stencil = {.depth_write = false}, .query = true}},
      {"uav", "16.10", kNone, {.shader = {.uav_add = kOne}}},
      {"incr_sat", "17.12", kD24, stencil({.pass = IncrSat})},
      {"decr", "17.12", kD24, stencil({.pass = Decr})},
      {"invert", "17.12", kD24, stencil({.pass = Invert})},
      {"stencil_fail", "17.12", kD24, stencil({Comparison::Equal, Invert, Keep, Incr})},
      {"depth_fail", "17.12", kD32S8, stencil({.depth_fail = Incr})}};
  for (const auto& [name, section, depth, state] : effects) {
    for (const bool one_draw : {false, true}) {
      Case c = suite.on(16, 16, kRgba8, depth)
                   .add({"twice", name, one_draw ? "in_one_draw" : "in_two_draws"},
                        "A triangle over whole tiles comes twice, and has this effect each time.",
                        {"4.2", section});
      Draw& draw = c.cover_unclipped({0, 0, 16, 16}, {0.2F, 0.4F, 0.2F, 1});
      const Draw shape = std::exchange(draw, state);
      draw.viewport = shape.viewport;
      draw.vertices = shape.vertices;
      if (one_draw) {
        draw.vertices.insert(draw.vertices.end(), shape.vertices.begin(), shape.vertices.end());
      } else {
        c.vector().scene.steps.emplace_back(Draw(draw));
      }
    }
  }
}

void add_other_destinations(const Suite& suite) {
  for (const int last : {0, 1}) {
    Target two = target_of(4, 4, 4);
    two.colors.push_back({kRgba8});
    Case c = suite.on(two).add({"resolves", last == 0 ? "second_then_first" : "first_then_second"},
                               "Each resolve reads the target that it names.", "5.6.6");
    c.wedge(even_color(1)).blend.targets = {{}, {.write_mask = 0x2}};
    c.resolve().target = 1 - last;
    c.resolve().target = last;

    const Target array = array_of(target_of(4, 4, 4), 2, last);
    Case slices = suite.on(array).add(
        {"slices", std::to_string(last)},
        "Clears, draws and resolves go back and forth between two slices.", {"17.16", "5.6.6"});
    for (int i = 0; i < 4; ++i) {
      const int slice = i % 2;
      if (i < 2) slices.clear({.color = even_color(i + 4), .slice = slice});
      draw_slant(slices, i, even_color(i)).slice = slice;
      if (i >= 2) slices.resolve() = {.slice = 1 - slice, .dest_slice = slice};
    }
  }
}

}  // namespace

void add_primitive_orders(const Suite& suite);

void add_sequence_vectors(const Suite& suite) {
  pair::add_state_changes(suite);
  add_orders(suite);
  add_leftovers(suite);
  add_repeats(suite);
  add_lone_effects(suite);
  add_other_destinations(suite);
  add_primitive_orders(suite);
}

}  // namespace msaaref
