#include "conformance/run/assess.hpp"

#include "conformance/report/failure.hpp"
#include "conformance/run/shifted.hpp"
#include "msaaref/render.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {
namespace {

/// Why a frame failed, in words that are the same for every vector with that cause.
std::string cause_of_failure(const Vector& /*vector*/, const Observation& /*observation*/,
                             const Judgement& judgement) {
  if (judgement.failed_planes.empty()) return "coverage falls where alpha rises";
  return "the first plane that differs is " + judgement.failed_planes.front().layout.name;
}

Result result_of(const Vector& vector, const Observation& observation, const Judgement& judgement) {
  Result result{vector.name, vector.purpose, vector.sections, vector.file, vector.line};
  result.verdict = judgement.verdict;
  result.reason = judgement.reason;
  result.checked = judgement.checked;
  result.shifted = observation.shifted;
  result.results = observation.results;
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
  if (result.verdict == Verdict::Fail) {
    result.cause = api.call.function + " has a result that is not allowed";
  }
  return result;
}

Result assess_frame(const Vector& vector, const Observation& observation, bool whole) {
  const Judgement judgement = whole ? judge(vector, observation) : judge(vector, observation.frame);
  Result result = result_of(vector, observation, judgement);
  if (result.verdict <= Verdict::Fail) {
    for (const auto& [name, plane] : vector.expectation.value().planes) {
      if (observation.frame.contains(name)) result.census += take_census(plane);
    }
  }
  if (result.verdict == Verdict::Fail) {
    list_mismatches(vector, observation.frame, judgement, result);
    result.cause = cause_of_failure(vector, observation, judgement);
  }
  return result;
}

}  // namespace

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

Result assess(const Vector& vector, const Observation& observation, bool whole) {
  if (vector.api) return assess_call(vector, *vector.api, observation);
  if (observation.shifted) return assess_frame(only_samples(vector), observation, whole);
  return assess_frame(vector, observation, whole);
}

}  // namespace msaaref
