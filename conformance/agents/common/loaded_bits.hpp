// Undoes what a shader's load does to a channel.
#pragma once

#include <array>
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

/// Depths at which floats are denser than codes. Whichever code the device stores for one, the last
/// bits of the load show how it was converted. Conversions that agree at one differ at another.
constexpr std::array<float, 4> kDepth24Probes{0x1c0000.8p-24F, 0xc000.8p-24F, 0x12ff00.8p-24F,
                                              0x30f0f0.8p-24F};
using Depth24Loads = std::array<std::uint32_t, kDepth24Probes.size()>;

Depth24Load classify_depth24_load(const Depth24Loads& loaded_probes);

/// Undoes Depth24Load::Product. 1 gives the lower of its two codes.
Bits depth24_from_product(std::uint32_t loaded);

}  // namespace msaaref::agent
