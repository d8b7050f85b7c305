// How a program gets a plane's values out of mapped memory.
#pragma once

#include "conformance/agents/transcript/transcript.hpp"

namespace msaaref::agent {

struct Decoding {
  PlaneLayout plane;
  Rect area;
  /// The format through which a shader has loaded the texels. UNKNOWN if they are as stored.
  Format loaded = Format::UNKNOWN;
  int first_component = 0;
};

inline Rect whole_of(const PlaneLayout& plane) {
  return {0, 0, plane.width, plane.height};
}

/// `rows` is "data, pitch", and starts at the area's corner. `stride` is the size of a texel.
std::string store_statement(const Decoding& decoding, const std::string& rows, int stride);

}  // namespace msaaref::agent
