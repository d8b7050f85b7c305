#include "conformance/report/summary.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "conformance/report/failure.hpp"
#include "conformance/report/terminal.hpp"

namespace msaaref {
namespace {

// An agent may put something new in every reason.
constexpr std::size_t kMaxGroups = 500;
constexpr std::size_t kCausesShown = 10;
constexpr std::size_t kDetailsShown = 3;
constexpr std::size_t kFamiliesShown = 12;
constexpr std::size_t kRefusalsShown = 5;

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
  nlohmann::json json = tally.tightness;
  for (const auto& [name, count] : counts(tally)) json[name] = count;
  return json;
}

std::string family_table(const Summary& summary, bool all) {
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
                        : describe_share(tally->tightness.unchecked, tally->tightness.samples));
    cells.push_back(tally == nullptr
                        ? "ambiguous samples"
                        : describe_share(tally->tightness.ambiguous, tally->tightness.samples));
    return cells;
  };
  std::vector<Row> rows{row("family", nullptr)};
  if (all || summary.families.size() <= kFamiliesShown) {
    for (const auto& [family, tally] : summary.families) rows.push_back(row(family, &tally));
  }
  rows.push_back(row("total", &summary.direct));
  if (summary.shifted.total() == 0) return format_table(rows);
  rows.push_back(row("total@shifted", &summary.shifted));
  return format_table(rows) +
         "@shifted: checked in shifted single-sample passes, not on a multisampled target.\n";
}

struct Line {
  std::uint64_t unexpected = 0;
  std::uint64_t count = 0;
  std::string text;
  std::vector<std::string> details;
};

std::string largest_first(const std::string& title, std::vector<Line> lines, std::size_t most) {
  if (lines.empty()) return "";
  std::stable_sort(lines.begin(), lines.end(), [](const Line& a, const Line& b) {
    return std::tie(a.unexpected, a.count) > std::tie(b.unexpected, b.count);
  });
  std::string text = title + "\n";
  std::uint64_t rest = 0;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (i < most) text += fmt::format("{:7}  {}\n", lines[i].count, lines[i].text);
    if (i < kDetailsShown || most > kCausesShown) {
      for (const std::string& detail : lines[i].details)
        text += fmt::format("{:9}{}\n", "", detail);
    }
    if (i >= most) rest += lines[i].count;
  }
  if (rest != 0) text += fmt::format("{:7}  for {} other reasons\n", rest, lines.size() - most);
  return text + "\n";
}

std::map<std::string, Failures> all_causes(const Summary& summary) {
  std::map<std::string, Failures> causes = summary.causes;
  for (const Explanation& explanation : explain_failures(summary.suspected)) {
    causes[describe(explanation, summary.failing())] += explanation.failures;
  }
  return causes;
}

std::string refusals(const Summary& summary) {
  std::vector<Line> lines;
  for (const auto& [text, count] : summary.unsupported) lines.push_back({0, count, text});
  return largest_first("Unsupported:", lines, kRefusalsShown);
}

std::string listing(const std::string& title, const std::map<std::string, Failures>& groups) {
  std::vector<Line> lines;
  lines.reserve(groups.size());
  for (const auto& [text, each] : groups) {
    lines.push_back({0, each.count, fmt::format("{} (such as {})", text, each.example)});
  }
  return largest_first(title, lines, kCausesShown);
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
  tightness += result.tightness;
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
  for (const std::string& message : result.messages)
    group(messages, message) += {1, 0, result.name};
  for (const std::string& note : result.notes) {
    if (is_unexpected(result.status)) notes[note] += {1, 1, result.name};
  }
  for (const std::string& part : result.unobserved) group(unobserved, part) += {1, 0, result.name};
  if (result.image && result.status == Status::Pass)
    group(passing_images, describe_verdict(result)) += {1, 0, result.name};
  device_seconds += result.seconds;
  if (result.verdict == Verdict::Unsupported) ++group(unsupported, result.reason);
}

void Summary::add_cause(const Result& result) {
  if (result.verdict == Verdict::Unsupported) return;
  if (result.passed() && result.status != Status::Fail) return;
  Failures& failures = result.diagnosis.suspects.empty() || !result.finding.empty()
                           ? group(causes, cause_line(result))
                           : suspected[result.diagnosis.suspects];
  failures += {1, is_unexpected(result.status) ? 1U : 0U, result.name, result.complexity,
               result.finding.empty() ? result.diagnosis.smallest : std::vector<std::string>{}};
}

std::string cause_line(const Result& result) {
  if (result.passed()) return "allowed, but not ideal (--strict)";
  return result.finding.empty() ? result.diagnosis.cause : "listed as: " + result.finding;
}

std::string describe_causes(const Summary& summary, bool all) {
  std::vector<Line> lines;
  for (const auto& [text, cause] : all_causes(summary)) {
    const std::uint64_t known = cause.count - cause.unexpected;
    lines.push_back({cause.unexpected, cause.count,
                     fmt::format("{} ({}such as {})", text,
                                 known == 0 ? "" : fmt::format("{} known; ", known), cause.example),
                     cause.smallest});
  }
  return largest_first("Failures by cause:", lines, all ? SIZE_MAX : kCausesShown) +
         listing("Notes on the unexpected failures:", summary.notes) +
         listing("Validation messages:", summary.messages);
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

std::string describe_summary(const Summary& summary, const RunInfo& run, bool all) {
  return fmt::format("{}\n{}{}{:.1f} s; {:.1f} s in the device and {:.1f} s in msaaref.\n{}",
                     family_table(summary, all),
                     refusals(summary) + listing("Images that pass:", summary.passing_images) +
                         listing("Not in the image, and so not checked:", summary.unobserved),
                     describe_device(run.device) + profile_note(run), run.wall_seconds,
                     summary.device_seconds, run.msaaref_seconds, conclusion(summary, run));
}

std::string describe_device(const DeviceInfo& device) {
  const bool unsaid = device.simulated && device.name.find("imulated") == std::string::npos;
  std::string text = fmt::format("Device: {}{}\n", device.name, unsaid ? " (simulated)" : "");
  for (const auto& [key, title] : {std::pair{"renderer", "Renderer"},
                                   {"driver", "Driver"},
                                   {"package", "Package"},
                                   {"dlls", "DLLs"},
                                   {"debug_layer", "Debug layer"},
                                   {"display", "Display"},
                                   {"note", "Note"}}) {
    if (device.details.contains(key) && !device.details.at(key).empty())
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
