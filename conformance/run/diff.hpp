// Two runs against each other, with no reference between them.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "conformance/run/recorded_run.hpp"

namespace msaaref {

struct DiffCounts {
  std::uint64_t names = 0;
  std::uint64_t sampled = 0;  ///< Those whose samples both runs recorded.
  std::uint64_t different = 0;
};

/// Calls `show` with a line for each difference.
DiffCounts diff_runs(const RecordedRun& first, const RecordedRun& second,
                     const std::function<void(const std::string&)>& show);

}  // namespace msaaref
