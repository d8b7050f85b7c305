// What `caps` prints.
#include <set>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "conformance/report/terminal.hpp"
#include "conformance/survey/caps/caps.hpp"
#include "model/api/required.hpp"

namespace msaaref {

using Json = nlohmann::ordered_json;

void to_json(Json& json, const Finding& finding) {
  json = {{"rule", finding.rule},
          {"section", finding.section},
          {"format", finding.format},
          {"counts", finding.counts},
          {"text", finding.text}};
}

namespace {

constexpr const char* kSchema = "msaaref-caps/1";

std::string level_name(api::FeatureLevel level) {
  return api::spell(api::kFeatureLevels, level);
}

std::string count_name(std::uint32_t count) {
  return count == api::kTypeNonmaskable ? "NONMASKABLE" : fmt::format("{}x", count);
}

// "2x 3x 5x-32x"
std::string count_list(const std::vector<std::uint32_t>& counts) {
  std::string text;
  for (std::size_t first = 0, last = 0; first < counts.size(); first = ++last) {
    while (last + 1 < counts.size() && counts[last + 1] == counts[last] + 1) ++last;
    if (last < first + 2) last = first;
    text += (text.empty() ? "" : " ") + count_name(counts[first]) +
            (last == first ? "" : "-" + count_name(counts[last]));
  }
  return text;
}

std::string table_text(const Survey& survey) {
  std::set<std::uint32_t> columns{2, 4, 8, 16};
  for (const FormatCaps& format : survey.formats) {
    for (const auto& [count, caps] : format.counts) {
      if (caps.levels != 0) columns.insert(count);
    }
  }
  std::vector<Row> rows{{"quality levels"}};
  for (const std::uint32_t count : columns) rows[0].push_back(count_name(count));
  if (survey.level) rows[0].emplace_back("resolve");
  for (const FormatCaps& format : survey.formats) {
    Row& row = rows.emplace_back(Row{format.name});
    for (const std::uint32_t count : columns) {
      const std::uint32_t levels = format.counts.at(count).levels;
      row.push_back(levels == 0 ? "-" : std::to_string(levels));
    }
    if (survey.level) row.emplace_back(format.resolve ? "yes" : "-");
  }
  return format_table(rows);
}

// Formats with the same finding share a paragraph.
std::string findings_text(const std::string& kind, const std::vector<Finding>& findings) {
  std::vector<std::string> headings;
  std::map<std::string, std::string> formats;
  for (const Finding& finding : findings) {
    const std::string heading = fmt::format("{} ({}) at {}: {}\n", kind, finding.section,
                                            count_list(finding.counts), finding.text);
    std::string& list = formats[heading];
    if (list.empty()) headings.push_back(heading);
    const bool full = list.empty() || list.size() - list.rfind('\n') + finding.format.size() > 96;
    list += (full ? "\n    " : " ") + finding.format;
  }
  std::string text;
  for (const std::string& heading : headings) text += heading + formats[heading].substr(1) + "\n";
  return text;
}

Json survey_json(const Survey& survey) {
  Json json{{"api", survey.api}};
  if (survey.level) json["feature_level"] = level_name(*survey.level);
  if (!survey.unavailable.empty()) json["unavailable"] = survey.unavailable;
  json["formats"] = Json::object();
  for (const FormatCaps& format : survey.formats) {
    Json& entry = json["formats"][format.name];
    entry = {{"output", format.output}, {"levels", Json::object()}};
    if (survey.level) entry["resolve"] = format.resolve;
    for (const auto& [count, caps] : format.counts) {
      if (caps.levels != 0) entry["levels"][std::to_string(count)] = caps.levels;
    }
  }
  const Audit findings = audit(survey);
  json["violations"] = findings.violations;
  json["notes"] = findings.notes;
  return json;
}

Json answers(const Question& question) {
  std::vector<std::uint32_t> formats;
  for (const FormatInfo& info : all_formats())
    formats.push_back(static_cast<std::uint32_t>(info.format));
  std::vector<std::uint32_t> counts{2, 4, 8, 16};
  if (question.format) formats = {*question.format};
  if (question.count) counts = {*question.count};
  Json list = Json::array();
  for (const std::uint32_t format : formats) {
    for (const std::uint32_t count : counts) {
      const auto required = api::requirement(question.level, format, count, question.quality);
      list.push_back({{"format", api::spell(api::dxgi_formats(), format)},
                      {"samples", count},
                      {"valid", required.need != api::Need::Invalid},
                      {"support", api::need_name(required.need)},
                      {"section", required.section},
                      {"reason", required.reason}});
    }
  }
  return list;
}

}  // namespace

std::string caps_text(const DeviceInfo& device, const std::vector<Survey>& surveys) {
  std::string text = "device: " + device.name + "\n";
  for (const Survey& survey : surveys) {
    if (!survey.unavailable.empty()) {
      text += fmt::format("\n{}: not asked: {}\n", survey.api, survey.unavailable);
      continue;
    }
    const Audit findings = audit(survey);
    const std::string title =
        survey.api + (survey.level ? " at feature level " + level_name(*survey.level) : "");
    text += fmt::format("\n{}\n{}\n{}{}{}: {} violations\n", title, table_text(survey),
                        findings_text("note", findings.notes),
                        findings_text("violation", findings.violations), title,
                        findings.violations.size());
  }
  return text;
}

std::string caps_json(const DeviceInfo& device, const std::vector<Survey>& surveys) {
  Json json{{"schema", kSchema},
            {"device", {{"name", device.name}, {"simulated", device.simulated}}},
            {"surveys", Json::array()}};
  for (const Survey& survey : surveys) json["surveys"].push_back(survey_json(survey));
  return json.dump(2) + "\n";
}

std::string answer_text(const Question& question) {
  std::string text =
      fmt::format("The model's answer for feature level {}, quality {}. No device was asked.\n",
                  level_name(question.level), api::spell(api::kFixedPatterns, question.quality));
  std::vector<Row> rows{{"format"}};
  for (const Json& answer : answers(question)) {
    const auto field = [&](const char* key) { return answer[key].get<std::string>(); };
    const std::string count = answer["samples"].dump() + "x";
    if (question.format) {
      text += fmt::format("{} at {}: {}{}: {} ({})\n", field("format"), count,
                          answer["valid"] ? "valid, " : "", field("support"), field("reason"),
                          field("section"));
      continue;
    }
    if (rows.back()[0] != field("format")) rows.push_back({field("format")});
    if (rows.size() == 2) rows[0].push_back(count);
    rows.back().push_back(field("support"));
  }
  return question.format ? text : text + format_table(rows);
}

std::string answer_json(const Question& question) {
  const Json json{{"schema", kSchema},
                  {"feature_level", level_name(question.level)},
                  {"quality", api::spell(api::kFixedPatterns, question.quality)},
                  {"answers", answers(question)}};
  return json.dump(2) + "\n";
}

}  // namespace msaaref
