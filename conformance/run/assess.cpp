#include "conformance/run/assess.hpp"

#include <algorithm>

#include "conformance/report/failure.hpp"
#include "conformance/run/shifted.hpp"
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
  result.fallback = observation.fallback;
  result.outdated = observation.outdated;
  if (result.outdated)
    result.notes.emplace_back(
        "the golden vector has changed since; the scene was judged as it was recorded");
  if (observation.image) result.unobserved = describe_unobserved(vector, observation);
  result.image = observation.image;
  result.results = observation.results;
  result.messages = observation.messages;
  result.missing = observation.missing;
  result.seconds = observation.seconds;
  if (result.verdict > Verdict::Unsupported) {
    // What follows a colon or a line feed is evidence, which differs from vector to vector.
    result.diagnosis.cause = std::string(verdict_name(result.verdict)) + ": " +
                             result.reason.substr(0, result.reason.find_first_of(":;\n"));
  }
  return result;
}

// A file's own expectation decides, even where its scene was edited and it was not. Says whether
// that alone is why the device fails.
bool blame_expectation(const Vector& vector, const Observation& observation, Result& result) {
  if (vector.modelled) return false;
  const std::string advice = "if its scene was edited, `msaaref generate` writes a new one";
  Vector bare = vector;
  bare.expectation.reset();
  if (judge(bare, observation).passed()) {
    result.diagnosis.cause =
        "the file's expectation is not the model's, which allows this result; " + advice;
    return true;
  }
  if (judge(vector, render(vector.scene)).verdict == Verdict::Fail)
    result.notes.push_back("the file's expectation is not the model's; " + advice);
  return false;
}

// Most programs that take screenshots make them opaque.
bool fails_only_for_being_opaque(const Vector& vector, const Observation& observation) {
  const auto& [name, plane] = *observation.frame.begin();
  constexpr int kAlpha = 3;
  if (plane.format().channel_count <= kAlpha) return false;
  Unobserved unobserved = observation.unobserved;
  std::vector<std::uint8_t>& hidden = unobserved[name];
  hidden.resize(plane.layout().size());
  bool seen = false;
  for (std::size_t index = 0; index < hidden.size(); ++index) {
    if ((hidden[index] >> kAlpha & 1) != 0) continue;
    if (plane.get(index, kAlpha) != plane.format().channels[kAlpha].mask()) return false;
    hidden[index] |= 1 << kAlpha;
    seen = true;
  }
  return seen && judge(vector, observation.frame, level_of(observation.device).value_or(kLevel11_0),
                       unobserved)
                     .passed();
}

// Says whether the image is more likely at fault than the device.
bool blame_image(const Vector& vector, const Observation& observation, const Judgement& judgement,
                 Result& result) {
  const auto in_alpha = [](const Mismatch& each) {
    return each.observed[3] != each.expected[3].ideal;
  };
  if (!observation.image || !std::ranges::all_of(judgement.mismatches, in_alpha) ||
      !fails_only_for_being_opaque(vector, observation))
    return false;
  result.diagnosis.cause =
      "only alpha is wrong, and the image is opaque everywhere; if the program that saved it "
      "dropped alpha, save it without that channel";
  return true;
}

void describe_frame(Vector& vector, Observation& observation, const Judgement& judgement,
                    const Examiner& examine, Result& result) {
  if (result.verdict <= Verdict::Fail) {
    for (const auto& [name, plane] : vector.expectation.value().planes) {
      if (!observation.frame.contains(name)) continue;
      result.tightness += observation.unobserved.contains(name)
                              ? tightness_of(plane, observation.unobserved.at(name))
                              : tightness_of(plane);
    }
  }
  const bool telling_pass = result.passed() && result.checked && !observation.shifted;
  if (result.verdict != Verdict::Fail && !telling_pass) return;
  const bool blamed = !telling_pass && (blame_expectation(vector, observation, result) ||
                                        blame_image(vector, observation, judgement, result));
  Attempt attempt{std::move(vector), std::move(observation.frame), judgement,
                  observation.unobserved};
  const Target target = attempt.vector.scene.target;
  if (!observation.positions.empty()) attempt.vector.scene.target.positions = observation.positions;
  if (!telling_pass) result.complexity = complexity_of(attempt.vector.scene);
  if (!telling_pass)
    list_mismatches(attempt.vector, attempt.observed, judgement, result, attempt.unobserved);
  if (examine && !blamed && !observation.shifted) examine(attempt, result);
  if (examine && !blamed && observation.shifted) {
    // The device drew the passes, and never the vector's own scene.
    examine(failing_pass(attempt.vector, attempt.observed)
                .value_or(Attempt{only_samples(attempt.vector), attempt.observed, judgement}),
            result);
  }
  vector = std::move(attempt.vector);
  vector.scene.target = target;
  observation.frame = std::move(attempt.observed);
}

}  // namespace

Trial trial_on(std::function<Observation(Vector&)> observe) {
  return [observe = std::move(observe)](Vector vector) {
    Observation observation = observe(vector);
    if (observation.shifted || observation.fallback) observation = {{{ReplyStatus::Unsupported}}};
    prepare(vector);
    Judgement judgement = judge(vector, observation);
    return Attempt{std::move(vector), std::move(observation.frame), std::move(judgement),
                   std::move(observation.unobserved)};
  };
}

void prepare(Vector& vector) {
  if (vector.api || vector.expectation) return;
  try {
    vector.expectation = expect(vector.scene);
    vector.modelled = true;
  } catch (const SceneError& error) {
    throw InputError(vector.file, vector.line, error.path() + ": " + error.what());
  }
}

Result skipped_result(const Vector& vector, const std::string& reason) {
  Result result = result_of(vector, {}, {Verdict::Unsupported, reason});
  result.skipped = true;
  return result;
}

Result assess(Vector& vector, Observation& observation, const Examiner& examine) {
  // So that no picture or symptom takes what was not seen for a difference.
  for (const auto& [name, hidden] : observation.unobserved) {
    const auto& expected = vector.expectation.value().planes;
    if (expected.contains(name))
      fill_unobserved(observation.frame.at(name), observation.unobserved,
                      expected.at(name).ideal());
  }
  const Judgement judgement = judge(vector, observation);
  Result result = result_of(vector, observation, judgement);
  if (!vector.api) {
    describe_frame(vector, observation, judgement, examine, result);
  } else if (result.verdict == Verdict::Fail) {
    result.diagnosis = diagnose(*vector.api, observation.results);
  }
  return result;
}

}  // namespace msaaref
