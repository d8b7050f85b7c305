// Why a run failed. One small vector often fits several deviations; the run as a whole tells them
// apart.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace msaaref {

struct Failures {
  std::uint64_t count = 0;
  std::uint64_t unexpected = 0;
  std::string example;  ///< The simplest, and of those the first in alphabetical order.
  std::uint64_t complexity = 0;
  std::vector<std::string> smallest;  ///< Diagnosis::smallest

  Failures& operator+=(const Failures& more);
};

/// Failures by their Diagnosis::suspects.
using SuspectGroups = std::map<std::vector<std::string>, Failures>;

struct Explanation {
  std::vector<std::string> suspects;  ///< More than one if they explain exactly the same vectors.
  Failures failures;
};

/// Takes the suspect that explains the most failures, then the same among the rest, and so on.
std::vector<Explanation> explain_failures(SuspectGroups groups);

/// The one that a failure with these suspects was put down to, or null.
const Explanation* explanation_of(const std::vector<std::string>& suspects,
                                  const std::vector<Explanation>& explanations);

/// "matches a bottom-left fill rule; explains 212 of 212 failing vectors; see 3.4.2.1"
std::string describe(const Explanation& explanation, std::uint64_t failing);

}  // namespace msaaref
