// Histories of one step on whole tiles, in which the step's members are crossed with each other and
// with what the tile holds. Their probes read out all that a device believes of a tile.
#include "vectors/families/history/ways.hpp"

namespace msaaref::history {
namespace {

using enum Comparison;
using enum StencilOp;

constexpr TargetBlend kSum{true,         BlendFactor::One, BlendFactor::One,
                           BlendOp::Add, BlendFactor::One, BlendFactor::One};

Draw& test_stencil(Case& c, const Float4& color, Comparison func, int ref, int mask) {
  Draw& draw = c.cover(whole_of(c.target()), color);
  draw.depth_stencil = {.depth_enable = false,
                        .stencil_enable = true,
                        .stencil_read_mask = static_cast<std::uint8_t>(mask),
                        .stencil_ref = static_cast<std::uint8_t>(ref),
                        .front = {func}};
  draw.blend.targets = {kAdditive};
  return draw;
}

// The channel gets the stencil's value, bit by bit.
void read_stencil(Case& c, int channel) {
  for (int bit = 1; bit < 256; bit *= 2) test_stencil(c, code_in(channel, bit), NotEqual, 0, bit);
}

void add_obstacle(const Suite& suite, const Letter& obstacle) {
  Board board(suite, {"obstacle", obstacle.name},
              "Beside this, each row changes one plane on one path. Probes follow.",
              {kPrior, kEffect});
  board.columns().rows(obstacle);
  read_depth(*board, {0.09375, 0.1875, 0.4375, 0.8125});
  read_stencil(*board, 2);
}

void add_read_boards(const Suite& suite) {
  const char* story = "After two steps, probes find each value that a summary may have.";
  Board depth(suite, {"depth", "read_out"}, story, {kDepth | kCore, kDepth});
  read_depth(*depth.columns().rows(),
             {0.03125, 0.078125, 0.109375, 0.21875, 0.4375, 0.6875, 0.8125, 0.9375});
  Board stencil(suite, {"stencil", "read_out"}, story, {kStencil | kCore, kStencil});
  read_stencil(*stencil.columns().rows(), 2);
}

// Each column of tiles gets one value, or one more in sample 1, and perhaps another in sample 2.
// With one sample, the second value has the middle of the tile.
template <class Value, class Store>
void store_columns(Case& c, const std::vector<std::vector<Value>>& columns, Store store) {
  int x = 0;
  for (const std::vector<Value>& values : columns) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      Draw& draw = store(Rect{x, 0, x + 8, c.target().height}, values[i]);
      draw.blend.targets = {kNoColor};
      if (i > 0 && c.samples() > 1) draw.sample_mask = 1U << i;
      if (i > 0 && c.samples() == 1) draw.scissor = Rect{x + 2, 0, x + 6, c.target().height};
    }
    x += 8;
  }
}

// The last column keeps the clear's value.
Case on_stencils(const Suite& suite, const Parts& name, const std::string& story, int rows,
                 Format color) {
  const std::vector<std::vector<std::uint8_t>> columns{
      {0}, {1}, {0x7f}, {0x80}, {0xff}, {0, 0xff}, {0xfe, 0xff}, {0x34, 0x36}};
  Case c = suite.on(8 * static_cast<int>(columns.size()) + 8, 8 * rows, color, kD24)
               .add(name, story + " Each column of tiles starts with one or two values.");
  c.first_clear().stencil = kStart.ref;
  store_columns(c, columns, [&](const Rect& area, std::uint8_t value) -> Draw& {
    Draw& draw = c.cover(area);
    draw.depth_stencil = {.depth_enable = false,
                          .stencil_enable = true,
                          .stencil_ref = value,
                          .front = {.pass = Replace}};
    return draw;
  });
  return c;
}

void add_stencil_ops(const Suite& suite, const std::string& name, StencilOp StencilFace::*path,
                     Comparison func, const std::vector<std::uint8_t>& masks) {
  Case c = on_stencils(suite, {"stencil_op", name},
                       "Each row of tiles has an operation and a write mask. Probes follow.",
                       7 * static_cast<int>(masks.size()), Format::R8_UNORM);
  int y = 0;
  for (const std::uint8_t mask : masks) {
    for (const StencilOp op : {Zero, Replace, IncrSat, DecrSat, Invert, Incr, Decr}) {
      Draw& draw = c.cover({0, y, c.target().width, y + 8});
      draw.blend.targets = {kNoColor};
      draw.depth_stencil = {.depth_enable = path == &StencilFace::depth_fail,
                            .depth_write = false,
                            .depth_func = Greater,
                            .stencil_enable = true,
                            .stencil_write_mask = mask,
                            .stencil_ref = 0xa6,
                            .front = {func}};
      draw.depth_stencil.front.*path = op;
      y += 8;
    }
  }
  read_stencil(c, 0);
}

