// Histories again, where a device has a second copy of its logic: for back faces, for later colour
// targets and for other counts. And steps that come again after what they read has changed.
#include "model/scene/steps.hpp"
#include "vectors/families/history/board.hpp"

namespace msaaref::history {
namespace {

using enum Comparison;
using enum StencilOp;

void add_faces(const Suite& suite) {
  const auto add = [&](const char* name, unsigned kind, bool back, const StencilFace& unused) {
    Board board(suite, {kind == kDepth ? "depth" : "stencil", name},
                "Each step and probe has the state of its own face, and not the other's.",
                {kind == kDepth ? kind | kCore : kind, kind | kCore});
    board.columns().rows().probe();
    for (Draw* draw : steps_of<Draw>(board->vector().scene)) {
      if (draw->rasterizer.cull != Cull::Back || draw->topology != Topology::TriangleList) continue;
      DepthStencil& state = draw->depth_stencil;
      draw->rasterizer.cull = Cull::None;
      draw->rasterizer.front_counter_clockwise = back;
      if (state.stencil_enable) state.back = unused;
      if (back) std::swap(state.front, state.back);
    }
  };
  add("back_faces", kDepth, true, {});
  add("back_faces", kStencil, true, {});
  add("back_beside_replace", kStencil, true, {Always, Replace, Replace, Replace});
  add("front_beside_never", kStencil, false, {Never, Zero});
}

void add_later_targets(const Suite& suite) {
  for (const std::size_t count : {2, 3, 8}) {
    Board board(suite, {"resolved_color", "last_of_" + std::to_string(count)},
                count == 3 ? "The steps go to the last target, which follows an empty slot."
                           : "The steps go to the last target, beside plain writes to the others.",
                {count == 2 ? unsigned{kColor} : unsigned{kColor | kCore}, kColor | kCore, kNone});
    std::vector<ColorTarget>& colors = board->target().colors;
    colors.insert(colors.begin(), count - 1, {Format::R8_UNORM});
    if (count == 3) colors[1] = {kNone};
    board.columns().rows().probe();
    for (Draw* draw : steps_of<Draw>(board->vector().scene)) {
      std::vector<TargetBlend>& blends = draw->blend.targets;
      if (!blends.empty()) blends.insert(blends.begin(), count - 1, {});
      if (!draw->shader.outputs.empty()) draw->shader.outputs.resize(count, draw->shader.output(0));
    }
  }
}

void add_two_targets(const Suite& suite) {
  for (const std::string step : {"copy", "clear", "rect_clear", "resolves"}) {
    Board board(suite, {"resolved_color", "two_targets_" + step},
                "Between two steps comes one that is no draw, and reaches both targets.",
                {kTwoColors | kCore, kTwoColors | kCore, kNone});
    const Rect all = whole_of(board.columns()->target());
    if (step == "copy") board->continue_on(Target(board->target()));
    if (step == "copy") board->copy({});
    if (step == "clear") board->clear(start_clear());
    if (step == "rect_clear")
      board->clear({.color = kStart.color, .rects = {{0, 0, all.right, all.bottom / 2 + 3}}});
    for (int target = 0; step == "resolves" && target < 2; ++target)
      board->resolve().target = target;
    board.rows()->resolve();
    board.probe();
  }
}

// As a shadow map is drawn. Only the queries show what the probes find.
void add_no_color(const Suite& suite, const char* name, unsigned kind) {
  Board board(suite, {name, "no_color"},
              "With no colour target, each step is followed by each other, and then by queries.",
              {.columns = kind | kCore, .rows = kind | kCore, .color = kNone});
  board->first_clear().color.reset();
  board.columns().rows().probe();
  for (Draw* draw : steps_of<Draw>(board->vector().scene)) {
    draw->blend.targets.clear();
    draw->shader.outputs.clear();
    draw->query = true;
  }
}

void add_counts(const Suite& suite) {
  for (const int samples : {1, 2, 8, 16}) {
    for (const auto& [name, kind] :
         {std::pair{"depth", kDepth}, {"stencil", kStencil}, {"resolved_color", kColor}}) {
      const unsigned core = kind | kCore;
      Board board(suite.at(samples), {name, "copied"},
                  "Between two steps comes a copy to another texture. Probes follow.", {core});
      board.columns()->continue_on(Target(board->target()));
      board->first_clear() = start_clear();
      board->copy({});
      board.rows().probe();
    }
  }
}

// Each changes one part of a slice, in one way.
std::vector<std::pair<std::string, Step>> changes(const Suite& suite) {
  std::deque<Vector> scratch;
  Case c = Suite("", suite.samples(), scratch).on(16, 16).add("", "");
  const auto draw = [&](const DepthStencil& state, const TargetBlend& blend, SampleMask mask) {
    Draw added = c.cover({0, 0, 16, 8}, kSecond.color, kSecond.farther);
    added.depth_stencil = state;
    added.blend.targets = {blend};
    added.sample_mask = mask;
    return added;
  };
  const SampleMask all = ~SampleMask{0};
  const DepthStencil off{.depth_enable = false};
  const DepthStencil counts{.depth_enable = false, .stencil_enable = true, .front = {.pass = Incr}};
  const DepthStencil fails{.stencil_enable = true, .front = {.depth_fail = Incr}};
  Draw bare = draw({.depth_func = Always}, kNoColor, all);
  bare.shader.none = true;
  return {{"paint", draw(off, {}, all)},
          {"blend", draw(off, kAdditive, all)},
          {"alpha", draw(off, {.write_mask = 0x8}, all)},
          {"samples", draw(off, {}, 0x9)},
          {"depth", draw({.depth_func = Always}, kNoColor, all)},
          {"depth_no_shader", bare},
          {"stencil", draw(counts, kNoColor, all)},
          {"depth_fail", draw(fails, {}, all)},
          {"color_clear", Clear{.color = kSecond.color}},
          {"rect_clear", Clear{.color = kSecond.color, .rects = {{0, 0, 11, 8}}}},
          {"depth_clear", Clear{.depth = kSecond.farther}},
          {"stencil_clear", Clear{.stencil = kSecond.ref}},
          {"copy", Copy{.from_slice = 2}}};
}

void add_repeats(const Suite& suite, const std::string& step) {
  for (auto [name, change] : changes(suite)) {
    const bool of_tests = name.starts_with("depth") || name.starts_with("stencil");
    if (step != "copy" && step != "draw" && of_tests) continue;
    if (step == "load_resolved" && name != "paint" && name != "color_clear") continue;
    const bool elsewhere = step == "copy" || step == "load_resolved";
    const int slices = name == "copy" ? 3 : elsewhere ? 2 : 1;
    const bool tests = of_tests || step == "draw";
    Case c = suite.on(array_of(suite.target(16, 16, kRgba8, tests ? kD24 : kNone), slices))
                 .add({"again", step, name}, "A step comes again after what it reads has changed.");
    c.first_clear() = tests ? start_clear() : Clear{.color = kStart.color};
    if (elsewhere) c.first_clear().slice = 1;
    if (auto* draw = std::get_if<Draw>(&change); draw && elsewhere) draw->slice = 1;
    if (auto* clear = std::get_if<Clear>(&change); clear && elsewhere) clear->slice = 1;
    if (auto* copy = std::get_if<Copy>(&change); copy && elsewhere) copy->slice = 1;
    if (name == "copy") c.clear({.color = kBefore.color, .slice = 2});
    for (const bool first : {true, false}) {
      if (step == "copy") c.copy({.from_slice = 1});
      if (step == "resolve") c.resolve();
      if (step == "load_resolved") {
        c.resolve().slice = 1;
        c.cover({0, 0, 16, 16}).shader.outputs = {output_of(Input::LoadResolved)};
      }
      if (step == "draw") {
        c.cover({0, 0, 16, 16}, kFirst.color, kFirst.nearer).depth_stencil = {
            .depth_func = Always,
            .stencil_enable = true,
            .stencil_ref = kFirst.ref,
            .front = {.pass = Replace}};
      }
      if (first) c.vector().scene.steps.push_back(change);
    }
  }
}

}  // namespace

void add_mirrors(const Suite& suite) {
  add_faces(suite);
  add_later_targets(suite);
  add_two_targets(suite);
  add_no_color(suite, "depth", kDepth);
  add_no_color(suite, "stencil", kStencil);
  add_counts(suite);
  for (const char* step : {"copy", "resolve", "load_resolved", "draw"}) add_repeats(suite, step);
  add_repeats(suite.at(1), "copy");
}

}  // namespace msaaref::history
