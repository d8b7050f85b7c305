// Operations on doubles that are exact, and so the same with every compiler, CPU and libm.
#pragma once

#include <algorithm>
#include <bit>
#include <cfloat>
#include <cmath>
#include <cstdint>
#include <limits>

#include "model/numeric/exact.hpp"

namespace msaaref {

static_assert(std::numeric_limits<double>::is_iec559 && FLT_EVAL_METHOD == 0,
              "the model needs IEEE 754 arithmetic without excess precision");

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// u: the largest relative error of one correctly rounded float32 operation.
inline constexpr double kRoundoff = 0x1p-24;

/// For exponents from -1022 to 1023.
inline double power_of_two(int exponent) {
  return std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52);
}

/// floor(log2(|value|)); -1023 for zero.
inline int exponent_of(double value) {
  return static_cast<int>((std::bit_cast<std::uint64_t>(value) >> 52) & 0x7ff) - 1023;
}

/// How many bits lie from the highest one of the significand to the lowest, both included.
inline int significant_bits(double value) {
  return 53 - std::countr_zero(std::bit_cast<std::uint64_t>(value) | (std::uint64_t{1} << 52));
}

inline double round_to_integer(double value, Rounding rounding) {
  if (rounding == Rounding::Up) return std::ceil(value);
  if (rounding == Rounding::TowardZero) return std::trunc(value);
  const double below = std::floor(value);
  if (rounding == Rounding::Down || value == below) return below;
  const bool up =
      value > below + 0.5 || (value == below + 0.5 && std::floor(below / 2) * 2 != below);
  return std::copysign(up ? below + 1 : below, value);
}

inline double round_to_binary(double value, Precision precision, Rounding rounding) {
  if (!std::isfinite(value)) return value;
  const double step =
      power_of_two(std::max(exponent_of(value), precision.min_exponent) - precision.fraction_bits);
  return round_to_integer(value / step, rounding) * step;
}

/// Whether a float32 operation with this exact result has nothing to round or to flush.
inline bool is_float32(double value) {
  return value == 0 || (significant_bits(value) <= 24 && std::abs(value) >= FLT_MIN &&
                        std::abs(value) <= FLT_MAX);
}

/// 3.1.3.2: arithmetic treats a float32 denormal as a zero of the same sign.
template <class Float>
Float flush_denormal(Float value) {
  return std::abs(value) < FLT_MIN ? std::copysign(Float{0}, value) : value;
}

inline Exact flush_denormal(const Exact& value) {
  return abs(value) < FLT_MIN ? Exact(value.is_negative() ? -0.0 : 0.0) : value;
}

}  // namespace msaaref
