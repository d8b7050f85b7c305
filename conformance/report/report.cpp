#include "conformance/report/report.hpp"

#include <unistd.h>

#include <cstdio>

#include <fmt/core.h>

#include "conformance/report/failure.hpp"
#include "conformance/report/terminal.hpp"

namespace msaaref {
namespace {

// Later failures show one mismatch each; results.json has the rest.
constexpr std::uint64_t kFailuresInFull = 10;

}  // namespace

Report::Report(RunInfo run, const std::filesystem::path& folder, Policy* policy)
    : run_(std::move(run)), policy_(policy) {
  if (!folder.empty()) writer_.emplace(folder, run_);
}

void Report::carry_over(Result result) {
  requirements_.note(result);
  if (!result.requirement) enter(std::move(result));
}

void Report::enter(Result result) {
  if (policy_ != nullptr) result.status = policy_->classify(result);
  if (writer_) writer_->add(result);
  summary_.add(result);
  print(result);
}

void Report::start(std::uint64_t total) {
  total_ = total;
  if (writer_) writer_->replace_earlier_run();
}

void Report::add(Result result) {
  carry_over(std::move(result));
  show_progress();
}

void Report::print(const Result& result) {
  if (!is_unexpected(result.status)) return;
  erase_progress();
  if (result.status == Status::UnexpectedImprovement) {
    const bool skip = plain_status(result, false) == Status::Skip;
    show(fmt::format("UNEXPECTED {} {}: the baseline lists it as failing{}\n\n",
                     skip ? "SKIP" : "PASS", result.test_name(),
                     skip ? ", and it is " + describe_verdict(result) : ""));
    return;
  }
  const std::size_t listed = summary_.unexpected() <= kFailuresInFull ? kMaxListedMismatches : 1;
  show(fmt::format("{}: {}{}\n{}\n", result.test_name(), describe_verdict(result),
                   result.passed() ? ", which --strict fails" : "",
                   describe_failure(result, listed)));
}

void Report::show_progress() {
  using namespace std::chrono_literals;
  static const bool terminal = isatty(STDERR_FILENO) != 0;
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

void Report::finish() {
  for (Result& result : requirements_.results(run_, policy_)) enter(std::move(result));
  erase_progress();
  if (writer_) writer_->finish(run_, summary_);
  if (summary_.total() != 0) show(describe_summary(summary_, run_));
}

}  // namespace msaaref
