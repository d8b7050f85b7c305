// A board draws each letter of an alphabet over a column, and then each over a row. So N + N draws
// give all N * N orders a cell of their own.
#pragma once

#include <algorithm>
#include <utility>

#include "model/scene/source.hpp"
#include "vectors/families/history/alphabet.hpp"

namespace msaaref::history {

inline Clear start_clear() {
  return {.color = kStart.color, .depth = kStart.nearer, .stencil = kStart.ref};
}

inline const Letter& letter_named(std::string_view name) {
  return *std::ranges::find(alphabet(), name, &Letter::name);
}

inline std::vector<Letter> letters_of(unsigned kinds, int samples, bool first, Format depth) {
  const bool is_float = depth == kD32 || depth == kD32S8;
  std::vector<Letter> letters;
  for (const Letter& letter : alphabet()) {
    const unsigned unfit =
        (samples == 1 ? kMasks : 0) | (first ? kAgain : kColumn) | (is_float ? 0 : kFloatDepth);
    const bool listed = (kinds & (kCore | kFew) & ~letter.kinds) == 0;
    if (listed && (letter.kinds & kinds & ~(kCore | kFew)) != 0 && (letter.kinds & unfit) == 0)
      letters.push_back(letter);
  }
  return letters;
}

inline std::string names_of(const std::vector<Letter>& letters) {
  std::string names;
  for (const Letter& letter : letters) names.append(" ").append(letter.name);
  return names;
}

inline Float4 code_in(int channel, int code) {
  Float4 color{};
  color.at(channel) = unorm(code, 8);
  return color;
}

/// Adds the colour once for each flat depth that passes.
inline void count_rungs(Case& c, Comparison func, const Float4& color,
                        const std::vector<float>& rungs) {
  Draw& draw = c.cover(whole_of(c.target()), color);
  draw.depth_stencil = {.depth_write = false, .depth_func = func};
  draw.blend.targets = {kAdditive};
  const std::vector<Vertex> corners = std::exchange(draw.vertices, {});
  for (const float z : rungs) {
    for (const Vertex& corner : corners) draw.vertices.emplace_back(corner).clip[2] = z;
  }
}

/// Red counts the rungs that are nearer than what is stored, and green those that are farther.
inline void read_depth(Case& c, const std::vector<float>& rungs) {
  count_rungs(c, Comparison::Less, code_in(0, 1), rungs);
  count_rungs(c, Comparison::Greater, code_in(1, 1), rungs);
}

struct Plan {
  unsigned columns;
  unsigned rows = columns;
  Format depth = kD24;
  int cell = 8;
  Format color = kRgba8;
};

class Board {
 public:
  Board(const Suite& suite, const Parts& name, const std::string& story, const Plan& plan)
      : plan_(plan),
        columns_(letters_of(plan.columns, suite.samples(), true, plan.depth)),
        rows_(letters_of(plan.rows, suite.samples(), false, plan.depth)),
        c_(suite.on(extent(columns_), extent(rows_), plan.color, plan.depth)
               .add(name, story + legend())) {
    if ((plan.columns & kTwoColors) != 0) c_.target().colors.push_back({plan.color});
    c_.first_clear() = start_clear();
  }

  Case* operator->() { return &c_; }
  Case& operator*() { return c_; }

  /// Over the whole target.
  Draw& draw(std::string_view letter, const Ink& ink = kBefore) {
    write(letter_named(letter), ink, whole_of(c_.target()), 0);
    return std::get<Draw>(c_.vector().scene.steps.back());
  }

  Board& columns() {
    for (int i = 0; i < std::ssize(columns_); ++i)
      write(columns_[i], kFirst, {i * plan_.cell, 0, (i + 1) * plan_.cell, c_.target().height}, 0);
    return *this;
  }

  Board& rows(const Letter& obstacle = letter_named("paint")) {
    for (int i = 0; i < std::ssize(rows_); ++i) {
      const Rect row{0, i * plan_.cell, c_.target().width, (i + 1) * plan_.cell};
      write(rows_[i], kSecond, row, 1, obstacle);
    }
    return *this;
  }

  /// Leaves each pixel with two values in every plane: the depths lie on both sides of the start's.
  Board& mix() {
    Draw& far_sample = draw("always_far");
    far_sample.sample_mask = 0x2;
    Draw& near_sample = draw("with_depth");
    near_sample.sample_mask = 0x4;
    return *this;
  }

  /// Steps that rely on what is stored. Each test that passes adds to its own bits of blue.
  void probe(unsigned kinds) {
    using enum Comparison;
    int bit = 0;
    const auto next = [&] {
      return cover(whole_of(c_.target()), kSecond, 0, false)
          .color(code_in(2, 1 << bit++))
          .blend(kAdditive);
    };
    if ((kinds & kDepth) != 0) {
      count_rungs(c_, Less, code_in(2, 1), {0.21875, 0.4375, 0.8125});
      count_rungs(c_, Greater, code_in(2, 4), {0.109375, 0.21875, 0.4375});
      bit = 4;
    }
    if ((kinds & kStencil) != 0) {
      next().stencil({.func = Equal}, kStart.ref);
      next().stencil({.func = Less}, kStart.ref);
      next().stencil({.func = NotEqual}, kFirst.ref);
      next().stencil({.func = Greater}, kSecond.ref + 1);
    }
    if ((kinds & (kColor | kTwoColors)) == 0) return;
    c_.resolve().target = static_cast<int>(c_.target().colors.size()) - 1;
    if (bit == 0) next();
  }
  void probe() { probe(plan_.columns); }

 private:
  int extent(const std::vector<Letter>& letters) const {
    // Alone, a step has one tile of up to 32 pixels, and tiles that the edges cut.
    return letters.empty() ? 35 : plan_.cell * static_cast<int>(letters.size());
  }

  std::string legend() const {
    if (columns_.empty()) return "";
    return " Columns of " + std::to_string(plan_.cell) + " pixels are" + names_of(columns_) + "." +
           (rows_.empty() ? "" : " Rows are" + names_of(rows_) + ".");
  }

  // The letters for depth test for equality. The others can do without a scissor.
  Pen cover(const Rect& area, const Ink& ink, int axis, bool may_tie = true) {
    const bool exact = may_tie &&
                       (plan_.columns == 0 || (plan_.columns & (kDepth | kPrior)) != 0) &&
                       c_.target().api == Api::D3D11;
    Draw& added = exact ? c_.cover_unclipped(area, ink.color) : c_.cover(area, ink.color);
    added.depth_stencil.depth_enable = false;
    return {added, ink, c_.target(), area, axis};
  }

  void write(const Letter& letter, const Ink& ink, const Rect& area, int axis,
             const Letter& obstacle = letter_named("paint")) {
    Pen pen = cover(area, ink, axis);
    letter.write(pen);
    obstacle.write(pen);
    if (pen.draw.vertices.empty()) c_.vector().scene.steps.pop_back();
  }

  Plan plan_;
  std::vector<Letter> columns_;
  std::vector<Letter> rows_;
  Case c_;
};

/// The histories that are no boards of columns and rows.
void add_whole_targets(const Suite& suite);
void add_variations(const Suite& suite);
void add_mirrors(const Suite& suite);
void add_products(const Suite& suite);
void add_depth_planes(const Suite& suite);
void add_shading(const Suite& suite);
void add_resources(const Suite& suite);

}  // namespace msaaref::history
