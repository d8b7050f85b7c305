// Undoes what a shader's load does to a channel.
#pragma once

#include <cstdint>

#include "msaaref/format.hpp"

namespace msaaref::agent {

/// The stored value that loads as these 32 bits (3.2.2, 3.2.3), or else the nearest. A NaN loses
/// its payload, and -1 gives the higher of SNORM's two codes for it.
Bits stored_from_loaded(const Channel& channel, std::uint32_t loaded);

}  // namespace msaaref::agent
