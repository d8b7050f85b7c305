// The power of the golden set: every wrong device fails and is named, and no legal device fails.
#include <algorithm>
#include <set>

#include "conformance/diagnosis/causes/diagnosis.hpp"
#include "conformance/diagnosis/causes/grouping.hpp"
#include "conformance/diagnosis/causes/simplifier.hpp"
#include "conformance/diagnosis/deviations/deviation.hpp"
#include "conformance/diagnosis/deviations/simulated.hpp"
#include "conformance/judge/tightness.hpp"
#include "model/scene/source.hpp"
#include "model/scene/steps.hpp"
#include "msaaref/render.hpp"
#include "testing.hpp"
#include "vectors/families/tests/measured.hpp"
#include "vectors/format/settings.hpp"

using namespace msaaref;

namespace {

struct Replayed {
  std::vector<std::string> failed;
  std::set<int> counts;
  std::size_t inexact = 0;
  SuspectGroups groups;
};

constexpr std::size_t kShares = 6;

// Diagnoses one failure in `stride`, and the first few. Targets over `widest` take too long, so a
// device gets none of them, or one share in kShares.
Replayed replay(const std::string& names, std::size_t stride, int widest = 64,
                std::optional<std::size_t> share = {}) {
  const auto device = open_simulated(names);
  Replayed run;
  std::size_t large = 0;
  for (const Vector& vector : measured_golden_set()) {
    if (vector.scene.target.api != device->info().api) continue;
    if (std::max(vector.scene.target.width, vector.scene.target.height) > widest &&
        large++ % kShares != share)
      continue;
    const CallReply answer = vector.api ? device->call(vector.api->call) : CallReply{};
    const RenderReply reply = vector.api ? RenderReply{} : device->render(vector.scene);
    const Judgement judgement =
        judge(vector, vector.api ? Observation{{answer}, {}, answer.results} : Observation{reply});
    run.inexact += judgement.verdict == Verdict::Within && judgement.checked ? 1 : 0;
    if (judgement.verdict != Verdict::Fail) continue;
    if (run.failed.size() < 12 || run.failed.size() % stride == 0) {
      const Diagnosis diagnosis = vector.api ? diagnose(*vector.api, answer.results)
                                             : diagnose({vector, reply.frame, judgement});
      run.groups[diagnosis.suspects] += {1, 1, vector.name};
    }
    run.failed.push_back(vector.name);
    run.counts.insert(multisampled_target(vector.scene).samples);
  }
  return run;
}

}  // namespace

TEST_CASE("every wrong behaviour fails at every count, and is named first") {
  CHECK(wrong_behaviours().size() >= 50);
  for (const Deviation& deviation : wrong_behaviours()) {
    const std::string name(deviation.name);
    INFO(name);
    const Replayed run = replay(name, 25);
    CHECK_FALSE(run.failed.empty());
    for (int samples = deviation.counts.least;
         deviation.draw != nullptr && samples <= deviation.counts.most; samples *= 2) {
      INFO(samples << "x");
      CHECK(run.counts.contains(samples));
    }
    if (run.failed.empty()) continue;
    REQUIRE_FALSE(run.groups.contains({}));
    const std::vector<Explanation> explanations = explain_failures(run.groups);
    CHECK(explanations.size() == 1);
    CHECK_THAT(describe(explanations.at(0), 0), contains("[" + name + "]"));
  }
}

TEST_CASE("no legal device fails, and none is merely the ideal") {
  const Replayed ideal = replay("ideal", 1);
  CHECK(ideal.failed.empty());
  CHECK(ideal.inexact == 0);
  std::size_t turns = 0;
  for (const Deviation& deviation : legal_behaviours()) {
    INFO(deviation.name);
    const std::string name(deviation.name);
    // Direct3D 9 has few large vectors, and too few legal devices to share them.
    const bool shares = open_simulated(name)->info().api == Api::D3D11;
    const Replayed run =
        shares ? replay(name, 1, 64, turns++ % kShares) : replay(name, 1, kMaxDimension);
    CAPTURE(run.failed);
    CHECK(run.failed.empty());
    CHECK(run.inexact > 0);
  }
  // Together they have met every vector.
  CHECK(turns >= kShares);
  CHECK(replay("legal-rounds-late+legal-snaps-early+legal-no-guard-band+legal-plane-from-origin+"
               "legal-dithered-alpha",
               1)
            .failed.empty());
}

TEST_CASE("a fault is named through a device's legal inexactness") {
  Replayed run = replay("depth-at-center+legal-plane-from-origin+legal-rounds-late", 1);
  // Where the fault makes a new tie, rounding decides it, and nothing fits.
  run.groups.erase(std::vector<std::string>{});
  const Explanation first = explain_failures(run.groups).at(0);
  CHECK(first.suspects == std::vector<std::string>{"depth-at-center"});
  CHECK(first.failures.count * 10 >= run.failed.size() * 9);
}

