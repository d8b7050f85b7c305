// The judge's internal entry point, which takes what the public one fixes.
#pragma once

#include "model/allowed/latitude.hpp"
#include "msaaref/judge.hpp"

namespace msaaref {

/// `so_far` tells whether other checks were made, and with its reason why one of them failed.
Judgement judge_against(const Expectation& expectation, const Scene& scene, const Frame& observed,
                        const Latitude& latitude, Judgement so_far = {});

}  // namespace msaaref
