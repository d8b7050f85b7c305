// 5.6.6, 19.2.4: how far a resolve may lie from the ideal's.
#pragma once

#include "model/allowed/conversion.hpp"

namespace msaaref {

/// The same bits, as the other channel orders them.
Allowed reinterpreted(const Allowed& stored, const Channel& from, const Channel& to);

/// 19.1.2: fixed-point samples that all hold one code resolve to it, or up to this: SNORM has two
/// ways to say -1.
inline double highest_when_alike(double code, double top_code) {
  return std::max(code, -top_code);
}

/// For any other samples, the values that may be converted and stored. `alike` tells whether they
/// all hold one code.
template <class Set>
Set allowed_mean(const Channel& channel, std::span<const Set> codes, FlagOf<Set> alike,
                 const Latitude& latitude);

}  // namespace msaaref
