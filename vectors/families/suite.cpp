#include "vectors/families/suite.hpp"

#include <numeric>

#include "model/scene/steps.hpp"

namespace msaaref {

Float4 palette(int index) {
  constexpr std::array kLevels{1.0F, 0.2F, 0.6F, 0.0F};
  return {kLevels.at(index % 3), kLevels.at((index / 3 + 3) % 4), kLevels.at((index / 12 + 3) % 4),
          1};
}

At sample_at(int samples, int sample, int pixel_x, int pixel_y) {
  const Subpixel offset = standard_pattern(samples).at(sample);
  return {pixel_x + 0.5F + offset.x * kSubpixel, pixel_y + 0.5F + offset.y * kSubpixel};
}

float unorm(int code, int bits) {
  return static_cast<float>(code) / static_cast<float>((1 << bits) - 1);
}

Target target_of(int width, int height, int samples, Format color, Format depth) {
  Target target{.width = width, .height = height, .samples = samples, .depth = depth};
  if (color != Format::UNKNOWN) target.colors = {{color}};
  return target;
}

std::string count_name(int samples) {
  return std::to_string(samples) + "x";
}

std::string format_name(Format format) {
  std::string name(format_info(format).name);
  for (char& letter : name) letter = letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
  return name;
}

std::string sample_name(int sample) {
  return "s" + std::to_string(sample);
}

Output output_of(Input input) {
  Output output;
  for (int i = 0; i < 4; ++i) output[i] = {input, i % component_count(input)};
  return output;
}

Clear& Case::first_clear() {
  return std::get<Clear>(vector_.scene.steps.front());
}

Clear& Case::clear(const Clear& step) {
  return std::get<Clear>(vector_.scene.steps.emplace_back(step));
}

Draw& Case::draw(Topology topology, const std::vector<At>& points, const Float4& color) {
  Step& step = vector_.scene.steps.emplace_back(Draw{.topology = topology, .viewport = viewport});
  more(points, color);
  return std::get<Draw>(step);
}

void Case::more(const std::vector<At>& points, const Float4& color) {
  Draw& last = std::get<Draw>(vector_.scene.steps.back());
  for (const auto& [x, y, z, w] : points) {
    last.vertices.push_back({clip_from_window(viewport_of(last, target()), x, y, z, w), color});
  }
}

Draw& Case::triangles(const std::vector<At>& points, const Float4& color) {
  Draw& added = draw(Topology::TriangleList, points, color);
  added.rasterizer.cull = Cull::None;
  return added;
}

Draw& Case::rect(const At& top_left, const At& bottom_right, const Float4& color) {
  const auto [left, top, z, w] = top_left;
  return draw(Topology::TriangleStrip,
              {top_left,
               {bottom_right.x, top, z, w},
               {left, bottom_right.y, z, w},
               {bottom_right.x, bottom_right.y, z, w}},
              color);
}

Draw& Case::fill(const Float4& color, float z) {
  return rect({0, 0, z}, {static_cast<float>(target().width), static_cast<float>(target().height)},
              color);
}

// In sixteenths, on which every standard sample lies. An edge whose two extents have no common
// divisor meets no such point between its ends.
Draw& Case::wedge(const Float4& color, float z) {
  const int width = 16 * target().width;
  const int height = 16 * target().height;
  int drop = height / 8 + 1;
  while (std::gcd(width, drop) != 1) ++drop;
  int inset = width / 8 + 1;
  while (std::gcd(inset, height) != 1 || std::gcd(width - inset, height - drop) != 1) ++inset;
  return draw(Topology::TriangleList,
              {{0, 0, z}, {width / 16.0F, drop / 16.0F, z}, {inset / 16.0F, height / 16.0F, z}},
              color);
}

Resolve& Case::resolve() {
  return std::get<Resolve>(vector_.scene.steps.emplace_back(Resolve{}));
}

Case Suite::add(const std::vector<std::string>& name, std::string purpose,
                std::vector<std::string> sections, const Target& target) {
  Clear clear;
  if (!target.colors.empty()) clear.color = Float4{};
  if (target.depth != Format::UNKNOWN) {
    clear.depth = 1;
    if (format_info(target.depth).has_stencil) clear.stencil = 0;
  }
  Vector& vector = vectors_.emplace_back(
      Vector{family_, std::move(purpose), std::move(sections), {target, {clear}}});
  for (const std::string& part : name) vector.name += "." + part;
  return Case(vector);
}

std::vector<Vector> Suite::take() && {
  // 3.5.6.2: under a forced count, a draw is undefined unless its depth test is off.
  for (Vector& vector : vectors_) {
    for (Draw* draw : steps_of<Draw>(vector.scene)) {
      if (draw->rasterizer.forced_sample_count != 0) draw->depth_stencil.depth_enable = false;
    }
  }
  return {std::make_move_iterator(vectors_.begin()), std::make_move_iterator(vectors_.end())};
}

}  // namespace msaaref
