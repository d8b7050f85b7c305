// What a failure can be put down to: a deviation, or two of them as "a+b".
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "conformance/diagnosis/causes/attempt.hpp"

namespace msaaref {

/// "a bottom-left fill rule", and "3.4.2.1".
struct SuspectText {
  std::string description;
  std::string source;
};
SuspectText describe_suspect(const std::string& suspect);

/// What a device with that fault would draw. Nothing if it plainly does not touch the scene, or is
/// not known. `ideal`, if it is given, is render(scene).
std::optional<Frame> render_as(const std::string& suspect, const Scene& scene,
                               const Frame* ideal = nullptr);

/// The names of the slips that are worth trying on this failure.
std::vector<std::string> slips_to_try(const Attempt& failure);

/// The indices of the wrong samples in multisampled planes, or some of them if they are over two.
std::set<int> wrong_samples(const Judgement& judgement);

/// "a" for "a@TRAIT".
inline std::string without_condition(const std::string& suspect) {
  return suspect.substr(0, suspect.find('@'));
}

/// The part of a model's frame that the attempt shows, and the verdict on such a part.
Frame as_observed(const Attempt& attempt, Frame frame);
Judgement judge_like(const Attempt& attempt, const Frame& frame);

}  // namespace msaaref