void add_stencil_funcs(const Suite& suite, const char* name, int mask) {
  Case c = on_stencils(suite, {"stencil_func", name},
                       "Each function sets a bit, and each reference has a channel.", 1, kRgba8);
  int channel = 0;
  for (const int ref : {0, 0x35, 0x80, 0xff}) {
    int bit = 0;
    for (const Comparison func : {Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual})
      test_stencil(c, code_in(channel, 1 << bit++), func, ref, mask).blend.targets = {kSum};
    ++channel;
  }
}

// A driver may reduce a state to a simpler one, and then apply it to whole tiles. Each member turns
// at its own rate.
void add_stencil_states(const Suite& suite) {
  Case c = on_stencils(
      suite, {"stencil_states"},
      "Each row of tiles has a function and three operations. In the right half of each tile, "
      "a depth test fails.",
      22, kRgba8);
  for (int x = 4; x < c.target().width; x += 8)
    c.cover_unclipped({x, 0, x + 4, c.target().height}, {}, 0.25);
  const std::vector<StencilOp> ops = values_of<StencilOp>();
  constexpr std::array<std::uint8_t, 5> kRefs{0, 0xff, 0x34, 0x80, 1};
  constexpr std::array<std::uint8_t, 7> kMasks{0xff, 0x0f, 0xff, 0, 0xff, 0xf0, 0xff};
  for (int row = 0; row < 64; row += 3) {
    const int func = row / 8;
    Draw& draw = c.cover({0, row / 3 * 8, c.target().width, row / 3 * 8 + 8}, kBlue);
    draw.depth_stencil = {
        .depth_write = false,
        .stencil_enable = true,
        .stencil_read_mask = kMasks.at(row % 7),
        .stencil_write_mask = row % 9 == 6 ? std::uint8_t{0x3c} : std::uint8_t{0xff},
        .stencil_ref = kRefs.at(row % 5),
        .front = {values_of<Comparison>()[func], ops[(row + func) % 8],
                  ops[(row + 3 * func + 1) % 8], ops[row % 8]}};
  }
}

// Any function meets any operation on each path, at the values where a state does nearly what a
// simpler one does.
void add_stencil_folds(const Suite& suite) {
  Case c = suite.on(16, 512, kRgba8, kD24)
               .add("stencil_folds",
                    "Each two rows are the front and back faces of one draw. They cross functions, "
                    "operations and references, then special masks, then one idle face. Each two "
                    "columns start with one value, and the second fails the depth test.");
  int x = 0;
  for (const std::uint8_t value : {0, 1, 0x0f, 0x35, 0x80, 0xf0, 0xfe, 0xff}) {
    c.cover({x, 0, x + 2, 512}, {}).depth_stencil = {.depth_enable = false,
                                                     .stencil_enable = true,
                                                     .stencil_ref = value,
                                                     .front = {.pass = Replace}};
    c.cover({x + 1, 0, x + 2, 512}, {}, 0);
    x += 2;
  }
  float y = 0;
  using Numbers = std::array<std::uint8_t, 3>;  // The read mask, the write mask and the reference.
  const auto add = [&](const Numbers& n, const StencilFace& front, const StencilFace& back) {
    c.triangles({{0, y}, {64, y}, {0, y + 1}, {0, y + 1}, {0, y + 2}, {64, y + 1}})
        .depth_stencil = {true, true, Less, true, n[0], n[1], n[2], front, back};
    y += 2;
  };
  const auto face = [](int func, int op) {
    const std::vector<StencilOp> ops = values_of<StencilOp>();
    return StencilFace{values_of<Comparison>()[func % 8], ops[(op + func + 3) % 8],
                       ops[(op + 3 * func + 6) % 8], ops[op % 8]};
  };
  for (int i = 0; i < 32; ++i) {
    for (const std::uint8_t ref : {0, 1, 0xff})
      add({0xff, 0xff, ref}, face(i, i / 8 * 2 + i % 2), face(i + 3, i / 8 * 2 + i % 2));
  }
  int turn = 0;
  for (const Numbers& numbers : std::vector<Numbers>{{0xff, 0, 0x35},
                                                     {0, 0xff, 0x35},
                                                     {0, 0, 1},
                                                     {1, 1, 1},
                                                     {1, 1, 0},
                                                     {0xff, 1, 1},
                                                     {0xff, 0x80, 0x80},
                                                     {0x80, 0xff, 0x80},
                                                     {0x0f, 0xff, 0xf0},
                                                     {0xff, 0x0f, 0xf0},
                                                     {0x0f, 0x0f, 0x0f},
                                                     {0x0f, 0xf0, 0xff}}) {
    for (int i = turn; i < turn + 4; ++i)
      add(numbers, face(i, i + turn), face(i + 4, i + turn + 4));
    ++turn;
  }
  for (const std::uint8_t mask : {0, 0xff}) {
    for (const StencilFace& busy :
         {StencilFace{Equal}, {Never}, {.func = NotEqual, .pass = Replace}}) {
      add({0xff, mask, 1}, busy, {});
      add({0xff, mask, 1}, {}, busy);
      if (mask == 0) add({0xff, mask, 0}, busy, busy);
    }
  }
}

