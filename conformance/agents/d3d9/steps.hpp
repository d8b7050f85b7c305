// The steps of a scene, as Direct3D 9 calls.
#pragma once

#include "conformance/agents/d3d9/canvas.hpp"

namespace msaaref::agent::d3d9 {

void run_step(const Canvas& canvas, const Clear& clear);

/// Throws Unsupported for state that Direct3D 9 lacks, or defines differently.
void run_step(const Canvas& from, const Canvas& to, const Copy& copy, const Scene& scene);
void run_step(const Canvas& canvas, const Draw& draw, const Target& target);

}  // namespace msaaref::agent::d3d9
