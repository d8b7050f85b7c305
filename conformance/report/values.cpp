#include "conformance/report/values.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <fmt/core.h>

namespace msaaref {
namespace {

double float_value(const Channel& channel, std::int64_t ordinal) {
  if (ordinal == channel.max_ordinal()) return std::numeric_limits<double>::quiet_NaN();
  if (ordinal < 0) return -float_value(channel, -ordinal - 1);
  if (ordinal == channel.max_ordinal() - 1) return std::numeric_limits<double>::infinity();
  const int fraction_bits = channel.fraction_bits();
  const int exponent = std::max(static_cast<int>(ordinal >> fraction_bits), 1);
  const std::int64_t significand = ordinal - (std::int64_t{exponent - 1} << fraction_bits);
  const int bias = channel.bits == 32 ? 127 : 15;
  return std::ldexp(static_cast<double>(significand), exponent - bias - fraction_bits);
}

}  // namespace

double display_value(const Channel& channel, Bits bits) {
  const std::int64_t ordinal = channel.ordinal(bits);
  if (channel.encoding == Encoding::Float) return float_value(channel, ordinal);
  if (channel.is_integer()) return static_cast<double>(ordinal);
  return std::max(static_cast<double>(ordinal) / static_cast<double>(channel.max_ordinal()), -1.0);
}

std::string describe_value(const Channel& channel, Bits bits) {
  if (channel.encoding != Encoding::Float) return std::to_string(channel.ordinal(bits));
  return fmt::format("0x{:0{}x} ({})", bits, (channel.bits + 3) / 4,
                     static_cast<float>(display_value(channel, bits)));
}

std::string describe_texel(const Plane& plane, std::size_t index) {
  std::string text;
  for (int channel = 0; channel < plane.format().channel_count; ++channel) {
    text += channel == 0 ? "" : " ";
    text += describe_value(plane.format().channels[channel], plane.get(index, channel));
  }
  return text;
}

std::string describe_place(const PlaneLayout& layout, std::size_t index) {
  if (layout.kind == PlaneKind::List) return fmt::format("query {}", index);
  const std::size_t pixel = index / layout.samples;
  const std::string text = fmt::format("pixel {},{}", pixel % layout.width, pixel / layout.width);
  if (layout.kind == PlaneKind::Pixels) return text;
  return fmt::format("{} sample {}", text, index % layout.samples);
}

}  // namespace msaaref
