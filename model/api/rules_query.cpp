// 19.2.3 and 19.2.5: what a Direct3D 10, 11 or 12 device says about itself.
#include "model/api/call/results.hpp"
#include "model/api/required.hpp"
#include "model/api/ruling.hpp"

namespace msaaref::api {
namespace {

Ruling as_on_windows(const std::string& reason, std::uint32_t hresult, const std::string& levels) {
  Fields fields{{"result", result_name(hresult)}};
  if (!levels.empty()) fields["levels"] = levels;
  return {Basis::Policy, "on Windows, " + reason, {"19.2.3"}, {fields}};
}

FeatureLevel least_level(const DeviceRequest& device) {
  return device.level.value_or(device.d3d12 ? kLevel11_0 : kLevel10_0);
}

}  // namespace

Ruling rule_on(const GetFeatureLevel& /*call*/, const DeviceRequest& device) {
  if (!device.level) return {Basis::Open, "the feature level is the device's choice"};
  return {Basis::Spec,
          "a device has the feature level that it was created with",
          {},
          {{{"feature_level", spell(kFeatureLevels, *device.level)}}}};
}

Ruling rule_on(const CheckLevels& call, const DeviceRequest& device) {
  if (device.d3d12 && (call.format > kLastDxgiFormat || call.count > kMaxSampleCount)) {
    return {Basis::Open, "nothing says how Direct3D 12 answers this", {"19.2.3"}};
  }
  if (device.d3d12 && call.count == 0)
    return as_on_windows("a count of 0 is E_FAIL with 0 levels", kFail, "0");
  if (call.null_output) return as_on_windows("a null output is E_INVALIDARG", kInvalidArg, "");
  if (call.format > kLastDxgiFormat) {
    return as_on_windows("a value that is no format is E_INVALIDARG and leaves the output alone",
                         kInvalidArg, "untouched");
  }
  if (call.count == 0 || call.count > kMaxSampleCount) {
    return as_on_windows("a count of 0 or above 32 is E_FAIL with 0 levels", kFail, "0");
  }
  if (call.count == 1) return as_on_windows("count 1 is S_OK with 1 level", kOk, "1");

  const Requirement required = requirement(least_level(device), call.format, call.count);
  if (required.need == Need::Invalid) {
    if (device.d3d12)
      return {
          Basis::Spec, "the format cannot be multisampled", {"19.1.4"}, {{{"supported", "false"}}}};
    return as_on_windows("a format that cannot be multisampled is S_OK with 0 levels", kOk, "0");
  }
  const Fields supported{{"result", "S_OK"}, {"supported", "true"}};
  if (required.need == Need::Required) {
    return {Basis::Spec, required.reason, {required.section}, {supported}};
  }
  Ruling ruling =
      as_on_windows("an optional count is S_OK, with 0 levels if unsupported", kOk, "0");
  ruling.allowed.insert(ruling.allowed.begin(), supported);
  return ruling;
}

Ruling rule_on(const CheckFormat& call, const DeviceRequest& device) {
  const FormatInfo* format = find_format(call.format);
  if (format == nullptr || format->role != FormatRole::Color) {
    return {Basis::Open, "only typed colour formats have a rule on resolving", {"19.2.3"}};
  }
  if (!must_resolve(*format)) {
    return {Basis::Spec, "integer formats have no resolve", {"19.2.2"}, {{{"resolve", "false"}}}};
  }
  Ruling ruling{Basis::Spec,
                "a multisampled UNORM, sRGB, SNORM or FLOAT format must resolve",
                {"19.2.3"},
                {{{"multisample", "true"}, {"resolve", "true"}}}};
  if (requirement(least_level(device), call.format, 4).need != Need::Required) {
    ruling.allowed.push_back({{"multisample", "false"}});
  }
  return ruling;
}

}  // namespace msaaref::api
