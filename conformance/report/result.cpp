#include "conformance/report/result.hpp"

#include <algorithm>
#include <stdexcept>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "vectors/format/wire/names.hpp"

namespace msaaref {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ListedMismatch, plane, pixel, sample, position, expected,
                                   allowed, basis, observed, text)

namespace {

using nlohmann::json;

constexpr std::string_view kSchema = "msaaref-results/1";

template <typename Enum, std::size_t Count>
Enum named(const json& name, const std::array<std::string_view, Count>& names) {
  const auto found = std::ranges::find(names, name.get<std::string>());
  if (found == names.end()) throw std::invalid_argument("unknown value " + json_line(name));
  return static_cast<Enum>(found - names.begin());
}

void visit_tightness(auto& tightness, const auto& visit) {
  visit("samples", tightness.samples);
  visit("unchecked_samples", tightness.unchecked);
  visit("ambiguous_samples", tightness.ambiguous);
}

// One list serves reading and writing.
void visit_fields(auto& result, const auto& visit) {
  visit("name", result.name);
  visit("purpose", result.purpose);
  visit("sections", result.sections);
  visit("file", result.file);
  visit("line", result.line);
  visit("file_digest", result.file_digest);
  visit("index", result.index);
  visit("reason", result.reason);
  visit("cause", result.diagnosis.cause);
  visit("suspects", result.diagnosis.suspects);
  visit("needs", result.diagnosis.needs);
  visit("also", result.diagnosis.also);
  visit("smallest", result.diagnosis.smallest);
  visit("complexity", result.complexity);
  visit("cause_keys", result.diagnosis.cause_keys);
  visit("also_keys", result.diagnosis.also_keys);
  visit("finding", result.finding);
  visit("notes", result.notes);
  visit("messages", result.messages);
  visit("checked", result.checked);
  visit("shifted", result.shifted);
  visit("fallback", result.fallback);
  visit("outdated", result.outdated);
  visit("skipped", result.skipped);
  visit("requirement", result.requirement);
  visit("missing", result.missing);
  visit_tightness(result.tightness, visit);
  visit("image", result.image);
  visit("unobserved", result.unobserved);
  visit("mismatch_count", result.mismatch_count);
  visit("mismatches", result.mismatches);
  visit("map", result.map);
  visit("results", result.results);
  visit("repeat", result.repeat);
  visit("explain", result.explain);
  visit("record", result.record);
  visit("vector_file", result.vector_file);
  visit("picture", result.picture);
  visit("seconds", result.seconds);
}

}  // namespace

std::string case_name(const std::string& name) {
  std::string text;
  for (const char letter : name) {
    const auto byte = static_cast<unsigned char>(letter);
    // A spreadsheet takes the second set for the start of a formula.
    const std::string_view special = text.empty() ? ",\"%#@=+-" : ",\"%#@";
    const bool plain = byte > ' ' && byte != 0x7f && special.find(letter) == std::string::npos;
    text += plain ? std::string(1, letter) : fmt::format("%{:02X}", byte);
  }
  return text;
}

std::string Result::csv_status() const {
  std::string word(status_name(status));
  if (status != Status::UnexpectedImprovement) return word;
  return word + (passed() && checked ? "(Pass)" : "(Skip)");
}

void to_json(json& json, const Tightness& tightness) {
  visit_tightness(tightness, [&](const char* key, std::uint64_t count) { json[key] = count; });
}

void to_json(json& json, const DeviceInfo& device) {
  json = {{"name", device.name},
          {"api", api_name(device)},
          {"simulated", device.simulated},
          {"details", device.details}};
}

void to_json(json& json, const MissingRequirement& missing) {
  json = {{"name", missing.name}, {"section", missing.section}, {"reason", missing.reason}};
}

void from_json(const json& json, MissingRequirement& missing) {
  missing = {json.at("name"), json.at("section"), json.at("reason")};
}

void to_json(json& json, const Result& result) {
  json = {{"verdict", verdict_name(result.verdict)}, {"status", status_name(result.status)}};
  visit_fields(result, [&](const char* key, const auto& field) {
    if constexpr (requires { field.empty(); }) {
      if (field.empty()) return;
    }
    json[key] = field;
  });
}

void from_json(const json& json, Result& result) {
  result = {.name = json.at("name").get<std::string>()};
  result.verdict = named<Verdict>(json.at("verdict"), kVerdictNames);
  result.status = named<Status>(json.at("status"), kStatusNames);
  visit_fields(result, [&](const char* key, auto& field) {
    if (const auto found = json.find(key); found != json.end()) found->get_to(field);
  });
}

void to_json(json& json, const RunInfo& run) {
  json = {{"schema", kSchema},
          {"device", run.device},
          {"settings", run.settings},
          {"shard", {{"index", run.shard}, {"count", run.shards}, {"selection", run.selection}}},
          {"complete", run.complete},
          {"requirements_met", run.met},
          {"kept", run.kept},
          {"digests", run.digests},
          {"absent", run.absent},
          {"time", {{"wall_seconds", run.wall_seconds}, {"msaaref_seconds", run.msaaref_seconds}}}};
}

void from_json(const json& json, RunInfo& run) {
  if (json.at("schema").get<std::string>() != kSchema) {
    throw std::invalid_argument(fmt::format("the schema is {}, and this version reads {}",
                                            json_line(json["schema"]), kSchema));
  }
  const auto& device = json.at("device");
  device.at("name").get_to(run.device.name);
  run.device.api = enum_named<Api>(device.at("api").get<std::string>()).value_or(Api::D3D11);
  run.device.d3d12 = device.at("api") == "d3d12";
  device.at("simulated").get_to(run.device.simulated);
  device.at("details").get_to(run.device.details);
  json.at("settings").get_to(run.settings);
  json.at("shard").at("index").get_to(run.shard);
  json.at("shard").at("count").get_to(run.shards);
  json.at("shard").at("selection").get_to(run.selection);
  json.at("complete").get_to(run.complete);
  run.met = json.value("requirements_met", run.met);
  run.kept = json.value("kept", run.kept);
  run.digests = json.value("digests", run.digests);
  run.absent = json.value("absent", run.absent);
  json.at("time").at("wall_seconds").get_to(run.wall_seconds);
  json.at("time").at("msaaref_seconds").get_to(run.msaaref_seconds);
}

std::string json_line(const json& json) {
  return json.dump(-1, ' ', false, json::error_handler_t::replace);
}

}  // namespace msaaref
