// 15.5, 15.6, 15.16: from clip space to snapped window coordinates.
#include "model/ideal/viewport.hpp"

#include <algorithm>

#include "model/ideal/conversion.hpp"

namespace msaaref {
namespace {

bool sum_is_float32(double a, double b) {
  const double sum = a + b;
  return is_float32(sum) && sum - a == b && sum - b == a;
}

// 3.1.3.2: a division may be a reciprocal (1 ULP, or 2u) and a product (u).
double division_error(float quotient, float w) {
  return significant_bits(w) == 1 ? 0 : 4 * kRoundoff * std::abs(quotient);
}

// (ndc + 1) * extent * 0.5 + start. Devices also fold it into ndc * scale + offset.
WindowCoordinate scale_axis(float coordinate, float w, float start, float extent) {
  const float ndc = coordinate / w;
  const double half = extent * 0.5;
  const bool exact = sum_is_float32(ndc, 1) && is_float32((ndc + 1.0) * half) &&
                     sum_is_float32((ndc + 1.0) * half, start) && is_float32(ndc * half) &&
                     sum_is_float32(start, half);
  // Each form rounds three times, on nothing larger than `reach`.
  const double reach = (std::abs(ndc) + 1.0) * half + std::abs(start);
  return {(ndc + 1) * extent * 0.5F + start,
          division_error(ndc, w) * half + (exact ? 0 : 6 * kRoundoff * reach)};
}

WindowCoordinate scale_depth(float coordinate, float w, float near, float far) {
  const float ndc = flush_denormal(coordinate / w);
  const float range = far - near;
  const bool exact = sum_is_float32(far, -near) && is_float32(double{ndc} * range) &&
                     sum_is_float32(double{ndc} * range, near);
  const double reach = std::abs(double{ndc}) * range + near;
  return {near + ndc * range, division_error(ndc, w) * range + (exact ? 0 : 6 * kRoundoff * reach)};
}

}  // namespace

WindowPosition to_window(const Float4& clip, const Viewport& viewport) {
  const auto& [x, y, z, w] = clip;
  return {scale_axis(x, w, viewport.x, viewport.width),
          scale_axis(-y, w, viewport.y, viewport.height),
          scale_depth(z, w, viewport.min_depth, viewport.max_depth)};
}

std::int64_t snap(const Exact& pixels, const Rules& rules) {
  const Exact steps = pixels * power_of_two(rules.subpixel_bits) + rules.snapping_nudge;
  return steps.to_integer(rules.snapping) * (1 << std::max(8 - rules.subpixel_bits, 0));
}

Range allowed_snaps(double pixels, double error) {
  return {
      static_cast<std::int64_t>(std::ceil((pixels - error) * kSubpixelsPerPixel - kTolerance)),
      static_cast<std::int64_t>(std::floor((pixels + error) * kSubpixelsPerPixel + kTolerance))};
}

}  // namespace msaaref
