// Joins the results of shards, or of any runs of different vectors on one device.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "conformance/run/replay.hpp"

namespace msaaref {

/// Without a policy, results keep their statuses. The whole is incomplete if a part is, or if a
/// shard is missing. Throws InputError before it changes `out`, which may be empty.
RunOutcome merge_runs(const std::vector<std::string>& runs, const std::filesystem::path& out,
                      Policy* policy, bool verbose);

}  // namespace msaaref
