// Histories in which each step has the target to itself.
#include <bit>
#include <map>

#include "vectors/families/history/board.hpp"

namespace msaaref::history {
namespace {

// Orders of steps that are no draws, or few: each leaves or relies on a summary of the whole
// target, such as its one clear value.
void add_word(const Suite& suite, const std::string& word) {
  std::string story = "After a clear,";
  for (const std::string_view meaning :
       {"c repeats it", "k clears to other values", "z clears depth", "s clears stencil",
        "q clears whole tiles", "p clears parts of tiles", "d draws", "r resolves", "t copies",
        "u copies depth", "v copies a source with the same clear", "w copies a cleared source",
        "e clears as the source is"}) {
    if (word.find(meaning[0]) != std::string::npos) story.append(" ").append(meaning) += ',';
  }
  Board board(suite, {"resolved_word", word}, story + " and a resolve follows.", {0});
  board->target().width = 35;
  board->target().height = 19;
  const auto has = [&](const char* any) { return word.find_first_of(any) != std::string::npos; };
  const Clear of_source{.color = kSecond.color, .depth = kSecond.farther, .stencil = kSecond.ref};
  if (has("tuvw")) {
    if (!has("v")) board->first_clear() = of_source;
    if (!has("w")) board->cover({0, 0, 12, 8}, kFirst.color, kSecond.nearer).sample_mask = 0x7;
    board->continue_on(Target(board->target()));
    board->first_clear() = start_clear();
  }
  const Clear other{.color = kBefore.color, .depth = kBefore.nearer, .stencil = kBefore.ref};
  const std::map<char, Step> steps{
      {'c', start_clear()},
      {'k', other},
      {'z', Clear{.depth = kBefore.farther}},
      {'s', Clear{.stencil = other.stencil}},
      {'q', Clear{.color = other.color, .rects = {{8, 0, 24, 8}, {32, 8, 35, 19}}}},
      {'p', Clear{.color = kFirst.color,
                  .rects = {{1, 0, 8, 8}, {8, 1, 16, 8}, {16, 8, 23, 16}, {24, 8, 32, 15}}}},
      {'r', Resolve{}},
      {'e', of_source},
      {'t', Copy{}},
      {'v', Copy{}},
      {'w', Copy{}},
      {'u', Copy{.planes = CopyPlanes::Depth}}};
  for (const char letter : word) {
    if (letter != 'd') {
      board->vector().scene.steps.push_back(steps.at(letter));
      continue;
    }
    board->cover({0, 0, 20, 16}, kFirst.color, kFirst.farther).depth_stencil = {
        .depth_func = Comparison::Always,
        .stencil_enable = true,
        .front = {.pass = StencilOp::Incr}};
  }
  board->resolve();
  if (word.find_first_not_of("cqpr") == std::string::npos) return;
  for (const Comparison func : {Comparison::Less, Comparison::Greater}) {
    if (has("qpr")) break;  // Without these letters, another word has the same steps on depth.
    Draw& draw = board->cover(whole_of(board->target()), kBefore.color,
                              func == Comparison::Less ? 0.4375F : 0.21875F);
    draw.depth_stencil = {.depth_write = false, .depth_func = func};
    draw.blend.targets = {kAdditive};
  }
  Draw& draw = board->cover(whole_of(board->target()), {0, 0, 16 * kCode, 0});
  draw.depth_stencil = {.depth_enable = false,
                        .stencil_enable = true,
                        .stencil_ref = kStart.ref,
                        .front = {.func = Comparison::Equal}};
  draw.blend.targets = {kAdditive};
}

void add_words(const Suite& suite) {
  for (const char first : std::string_view("kzsqpdrtu")) {
    add_word(suite, {first});
    for (const char second : std::string_view("ckzsqpdrtu")) {
      // A last resolve is in every word, and rectangles have nothing to do with depth.
      const std::string pair{first, second};
      const auto has = [&](const char* any) {
        return pair.find_first_of(any) != std::string::npos;
      };
      if (first == second || (has("qpr") && has("zsu"))) continue;
      if (second != 'r') add_word(suite, pair);
      if (second != 'c' && !has("zsu")) add_word(suite, pair + first);
    }
  }
  for (const char* word : {"zdz", "sds", "dzd", "dsd", "dzs", "dsz", "ztz", "sts", "udu", "drc",
                           "drk", "drq", "drp", "drt", "dqc", "dpc", "dtc", "te",  "ue",  "dte",
                           "v",   "vc",  "rv",  "w",   "dw",  "wc",  "wd",  "rw",  "drw"})
    add_word(suite, word);
}

// A device may number its clears, and take a tile with another number for cleared.
void add_many_clears(const Suite& suite) {
  Case c = suite.on(80, 8, kRgba8, kD24)
               .add("many_clears",
                    "Nothing comes back that was drawn 1, 2, 4 and so on to 256 clears ago.");
  int x = 0;
  for (unsigned left = 256; left > 0; --left) {
    if (std::has_single_bit(left)) {
      c.cover({x, 0, x + 8, 8}, kRed, 0.125).depth_stencil = kCountInStencil;
      x += 8;
    }
    c.clear({.color = left % 2 == 0 ? kBlue : kGreen,
             .depth = left % 2 == 0 ? 1 : 0.75,
             .stencil = static_cast<std::uint8_t>(left % 2 * 4)});
  }
  c.rect({0, 0, 0.25}, {80, 4});
}

// A summary of the whole target, such as "unchanged since the clear" or the direction of the depth
// test, is right on a board as soon as one step of many keeps it so.
void add_single_steps(const Suite& suite) {
  for (const Letter& letter : letters_of(kDepth | kStencil | kColor, 4, true, kD24)) {
    if (std::string_view(letter.name) == "nothing") continue;
    const unsigned tested = letter.kinds & (kDepth | kStencil);
    Board alone(suite, {tested != 0 ? "alone" : "resolved_alone", letter.name},
                "Probes see this one step, and the first clear undoes it again.", {0});
    if (tested == 0) alone->resolve();
    const DepthStencil tests = alone.draw(letter.name, kFirst).depth_stencil;
    if (tested != 0) alone.probe(tested);
    if (tested == 0) alone->resolve();
    Clear again = start_clear();
    if (tested != 0) again.color.reset();
    alone->clear(again);
    if (!tests.depth_enable || !tests.depth_write || tests.depth_func == Comparison::Less) continue;

    Board second(suite, {"after_less", letter.name},
                 "Probes see this one step, which follows a draw under another function.", {0});
    second->first_clear().depth = 1;
    second.draw("less", kStart);
    second.draw(letter.name, kFirst);
    second.probe(kDepth);
  }
}

// Only Direct3D 9 clears rectangles of depth and stencil. Its agent sees them through the probes.
void add_d3d9_clears(const Suite& suite) {
  for (const int samples : {1, 4}) {
    for (const bool drawn : {false, true}) {
      Board board(suite.at(samples), {"d3d9", drawn ? "drawn" : "cleared"},
                  "Probes see clears of each set of planes, in rectangles of whole tiles and of "
                  "parts of tiles.",
                  {0});
      Target& target = board->target();
      if (samples != 1) target = vendor_target(Api::D3D9, samples, kD24);
      target.api = Api::D3D9;
      target.width = target.height = 64;
      if (drawn) board.draw("with_depth");
      for (int planes = 1; planes < 8; ++planes) {
        for (const int top : {8, 32}) {
          const int x = 8 * planes;
          Clear clear{.rects = {{x, top, x + 8, top + 8}, {x + 1, top + 11, x + 6, top + 21}}};
          if ((planes & kDepth) != 0) clear.depth = top == 8 ? kFirst.nearer : kFirst.farther;
          if ((planes & kStencil) != 0) clear.stencil = top == 8 ? kFirst.ref : kSecond.ref;
          if ((planes & kColor) != 0) clear.color = kFirst.color;
          board->clear(clear);
        }
      }
      board.probe(kDepth | kStencil);
    }
  }
}

}  // namespace

void add_whole_targets(const Suite& suite) {
  add_words(suite);
  add_many_clears(suite);
  add_single_steps(suite);
  add_d3d9_clears(suite);
}

}  // namespace msaaref::history
