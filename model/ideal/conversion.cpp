// 3.2: conversions between float32 and stored channels.
#include "model/ideal/conversion.hpp"

#include <algorithm>

#include "model/numeric/srgb.hpp"

namespace msaaref {
namespace {

// 3.1.5, 3.1.6. The value is one of the format's, or beyond them all.
std::int64_t float_ordinal(const Channel& channel, double value) {
  if (std::isnan(value)) return channel.max_ordinal();
  const auto [fraction_bits, min_exponent] = precision_of(channel);
  std::int64_t magnitude = channel.max_ordinal() - 1;
  if (std::abs(value) <= largest_value(channel)) {
    const int exponent = std::max(exponent_of(value), min_exponent);
    magnitude = (std::int64_t{exponent - min_exponent} << fraction_bits) +
                static_cast<std::int64_t>(std::abs(value) * power_of_two(fraction_bits - exponent));
  }
  if (!std::signbit(value)) return magnitude;
  return channel.is_signed() ? -magnitude - 1 : 0;
}

double float_value(const Channel& channel, std::int64_t ordinal) {
  if (ordinal < 0) return -float_value(channel, -ordinal - 1);
  if (ordinal == channel.max_ordinal()) return std::numeric_limits<double>::quiet_NaN();
  if (ordinal == channel.max_ordinal() - 1) return kInfinity;
  const auto [fraction_bits, min_exponent] = precision_of(channel);
  const std::int64_t binade = std::max<std::int64_t>((ordinal >> fraction_bits) - 1, 0);
  return static_cast<double>(ordinal - (binade << fraction_bits)) *
         power_of_two(static_cast<int>(binade) + min_exponent - fraction_bits);
}

// 3.2.2: narrowing rounds toward zero, and so takes no finite value to infinity.
std::int64_t encode_float(const Channel& channel, const Exact& value, const Rules& rules) {
  if (channel.bits == 32) {
    return float_ordinal(channel, value.to_binary(kFloat32, Rounding::NearestEven));
  }
  double rounded = value.to_binary(precision_of(channel), rules.narrowing);
  if (value.is_finite() && rules.narrowing == Rounding::TowardZero) {
    rounded = std::clamp(rounded, -largest_value(channel), largest_value(channel));
  }
  if (!rules.narrow_denormals && std::abs(rounded) < 0x1p-14) rounded *= 0;
  return float_ordinal(channel, rounded);
}

// 3.2.3.4, 3.2.3.6
std::int64_t encode_normalized(const Channel& channel, const Exact& value, const Rules& rules) {
  if (value.is_negative())
    return channel.is_signed() ? -encode_normalized(channel, -value, rules) : 0;
  const Exact scaled = min(value, 1) * static_cast<double>(10 * channel.max_ordinal());
  return (scaled.to_integer(Rounding::Down) + 10 - rules.rounding_tenths) / 10;
}

std::int64_t encode_integer(const Channel& channel, const Exact& value, const Rules& rules) {
  const std::int64_t whole = min(max(value, -0x1p32), 0x1p32).to_integer(Rounding::TowardZero);
  return rules.integers_clamp ? std::clamp(whole, channel.min_ordinal(), channel.max_ordinal())
                              : whole;
}

std::int64_t encode_ordinal(const Channel& channel, const Exact& value, const Rules& rules = {}) {
  if (channel.encoding == Encoding::Float) return encode_float(channel, value, rules);
  if (value.is_nan()) return 0;
  if (channel.encoding == Encoding::Srgb) return srgb_code(value, rules.rounding_tenths);
  return channel.is_integer() ? encode_integer(channel, value, rules)
                              : encode_normalized(channel, value, rules);
}

// The tolerance applies "after converting from float to integer scale", which is itself a float32
// product (3.2.3.2). So is the sum with 0.5f that follows. Their rounding matters for 24-bit depth.
Range nearby_steps(double low, double high, double scale) {
  const auto as_float = [](double value) { return double{static_cast<float>(value)}; };
  low *= scale;
  high *= scale;
  const double tolerated = std::max(high, as_float(high)) + kTolerance;
  const double summed = std::min(as_float(as_float(high) + 0.5), scale);
  return {static_cast<std::int64_t>(std::ceil(std::min(low, as_float(low)) - kTolerance)),
          static_cast<std::int64_t>(std::floor(std::max(tolerated, summed)))};
}

Range allowed_numbers(const Channel& channel, double low, double high) {
  if (channel.encoding == Encoding::Srgb) return {srgb_code(low, 6), srgb_code(high, 4)};
  if (channel.encoding == Encoding::Float || channel.is_integer()) {
    return {encode_ordinal(channel, low), encode_ordinal(channel, high)};
  }
  const double least = channel.is_signed() ? -1 : 0;
  return nearby_steps(std::clamp(low, least, 1.0), std::clamp(high, least, 1.0),
                      static_cast<double>(channel.max_ordinal()));
}

}  // namespace

double largest_value(const Channel& channel) {
  return (2 - power_of_two(-channel.fraction_bits())) * (channel.bits == 32 ? 0x1p127 : 0x1p15);
}

Bits encode(const Channel& channel, const Exact& value, const Rules& rules) {
  return channel.from_ordinal(encode_ordinal(channel, value, rules));
}

Exact decode(const Channel& channel, Bits bits) {
  const std::int64_t ordinal = channel.ordinal(bits);
  if (channel.encoding == Encoding::Float) return float_value(channel, ordinal);
  if (channel.encoding == Encoding::Srgb) return srgb_to_linear(10 * static_cast<int>(ordinal));
  if (channel.is_integer()) return Exact::integer(ordinal);
  // 3.2.3.3: both of the two lowest SNORM values mean -1.
  return Exact::integer(std::max(ordinal, -channel.max_ordinal())) /
         Exact::integer(channel.max_ordinal());
}

Allowed allowed_encodings(const Channel& channel, const Interval& value) {
  if (value.basis == Basis::Open) return Allowed::anything(channel);
  const std::int64_t for_nan = channel.encoding == Encoding::Float ? channel.max_ordinal() : 0;
  if (!value.has_numbers()) return {{for_nan, for_nan}, value.basis};
  const Range numbers = allowed_numbers(channel, value.low, value.high);
  return {value.nan ? hull(numbers, {for_nan, for_nan}) : numbers, value.basis};
}

Interval allowed_decodings(const Channel& channel, const Allowed& stored) {
  const auto [low, high] = stored.range;
  const std::int64_t top = channel.max_ordinal();
  Interval value;
  if (channel.encoding == Encoding::Float) {
    value = hull(float_value(channel, low), float_value(channel, high));
    if (high == top && low != top) value = hull(value, kInfinity);
  } else if (channel.encoding == Encoding::Srgb) {
    // 3.2.3.7: half a step either way, but the ends are exact.
    const auto decoded = [&](std::int64_t code, int slack) {
      return srgb_threshold(static_cast<int>(10 * code) + (code == 0 || code == top ? 0 : slack));
    };
    value = {decoded(low, -5), decoded(high, 5)};
  } else {
    const auto decoded = [&](std::int64_t code) {
      const double quotient = static_cast<double>(std::max(code, -top)) / static_cast<double>(top);
      return hull(quotient, static_cast<float>(quotient));
    };
    value = hull(decoded(low), decoded(high));
  }
  return with_basis(value, stored.basis);
}

Interval at_precision_of(const Channel& channel, const Interval& value) {
  if (!value.has_numbers() || value.basis == Basis::Open) return value;
  if (channel.encoding == Encoding::Float) {
    if (channel.bits == 32) return in_float32_range(value);
    const double largest = largest_value(channel);
    Interval coarse = value;
    for (const double end : {round_to_binary(value.low, precision_of(channel), Rounding::Down),
                             round_to_binary(value.high, precision_of(channel), Rounding::Up)}) {
      coarse = hull(coarse, end);
      if (std::isfinite(end) && std::abs(end) > largest) {
        coarse = hull(hull(coarse, std::copysign(largest, end)), std::copysign(kInfinity, end));
      }
    }
    return coarse;
  }
  if (channel.encoding == Encoding::Srgb) {
    const auto [low, high] = allowed_numbers(channel, value.low, value.high);
    return hull(value, {srgb_threshold(10 * static_cast<int>(low)),
                        srgb_threshold(10 * static_cast<int>(high))});
  }
  // Not clamped: 1 - x reaches 2 in SNORM.
  const auto scale = static_cast<double>(channel.max_ordinal());
  const auto [low, high] =
      nearby_steps(std::clamp(value.low, -4.0, 4.0), std::clamp(value.high, -4.0, 4.0), scale);
  return hull(value, {static_cast<double>(low) / scale, static_cast<double>(high) / scale});
}

Interval through_wider_precision(const Channel& channel, const Interval& value) {
  if (channel.encoding != Encoding::Unorm || channel.bits >= 8) return value;
  Interval reached = value;
  for (int bits = channel.bits + 1; bits <= 16; ++bits) {
    reached = hull(reached, at_precision_of({Encoding::Unorm, bits}, value));
  }
  return reached;
}

}  // namespace msaaref
