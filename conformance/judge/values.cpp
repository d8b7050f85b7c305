#include "conformance/judge/values.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "model/spec/conversion.hpp"

namespace msaaref {

double display_value(const Channel& channel, Bits bits) {
  const std::int64_t ordinal = channel.ordinal(bits);
  if (channel.encoding == Encoding::Float) return decode(channel, bits).to_double();
  if (channel.is_integer()) return static_cast<double>(ordinal);
  return std::max(static_cast<double>(ordinal) / static_cast<double>(channel.max_ordinal()), -1.0);
}

std::string describe_value(const Channel& channel, Bits bits) {
  if (channel.encoding != Encoding::Float) return std::to_string(channel.ordinal(bits));
  return fmt::format("0x{:0{}x} ({})", bits, (channel.bits + 3) / 4,
                     static_cast<float>(display_value(channel, bits)));
}

std::string describe_value(const FormatInfo& format, int index, Bits bits) {
  const Channel& channel = format.channels[index];
  if (format.role != FormatRole::Depth || channel.encoding != Encoding::Unorm)
    return describe_value(channel, bits);
  return fmt::format("{} ({:.{}g})", bits, display_value(channel, bits), channel.bits / 3 + 1);
}

std::string describe_range(const Channel& channel, const Range& range) {
  std::string low = describe_value(channel, channel.from_ordinal(range.low));
  if (range.low == range.high) return low;
  return low + " to " + describe_value(channel, channel.from_ordinal(range.high));
}

std::string describe_outcome(const Outcome& outcome, const Scene& scene, const char* separator) {
  std::string text;
  std::size_t next = 0;
  for (const PlaneLayout& layout : plane_layouts(scene)) {
    if (layout.kind != PlaneKind::Samples) break;
    text.append(text.empty() ? "" : separator).append(layout.name);
    const FormatInfo& format = format_info(layout.format);
    for (int i = 0; i < format.channel_count; ++i)
      text.append(i == 0 ? " " : ", ")
          .append(describe_range(format.channels[i], outcome.at(next++)));
  }
  return text;
}

std::string describe_texel(const Plane& plane, std::size_t index) {
  std::string text;
  for (int channel = 0; channel < plane.format().channel_count; ++channel) {
    text += channel == 0 ? "" : " ";
    text += describe_value(plane.format(), channel, plane.get(index, channel));
  }
  return text;
}

std::string describe_place(const PlaneLayout& layout, std::size_t index) {
  if (layout.kind == PlaneKind::List)
    return fmt::format("{} {}", layout.name == planes::kQueries ? "query" : "entry", index);
  const std::size_t pixel = index / layout.samples;
  std::string text = fmt::format("pixel {},{}", pixel % layout.width, pixel / layout.width);
  if (layout.kind == PlaneKind::Pixels) return text;
  return fmt::format("{} sample {}", text, index % layout.samples);
}

}  // namespace msaaref
