// A device may note that a tile is opaque, transparent, black, white or of one colour, and shorten
// a later step by that. Rows make such a note false, and columns rely on it.
#include "vectors/families/history/ways.hpp"

namespace msaaref::history {
namespace {

using enum BlendFactor;
using enum BlendOp;

constexpr Float4 kZero{};
constexpr Float4 kBlack{0, 0, 0, 1};
constexpr Float4 kGrey{0.4F, 0.4F, 0.4F, 0.4F};
constexpr Float4 kPlain{0.2F, 0.8F, 0.4F, 0.6F};

constexpr auto kReaders = std::to_array<std::pair<const char*, TargetBlend>>(
    {{"under", {true, InvDestAlpha, One, Add, InvDestAlpha, One}},
     {"add", kAdditive},
     {"modulate", {true, DestColor, Zero, Add, DestAlpha, Zero}},
     {"over", {true, SrcAlpha, InvSrcAlpha, Add, One, InvSrcAlpha}},
     {"under_new_alpha", {true, InvDestAlpha, One}},
     {"by_dest_alpha", {true, DestAlpha, InvDestAlpha, Add, Zero, One}},
     {"screen", {true, InvDestColor, One, Add, InvDestAlpha, One}},
     {"saturate", {true, SrcAlphaSat, One, Add, One, One}},
     {"max", {true, One, One, Max, One, One, Max}},
     {"min", {true, One, One, Min, One, One, Min}},
     {"subtract", {true, One, One, RevSubtract, One, One, RevSubtract}},
     {"no_alpha", {.write_mask = 0x7}}});
constexpr int kAll = kReaders.size();
constexpr int kCommon = 4;  // Where a pipeline is dear.

Draw& paint(Case& c, const Rect& area, const Float4& color) {
  Draw& draw = c.cover(area, color);
  draw.depth_stencil.depth_enable = c.target().depth == kNone;
  return draw;
}

Rect column(Case& c, int index) {
  return {8 * index, 0, 8 * index + 8, c.target().height};
}

void read_notes(Case& c, int readers) {
  c.vector().purpose += " Columns of 8 pixels blend as";
  for (int i = 0; i < readers; ++i) {
    paint(c, column(c, i), {0.4F, 0.2F, 0.6F, 0.2F}).blend.targets = {kReaders.at(i).second};
    c.vector().purpose.append(" ").append(kReaders.at(i).first);
  }
  c.vector().purpose += ".";
}

enum class Start : std::uint8_t { Cleared, Drawn, Striped };

void add_ways(const Suite& suite, const char* name, Start start, const Float4& old,
              const Float4& ink) {
  const unsigned kind = suite.samples() == 1 ? kColor : kMasks;
  const int readers = suite.samples() == 1 ? kAll : kCommon;
  Case c = suite.on(8 * readers + 32, height_of_ways(kind), kRgba8, kD24)
               .add({"resolved_note", name}, "Each row draws one colour over another in one way.");
  c.first_clear().color = old;
  if (start == Start::Drawn) {
    c.clear({.color = kGrey});
    paint(c, whole_of(c.target()), old);
  }
  if (start == Start::Striped) {
    Clear stripes{.color = kGrey};
    for (int y = 7; y < c.target().height; y += 8)
      stripes.rects.push_back({0, y, c.target().width, y + 1});
    c.clear(stripes);
  }
  draw_ways(c, kind, [&](const Rect& row) -> Draw& { return paint(c, row, ink); });
  read_notes(c, readers);
  c.vector().purpose +=
      " Then one draws the old colour, and two clear to the new and to the old with the new red. "
      "After a resolve, all is cleared to the old.";
  paint(c, column(c, readers), old);
  c.clear({.color = ink, .rects = {column(c, readers + 1)}});
  c.clear({.color = Float4{ink[0], old[1], old[2], old[3]}, .rects = {column(c, readers + 2)}});
  c.resolve();
  c.clear({.color = old, .depth = 1, .stencil = 0});
}

// The step brings a plain colour to tiles of each special one, and the reverse.
void add_arrival(const Suite& suite, const std::string& step) {
  const int readers = step == "later_target" ? kCommon : kAll;
  Case c = suite.on(8 * readers, 80, kRgba8, kD24)
               .add({"note", step},
                    "This step brings a plain colour to rows of tiles that are cleared to white, "
                    "zero and black, and drawn white and zero. It brings those to the next five.");
  const auto specials = [&](int y) {
    for (const Float4& color : {kWhite, kZero, kBlack}) {
      c.clear({.color = color, .rects = {{0, y, 8 * readers, y + 8}}});
      y += 8;
    }
    paint(c, {0, y, 8 * readers, y + 8}, kWhite);
    paint(c, {0, y + 8, 8 * readers, y + 16}, kZero);
  };
  c.first_clear().color = kPlain;
  if (step == "later_target") {
    c.target().colors.push_back({kRgba8});
    specials(0);
    paint(c, {0, 0, 8 * readers, 40}, kPlain).shader.outputs = {output_of(kWhite)};
    specials(40);
  } else {
    const Target next = c.target();
    if (step == "resolve") c.target().samples = 4;
    specials(40);
    c.continue_on(next);
    c.first_clear().color = kPlain;
    specials(0);
    c.copy({step == "copy" ? CopyMethod::Subresource : CopyMethod::Resolve, CopyPlanes::Color});
  }
  read_notes(c, readers);
}

}  // namespace

void add_notes(const Suite& suite) {
  const Suite one = suite.at(1).citing({"5.2.3.1", "5.2.3.3", "17.1"});
  add_ways(one, "white", Start::Cleared, kWhite, kZero);
  add_ways(one, "zero", Start::Cleared, kZero, kWhite);
  add_ways(one, "black", Start::Drawn, kBlack, kPlain);
  add_ways(one, "striped", Start::Striped, kPlain, kBlack);
  add_ways(one.at(4), "white", Start::Drawn, kWhite, kZero);
  add_ways(one.at(4), "zero", Start::Cleared, kZero, kWhite);
  for (const char* step : {"copy", "resolve", "later_target"}) add_arrival(one, step);
}

}  // namespace msaaref::history
