#pragma once

#include <functional>

#include "conformance/judge/judge.hpp"

namespace msaaref {

/// A scene with its expectation, what a device made of it, and the verdict on that.
struct Attempt {
  Vector vector;
  Frame observed;
  Judgement judgement;
  Unobserved unobserved;  ///< There `observed` holds the ideal, which is no evidence.
};

/// Has the device draw a vector's scene, and judges that as the run does.
using Trial = std::function<Attempt(Vector)>;

}  // namespace msaaref
