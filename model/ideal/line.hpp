// 3.4.3, 3.4.5, 3.4.6: lines and points.
#pragma once

#include "model/ideal/clipping.hpp"
#include "model/ideal/triangle.hpp"

namespace msaaref {

/// 3.4.3: whether the line passes through the diamond around a pixel's centre, and leaves it.
bool exits_diamond(const Point& start, const Point& end, const Point& center, const Rules& rules);

/// 3.4.5: the rectangle around a line, clockwise. A line of no length has none.
Polygon expand_line(const WindowVertex& start, const WindowVertex& end, double width);

/// 3.4.6: the unit square around a point, clockwise from the top right, so that a fan makes a Z.
Polygon expand_point(const WindowVertex& center);

}  // namespace msaaref
