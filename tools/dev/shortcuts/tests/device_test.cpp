#include "tools/dev/shortcuts/device.hpp"

#include <numeric>

#include "conformance/diagnosis/fuzz/random_scene.hpp"
#include "conformance/judge/judge.hpp"
#include "msaaref/render.hpp"
#include "testing.hpp"
#include "vectors/families/tests/measured.hpp"

namespace msaaref::shortcuts {
namespace {

// False if the device refuses the scene.
bool check_correct(const Vector& vector) {
  Switch none;
  const std::optional<Frame> frame = draw_scene(vector.scene, none);
  if (frame && *frame != render(vector.scene)) {
    const Judgement judgement = judge(vector, *frame);
    INFO(vector.name << ": " << judgement.reason);
    CHECK(judgement.passed());
  }
  return frame.has_value();
}

TEST_CASE("with no bug, the tile rasterizer passes the golden set") {
  int scenes = 0;
  int drawn = 0;
  for (const Family& family : all_families()) {
    if (family.kind != Family::Kind::Golden) continue;
    for (Vector& vector : scenes_of(family)) {
      if (vector.api || !measure(vector.scene)) continue;
      ++scenes;
      drawn += check_correct(vector) ? 1 : 0;
    }
  }
  CHECK(drawn > scenes * 3 / 4);
}

TEST_CASE("the golden set catches each planted bug but one") {
  std::vector<std::size_t> left(kBugs.size());
  std::iota(left.begin(), left.end(), 0);
  // Its 65,536 vertices would take a tenth of the set's bytes.
  std::erase(left, Switch::Key("batch.strip_cut").index);
  for (const Family& family : all_families()) {
    if (family.kind != Family::Kind::Golden) continue;
    for (Vector& vector : scenes_of(family)) {
      if (vector.api || left.empty() || !measure(vector.scene)) continue;
      Switch none;
      const auto correct = draw_scene(vector.scene, none);
      if (!correct) continue;
      std::erase_if(left, [&](std::size_t index) {
        Switch bug(index);
        const auto frame = none.was_asked(index) ? draw_scene(vector.scene, bug) : correct;
        return frame && frame != correct && judge(vector, *frame).verdict == Verdict::Fail;
      });
    }
  }
  for (const std::size_t index : left) FAIL_CHECK(kBugs[index].key << " escapes");
  CHECK(left.empty());
}

TEST_CASE("with no bug, the tile rasterizer passes fuzzed scenes") {
  int drawn = 0;
  for (int seed = 0; seed < 500; ++seed)
    drawn += check_correct({.name = std::to_string(seed), .scene = random_scene(seed, {})}) ? 1 : 0;
  CHECK(drawn > 250);
}

TEST_CASE("the tile rasterizer refuses a step that it does not know") {
  Scene scene{{.width = 2, .height = 2, .samples = 4, .colors = {{}}, .depth = Format::D32_FLOAT},
              {Resolve{}}};
  Switch none;
  CHECK(draw_scene(scene, none).has_value());
  scene.steps.emplace_back(DepthOfField{});
  CHECK_FALSE(draw_scene(scene, none).has_value());
}

}  // namespace
}  // namespace msaaref::shortcuts
