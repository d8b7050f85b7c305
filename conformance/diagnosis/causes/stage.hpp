// Where in the pipeline a failure starts, as far as the stored samples show.
#pragma once

#include <string>

#include "conformance/judge/judge.hpp"

namespace msaaref {

/// "coverage (3.4)". Where the samples cannot tell two stages apart, it names both.
std::string earliest_stage(const Vector& vector, const Frame& observed, const Judgement& judgement);

}  // namespace msaaref
