#include "conformance/diagnosis/causes/diagnosis.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "conformance/diagnosis/causes/passes.hpp"
#include "conformance/diagnosis/causes/spots.hpp"
#include "conformance/diagnosis/causes/symptoms.hpp"
#include "model/scene/features.hpp"
#include "model/scene/steps.hpp"
#include "msaaref/render.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

// A search draws a small scene once for each deviation, and once for each promising pair. A larger
// one is drawn in spots. If no pixel tells, as for a count, it is drawn whole up to so much work.
constexpr double kMostWorkWhole = 1 << 22;
constexpr double kMostWorkForRecords = 0x1p32;  // They are few.
constexpr int kMostSamplesForAll = 1 << 16;     // For drawing it whole for every suspect.
// A device's legal snapping and rounding put some of its wrong pixels elsewhere than the model's.
constexpr double kLeastAgreement = 0.85;

bool has_failed(const Judgement& judgement, const std::string& plane, std::size_t index) {
  return std::ranges::any_of(judgement.failed_planes, [&](const FailedPlane& failed) {
    return failed.layout.name == plane && failed.failed[index];
  });
}

enum class Fit : std::uint8_t {
  None,    // The deviation changes none of the values that failed.
  Partly,  // It changes some of them.
  Nearly,  // The same values fail, and come out the same but for rounding.
  Exactly
};

class Search {
 public:
  explicit Search(const Attempt& failure, double most_work = kMostWorkWhole) : failure_(failure) {
    const std::vector<FailedPlane>& failed = failure.judgement.failed_planes;
    const std::vector<Mismatch>& wrong = failure.judgement.mismatches;
    // One plane does not show that values are wrong together.
    const bool together = !wrong.empty() && wrong[0].against == Mismatch::Against::Outcomes &&
                          work_of(scene_) <= kMostWorkWhole && has_few_samples();
    if (!is_small(scene_) && !failed.empty() && is_local(failed.front().layout) && !together) {
      spots_.emplace(failure);
    } else if (work_of(scene_) <= most_work) {
      ideal_ = render(scene_);
    }
  }

  std::vector<std::string> best_of(const std::vector<std::string>& candidates) {
    for (const std::string& candidate : candidates) try_out(candidate);
    return best_;
  }

  std::vector<std::string> suspects() {
    if (!spots_ && !has_few_samples()) return {};
    std::vector<std::string> promising;
    for (const Deviation& deviation : wrong_behaviours()) {
      if (try_out(deviation.name) == Fit::Partly) promising.emplace_back(deviation.name);
    }
    best_of(slips_to_try(failure_));
    if (!best_.empty() || !is_small(scene_)) return best_;
    for (std::size_t i = 0; i < promising.size(); ++i) {
      for (std::size_t j = i + 1; j < promising.size(); ++j) {
        try_out(promising[i] + "+" + promising[j]);
      }
    }
    // Among hundreds of pairs, some come near any small failure by chance.
    return best_fit_.first == Fit::Exactly ? best_ : std::vector<std::string>{};
  }

  // Whether the deviation is wrong wherever the device is, whatever either stores there.
  bool is_enclosed_by(const Deviation& deviation) const {
    if (spots_) return spots_->is_enclosed_by({deviation});
    const std::optional<Frame> frame = drawn_as(deviation.name);
    if (!frame) return false;
    const Judgement its = judge_like(failure_, *frame);
    for (const FailedPlane& plane : failure_.judgement.failed_planes) {
      for (std::size_t index = 0; index < plane.failed.size(); ++index) {
        if (plane.failed[index] && !has_failed(its, plane.layout.name, index)) return false;
      }
    }
    return !failure_.judgement.failed_planes.empty();
  }

  Fit try_out(const std::string& name) {
    std::pair fit{Fit::None, 1.0};
    if (spots_) {
      fit.second = spots_->agreement(deviations_named(name));
      if (fit.second >= kLeastAgreement) fit.first = Fit::Nearly;
    } else if (const std::optional<Frame> frame = drawn_as(name)) {
      fit.first = fit_of(*frame);
    }
    if (fit > best_fit_) {
      best_fit_ = fit;
      best_.clear();
    }
    if (fit == best_fit_) best_.push_back(name);
    return fit.first;
  }

 private:
  bool has_few_samples() const {
    return scene_.target.width * scene_.target.height <= kMostSamplesForAll / scene_.target.samples;
  }

  std::optional<Frame> drawn_as(const std::string& name) const {
    std::optional<Frame> frame = ideal_.empty() ? std::nullopt : render_as(name, scene_, &ideal_);
    if (!frame || frame == ideal_) return std::nullopt;
    return as_observed(failure_, std::move(*frame));
  }

  Fit fit_of(const Frame& frame) const {
    const Judgement its = judge_like(failure_, frame);
    bool same = its.verdict == Verdict::Fail;
    bool near = same;
    bool overlaps = false;
    for (const auto& [name, plane] : frame) {
      const Plane& seen = failure_.observed.at(name);
      for (std::size_t index = 0; index < plane.layout().size(); ++index) {
        const bool failed = has_failed(failure_.judgement, name, index);
        near = near && failed == has_failed(its, name, index);
        for (int c = 0; failed && c < plane.format().channel_count; ++c) {
          const Channel& channel = plane.format().channels[c];
          overlaps = overlaps || plane.get(index, c) != ideal_.at(name).get(index, c);
          same =
              same && channel.ordinal(plane.get(index, c)) == channel.ordinal(seen.get(index, c));
          near = near && nearly_equal(channel, plane.get(index, c), seen.get(index, c));
        }
      }
    }
    if (near) return same ? Fit::Exactly : Fit::Nearly;
    return overlaps ? Fit::Partly : Fit::None;
  }

