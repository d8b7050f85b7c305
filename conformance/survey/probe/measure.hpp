// The measurements. Each takes one render, or two for a NONMASKABLE mode, and throws ProbeError.
#pragma once

#include <vector>

#include "conformance/survey/probe/sheet.hpp"

namespace msaaref {

/// From 4 to 10, where 10 stands for 10 or more. 0 if the device does not snap to any such grid.
int measure_subpixel_bits(Device& device);

/// The spacing, in 1/256 pixel, of the vertex positions that the device can tell apart.
int grid_step(int subpixel_bits);

/// In sample order. Those of a NONMASKABLE mode have no order, and come by rows.
std::vector<Subpixel> measure_positions(Device& device, const ModeKey& mode, int step);

/// Fills in the filter, the weights and the rounding of a mode whose positions are known.
void measure_resolve(Device& device, Mode& mode, int step);

std::vector<AlphaStep> measure_alpha_to_coverage(Device& device, const ModeKey& mode);

}  // namespace msaaref
