#include "conformance/report/summary.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "conformance/report/table.hpp"

namespace msaaref {
namespace {

// An agent may put something new in every reason.
constexpr std::size_t kMaxGroups = 500;
constexpr std::size_t kMaxShownGroups = 20;

template <typename Group>
Group& group(std::map<std::string, Group>& groups, const std::string& text) {
  return groups[groups.size() < kMaxGroups || groups.contains(text) ? text : "others"];
}

std::vector<std::pair<std::string, std::uint64_t>> counts(const Tally& tally) {
  std::vector<std::pair<std::string, std::uint64_t>> named;
  for (std::size_t i = 0; i < kVerdictNames.size(); ++i) {
    named.emplace_back(kVerdictNames[i], tally.verdicts[i]);
  }
  named.emplace_back("unchecked", tally.unchecked);
  named.emplace_back("skipped", tally.skipped);
  return named;
}

nlohmann::json tally_json(const Tally& tally) {
  nlohmann::json json = tally.census;
  for (const auto& [name, count] : counts(tally)) json[name] = count;
  return json;
}

std::string family_table(const Summary& summary) {
  const auto direct = counts(summary.direct);
  const auto shifted = counts(summary.shifted);
  const auto row = [&](const std::string& title, const Tally* tally) {
    Row cells{title};
    for (std::size_t i = 0; i < direct.size(); ++i) {
      const bool rare = i > static_cast<std::size_t>(Verdict::Unsupported);
      if (rare && direct[i].second + shifted[i].second == 0) continue;
      cells.push_back(tally == nullptr ? direct[i].first
                                       : std::to_string(counts(*tally)[i].second));
    }
    cells.push_back(tally == nullptr
                        ? "unchecked samples"
                        : describe_share(tally->census.unchecked, tally->census.samples));
    cells.push_back(tally == nullptr
                        ? "ambiguous samples"
                        : describe_share(tally->census.ambiguous, tally->census.samples));
    return cells;
  };
  std::vector<Row> rows{row("family", nullptr)};
  for (const auto& [family, tally] : summary.families) rows.push_back(row(family, &tally));
  rows.push_back(row("total", &summary.direct));
  if (summary.shifted.total() == 0) return format_table(rows);
  rows.push_back(row("total@shifted", &summary.shifted));
  return format_table(rows) +
         "@shifted: checked in shifted single-sample passes, not on a multisampled target.\n";
}

std::string largest_first(const std::string& title,
                          std::vector<std::pair<std::uint64_t, std::string>> groups) {
  if (groups.empty()) return "";
  std::stable_sort(groups.begin(), groups.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  std::string text = "\n" + title + "\n";
  for (std::size_t i = 0; i < std::min(groups.size(), kMaxShownGroups); ++i) {
    text += fmt::format("{:7}  {}\n", groups[i].first, groups[i].second);
  }
  if (groups.size() <= kMaxShownGroups) return text;
  return text + fmt::format("         and {} more\n", groups.size() - kMaxShownGroups);
}

std::map<std::string, Failures> all_causes(const Summary& summary) {
  std::map<std::string, Failures> causes = summary.causes;
  for (const Explanation& explanation : explain_failures(summary.suspected)) {
    causes[describe(explanation, summary.failing())] += explanation.failures;
  }
  return causes;
}

std::string group_lists(const Summary& summary) {
  std::vector<std::pair<std::uint64_t, std::string>> causes;
  for (const auto& [text, cause] : all_causes(summary)) {
    const std::uint64_t known = cause.count - cause.unexpected;
    causes.emplace_back(cause.count, fmt::format("{} ({}such as {})", text,
                                                 known == 0 ? "" : fmt::format("{} known; ", known),
                                                 cause.example));
  }
  std::vector<std::pair<std::uint64_t, std::string>> reasons;
  for (const auto& [text, count] : summary.unsupported) reasons.emplace_back(count, text);
  return largest_first("Unsupported:", reasons) + largest_first("Failures by cause:", causes);
}

std::string profile_note(const RunInfo& run) {
  const auto profile = run.settings.find("profile");
  if (profile == run.settings.end() || profile->second.empty()) return "";
  return "Note: judged by the profile's sample positions, so the standard ones were not checked\n";
}

std::string conclusion(const Summary& summary, const RunInfo& run) {
  std::string text =
      fmt::format("{} of {} vectors executed", summary.direct.executed(), summary.total());
  const auto add = [&](std::uint64_t count, const char* what) {
    if (count != 0) text += fmt::format(", {} {}", count, what);
  };
  add(summary.shifted.executed(), "more in shifted passes");
  add(summary.direct.unchecked, "with nothing to check");
  add(summary.requirements[Verdict::Fail], "of its level's requirements missing");
  add(summary[Status::ExpectedFail], "failed as the baseline expects");
  add(summary[Status::KnownFlake], "known to be flaky");
  add(summary[Status::UnexpectedImprovement], "passed or skipped unexpectedly");
  return fmt::format("{}: {} unexpected.{}\n", text, summary.unexpected(),
                     run.complete ? "" : " The run is incomplete.");
}

}  // namespace

void Tally::add(const Result& result) {
  census += result.census;
  if (result.skipped) {
    ++skipped;
  } else if (result.passed() && !result.checked) {
    ++unchecked;
  } else {
    ++verdicts[static_cast<std::size_t>(result.verdict)];
  }
}

std::uint64_t Tally::total() const {
  return std::accumulate(verdicts.begin(), verdicts.end(), unchecked + skipped);
}

std::uint64_t Tally::executed() const {
  return (*this)[Verdict::Exact] + (*this)[Verdict::Within] + (*this)[Verdict::Fail] + unchecked;
}

void Summary::add(const Result& result) {
  (result.requirement ? requirements : result.shifted ? shifted : direct).add(result);
  if (!result.requirement) families[family_of(result.name) + result.label()].add(result);
  ++statuses[static_cast<std::size_t>(result.status)];
  device_seconds += result.seconds;
  if (result.verdict == Verdict::Unsupported) {
    ++group(unsupported, result.reason);
  } else if (!result.passed() || result.status == Status::Fail) {
    const std::string text = result.passed() ? "allowed, but not ideal (--strict)" : result.cause;
    Failures& failures = result.suspects.empty()
                             ? group(causes, result.shifted ? "in shifted passes: " + text : text)
                             : suspected[result.suspects];
    failures += {1, is_unexpected(result.status) ? 1U : 0U, result.name};
  }
}

std::uint64_t Summary::unexpected() const {
  return std::accumulate(statuses.begin() + static_cast<int>(Status::Fail), statuses.end(),
                         std::uint64_t{0});
}

void to_json(nlohmann::json& json, const Summary& summary) {
  json = {{"total", tally_json(summary.direct)},
          {"shifted", tally_json(summary.shifted)},
          {"requirements_missing", summary.requirements[Verdict::Fail]},
          {"unexpected", summary.unexpected()},
          {"families", nlohmann::json::object()},
          {"causes", nlohmann::json::object()}};
  for (const auto& [name, tally] : summary.families) json["families"][name] = tally_json(tally);
  for (const auto& [text, cause] : all_causes(summary)) json["causes"][text] = cause.count;
}

std::string describe_summary(const Summary& summary, const RunInfo& run) {
  return fmt::format("{}{}\n{}{:.1f} s; {:.1f} s in the device and {:.1f} s in msaaref.\n{}",
                     family_table(summary), group_lists(summary),
                     describe_device(run.device) + profile_note(run), run.wall_seconds,
                     summary.device_seconds, run.msaaref_seconds, conclusion(summary, run));
}

std::string describe_device(const DeviceInfo& device) {
  const bool unsaid = device.simulated && device.name.find("imulated") == std::string::npos;
  std::string text = fmt::format("Device: {}{}\n", device.name, unsaid ? " (simulated)" : "");
  for (const auto& [key, title] : {std::pair{"renderer", "Renderer"},
                                   {"driver", "Driver"},
                                   {"display", "Display"},
                                   {"note", "Note"}}) {
    if (device.details.contains(key))
      text += fmt::format("{}: {}\n", title, device.details.at(key));
  }
  return text;
}

std::string describe_share(std::uint64_t part, std::uint64_t whole) {
  if (whole == 0) return "-";
  const double percent = 100.0 * static_cast<double>(part) / static_cast<double>(whole);
  return part == 0 ? "0%" : percent < 0.01 ? "<0.01%" : fmt::format("{:.2f}%", percent);
}

}  // namespace msaaref
