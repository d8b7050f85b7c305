// 5.2.3.1: clears.
#pragma once

#include "model/ideal/stages.hpp"

namespace msaaref {

/// A clear converts like a shader's output, but an integer target takes the nearest value (3.2.2).
inline Bits cleared_bits(const Channel& channel, float value, const Stages& stages) {
  const Exact number =
      channel.is_integer() ? round_to_integer(value, Rounding::NearestEven) : value;
  return bits_of(channel, stages.exact.to_code(channel, number).to_double());
}

}  // namespace msaaref
