#include "model/numeric/intervals.hpp"

namespace msaaref {
namespace {

template <class Function, class... Operands>
Intervals unchecked(Function function, const Operands&... operands) {
  return detail::in_lanes<false>(function, operands...);
}

Ends negated(const Ends& a) {
  return {-a.high, -a.low};
}

Ends widened(const Ends& a, double error) {
  return {a.low - error, error == 0 ? a.high : a.high + error};
}

// Of two zeros, a minimum may take either.
Ends least(const Ends& a, const Ends& b) {
  const auto is_plus_zero = [](double x) { return std::bit_cast<std::uint64_t>(x) == 0; };
  const double high = std::min(a.high, b.high);
  const bool plus = (a.low < 0) | (b.low < 0) | is_plus_zero(a.low) | is_plus_zero(a.high) |
                    is_plus_zero(b.low) | is_plus_zero(b.high);
  const bool zeros_meet = (high == 0) & (a.low <= 0) & (b.low <= 0);
  return {lower(a.low, b.low), (zeros_meet & plus) ? 0.0 : high};
}

// Not ordinary, unless the divisor is positive.
Ends quotient(const Ends& a, const Ends& b) {
  const double high = a.high / (a.high < 0 ? b.high : b.low);
  return {a.low / (a.low < 0 ? b.low : b.high), b.low > 0 ? high : kInfinity};
}

Ends ends_at(const Bracket& function, double x, double y) {
  const double value = function.plane.at(x, y);
  return widened({value, value}, function.radius);
}

Interval interval_at(const Bracket& function, double x, double y) {
  return widen(function.plane.at(x, y), function.radius);
}

template <class Function>
auto over_corners(double x, double y, const std::array<double, 2>& box, Function at) {
  const auto [dx, dy] = box;
  return hull(hull(at(x - dx, y - dy), at(x - dx, y + dy)),
              hull(at(x + dx, y - dy), at(x + dx, y + dy)));
}

template <class Function>
Intervals at_points(const Points& points, Function at) {
  Intervals result;
  current_batch.irregular |= for_each_lane([&result, points, at](int lane) {
    const Ends ends = at(points.x(lane), points.y(lane));
    result.low[lane] = ends.low;
    result.high[lane] = ends.high;
    return !detail::is_ordinary(ends);
  });
  return result;
}

}  // namespace

Intervals::Intervals(const Interval& all) : policy(Flags(all.basis == Basis::Policy).lanes) {
  const Ends ends{all.low, all.high};
  if (all.nan || is_open(all) || !detail::is_ordinary(ends)) current_batch.irregular = kAllLanes;
  for_each_lane([this, ends](int lane) {
    low[lane] = ends.low;
    high[lane] = ends.high;
  });
}

// NOLINTNEXTLINE(bugprone-unhandled-self-assignment): each lane is then copied onto itself.
Intervals& Intervals::operator=(const Intervals& other) {
  policy = other.policy;
  for_each_lane([&](int lane) {
    low[lane] = other.low[lane];
    high[lane] = other.high[lane];
  });
  return *this;
}

Intervals hull(const Intervals& a, const Intervals& b) {
  return unchecked([](Ends x, Ends y) { return hull(x, y); }, a, b);
}

Intervals with_basis(Intervals value, Basis at_best, Flags where) {
  if (at_best == Basis::Open) current_batch.irregular |= where.lanes;
  if (at_best == Basis::Policy) value.policy |= where.lanes;
  return value;
}

Intervals widen(const Intervals& value, const Reals& error) {
  return each([](Ends x, double by) { return widened(x, by); }, value, error);
}

Intervals in_float32_range(const Intervals& value) {
  return each(
      [](Ends x) {
        return hull(x, {flush_denormal(x.low), flush_denormal(x.high)});
      },
      value);
}

Intervals select(Flags first, const Intervals& a, const Intervals& b) {
  Intervals chosen =
      unchecked([](bool takes_x, Ends x, Ends y) { return select(takes_x, x, y); }, first, a, b);
  chosen.policy = (a.policy & first.lanes) | (b.policy & ~first.lanes);
  return chosen;
}

Intervals operator+(const Intervals& a, const Intervals& b) {
  return unchecked([](Ends x, Ends y) { return Ends{x.low + y.low, x.high + y.high}; }, a, b);
}

Intervals operator-(const Intervals& a, const Intervals& b) {
  return unchecked([](Ends x, Ends y) { return Ends{x.low - y.high, x.high - y.low}; }, a, b);
}

Intervals operator*(const Intervals& a, const Intervals& b) {
  const auto product = [](Ends x, Ends y) {
    return hull(Ends::between(x.low * y.low, x.low * y.high),
                Ends::between(x.high * y.low, x.high * y.high));
  };
  return unchecked(product, a, b);
}

Intervals operator/(const Intervals& a, const Intervals& b) {
  return each([](Ends x, Ends y) { return quotient(x, y); }, a, b);
}

Intervals min(const Intervals& a, const Intervals& b) {
  return unchecked([](Ends x, Ends y) { return least(x, y); }, a, b);
}

Intervals max(const Intervals& a, const Intervals& b) {
  return unchecked([](Ends x, Ends y) { return negated(least(negated(x), negated(y))); }, a, b);
}

template <>
Interval around(const Bracket& function, const Points& points) {
  return interval_at(function, points.x(0), points.y(0));
}

template <>
Intervals around(const Bracket& function, const Points& points) {
  return at_points(points, [function](double x, double y) { return ends_at(function, x, y); });
}

template <>
Interval quotient_around(const Bracket& dividend, const Bracket& divisor, const Points& points,
                         const std::array<double, 2>& box) {
  return over_corners(points.x(0), points.y(0), box, [&](double x, double y) {
    return interval_at(dividend, x, y) / interval_at(divisor, x, y);
  });
}

// With ordinary planes no corner is NaN, so the hull hides none that is not ordinary.
template <>
Intervals quotient_around(const Bracket& dividend, const Bracket& divisor, const Points& points,
                          const std::array<double, 2>& box) {
  if (!(dividend.radius + divisor.radius < 0x1p100)) return Interval::anything();
  return at_points(points, [dividend, divisor, box](double x, double y) {
    return over_corners(x, y, box, [&](double at_x, double at_y) {
      return quotient(ends_at(dividend, at_x, at_y), ends_at(divisor, at_x, at_y));
    });
  });
}

}  // namespace msaaref
