// Where the results of run, compare and merge go: the terminal, a folder and the baseline.
#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <optional>

#include "conformance/report/policy.hpp"
#include "conformance/report/requirement_results.hpp"
#include "conformance/report/run_writer.hpp"

namespace msaaref {

class Report {
 public:
  /// `folder` may be empty. Without a policy, results keep their statuses. `verbose` prints every
  /// cause and every unexpected result.
  Report(RunInfo run, std::filesystem::path folder, Policy* policy, bool verbose);

  /// Adds a result of an earlier run, which may be in the same folder.
  void carry_over(Result result);

  /// Replaces what the folder held. `total` is how many vectors there will be.
  void start(std::uint64_t total);

  /// Also shows the progress.
  void add(Result result);

  /// Adds the results of requirements, writes the reports and prints the summary. `revise` gives
  /// each result that is no pass its final cause and its finding.
  void finish(const std::function<void(Result&)>& revise = {});

  /// Says what takes the time, in place of the progress.
  void announce(const std::string& text);

  RunInfo& run() { return run_; }
  const Summary& summary() const { return summary_; }

 private:
  void enter(Result result);
  void print() const;
  void show_progress();
  void erase_progress();

  RunInfo run_;
  std::filesystem::path folder_;
  Policy* policy_;
  bool verbose_;
  std::optional<RunWriter> writer_;
  RequirementResults requirements_;
  Summary summary_;
  std::map<std::string, Result> notable_;  ///< Those that fail or are unexpected.
  std::uint64_t total_ = 0;
  std::chrono::steady_clock::time_point shown_ = std::chrono::steady_clock::now();
  std::size_t progress_width_ = 0;
};

}  // namespace msaaref
