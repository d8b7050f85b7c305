// The fast path changes no bit, in any instruction set, on any number of threads.
#include <algorithm>
#include <random>

#include "conformance/diagnosis/fuzz/random_scene.hpp"
#include "model/fast/rows.hpp"
#include "model/ideal/render.hpp"
#include "model/scene/steps.hpp"
#include "testing.hpp"

using namespace msaaref;

namespace {

SceneSpace mostly_fast() {
  using enum Feature;
  SceneSpace space;
  for (const Feature feature : {Points, Lines, Blend, Programs, Alpha, Forced})
    space.without.set(static_cast<std::size_t>(feature));
  return space;
}

int fast_draws(const Scene& scene) {
  const Rules rules;
  return std::ranges::count_if(steps_of<Draw>(scene), [&](const Draw* draw) {
    return fast::handles({*draw, scene.target, rules});
  });
}

void check_engines(const Scene& scene, std::initializer_list<unsigned> thread_counts) {
  const Expectation exact = expect_with(Engine::Exact, scene, {1});
  for (const Engine engine : available_engines().subspan(1)) {
    for (const unsigned threads : thread_counts) {
      const Expectation fast = expect_with(engine, scene, {threads});
      INFO("engine " << static_cast<int>(engine) << ", " << threads << " threads");
      for (const auto& [name, plane] : exact.planes) {
        INFO(name);
        REQUIRE(fast.planes.at(name).ideal() == plane.ideal());
        REQUIRE(fast.planes.at(name) == plane);
      }
      REQUIRE(fast.outcomes == exact.outcomes);
    }
  }
}

}  // namespace

TEST_CASE("every engine agrees with the exact stages on ties and extremes") {
  int fast = 0;
  for (std::uint64_t seed = 0; seed < 4000 * 37; seed += 37) {
    const Scene scene = random_scene(seed, mostly_fast());
    INFO("seed " << seed);
    check_engines(scene, {1});
    fast += fast_draws(scene);
  }
  CHECK(fast > 1000);
}

TEST_CASE("every engine agrees with the exact stages where shaded triangles pile up") {
  const auto [samples, depth] =
      GENERATE(std::pair{4, Format::D32_FLOAT}, std::pair{2, Format::D24_UNORM_S8_UINT},
               std::pair{1, Format::D16_UNORM});
  std::mt19937 engine(samples);
  const auto fraction = [&] { return static_cast<float>(engine() >> 8) * 0x1p-24F; };
  Draw draw{.rasterizer = {.cull = Cull::None}, .query = true};
  for (int vertex = 0; vertex < 3 * 200; ++vertex) {
    draw.vertices.push_back({{2.2F * fraction() - 1.1F, 2.2F * fraction() - 1.1F, fraction(), 1},
                             {fraction(), 3 * fraction() - 1, fraction(), 1}});
  }
  const Target target{45, 37, samples, Pattern::Standard, {{Format::R8G8B8A8_UNORM}}, depth};
  check_engines({target, {Clear{.depth = 1}, draw, Resolve{}}}, {1});
}

TEST_CASE("every engine agrees with the exact stages across bands and threads") {
  SceneSpace space = mostly_fast();
  space.sample_counts = {16};
  int scenes = 0;
  for (std::uint64_t seed = 0; scenes < 3; seed += 128) {
    Scene scene = random_scene(seed, space);
    if (fast_draws(scene) < 2) continue;
    ++scenes;
    // Large enough for three bands, and drawn in a narrow strip at the far end of them.
    scene.target.width = 256;
    scene.target.height = 77;
    for (Draw* draw : steps_of<Draw>(scene)) {
      draw->viewport = Viewport{243, 0, 13, 77};
      draw->scissor.reset();
      draw->query = true;
    }
    INFO("seed " << seed);
    check_engines(scene, {1, 2, 5});
  }
}
