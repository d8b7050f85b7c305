// A test case as a file holds it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/api/call/call.hpp"
#include "msaaref/frame.hpp"
#include "msaaref/scene.hpp"

namespace msaaref {

/// A call and its allowed results. With Basis::Open the result is recorded and never failed.
struct ApiCase {
  ApiCall call;
  std::vector<Fields> allowed;
  Basis basis = Basis::Spec;
  bool operator==(const ApiCase&) const = default;
};

/// 17.18 asks for a mask of n steps. The pixels of the area must show so many different numbers of
/// drawn samples, besides none and all. A dither moves those pixels about, and does not remove
/// them.
struct CoverageSteps {
  Rect area;
  int at_least = 1;
  bool operator==(const CoverageSteps&) const = default;
};

/// A scene, a scene with its expectation, or an API case.
struct Vector {
  std::string name;  ///< Dotted; the first part is the family.
  std::string purpose;
  std::vector<std::string> sections;  ///< Of the specification: "3.4.2.1".

  Scene scene;  ///< Empty in an API case.
  std::optional<Expectation> expectation;
  /// 17.18: in these areas, in order, the number of samples of "color" that are not all zero bits
  /// must not fall. This holds for a device that dithers, whose single pixels prove nothing.
  std::vector<Rect> rising_coverage;

  std::optional<ApiCase> api;

  std::string file;  ///< Where it was read, if it was.
  int line = 0;

  std::vector<CoverageSteps> coverage_steps;
};

}  // namespace msaaref
