#include "conformance/run/findings.hpp"

#include "conformance/devices/locations.hpp"
#include "conformance/devices/open.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {
namespace {

Baseline shipped_baseline(const DeviceInfo& device) {
  const auto detail = [&](const char* key) {
    return device.details.contains(key) ? device.details.at(key) : "";
  };
  const std::string renderer = detail("renderer");
  if (!renderer.starts_with("llvmpipe") && !renderer.starts_with("SwiftShader")) return {};
  const std::string name =
      safe_file_name(detail("stack") + (device.api == Api::D3D9 ? "-d3d9.csv" : ".csv"));
  try {
    return {read_text(baselines_dir() / path_from_utf8(name)), name};
  } catch (const DeviceError&) {
    return {};
  } catch (const InputError&) {
    return {};  // A stack that has none.
  }
}

}  // namespace

Findings::Findings(const Policy& policy, const DeviceInfo& device)
    : own_(policy.baseline()), shipped_(shipped_baseline(device)) {}

std::string Findings::of(const Result& result) const {
  const Status status = plain_status(result, false);
  for (const Baseline* baseline : {&own_, &shipped_}) {
    const std::string test = baseline->test_for(result);
    std::string heading = baseline->heading(test);
    if (!heading.empty() && is_unexpected(status) && baseline->expected(test) == status) {
      return heading;
    }
  }
  return "";
}

}  // namespace msaaref
