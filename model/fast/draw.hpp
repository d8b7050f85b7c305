// The fast path for triangles. Wherever it cannot be sure of a pixel, it hands that pixel to the
// exact stages, so its result is theirs to the bit.
#pragma once

#include "model/fast/engine.hpp"
#include "model/ideal/schedule.hpp"
#include "model/ideal/surface.hpp"

namespace msaaref::fast {

/// Draws the tasks' primitives and returns their occlusion count; or does nothing, for a draw that
/// it does not handle.
std::optional<std::int64_t> draw(Engine engine, const DrawState& state, std::span<const Task> tasks,
                                 const Rows& rows, IdealSurface& surface);
std::optional<Allowed> draw(Engine engine, const DrawState& state, std::span<const Task> tasks,
                            const Rows& rows, AllowedSurface& surface);

}  // namespace msaaref::fast
