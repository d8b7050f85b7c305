// 3.2.3.7 and 3.2.3.8: the 8-bit sRGB curve, without libm.
#pragma once

#include "model/numeric/exact.hpp"

namespace msaaref {

/// The linear value of a code given in tenths, from 0 to 2550. Tenths reach the rounding threshold
/// (0.5) and the tolerances (0.5, 0.6) between codes.
///
/// On the straight part of the curve this is exact. On the power part the value is irrational, and
/// this lies less than 2^-192 below it.
const Exact& srgb_to_linear(int tenths);

/// The same, rounded to a double, and continued with infinities beyond 0 and 2550.
double srgb_threshold(int tenths);

/// How many of the thresholds 10 * k + `offset` tenths, for k from 0 to 254, `linear` has reached.
/// With an offset of 5 that is the correctly rounded code.
int srgb_code(const Exact& linear, int offset);

}  // namespace msaaref
