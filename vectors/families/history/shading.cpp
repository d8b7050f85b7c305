// Draws over whole tiles whose shader or tests look as if a device could do less for them.
#include <cmath>

#include "vectors/families/history/board.hpp"

namespace msaaref::history {
namespace {

using enum Comparison;

constexpr int kWidth = 24;
constexpr float kMiddle = 11.25;  // Between two samples of a pixel in the second tile.

/// Something that a shader reads, and a value that it passes within the row. All else is flat.
struct Read {
  Term term;
  float middle = 1;
};

struct Feed {
  const char* name;
  Read (*read)(Draw&, int top);
};

// From 0.75 on the left to 1 in the middle. The second vertex is three rows' widths away.
Read gradient(Draw& draw, int channel, Interpolation mode, Input input = Input::Color) {
  for (Vertex& vertex : draw.vertices) vertex.color.at(channel) = 0.75;
  draw.vertices[1].color.at(channel) += 0.75F * kWidth / kMiddle;
  draw.shader.interpolation = mode;
  draw.shader.outputs = {output_of(kBlue)};
  return {{input, channel}};
}

Read position_w(Draw& draw, int /*top*/) {
  for (float& part : draw.vertices[1].clip) part *= 2;
  return {{Input::Position, 3}, 1 / (1 - kMiddle / (6 * kWidth))};
}

Read position_z(Draw& draw, int /*top*/) {
  draw.vertices[1].clip[2] += 0.5F;
  return {{Input::Position, 2}, draw.vertices[0].clip[2] + kMiddle / (6 * kWidth)};
}

// A back face over the front one.
Read both_faces(Draw& draw, int /*top*/) {
  draw.rasterizer.cull = Cull::None;
  for (const int corner : {0, 2, 1}) draw.vertices.push_back(Vertex(draw.vertices[corner]));
  for (const int corner : {3, 4})
    draw.vertices[corner].clip[0] += (draw.vertices[1].clip[0] + 1) / 9;
  for (Vertex& vertex : std::span(draw.vertices).last(3)) vertex.color = kGreen;
  return {{Input::FrontFace}, 0.75};
}

// clang-format off
constexpr std::array<Feed, 16> kFeeds{{
  {"zero", [](Draw&, int) { return Read{}; }},
  {"one", [](Draw&, int) { return Read{kOne, 0.75}; }},
  {"opaque", [](Draw&, int) { return Read{{Input::Color, 3}, 0.75}; }},
  {"opaque_times_0", [](Draw&, int) { return Read{{Input::Color, 3, 0}}; }},
  {"zero_red", [](Draw&, int) { return Read{{Input::Color, 0}}; }},
  {"red", [](Draw& d, int) { return gradient(d, 0, Interpolation::Linear); }},
  {"alpha", [](Draw& d, int) { return gradient(d, 3, Interpolation::Linear); }},
  {"x", [](Draw&, int) { return Read{{Input::Position, 0}, kMiddle}; }},
  {"y", [](Draw&, int top) { return Read{{Input::Position, 1}, static_cast<float>(top + 3)}; }},
  {"z", position_z},
  {"w", position_w},
  {"face", both_faces},
  {"coverage", [](Draw&, int) { return Read{{Input::Coverage}, 11}; }},
  {"sample_index", [](Draw&, int) { return Read{{Input::SampleIndex}, 1.75}; }},
  {"sample_red", [](Draw& d, int) { return gradient(d, 0, Interpolation::Sample); }},
  {"sample_opaque", [](Draw& d, int) { d.shader.interpolation = Interpolation::Sample; return Read{{Input::Color, 3}, 0.75}; }}}};
// clang-format on

// Has the term pass `value` in the middle.
Term scaled(Read read, float value) {
  if (read.term.input == Input::Literal) return {.literal = read.term.literal * std::ceil(value)};
  read.term.scale *= value / read.middle;
  return read.term;
}

// As it is, if it is a whole number already.
Term whole(const Read& read) {
  const Input input = read.term.input;
  return input == Input::Coverage || input == Input::SampleIndex || input == Input::FrontFace
             ? read.term
             : scaled(read, 1);
}

struct Sink {
  const char* name;
  void (*take)(Draw&, const Read&);
  std::vector<ColorTarget> more_colors;
};

// An alpha between 0 and 1 would leave the samples to the device, so this one is steep.
void take_alpha(Draw& draw, const Read& read) {
  Term alpha = read.term;
  for (Vertex& vertex : draw.vertices) {
    if (alpha.input == Input::Color && draw.vertices[0].color != draw.vertices[1].color)
      vertex.color.at(alpha.component) -= 1;
  }
  if (alpha.input != Input::Literal && read.middle != 0.75F) alpha.scale *= 1024;
  draw.blend.alpha_to_coverage = true;
  draw.shader.outputs = {output_of(kBlue)};
  draw.shader.outputs[0][3] = alpha;
}

void add_sink(const Suite& suite, const Sink& sink) {
  const bool is_depth = std::string_view(sink.name) == "depth";
  Case c = suite.on(kWidth, 160, kRgba8, is_depth ? kD24 : kNone)
               .add({"sink", sink.name},
                    "This alone takes a value that may vary, while all else is flat. Rows of 8 "
                    "pixels, of which those with a star have a sample mask of one bit, read");
  for (const ColorTarget& color : sink.more_colors) c.target().colors.push_back(color);
  if (is_depth) c.first_clear().depth = 0.5;
  int top = 0;
  for (const Feed& feed : kFeeds) {
    const std::string_view name = feed.name;
    for (const bool masked : {false, true}) {
      if (masked && !name.starts_with("sample") && name != "red" && name != "coverage") continue;
      Draw& draw = c.cover_unclipped({0, top, kWidth, top + 8}, kBlue, 0.25);
      sink.take(draw, feed.read(draw, top));
      if (masked) draw.sample_mask = 0x4;
      c.vector().purpose.append(" ").append(name).append(masked ? "*" : "");
      top += 8;
    }
  }
  c.vector().purpose += ".";
  if (!is_depth) return;
  read_depth(c, {0.3125});
  c.clear({.depth = 1});
}

void add_sinks(const Suite& suite) {
  // clang-format off
  const std::vector<Sink> sinks{
    {"discard", [](Draw& d, const Read& read) { d.shader.discard = {read.term, read.middle}; }},
    {"depth", [](Draw& d, const Read& read) { d.shader.depth = scaled(read, 0.5); }},
    {"coverage", [](Draw& d, const Read& read) { d.shader.coverage = whole(read); }},
    {"uav", [](Draw& d, const Read& read) { d.shader.uav_add = whole(read); }},
    {"alpha_to_coverage", take_alpha},
    {"second_output", [](Draw& d, const Read& read) { d.shader.outputs = {output_of(kBlue), {Term{}, whole(read)}}; }, {{Format::R8G8_UINT}}}};
  // clang-format on
  for (const Sink& sink : sinks) add_sink(suite, sink);
}

void alpha_literal(Pen& p, float alpha) {
  p.draw.blend.alpha_to_coverage = true;
  p.draw.shader.outputs = {output_of(Float4{0, 1, 0, alpha})};
}

// Each can be decided without running the shader.
// clang-format off
constexpr std::array<Letter, 6> kVerdicts{{
  {"always_discards", 0, [](Pen& p) { p.draw.shader.discard = {{}, 1}; }},
  {"no_coverage", 0, [](Pen& p) { p.draw.shader.coverage = Term{}; }},
  {"alpha_0", 0, [](Pen& p) { alpha_literal(p, 0); }},
  {"far_depth", 0, [](Pen& p) { p.draw.shader.depth = kOne; }},
  {"some_coverage", 0, [](Pen& p) { p.draw.shader.coverage = Term{.literal = 5}; }},
  {"coverage_over_alpha_0", 0, [](Pen& p) { alpha_literal(p, 0); p.draw.shader.coverage = Term{Input::Coverage}; }}}};
// clang-format on

void add_verdicts(const Suite& suite, bool early, bool query) {
  std::vector<Letter> effects;
  for (const char* name : {"paint", "less_equal", "only_replace", "only_on_fail", "on_depth_fail"})
    effects.push_back(letter_named(name));
  if (query) {
    effects = {{"less", 0, [](Pen& p) { p.depth(Less, p.ink.nearer); }},
               {"only_query", 0,
                [](Pen& p) { p.depth(Less, p.ink.nearer).keep_depth().blend(kNoColor); }}};
  }
  Case c = suite.on(kWidth, 8 * static_cast<int>(effects.size() * kVerdicts.size()), kRgba8, kD24)
               .add({"verdict", std::string(early ? "early" : "late") + (query ? "_query" : "")},
                    "The shader's verdict is known in advance. Rows of 8 pixels take each of" +
                        names_of({kVerdicts.begin(), kVerdicts.end()}) + " with each of" +
                        names_of(effects) + ". On the right, one sample fails the tests.");
  c.first_clear() = start_clear();
  Draw& odd = c.cover_unclipped({16, 0, kWidth, c.target().height}, kFirst.color, kFirst.nearer);
  Pen{odd, kFirst, c.target()}.stencil({.pass = StencilOp::Replace}, kFirst.ref).samples(0x4);
  int top = 0;
  for (const Letter& verdict : kVerdicts) {
    for (const Letter& effect : effects) {
      const Rect row{0, top, kWidth, top + 8};
      Draw& draw = c.cover_unclipped(row, kGreen);
      draw.depth_stencil.depth_enable = false;
      draw.shader.early_depth_stencil = early;
      draw.query = query;
      Pen pen{draw, kSecond, c.target(), row, 1};
      effect.write(pen);
      verdict.write(pen);
      top += 8;
    }
  }
  if (!query) read_depth(c, {0.1875});
}

// Every order of two addends, whose sums pass the ends of narrower and of signed numbers.
void add_sums(const Suite& suite) {
  const std::vector<double> addends{1, 0xff, 0xffff, 0x1000001, 0x7fffffff, 0xffffffff};
  Case c = suite.on(48, 48).add(
      {"sink", "uav_sums"},
      "Each column and each row adds a number to the UAV, which wraps at 32 bits.");
  for (const bool rows : {false, true}) {
    int at = 0;
    for (const double addend : addends) {
      c.cover_unclipped(rows ? Rect{0, at, 48, at + 8} : Rect{at, 0, at + 8, 48}).shader.uav_add =
          Term{.literal = addend};
      at += 8;
    }
  }
}

// 17.8: the test of a plane that the target lacks passes.
void add_absent_planes(const Suite& suite, Format format) {
  std::vector<DepthStencil> states;
  for (const Comparison func : {Never, Less, Equal, Greater}) {
    const StencilFace face{func, StencilOp::Invert};
    for (const StencilFace& both : {face, StencilFace{func}}) {
      if (func != Never && both == face) continue;
      states.push_back({.stencil_enable = true,
                        .stencil_ref = static_cast<std::uint8_t>(func == Greater ? 0 : 0xff),
                        .front = both,
                        .back = both});
    }
    if (format == kNone) states.push_back({.depth_func = func});
  }
  Case c = suite.on(8 * static_cast<int>(states.size()), 16, kRgba8, format)
               .add({"absent", format == kNone ? "depth" : format_name(format)},
                    "Each column has a test that would fail, of a plane that the target lacks. "
                    "Below, it is early, has a query and writes no colour.");
  for (const int top : {0, 8}) {
    int x = 0;
    for (const DepthStencil& state : states) {
      const float z = format != kNone               ? 0.5F
                      : state.depth_func == Less    ? 1
                      : state.depth_func == Greater ? 0
                                                    : 0.5F;
      Draw& draw = c.cover_unclipped({x, top, x + 8, top + 8}, kGreen, z);
      draw.depth_stencil = state;
      draw.query = draw.shader.early_depth_stencil = top != 0;
      if (top != 0) draw.blend.targets = {kNoColor};
      x += 8;
    }
  }
}

}  // namespace

void add_shading(const Suite& suite) {
  const Suite shading = suite.citing({"16.9.2", "16.9.4", "16.12", "16.13", "17.18"});
  add_sinks(shading);
  add_sums(shading.at(1));
  for (const bool early : {false, true}) {
    for (const bool query : {false, true}) add_verdicts(shading, early, query);
  }
  add_absent_planes(suite, kNone);
  add_absent_planes(suite.at(1), kD32);
}

}  // namespace msaaref::history
