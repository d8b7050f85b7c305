// Members of a scene at their extremes, over whole tiles: negative, beyond the target, and many.
#include <tuple>

#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

Float4 bit_of_color(int bit) {
  Float4 color{};
  color.at(bit / 8) = unorm(1 << bit % 8, 8);
  return color;
}

// On 24x16 pixels. A field of 8, 15 or 16 bits turns the far sides into near ones.
std::vector<Rect> far_rects(bool negative) {
  if (negative) {
    return {{-1, 0, 24, 8},   {0, -1, 8, 16},     {-8, -8, 24, 16},
            {-250, 3, 24, 9}, {3, -16380, 9, 16}, {-32768, -32768, 32767, 32767},
            {-9, 0, 0, 16},   {-20, -20, -4, -4}};
  }
  return {{0, 0, 260, 8},  {0, 0, 8, 260},  {8, 8, 16388, 16388}, {3, 5, 32772, 32772},
          {24, 0, 32, 16}, {0, 16, 24, 24}, {256, 0, 264, 16},    {0, 0, 65540, 65540}};
}

// 15.7 has a scissor's extents unsigned and of any size, so no scissor here is negative.
void add_far_scissors(const Suite& suite) {
  Case c = suite.on(24, 16).add("far_scissor",
                                "A scissor is cut to the target. Each draw sets a bit.", "15.7");
  int bit = 0;
  for (const Rect& rect : far_rects(false)) {
    Draw& draw = c.cover({0, 0, 24, 16}, bit_of_color(bit++));
    draw.scissor = rect;
    draw.blend.targets = {kAdditive};
  }
}

void add_far_rects(const Suite& suite, bool negative) {
  int index = 0;
  Case cleared = suite.on(24, 16).add(
      {"far_rects", negative ? "negative" : "beyond"},
      "A clear's rectangle is cut to the target. Each has a resolve.", "5.2.3.3");
  for (const Rect& rect : far_rects(negative)) {
    cleared.clear({.color = palette(index++), .rects = {rect}});
    cleared.resolve();
  }
}

void add_far_viewports(const Suite& suite) {
  Case c = suite.on(24, 16).add(
      "far_viewport",
      "A viewport starts before the target, or lies outside it. Each draw sets a bit.", "15.6");
  int bit = 0;
  for (const Rect& view : {Rect{-8, 0, 8, 16},
                           {0, -8, 24, 8},
                           {-3, -5, 13, 11},
                           {-247, -245, 9, 11},
                           {-16, 0, 0, 16},
                           {24, 0, 40, 16},
                           {256, 256, 272, 272},
                           {8, 8, 264, 264}})
    c.cover(view, bit_of_color(bit++)).blend.targets = {kAdditive};
}

void add_many(const Suite& suite) {
  for (const auto& [name, count, cell] : {std::tuple{"tiles", 36, 8}, {"pixels", 260, 1}}) {
    Case c =
        suite.on(cell * count, cell)
            .add({"many_rects", name}, "A clear takes each of its many rectangles.", "5.2.3.3");
    Clear clear{.color = kRed};
    for (int i = 0; i < count - 1; ++i) clear.rects.push_back({i * cell, 0, (i + 1) * cell, cell});
    c.clear(clear);
  }
  Case queries =
      suite.on(72, 8).add("many_queries", "Each of 66 queries has its own count.", "20.4.6");
  for (int i = 1; i <= 66; ++i) queries.cover({0, 0, i, 8}).query = true;

  Case resolves =
      suite.on(8, 8).add("many_resolves", "Each of 18 resolves is carried out.", "5.6.6");
  for (int i = 0; i < 18; ++i) {
    resolves.cover({0, 0, 8, 8}, palette(i));
    resolves.resolve();
  }
  for (const int last : {8, 32, 256}) {
    const Suite slices = suite.on(array_of(suite.target(8, 8, kRgba8, kD24), last + 1, last));
    Case c = slices.add({"many_slices", "clear_" + std::to_string(last + 1)},
                        "A clear reaches the last of its slices.", "5.2.3.1");
    c.clear({.color = kRed, .depth = 0.25, .stencil = 7, .slice = 0, .slices = last + 1});
    c.cover({0, 0, 8, 8}, kGreen);

    Case moved = slices.add({"many_slices", "copy_" + std::to_string(last + 1)},
                            "A draw, a copy and a resolve tell the last slice from the first.",
                            {"5.6.2", "5.6.6"});
    moved.cover({0, 0, 8, 8}, kRed);
    moved.copy({.from_slice = last, .slice = last / 2});
    moved.clear({.color = kGreen});
    moved.clear({.color = kBlue, .slice = 0});
    moved.resolve().slice = last / 2;
    moved.resolve().dest_slice = last;
  }
}

void add_many_tiles(const Suite& suite, int size) {
  for (const std::string step : {"copy", "resolve", "load", "rect_clear", "depth_copy"}) {
    if (suite.samples() == 1 && step != "copy" && step != "rect_clear") continue;
    const bool depth = step == "depth_copy";
    Case c = suite.on(size, size, depth ? kNone : Format::R8_UNORM, depth ? kD16 : kNone)
                 .add({"many_tiles", step}, "This step reaches the last tile, cleared or drawn.",
                      {"5.2.3.3", "5.6.2", "5.6.6"});
    c.first_clear() = depth ? Clear{.depth = 0.75} : Clear{.color = Float4{0.2F, 0, 0, 1}};
    c.cover({size - 13, size - 11, size, size}, kRed, 0.25);
    if (step == "rect_clear") c.clear({.color = Float4{}, .rects = {{0, 3, size - 3, size - 1}}});
    if (step == "resolve") c.resolve();
    if (step == "rect_clear" || step == "resolve") continue;
    c.continue_on(Target(c.target()));
    if (step == "load") c.cover({0, 0, size, size}).shader.outputs = {output_of(Input::Load)};
    if (step != "load") c.copy({});
  }
}

