// A driver may merge two steps in a row, swap them, or take the second for a repeat of the first.
#include <set>

#include "vectors/families/history/episodes.hpp"

namespace msaaref::history {
namespace {

Case on_slices(const Suite& suite, const char* name, const char* story) {
  Case c = suite.on(kWhole.right, kWhole.bottom)
               .add({"resolved_neighbours", name},
                    std::string(story) + " The resolves show the slices in turn, after -");
  c.first_clear().color = kGreen;
  c.cover({0, 0, 4, 8}, kRed, 0);
  c.continue_on(array_of(c.target(), 3));
  return c;
}

// Starts with slices that differ, and resolves each that the steps name or skip over.
void add_episode(Case& c, const std::string& name, const std::vector<Step>& steps) {
  std::set<int> named;
  for (const Step& step : steps) {
    const int slice = slice_of(step, c.target());
    named.insert(slice);
    if (const Clear* clear = as<Clear>(step)) named.insert(slice + clear->slices - 1);
    if (const Copy* copy = as<Copy>(step)) named.insert(copy->from_slice.value_or(slice));
  }
  begin_episode(c, name);
  for (int slice = *named.begin(); slice <= *named.rbegin(); ++slice)
    c.clear({.color = Float4{0, 0, 1, static_cast<float>(slice) * 0.4F}, .slice = slice});
  add_steps(c, steps);
  for (int slice = *named.begin(); slice <= *named.rbegin(); ++slice)
    c.resolve().slice = slice == 0 ? std::nullopt : std::optional(slice);
}

void add_both_orders(Case& c, const std::string& name, const Step& one, const Step& other) {
  add_episode(c, name, {one, other});
  add_episode(c, "reversed", {other, one});
}

void add_clears(const Suite& suite) {
  Case c = on_slices(suite, "clears", "Two clears in a row differ in little.");
  const Float4& tint = kTints[0];
  const std::vector<Rect> left{{0, 0, 8, 8}};
  const std::vector<Rect> middle{{4, 0, 12, 8}};
  for (int i = 0; i < 4; ++i) {
    Float4 other = tint;
    other.at(i) = 1;
    const std::string channel(1, "rgba"[i]);
    add_episode(c, channel, {Clear{.color = tint}, Clear{.color = other, .rects = left}});
    add_episode(c, channel + "_rects",
                {Clear{.color = tint, .rects = left}, Clear{.color = other, .rects = middle}});
    add_episode(c, channel + "_slices", {Clear{.color = tint}, Clear{.color = other, .slice = 1}});
  }
  const Clear whole{.color = tint};
  const Clear part{.color = tint, .rects = left};
  const auto on = [](Clear clear, int slice, int slices = 1) {
    clear.slice = slice;
    clear.slices = slices;
    return clear;
  };
  add_both_orders(c, "next_slice", whole, on(whole, 1));
  add_both_orders(c, "far_slice", whole, on(whole, 2));
  add_both_orders(c, "more_slices", whole, on(whole, 0, 2));
  add_both_orders(c, "overlapping_slices", on(whole, 0, 2), on({.color = kRed}, 1, 2));
  add_both_orders(c, "rect_of_slices", whole, on(part, 0, 2));
  add_both_orders(c, "rects_and_slice", part, on({.color = tint, .rects = middle}, 1));
  add_episode(c, "rect_of_far_slice", {part, on(part, 2)});
  add_both_orders(c, "corner", part, Clear{.color = tint, .rects = {{8, 0, 16, 4}}});
  add_episode(c, "rect_between", {part, Clear{.color = kRed, .rects = middle}, part});
  add_episode(c, "rect_between_others",
              {part, Clear{.color = kRed, .rects = middle},
               Clear{.color = tint, .rects = {{8, 0, 16, 8}}}});
}

void add_copies(const Suite& suite) {
  Case c = on_slices(suite, "copies", "Two copies in a row differ in little.");
  const auto between = [](int from, int to) { return Copy{.from_slice = from, .slice = to}; };
  add_both_orders(c, "next_slice", Copy{}, Copy{.slice = 1});
  add_episode(c, "far_slice", {Copy{}, Copy{.slice = 2}});
  add_both_orders(c, "one_to_two", between(0, 1), between(0, 2));
  add_both_orders(c, "two_to_one", between(0, 1), between(2, 1));
  add_both_orders(c, "chain", between(0, 1), between(1, 2));
  add_both_orders(c, "chain_from_source", Copy{}, between(0, 1));
  add_episode(c, "back", {between(0, 1), between(1, 0)});
  add_episode(c, "swap", {between(0, 2), between(1, 0), between(2, 1)});
}

// Each step writes all of slice 0, so that only another slice keeps the first one alive.
void add_kinds(const Suite& suite) {
  Case c = on_slices(suite, "kinds", "A step is overwritten in one slice, and lives in another.");
  const auto writes = [&](const Float4& color, std::optional<int> slice) {
    Draw draw = take(c, c.cover(kWhole, color, 0));
    draw.slice = slice;
    return std::vector<std::pair<std::string, Step>>{
        {"clear", Clear{.color = color, .slice = slice}},
        {"copy", Copy{.slice = slice}},
        {"draw", draw}};
  };
  for (const auto& [later, second] : writes(kWhite, {})) {
    add_both_orders(c, "slices_" + later, Clear{.color = kTints[0], .slices = 2}, second);
    for (const auto& [earlier, first] : writes(kTints[0], 1))
      add_episode(c, (earlier + "_beside_").append(later), {first, second});
    for (const auto& [earlier, first] : writes(kTints[0], {})) {
      add_episode(c, (earlier + "_copied_").append(later),
                  {first, Copy{.from_slice = 0, .slice = 1}, second});
    }
  }
}

// Slice 1 is read back, so each clear comes before and after one that differs from it.
void add_depth_clears(const Suite& suite) {
  const Clear own{.depth = 0.25, .stencil = 0x5a};
  for (const auto& [name, slices] :
       {std::pair{"after", std::array{0, 1}}, {"before", {1, 2}}, {"between", {0, 2}}}) {
    for (const std::string differs : {"depth", "stencil", "planes"}) {
      Case c = suite.on(array_of(suite.target(8, 8, kNone, kD24), 3, 1))
                   .add({"neighbours", "depth_clears", name, differs},
                        "Two clears in a row, of different slices, keep their own values.");
      std::array clears{own, own};
      if (differs == "depth" && slices[1] - slices[0] == 1) clears[1].depth = 0.75;
      if (differs == "stencil") clears[1].stencil = 0xc3;
      if (differs == "planes") clears = {Clear{.depth = 0.25}, Clear{.stencil = 0x5a}};
      for (int i = 0; i < 2; ++i) clears.at(i).slice = slices.at(i);
      add_steps(c, {clears[0], clears[1]});
    }
  }
}

void add_joined_draws(const Suite& suite, bool culls) {
  Case c = suite.on(64, 4).add({"neighbours", culls ? "strips" : "flat_strips"},
                               "Strips and lists of each length follow each other under one state. "
                               "Each has four columns, and keeps its winding and first vertices.",
                               "8.14");
  float x = 0;
  // A list's count is negative.
  for (const int count : {3, 3, 4, 4, 5, 5, 3, 5, 4, 3, -3, -6, 3, -6, 4, -3}) {
    Draw& draw = c.draw(count > 0 ? Topology::TriangleStrip : Topology::TriangleList, {});
    if (!culls) flat(draw).rasterizer.cull = Cull::None;
    for (int i = 0; i < std::abs(count); ++i) {
      const int corner = count > 0 ? i : std::array{0, 1, 2, 2, 1, 3}.at(i);
      const int row = corner / 2;
      c.more({{x + static_cast<float>(corner % 2 * 2), static_cast<float>(row + 1), 0}},
             culls ? kWhite : std::array{kWhite, kRed, kGreen}.at(i % 3));
    }
    x += 4;
  }
}

// A device may keep one rectangle for both, and work it out again when only one of them changes.
void add_windows(const Suite& suite) {
  Case c = suite.on(kWhole.right, kWhole.bottom)
               .add({"neighbours", "windows"},
                    "The scissor stays while each viewport follows each other, and then the "
                    "reverse. A query counts each draw.",
                    "15.7");
  const std::array<std::optional<Viewport>, 3> viewports{{{}, {{0, 0, 8, 4}}, {{1, 1, 8, 4}}}};
  const std::array<std::optional<Rect>, 3> scissors{{{}, {{1, 1, 11, 6}}, {{4, 2, 15, 8}}}};
  for (const bool scissor_stays : {true, false}) {
    for (int kept = scissor_stays ? 1 : 0; kept < 3; ++kept) {
      for (const int changed : {0, 1, 2, 0, 2, 1, 0}) {
        Draw& draw = c.cover(kWhole, kWhite, 0);
        draw.viewport = viewports.at(scissor_stays ? changed : kept);
        draw.scissor = scissors.at(scissor_stays ? kept : changed);
        draw.query = true;
      }
    }
  }
}

// A device may let a resolve's result stand for its input, or for that input's clear value.
void add_kept_resolves(const Suite& suite) {
  Case c = on_slices(suite, "load", "A resolve is loaded after what it read has changed.");
  Draw masked = take(c, c.cover(kWhole, kWhite, 0));
  masked.sample_mask = 0x3;
  for (const std::string held : {"cleared", "drawn", "mixed"}) {
    for (const auto& [name, change] : std::vector<std::pair<std::string, Step>>{
             {"clear", Clear{.color = kTints[1]}},
             {"rect_clear", Clear{.color = kTints[1], .rects = {{0, 0, 8, 8}}}},
             {"draw", masked},
             {"copy", Copy{}}}) {
      begin_episode(c, (held + "_").append(name));
      if (held == "drawn") c.cover(kWhole, kTints[2], 0);
      if (held != "drawn") c.clear({.color = kTints[0]});
      if (held == "mixed") c.cover(kWhole, kTints[2], 0).sample_mask = 0x1;
      add_steps(c, {Resolve{}, change});
      c.cover(kWhole, kWhite, 0).shader.outputs = {output_of(Input::LoadResolved)};
      c.resolve();
    }
  }
  for (const int slice : {1, 2}) {
    begin_episode(c, "other_slice");
    c.clear({.color = kTints.at(slice), .slice = slice});
    add_steps(c, {Resolve{.slice = slice, .dest_slice = 2 - slice}});
    c.cover(kWhole, kWhite, 0).shader.outputs = {output_of(Input::LoadResolved)};
    c.resolve();
  }
}

// The depth that a shader gives lies on the other side of what is stored than its triangle does.
void add_promises(const Suite& suite) {
  using enum DepthMode;
  Case c = suite.on(64, 16, kRgba8, kD16)
               .add({"neighbours", "promises"},
                    "Each two shaders in a row differ only in what they promise of their depth.",
                    "16.9.3");
  c.first_clear().depth = 0.375;
  for (const Comparison func : {Comparison::Less, Comparison::Greater}) {
    const int y = func == Comparison::Less ? 0 : 8;
    int x = 0;
    for (const DepthMode mode :
         {GreaterEqual, Any, LessEqual, Any, GreaterEqual, LessEqual, LessEqual, GreaterEqual}) {
      const bool pulls = mode == LessEqual || (mode == Any && func == Comparison::Less);
      const float depth = pulls ? 0.2F : 0.8F;
      Draw& draw =
          flat(c.cover({x, y, x + 8, y + 8}, {depth, depth, 0, 1}, pulls ? 0.75F : 0.125F));
      draw.depth_stencil.depth_func = func;
      draw.shader.depth = Term{Input::Color, x / 16 % 2};
      draw.shader.depth_mode = mode;
      x += 8;
    }
  }
}

void add_forced_counts(const Suite& suite) {
  Case c = suite.on(8, 1, Format::R16_UINT)
               .add({"neighbours", "forced_counts"},
                    "Draws in a row differ only in their forced count, and store their coverage.",
                    "3.5.6");
  int x = 0;
  for (const int count : {4, 8, 1, 4, 0, 8, 4, 1}) {
    Draw& draw = c.cover_unclipped({x, 0, x + 1, 1});
    draw.rasterizer.forced_sample_count = count;
    draw.shader.outputs = {output_of(Input::Coverage)};
    ++x;
  }
}

// The second pass stores the same depths, but without the first it would also draw the far layer.
void add_prepasses(const Suite& suite) {
  Case c = suite.on(24, 8, kRgba8, kD24)
               .add({"neighbours", "prepass"},
                    "After a prepass of two layers, only the near one is blended, counted in the "
                    "stencil, or queried.",
                    "17.11");
  for (const int x : {0, 8, 16}) {
    Draw layers = take(c, c.cover_unclipped({x, 0, x + 8, 8}, kTints[0], 0.375));
    for (Vertex vertex : std::vector(layers.vertices)) {
      vertex.clip[2] = 0.125;
      layers.vertices.push_back(vertex);
    }
    Draw prepass = layers;
    prepass.shader.none = true;
    prepass.blend.targets = {kNoColor};
    if (x == 0) layers.blend.targets = {kAdditive};
    if (x == 8) layers.depth_stencil = kCountInStencil;
    layers.query = x == 16;
    layers.depth_stencil.depth_func = Comparison::LessEqual;
    add_steps(c, {prepass, layers});
  }
}

}  // namespace

void add_neighbours(const Suite& suite) {
  add_clears(suite);
  add_copies(suite);
  add_kinds(suite);
  add_depth_clears(suite);
  for (const bool culls : {true, false}) add_joined_draws(suite.at(1), culls);
  add_windows(suite);
  add_promises(suite.at(1));
  add_forced_counts(suite.at(1));
  add_prepasses(suite);
  add_kept_resolves(suite);
}

}  // namespace msaaref::history
