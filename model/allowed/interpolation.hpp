// 15.16.2 gives interpolation no error bound. These are the policy bounds that
// docs/dev/derivations.md derives.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "model/allowed/clipping.hpp"
#include "model/numeric/intervals.hpp"

namespace msaaref {

struct SetupVertex {
  double x = 0;  ///< In 1/256 pixel.
  double y = 0;
  double z = 0;
  double w = 1;
  std::array<double, 4> color{};
};

/// A convex polygon that a device may cut into triangles in any way.
using Shape = std::span<const SetupVertex>;

/// How a device's vertices may differ from a shape's before it sets up its interpolators.
struct SetupError {
  double shift_x = 0;  ///< In 1/256 pixel.
  double shift_y = 0;
  ClipError values;
};

/// Whether a point is one of the covered samples, or may lie anywhere in a pixel that has one.
enum Reach : std::uint8_t { kCovered, kInPixel };

/// An attribute that is linear on the screen.
struct Interpolant {
  Linear plane;
  std::array<double, 2> error{};   ///< Of float32 arithmetic, by Reach.
  std::array<double, 2> radius{};  ///< The same, and the effect of shifted vertices.
  double slope_error = 0;
  std::optional<Interval> fixed;  ///< The answer everywhere, if the plane does not give it.

  template <class Set>
  Set at(const Points& points, Reach reach) const {
    if (fixed) return *fixed;
    const Bracket values{plane, radius[reach]};
    const auto at = [values](auto around, double x, double y) { return around(values, x, y); };
    return with_basis(at_points<Set>(points, at), Basis::Policy);
  }
};

/// Every value that a primitive's interpolators may give.
struct Interpolants {
  Interpolant depth;
  Interpolant inverse_w;
  std::array<Interpolant, 4> color;  ///< Divided by w, if `perspective`.
  bool perspective = false;
  std::array<std::array<double, 2>, 2> shift{};  ///< In x and y, by Reach.
  bool may_turn_over = false;  ///< Shifted vertices can turn some triangle of a shape over.

  double roundoff = kRoundoff;

  /// A division may be a reciprocal (2u) and a product (u); the last u covers the second order.
  template <class Set>
  Set color_at(int component, const Points& points, Reach reach) const {
    const Interpolant& numerator = color[component];
    if (!perspective || numerator.fixed) return numerator.at<Set>(points, reach);
    const Bracket dividend{numerator.plane, numerator.error[reach]};
    const Bracket divisor{inverse_w.plane, inverse_w.error[reach]};
    // With ordinary planes no corner is NaN, so in a batch the hull hides none that is not
    // ordinary.
    if (std::is_same_v<Set, Intervals> && !(dividend.radius + divisor.radius < 0x1p100))
      return Interval::anything();
    // A quotient of two planes has its extremes at the corners of the box of shifts.
    const Set value = at_points<Set>(
        points, [dividend, divisor, box = shift[reach]](auto around, double x, double y) {
          const auto at = [&](double right, double down) {
            return around(dividend, x + right, y + down) / around(divisor, x + right, y + down);
          };
          const auto [dx, dy] = box;
          return hull(hull(at(-dx, -dy), at(-dx, dy)), hull(at(dx, -dy), at(dx, dy)));
        });
    const auto error = [u = roundoff](Ends ends) { return 4 * u * ends.magnitude() + FLT_MIN; };
    return with_basis(widen(value, each(error, value)), Basis::Policy);
  }

  template <class Set>
  Set w_at(const Points& points, Reach reach) const {
    const Set w = Set(1.0) / inverse_w.at<Set>(points, reach);
    const auto is_one =
        each([](Ends ends) -> bool { return (ends.low == 1) & (ends.high == 1); }, w);
    const auto error = [u = roundoff](Ends ends) { return 4 * u * ends.magnitude(); };
    return select(is_one && !may_be_nan(w), w, with_basis(widen(w, each(error, w)), Basis::Policy));
  }
};

/// The planes are those of the first shape. The bounds hold for a device that rasterizes any of
/// them. `vertices` are the primitive's own, before clipping.
Interpolants bound_interpolants(std::span<const Shape> shapes, const SetupError& error,
                                std::span<const Vertex* const> vertices, const AllowedState& state);

}  // namespace msaaref
