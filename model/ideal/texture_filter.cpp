// 7.18.8, 7.18.16: linear filtering of one mip level, with addresses clamped.
// docs/depth-of-field-and-cost.md derives the bound.
#include "model/ideal/texture_filter.hpp"

#include <algorithm>

#include "model/numeric/srgb.hpp"

namespace msaaref {
namespace {

// The two texels along one axis, and the weight of the second.
struct Neighbours {
  std::array<int, 2> texels;
  double weight;
};

Neighbours neighbours(double coordinate, int size) {
  const double below = std::floor(coordinate);
  const auto clamped = [&](double texel) {
    return std::clamp(static_cast<int>(texel), 0, size - 1);
  };
  return {{clamped(below), clamped(below + 1)}, coordinate - below};
}

// 7.18.16.2: the most that one interpolation may lose, among values of up to this magnitude.
double step_of(const Channel& channel, double magnitude) {
  if (channel.encoding == Encoding::Float) {
    const Precision precision = precision_of(channel);
    return 4 * magnitude * power_of_two(-precision.fraction_bits) +
           power_of_two(precision.min_exponent);
  }
  if (channel.encoding != Encoding::Srgb) return 1 / static_cast<double>(channel.max_ordinal());
  const int code = std::min(srgb_code(magnitude, 5), 254);
  return srgb_threshold(10 * code + 10) - srgb_threshold(10 * code);
}

bool is_finite(const Interval& value) {
  return !value.nan && std::isfinite(value.low) && std::isfinite(value.high);
}

Filtered texel(const AllowedPlane& texture, int channel, int x, int y, double drift) {
  const Channel& field = texture.low.format().channels[channel];
  const Allowed stored = texture.get(texture.low.layout().index(x, y), channel);
  Filtered texel{in_float32_range(allowed_decodings(field, stored)), stored.range};
  // A denormal may be flushed and a zero may lose its sign; SNORM has two ways to say -1.
  if (field.encoding == Encoding::Float && texel.value.contains(0)) {
    texel.value = hull(texel.value, {-0.0, 0.0});
    texel.codes = hull(texel.codes, {field.is_signed() ? -1 : 0, 0});
  }
  if (field.encoding == Encoding::Snorm) {
    texel.codes.high = std::max(texel.codes.high, -field.max_ordinal());
  }
  texel.value = widen(texel.value, drift * step_of(field, texel.value.magnitude()));
  return texel;
}

Filtered filter_at(const AllowedPlane& texture, int channel, double u, double v, double drift) {
  const Channel& field = texture.low.format().channels[channel];
  const Neighbours x = neighbours(u, texture.low.layout().width);
  const Neighbours y = neighbours(v, texture.low.layout().height);
  const auto row = [&](int at) {
    return blend_linearly(field, texel(texture, channel, x.texels[0], at, drift),
                          texel(texture, channel, x.texels[1], at, drift), x.weight);
  };
  return blend_linearly(field, row(y.texels[0]), row(y.texels[1]), y.weight);
}

}  // namespace

double to_filter_grid(const Exact& value) {
  return static_cast<double>((value * kFilterSteps).to_integer(Rounding::NearestEven)) /
         kFilterSteps;
}

// A finer grid contains this one, so no tolerance below one of its steps crosses a line of this
// one.
Interval allowed_on_filter_grid(const Interval& value) {
  const double low = value.low * kFilterSteps;
  const double high = value.high * kFilterSteps;
  return {std::max(std::floor(low), low - kTolerance) / kFilterSteps,
          std::min(std::ceil(high), high + kTolerance) / kFilterSteps, value.basis};
}

Exact filter(const Plane& texture, int channel, double u, double v) {
  const Neighbours x = neighbours(to_filter_grid(u), texture.layout().width);
  const Neighbours y = neighbours(to_filter_grid(v), texture.layout().height);
  // By value, because neighbours are often equal and exact sums are dear.
  std::map<Bits, double> weights;
  for (const int row : {0, 1}) {
    for (const int column : {0, 1}) {
      const double weight =
          (column == 1 ? x.weight : 1 - x.weight) * (row == 1 ? y.weight : 1 - y.weight);
      const std::size_t index = texture.layout().index(x.texels[column], y.texels[row]);
      if (weight != 0) weights[texture.get(index, channel)] += weight;
    }
  }
  Exact sum = -0.0;
  for (const auto& [bits, weight] : weights) {
    sum = sum + flush_denormal(decode(texture.format().channels[channel], bits)) * weight;
  }
  return sum;
}

// The filter is linear in each coordinate between lines of the grid, so corners bound it.
Filtered filter(const AllowedPlane& texture, int channel, double u, double v, double drift) {
  const Interval us = allowed_on_filter_grid(u);
  const Interval vs = allowed_on_filter_grid(v);
  Filtered all = filter_at(texture, channel, us.low, vs.low, drift);
  if (us.is_point() && vs.is_point()) return all;
  all = hull(all, filter_at(texture, channel, us.high, vs.low, drift));
  all = hull(all, filter_at(texture, channel, us.low, vs.high, drift));
  return hull(all, filter_at(texture, channel, us.high, vs.high, drift));
}

Filtered blend_linearly(const Channel& channel, const Filtered& a, const Filtered& b,
                        double weight) {
  // 7.18.16.2: even a weight of zero may let a NaN through, and zero times infinity is one.
  const double magnitude = std::max(a.value.magnitude(), b.value.magnitude());
  const bool may_overflow =
      channel.encoding == Encoding::Float && 2 * magnitude > largest_value(channel);
  if (!is_finite(a.value) || !is_finite(b.value) || may_overflow) return {Interval::anything()};
  if (weight == 0) return a;
  const Interval exact = a.value * (1 - weight) + b.value * weight;
  return {with_basis(widen(exact, step_of(channel, magnitude)), Basis::Policy),
          hull(a.codes, b.codes)};
}

Filtered hull(const Filtered& a, const Filtered& b) {
  return {hull(a.value, b.value), hull(a.codes, b.codes)};
}

Allowed allowed_encodings(const Channel& channel, const Filtered& filtered) {
  Allowed stored = allowed_encodings(channel, filtered.value);
  if (stored.basis == Basis::Open) return stored;
  stored.range = {std::max(stored.range.low, filtered.codes.low),
                  std::min(stored.range.high, filtered.codes.high)};
  return stored;
}

}  // namespace msaaref
