#include "conformance/agents/common/loaded_bits.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace msaaref::agent {
namespace {

constexpr double kDepth24Max = 0xffffff;
constexpr auto kDepth24Reciprocal = static_cast<float>(1 / kDepth24Max);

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

Depth24Load classify_depth24_load(const Depth24Loads& loaded_probes) {
  bool exact = true;
  bool product = true;
  for (std::size_t i = 0; i < loaded_probes.size(); ++i) {
    const auto value = std::bit_cast<float>(loaded_probes[i]);
    const double code = std::floor(value * 0x1p24);
    exact &= value == kDepth24Probes[i] || value == static_cast<float>(code / kDepth24Max);
    product &= value == static_cast<float>(code) * kDepth24Reciprocal;
  }
  return exact ? Depth24Load::Exact : product ? Depth24Load::Product : Depth24Load::Unknown;
}

Bits depth24_from_product(std::uint32_t loaded) {
  return static_cast<Bits>(std::llrint(double{std::bit_cast<float>(loaded)} / kDepth24Reciprocal));
}

}  // namespace msaaref::agent
