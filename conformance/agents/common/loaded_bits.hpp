// Undoes what a shader's load does to a channel.
#pragma once

#include <cstdint>

#include "msaaref/format.hpp"

namespace msaaref::agent {

/// The stored value that loads as these 32 bits (3.2.2, 3.2.3), or else the nearest. A NaN loses
/// its payload, and -1 gives the higher of SNORM's two codes for it.
Bits stored_from_loaded(const Channel& channel, std::uint32_t loaded);

/// How a device turns 24-bit depth into a float. Floats above 0.5 are as far apart as the codes, so
/// an error in the last bit of a load is an error of a whole code.
enum class Depth24Load : std::uint8_t {
  Exact,    ///< As 3.2.3.5 says; or the device stores a float, which it hands back.
  Product,  ///< It multiplies by the float nearest to 1 / (2^24 - 1).
  Unknown
};

/// A depth at which floats are eight times as dense as codes. Whichever code the device stores for
/// it, the last three bits of the load show how it was converted.
inline constexpr float kDepth24Probe = 0x1c0000.8p-24F;

Depth24Load classify_depth24_load(std::uint32_t loaded_probe);

/// Undoes Depth24Load::Product. 1 gives the lower of its two codes.
Bits depth24_from_product(std::uint32_t loaded);

}  // namespace msaaref::agent
