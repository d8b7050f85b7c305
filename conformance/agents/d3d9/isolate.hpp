// Reads single samples, for which Direct3D 9 has no call.
#pragma once

#include <functional>
#include <string>

#include "conformance/agents/d3d9/canvas.hpp"

namespace msaaref::agent::d3d9 {

/// A byte of the result is not zero exactly where that of the one sample which is not in `others`
/// is above the threshold's. It destroys the samples.
Pixels above(const Canvas& canvas, SampleMask others, const std::function<void()>& fill_thresholds);

/// The exact value of one sample of every pixel. Reading destroys the samples, so `draw` has to
/// put them back, several times.
Pixels isolate(Canvas& canvas, int sample, const std::function<void()>& draw);

/// Writes known samples and isolates them. Returns what went wrong, or nothing. It binds a target
/// of its own.
std::string isolation_fault(const Gpu& gpu, D3DFORMAT format, const api::SampleDesc& samples);

}  // namespace msaaref::agent::d3d9
