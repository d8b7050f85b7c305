#include "conformance/diagnosis/causes/witnesses.hpp"

#include <algorithm>

#include "msaaref/render.hpp"
#include "testing.hpp"
#include "vectors/families/families.hpp"

using namespace msaaref;

namespace {

const std::string kSuspect = "snap-4-bits";

// A device passes the vector, so many times, although the suspect would fail it.
Witnesses passes(int count, const std::string& family, const std::string& name) {
  const std::vector<Vector> vectors =
      scenes_of(*std::ranges::find(all_families(), family, &Family::name));
  const Scene& scene = std::ranges::find(vectors, family + "." + name, &Vector::name)->scene;
  Attempt pass{{.name = name, .scene = scene, .expectation = expect(scene)}, render(scene)};
  pass.judgement = judge(pass.vector, pass.observed);
  REQUIRE(would_fail(kSuspect, pass));
  Witnesses witnesses;
  for (int i = 0; i < count; ++i) witnesses.add(pass);
  return witnesses;
}

}  // namespace

TEST_CASE("one passing vector is forgiven for every ten failures that a suspect fits") {
  CHECK(passes(1, "snap", "4x.x.plus_1").rule_out(kSuspect, 9));
  CHECK_FALSE(passes(2, "snap", "4x.x.plus_1").rule_out(kSuspect, 20));
  CHECK(passes(3, "snap", "4x.x.plus_1").rule_out(kSuspect, 20));
}

TEST_CASE("a pass does not rule out a suspect that another fault would hide there") {
  Witnesses witnesses = passes(1, "clip_distance", "vertical.1x");
  witnesses.allow_for(kSuspect, "lines-one-wide");
  CHECK(witnesses.rule_out(kSuspect, 1));
  witnesses.allow_for(kSuspect, "clip-distance-per-pixel");
  CHECK_FALSE(witnesses.rule_out(kSuspect, 1));
}
