#include "conformance/diagnosis/causes/witnesses.hpp"

#include <algorithm>

#include "msaaref/render.hpp"
#include "testing.hpp"
#include "vectors/families/families.hpp"

using namespace msaaref;

namespace {

const std::string kSuspect = "snap-4-bits";

// A correct device passes a scene that the suspect would fail, so many times.
Witnesses passes(int count, const std::string& name) {
  const auto& families = all_families();
  const std::vector<Vector> vectors =
      scenes_of(*std::ranges::find(families, "snap", &Family::name));
  const Scene& scene = std::ranges::find(vectors, "snap.4x.x.plus_1", &Vector::name)->scene;
  Attempt pass{{.name = name, .scene = scene, .expectation = expect(scene)}, render(scene)};
  pass.judgement = judge(pass.vector, pass.observed);
  REQUIRE(would_fail(kSuspect, pass));
  Witnesses witnesses;
  for (int i = 0; i < count; ++i) witnesses.add(pass);
  return witnesses;
}

}  // namespace

TEST_CASE("one passing vector is forgiven for every ten failures that a suspect fits") {
  CHECK(passes(1, "vector").rule_out(kSuspect, 9));
  CHECK_FALSE(passes(2, "vector").rule_out(kSuspect, 20));
  CHECK(passes(3, "vector").rule_out(kSuspect, 20));
}

TEST_CASE("the device's answers rule out only a suspect that may fit by chance") {
  CHECK(passes(1, "").rule_out(kSuspect, kConvincing - 1));
  CHECK_FALSE(passes(20, "").rule_out(kSuspect, kConvincing));
}
