#include "conformance/run/assess.hpp"

#include <algorithm>

#include "conformance/judge/level_10.hpp"
#include "conformance/report/failure.hpp"
#include "conformance/run/shifted.hpp"
#include "conformance/survey/probe/sheet.hpp"
#include "msaaref/render.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {
namespace {

Result result_of(const Vector& vector, const Observation& observation, const Judgement& judgement) {
  Result result{vector.name, vector.purpose, vector.sections, vector.file, vector.line};
  result.verdict = judgement.verdict;
  result.reason = judgement.reason;
  result.checked = judgement.checked;
  result.shifted = observation.shifted;
  result.results = observation.results;
  result.messages = observation.messages;
  result.missing = observation.missing;
  result.seconds = observation.seconds;
  if (result.verdict > Verdict::Unsupported) {
    // What follows a colon or a line feed is evidence, which differs from vector to vector.
    result.cause = std::string(verdict_name(result.verdict)) + ": " +
                   result.reason.substr(0, result.reason.find_first_of(":;\n"));
  }
  return result;
}

Result assess_call(const Vector& vector, const ApiCase& api, const Observation& observation) {
  const CallReply reply{static_cast<const Reply&>(observation), observation.results};
  Result result = result_of(vector, observation, judge(api, reply));
  if (result.verdict == Verdict::Fail) add_diagnosis(diagnose(api, observation.results), result);
  return result;
}

bool lacks_only_what_it_may(const Scene& scene, const Observation& observation,
                            const DeviceInfo& device) {
  const auto is_accounted_for = [&](const PlaneLayout& plane) {
    return observation.frame.contains(plane.name) ||
           (plane.kind == PlaneKind::Samples && observation.unreadable.contains(plane.name));
  };
  return observation.status == ReplyStatus::Ok && need_not_show_samples(device, scene.target) &&
         std::ranges::all_of(plane_layouts(scene), is_accounted_for);
}

Judgement judge_scene(const Vector& vector, const Observation& observation,
                      const DeviceInfo& device, bool whole) {
  if (lacks_only_what_it_may(vector.scene, observation, device)) whole = false;
  std::optional<Vector> moved;
  if (!observation.positions.empty()) {
    moved.emplace(vector).scene.target.positions = observation.positions;
  }
  return judge_at_level(
      device, moved ? *moved : vector, [&](const Vector& as, const Latitude& latitude) {
        return whole ? judge(as, observation, latitude) : judge(as, observation.frame, latitude);
      });
}

Result assess_frame(const Vector& vector, const Observation& observation, const DeviceInfo& device,
                    bool whole, const Examiner& examine) {
  const Judgement judgement = judge_scene(vector, observation, device, whole);
  Result result = result_of(vector, observation, judgement);
  if (result.verdict <= Verdict::Fail) {
    for (const auto& [name, plane] : vector.expectation.value().planes) {
      if (observation.frame.contains(name)) result.census += take_census(plane);
    }
  }
  const bool witness = result.passed() && result.checked && !observation.shifted;
  if (result.verdict != Verdict::Fail && !witness) return result;
  Attempt attempt{vector, observation.frame, judgement};
  if (!observation.positions.empty()) attempt.vector.scene.target.positions = observation.positions;
  if (!witness) list_mismatches(attempt.vector, observation.frame, judgement, result);
  if (!examine) return result;
  // The device drew the passes, and never the vector's own scene.
  if (observation.shifted) attempt = failing_pass(vector, observation.frame).value_or(attempt);
  examine(std::move(attempt), result);
  return result;
}

}  // namespace

void add_diagnosis(const Diagnosis& diagnosis, Result& result) {
  result.cause = diagnosis.text;
  result.suspects = diagnosis.suspects;
  result.needs = diagnosis.needs;
  result.also = diagnosis.also;
}

Trial trial_on(std::function<Observation(Vector&)> observe, const DeviceInfo& device) {
  return [observe = std::move(observe), device](Vector vector) {
    Observation observation = observe(vector);
    if (observation.shifted) observation = {{{ReplyStatus::Unsupported}}};
    prepare(vector);
    Judgement judgement = judge_scene(vector, observation, device, true);
    return Attempt{std::move(vector), std::move(observation.frame), std::move(judgement)};
  };
}

void prepare(Vector& vector) {
  if (vector.api || vector.expectation) return;
  try {
    vector.expectation = expect(vector.scene);
  } catch (const SceneError& error) {
    throw InputError(vector.file, vector.line, error.path() + ": " + error.what());
  }
}

Result skipped_result(const Vector& vector) {
  Result result = result_of(vector, {}, {Verdict::Unsupported, "on the list of skips"});
  result.skipped = true;
  return result;
}

Result assess(const Vector& vector, const Observation& observation, const DeviceInfo& device,
              bool whole, const Examiner& examine) {
  if (vector.api) return assess_call(vector, *vector.api, observation);
  if (!observation.shifted) return assess_frame(vector, observation, device, whole, examine);
  return assess_frame(only_samples(vector), observation, device, whole, examine);
}

}  // namespace msaaref
