// Depth that a device keeps as a plane or as a range, and the depths that it then compares with it.
// A sloped depth would make a long expectation, so probes read it, and it is cleared at the end.
#include "vectors/families/history/ways.hpp"

namespace msaaref::history {
namespace {

using enum Comparison;

struct Change {
  const char* name;
  void (*make)(Draw&, const Target&);
  Comparison fails_as = Equal;  ///< Passes on a tie, and fails on the changed depth.
};

void range(Draw& draw, const Target& target, float low, float high) {
  Viewport& view = draw.viewport.emplace(viewport_of(draw, target));
  view.min_depth = low;
  view.max_depth = high;
}

void shift(Draw& draw, const Target& target) {
  for (Vertex& vertex : draw.vertices) vertex.clip[0] += 2 / static_cast<float>(target.width);
}

constexpr float kNudge = 0x1p-10F;

// All but the last two move the depth by less than it varies within a tile.
// clang-format off
constexpr std::array<Change, 12> kChanges{{
  {"same", [](Draw&, const Target&) {}},
  {"bias", [](Draw& d, const Target&) { d.rasterizer.depth_bias = 1 << 15; }, LessEqual},
  {"range", [](Draw& d, const Target& t) { range(d, t, 0, 0.9921875); }, GreaterEqual},
  {"range_start", [](Draw& d, const Target& t) { range(d, t, kNudge / 2, 1); }, LessEqual},
  {"negative_bias", [](Draw& d, const Target&) { d.rasterizer.depth_bias = -8192; }, GreaterEqual},
  {"slope_bias", [](Draw& d, const Target&) { d.rasterizer.slope_scaled_depth_bias = 1; }, LessEqual},
  {"first_z", [](Draw& d, const Target&) { d.vertices[0].clip[2] += kNudge; }, LessEqual},
  {"second_z", [](Draw& d, const Target&) { d.vertices[1].clip[2] -= kNudge; }, GreaterEqual},
  {"third_z", [](Draw& d, const Target&) { d.vertices[2].clip[2] += kNudge; }, LessEqual},
  {"shifted", shift, GreaterEqual},
  {"shader_depth", [](Draw& d, const Target&) { d.shader.depth = Term{.literal = 0.125}; }, GreaterEqual},
  {"clamped", [](Draw& d, const Target& t) { range(d, t, 0.5, 0.625); d.rasterizer.depth_bias = 1 << 23; }, LessEqual}}};
// clang-format on

const Change& change_named(std::string_view name) {
  return *std::ranges::find(kChanges, name, &Change::name);
}

// Its depths share an exponent, so that clipping cannot change the unit of a bias.
Draw& slope(Case& c, std::string_view change, Comparison func, const Float4& color = {}) {
  Draw& draw = c.draw(Topology::TriangleList, {});
  draw.vertices = {
      {{-2, 2, 0.3125, 1}, color}, {{7, 2, 0.46875, 1}, color}, {{-2, -7, 0.25, 1}, color}};
  draw.depth_stencil.depth_func = func;
  change_named(change).make(draw, c.target());
  return draw;
}

// The rows. Red is set where one passes.
void draw_again(Case& c, bool changed) {
  int y = 0;
  const auto row = [&](const char* change, Comparison func) {
    slope(c, change, func, kRed).scissor = Rect{0, y, c.target().width, y + 8};
    c.vector().purpose.append(" ").append(change);
    y += 8;
  };
  c.vector().purpose += " Rows of 8 pixels are";
  for (const Comparison func : {Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual})
    row("same", func);
  for (const Change& change : std::span(kChanges).subspan(1, changed ? kChanges.size() - 1 : 0)) {
    row(change.name, Equal);
    row(change.name, change.fails_as);
  }
  c.vector().purpose += ", and the rest have none.";
}

// Green has two bits for the side of the plain slope, and one for each other plane that ties.
void read_planes(Case& c, const std::vector<const char*>& others) {
  int bit = 0;
  const auto probe = [&](const char* change, Comparison func) {
    Draw& draw = slope(c, change, func, code_in(1, 1 << bit++));
    draw.depth_stencil.depth_write = false;
    draw.blend.targets = {kAdditive};
  };
  probe("same", LessEqual);
  probe("same", GreaterEqual);
  for (const char* change : others) probe(change, Equal);
  c.clear({.depth = 1});
}

void add_ties(const Suite& suite, Format format, bool changed) {
  Case c = suite.on(136, 232, kRgba8, format)
               .add({"plane", format_name(format)},
                    "A slope comes again, perhaps changed. Columns of 8 pixels hold it: cleared "
                    "since; as same, bias, range and clamped, each plain, then under a small write "
                    "and then under a masked one; as shader_depth; masked; unwritten; and half "
                    "under range.");
  int x = 0;
  const auto column = [&](const char* change) -> Draw& {
    Draw& draw = slope(c, change, Less);
    draw.scissor = Rect{x, 0, x + 8, 232};
    x += 8;
    return draw;
  };
  column("same");
  c.clear({.depth = 1});
  for (int write = 0; write < 3; ++write) {
    for (const char* change : {"same", "bias", "range", "clamped"}) {
      column(change);
      if (write == 0) continue;
      // Its own range of depth is not the plane's.
      Draw& small = c.cover(write == 1 ? Rect{x - 6, 0, x - 5, 232} : Rect{x - 8, 0, x, 232}, {});
      range(small, c.target(), 0, 0.125);
      if (write == 2) small.sample_mask = 0x2;
    }
  }
  column("shader_depth");
  column("same").sample_mask = 0x7;
  column("same").depth_stencil.depth_write = false;
  column("same");
  x -= 4;
  column("range");
  draw_again(c, changed);
  read_planes(c, {"bias", "range", "clamped"});
}

void add_plane_ways(const Suite& suite, unsigned kind) {
  Case c =
      suite.on(32, height_of_ways(kind), kRgba8, kD24)
          .add({"plane", "ways"},
               "Each row draws a slope in one way. Columns of 8 pixels hold a slope just "
               "behind it, one just before it, itself, and a clear. Probes and a clear follow.");
  int x = 0;
  for (const char* change : {"first_z", "second_z", "same"}) {
    slope(c, change, Less).scissor = Rect{x, 0, x + 8, c.target().height};
    x += 8;
  }
  draw_ways(c, kind, [&](const Rect& row) -> Draw& {
    Draw& draw = slope(c, "same", Less);
    draw.scissor = row;
    return draw;
  });
  read_planes(c, {"first_z", "second_z"});
  c.clear({.stencil = 0});
}

// Each of these writes seems to change nothing.
void add_idle_writes(const Suite& suite) {
  const auto ramp = [](Case& c, bool mirrored) -> Draw& {
    const float x = mirrored ? 8 : 0;
    const auto bottom = static_cast<float>(4 * c.target().height);
    return c.triangles({{x, 0, 0.25}, {16 - 3 * x, 0, 0.75}, {x, bottom, 0.25}});
  };
  Case c = suite.at(1)
               .on(8, 64, kRgba8, kD16)
               .add({"plane", "same_range"},
                    "Each row of tiles writes a slope over its mirror image, under one function.");
  ramp(c, false);
  int y = 0;
  for (const Comparison func : values_of<Comparison>()) {
    Draw& draw = ramp(c, true);
    draw.depth_stencil.depth_func = func;
    draw.scissor = Rect{0, y, 8, y + 8};
    y += 8;
  }
  Case own =
      suite.on(8, 1, kRgba8, kD16)
          .add({"plane", "position_z"},
               "A shader that writes SV_Position.z gives all of a pixel's samples one depth.",
               "16.9.2");
  ramp(own, false).shader.depth = Term{Input::Position, 2};
}

// The slope is drawn with no scissor, and then one step reaches the whole target.
void add_plane_transfers(const Suite& suite) {
  const auto add = [&](const char* name, const char* step, const auto& before, const auto& after) {
    Case c = suite.on(32, 56, kRgba8, kD24)
                 .add({"plane", name}, std::string("A slope comes again after ") + step + ".");
    before(c);
    slope(c, "same", Less);
    after(c);
    draw_again(c, false);
    read_planes(c, {});
  };
  // The slope crosses this depth in every row, so no range of depth can decide.
  static constexpr float kWithin = 0.3359375;
  const auto nothing = [](Case&) {};
  const auto two_slices = [](Case& c) {
    c.target() = array_of(c.target(), 2);
    c.first_clear().slices = 2;
  };
  add("clear", "a clear", nothing, [](Case& c) { c.clear({.depth = kWithin}); });
  add("stencil_clear", "a clear of the stencil", nothing, [](Case& c) { c.clear({.stencil = 1}); });
  add(
      "copy_of_clear", "a copy of cleared depth",
      [](Case& c) {
        c.first_clear().depth = kWithin;
        c.continue_on(Target(c.target()));
      },
      [](Case& c) { c.copy({}); });
  add("copy_of_other", "a copy of a slope that is close to it", two_slices, [](Case& c) {
    slope(c, "second_z", Less).slice = 1;
    c.copy({.from_slice = 1});
  });
  add("other_slice", "it was drawn on another slice", two_slices, [](Case& c) {
    std::get<Draw>(c.vector().scene.steps.back()).slice = 1;
    slope(c, "second_z", Less);
  });
}

// Only the samples that lie farthest in one direction are beyond a depth of 0.5. They are at the
// target's corner or side, which is also that of a tile of any size.
std::vector<Vertex> grazing(Case& c, int dx, int dy, float rise, const Float4& color) {
  const auto along = [&](float x, float y) {
    return static_cast<float>(dx) * x + static_cast<float>(dy) * y;
  };
  float reach = 0;
  for (const Subpixel at : sample_positions(c.target()))
    reach = std::max(reach, kSubpixel * static_cast<float>(dx * at.x + dy * at.y));
  const auto width = static_cast<float>(c.target().width);
  const auto height = static_cast<float>(c.target().height);
  reach += along(dx > 0 ? width - 0.5F : 0.5F, dy > 0 ? height - 0.5F : 0.5F) - 1.0F / 32;
  std::vector<Vertex> corners;
  for (const auto& [x, y] : {std::pair{-2.0F, 2.0F}, {5.0F, 2.0F}, {-2.0F, -5.0F}}) {
    const float z = 0.5F + rise * (along((1 + x) * width / 2, (1 - y) * height / 2) - reach);
    corners.push_back({{x, y, z, 1}, color});
  }
  return corners;
}

void add_extremes(const Suite& suite, int width, int height, Format format) {
  constexpr float kRise = 1.0F / 512;
  constexpr std::array<std::pair<int, int>, 8> kDirections{
      {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
  Case c =
      suite.on(width, height, kRgba8, format)
          .add({"extremes", format_name(format)},
               "Slopes in eight directions cross a depth at their last samples. Red and green "
               "count their tests, and blue the tests of that depth against each stored slope.");
  c.first_clear().depth = 0.5;
  for (const Comparison func : {Less, Greater}) {
    for (const float rise : {kRise, -kRise}) {
      Draw& draw = c.draw(Topology::TriangleList, {});
      draw.depth_stencil = {.depth_write = false, .depth_func = func};
      draw.blend.targets = {kAdditive};
      const Float4 color = code_in(func == Less ? 0 : 1, rise > 0 ? 1 : 16);
      for (const auto& [dx, dy] : kDirections) {
        for (const Vertex& corner : grazing(c, dx, dy, rise, color))
          draw.vertices.push_back(corner);
      }
    }
  }
  for (const auto& [dx, dy] : kDirections) {
    for (const float rise : {kRise, -kRise}) {
      // Away from 4x, each direction has one side.
      if (c.samples() != 4 && (rise > 0) != (dy > 0 || (dy == 0 && dx > 0))) continue;
      c.clear({.depth = 1});
      Draw& stored = c.draw(Topology::TriangleList, {});
      stored.vertices = grazing(c, dx, dy, rise, kWhite);
      stored.blend.targets = {kNoColor};
      count_rungs(c, rise > 0 ? Less : Greater, code_in(2, rise > 0 ? 1 : 4), {0.5});
      if (c.samples() == 4) count_rungs(c, rise > 0 ? Greater : Less, code_in(2, 13), {0.5});
    }
  }
  c.clear({.depth = 1});
}

using Origin = void (*)(Draw&);

// Each row is one draw of three triangles: before the near plane, between the planes, and beyond.
void add_ranges(const Suite& suite, const char* name, const std::vector<Origin>& sources,
                const std::vector<std::pair<float, float>>& ranges,
                const std::vector<Comparison>& funcs, const std::vector<float>& stored) {
  const int third = 8 * static_cast<int>(stored.size());
  const int height = 16 * static_cast<int>(sources.size() * ranges.size() * funcs.size());
  Case c = suite.on(3 * third, height, kRgba8, kD32S8)
               .add({"clip_range", name},
                    "Rows of 8 pixels take each source of depth, viewport range, function, and "
                    "clipping on and off. The thirds are before, within and beyond the range.");
  // Each band is drawn over all that lie to its right.
  c.viewport = Viewport{0, 0, 1024, 1024};
  c.draw(Topology::TriangleList, {}).depth_stencil.depth_func = Always;
  for (int i = 0; i < 3 * std::ssize(stored); ++i) {
    const float x = 8 * static_cast<float>(i);
    const float z = stored[i % stored.size()];
    c.more({{x, 0, z}, {1024, 0, z}, {x, 1024, z}}, {});
  }
  c.viewport.reset();
  float y = 0;
  for (const Origin source : sources) {
    for (const auto& [low, high] : ranges) {
      for (const Comparison func : funcs) {
        for (const bool clip : {true, false}) {
          Draw& draw = c.draw(Topology::TriangleList, {});
          draw.viewport = {0, y, 128, 8, low, high};
          draw.rasterizer.depth_clip = clip;
          draw.depth_stencil.depth_func = func;
          source(draw);
          // Each is so long that its slanted side passes no sample.
          float x = -1;
          for (const float z : {-0.625F, 0.375F, 1.75F}) {
            const float left = std::exchange(x, x + static_cast<float>(third) / 64);
            for (const Float4& at : {Float4{left, 1, z, 1}, {x, 1, z, 1}, {left, -767, z, 1}})
              draw.vertices.push_back({at, kBlue});
          }
          y += 8;
        }
      }
    }
  }
  read_depth(c, {0.0625, 0.21875, 0.46875, 0.53125, 0.875});
}

void promise(Draw& draw, DepthMode mode, double depth) {
  draw.shader.depth_mode = mode;
  draw.shader.depth = Term{.literal = depth};
}

// Each of a bias's three numbers is zero, positive or negative.
void add_biases(const Suite& suite) {
  Case c = suite.on(24, 72, kRgba8, kD32)
               .add({"bias_signs"},
                    "Rows of 8 pixels take each sign of the constant and of the slope's factor, "
                    "and columns each sign of the clamp.");
  int y = 0;
  for (const int constant : {0, 1 << 20, -(1 << 20)}) {
    for (const float factor : {0.0F, 16.0F, -16.0F}) {
      int x = 0;
      for (const float clamp : {0.0F, 0x1p-7F, -0x1p-7F}) {
        Draw& draw = c.cover_unclipped({x, y, x + 8, y + 8}, kBlue, 0.375);
        draw.vertices[1].clip[2] += 0.0234375F;
        draw.rasterizer = {
            .depth_bias = constant, .depth_bias_clamp = clamp, .slope_scaled_depth_bias = factor};
        x += 8;
      }
      y += 8;
    }
  }
}

void add_all_ranges(const Suite& suite) {
  const Origin plain = [](Draw&) {};
  const std::vector<float> stored{0.1875, 0.4375, 0.5625};
  const std::vector<std::pair<float, float>> ranges{{0.25, 0.5}, {0.3125, 0.3125}};
  const auto add = [&](const char* name, const std::vector<Origin>& sources) {
    add_ranges(suite, name, sources, ranges, {Less, Greater}, stored);
  };
  add("rasterizer", {plain});
  add_ranges(suite, "ends", {plain}, {{0, 1}, {0, 0}, {1, 1}}, {LessEqual, Greater},
             {0, 0.4375, 1});
  add("bias", {[](Draw& d) { d.rasterizer.depth_bias = 1 << 24; },
               [](Draw& d) { d.rasterizer.depth_bias = -(1 << 24); }});
  add("shader", {[](Draw& d) { promise(d, DepthMode::Any, 0.125); },
                 [](Draw& d) { promise(d, DepthMode::Any, 0.75); }});
  add_ranges(suite, "conservative",
             {[](Draw& d) { promise(d, DepthMode::LessEqual, 0.03125); },
              [](Draw& d) { promise(d, DepthMode::GreaterEqual, 0.75); }},
             {ranges[0]}, {Less, Greater}, stored);
  add_ranges(suite, "no_shader", {[](Draw& d) {
               d.shader.none = true;
               d.blend.targets = {kNoColor};
             }},
             {ranges[0]}, {Less, Greater}, stored);
}

}  // namespace

void add_depth_planes(const Suite& suite) {
  add_ties(suite, kD24, true);
  add_ties(suite, kD32S8, false);
  add_plane_transfers(suite);
  add_plane_ways(suite.at(1), kDepth);
  add_plane_ways(suite, kMasks);
  add_idle_writes(suite);
  add_extremes(suite, 32, 32, kD24);
  add_extremes(suite.at(1), 16, 16, kD24);
  add_extremes(suite.at(8), 16, 8, kD24);
  add_biases(suite.at(1).citing("15.10"));
  add_all_ranges(suite.citing({"15.4", "15.10", "16.9.2", "16.9.3", "17.10"}));
}

}  // namespace msaaref::history
