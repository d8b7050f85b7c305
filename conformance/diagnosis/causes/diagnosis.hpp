// Why one vector failed.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "conformance/judge/judge.hpp"

namespace msaaref {

struct Diagnosis {
  /// Every deviation that reproduces the observation, as "a"; or, if none does, every pair, as
  /// "a+b".
  std::vector<std::string> suspects;
  std::string text;
};

/// Names something that the device passes and a suspect would fail, or is empty.
using Counterexample = std::function<std::string(const std::string& suspect)>;

/// The vector has its expectation, and `judgement` is the failure of `observed`. Suspects with a
/// counterexample are left out.
Diagnosis diagnose(const Vector& vector, const Frame& observed, const Judgement& judgement,
                   const Counterexample& counterexample = {});

Diagnosis diagnose(const ApiCase& api, const Fields& observed);

/// "a bottom-left fill rule", and "3.4.2.1".
struct SuspectText {
  std::string description;
  std::string source;
};
SuspectText describe_suspect(const std::string& suspect);

}  // namespace msaaref
