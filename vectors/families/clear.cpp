// Clears of rectangles and of several slices, and their order against each other and a resolve.
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

void add_rectangles(const Suite& suite) {
  const auto add = [&](const char* name, const char* purpose, const std::vector<Rect>& rects,
                       Format format = kRgba8, const Float4& color = kRed) {
    Case c = suite.on(4, 4, format).add(name, purpose, "5.2.3.3");
    c.paint_samples();
    c.clear({.color = color, .rects = rects});
    return c;
  };
  const Rect inner{1, 1, 4, 3};
  add("rect", "Every sample inside the rectangle changes, and none outside.", {inner});
  add("rects", "Each of several rectangles is cleared.",
      {{0, 0, 2, 1}, {1, 0, 2, 3}, {3, 3, 4, 4}});
  add("beyond", "A rectangle is cut to the target.", {{-2, 2, 2, 9}});
  if (suite.samples() == 4) {
    add("missed", "A rectangle outside the target does not end the list.",
        {{5, 0, 8, 4}, {0, 0, 2, 1}, {0, 4, 4, 9}, {4, 4, 5, 5}, {1, 2, 4, 4}});
  }
  add("integer", "ClearView drops the fraction for an integer format.", {inner},
      Format::R8G8B8A8_UINT, {1.75, 235, 300, 0});
  add("then_resolve", "A resolve sees the cleared rectangle and the samples around it.", {inner})
      .resolve();
}

void add_slices(const Suite& suite) {
  // The view has slices 1 to 3 of 5.
  constexpr std::array kNames{"before", "first", "middle", "last", "after"};
  const auto add = [&](const char* kind, int slice, const char* section, Format depth) {
    const Target target = array_of(suite.target(2, 2, kRgba8, depth), kNames.size(), slice);
    Case c = suite.on(target).add(
        {kind, kNames.at(slice)},
        "A clear reaches every sample in each slice of its view, and no other slice.", section);
    c.wedge(kGreen);
    return c;
  };
  for (int slice = 0; slice < std::ssize(kNames); ++slice) {
    add("slices", slice, "5.2.3.1", kD32S8).clear({kRed, 0.25, 0x5a, 1, 3});
  }
  add("slices_rect", 3, "5.2.3.3", kNone)
      .clear({.color = kRed, .slice = 1, .slices = 3, .rects = {{1, 0, 2, 2}}});
}

// Each cell has two rectangles, with `gap` pixels between them along one axis. Across it, their
// ends agree or not in each way, and they come in both orders.
void add_neighbours(const Suite& suite, const char* name, int gap, bool stacked) {
  Clear clear{.color = kRed};
  int cell = 0;
  for (const auto& [start, end] : {std::pair{1, 3}, {1, 2}, {1, 4}, {0, 3}, {2, 3}, {2, 4}}) {
    for (const bool reversed : {false, true}) {
      std::array pair{Rect{0, cell + 1, 2, cell + 3},
                      Rect{2 + gap, cell + start, 4 + gap, cell + end}};
      if (reversed) std::swap(pair[0], pair[1]);
      for (const Rect& r : pair)
        clear.rects.push_back(stacked ? Rect{r.top, r.left, r.bottom, r.right} : r);
      cell += 5;
    }
  }
  suite.on(stacked ? cell : 6, stacked ? 6 : cell)
      .add({name, stacked ? "in_y" : "in_x"},
           "Two neighbouring rectangles clear their own pixels, and no box around both.", "5.2.3.3")
      .clear(clear);
}

void add_rectangle_pairs(const Suite& suite) {
  constexpr std::array<std::array<int, 2>, 7> kSpans{
      {{0, 1}, {0, 2}, {2, 6}, {3, 5}, {1, 7}, {3, 8}, {4, 8}}};
  Case c = suite.on(56, 56).add("rect_pairs",
                                "Each cell of 8 pixels is one clear of two rectangles. Along each "
                                "axis they lie apart, touch, agree, nest or overlap.",
                                "5.2.3.3");
  for (int cell = 0; cell < 49; ++cell) {
    const int x = cell % 7 * 8;
    const int y = cell / 7 * 8;
    const auto [left, right] = kSpans.at(cell % 7);
    const auto [top, bottom] = kSpans.at(cell / 7);
    Clear clear{
        .color = kRed,
        .rects = {{x + 2, y + 2, x + 6, y + 6}, {x + left, y + top, x + right, y + bottom}}};
    if (cell % 2 == 1) std::swap(clear.rects[0], clear.rects[1]);
    c.clear(clear);
  }
}

void add_plane_orders(const Suite& suite, Format format) {
  const auto clear_of = [](std::string_view planes, float depth, std::uint8_t stencil) {
    Clear clear;
    if (planes != "stencil") clear.depth = depth;
    if (planes != "depth") clear.stencil = stencil;
    return clear;
  };
  for (const std::string first : {"depth", "stencil", "both"}) {
    for (const char* second : {"depth", "stencil", "both"}) {
      Case c =
          suite.on(2, 2, kRgba8, format)
              .add({"planes", format_name(format), first + "_then_" + second},
                   "Of two clears in a row, the second replaces only the planes that it names.",
                   "5.2.3.1");
      c.clear(clear_of(first, 0.25, 0x5a));
      c.clear(clear_of(second, 0.75, 0xc3));
      c.wedge(kGreen).depth_stencil.depth_write = false;
    }
  }
}

}  // namespace

void add_clear_vectors(const Suite& suite) {
  add_rectangles(suite);
  add_slices(suite);
  Case c = suite.on(2, 2).add("after_resolve",
                              "A clear that follows a resolve does not reach the resolved image.",
                              {"5.2.3.1", "5.6.6"});
  c.fill(kRed);
  c.resolve();
  c.clear({.color = kBlue});
  if (suite.samples() == 1) add_rectangle_pairs(suite);
  if (suite.samples() != 4) return;
  for (const bool stacked : {false, true}) {
    add_neighbours(suite, "touching", 0, stacked);
    add_neighbours(suite, "overlapping", -1, stacked);
  }
  for (const Format format : {kD24, kD32S8}) add_plane_orders(suite, format);
}

}  // namespace msaaref
