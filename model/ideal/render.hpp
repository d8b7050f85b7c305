// The model's internal entry points, which take what the public ones fix.
#pragma once

#include "model/fast/engine.hpp"
#include "model/ideal/rules.hpp"
#include "msaaref/render.hpp"

namespace msaaref {

/// The frame of a device that follows other rules than the specification's. The scene is not
/// validated, so that it may be one that only such a device would draw.
Frame render_under(const Rules& rules, const Scene& scene, const RenderOptions& options = {},
                   Engine engine = available_engines().back());

/// The scene must be valid.
Expectation expect_with(Engine engine, const Scene& scene, const RenderOptions& options = {});

}  // namespace msaaref
