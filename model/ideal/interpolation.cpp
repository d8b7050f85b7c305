// 15.16.2, 16.3, 16.4, 3.5.5: attributes at a point of a piece, exactly.
#include "model/ideal/interpolation.hpp"

#include "model/numeric/binary.hpp"
#include "model/scene/queries.hpp"

namespace msaaref {
namespace {

using Values = std::array<Exact, 3>;

template <class Getter>
Values of_vertices(const Piece& piece, Getter get) {
  return {get(piece.vertices[0]), get(piece.vertices[1]), get(piece.vertices[2])};
}

bool is_flat(const Values& values) {
  return values[0] == values[1] && values[0] == values[2];
}

Exact in_float32(const Piece& piece, const Values& values, const Subpixel& point,
                 const Rules& rules) {
  const auto unit = static_cast<float>(kSubpixelsPerPixel * units_per_subpixel(rules));
  Float32Triangle triangle{};
  for (std::size_t i = 0; i < 3; ++i) {
    triangle.x[i] = static_cast<float>(piece.snapped[i].x) / unit;
    triangle.y[i] = static_cast<float>(piece.snapped[i].y) / unit;
    triangle.value[i] = static_cast<float>(values[i].to_binary(kFloat32, Rounding::NearestEven));
  }
  return rules.interpolate(triangle, static_cast<float>(point.x) / kSubpixelsPerPixel,
                           static_cast<float>(point.y) / kSubpixelsPerPixel);
}

// The plane through the values at the snapped vertices (3.4.1).
Exact plane_at(const Piece& piece, const Values& values, const Subpixel& point,
               const Rules& rules) {
  if (rules.interpolate != nullptr && !piece.aliased_line) {
    return in_float32(piece, values, point, rules);
  }
  if (is_flat(values)) return values[0];
  Exact sum;
  for (std::size_t i = 0; i < 3; ++i) {
    sum = sum + values[i] * Exact::integer(piece.weights[i].at(in_units(point, rules)));
  }
  return sum / Exact::integer(piece.total);
}

Exact inverse_w_at(const Piece& piece, const Subpixel& point, const Rules& rules) {
  return plane_at(piece, of_vertices(piece, [](const WindowVertex& v) { return 1 / v.w; }), point,
                  rules);
}

}  // namespace

Exact depth_at(const Piece& piece, const Subpixel& point, const DrawState& state) {
  const Values depths = of_vertices(piece, [](const WindowVertex& v) { return v.z; });
  return flush_denormal(plane_at(piece, depths, point, state.rules));
}

Exact w_at(const Piece& piece, const Subpixel& point, const DrawState& state) {
  const Exact inverse = inverse_w_at(piece, point, state.rules);
  return state.rules.position_has_w ? 1 / inverse : inverse;
}

Exact color_at(const Piece& piece, int component, const Subpixel& point, const DrawState& state) {
  const auto color = [&](const WindowVertex& v) { return flush_denormal(v.color[component]); };
  const Values colors = of_vertices(piece, color);
  const bool linear = !has_perspective(state.draw.shader.interpolation) || is_flat(colors) ||
                      is_flat(of_vertices(piece, [](const WindowVertex& v) { return v.w; }));
  if (linear) return flush_denormal(plane_at(piece, colors, point, state.rules));
  // 15.5
  const Values over_w = of_vertices(piece, [&](const WindowVertex& v) { return color(v) / v.w; });
  return flush_denormal(plane_at(piece, over_w, point, state.rules) /
                        inverse_w_at(piece, point, state.rules));
}

Subpixel centroid(const DrawState& state, int x, int y, SampleMask covered) {
  // 3.5.6.2: the sample mask belongs to the target's samples, not to a forced pattern's.
  if (!state.forced() && state.rules.centroid_is_masked) covered &= state.sample_mask;
  if (covered == all_samples(state.samples())) return state.center(x, y);
  if (state.rules.centroid == CentroidRule::FirstSample) {
    return state.sample_point(x, y, std::countr_zero(covered));
  }
  if (state.rules.centroid == CentroidRule::LastSample) {
    return state.sample_point(x, y, std::bit_width(covered) - 1);
  }
  Subpixel sum;
  for (int sample = 0; sample < state.samples(); ++sample) {
    if ((covered >> sample & 1) == 0) continue;
    sum = {sum.x + state.pattern[sample].x, sum.y + state.pattern[sample].y};
  }
  const Subpixel center = state.center(x, y);
  return {center.x + sum.x / std::popcount(covered), center.y + sum.y / std::popcount(covered)};
}

}  // namespace msaaref
