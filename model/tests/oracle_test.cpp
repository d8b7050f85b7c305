// The model against an implementation that shares nothing with it: no edge functions, no clipper
// and no table. It finds where the ray through a sample meets the triangle in clip space.
#include <algorithm>
#include <map>

#include "model/tests/properties.hpp"
#include "model/tests/scenes.hpp"

using namespace msaaref;
using namespace msaaref::test;

namespace {

constexpr int kSize = 4;

// The figures of 19.2.4, in sixteenths.
const std::map<int, std::vector<std::array<int, 2>>> kPatterns{
    {1, {{0, 0}}},
    {2, {{4, 4}, {-4, -4}}},
    {4, {{-2, -6}, {6, -2}, {-6, 2}, {2, 6}}},
    {8, {{1, -3}, {-1, 3}, {5, 1}, {-3, -5}, {-5, 5}, {-7, -1}, {3, 7}, {7, -7}}},
    // clang-format off
    {16, {{1, 1}, {-1, -3}, {-3, 2}, {4, -1}, {-5, -2}, {2, 5}, {5, 3}, {3, -5},
          {-2, 6}, {0, -7}, {-4, -6}, {-6, 4}, {-8, 0}, {7, -4}, {6, 7}, {-7, -8}}}};
// clang-format on

using Triple = std::array<Rational, 3>;

Triple cross(const Triple& a, const Triple& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

Rational dot(const Triple& a, const Triple& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

Rational nearest(const Rational& value) {
  return floor_of(value + Rational(1) / 2);
}

Rational snapped(const Rational& pixels) {
  const Rational up = nearest(pixels * 256);
  return (up - pixels * 256 == Rational(1) / 2 ? floor_of(up / 2) * 2 : up) / 256;
}

class Triangle {
 public:
  explicit Triangle(const std::vector<Vertex>& vertices) {
    std::array<Triple, 3> points;
    for (int i = 0; i < 3; ++i) {
      const auto [x, y, z, w] = vertices[i].clip;
      z_[i] = rational(z);
      w_[i] = rational(w);
      points[i] = {snapped((rational(x) / w_[i] + 1) * kSize / 2) * w_[i],
                   snapped((1 - rational(y) / w_[i]) * kSize / 2) * w_[i], w_[i]};
      for (int c = 0; c < 4; ++c) color_[c][i] = rational(vertices[i].color[c]);
    }
    volume_ = dot(points[0], cross(points[1], points[2]));
    for (int i = 0; i < 3; ++i) inverse_[i] = cross(points[(i + 1) % 3], points[(i + 2) % 3]);
  }

  // The top-left rule takes the samples that a tiny step right, and a far tinier one down, brings
  // inside.
  bool covers(const Rational& x, const Rational& y) const {
    if (volume_ == 0) return false;
    const Triple at = weights(x + rational(0x1p-50), y + rational(0x1p-100));
    return std::ranges::all_of(at, [](const Rational& weight) { return weight > 0; }) &&
           depth(at) >= 0 && depth(at) <= 1;
  }

  // Of the vertices, in the point of clip space that has w = 1.
  Triple weights(const Rational& x, const Rational& y) const {
    const auto of = [&](int i) { return dot(inverse_[i], {x, y, 1}) / volume_; };
    return {of(0), of(1), of(2)};
  }

  Rational depth(const Triple& at) const { return dot(at, z_); }
  Rational color(const Triple& at, int c) const {
    return dot(at, color_[c]) / (at[0] + at[1] + at[2]);
  }

 private:
  std::array<Triple, 3> inverse_;
  Rational volume_;
  Triple z_;
  Triple w_;
  std::array<Triple, 4> color_;
};

struct Sample {
  Rational depth = 0xffffff;
  std::array<Rational, 4> codes;
};

void draw_sample(const Draw& draw, const Triangle& triangle, const Rational& x, const Rational& y,
                 const std::array<int, 2>& offset, Sample& sample) {
  const Rational own_x = x + Rational(offset[0]) / 16;
  const Rational own_y = y + Rational(offset[1]) / 16;
  if (!triangle.covers(own_x, own_y)) return;
  const Triple own = triangle.weights(own_x, own_y);
  const Rational depth = nearest(triangle.depth(own) * 0xffffff);
  if (depth >= sample.depth) return;
  sample.depth = depth;
  const Triple at =
      draw.shader.interpolation == Interpolation::Sample ? own : triangle.weights(x, y);
  RC_PRE(at[0] + at[1] + at[2] != 0);
  const auto source = [&](int c) { return std::clamp<Rational>(triangle.color(at, c), 0, 1); };
  const Rational alpha = draw.blend.targets.empty() ? 1 : source(3);
  for (int c = 0; c < 4; ++c)
    sample.codes[c] = nearest(source(c) * 255 * alpha + sample.codes[c] * (1 - alpha));
}

// Each draw has one triangle, and the scene ends with a resolve.
void check(const Scene& scene) {
  const Frame frame = render(scene);
  const auto& pattern = kPatterns.at(scene.target.samples);
  std::vector<Sample> samples(kSize * kSize * pattern.size());
  for (std::size_t step = 1; step + 1 < scene.steps.size(); ++step) {
    const Draw& draw = std::get<Draw>(scene.steps[step]);
    const Triangle triangle(draw.vertices);
    for (std::size_t i = 0; i < samples.size(); ++i) {
      const std::size_t pixel = i / pattern.size();
      draw_sample(draw, triangle, Rational(pixel % kSize * 2 + 1) / 2,
                  Rational(pixel / kSize * 2 + 1) / 2, pattern[i % pattern.size()], samples[i]);
    }
  }
  std::array<Rational, 4> sums;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    RC_ASSERT(frame.at("depth").get(i) == samples[i].depth);
    for (int c = 0; c < 4; ++c) {
      RC_ASSERT(frame.at("color").get(i, c) == samples[i].codes[c]);
      sums[c] += samples[i].codes[c];
      if ((i + 1) % pattern.size() != 0) continue;
      RC_ASSERT(frame.at("resolved").get(i / pattern.size(), c) ==
                nearest(sums[c] / pattern.size()));
      sums[c] = 0;
    }
  }
}

// Few bits, so that the float32 viewport has nothing to round and ties are common.
float pick_fraction(int steps, int from, int to) {
  return static_cast<float>(pick(from * steps, to * steps)) / static_cast<float>(steps);
}

Vertex pick_vertex(int steps, float z, float w) {
  const auto ndc = [&] { return pick_fraction(steps * kSize / 2, -2, 2); };
  const auto channel = [] { return pick_fraction(pick(0, 1) == 0 ? 4 : 4096, 0, 1); };
  return {{ndc() * w, ndc() * w, z, w}, {channel(), channel(), channel(), channel()}};
}

template <class Vertices>
void check_random_scene(Vertices pick_vertices) {
  using enum BlendFactor;
  Scene scene = blank(kSize, 1 << pick(0, 4), Format::R8G8B8A8_UNORM, Format::D24_UNORM_S8_UINT);
  for (int i = 0; i < 2; ++i) {
    Draw& draw = add_draw(scene, {});
    draw.vertices = pick_vertices();
    if (pick(0, 1) == 0) draw.shader.interpolation = Interpolation::Sample;
    if (pick(0, 1) == 0)
      draw.blend.targets = {{true, SrcAlpha, InvSrcAlpha, BlendOp::Add, SrcAlpha, InvSrcAlpha}};
  }
  scene.steps.emplace_back(Resolve{});
  check(scene);
}

}  // namespace

TEST_CASE(
    "snapping, coverage, depth, perspective, blending and the resolve agree with the oracle") {
  holds(
      [] {
        check_random_scene([] {
          std::vector<Vertex> vertices;
          const bool perspective = pick(0, 2) != 0;
          for (int i = 0; i < 3; ++i) {
            const auto w = static_cast<float>(perspective ? pick(1, 7) : 1);
            vertices.push_back(
                pick_vertex(pick(0, 2) == 0 ? 1024 : 16, pick_fraction(1 << 16, 0, 1) * w, w));
          }
          return vertices;
        });
      },
      60);
}

// The plane halves two edges in clip space. With these w, the new vertices then lie on the grid, so
// that snapping them changes nothing, and nor does the way that the polygon is cut up.
TEST_CASE("clipping at the near and the far plane agrees with the oracle") {
  holds(
      [] {
        check_random_scene([] {
          const auto [lone_w, other_w] =
              std::array<std::array<float, 2>, 3>{{{1, 1}, {1, 3}, {3, 1}}}[pick(0, 2)];
          const float distance =
              3 * static_cast<float>(pick(1, 300)) / 1024 * (pick(0, 1) == 0 ? 1.0F : -1.0F);
          const auto plane = static_cast<float>(pick(0, 1));
          std::vector vertices{pick_vertex(16, plane * lone_w + distance, lone_w),
                               pick_vertex(16, plane * other_w - distance, other_w),
                               pick_vertex(16, plane * other_w - distance, other_w)};
          std::rotate(vertices.begin(), vertices.begin() + pick(0, 2), vertices.end());
          return vertices;
        });
      },
      60);
}

// Positions and shades are read from the specification's picture. "o" is its light grey, and "#"
// its dark grey.
TEST_CASE("3.4.2: the figure of triangle rasterization") {
  const std::vector<std::array<float, 2>> light{
      // clang-format off
      {1, 1}, {6, 2}, {2, 4},  {5.25, 1.25}, {6.25, 0.25}, {6.25, 1.25},
      {6.5, 1.5}, {7.5, 0.5}, {7.5, 1.5},  {7.75, 2.5}, {11.75, 2.5}, {9.5, 5.25},
      {15, 0}, {14.5, 2.5}, {13.5, 1.5},  {7, 4}, {8, 7}, {5, 6},
      {9.5, 7.5}, {10.5, 7.5}, {9.5, 9.5},  {13.5, 5.5}, {15.5, 5.5}, {13.5, 7.5}};
  const std::vector<std::array<float, 2>> dark{
      {7.75, 2.5}, {9.75, 0.75}, {11.75, 2.5},  {13.5, 1.5}, {14.5, 2.5}, {14.5, 4.5},
      {1, 6}, {7, 4}, {5, 6},  {7, 4}, {9.5, 5.5}, {8, 7},
      {11.5, 4.5}, {12.5, 5.5}, {11.5, 6.5},  {15.5, 5.5}, {15.5, 7.5}, {13.5, 7.5}};
  // clang-format on
  Scene scene = blank(16, 1, Format::R8_UNORM);
  for (const auto& [corners, code] : {std::pair{light, 1.0F}, std::pair{dark, 2.0F}}) {
    std::vector<std::array<float, 3>> points;
    points.reserve(corners.size());
    for (const auto& [x, y] : corners) points.push_back({x, y, 0});
    add_draw(scene, points, {code / 255, 0, 0, 0}).blend.targets = {
        {true, BlendFactor::One, BlendFactor::One}};
  }
  const Plane color = render(scene).at("color");
  std::string picture;
  for (std::size_t i = 0; i < 16 * 8; ++i) {
    picture += ".o#?"[std::min(color.get(i), 3U)];
    if (i % 16 == 15) picture += '\n';
  }
  CHECK(picture ==
        "..............o.\n"
        ".oo......##..oo.\n"
        ".oooo...oooo....\n"
        "..o.....ooo.....\n"
        ".....#o#.o......\n"
        "..###oo##..#.oo.\n"
        "......oo.....o#.\n"
        ".........o......\n");
}
