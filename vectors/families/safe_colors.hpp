#pragma once

#include "msaaref/scene.hpp"

namespace msaaref {

/// An interpolator that weights the vertices can be off in the last bit of a flat colour, which a
/// float or an integer then shows. This gives draws of flat colours constant interpolation where
/// that matters, and says whether there were any.
bool stop_interpolating_flat_colors(Scene& scene);

}  // namespace msaaref
