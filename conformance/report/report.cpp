#include "conformance/report/report.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include <fmt/core.h>

#include "conformance/report/failure.hpp"
#include "conformance/report/run_reader.hpp"
#include "conformance/report/terminal.hpp"
#include "vectors/format/files.hpp"

namespace msaaref {
namespace {

// Later failures keep two mismatches each in memory; results.json has the rest.
constexpr std::size_t kFailuresInFull = 10;
constexpr std::size_t kExamples = 3;
constexpr std::size_t kMostNamed = 20;

bool is_terminal() {
  static const bool terminal = isatty(STDERR_FILENO) != 0;
  return terminal;
}

using Results = std::vector<const Result*>;

std::string first_line(const Result& result) {
  if (result.status == Status::UnexpectedImprovement) {
    const bool skip = plain_status(result, false) == Status::Skip;
    return fmt::format("UNEXPECTED {} {}: the baseline lists it as failing{}\n",
                       skip ? "SKIP" : "PASS", result.test_name(),
                       skip ? ", and it is " + describe_verdict(result) : "");
  }
  return fmt::format("{}: {}{}\n", result.test_name(), describe_verdict(result),
                     result.passed() ? ", which --strict fails" : "");
}

// One of each cause, the largest first. That is its simplest scene that was drawn directly.
Results examples_of(const Results& results) {
  const auto cause_of = [](const Result* result) {
    return result->finding.empty() ? result->diagnosis.cause : result->finding;
  };
  std::map<std::string, Results> groups;
  for (const Result* result : results) {
    if (result->status != Status::UnexpectedImprovement) groups[cause_of(result)].push_back(result);
  }
  const auto awkwardness = [](const Result* result) {
    return std::tuple{result->explain.empty(), result->shifted, result->complexity, result->name};
  };
  Results examples;
  for (const auto& [cause, group] : groups)
    examples.push_back(std::ranges::min(group, {}, awkwardness));
  std::ranges::sort(examples, {}, [&](const Result* each) {
    return std::pair{-std::ssize(groups.at(cause_of(each))), each->index};
  });
  return examples;
}

// A few in full, as examples of the largest causes, and some more by name. With `all`, every one in
// full. `results` are in the run's order.
std::string describe_unexpected(const Results& results, bool all) {
  Results in_full = all ? results : examples_of(results);
  if (!all) in_full.resize(std::min(in_full.size(), kExamples));
  const std::size_t listed = results.size() == 1 || all ? kMaxListedMismatches : 2;
  std::string text;
  for (const Result* result : in_full) {
    const bool improved = result->status == Status::UnexpectedImprovement;
    text += first_line(*result) + (improved ? "" : describe_failure(*result, listed)) + "\n";
  }
  if (in_full.size() == results.size()) return text;

  Results named = results;
  std::erase_if(named, [&](const Result* each) { return std::ranges::count(in_full, each) != 0; });
  const std::size_t rest = named.size();
  // Of many, the plain failures are left to the list of causes.
  if (rest > kMostNamed) {
    std::erase_if(named, [](const Result* each) { return each->status == Status::Fail; });
    named.resize(std::min(named.size(), kMostNamed));
  }
  for (const Result* result : named) text += first_line(*result);
  if (named.size() < rest) {
    text += fmt::format("{} more are unexpected; --verbose prints them.\n", rest - named.size());
  }
  return text + "\n";
}

// Where the report is, and one command to go on with. `folder` may be empty.
std::string describe_next_steps(const Results& results, const std::filesystem::path& folder) {
  if (results.empty()) return "";
  std::string text = folder.empty() ? "\nFor a report with pictures, add --out DIR.\n"
                                    : "\nThe report is " + path_to_utf8(folder / kHtmlFile) + "\n";
  Results pictured = results;
  std::erase_if(pictured, [](const Result* each) { return each->picture.empty(); });
  if (!pictured.empty()) {
    text += "The wrong pixels are red in " +
            path_to_utf8(folder / path_from_utf8(pictured.front()->picture)) +
            (pictured.size() == 1 ? "\n" : " and the pictures beside it\n");
  }
  for (const Result* example : examples_of(results)) {
    if (example->explain.empty()) continue;
    return text + "To see how a wrong sample should have come about:\n  " + example->explain + "\n";
  }
  return text;
}

}  // namespace

Report::Report(RunInfo run, std::filesystem::path folder, Policy* policy, bool verbose)
    : run_(std::move(run)), folder_(std::move(folder)), policy_(policy), verbose_(verbose) {
  if (!folder_.empty()) writer_.emplace(folder_, run_);
}

void Report::carry_over(Result result) {
  requirements_.note(result);
  if (!result.requirement) enter(std::move(result));
}

void Report::enter(Result result) {
  if (policy_ != nullptr) result.status = policy_->classify(result);
  if (writer_) writer_->add(result);
  summary_.add(result);
  if (result.status == Status::Pass || result.status == Status::Skip) return;
  if (summary_.unexpected() > kFailuresInFull || !is_unexpected(result.status)) {
    result.mismatches.resize(std::min<std::size_t>(result.mismatches.size(), 2));
    result.mismatches.shrink_to_fit();
  }
  Result& kept = notable_[result.name];
  kept = std::move(result);
}

void Report::start(std::uint64_t total) {
  total_ = total;
  if (writer_) writer_->replace_earlier_run();
}

void Report::add(Result result) {
  carry_over(std::move(result));
  show_progress();
}

void Report::print() const {
  Results unexpected;
  for (const auto& [name, result] : notable_) {
    if (is_unexpected(result.status)) unexpected.push_back(&result);
  }
  std::ranges::sort(unexpected, {}, &Result::index);
  show(describe_causes(summary_, verbose_) + describe_unexpected(unexpected, verbose_) +
       describe_summary(summary_, run_, verbose_) + describe_next_steps(unexpected, folder_));
}

void Report::announce(const std::string& text) {
  erase_progress();
  if (!is_terminal()) return;
  std::fputs(text.c_str(), stderr);
  progress_width_ = text.size();
}

void Report::show_progress() {
  using namespace std::chrono_literals;
  const bool terminal = is_terminal();
  const auto now = std::chrono::steady_clock::now();
  if (now - shown_ < (terminal ? 100ms : 10s)) return;
  shown_ = now;
  const std::string text =
      fmt::format("{}/{}, {} unexpected", summary_.total(), total_, summary_.unexpected());
  std::fputs((terminal ? "\r" + text : text + "\n").c_str(), stderr);
  progress_width_ = terminal ? text.size() : 0;
}

void Report::erase_progress() {
  if (progress_width_ != 0) fmt::print(stderr, "\r{:{}}\r", "", progress_width_);
  progress_width_ = 0;
}

void Report::finish(const std::function<void(Result&)>& revise) {
  for (Result& result : requirements_.results(run_, policy_)) enter(std::move(result));
  for (auto& [name, result] : notable_) {
    if (revise) revise(result);
    summary_.add_cause(result);
  }
  erase_progress();
  const auto take_revision = [&](Result& result) {
    const auto kept = notable_.find(result.name);
    if (kept == notable_.end()) return;
    result.diagnosis = kept->second.diagnosis;
    result.finding = kept->second.finding;
  };
  if (writer_) writer_->finish(run_, summary_, take_revision);
  if (summary_.total() != 0) print();
}

}  // namespace msaaref
