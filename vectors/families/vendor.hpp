// Scenes for sample positions that only a measurement can tell. They are stored without positions
// and without an expectation; `run` probes the device and has the model compute one.
#pragma once

#include "vectors/families/suite.hpp"

namespace msaaref {

Target vendor_target(Api api, int samples, Format depth = Format::UNKNOWN);

/// Coverage, depth, stencil, mask and resolve, under names that start with `mode`.
void add_measured_scenes(Suite& suite, const std::string& mode, const Target& target);

}  // namespace msaaref
