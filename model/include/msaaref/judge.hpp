// Holds what a device stored against what the specification allows.
#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "msaaref/frame.hpp"
#include "msaaref/level.hpp"

namespace msaaref {

/// `Within` is allowed, but not ideal. `Crash` and `Timeout` come only from a runner.
enum class Verdict : std::uint8_t { Exact, Within, Fail, Unsupported, Crash, Timeout, Error };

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

  bool passed() const { return verdict <= Verdict::Within; }
  std::size_t mismatch_count() const;
};

/// 17.18 asks for a mask of n steps. The pixels of the area must show so many different numbers of
/// drawn samples, besides none and all. A dither moves those pixels about, and does not remove
/// them.
struct CoverageSteps {
  Rect area;
  int at_least = 1;
  bool operator==(const CoverageSteps&) const = default;
};

/// For each plane that was seen only in part, as a masked screenshot is, a byte for each texel: bit
/// N is set if channel N was not seen. Such a value is not checked, whatever the frame holds.
using Unobserved = std::map<std::string, std::vector<std::uint8_t>>;

struct JudgeOptions {
  FeatureLevel level = kLevel11_0;  ///< The device's. Levels 10_0 and 10_1 allow more.
  /// 17.18: in these areas, in order, the number of samples of "color" that are not all zero bits
  /// must not fall. This holds for a device that dithers, whose single pixels prove nothing.
  std::vector<Rect> rising_coverage;
  std::vector<CoverageSteps> coverage_steps;
  const Expectation* expectation = nullptr;  ///< In place of expect(scene). It may lack planes.
  const Unobserved* unobserved = nullptr;
};

/// Judges the planes that `observed` has, which may be any of plane_layouts(scene). The verdict is
/// `Error` if it has one that is not the scene's, or lacks all that are checked. Throws SceneError.
Judgement judge(const Scene& scene, const Frame& observed, const JudgeOptions& options = {});

}  // namespace msaaref
