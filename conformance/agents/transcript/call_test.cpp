// The part of Transcript that turns the calls of an API vector into a test of one of them.
#include <algorithm>

#include "conformance/agents/transcript/transcript.hpp"
#include "model/api/call/request.hpp"

namespace msaaref::agent {
namespace {

// Where a vector's function is a method of another name, in some Direct3D.
const Fields kOtherNames{{"DrawPrimitive", "DrawPrimitiveUP"},
                         {"CreateTexture2D", "CreateCommittedResource"},
                         {"CheckFormatSupport", "CheckFeatureSupport"},
                         {"CheckMultisampleQualityLevels", "levels"},
                         {"CheckDeviceMultiSampleType", "levels"}};

std::string observation(const std::string& field, const std::string& expression) {
  return "observed[\"" + field + "\"] = " + expression + ";";
}

// `levels` is the variable that holds the device's answer for the count.
std::string is_reported(const api::SampleRequest& samples, const std::string& levels) {
  using enum api::SampleRequest::Quality;
  if (levels.empty() || samples.quality_is == Levels) return "false";
  const bool any = samples.quality_is == Last || samples.is_fixed_pattern();
  return levels + " > " + std::to_string(any ? 0 : samples.quality);
}

}  // namespace

void Transcript::forget_guesses() {
  for (Statement& each : statements_) {
    if (each.method.ends_with(" count")) each.text.clear();
  }
}

void Transcript::note(const std::string& field, const std::string& expression) {
  for (Statement& each : statements_) {
    if (each.field == field) each = {};
  }
  statements_.push_back({{observation(field, expression)}, "", "", field});
}

void Transcript::test(const ApiCall& call, const Fields& results) {
  const auto last = [&](const std::string& method) {
    const auto found =
        std::ranges::find(statements_.rbegin(), statements_.rend(), method, &Statement::method);
    return found == statements_.rend() ? nullptr : &*found;
  };
  const auto samples = std::visit(
      [](const auto& function) {
        if constexpr (requires { function.samples; }) return function.samples;
        return api::SampleRequest{};
      },
      api::parse_request(call).function);

  std::string observations = observation("result", "result_name(result)") + "\n" +
                             observation("succeeded", "truth(SUCCEEDED(result))");
  const bool creates = results.contains("reported");
  if (creates) {
    const Statement* query = last("levels");
    observations +=
        "\n" +
        observation("reported",
                    "truth(" + is_reported(samples, query == nullptr ? "" : query->defines) + ")");
    for (const char* field : {"as_described", "locked"}) {
      if (results.contains(field)) observations += "\n" + observation(field, "\"false\"");
    }
    observations += "\nif (FAILED(result)) return judge(observed, allowed);";
  }
  if (results.contains("result")) {
    Statement* tested = last(call.function);
    if (tested == nullptr) tested = last(kOtherNames.at(call.function));
    tested->text =
        "\n// The call under test.\nconst HRESULT result = " + tested->call + ";\n" + observations;
    tested->defines.clear();
  }
  if (results.contains("locked")) {
    Statement* lock = last("LockRect");
    lock->text = observation("locked", "truth(SUCCEEDED(" + lock->call + "))");
    last("UnlockRect")->text = last("UnlockRect")->call + ";";
  }

  // The stand-in's answer on sample counts is a guess, unless the vector allows for any answer.
  const bool follows_device = samples.count_is != api::SampleRequest::Count::Given ||
                              samples.quality_is != api::SampleRequest::Quality::Given;
  if (results.contains("levels") || (creates && !follows_device)) forget_guesses();
  for (Statement& each : statements_) {
    // Any count will do that the device lacks, whatever it has below that.
    if (samples.count_is == api::SampleRequest::Count::Unsupported && each.method == "has count")
      each.text.clear();
    if (results.contains(each.field)) each.field.clear();
  }
}

}  // namespace msaaref::agent
