// Stored values as people read them. No verdict depends on these.
#pragma once

#include <string>

#include "msaaref/frame.hpp"

namespace msaaref {

/// The number that the bits stand for. sRGB stays encoded.
double display_value(const Channel& channel, Bits bits);

/// "128", "-3", or a float's bits and decimal: "0x3f000000 (0.5)".
std::string describe_value(const Channel& channel, Bits bits);

/// The same for a channel of a format, and with the decimal of a UNORM depth: "21845 (0.333333)".
std::string describe_value(const FormatInfo& format, int index, Bits bits);

/// "127 to 128", or the one value.
std::string describe_range(const Channel& channel, const Range& range);

/// "color 255, 0 to 1", then the separator, and so on for each of the scene's Samples planes.
std::string describe_outcome(const Outcome& outcome, const Scene& scene, const char* separator);

/// The channels, with spaces between them.
std::string describe_texel(const Plane& plane, std::size_t index);

/// "pixel 3,2 sample 1", "pixel 3,2" or "query 0".
std::string describe_place(const PlaneLayout& layout, std::size_t index);

}  // namespace msaaref
