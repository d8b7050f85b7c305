#include "conformance/agents/common/loaded_bits.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace msaaref::agent {
namespace {

// 3.1.5, 3.1.6: every smaller float has five bits of exponent.
Bits narrow_float(const Channel& channel, float value) {
  if (std::isnan(value)) return channel.from_ordinal(channel.max_ordinal());
  const std::int64_t infinity = channel.max_ordinal() - 1;
  std::int64_t magnitude = infinity;
  if (std::isfinite(value)) {
    constexpr int kMinExponent = -14;
    const int exponent = std::max(std::ilogb(value), kMinExponent);
    const auto significand =
        static_cast<std::int64_t>(std::ldexp(std::abs(value), channel.fraction_bits() - exponent));
    magnitude = std::min(
        (std::int64_t{exponent - kMinExponent} << channel.fraction_bits()) + significand, infinity);
  }
  const std::int64_t ordinal = std::signbit(value) ? -magnitude - 1 : magnitude;
  return channel.from_ordinal(std::max(ordinal, channel.min_ordinal()));
}

// 3.2.3.7 lets a load be off by half a step on this side of the curve, which rounding undoes.
double srgb_from_linear(double linear) {
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1 / 2.4) - 0.055;
}

}  // namespace

Bits stored_from_loaded(const Channel& channel, std::uint32_t loaded) {
  if (channel.is_integer() || channel.bits == 32) return loaded & channel.mask();
  const auto value = std::bit_cast<float>(loaded);
  if (channel.encoding == Encoding::Float) return narrow_float(channel, value);
  if (std::isnan(value)) return 0;
  double fraction = std::clamp<double>(value, channel.is_signed() ? -1 : 0, 1);
  if (channel.encoding == Encoding::Srgb) fraction = srgb_from_linear(fraction);
  return channel.from_ordinal(std::llrint(fraction * static_cast<double>(channel.max_ordinal())));
}

}  // namespace msaaref::agent
