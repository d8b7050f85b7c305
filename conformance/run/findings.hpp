// Names the finding under which a failure is listed.
#pragma once

#include <string>

#include "conformance/report/policy.hpp"

namespace msaaref {

class Findings {
 public:
  /// The baselines that come with msaaref count only for the stacks and renderers they are of.
  Findings(const Policy& policy, const DeviceInfo& device);

  /// Its heading in the run's baseline, or else in the stack's. Empty if it has none.
  std::string of(const Result& result) const;

 private:
  const Baseline& own_;
  Baseline shipped_;
};

}  // namespace msaaref
