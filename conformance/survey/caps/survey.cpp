// Asks a device.
#include <algorithm>

#include "conformance/survey/caps/caps.hpp"
#include "model/api/call/results.hpp"
#include "model/api/required.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/numbers.hpp"

namespace msaaref {
namespace {

// Each crash costs a restart, and there are thousands of calls.
constexpr int kMostCrashes = 10;
// So that a garbage number of levels does not take for ever.
constexpr std::uint32_t kMostQualities = 256;

struct Functions {
  std::string check;
  std::string create;
  std::string count_key;
};

class Surveyor {
 public:
  /// `common` goes with every call.
  Surveyor(Device& device, Fields common) : device_(device), common_(std::move(common)) {}

  Survey dxgi(const std::string& api) {
    CallReply reply = device_.call({"GetFeatureLevel", common_});
    if (reply.status != ReplyStatus::Ok) return {api, std::nullopt, reply.reason};
    const api::FeatureLevel level = api::parse_feature_level(reply.results["feature_level"]);
    Survey survey{api, level};
    const Functions functions{"CheckMultisampleQualityLevels", "CreateTexture2D", "count"};
    for (const FormatInfo& info : all_formats()) {
      FormatCaps& format =
          survey.formats.emplace_back(FormatCaps{std::string(info.name), info.format});
      Fields support = ask("CheckFormatSupport", {{"format", format.name}});
      format.output = support["output"] == "true";
      format.resolve = support["resolve"] == "true";
      for (std::uint32_t count = 2; count <= api::kMaxSampleCount; ++count) {
        const bool fixed = level > api::kLevel10_0 && api::has_fixed_patterns(count);
        format.counts[count] = at_count(functions, format.name, count, fixed);
      }
    }
    return survey;
  }

  Survey d3d9() {
    Survey survey{"d3d9"};
    for (const api::D3d9Format& entry : api::d3d9_format_table()) {
      if (entry.twin == Format::UNKNOWN) continue;
      FormatCaps& format =
          survey.formats.emplace_back(FormatCaps{std::string(entry.name.text), entry.twin});
      const bool depth = format_info(entry.twin).role == FormatRole::Depth;
      const Functions functions{"CheckDeviceMultiSampleType",
                                depth ? "CreateDepthStencilSurface" : "CreateRenderTarget", "type"};
      format.output = create(functions.create, {{"format", format.name}}) == kCreated;
      for (std::uint32_t type = api::kTypeNonmaskable; type <= api::kMaxType; ++type) {
        format.counts[type] = at_count(functions, format.name, type, false);
      }
    }
    return survey;
  }

 private:
  CountCaps at_count(const Functions& functions, const std::string& format, std::uint32_t count,
                     bool fixed_patterns) {
    const Fields what{{"format", format}, {functions.count_key, std::to_string(count)}};
    Fields reported = ask(functions.check, what);
    CountCaps caps;
    if (reported["supported"] == "true")
      caps.levels = parse_integer(reported["levels"]).value_or(0);
    std::vector<std::string> qualities{"0"};
    for (std::uint32_t quality = 1; quality < std::min(caps.levels, kMostQualities); ++quality) {
      qualities.push_back(std::to_string(quality));
    }
    if (caps.levels > 0) qualities.emplace_back("levels");
    if (caps.levels > 0 && fixed_patterns)
      qualities.insert(qualities.end(), {"standard", "center"});
    for (const std::string& quality : qualities) {
      caps.creation[quality] = create(functions.create, api::with(what, {{"quality", quality}}));
    }
    return caps;
  }

  Fields ask(const std::string& function, const Fields& arguments) {
    CallReply reply = device_.call({function, api::with(common_, arguments)});
    if (reply.status != ReplyStatus::Ok) throw InputError(function + " failed: " + reply.reason);
    return std::move(reply.results);
  }

  std::string create(const std::string& function, const Fields& arguments) {
    CallReply reply = device_.call({function, api::with(common_, arguments)});
    if (reply.status == ReplyStatus::Ok) {
      return reply.results["succeeded"] == "true" ? kCreated : reply.results["result"];
    }
    if (reply.status < ReplyStatus::Crash || ++crashes_ > kMostCrashes) {
      throw InputError(function + " failed: " + reply.reason);
    }
    return reply.status == ReplyStatus::Crash ? "crash" : "timeout";
  }

  Device& device_;
  Fields common_;
  int crashes_ = 0;
};

Fields device_arguments(const std::string& api, std::optional<api::FeatureLevel> level) {
  Fields arguments{{"device", api}};
  if (level) arguments["feature_level"] = api::spell(api::kFeatureLevels, *level);
  return arguments;
}

}  // namespace

std::vector<Survey> survey(Device& device, std::optional<api::FeatureLevel> level) {
  if (device.info().api == Api::D3D9) return {Surveyor(device, {}).d3d9()};
  const std::string name = api_name(device.info());
  const Survey newer = Surveyor(device, device_arguments(name, level)).dxgi(name);
  if (!newer.level) throw InputError("the device cannot be asked: " + newer.unavailable);
  if (device.info().d3d12) return {newer};
  const api::FeatureLevel older = std::min(*newer.level, api::kLevel10_1);
  return {newer, Surveyor(device, device_arguments("d3d10_1", older)).dxgi("d3d10_1")};
}

}  // namespace msaaref
