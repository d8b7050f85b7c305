// Convex parts of a pixel, in coordinates from the pixel's centre.
#pragma once

#include <array>
#include <vector>

namespace msaaref {

using Corner = std::array<double, 2>;
using Cell = std::vector<Corner>;

/// a * x + b * y + c
struct Affine {
  double a = 0;
  double b = 0;
  double c = 0;

  double at(const Corner& corner) const { return a * corner[0] + b * corner[1] + c; }
  Affine operator-(const Affine& other) const { return {a - other.a, b - other.b, c - other.c}; }
  bool operator==(const Affine&) const = default;
};

inline Cell whole_pixel() {
  return {{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}};
}

/// Keeps the part of `cell` where the function is positive, and returns the rest. A part without
/// area is empty.
Cell cut_off_negative(Cell& cell, const Affine& function);

double area_of(const Cell& cell);

}  // namespace msaaref
