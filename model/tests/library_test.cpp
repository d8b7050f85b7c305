// What the public headers offer to a unit test.
#include "model/tests/scenes.hpp"
#include "msaaref/judge.hpp"
#include "testing.hpp"

using namespace msaaref;
using namespace msaaref::test;

TEST_CASE("the judge names a wrong sample, and passes nothing that it has not seen") {
  Scene scene = blank(4, 4);
  add_draw(scene, {{0, 0, 0}, {4, 0, 0}, {0, 4, 0}});
  scene.steps.emplace_back(Resolve{});
  Frame frame = render(scene);
  CHECK(judge(scene, frame).verdict == Verdict::Exact);
  frame.at("resolved").set(3, 0, 127);
  CHECK(judge(scene, frame).verdict == Verdict::Within);
  frame.erase("resolved");
  frame.at("color").set(5, 1, 0);
  const Judgement wrong = judge(scene, frame);
  CHECK_FALSE(wrong.passed());
  REQUIRE(wrong.mismatches.size() == 1);
  CHECK(wrong.mismatches[0].index == 5);
  CHECK(wrong.mismatches[0].expected[1].ideal == 255);

  CHECK(judge(scene, {}).verdict == Verdict::Error);
  CHECK(judge(scene, {{"colour", frame.at("color")}}).verdict == Verdict::Error);
  CHECK(judge(scene, render(blank(2, 4))).verdict == Verdict::Error);
}

TEST_CASE("one triangle in one pixel") {
  const PixelCoverage half = cover_pixel({{{0, 0, 0}, {4, 0, 1}, {0, 4, 0}}}, 4, 3, 0);
  CHECK(half.ideal == 0b0101);
  CHECK(half.certain == 0b0101);
  CHECK(half.possible == 0b0101);
  CHECK(half.depth == std::vector<float>{3.375F / 4, 3.875F / 4, 3.125F / 4, 3.625F / 4});

  // A left edge half a step to the right of the sample snaps onto it, or beyond.
  const float left = 0.5F + 0.5F / 256;
  const PixelCoverage tie = cover_pixel({{{left, -4, 0}, {left, 4, 0}, {9, 0, 0}}}, 1, 0, 0);
  CHECK(tie.ideal == 1);
  CHECK(tie.certain == 0);
  CHECK(tie.possible == 1);

  CHECK(cover_pixel({{{0, 0, 0}, {1, 1, 0}, {2, 2, 0}}}, 4, 0, 0).depth.empty());
  CHECK_THROWS_WITH(cover_pixel({}, 3, 0, 0), contains("no standard pattern"));
  CHECK_THROWS_WITH(cover_pixel({{{1e9F, 0, 0}}}, 4, 0, 0), contains("32768"));
}
