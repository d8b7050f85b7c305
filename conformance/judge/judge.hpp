// Holds what a device did against what a vector allows. No I/O.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "conformance/devices/device.hpp"
#include "model/allowed/latitude.hpp"
#include "msaaref/judge.hpp"
#include "vectors/format/vector.hpp"

namespace msaaref {

/// In the order of Verdict.
inline constexpr std::array<std::string_view, 7> kVerdictNames{
    "exact", "within", "fail", "unsupported", "crash", "timeout", "error"};

constexpr std::string_view verdict_name(Verdict verdict) {
  return kVerdictNames[static_cast<std::size_t>(verdict)];
}

/// Judges the planes that `observed` has, which may be any subset. A vector without an expectation
/// is judged by expect(scene), so fill that in before judging it many times.
Judgement judge(const Vector& vector, const Frame& observed, const Latitude& latitude = {});

/// Judges a device's reply, which must account for every plane of the scene.
Judgement judge(const Vector& vector, const RenderReply& reply, const Latitude& latitude = {});

Judgement judge(const ApiCase& api, const CallReply& reply);

/// "result=S_OK levels=1"
std::string describe_fields(const Fields& fields);

}  // namespace msaaref
