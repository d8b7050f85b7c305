#include "model/numeric/interval.hpp"

#include <algorithm>
#include <functional>

namespace msaaref {
namespace {

// Each operator is monotonic in each operand, so its extremes lie at the corners.
template <class Operator>
Interval at_corners(const Interval& a, const Interval& b, Operator apply) {
  Interval result;
  if (a.has_numbers() && b.has_numbers()) {
    for (const double x : {a.low, a.high}) {
      for (const double y : {b.low, b.high}) result = hull(result, apply(x, y));
    }
  }
  result.nan = result.nan || a.nan || b.nan;
  result.basis = std::max(a.basis, b.basis);
  return result;
}

bool has_infinity(const Interval& value) {
  return value.contains(kInfinity) || value.contains(-kInfinity);
}

}  // namespace

Interval Interval::anything() {
  Interval all(-kInfinity, kInfinity, Basis::Open);
  all.nan = true;
  return all;
}

Interval widen(Interval value, double error) {
  if (!(error < FLT_MAX)) return Interval::anything();
  if (error > 0) {
    value.low -= error;
    value.high += error;
  }
  return value;
}

Interval in_float32_range(Interval value) {
  if (!value.has_numbers()) return value;
  for (const double end : {value.low, value.high}) {
    value = hull(value, flush_denormal(end));
    if (std::isfinite(end) && std::abs(end) > FLT_MAX) {
      value = hull(hull(value, std::copysign(FLT_MAX, end)), std::copysign(kInfinity, end));
    }
  }
  return value;
}

Interval operator-(const Interval& value) {
  Interval negated = value;
  negated.low = -value.high;
  negated.high = -value.low;
  return negated;
}

Interval operator+(const Interval& a, const Interval& b) {
  return at_corners(a, b, std::plus<>());
}

Interval operator-(const Interval& a, const Interval& b) {
  return a + -b;
}

Interval operator*(const Interval& a, const Interval& b) {
  Interval product = at_corners(a, b, std::multiplies<>());
  if ((a.contains(0) && has_infinity(b)) || (b.contains(0) && has_infinity(a))) {
    product.nan = true;
    // The corners were NaN, and hid the products of zero and the finite numbers between them.
    if (a.low != a.high || b.low != b.high) product = hull(product, {-0.0, 0.0});
  }
  return product;
}

Interval operator/(const Interval& a, const Interval& b) {
  return b.low > 0 && !b.nan ? at_corners(a, b, std::divides<>()) : Interval::anything();
}

Interval min(const Interval& a, const Interval& b) {
  if (!a.nan && !b.nan && a.has_numbers() && b.has_numbers()) {
    if (a.high < b.low) return with_basis(a, b.basis);
    if (b.high < a.low) return with_basis(b, a.basis);
  }
  Interval least = at_corners(
      a, b, [](double x, double y) { return x == y ? hull(x, y) : Interval(std::min(x, y)); });
  if (a.contains(0) && b.contains(0) && least.high == 0 && (a.low < 0 || b.low < 0)) least.high = 0;
  if (a.nan) least = hull(least, b);
  if (b.nan) least = hull(least, a);
  least.nan = a.nan && b.nan;
  return least;
}

Interval max(const Interval& a, const Interval& b) {
  return -min(-a, -b);
}

}  // namespace msaaref