// Two ranges may lie apart, touch, overlap, share an end or be equal.
void add_depth_ranges(const Suite& suite, Format format) {
  constexpr float kLow = 0.125;
  constexpr float kOwn = 0.25;
  constexpr float kHigh = 0.375;
  const std::vector<std::vector<float>> columns{
      {kLow}, {kOwn}, {kHigh}, {kLow, kOwn}, {kOwn, kHigh}, {kLow, kHigh}, {kLow, kOwn, kHigh}};
  Case c = suite.on(64, 272, kRgba8, format)
               .add({"depth_range", format_name(format)},
                    "Each function meets tiles of one to three depths, with a flat depth and with "
                    "slopes that start at it or cross it, and then half tiles. Probes follow.");
  c.first_clear().depth = kOwn;
  store_columns(c, columns, [&](const Rect& area, float z) -> Draw& {
    Draw& draw = c.cover_unclipped(area, kWhite, z);
    draw.depth_stencil.depth_func = Always;
    return draw;
  });
  int y = 0;
  for (const auto& [top, rise] :
       {std::pair{kOwn, 0.0F}, {kOwn, 0.0625F}, {kOwn, -0.0625F}, {0.21875F, 0.0625F}}) {
    for (const Comparison func : values_of<Comparison>()) {
      if (rise != 0 && (func == Never || func == Always)) continue;
      Draw& draw = c.cover_unclipped({0, y, 64, y + 8}, kBlue, top);
      draw.vertices[2].clip[2] += 3 * rise;
      draw.depth_stencil = {.depth_write = rise == 0, .depth_func = func};
      y += 8;
    }
  }
  for (const Comparison func : values_of<Comparison>()) {
    c.cover_unclipped({0, y, 64, y + 4}, kBlue, kOwn).depth_stencil.depth_func = func;
    y += 8;
  }
  read_depth(c, {0.0625, 0.1875, 0.3125, 0.4375});
}

// Only the UAV shows these draws. 16.10 has the shader run whatever the tests will say.
void add_side_effects(const Suite& suite) {
  Board board(suite, {"obstacle", "uav"},
              "Each row only counts its invocations, beside what keeps its samples out.",
              {kPrior, kObstacle});
  const std::size_t first = board.columns()->vector().scene.steps.size();
  for (Step& step : std::span(board.rows()->vector().scene.steps).subspan(first)) {
    Draw& draw = std::get<Draw>(step);
    draw.blend.targets = {kNoColor};
    draw.shader.early_depth_stencil = false;
    if (!draw.shader.none) draw.shader.uav_add = kOne;
  }
  // Each of these seems to leave a draw nothing to do.
  const auto hidden = [&](const DepthStencil& tests) -> PixelProgram& {
    Draw& draw = board->cover(whole_of(board->target()));
    draw.depth_stencil = tests;
    return draw.shader = {.uav_add = kOne};
  };
  hidden({.depth_func = Never});
  hidden({.stencil_enable = true, .front = {Never}, .back = {Never}});
  hidden({}).discard = {{}, 1};
  hidden({}).coverage = Term{};
}

}  // namespace

void add_products(const Suite& suite) {
  for (const Letter& obstacle : letters_of(kObstacle, 4, true, kD24)) {
    const std::string_view name = obstacle.name;
    if (name != "last_sample") add_obstacle(suite, obstacle);
    if (name == "last_sample" || name == "sample_mask") add_obstacle(suite.at(16), obstacle);
  }
  add_side_effects(suite);
  add_depth_planes(suite);
  add_shading(suite);
  add_notes(suite);
  add_read_boards(suite);
  add_stencil_ops(suite, "pass", &StencilFace::pass, Always, {0xff, 0x0f, 0xf0, 0x01, 0x80});
  // The test passes in some tiles, fails in some, and parts one.
  add_stencil_ops(suite, "tested_pass", &StencilFace::pass, Greater, {0xff});
  add_stencil_ops(suite, "fail", &StencilFace::fail, Less, {0xff});
  add_stencil_ops(suite, "depth_fail", &StencilFace::depth_fail, Greater, {0xff});
  add_stencil_states(suite.at(1));
  add_stencil_folds(suite.at(1));
  add_stencil_funcs(suite, "all_bits", 0xff);
  add_stencil_funcs(suite, "some_bits", 0x3c);
  for (const Format format : {kD24, kD32S8}) add_depth_ranges(suite, format);
}

}  // namespace msaaref::history
