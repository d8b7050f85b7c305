// Histories: one step may leave a hidden summary of a tile wrong, and a later one relies on it.
#include "model/scene/steps.hpp"
#include "vectors/families/history/board.hpp"

namespace msaaref {
namespace history {
namespace {

struct Subject {
  const char* name;
  unsigned kind;
};
// A resolve of colour is among the probes, and so in the name.
constexpr std::array<Subject, 3> kSubjects{
    {{"depth", kDepth}, {"stencil", kStencil}, {"resolved_color", kColor}}};

void add_orders(const Suite& suite, const Subject& subject) {
  const auto add = [&](int samples, const std::string& name, const char* start, const Plan& plan) {
    return Board(suite.at(samples), {subject.name, name},
                 std::string(start) + " each step is followed by each other, and then by probes.",
                 plan);
  };
  const unsigned all = subject.kind;
  const unsigned core = all | kCore;
  const unsigned few = all | kFew;
  const char* cleared = "After a clear,";
  // For depth and stencil, `read_out` has each letter as the second.
  add(4, "cleared", cleared, all == kColor ? Plan{core, all} : Plan{all, core})
      .columns()
      .rows()
      .probe();
  add(4, "mixed", "On pixels whose samples differ,", {all, few, kD32S8})
      .mix()
      .columns()
      .rows()
      .probe();
  Board drawn = add(4, "drawn", "In large cells, after a draw over a clear to the usual values,",
                    {core, few, kD24, 32});
  drawn->first_clear() = {.color = Float4{}, .depth = 1, .stencil = 0};
  drawn.draw("with_depth", kStart);
  drawn.columns().rows().probe();
  for (const bool reversed : {false, true}) {
    Board ends = add(4, reversed ? "reversed_ends" : "ends",
                     "After a clear to the ends of each range,", {core, few});
    ends->first_clear() = {.color = reversed ? Float4{0, 0, 0, 1} : Float4{},
                           .depth = reversed ? 0 : 1,
                           .stencil = reversed ? 0xff : 0};
    ends.columns().rows().probe();
  }
  add(4, "unaligned", "In cells that straddle tiles,", {few, few, kD24, 11})
      .columns()
      .rows()
      .probe();
  for (const int samples : kSampleCounts) {
    if (samples != 4)
      add(samples, "cleared", cleared, {samples == 1 ? core : few, few}).columns().rows().probe();
  }

  if (all == kDepth) add(4, format_name(kD16), cleared, {core, few, kD16}).columns().rows().probe();
  if (all == kColor) {
    add(4, "two_targets", cleared, {kTwoColors, kTwoColors, kNone}).columns().rows().probe();
    for (const Format format : {Format::B8G8R8A8_UNORM, Format::R16G16B16A16_UNORM,
                                Format::R8G8_UNORM, Format::R32G32B32A32_FLOAT}) {
      Board board = add(4, format_name(format), cleared, {core, few, kNone, 8, format});
      board.columns().rows().probe();
      for (Draw* draw : steps_of<Draw>(board->vector().scene)) flat(*draw);
    }
    return;
  }
  Board counted = add(4, "queries", "With a query around each draw,", {few, core});
  counted.columns().rows().probe();
  for (Draw* draw : steps_of<Draw>(counted->vector().scene)) draw->query = true;

  Board shaded =
      add(4, "uav", "With a count of invocations, which no test may lower,", {few, core});
  shaded.columns().rows().draw("no_channel");
  for (Draw* draw : steps_of<Draw>(shaded->vector().scene)) {
    draw->shader.uav_add = kOne;
    draw->sample_mask = ~SampleMask{0};
  }
}

// The letters keep their tests and lose their writes. The last row and column are cut tiles.
void add_occlusion(const Suite& suite, const char* name, const Plan& plan) {
  Board hidden(suite, {name, "occlusion"}, "Each row is a query that writes nothing.", plan);
  hidden->target().width -= 3;
  hidden->target().height += 5;
  const std::size_t first_query = hidden.columns()->vector().scene.steps.size();
  hidden.rows().draw("paint");
  for (Step& step : std::span(hidden->vector().scene.steps).subspan(first_query)) {
    Draw& draw = std::get<Draw>(step);
    draw.query = true;
    draw.blend.targets = {kNoColor};
    draw.depth_stencil.depth_write = false;
    if (plan.rows == kObstacle) draw.depth_stencil.depth_enable = true;
    draw.shader.early_depth_stencil = false;
    for (StencilFace* face : {&draw.depth_stencil.front, &draw.depth_stencil.back})
      *face = {face->func};
  }
}

// Steps that reach the whole target, between the columns and the rows.
void add_interruptions(const Suite& suite, const Subject& subject) {
  const auto add = [&](const char* name, const std::string& what, unsigned columns = kFew) {
    return Board(suite, {subject.name, name},
                 "Between two steps comes " + what + ". Probes follow.",
                 {subject.kind | columns, subject.kind | kFew});
  };
  const auto only = [](Clear clear, unsigned kinds) {
    if ((kinds & kColor) == 0) clear.color.reset();
    if ((kinds & kDepth) == 0) clear.depth.reset();
    if ((kinds & kStencil) == 0) clear.stencil.reset();
    return clear;
  };
  const Clear other{.color = kBefore.color, .depth = kBefore.farther, .stencil = kBefore.ref};
  const Clear nearer{.color = Float4{}, .depth = kBefore.nearer, .stencil = 0};
  const auto add_clear = [&](const char* name, const char* what, unsigned columns,
                             const Clear& clear) {
    Board board = add(name, what, columns);
    board.columns()->clear(clear);
    // A clear may wait for the next draw, which here does not use its plane.
    if (clear.stencil == kBefore.ref) board.draw("green_only");
    board.rows().probe(subject.kind | (subject.kind == kColor ? 0 : kDepth | kStencil));
  };
  add_clear("same_clear", "the first clear again, of this plane", kCore,
            only(start_clear(), subject.kind));
  add_clear("higher_clear", "a clear of this plane to another value", kFew,
            only(other, subject.kind));
  add_clear("lower_clear", "a clear of this plane to a lower value", kFew,
            only(nearer, subject.kind));
  add_clear("clear_beside", "a clear of the other planes", kFew, only(other, ~subject.kind));

  Board resolved = add("resolve_between", "a resolve");
  resolved.columns()->resolve();
  resolved.rows().probe();

  Board slices = add("other_slice", "work on another slice");
  slices->target() = array_of(slices->target(), 2, 1);
  Clear elsewhere = other;
  elsewhere.slice = 0;
  slices.columns()->clear(elsewhere);
  slices.draw("with_depth").slice = 0;
  slices.rows().probe();

  Board both = add("clear_of_slices", "a clear of two slices at once");
  both->target() = array_of(both->target(), 2, 1);
  elsewhere.slices = 2;
  both.columns()->clear(elsewhere);
  both.rows().probe();

  // The copy lands on a summary that is too near, or on one that is too far.
  for (const bool drawn : {false, true}) {
    Board copied =
        add(drawn ? "copy_onto_drawn" : "copy_onto_cleared", "a copy to another texture");
    copied.columns()->continue_on(Target(copied->target()));
    copied->first_clear() = drawn ? nearer : other;
    if (drawn) copied.draw("edge");
    if (drawn && subject.kind == kColor) copied->resolve();
    copied->copy({drawn ? CopyMethod::Subresource : CopyMethod::Resource});
    copied.rows().probe();
  }
  Board moved = add("copy_of_slice", "a copy to another slice");
  moved->target() = array_of(moved->target(), 2, 1);
  moved.columns();
  for (Draw* draw : steps_of<Draw>(moved->vector().scene)) draw->slice = 0;
  moved->first_clear().slice = 0;
  moved->clear(other);
  moved->copy({.from_slice = 0});
  moved.draw("with_depth").slice = 0;
  moved.rows().probe();
}

void add_color_interruptions(const Suite& suite) {
  const auto add = [&](const char* name, const char* story, unsigned columns, unsigned rows) {
    return Board(suite, {"resolved_color", name}, story, {columns, rows, kNone});
  };
  Board again = add("resolve_before", "A resolve sees each step since the last resolve.", kColor,
                    kColor | kFew);
  again.rows()->resolve();
  again.columns().probe();

  Board rects =
      add("rect_clears",
          "Between two steps, rectangles of whole tiles and of parts of tiles are cleared.",
          kColor | kCore, kColor | kFew);
  rects.columns()->resolve();
  const Rect all = whole_of(rects->target());
  Clear whole{.color = kBefore.color};
  Clear parts{.color = kStart.color};
  for (int y = 0; y < all.bottom; y += 16) {
    whole.rects.push_back({0, y, all.right, y + 8});
    parts.rects.push_back({3, y + 5, all.right - 2, y + 11});
  }
  rects->clear(whole);
  rects->clear(parts);
  rects.rows().probe();

  Board into(suite, {"resolved_color", "into_target"},
             "A resolve lands on a cleared target, which is then drawn on.",
             {kColor | kCore, 0, kNone});
  into.columns()->continue_on(target_of(into->target().width, into->target().height, 1));
  into->copy({CopyMethod::Resolve});
  into->rect({0, 5}, {static_cast<float>(into->target().width), 24}, kSecond.color)
      .blend.targets = {kAdditive};
}

void add_loads(const Suite& suite) {
  for (const auto& [name, kind] : kSubjects) {
    for (const unsigned letters : {kind | kCore, kind | kFew, unsigned{kColumn}}) {
      if (letters == kColumn && kind != kDepth) continue;
      const bool mixed = (letters & kFew) != 0;
      Board board(suite,
                  {name, mixed                ? "mixed_then_load"
                         : letters == kColumn ? "slope_then_load"
                                              : "load"},
                  "A load sees what each step has left.", {letters, 0, kD32S8});
      if (mixed) board.mix();
      const Format shown = kind == kColor   ? kRgba8
                           : kind == kDepth ? Format::R32_FLOAT
                                            : Format::R8_UINT;
      board.columns()->continue_on(
          suite.target(board->target().width, board->target().height, shown));
      board->first_clear().color = Float4{};
      board->fill().shader.outputs = {output_of(kind == kColor   ? Input::Load
                                                : kind == kDepth ? Input::LoadDepth
                                                                 : Input::LoadStencil)};
      // In the lower part, a resolve of the shader's own.
      PixelProgram greatest = std::get<Draw>(board->vector().scene.steps.back()).shader;
      greatest.reduce = Reduce::Max;
      board->rect({0, 32}, {static_cast<float>(board->target().width), 64}).shader = greatest;
    }
  }
}

}  // namespace
}  // namespace history

void add_history_vectors(const Suite& family) {
  using namespace history;
  const Suite suite = family.citing({"4.2", "5.2.3.1", "17.8", "17.11"});
  for (const Subject& subject : kSubjects) {
    add_orders(suite, subject);
    add_interruptions(suite, subject);
  }
  add_occlusion(suite, "depth", {kDepth | kFew, kDepth | kCore});
  add_occlusion(suite, "stencil", {kStencil | kFew, kStencil | kCore});
  add_occlusion(suite, "obstacle", {kDepth | kFew, kObstacle});
  add_color_interruptions(suite);
  add_loads(suite);
  add_whole_targets(suite);
  add_variations(suite);
  for (const auto& [name, kind] :
       {Subject{"no_shader", kNoShader}, {"conservative", kConservative}}) {
    Board(suite, {"depth", name},
          "After a clear, each step is followed by each other, and then by probes.",
          {kDepth | kCore | kind})
        .columns()
        .rows()
        .probe(kind == kNoShader ? kDepth | kStencil : kDepth);
  }
  add_mirrors(suite);
  add_products(suite);
  add_resources(suite);
}

}  // namespace msaaref
