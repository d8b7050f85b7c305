#include "conformance/deviations/deviation.hpp"
#include "conformance/deviations/simulated.hpp"
#include "conformance/fuzz/campaign.hpp"
#include "msaaref/render.hpp"
#include "testing.hpp"
#include "vectors/format/io.hpp"

using namespace msaaref;

namespace {

// Neighbouring seeds share their state.
constexpr std::uint64_t kStride = 61;

}  // namespace

TEST_CASE("the ideal and every legal device stay inside the allowed sets of random scenes") {
  for (std::uint64_t seed = 0; seed < 2500 * kStride; seed += kStride) {
    const Scene scene = random_scene(seed, {});
    const Vector vector{.scene = scene, .expectation = expect(scene)};
    INFO("seed " << seed);
    for (const auto& [name, plane] : vector.expectation.value().planes) {
      std::size_t outside = 0;
      for (std::size_t i = 0; i < plane.layout().size() * plane.format().channel_count; ++i) {
        const int channel = static_cast<int>(i % plane.format().channel_count);
        const Value value = plane.get(i / plane.format().channel_count, channel);
        outside +=
            value.allowed.contains(plane.format().channels[channel].ordinal(value.ideal)) ? 0 : 1;
      }
      REQUIRE(outside == 0);
    }
    REQUIRE(judge(vector, render(scene)).reason.find("wrong") == std::string::npos);
    for (const Deviation& legal : legal_behaviours()) {
      INFO(legal.name);
      REQUIRE(judge(vector, render(deviant_scene(scene, {&legal}), scene)).verdict !=
              Verdict::Fail);
    }
  }
}

TEST_CASE("a failure shrinks to one triangle, and its vector still fails when read back") {
  const auto device = open_simulated("fill-bottom-left");
  SceneSpace space;
  space.without.set();
  std::optional<Vector> finding;
  for (std::uint64_t seed = 0; !finding && seed < 100 * kStride; seed += kStride)
    finding = fuzz_one(*device, seed, space).finding;
  REQUIRE(finding.has_value());
  const Vector read = parse_vectors(to_yaml(finding.value()), "finding.yaml").at(0);
  CHECK_THAT(read.purpose, contains("bottom-left fill rule"));
  CHECK(read.scene.steps.size() <= 2);
  CHECK(std::get<Draw>(read.scene.steps.back()).vertices.size() == 3);
  CHECK(judge(read, device->render(read.scene)).verdict == Verdict::Fail);
  CHECK(judge(read, render(read.scene)).verdict == Verdict::Exact);
}

TEST_CASE("a seed always gives the same scene, without what is left out") {
  SceneSpace space{{4}};
  space.without.set(static_cast<std::size_t>(Feature::Lines));
  for (std::uint64_t seed = 0; seed < 200 * kStride; seed += kStride) {
    const Scene scene = random_scene(seed, space);
    REQUIRE(to_yaml({.scene = scene}) == to_yaml({.scene = random_scene(seed, space)}));
    REQUIRE(scene.target.samples == 4);
    REQUIRE(to_yaml({.scene = scene}).find("topology: line") == std::string::npos);
  }
}
