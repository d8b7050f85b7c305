// What is exported: a vector, and what a device made of it.
#pragma once

#include <optional>

#include "conformance/report/result.hpp"
#include "conformance/run/observe.hpp"

namespace msaaref {

struct Case {
  Vector vector;  ///< With its expectation.
  bool shrunk = false;

  // These come from a device, if there was one.
  std::optional<Observation> observation;
  Judgement judgement;
  Result result;
};

/// Has the device perform the vector, and makes the scene smaller for as long as it fails in the
/// same way. Throws InputError if the device cannot perform it.
Case examine(Vector vector, Device& device, Patterns& patterns);

}  // namespace msaaref
