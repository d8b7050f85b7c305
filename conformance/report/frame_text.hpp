#pragma once

#include <iosfwd>

#include "msaaref/frame.hpp"

namespace msaaref {

/// Prints a plane for people: as a picture in symbols with a legend, or if it has too many
/// different values for that, as a list.
void print_plane(std::ostream& out, const Plane& plane);

}  // namespace msaaref