TEST_CASE("two faults at once are both named") {
  Replayed run = replay("pattern-mirrored-y+resolve-sample-0", 10);
  run.groups.erase(std::vector<std::string>{});
  std::string text;
  for (const Explanation& explanation : explain_failures(run.groups))
    text += describe(explanation, 0) + "\n";
  CHECK_THAT(text, contains("[pattern-mirrored-y]"));
  CHECK_THAT(text, contains("[resolve-sample-0]"));
  CHECK_THAT(text, contains("mirrored in y together with a resolve that takes sample 0"));
}

TEST_CASE("when nothing fits, the earliest stage that differs is named") {
  const auto text_after = [](const std::string& name, const std::string& plane, int x, int y,
                             Bits value) {
    const Vector& vector = *std::ranges::find(measured_golden_set(), name, &Vector::name);
    Frame frame = render(vector.scene);
    Plane& changed = frame.at(plane);
    changed.set(changed.layout().index(x, y), 0, value);
    return diagnose({vector, frame, judge(vector, frame)}).cause;
  };
  const std::string prefix = "no known deviation fits; the earliest stage that differs is ";
  CHECK(text_after("resolve.triangle.4x", "color", 3, 3, 77) == prefix + "coverage (3.4)");
  CHECK_THAT(text_after("resolve.triangle.4x", "color", 1, 1, 77),
             contains(prefix + "the shader's colour"));
  CHECK_THAT(text_after("resolve.triangle.4x", "resolved", 1, 1, 77),
             contains(prefix + "the resolve"));
  CHECK_THAT(text_after("depth.plane.4x.d16_unorm", "depth", 1, 1, 77),
             contains(prefix + "the depth value"));
}

TEST_CASE("a feature is switched off in a scene and in its source together") {
  Scene scene =
      std::ranges::find(measured_golden_set(), "copy.color.4x.r8g8b8a8_uint", &Vector::name)->scene;
  steps_of<Draw>(scene.source.value()).front()->scissor = Rect{0, 0, 1, 1};
  for (const char* key : {"scissor", "formats.integer"}) {
    const Feature& feature = feature_named(key);
    REQUIRE(std::ranges::count(features_of(scene), &feature) == 1);
    CHECK(feature.switch_off(scene));
    CHECK(std::ranges::count(features_of(scene), &feature) == 0);
  }
}

TEST_CASE("the features' keys are distinct, and those that a row names exist") {
  for (const Feature& feature : all_features()) {
    INFO(feature.key);
    CHECK(&feature_named(feature.key) == &feature);
    for (const std::string_view key : feature.implied_by) CHECK(&feature_named(key) < &feature);
    if (!feature.group.empty()) CHECK(feature_named(feature.group).one_in != 0);
  }
}

TEST_CASE("with its features off, a golden scene has no key but those listed") {
  std::set<std::string> left;
  for (const Vector& vector : measured_golden_set()) {
    if (vector.api || work_of(vector.scene) > 1 << 14) continue;
    Scene scene = vector.scene;
    for (const Feature* feature : diagnosed_features(scene)) feature->switch_off(scene);
    for (const std::string& path : SceneEditor(scene).given()) {
      const std::string key = path.substr(path.find('.', path.find('.') + 1) + 1);
      if (path.starts_with("steps.") && scene_keys().contains(key)) left.insert(key);
    }
  }
  std::string text;
  for (const std::string& key : left) text += key + " ";
  INFO("A new key needs a row in model/scene/features");
  CHECK(text ==
        "clear.color clear.depth clear.stencil draw.blend draw.blend.targets draw.color "
        "draw.rasterizer draw.rasterizer.cull draw.rasterizer.multisample_enable draw.shader "
        "draw.shader.offset draw.shader.output draw.shader.sample draw.shader.texture_samples "
        "draw.topology draw.vertices draw.viewport draw.viewport.height draw.viewport.width ");
}

TEST_CASE("a slip runs as a simulated device, and is named") {
  const std::string name = GENERATE("slip-rows-flipped", "slip-winding", "slip-position-4x-1-y",
                                    "slip-sample-order-0.2.3.1", "slip-position-order-0.2.3.1");
  const Replayed run = replay(name, 100, 4);
  CHECK(std::ranges::any_of(
      run.groups, [&](const auto& group) { return std::ranges::count(group.first, name) != 0; }));
}

TEST_CASE("a misspelt deviation is refused") {
  CHECK_THROWS_WITH(open_simulated("slip-position-4x-4-y"), contains("there is no deviation"));
  CHECK_THROWS_WITH(open_simulated("slip-sample-order-0.1.1"), contains("there is no deviation"));
  CHECK_THROWS_WITH(open_simulated("fill-botom-left"), contains("did you mean 'fill-bottom-left'"));
}

TEST_CASE("every golden sample is checked, apart from undefined behaviour") {
  for (const Vector& vector : measured_golden_set()) {
    if (!vector.expectation || vector.name.starts_with("undefined.")) continue;
    INFO(vector.name);
    CHECK(tightness_of(vector.expectation.value()).unchecked == 0);
  }
}
