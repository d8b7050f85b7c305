#include "conformance/diagnosis/fuzz/painter.hpp"

#include <cmath>

#include "model/scene/queries.hpp"
#include "model/scene/window.hpp"

namespace msaaref {

Painter::Painter(const Target& target, Dice& dice)
    : target_(target), dice_(dice), special_(dice.tries("specials")) {
  // What is beyond 0 to 1 is an ordinary value for these.
  for (const ColorTarget& each : target.colors) {
    if (each.typed() == Format::UNKNOWN) continue;
    const Encoding encoding = format_info(each.typed()).channels[0].encoding;
    if (encoding == Encoding::Snorm || encoding == Encoding::Float)
      special_ = special_ || (dice.one_in(2) && dice.may_use("specials"));
  }
  for (Float4& each : colors_) each = new_color();
  for (float& each : depths_)
    each = dice.one_in(3) ? random_level(dice, false) : dice.on_grid(0, 1, 4);
  // A coarse test keeps fewer bits, and so cannot tell these two apart.
  if (dice.one_in(3)) depths_[1] = std::abs(depths_[0] - std::ldexp(1.0F, -dice.between(7, 24)));
  for (std::uint8_t& each : stencils_)
    each = dice.one_in(3) ? dice.between(0, 255) : dice.one_of({0, 0, 1, 1, 2, 127, 128, 254, 255});
  if (dice.one_in(2)) stencils_[1] = stencils_[0] ^ 1 << dice.between(0, 7);
  if (dice.one_in(2)) stencils_[2] = dice.one_of({0, 255});
}

float Painter::level() {
  if (dice_.one_in(3)) return dice_.on_grid(0, 1, 1);
  if (holds_integers(target_)) {
    const float power = std::ldexp(1.0F, dice_.one_of({1, 2, 7, 8, 10, 15, 16, 24, 31}));
    return dice_.one_of({power, power - 1, -power, dice_.on_grid(-128, 255, 1)});
  }
  if (special_ && dice_.one_in(2)) return dice_.on_grid(-2, 2, dice_.one_of({1, 4, 127}));
  if (dice_.one_in(12)) return std::ldexp(1.0F, -dice_.between(9, 24));
  if (dice_.one_in(8)) return dice_.one_of({0.001F, 1 / 255.0F, 254 / 255.0F, 0.999F});
  return dice_.one_in(2) ? dice_.on_grid(0, 1, 255) : random_level(dice_, special_);
}

// 0 or 1, or what a comparison that is careless or has few bits takes for them.
float Painter::end() {
  const float end = dice_.on_grid(0, 1, 1);
  if (holds_integers(target_) || dice_.one_in(2)) return end;
  if (special_ && !dice_.one_in(3)) return end + (2 * end - 1) * dice_.one_of({0.5F, 1.0F});
  return std::abs(end - std::ldexp(1.0F, -dice_.between(9, 12)));
}

// A shortcut looks at the colour as a whole, or at alpha, and may forget the other.
Float4 Painter::new_color() {
  Float4 color{level(), level(), level(), level()};
  const int kind = dice_.between(0, 7);
  if (kind == 0) std::ranges::generate(color, [&] { return dice_.on_grid(0, 1, 1); });
  if (kind == 1) color.fill(dice_.one_in(3) ? color[0] : end());
  if (kind >= 2 && kind <= 4) std::fill_n(color.begin(), 3, end());
  if (kind >= 3 && kind <= 6) color[3] = end();
  return color;
}

Float4 Painter::color() {
  Float4 color = dice_.pick(colors_);
  if (dice_.one_in(3)) {
    const int channel = dice_.one_of({0, 1, 2, 3, 3, 3});
    color[channel] = level();
  }
  return color;
}

// A shortcut may ask whether all four are at, above or below some value.
Float4 Painter::blend_factor() {
  Float4 factor = dice_.one_in(2) ? color() : new_color();
  if (dice_.one_in(2)) {
    factor.fill(special_ ? dice_.one_of({-1.0F, 0.0F, 1.0F, 1.5F, 2.0F}) : dice_.on_grid(0, 1, 2));
    if (dice_.one_in(6)) factor.fill(std::abs(factor[0] - 0x1p-10F));
    const int channel = dice_.one_of({0, 1, 2, 3, 3, 3});
    if (dice_.one_in(2)) factor[channel] = level();
  }
  for (float& each : factor) each = std::abs(each) <= 2 ? each : 1;
  return factor;
}

Clear Painter::clear(bool first) {
  Clear clear;
  const int planes = first ? 7 : target_.depth == Format::UNKNOWN ? 1 : dice_.between(1, 7);
  if ((planes & 1) != 0) clear.color = color();
  if ((planes & 2) != 0) clear.depth = dice_.one_in(4) ? 1 : depth();
  if ((planes & 4) != 0) clear.stencil = dice_.pick(stencils_);
  if (!first && dice_.tries("partial-clear")) {
    if (!dice_.is_d3d9()) clear = {.color = color()};
    const bool many = dice_.one_in(6);
    int count =
        many ? (4 << dice_.between(0, 6)) + dice_.between(1, 4) : dice_.one_of({1, 1, 2, 3});
    // Of many, all but the last few are one pixel, so that those still have something to do.
    const int x = dice_.between(0, target_.width - 1);
    for (; count > 0; --count) {
      const int y = count % target_.height;
      clear.rects.push_back(count > 3 ? Rect{x, y, x + 1, y + 1}
                                      : overhanging(random_rect(target_, dice_), target_, dice_));
    }
  }
  return clear;
}

void Painter::place(Draw& draw) {
  const Draw* last = earlier_.empty() ? nullptr : &earlier_.back();
  if (draw.scissor) {
    draw.scissor = overhanging(random_rect(target_, dice_), target_, dice_);
    // 15.7 has a scissor's extents unsigned.
    draw.scissor->left = std::max(draw.scissor->left, 0);
    draw.scissor->top = std::max(draw.scissor->top, 0);
    if (dice_.one_in(24)) draw.scissor->right = draw.scissor->left;
    if (dice_.one_in(24)) draw.scissor->bottom = draw.scissor->top;
    if (last != nullptr && last->scissor && dice_.one_in(3)) draw.scissor = last->scissor;
  }
  if (last != nullptr && dice_.one_in(2)) {
    draw.viewport = last->viewport;
    return;
  }
  draw.viewport = random_viewport(target_, dice_);
  if (!dice_.one_in(draw.scissor ? 3 : 10)) return;
  const auto [left, top, right, bottom] = random_rect(target_, dice_);
  const Viewport range = draw.viewport.value_or(Viewport{});
  const auto at = [](int edge) { return static_cast<float>(edge); };
  draw.viewport = {at(left),         at(top),         at(right - left),
                   at(bottom - top), range.min_depth, range.max_depth};
}

// A strip that winds over the viewport, so that no triangle hides another.
std::vector<Painter::Point> Painter::ribbon(int count, const Viewport& view) const {
  const int pairs = (count + 1) / 2;
  const int columns =
      std::clamp(static_cast<int>(std::sqrt(pairs * view.width / view.height)), 2, pairs);
  const int rows = (pairs + columns - 1) / columns;
  std::vector<Point> points;
  for (int i = 0; i < count; ++i) {
    const int row = i / 2 / columns;
    const int column = row % 2 == 0 ? i / 2 % columns : columns - 1 - i / 2 % columns;
    points.push_back({view.x + view.width * column / (columns - 1),
                      view.y + view.height * (row + i % 2) / rows});
  }
  return points;
}

// As a strip.
std::vector<Painter::Point> Painter::outline(const Viewport& view, bool blends) {
  if (dice_.tries("several-primitives")) {
    const int batch = 16 << dice_.one_of({0, 1, 2, 3, 3, 4, 4, 5, 6, dice_.between(6, 8)});
    return ribbon(batch + dice_.between(3, 16), view);
  }
  const int kind = dice_.between(0, 13);
  if (kind == 0 || (blends && dice_.one_in(2))) return ribbon(dice_.between(5, 40), view);
  Point low{view.x, view.y};
  Point high{view.x + view.width, view.y + view.height};
  if (kind <= 3) {
    const Rect rect = random_rect(target_, dice_);
    const float inset = dice_.one_in(3) ? dice_.on_grid(0, 1, 16) : 0;
    low = {std::clamp(rect.left + inset, low[0], high[0]),
           std::clamp(rect.top + inset, low[1], high[1])};
    high = {std::clamp<float>(rect.right, low[0], high[0]),
            std::clamp<float>(rect.bottom, low[1], high[1])};
  }
  if (dice_.one_in(2)) std::swap(low[0], high[0]);
  if (dice_.one_in(2)) std::swap(low[1], high[1]);
  if (kind >= 7 && dice_.may_use("clipping")) {
    // One triangle over all the tiles, or over some, so that they have different histories.
    const auto reach = [&](int axis) {
      return low[axis] + (high[axis] - low[axis]) * (kind >= 10 ? 3 : dice_.on_grid(1, 3, 4));
    };
    return {low, {reach(0), low[1]}, {low[0], reach(1)}};
  }
  std::vector<Point> corners{low, {high[0], low[1]}, {low[0], high[1]}, high};
  if (kind == 3 || kind == 4) corners.pop_back();
  return corners;
}

void Painter::add_shape(Draw& draw) {
  const Viewport view = viewport_of(draw, target_);
  const std::vector<Point> points = outline(view, draw.blend.for_target(0).enable);
  const bool many = points.size() > 4;
  const bool cuts_out = draw.shader.discard || draw.blend.alpha_to_coverage;
  const bool varies = cuts_out || runs_per_sample(draw, target_);
  const bool shaded = many || varies ? !dice_.one_in(4) : dice_.one_in(5);
  const bool perspective = dice_.tries("perspective") && dice_.one_in(2);
  const Float4 flat = color();
  float near = depth();
  float far = dice_.one_in(3) ? depth() : near;
  if (dice_.one_in(draw.rasterizer.depth_clip ? 16 : 2) && dice_.may_use("clipping")) {
    far = dice_.one_of({-0.5F, 1.5F});
    if (dice_.one_in(2)) near = far;
  }
  const float across = dice_.on_grid(0, 1, 2);
  Draw shape{.topology = Topology::TriangleStrip};
  for (const Point& exact : points) {
    const auto [x, y] = snapped(exact, 16);
    const float along =
        across * (x - view.x) / view.width + (1 - across) * (y - view.y) / view.height;
    const float w = perspective ? dice_.one_of({1.0F, 2.0F, 0.25F}) : 1;
    const float z = near + (far - near) * std::clamp(along, 0.0F, 1.0F);
    shape.vertices.push_back({clip_from_window(view, x, y, 0, w), !shaded  ? flat
                                                                  : varies ? new_color()
                                                                           : color()});
    shape.vertices.back().clip[2] = z * w;
  }
  if (draw.topology == Topology::TriangleList) {
    make_list(shape);
    // Many flat colours reach many codes of a format.
    for (std::size_t i = 0; many && shaded && i < shape.vertices.size(); ++i) {
      shape.vertices[i].color = i % 3 != 0 ? shape.vertices[i - 1].color : new_color();
    }
  }
  if (draw.topology == Topology::LineList) shape.vertices.resize(shape.vertices.size() / 2 * 2);
  draw.vertices.insert(draw.vertices.end(), shape.vertices.begin(), shape.vertices.end());
}

std::vector<Draw> Painter::mosaic() {
  const Viewport view = viewport_of({}, target_);
  const std::vector<Point> points = ribbon(50, view);
  const bool stencil = has_stencil(target_) && dice_.tries("stencil");
  std::vector<Draw> draws;
  for (std::size_t first = 0; first + 3 <= points.size(); ++first) {
    if (draws.empty() || (stencil && first % 2 == 0)) {
      const StencilFace replace{.pass = StencilOp::Replace};
      Draw& draw = draws.emplace_back(Draw{.rasterizer = {.cull = Cull::None}});
      if (stencil) {
        draw.depth_stencil = {.stencil_enable = true,
                              .stencil_ref = static_cast<std::uint8_t>(dice_.between(0, 255)),
                              .front = replace,
                              .back = replace};
      }
      draw.depth_stencil.depth_func = Comparison::Always;
    }
    Float4 color{};
    for (float& each : color) each = dice_.one_in(3) ? level() : dice_.on_grid(0, 1, 1 << 20);
    const float z = depth();
    for (std::size_t i = first; i < first + 3; ++i) {
      const auto [x, y] = snapped(points[i], 16);
      draws.back().vertices.push_back({clip_from_window(view, x, y, z), color});
    }
  }
  return draws;
}

void Painter::cover(Draw& draw) {
  if (draw.depth_stencil.stencil_enable) {
    // What the operations make of the frame's values.
    const int value = dice_.pick(stencils_);
    draw.depth_stencil.stencil_ref =
        dice_.one_of({value, value, value, value + 1, value - 1, ~value, 0, dice_.between(0, 255)});
  }
  const float z = dice_.one_in(4) ? dice_.on_grid(0, 1, 8) : depth();
  const float far = dice_.may_use("clipping") ? 3 : 1;
  draw.vertices = {{{-1, 1, z, 1}}, {{far, 1, z, 1}}, {{-1, -far, z, 1}}};
  if (dice_.one_in(2)) std::swap(draw.vertices[1], draw.vertices[2]);
}

void Painter::paint(Draw& draw) {
  place(draw);
  if (draw.depth_stencil.stencil_enable) draw.depth_stencil.stencil_ref = dice_.pick(stencils_);
  if (!draw.blend.targets.empty() && !dice_.is_d3d9() && !dice_.one_in(6))
    draw.blend.factor = blend_factor();
  const Draw* before = earlier_.empty() ? nullptr : &dice_.pick(earlier_);
  if (before != nullptr && before->topology == draw.topology && dice_.one_in(4)) {
    // A second pass over the same geometry.
    draw.viewport = before->viewport;
    draw.vertices = before->vertices;
    const Float4 flat = color();
    for (Vertex& vertex : draw.vertices) vertex = {vertex.clip, flat};
  } else if (dice_.one_in(vertices_per_primitive(draw.topology) == 3 ? 6 : 2)) {
    add_odd_vertices(draw, target_, dice_);
  } else {
    const bool list = draw.topology == Topology::TriangleList;
    for (int count = list ? dice_.one_of({1, 1, 1, 1, 2, 3}) : 1; count > 0; --count)
      add_shape(draw);
  }
  if (dice_.tries("clip-distance")) add_clip_distances(draw, dice_);
  earlier_.push_back(draw);
  if (dice_.is_d3d9() || !dice_.one_in(24) || !dice_.may_use("clipping")) return;
  // The shape goes with its viewport, over an edge of the target or down to nothing.
  Viewport view = viewport_of(draw, target_);
  view.x += dice_.on_grid(-9, 9, 1);
  view.y += dice_.on_grid(-4, 4, 1);
  if (dice_.one_in(8)) (dice_.one_in(2) ? view.width : view.height) = 0;
  draw.viewport = view;
}

}  // namespace msaaref
