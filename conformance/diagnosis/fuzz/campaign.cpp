#include "conformance/diagnosis/fuzz/campaign.hpp"

#include <fmt/core.h>

#include "conformance/devices/open.hpp"
#include "conformance/diagnosis/causes/diagnosis.hpp"
#include "conformance/diagnosis/causes/simplifier.hpp"
#include "model/api/override.hpp"
#include "msaaref/render.hpp"

namespace msaaref {
namespace {

constexpr std::uint64_t kSeedStride = 131;  // Each scene then has a state of its own.
constexpr std::uint64_t kMaxScenes = 500;
constexpr int kMaxReplays = 8;
// For shrinking one failure, in the units of work_of(), and the least that a try counts as.
constexpr double kShrinkingWork = 1 << 28;
constexpr double kLeastWork = 1 << 15;

}  // namespace

SceneSpace space_of(Device& device, const Measure& measure) {
  const DeviceInfo& info = device.info();
  SceneSpace space{.sample_counts = {}, .level = level_of(info), .api = info.api};
  for (const Feature& feature : all_features()) {
    if (!feature.extension.empty() && !info.lists(feature.extension))
      space.without.insert(&feature);
  }
  for (const int samples : SceneSpace{}.sample_counts) {
    Vector blank{
        .scene = {{.width = 1, .height = 1, .samples = samples, .colors = {{}}, .api = info.api}}};
    Target& target = blank.scene.target;
    if (info.api == Api::D3D9) target = api::with_samples(target, samples);
    if (device.render(blank.scene).status == ReplyStatus::Unsupported ||
        (measure && measure(blank).status != ReplyStatus::Ok)) {
      continue;
    }
    space.sample_counts.push_back(samples);
    if (target.pattern == Pattern::Vendor) space.patterns[samples] = target;
  }
  return space;
}

Attempt Campaign::attempt(const Scene& scene) {
  Vector vector{.scene = scene};
  // Shrinking tries every key's default, and a simulated device draws for either API.
  if (scene.target.api != space_.api) return {std::move(vector), {}, {Verdict::Unsupported}};
  Observation observation{{measure_ ? measure_(vector) : Reply{}}, device_.info()};
  if (observation.status == ReplyStatus::Ok)
    observation = {device_.render(vector.scene), device_.info()};
  if (observation.status == ReplyStatus::Unsupported)
    return {std::move(vector), {}, {.verdict = Verdict::Unsupported, .reason = observation.reason}};
  vector.expectation = expect(vector.scene);
  Judgement judgement = judge(vector, observation);
  return {std::move(vector), std::move(observation.frame), std::move(judgement)};
}

bool Campaign::shrink_if_it_repeats(Attempt& failure) {
  const Verdict verdict = failure.judgement.verdict;
  if (attempt(failure.vector.scene).judgement.verdict != verdict) return false;
  double work = 0;
  const auto within_budget = [&](const Scene& scene) {
    work += std::clamp(work_of(scene), kLeastWork, 16 * kLeastWork);
    return work <= kShrinkingWork;
  };
  shrink_while(failure.vector.scene, within_budget, [&](const Scene& scene) {
    Attempt smaller = attempt(scene);
    if (smaller.judgement.verdict != verdict) return false;
    failure = std::move(smaller);
    return true;
  });
  return true;
}

FuzzResult Campaign::try_seed(std::uint64_t seed) {
  Attempt trial = attempt(random_scene(seed, space_));
  std::optional<std::string> refusal;
  for (const bool afresh : {false, true}) {
    if (trial.judgement.verdict != Verdict::Unsupported) break;
    if (!refusal) refusal = trial.judgement.reason;
    if (const auto plainer = refusals_.plainer(trial.vector.scene, afresh))
      trial = attempt(*plainer);
  }
  const Verdict verdict = trial.judgement.verdict;
  if (verdict <= Verdict::Within || verdict == Verdict::Unsupported)
    return {.verdict = verdict, .refusal = refusal};

  bool repeats = true;
  try {
    // Each step of shrinking a hang would cost a whole timeout.
    if (verdict != Verdict::Timeout) repeats = shrink_if_it_repeats(trial);
  } catch (const DeviceGone&) {  // NOLINT(bugprone-empty-catch): the next scene meets that again.
  }
  const std::string& reason = trial.judgement.reason;
  const auto against = [this](const std::string& suspect) { return counterexample(suspect); };
  std::string cause = verdict == Verdict::Fail ? diagnose(trial, against).cause
                                               : fmt::format("{}: {}", verdict_name(verdict),
                                                             reason.substr(0, reason.find('\n')));
  if (!repeats) cause = "did not happen on a second try; " + cause;
  trial.vector.name = fmt::format("fuzz.{}", seed);
  trial.vector.purpose = fmt::format("Found by fuzzing {}: {}.", device_.info().name, cause);
  return {verdict, std::move(trial.vector), cause, refusal};
}

const std::string& Campaign::counterexample(const std::string& suspect) {
  const auto [entry, is_new] = counterexamples_.try_emplace(suspect);
  if (!is_new) return entry->second;
  int replays = 0;
  for (std::uint64_t i = 0; i < kMaxScenes && replays < kMaxReplays; ++i) {
    const Scene scene = random_scene(i * kSeedStride, space_);
    if (work_of(scene) > kLeastWork) continue;
    const std::optional<Frame> faulty = render_as(suspect, scene);
    if (!faulty || judge(scene, *faulty).verdict != Verdict::Fail) continue;
    ++replays;
    if (attempt(scene).judgement.passed())
      return entry->second = fmt::format("seed {}", i * kSeedStride);
  }
  return entry->second;
}

}  // namespace msaaref
