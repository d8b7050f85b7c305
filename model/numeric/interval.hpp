// The set of float32 values that a conforming device may hold at some point of the pipeline.
#pragma once

#include <algorithm>

#include "model/numeric/binary.hpp"
#include "msaaref/frame.hpp"

namespace msaaref {

/// The numbers from `low` to `high`, with -0 below +0, and perhaps NaN.
///
/// The operators give the exact results of exact operands, but for a double's own rounding, which
/// is 2^29 times finer than that of the float32 operations that callers then account for.
struct Interval {
  double low = kInfinity;
  double high = -kInfinity;
  bool nan = false;
  Basis basis = Basis::Spec;

  /// The empty set.
  Interval() = default;
  Interval(double value) : nan(std::isnan(value)) {
    if (!nan) low = high = value;
  }
  Interval(double from, double to, Basis why = Basis::Spec) : low(from), high(to), basis(why) {}
  static Interval anything();

  bool has_numbers() const { return low <= high; }
  bool is_point() const { return low == high && !nan; }
  bool contains(double value) const { return low <= value && value <= high; }
  /// Of the finite ends.
  double magnitude() const;
};

inline Interval hull(const Interval& a, const Interval& b) {
  const auto below = [](double x, double y) {
    return x < y || (x == y && std::signbit(x) && !std::signbit(y));
  };
  Interval both(below(b.low, a.low) ? b.low : a.low, below(a.high, b.high) ? b.high : a.high,
                std::max(a.basis, b.basis));
  both.nan = a.nan || b.nan;
  return both;
}

inline Interval with_basis(Interval value, Basis at_best) {
  value.basis = std::max(value.basis, at_best);
  return value;
}

/// Adds an absolute error to the finite ends.
Interval widen(Interval value, double error);

/// Adds what float32 arithmetic may make of a result outside its normal range: a denormal may be
/// flushed, and an overflow may give an infinity or the largest number (3.1.3.2).
Interval in_float32_range(Interval value);

Interval operator-(const Interval& value);
Interval operator+(const Interval& a, const Interval& b);
Interval operator-(const Interval& a, const Interval& b);
Interval operator*(const Interval& a, const Interval& b);
/// Anything, unless the divisor is positive throughout.
Interval operator/(const Interval& a, const Interval& b);

/// 3.1.3: of a NaN and a number, these take the number. Of two zeros they take either.
Interval min(const Interval& a, const Interval& b);
Interval max(const Interval& a, const Interval& b);

/// A yes or no that conforming devices may answer differently.
struct Maybe {
  bool yes = false;
  bool no = false;
};

/// The samples for which something holds on every conforming device, and on at least one.
struct MaskBounds {
  SampleMask certain = 0;
  SampleMask possible = 0;
  Basis basis = Basis::Spec;

  Maybe at(int sample) const {
    return {(possible >> sample & 1) != 0, (certain >> sample & 1) == 0};
  }
  MaskBounds operator&(const MaskBounds& other) const {
    return {certain & other.certain, possible & other.possible, std::max(basis, other.basis)};
  }
  static MaskBounds exactly(SampleMask mask) { return {mask, mask}; }
};

}  // namespace msaaref
