#include "conformance/run/merge.hpp"

#include <map>
#include <set>

#include <fmt/core.h>

#include "conformance/report/html/html_report.hpp"
#include "conformance/report/report.hpp"
#include "conformance/report/run_folder.hpp"
#include "conformance/report/run_reader.hpp"
#include "vectors/format/files.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;

std::vector<RunInfo> check_parts(const std::vector<std::string>& runs, const fs::path& out,
                                 Inputs& inputs) {
  std::vector<RunInfo> parts;
  std::map<std::string, const std::string*> owners;
  for (const std::string& run : runs) {
    require_other_folder(path_from_utf8(run), out);
    inputs.add(path_from_utf8(run));
    const fs::path folder = folder_of_run(path_from_utf8(run));
    std::error_code missing;
    const bool in_out = equivalent(folder, out, missing);
    parts.push_back(read_run(path_from_utf8(run), [&](const Result& result) {
      if (result.requirement) return;
      for (const std::string& file : {result.record, result.vector_file, result.picture}) {
        if (in_out) inputs.add(folder / path_from_utf8(file));
      }
      const auto [owner, added] = owners.emplace(result.name, &run);
      if (!added) throw InputError(run, result.name + " is also in " + *owner->second);
    }));
    require_same_setup(parts.front(), parts.back(), run);
  }
  return parts;
}

// Shards belong together if they cut the same selection into the same number.
bool has_every_shard(const std::vector<RunInfo>& parts) {
  std::map<std::pair<std::string, int>, std::set<int>> found;
  for (const RunInfo& part : parts) found[{part.selection, part.shards}].insert(part.shard);
  bool every = true;
  for (const auto& [whole, shards] : found) {
    if (std::ssize(shards) == whole.second) continue;
    int missing = 1;
    while (shards.contains(missing)) ++missing;
    fmt::print(stderr, "msaaref: shard {}/{} is missing, or is of other vectors\n", missing,
               whole.second);
    every = false;
  }
  return every;
}

RunInfo whole_of(const std::vector<RunInfo>& parts) {
  RunInfo whole{parts.front().device, parts.front().settings};
  whole.complete = has_every_shard(parts);
  whole.selection = parts.front().selection;
  for (const RunInfo& part : parts) {
    whole.complete = whole.complete && part.complete;
    whole.met.insert(part.met.begin(), part.met.end());
    whole.absent.insert(whole.absent.end(), part.absent.begin(), part.absent.end());
    whole.wall_seconds += part.wall_seconds;
    whole.msaaref_seconds += part.msaaref_seconds;
  }
  return whole;
}

}  // namespace

RunOutcome merge_runs(const std::vector<std::string>& runs, const fs::path& out, Policy* policy,
                      bool verbose) {
  Inputs inputs;
  if (policy != nullptr) policy->add_inputs(inputs);
  RunInfo whole = whole_of(check_parts(runs, out, inputs));
  std::optional<RunFolder> written;
  if (!out.empty()) written.emplace(out, std::move(inputs));
  Report report(std::move(whole), out, policy, verbose);
  if (written) written->remove_earlier(report.run());
  for (const std::string& run : runs) {
    const fs::path folder = folder_of_run(path_from_utf8(run));
    read_run(path_from_utf8(run), [&](Result& result) {
      const auto copy = [&](std::string& file, std::string_view subfolder) {
        if (file.empty() || !written) return;
        const fs::path from = folder / path_from_utf8(file);
        // A job may have kept only its results.json.
        if (!is_regular_file(from)) return file.clear();
        file =
            written->save(subfolder, result.name, read_bytes(from), path_to_utf8(from.extension()));
      };
      copy(result.record, kRecordFolder);
      copy(result.vector_file, kVectorFolder);
      copy(result.picture, kVectorFolder);
      report.carry_over(std::move(result));
    });
  }
  report.start(report.summary().total());
  if (written) written->seal(report.run());
  report.finish();
  if (!out.empty()) write_html_report(out, report.summary());
  return {report.summary(), report.run().complete};
}

}  // namespace msaaref
