// The page holds a line for each result: a brief for the list, a tab, and the detail, both in JSON.
// The browser parses a detail only when it is shown. The last line is the run.
#include "conformance/report/html/html_report.hpp"

#include <algorithm>
#include <ostream>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "conformance/diagnosis/causes/diagnosis.hpp"
#include "conformance/report/html/evidence.hpp"
#include "conformance/report/html/paths.hpp"
#include "conformance/report/policy.hpp"
#include "conformance/report/recording.hpp"
#include "conformance/report/run_reader.hpp"
#include "msaaref/render.hpp"
#include "vectors/format/io.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

using nlohmann::json;
namespace fs = std::filesystem;

constexpr std::string_view kPage{
#include "page.inc"
};
constexpr std::string_view kDataMark = "<!-- results -->";

// A mail cannot be of any size. The failures that a baseline expects may take half.
constexpr std::size_t kMaxEvidenceBytes = std::size_t{20} << 20;

// With no '<', no name can end the script element that holds it.
std::string embedded(const json& value) {
  return separated(split(json_line(value), '<'), "\\u003c");
}

// With --strict, so is a result that is only allowed.
bool is_failure(const Result& result) {
  const bool strict = result.status == Status::Fail || result.status == Status::ExpectedFail;
  return is_unexpected(plain_status(result, strict));
}

// The cause that the whole run points to. Those are fewer than the causes of its vectors.
std::string cause_of(const Result& result, const std::vector<Explanation>& explanations,
                     std::uint64_t failing) {
  if (result.passed()) return is_failure(result) ? cause_line(result) : "";
  if (!result.finding.empty()) return cause_line(result);
  const Explanation* own = explanation_of(result.diagnosis.suspects, explanations);
  return own == nullptr ? result.diagnosis.cause : describe(*own, failing);
}

json brief_of(const Result& result, const std::string& cause) {
  const std::string_view verdict = result.skipped ? "skipped"
                                   : result.passed() && !result.checked
                                       ? "unchecked"
                                       : verdict_name(result.verdict);
  return {{"name", result.name},
          {"label", result.label()},
          {"family", family_of(result.name) + result.label()},
          {"verdict", verdict},
          {"status", status_name(result.status)},
          {"unexpected", is_unexpected(result.status)},
          {"partial", !result.unobserved.empty()},
          {"sections", result.sections},
          {"cause", without_folders(cause)}};
}

// The page makes the other commands from the words that select the vector.
void add_command(const Result& result, json& detail) {
  if (result.repeat.empty()) return;
  const std::vector<std::string> words = portable_words(result.repeat);
  detail["repeat"] = separated(words, " ");
  const auto filter = std::ranges::find(words, "--filter");
  if (words.end() - filter > 1) detail["filter"] = filter[1];
  if (words.size() > 2 && !words[2].starts_with("--")) detail["file_word"] = words[2];
}

json detail_of(const Result& result) {
  json detail{{"purpose", result.purpose},
              {"reason", without_folders(result.reason)},
              {"file", last_part(result.file)},
              {"line", result.line}};
  add_command(result, detail);
  if (!result.finding.empty()) detail["alone"] = without_folders(result.diagnosis.cause);
  if (result.diagnosis.suspects.size() > 1)
    detail["alone"] = describe_matches(result.diagnosis.suspects);
  if (!result.diagnosis.also.empty()) detail["also"] = result.diagnosis.also;
  if (!result.diagnosis.smallest.empty()) detail["smallest"] = result.diagnosis.smallest;
  if (!result.unobserved.empty()) detail["unobserved"] = result.unobserved;
  for (const std::string& note : result.notes) detail["notes"].push_back(without_folders(note));
  for (const std::string& text : result.messages)
    detail["messages"].push_back(without_folders(text));
  for (const MissingRequirement& missing : result.missing)
    detail["missing"].push_back(missing.name);
  if (!result.results.empty()) detail["results"] = result.results;
  if (!result.mismatches.empty()) detail["first"] = result.mismatches[0].text;
  return detail;
}

void add_evidence(const Result& result, const fs::path& folder, const Allowance& allowance,
                  json& detail) {
  try {
    const bool drew = result.verdict <= Verdict::Fail;
    if (result.vector_file.empty() || (drew && result.record.empty()))
      throw InputError("the run's folder lacks its samples and its scene");
    Vector vector = read_vectors(folder / path_from_utf8(result.vector_file)).front();
    const Recording recording =
        drew ? read_recording(folder / path_from_utf8(result.record), {}) : Recording{};
    if (drew && !recording.answers(vector))
      throw InputError("the recorded samples are of another scene");
    if (drew && !vector.api && !vector.expectation) vector.expectation = expect(vector.scene);
    detail["evidence"] = evidence_of(vector, recording.observation, allowance);
  } catch (const InputError& error) {
    detail["no_evidence"] = without_folders(error.what());
  }
}

json head_of(const RunInfo& run) {
  DeviceInfo device = run.device;
  device.name = without_folders(device.name, "");
  Fields settings = run.settings;
  for (Fields* fields : {&device.details, &settings}) {
    for (auto& [key, value] : *fields) value = without_folders(value);
  }
  if (run.shards > 1) settings["shard"] = fmt::format("{}/{}", run.shard, run.shards);
  return {{"device", device}, {"settings", settings}, {"complete", run.complete}};
}

}  // namespace

void write_html_report(const fs::path& folder, const Summary& summary, const Fields& evidence) {
  const std::vector<Explanation> explanations = explain_failures(summary.suspected);
  write_atomically(folder / kHtmlFile, [&](std::ostream& out) {
    const std::size_t mark = kPage.find(kDataMark);
    out << kPage.substr(0, mark);
    const std::uint64_t known = summary[Status::ExpectedFail] + summary[Status::KnownFlake];
    std::size_t bytes = 0;
    std::size_t known_bytes = 0;
    const RunInfo run = read_run(folder, [&](const Result& result) {
      json detail = detail_of(result);
      const bool unexpected = is_unexpected(result.status);
      if (is_failure(result) && !result.requirement) {
        if (bytes >= kMaxEvidenceBytes || (!unexpected && known_bytes >= kMaxEvidenceBytes / 2)) {
          detail["no_evidence"] = "the report is full; repeat this vector with --out DIR";
          detail.erase("smallest");
        } else if (evidence.contains(result.name)) {
          detail["evidence"] = json::parse(evidence.at(result.name));
        } else {
          add_evidence(result, folder, Allowance(summary.unexpected() + (unexpected ? 0 : known)),
                       detail);
        }
      }
      const std::string text = embedded(detail);
      if (detail.contains("evidence")) {
        bytes += text.size();
        known_bytes += unexpected ? 0 : text.size();
      }
      const std::string cause = cause_of(result, explanations, summary.failing());
      out << embedded(brief_of(result, cause)) << '\t' << text << '\n';
    });
    out << embedded(head_of(run)) << kPage.substr(mark + kDataMark.size());
  });
}

}  // namespace msaaref
