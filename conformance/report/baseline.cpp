#include "conformance/report/baseline.hpp"

#include <algorithm>
#include <optional>

#include <fmt/core.h>

#include "conformance/report/patterns.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

// A copy of failures.csv, from here or from deqp-runner, may hold any of these. Only the first
// three excuse anything.
constexpr std::array<std::string_view, 12> kWords{
    "Fail",  "Crash",      "Timeout",      "Pass",           "Skip",    "Warn",
    "Flake", "KnownFlake", "ExpectedFail", "UnexpectedPass", "Missing", "UnexpectedImprovement"};

Status parse_status(std::string_view text) {
  const std::string_view word = text.substr(0, text.find('('));
  if (std::ranges::find(kWords, word) == kWords.end()) {
    throw InputError("unknown status " + excerpt(text) + suggestion(word, kWords));
  }
  for (const Status status : {Status::Fail, Status::Crash, Status::Timeout}) {
    if (word == status_name(status)) return status;
  }
  return Status::Pass;
}

}  // namespace

Baseline::Baseline(std::string_view text, const std::string& file) {
  for (const std::string_view line : split(text, '\n')) {
    lines_.emplace_back(line.substr(0, line.find_last_not_of('\r') + 1));
    if (entry_in(line).empty()) continue;
    try {
      const std::vector<std::string_view> fields = split(entry_in(line), ',');
      if (fields.size() < 2 || fields[0].empty()) {
        throw InputError("expected name,status, not " + excerpt(line));
      }
      const Entry entry{parse_status(trim(fields[1])), lines_.size() - 1};
      const auto [first, added] = entries_.emplace(trim(fields[0]), entry);
      if (!added) {
        throw InputError(
            fmt::format("{} is also on line {}", excerpt(first->first), first->second.line + 1));
      }
    } catch (const InputError& error) {
      throw InputError(file, static_cast<int>(lines_.size()), error.cause());
    }
  }
  if (!lines_.empty() && lines_.back().empty()) lines_.pop_back();
}

Status Baseline::expected(const std::string& test) const {
  const auto entry = entries_.find(test);
  return entry == entries_.end() ? Status::Pass : entry->second.status;
}

void Baseline::observe(const std::string& test, Status status) {
  const bool differs = status == Status::Pass ? entries_.contains(test) : status != expected(test);
  if (differs) changes_[test] = status;
}

std::string Baseline::updated_text() const {
  std::vector<std::optional<std::string>> lines(lines_.begin(), lines_.end());
  for (const auto& [test, status] : changes_) {
    const auto entry = entries_.find(test);
    auto& line = entry == entries_.end() ? lines.emplace_back() : lines[entry->second.line];
    line.reset();
    if (status != Status::Pass) line = fmt::format("{},{}", test, status_name(status));
  }
  std::string text;
  for (const auto& line : lines) text += line ? *line + '\n' : "";
  return text;
}

}  // namespace msaaref
