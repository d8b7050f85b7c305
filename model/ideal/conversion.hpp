// 3.2: conversions between float32 and stored channels.
#pragma once

#include <algorithm>

#include "model/ideal/rules.hpp"
#include "model/numeric/interval.hpp"

namespace msaaref {

/// What a conforming device may store in one channel.
struct Allowed {
  Range range;
  Basis basis = Basis::Spec;

  static Allowed anything(const Channel& channel) {
    return {{channel.min_ordinal(), channel.max_ordinal()}, Basis::Open};
  }
  bool operator==(const Allowed&) const = default;
};

inline Range hull(const Range& a, const Range& b) {
  return {std::min(a.low, b.low), std::max(a.high, b.high)};
}

/// 3.2.3.4, 3.2.3.6, 3.2.3.8, 3.2.4.1: how far from the exact value a conversion may land, in
/// steps.
inline constexpr double kTolerance = 0.6;

/// The value rounded once, by the format's rule. An integer channel drops the fraction, as ftoi and
/// ftou do, and clamps (3.2.3.13).
Bits encode(const Channel& channel, const Exact& value, const Rules& rules = {});
Exact decode(const Channel& channel, Bits bits);

Allowed allowed_encodings(const Channel& channel, const Interval& value);
Interval allowed_decodings(const Channel& channel, const Allowed& stored);

/// 17.5: adds what the value may become in a unit that has only the channel's precision.
Interval at_precision_of(const Channel& channel, const Interval& value);

/// 17.5: a channel of fewer than 8 bits may be reached through any greater precision.
Interval through_wider_precision(const Channel& channel, const Interval& value);

/// Of a float channel.
inline Precision precision_of(const Channel& channel) {
  return {channel.fraction_bits(), channel.bits == 32 ? -126 : -14};
}

/// The largest finite value of a float channel.
double largest_value(const Channel& channel);

}  // namespace msaaref
