// The two parts of a verdict: on whole areas, and on each texel.
#pragma once

#include "model/allowed/latitude.hpp"
#include "msaaref/judge.hpp"

namespace msaaref {

/// Sets only `checked`, and `reason` if a check fails.
Judgement judge_areas(const Plane& color, const JudgeOptions& options);

/// Whether some value is neither open nor `hidden`, which is empty or an entry of Unobserved.
bool checks_anything(const ExpectedPlane& plane, std::span<const std::uint8_t> hidden = {});

/// `observed` has only planes of the scene. `so_far` is the judgement of its areas.
Judgement judge_planes(const Expectation& expectation, const Scene& scene, const Frame& observed,
                       const Unobserved* unobserved, const Latitude& latitude, Judgement so_far);

}  // namespace msaaref
