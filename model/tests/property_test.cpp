// Seeded properties: the model against an implementation that shares nothing with it, and laws.
#include <algorithm>

#include <rapidcheck.h>

#include <boost/multiprecision/cpp_int.hpp>

#include "model/tests/scenes.hpp"
#include "testing.hpp"

using namespace msaaref;
using namespace msaaref::test;

namespace {

using Rational = boost::multiprecision::number<boost::multiprecision::cpp_rational_backend,
                                               boost::multiprecision::et_off>;
using Corner = std::array<float, 3>;
using Corners = std::vector<Corner>;

constexpr int kSize = 4;

template <class Property>
void holds(Property property) {
  rc::detail::TestParams params;
  params.seed = 1;
  params.maxSuccess = 150;
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, params);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  INFO(message.str());
  CHECK(result.template is<rc::detail::SuccessResult>());
}

int pick(int from, int to) {
  return *rc::gen::resize(100, rc::gen::inRange(from, to + 1));
}

// Mostly on the sixteenths where samples lie, so that ties are common.
Corner pick_corner(int size) {
  const int steps = pick(0, 2) == 0 ? 1024 : 16;
  const auto coordinate = [&] { return static_cast<float>(pick(0, size * steps)) / steps; };
  return {coordinate(), coordinate(), static_cast<float>(pick(0, 1 << 20)) / (1 << 20)};
}

Corners pick_triangle(int size) {
  return {pick_corner(size), pick_corner(size), pick_corner(size)};
}

int pick_samples() {
  return 1 << pick(0, 4);
}

Rational rational(float value) {
  return Rational(static_cast<std::int64_t>(value * 0x1p20F)) / (1 << 20);
}

std::int64_t floor_of(const Rational& value) {
  return (numerator(value) / denominator(value)).convert_to<std::int64_t>();
}

Rational snapped(float value) {
  const Rational scaled = rational(value) * 256;
  const std::int64_t up = floor_of(scaled + Rational(1) / 2);
  return Rational(up - scaled == Rational(1) / 2 ? up / 2 * 2 : up) / 256;
}

// Scan conversion instead of edge functions: the row through the sample crosses two edges, and the
// triangle has the half-open span between them. Depth is interpolated down the edges, then across.
std::optional<Rational> scan(const Corners& corners, const Rational& x, const Rational& y) {
  std::vector<std::pair<Rational, Rational>> crossings;
  for (const Corner& upper : corners) {
    for (const Corner& lower : corners) {
      if (snapped(upper[1]) > y || y >= snapped(lower[1])) continue;
      const Rational t = (y - snapped(upper[1])) / (snapped(lower[1]) - snapped(upper[1]));
      crossings.emplace_back(snapped(upper[0]) * (1 - t) + snapped(lower[0]) * t,
                             rational(upper[2]) * (1 - t) + rational(lower[2]) * t);
    }
  }
  if (crossings.size() != 2) return std::nullopt;
  const auto& [left, right] = std::minmax(crossings[0], crossings[1]);
  if (x < left.first || x >= right.first) return std::nullopt;
  return left.second + (right.second - left.second) * (x - left.first) / (right.first - left.first);
}

Frame drawn(int size, int samples, const Corners& corners) {
  Scene scene = blank(size, samples, Format::R8_UNORM, Format::D32_FLOAT);
  add_draw(scene, corners);
  return render(scene);
}

}  // namespace

TEST_CASE("coverage, depth and resolve agree with rational scan conversion") {
  holds([] {
    const int samples = 1 << pick(0, 3);
    const std::array triangles{pick_triangle(kSize), pick_triangle(kSize)};
    Scene scene = blank(kSize, samples, Format::R8_UNORM, Format::D24_UNORM_S8_UINT);
    add_draw(scene, triangles[0], {0.2F, 0, 0, 0});
    add_draw(scene, triangles[1], {1, 0, 0, 0});
    scene.steps.emplace_back(Resolve{});
    const Frame frame = render(scene);
    for (int pixel = 0; pixel < kSize * kSize; ++pixel) {
      int sum = 0;
      for (int sample = 0; sample < samples; ++sample) {
        const Subpixel offset = standard_pattern(samples)[sample];
        Bits depth = 0xffffff;
        Bits red = 0;
        for (int i = 0; i < 2; ++i) {
          const auto z = scan(triangles[i], Rational(pixel % kSize * 256 + 128 + offset.x) / 256,
                              Rational(pixel / kSize * 256 + 128 + offset.y) / 256);
          const Bits incoming = z ? floor_of(*z * 0xffffff + Rational(1) / 2) : depth;
          if (incoming < depth) std::tie(depth, red) = std::pair{incoming, i == 0 ? 51 : 255};
        }
        RC_ASSERT(frame.at("depth").get(pixel * samples + sample) == depth);
        RC_ASSERT(frame.at("color").get(pixel * samples + sample) == red);
        sum += red;
      }
      RC_ASSERT(frame.at("resolved").get(pixel) == Bits((2 * sum + samples) / (2 * samples)));
    }
  });
}

TEST_CASE("a mesh covers each sample exactly once") {
  holds([] {
    Scene scene = blank(kSize, pick_samples(), Format::R8_UNORM, Format::D24_UNORM_S8_UINT);
    const Corner hub = pick_corner(kSize);
    const Corner cut = pick_corner(kSize);
    const Corners rim{{0, 0, 0},         {cut[0], 0, 0},     {kSize, 0, 0}, {kSize, cut[1], 0},
                      {kSize, kSize, 0}, {cut[1], kSize, 0}, {0, kSize, 0}, {0, cut[0], 0}};
    for (std::size_t i = 0; i < rim.size(); ++i) {
      Corners triangle{hub, rim[i], rim[(i + 1) % rim.size()]};
      if (pick(0, 1) == 0) std::swap(triangle[0], triangle[1]);
      const StencilFace count{.pass = StencilOp::Incr};
      add_draw(scene, triangle).depth_stencil = {
          .depth_enable = false, .stencil_enable = true, .front = count, .back = count};
    }
    const Plane stencil = render(scene).at("stencil");
    for (std::size_t i = 0; i < stencil.layout().size(); ++i) RC_ASSERT(stencil.get(i) == 1U);
  });
}

TEST_CASE("the order of a triangle's vertices changes nothing") {
  holds([] {
    const int samples = pick_samples();
    const Corners t = pick_triangle(kSize);
    const Frame frame = drawn(kSize, samples, t);
    RC_ASSERT(frame == drawn(kSize, samples, {t[1], t[2], t[0]}));
    RC_ASSERT(frame == drawn(kSize, samples, {t[1], t[0], t[2]}));
  });
}

TEST_CASE("a shift by whole pixels changes nothing") {
  holds([] {
    const int samples = pick_samples();
    const int dx = pick(0, kSize);
    const int dy = pick(0, kSize);
    Corners triangle = pick_triangle(kSize);
    const Frame before = drawn(2 * kSize, samples, triangle);
    for (auto& [x, y, z] : triangle) std::tie(x, y) = std::pair{x + dx, y + dy};
    const Frame after = drawn(2 * kSize, samples, triangle);
    for (const auto& [name, plane] : before) {
      for (int i = 0; i < kSize * kSize * samples; ++i) {
        const int x = i / samples % kSize;
        const int y = i / samples / kSize;
        RC_ASSERT(plane.get(plane.layout().index(x, y, i % samples)) ==
                  after.at(name).get(plane.layout().index(x + dx, y + dy, i % samples)));
      }
    }
  });
}
