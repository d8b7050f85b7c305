// Why one vector failed.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "conformance/diagnosis/causes/suspects.hpp"
#include "conformance/diagnosis/deviations/deviation.hpp"

namespace msaaref {

struct Diagnosis {
  /// Every deviation that reproduces the observation, as "a"; or, if none does, every pair
  /// of deviations, as "a+b".
  std::vector<std::string> suspects;
  std::string cause;               ///< The same text for all vectors that fail for the same reason.
  std::vector<std::string> needs;  ///< In words, the features it needs, if the device was asked.
  std::vector<std::string> also;   ///< In words, the other faults that the scene meets.

  std::vector<std::string> smallest;  ///< The lines that tell the smallest scene that fails so.

  /// For programs, what `cause` and each of `also` name: suspects, features and symptoms.
  std::vector<std::string> cause_keys;
  std::vector<std::vector<std::string>> also_keys;

  /// Makes these suspects the cause.
  void blame(const std::vector<std::string>& named);
};

/// Names something that the device passes and a suspect would fail, or is empty.
using Counterexample = std::function<std::string(const std::string& suspect)>;

/// Suspects with a counterexample are left out.
Diagnosis diagnose(const Attempt& failure, const Counterexample& counterexample = {});

Diagnosis diagnose(const ApiCase& api, const Fields& observed);

/// Those of the candidates that reproduce the observation best.
std::vector<std::string> suspects_among(const std::vector<std::string>& candidates,
                                        const Attempt& failure);

/// The records of real devices whose behaviour would fail the vector in the same way, whether or
/// not `diagnosis` names it.
std::vector<Precedent> records_of(const Attempt& failure, const Diagnosis& diagnosis);

/// "matches a bottom-left fill rule (see 3.4.2.1)"
std::string describe_matches(const std::vector<std::string>& suspects);

/// Samples times primitives: a measure of what it costs to draw the scene.
double work_of(const Scene& scene);

/// Orders scenes by how much a reader must take in: features, steps, and doublings of the work.
std::uint64_t complexity_of(const Scene& scene);

}  // namespace msaaref
