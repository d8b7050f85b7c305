// What a run prints about its unexpected results, after their causes.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "conformance/report/result.hpp"

namespace msaaref {

/// A few in full, as examples of the largest causes, and some more by name. With `all`, every one
/// in full. `results` are in the run's order.
std::string describe_unexpected(const std::vector<const Result*>& results, bool all);

/// Where the report is, and one command to go on with. `folder` may be empty.
std::string describe_next_steps(const std::vector<const Result*>& results,
                                const std::filesystem::path& folder);

}  // namespace msaaref
