// A draw: batches of primitives, binned into tiles, with coarse tests before the fine ones.
#pragma once

#include "tools/dev/shortcuts/states.hpp"

namespace msaaref::shortcuts {

/// What a draw reads and writes.
struct Bindings {
  const Target& target;
  std::vector<Memory>& planes;  ///< Colours, then depth, then stencil.
  Plane* uav;
  const Target* source;
  std::span<const Plane> source_planes;
  const Plane* resolved;
  bool source_is_cleared;  ///< Its first plane, in every tile.
};

/// Returns what an occlusion query counts, or nothing if the draw reaches no bin.
std::optional<std::int64_t> draw_tiles(const Draw& draw, const Bindings& bound, States& states,
                                       Switch& bug);

}  // namespace msaaref::shortcuts
