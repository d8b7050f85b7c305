// Holds what a device did against what a vector allows. No I/O.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "conformance/devices/device.hpp"
#include "model/allowed/latitude.hpp"
#include "msaaref/frame.hpp"
#include "vectors/format/vector.hpp"

namespace msaaref {

enum class Verdict : std::uint8_t { Exact, Within, Fail, Unsupported, Crash, Timeout, Error };

/// In the order of Verdict.
inline constexpr std::array<std::string_view, 7> kVerdictNames{
    "exact", "within", "fail", "unsupported", "crash", "timeout", "error"};

constexpr std::string_view verdict_name(Verdict verdict) {
  return kVerdictNames[static_cast<std::size_t>(verdict)];
}

/// One texel that is not allowed.
struct Mismatch {
  enum class Against : std::uint8_t {
    Vector,   ///< The vector's expectation.
    Inputs,   ///< What follows from the planes that the device stored: see expect_from_inputs().
    Outcomes  ///< Each value is allowed, but no outcome allows them together.
  };

  std::string plane;
  std::size_t index = 0;  ///< PlaneLayout::index
  Against against = Against::Vector;
  std::array<Value, 4> expected{};
  std::array<Bits, 4> observed{};
};

struct FailedPlane {
  PlaneLayout layout;
  std::size_t count = 0;
  std::vector<bool> failed;  ///< For each texel.
};

inline constexpr std::size_t kMaxListedMismatches = 20;

struct Judgement {
  Verdict verdict = Verdict::Exact;
  std::string reason;  ///< One line, for every verdict but Exact.
  /// False if the device was held to nothing. A result that is wholly open is Within and not
  /// checked: it is no fault, and no evidence either.
  bool checked = false;
  std::size_t inexact = 0;                 ///< Texels that are allowed and not ideal.
  std::vector<FailedPlane> failed_planes;  ///< In pipeline order.
  std::vector<Mismatch> mismatches;        ///< The first kMaxListedMismatches.

  std::size_t mismatch_count() const;
};

/// Judges the planes that `observed` has, which may be any subset. A vector without an expectation
/// is judged by expect(scene), so fill that in before judging it many times.
Judgement judge(const Vector& vector, const Frame& observed, const Latitude& latitude = {});

/// Judges a device's reply, which must account for every plane of the scene.
Judgement judge(const Vector& vector, const RenderReply& reply, const Latitude& latitude = {});

Judgement judge(const ApiCase& api, const CallReply& reply);

/// "result=S_OK levels=1"
std::string describe_fields(const Fields& fields);

}  // namespace msaaref
