// The repeats with which a large plane is written.
#include "vectors/format/tests/support.hpp"

namespace msaaref {
namespace {

TEST_CASE("a large plane is written with repeats, and read back whole") {
  const Target target{.width = 40, .height = 5, .samples = 2, .colors = {{Format::R8_UNORM}}};
  Vector vector{.name = "a", .scene = {target}};
  ExpectedPlane plane(plane_layouts(vector.scene)[0]);
  for (int y = 1; y < 4; ++y) {
    for (int x = 30; x < 39; ++x) plane.set(plane.layout().index(x, y, 1), 0, {0xff, {254, 255}});
  }
  vector.expectation = Expectation{{{"color", plane}}};
  const std::string text = to_yaml(vector);
  CHECK_THAT(text, contains("X = ff-1\n    .. *40\n    .. *30 .X *9 ..\n    *3\n    .. *40\n"));
  CHECK(parse_vectors(text, "f.yaml").at(0).expectation == vector.expectation);

  const auto refused = [&](const char* from, const char* to) {
    return refusal_of(replaced(text, from, to));
  };
  CHECK_THAT(refused("*9", "*11"), contains("'*11' gives too many pixels"));
  CHECK_THAT(refused("*9", "*8"), contains("needs 80 values, and this one has 78"));
  CHECK_THAT(refused("*9", "*0"), contains("a count of 1 or more"));
  CHECK_THAT(refused(".X *9", ". *9"), contains("must follow a whole pixel"));
  CHECK_THAT(refused("*3\n", "*5\n"), contains("'*5' gives too many rows"));
  CHECK_THAT(refused(".. *40", "*2"), contains("has no row before it"));
  CHECK_THAT(refused("width: 40, height: 5", "width: 4000, height: 500"), contains("has fewer"));
}

TEST_CASE("a star that the legend defines is a symbol") {
  const std::string text =
      "schema: msaaref/1\ntarget: {width: 2, height: 1, color: R8_UNORM}\n"
      "expect:\n  color: |\n    * = 07\n    *2\n";
  const Expectation read = parse_vectors(text, "f.yaml").at(0).expectation.value();
  CHECK(read.planes.at("color").ideal().get(0) == 7);
  CHECK(read.planes.at("color").ideal().get(1) == 2);
}

}  // namespace
}  // namespace msaaref