  const Attempt& failure_;
  const Scene& scene_ = failure_.vector.scene;
  std::optional<Spots> spots_;
  Frame ideal_;  ///< Empty unless the scene is drawn whole.
  std::pair<Fit, double> best_fit_{Fit::Nearly, 0};
  std::vector<std::string> best_;
};

}  // namespace

double work_of(const Scene& scene) {
  double primitives = 1;
  for (const Draw* draw : steps_of<Draw>(scene)) {
    primitives += static_cast<double>(draw->vertices.size()) / 3;
  }
  return primitives * scene.target.width * scene.target.height * scene.target.samples;
}

std::uint64_t complexity_of(const Scene& scene) {
  // Finding the features copies the scene.
  constexpr std::size_t kMany = 10;
  const std::size_t features = work_of(scene) > kMostWorkWhole ? kMany : features_of(scene).size();
  return 4 * features + 2 * scene.steps.size() + std::ilogb(work_of(scene));
}

std::string describe_matches(const std::vector<std::string>& suspects) {
  constexpr std::size_t kMaxNamed = 3;
  std::string text = suspects.size() == 1 ? "matches " : "matches several equally: ";
  for (std::size_t i = 0; i < std::min(suspects.size(), kMaxNamed); ++i) {
    const auto [description, source] = describe_suspect(suspects[i]);
    text += fmt::format("{}{} (see {})", i == 0 ? "" : ", or ", description, source);
  }
  if (suspects.size() > kMaxNamed)
    text += ", or " + std::to_string(suspects.size() - kMaxNamed) + " more";
  return text;
}

void Diagnosis::blame(const std::vector<std::string>& named) {
  cause = named.empty() ? "no known deviation fits" : describe_matches(named);
  cause_keys = named;
}

std::vector<std::string> suspects_among(const std::vector<std::string>& candidates,
                                        const Attempt& failure) {
  if (candidates.empty()) return {};
  return Search(failure).best_of(candidates);
}

Diagnosis diagnose(const Attempt& failure, const Counterexample& counterexample) {
  Diagnosis diagnosis{Search(failure).suspects()};
  diagnosis.blame({});
  std::string refuted;
  if (counterexample && !diagnosis.suspects.empty()) {
    const std::string first = diagnosis.suspects.front();
    std::erase_if(diagnosis.suspects,
                  [&](const auto& each) { return !counterexample(each).empty(); });
    // The device may still have it in some cases only.
    if (diagnosis.suspects.empty()) {
      refuted = "; it is not simply " + describe_suspect(first).description +
                ", which would also fail " + counterexample(first);
    }
  }
  if (!diagnosis.suspects.empty()) diagnosis.blame(diagnosis.suspects);
  if (diagnosis.suspects.size() != 1) {
    diagnosis.cause += "; the earliest stage that differs is " + earliest_stage(failure);
  }
  if (diagnosis.suspects.empty() && !is_small(failure.vector.scene)) {
    const std::string symptoms = shared_symptoms({&failure}).text;
    if (!symptoms.empty()) diagnosis.cause += "; " + symptoms;
  }
  diagnosis.cause += refuted;
  return diagnosis;
}

std::vector<Precedent> records_of(const Attempt& failure, const Diagnosis& diagnosis) {
  Search search(failure, kMostWorkForRecords);
  std::vector<Precedent> records;
  for (const Deviation& deviation : wrong_behaviours()) {
    if (!deviation.record) continue;
    const auto names_it = [&](const std::string& suspect) {
      return std::ranges::count(split(without_condition(suspect), '+'), deviation.name) != 0;
    };
    // Where a source gives no values, any will do that no other deviation explains.
    const bool any_values =
        deviation.record->tells == Precedent::Tells::Where && diagnosis.suspects.empty();
    if (std::ranges::any_of(diagnosis.suspects, names_it) ||
        search.try_out(deviation.name) >= Fit::Nearly ||
        (any_values && search.is_enclosed_by(deviation)))
      records.push_back(*deviation.record);
  }
  return records;
}

Diagnosis diagnose(const ApiCase& api, const Fields& observed) {
  Diagnosis diagnosis;
  for (const Deviation& deviation : wrong_behaviours()) {
    if (deviation.answer == nullptr) continue;
    try {
      const Fields deviant = answer(api.call, deviation.api, {deviation}).results;
      const Fields ideal = answer(api.call, deviation.api, {}).results;
      const bool reproduces = std::ranges::all_of(deviant, [&](const auto& field) {
        const bool changed = !ideal.contains(field.first) || ideal.at(field.first) != field.second;
        return !changed ||
               (observed.contains(field.first) && observed.at(field.first) == field.second);
      });
      if (deviant != ideal && reproduces) diagnosis.suspects.emplace_back(deviation.name);
    } catch (const std::invalid_argument&) {
      break;  // A call that only the agent knows.
    }
  }
  diagnosis.cause = api.call.function + " has a result that is not allowed";
  if (!diagnosis.suspects.empty()) diagnosis.blame(diagnosis.suspects);
  return diagnosis;
}

}  // namespace msaaref