// Each draw reads a tile's own texels, another's, or none, where the source may be uniform.
void add_far_loads(const Suite& suite, const std::string& plane, const std::string& state) {
  const bool color = plane == "color";
  Case c = suite.on(16, 64, color ? kRgba8 : kNone, color ? kNone : kD32S8)
               .add({"far_load", plane, state},
                    "Each row of tiles loads at another offset, and gets 0 outside the source.",
                    "22.4.7");
  c.first_clear() = color ? Clear{.color = palette(4)} : Clear{.depth = 0.75, .stencil = 9};
  if (state != "cleared") {
    c.cover_unclipped({0, 0, state == "drawn" ? 16 : 8, state == "drawn" ? 64 : 24}, kRed, 0.25)
        .depth_stencil = kCountInStencil;
  }
  c.continue_on(suite.target(24, 64,
                             color              ? kRgba8
                             : plane == "depth" ? Format::R32_FLOAT
                                                : Format::R8_UINT));
  int y = 0;
  for (const auto& offset :
       {std::array{0, -3}, {2, 0}, {-8, 0}, {0, -8}, {9, 0}, {0, 0}, {256, 0}, {-1, 7}}) {
    PixelProgram& shader = c.cover({0, y, y == 8 ? 16 : 24, y + 8}).shader;
    shader.outputs = {output_of(color              ? Input::Load
                                : plane == "depth" ? Input::LoadDepth
                                                   : Input::LoadStencil)};
    shader.sample = 0;
    shader.load_offset = offset;
    y += 8;
  }
}

// The rectangles end a quarter of a pixel from a tile's sides, where there are samples but no
// centre.
void add_forced_reach(const Suite& suite, int count) {
  Case c = suite.at(1)
               .on(128, 64, Format::R16_UINT)
               .add({"forced_reach", count_name(count)},
                    "A forced count's samples, and not the centres, decide which tiles are touched "
                    "and which are full.",
                    "3.5.6");
  const float early = count == 16 ? 1 - kJustBeforeOne : 0;
  for (const auto& [left, over] : {std::pair{16.0F, 0.25F}, {80.0F, -0.25F}}) {
    Draw& draw = c.rect({left - over - early, 16 - over - early},
                        {left + 32 + over - early, 48 + over - early});
    draw.rasterizer.forced_sample_count = count;
    draw.shader.outputs = {output_of(Input::Coverage)};
    draw.query = true;
    Draw unwritten = draw;
    unwritten.blend.targets = {kNoColor};
    c.vector().scene.steps.emplace_back(std::move(unwritten));
  }
}

// What reaches all of the target needs no limit, and replaces all that came before.
void add_almost_whole(const Suite& suite, const std::string& limit) {
  Case c = suite.on(24, 24).add({"almost_whole", limit, "resolved"},
                                "This lacks a pixel or a tile on one side, or has the target's "
                                "size and lies elsewhere. Each step has a resolve.",
                                {"5.2.3.3", "15.6", "15.7"});
  int index = 0;
  for (const int by : {1, 8}) {
    for (const Rect& rect : {Rect{by, 0, 24, 24},
                             {0, by, 24, 24},
                             {0, 0, 24 - by, 24},
                             {0, 0, 24, 24 - by},
                             {by, by, 24 + by, 24 + by}}) {
      const Float4 color = palette(index++);
      c.clear({.color = Float4{}});
      if (limit == "rect_clear") c.clear({.color = color, .rects = {rect}});
      if (limit == "viewport") c.cover(rect, color);
      if (limit == "scissor") c.cover({0, 0, 24, 24}, color).scissor = rect;
      c.resolve();
    }
  }
  if (limit != "rect_clear") return;
  // Together these span the target, and then have its area.
  for (const Rect& second : {Rect{0, 16, 24, 24}, {0, 8, 24, 16}}) {
    c.clear({.color = palette(index++), .rects = {{0, 0, 24, 24 - second.top}, second}});
    c.resolve();
  }
}

void add_point_reach(const Suite& suite) {
  Case c = suite.on(128, 128).add(
      "point_reach", "A point beside a tile's corner reaches samples of the tiles around it.",
      "3.4.6");
  c.draw(Topology::PointList, {});
  for (const float corner : {8.0F, 16.0F, 32.0F, 64.0F})
    c.more({{corner - 0.25F, 63.75}, {corner + 0.25F, 96.25}, {95.75, corner + 0.25F}});
}

}  // namespace

void add_extremes(const Suite& suite) {
  for (const int samples : {1, 4}) {
    for (const bool negative : {false, true}) add_far_rects(suite.at(samples), negative);
    add_far_scissors(suite.at(samples));
    add_far_viewports(suite.at(samples));
  }
  for (const char* limit : {"rect_clear", "viewport", "scissor"}) add_almost_whole(suite, limit);
  add_many(suite);
  add_point_reach(suite);
  add_many_tiles(suite, 520);
  add_many_tiles(suite.at(1), 1032);
  for (const char* plane : {"color", "depth", "stencil"}) {
    for (const char* state : {"cleared", "drawn", "part"}) add_far_loads(suite, plane, state);
  }
  for (const int count : {4, 8, 16}) add_forced_reach(suite, count);
}

}  // namespace msaaref
