// Gives each requirement one result, however many vectors and shards meet its lack.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "conformance/report/policy.hpp"

namespace msaaref {

class RequirementResults {
 public:
  /// Takes the result of a vector, or that of a requirement in an earlier run.
  void note(const Result& result);

  /// By name, with indices after those of the vectors. A requirement that is met has a result only
  /// if a baseline lists it. Without a policy, they have the statuses of the earlier runs.
  std::vector<Result> results(const RunInfo& run, const Policy* policy) const;

 private:
  struct Lack {
    MissingRequirement what;
    Result first;  ///< Of the vectors that were refused for it.
    std::uint64_t vectors = 0;
  };

  std::map<std::string, Lack> lacks_;
  std::map<std::string, Result> earlier_;
  std::uint64_t next_index_ = 0;
};

}  // namespace msaaref
