#include "conformance/export/case.hpp"

#include <algorithm>
#include <chrono>

#include "conformance/diagnosis/causes/simplifier.hpp"
#include "conformance/report/policy.hpp"
#include "conformance/run/assess.hpp"
#include "conformance/run/findings.hpp"

namespace msaaref {
namespace {

// The report quotes the vector's rule, so the scene must not drift to another fault of the device:
// the same plane must be the first that is wrong, and in a place where it was before.
bool fails_alike(const Judgement& before, const Judgement& after) {
  if (after.verdict != before.verdict) return false;
  if (before.verdict != Verdict::Fail) return after.reason == before.reason;
  if (after.failed_planes.empty()) return false;
  const FailedPlane& old = before.failed_planes.front();
  const FailedPlane& now = after.failed_planes.front();
  if (now.layout.name != old.layout.name || now.layout.samples != old.layout.samples) return false;
  for (int y = 0; y < std::min(old.layout.height, now.layout.height); ++y) {
    for (int i = 0; i < std::min(old.layout.width, now.layout.width) * now.layout.samples; ++i) {
      if (old.failed[old.layout.index(0, y) + i] && now.failed[now.layout.index(0, y) + i])
        return true;
    }
  }
  return false;
}

// A large scene is halved first, because shrink() begins by trying each feature on all of it.
void shrink_for_a_while(const Scene& scene, const std::function<bool(const Scene&)>& fails) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
  const auto in_time = [&](const Scene&) { return std::chrono::steady_clock::now() <= deadline; };
  Simplifier halves(scene, [&](const Scene& half) {
    return in_time(half) && fails(half) ? Reaction::Fails : Reaction::Passes;
  });
  halves.halve();
  shrink_while(halves.scene(), in_time, fails);
}

}  // namespace

Case examine(Vector vector, Device& device, Patterns& patterns) {
  Bench bench(device, patterns, false);
  const auto perform = [&](Vector performed) {
    Case subject{std::move(performed)};
    subject.observation = bench.observe(subject.vector);
    subject.judgement = judge(subject.vector, *subject.observation);
    return subject;
  };
  Case subject = perform(std::move(vector));
  const Judgement first = subject.judgement;
  if (first.verdict == Verdict::Unsupported) {
    throw InputError(subject.vector.name + " is unsupported on this device: " + first.reason +
                     "; export it without a device");
  }
  const auto assessed = [](Case copy) { return assess(copy.vector, *copy.observation); };
  subject.result = assessed(subject);
  const std::string finding = Findings(Policy({}), device.info()).of(subject.result);

  // Each step of shrinking a hang would cost a whole timeout. A failing area is already small.
  const bool shrinks = first.verdict == Verdict::Fail
                           ? !first.failed_planes.empty()
                           : first.verdict == Verdict::Crash || first.verdict == Verdict::Error;
  if (shrinks && !subject.vector.api) {
    const Vector named{subject.vector.name, subject.vector.purpose, subject.vector.sections};
    shrink_for_a_while(Scene(subject.vector.scene), [&](const Scene& scene) {
      Vector smaller = named;
      smaller.scene = scene;
      Case trial = perform(std::move(smaller));
      if (!fails_alike(first, trial.judgement)) return false;
      subject = std::move(trial);
      return subject.shrunk = true;
    });
  }
  if (subject.shrunk) subject.result = assessed(subject);
  subject.result.finding = finding;
  return subject;
}

}  // namespace msaaref
