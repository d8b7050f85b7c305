// Operations on doubles that are exact, and so the same with every compiler, CPU and libm.
#pragma once

#include <algorithm>
#include <bit>
#include <cfloat>
#include <cmath>
#include <concepts>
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

/// The lesser and the greater of two numbers, with -0 below +0. The two choices differ only for
/// zeros, and joining their bits takes no branch.
inline double lower(double a, double b) {
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(a < b ? a : b) |
                               std::bit_cast<std::uint64_t>(b < a ? b : a));
}

inline double higher(double a, double b) {
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(a > b ? a : b) &
                               std::bit_cast<std::uint64_t>(b > a ? b : a));
}

/// The greatest power of two that is not above the magnitude.
inline double binade_of(double value) {
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(value) & (std::uint64_t{0x7ff} << 52));
}

/// The numbers of a format that is narrower than a double. It rounds as round_to_binary() does, but
/// without a branch, for magnitudes below 2^900 and for infinities.
class Grid {
 public:
  explicit Grid(Precision precision)
      : least_normal_(power_of_two(precision.min_exponent)),
        epsilon_(power_of_two(-precision.fraction_bits)) {}

  double step(double value) const {
    return std::min(std::max(binade_of(value), least_normal_), 0x1p900) * epsilon_;
  }

  // A sum with 2^52 steps has no bit below a step.
  double nearest(double value) const {
    const double shift = step(value) * 0x1p52;
    return std::copysign((std::abs(value) + shift) - shift, value);
  }

  double down(double value) const {
    const double near = nearest(value);
    return std::copysign(near - (near > value ? step(value) : 0), value);
  }

  double up(double value) const { return -down(-value); }
  double toward_zero(double value) const { return std::copysign(down(std::abs(value)), value); }

 private:
  double least_normal_;
  double epsilon_;
};

/// Whether a float32 operation with this exact result has nothing to round or to flush.
inline bool is_float32(double value) {
  const bool short_enough = (std::bit_cast<std::uint64_t>(value) & ((1U << 29) - 1)) == 0;
  const double size = std::abs(value);
  return (size == 0) | (short_enough & (size >= FLT_MIN) & (size <= FLT_MAX));
}

/// 3.1.3.2: arithmetic treats a float32 denormal as a zero of the same sign.
template <std::floating_point Float>
Float flush_denormal(Float value) {
  return std::abs(value) < FLT_MIN ? std::copysign(Float{0}, value) : value;
}

inline Exact flush_denormal(const Exact& value) {
  return abs(value) < FLT_MIN ? Exact(value.is_negative() ? -0.0 : 0.0) : value;
}

}  // namespace msaaref
