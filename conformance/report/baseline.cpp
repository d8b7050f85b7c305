#include "conformance/report/baseline.hpp"

#include <algorithm>
#include <optional>
#include <utility>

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

constexpr std::array<std::string_view, 2> kLabels{"@shifted", "@fallback"};
constexpr std::string_view kVersions = "# Versions: ";
constexpr std::string_view kSeparators = ",;\t";

std::optional<Status> find_status(std::string_view text) {
  const auto is_word = [word = trim(text.substr(0, text.find('(')))](std::string_view known) {
    return equal_ignoring_case(word, known);
  };
  if (std::ranges::none_of(kWords, is_word)) return std::nullopt;
  for (const Status status : {Status::Fail, Status::Crash, Status::Timeout}) {
    if (is_word(status_name(status))) return status;
  }
  return Status::Pass;
}

// A spreadsheet quotes cells, and pads rows with empty ones. Names hold no quote of their own.
std::string without_padding(std::string_view line) {
  std::string text(line);
  std::erase(text, '"');
  return std::string(trim(text.substr(0, text.find_last_not_of(",;\t \r") + 1)));
}

struct Row {
  std::string name;
  Status status = Status::Pass;
};

// A name may hold a semicolon, so the separator is the first one that a status follows.
std::optional<Row> parse_row(std::string_view text, bool may_be_header) {
  std::optional<std::string_view> unknown;
  for (std::size_t at = text.find_first_of(kSeparators); at != std::string_view::npos && at != 0;
       at = text.find_first_of(kSeparators, at + 1)) {
    const std::string_view rest = trim(text.substr(at + 1));
    const std::string_view word = trim(rest.substr(0, rest.find_first_of(kSeparators)));
    if (const auto status = find_status(word))
      return Row{std::string(trim(text.substr(0, at))), *status};
    if (!unknown) unknown = word;
    if (text[at] == ',') break;
  }
  const bool header = equal_ignoring_case(unknown.value_or(""), "status") || text == "sep=";
  if (may_be_header && header) return std::nullopt;
  if (!unknown) throw InputError("expected name,status, not " + excerpt(text));
  throw InputError("unknown status " + excerpt(*unknown) + suggestion(*unknown, kWords));
}

std::string name_in(const std::string& test) {
  return test.substr(0, test.find('@'));
}

std::string lines_for(const std::string& test, Status status) {
  const std::string name = name_in(test);
  return fmt::format("{}{},{}", name == test ? "" : "#" + test.substr(name.size()) + "\n", name,
                     status_name(status));
}

}  // namespace

Baseline::Baseline(std::string_view text, const std::string& file) {
  std::string label;
  std::string heading;
  bool in_comment = false;
  for (const std::string_view line :
       split(text.substr(0, text.size() - text.ends_with('\n')), '\n')) {
    lines_.emplace_back(line.substr(0, line.find_last_not_of('\r') + 1));
    const std::string content = without_padding(line);
    if (content.starts_with(kVersions)) {
      versions_ = content.substr(kVersions.size());
      versions_line_ = lines_.size() - 1;
      continue;
    }
    const bool marks =
        content.starts_with('#') && std::ranges::count(kLabels, content.substr(1)) != 0;
    const std::string marked = std::exchange(label, marks ? content.substr(1) : "");
    const bool remark = content.starts_with("# ");
    if (content.empty()) heading.clear();
    if (remark && !in_comment && lines_.size() > 1) heading = trim(line.substr(line.find('#') + 1));
    in_comment = remark;
    if (entry_in(content).empty()) continue;
    try {
      const std::optional<Row> row = parse_row(content, entries_.empty());
      if (!row) continue;
      const auto [first, added] = entries_.emplace(
          row->name + marked, Entry{row->status, lines_.size() - 1, !marked.empty(), heading});
      if (!added) {
        throw InputError(
            fmt::format("{} is also on line {}", excerpt(first->first), first->second.line + 1));
      }
    } catch (const InputError& error) {
      throw InputError(file, static_cast<int>(lines_.size()), error.cause());
    }
  }
  if (text.empty()) lines_.clear();
  ends_under_heading_ = !heading.empty();
}

std::string Baseline::heading(const std::string& test) const {
  const auto entry = entries_.find(test);
  return entry == entries_.end() ? "" : entry->second.heading;
}

std::string Baseline::test_for(const Result& result) const {
  const std::string name = case_name(result.name);
  return entries_.contains(name) && !entries_.contains(result.test_name()) ? name
                                                                           : result.test_name();
}

std::map<std::size_t, std::string> Baseline::names() const {
  std::map<std::size_t, std::string> names;
  for (const auto& [test, entry] : entries_) names[entry.line + 1] = name_in(test);
  return names;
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
  for (const auto& [test, entry] : entries_) {
    const auto change = changes_.find(test);
    if (change == changes_.end() && entry.status == Status::Pass) continue;
    const Status status = change == changes_.end() ? entry.status : change->second;
    // An entry that deqp-runner can read stays as it is, with any further columns.
    if (status == entry.status && status != Status::Pass &&
        lines_[entry.line].starts_with(lines_for(entry.marked ? name_in(test) : test, status))) {
      continue;
    }
    if (entry.marked) lines[entry.line - 1].reset();
    lines[entry.line].reset();
    if (status != Status::Pass) lines[entry.line] = lines_for(test, status);
  }
  for (const auto& [test, status] : changes_) {
    if (entries_.contains(test)) continue;
    // A new failure is not known to belong to the last finding.
    if (ends_under_heading_ && lines.size() == lines_.size()) lines.emplace_back("");
    lines.emplace_back(lines_for(test, status));
  }
  if (!versions_.empty()) {
    const std::string line = std::string(kVersions) + versions_;
    // The comment that starts a file must stay there, or it would become a heading.
    versions_line_ ? lines[*versions_line_] = line : lines.emplace_back(line);
  }
  std::string text;
  for (const auto& line : lines) text += line ? *line + '\n' : "";
  return text;
}

std::string Baseline::describe_changes() const {
  std::size_t added = 0;
  std::size_t removed = 0;
  for (const auto& [test, status] : changes_) {
    added += entries_.contains(test) ? 0 : 1;
    removed += status == Status::Pass ? 1 : 0;
  }
  return fmt::format("{} added, {} changed and {} removed", added,
                     changes_.size() - added - removed, removed);
}

}  // namespace msaaref
