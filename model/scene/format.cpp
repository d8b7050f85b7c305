// 19.1.3: a format's name spells its layout, from the least significant bit up.
#include "msaaref/format.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

namespace msaaref {
namespace {

constexpr Encoding encoding_named(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, Encoding>, 6> suffixes{{
      {"_SRGB", Encoding::Srgb},
      {"_FLOAT", Encoding::Float},
      {"_UNORM", Encoding::Unorm},
      {"_SNORM", Encoding::Snorm},
      {"_SINT", Encoding::Sint},
      {"_UINT", Encoding::Uint},
  }};
  for (const auto& [suffix, encoding] : suffixes) {
    if (name.find(suffix) != std::string_view::npos) return encoding;
  }
  return Encoding::Uint;
}

constexpr FormatInfo describe(Format format, std::string_view name, Format family) {
  FormatInfo info{.format = format, .name = name, .family = family};
  info.role = name.ends_with("_TYPELESS") ? FormatRole::Typeless
              : name.starts_with('D')     ? FormatRole::Depth
                                          : FormatRole::Color;
  const auto is_digit = [&](std::size_t at) {
    return at < name.size() && name[at] >= '0' && name[at] <= '9';
  };
  std::array<Channel, 4> by_component{};
  int shift = 0;
  for (std::size_t at = 0; at < name.size(); ++at) {
    if (!is_digit(at + 1)) continue;
    const char letter = name[at] == 'D' ? 'R' : name[at];
    int bits = 0;
    while (is_digit(at + 1)) bits = 10 * bits + (name[++at] - '0');
    const std::size_t component = std::string_view("RGBA").find(letter);
    if (component != std::string_view::npos) {
      const Encoding encoding = encoding_named(name);
      const bool linear_alpha = encoding == Encoding::Srgb && letter == 'A';
      by_component[component] = {linear_alpha ? Encoding::Unorm : encoding, bits, shift,
                                 static_cast<int>(component)};
    }
    info.has_stencil = info.has_stencil || letter == 'S';
    shift += bits;
  }
  info.bytes = shift / 8;
  for (const Channel& channel : by_component) {
    if (channel.bits != 0) info.channels[info.channel_count++] = channel;
  }
  return info;
}

constexpr std::array kFormats{
    describe(Format::R32G32B32A32_TYPELESS, "R32G32B32A32_TYPELESS", Format::R32G32B32A32_TYPELESS),
    describe(Format::R32G32B32A32_FLOAT, "R32G32B32A32_FLOAT", Format::R32G32B32A32_TYPELESS),
    describe(Format::R32G32B32A32_UINT, "R32G32B32A32_UINT", Format::R32G32B32A32_TYPELESS),
    describe(Format::R32G32B32A32_SINT, "R32G32B32A32_SINT", Format::R32G32B32A32_TYPELESS),
    describe(Format::R32G32B32_TYPELESS, "R32G32B32_TYPELESS", Format::R32G32B32_TYPELESS),
    describe(Format::R32G32B32_FLOAT, "R32G32B32_FLOAT", Format::R32G32B32_TYPELESS),
    describe(Format::R32G32B32_UINT, "R32G32B32_UINT", Format::R32G32B32_TYPELESS),
    describe(Format::R32G32B32_SINT, "R32G32B32_SINT", Format::R32G32B32_TYPELESS),
    describe(Format::R16G16B16A16_TYPELESS, "R16G16B16A16_TYPELESS", Format::R16G16B16A16_TYPELESS),
    describe(Format::R16G16B16A16_FLOAT, "R16G16B16A16_FLOAT", Format::R16G16B16A16_TYPELESS),
    describe(Format::R16G16B16A16_UNORM, "R16G16B16A16_UNORM", Format::R16G16B16A16_TYPELESS),
    describe(Format::R16G16B16A16_UINT, "R16G16B16A16_UINT", Format::R16G16B16A16_TYPELESS),
    describe(Format::R16G16B16A16_SNORM, "R16G16B16A16_SNORM", Format::R16G16B16A16_TYPELESS),
    describe(Format::R16G16B16A16_SINT, "R16G16B16A16_SINT", Format::R16G16B16A16_TYPELESS),
    describe(Format::R32G32_TYPELESS, "R32G32_TYPELESS", Format::R32G32_TYPELESS),
    describe(Format::R32G32_FLOAT, "R32G32_FLOAT", Format::R32G32_TYPELESS),
    describe(Format::R32G32_UINT, "R32G32_UINT", Format::R32G32_TYPELESS),
    describe(Format::R32G32_SINT, "R32G32_SINT", Format::R32G32_TYPELESS),
    describe(Format::R32G8X24_TYPELESS, "R32G8X24_TYPELESS", Format::R32G8X24_TYPELESS),
    describe(Format::D32_FLOAT_S8X24_UINT, "D32_FLOAT_S8X24_UINT", Format::R32G8X24_TYPELESS),
    describe(Format::R10G10B10A2_TYPELESS, "R10G10B10A2_TYPELESS", Format::R10G10B10A2_TYPELESS),
    describe(Format::R10G10B10A2_UNORM, "R10G10B10A2_UNORM", Format::R10G10B10A2_TYPELESS),
    describe(Format::R10G10B10A2_UINT, "R10G10B10A2_UINT", Format::R10G10B10A2_TYPELESS),
    describe(Format::R11G11B10_FLOAT, "R11G11B10_FLOAT", Format::R11G11B10_FLOAT),
    describe(Format::R8G8B8A8_TYPELESS, "R8G8B8A8_TYPELESS", Format::R8G8B8A8_TYPELESS),
    describe(Format::R8G8B8A8_UNORM, "R8G8B8A8_UNORM", Format::R8G8B8A8_TYPELESS),
    describe(Format::R8G8B8A8_UNORM_SRGB, "R8G8B8A8_UNORM_SRGB", Format::R8G8B8A8_TYPELESS),
    describe(Format::R8G8B8A8_UINT, "R8G8B8A8_UINT", Format::R8G8B8A8_TYPELESS),
    describe(Format::R8G8B8A8_SNORM, "R8G8B8A8_SNORM", Format::R8G8B8A8_TYPELESS),
    describe(Format::R8G8B8A8_SINT, "R8G8B8A8_SINT", Format::R8G8B8A8_TYPELESS),
    describe(Format::R16G16_TYPELESS, "R16G16_TYPELESS", Format::R16G16_TYPELESS),
    describe(Format::R16G16_FLOAT, "R16G16_FLOAT", Format::R16G16_TYPELESS),
    describe(Format::R16G16_UNORM, "R16G16_UNORM", Format::R16G16_TYPELESS),
    describe(Format::R16G16_UINT, "R16G16_UINT", Format::R16G16_TYPELESS),
    describe(Format::R16G16_SNORM, "R16G16_SNORM", Format::R16G16_TYPELESS),
    describe(Format::R16G16_SINT, "R16G16_SINT", Format::R16G16_TYPELESS),
    describe(Format::R32_TYPELESS, "R32_TYPELESS", Format::R32_TYPELESS),
    describe(Format::D32_FLOAT, "D32_FLOAT", Format::R32_TYPELESS),
    describe(Format::R32_FLOAT, "R32_FLOAT", Format::R32_TYPELESS),
    describe(Format::R32_UINT, "R32_UINT", Format::R32_TYPELESS),
    describe(Format::R32_SINT, "R32_SINT", Format::R32_TYPELESS),
    describe(Format::R24G8_TYPELESS, "R24G8_TYPELESS", Format::R24G8_TYPELESS),
    describe(Format::D24_UNORM_S8_UINT, "D24_UNORM_S8_UINT", Format::R24G8_TYPELESS),
    describe(Format::R8G8_TYPELESS, "R8G8_TYPELESS", Format::R8G8_TYPELESS),
    describe(Format::R8G8_UNORM, "R8G8_UNORM", Format::R8G8_TYPELESS),
    describe(Format::R8G8_UINT, "R8G8_UINT", Format::R8G8_TYPELESS),
    describe(Format::R8G8_SNORM, "R8G8_SNORM", Format::R8G8_TYPELESS),
    describe(Format::R8G8_SINT, "R8G8_SINT", Format::R8G8_TYPELESS),
    describe(Format::R16_TYPELESS, "R16_TYPELESS", Format::R16_TYPELESS),
    describe(Format::R16_FLOAT, "R16_FLOAT", Format::R16_TYPELESS),
    describe(Format::D16_UNORM, "D16_UNORM", Format::R16_TYPELESS),
    describe(Format::R16_UNORM, "R16_UNORM", Format::R16_TYPELESS),
    describe(Format::R16_UINT, "R16_UINT", Format::R16_TYPELESS),
    describe(Format::R16_SNORM, "R16_SNORM", Format::R16_TYPELESS),
    describe(Format::R16_SINT, "R16_SINT", Format::R16_TYPELESS),
    describe(Format::R8_TYPELESS, "R8_TYPELESS", Format::R8_TYPELESS),
    describe(Format::R8_UNORM, "R8_UNORM", Format::R8_TYPELESS),
    describe(Format::R8_UINT, "R8_UINT", Format::R8_TYPELESS),
    describe(Format::R8_SNORM, "R8_SNORM", Format::R8_TYPELESS),
    describe(Format::R8_SINT, "R8_SINT", Format::R8_TYPELESS),
    describe(Format::A8_UNORM, "A8_UNORM", Format::A8_UNORM),
    describe(Format::B5G6R5_UNORM, "B5G6R5_UNORM", Format::B5G6R5_UNORM),
    describe(Format::B5G5R5A1_UNORM, "B5G5R5A1_UNORM", Format::B5G5R5A1_UNORM),
    describe(Format::B8G8R8A8_UNORM, "B8G8R8A8_UNORM", Format::B8G8R8A8_TYPELESS),
    describe(Format::B8G8R8X8_UNORM, "B8G8R8X8_UNORM", Format::B8G8R8X8_TYPELESS),
    describe(Format::B8G8R8A8_TYPELESS, "B8G8R8A8_TYPELESS", Format::B8G8R8A8_TYPELESS),
    describe(Format::B8G8R8A8_UNORM_SRGB, "B8G8R8A8_UNORM_SRGB", Format::B8G8R8A8_TYPELESS),
    describe(Format::B8G8R8X8_TYPELESS, "B8G8R8X8_TYPELESS", Format::B8G8R8X8_TYPELESS),
    describe(Format::B8G8R8X8_UNORM_SRGB, "B8G8R8X8_UNORM_SRGB", Format::B8G8R8X8_TYPELESS),
    describe(Format::B4G4R4A4_UNORM, "B4G4R4A4_UNORM", Format::B4G4R4A4_UNORM),
};

std::uint32_t float_infinity(const Channel& channel) {
  return channel.bits == 32 ? 0x7f800000U : 0x1fU << channel.fraction_bits();
}

}  // namespace

std::span<const FormatInfo> all_formats() {
  return kFormats;
}

const FormatInfo& format_info(Format format) {
  const auto* found = std::ranges::lower_bound(kFormats, format, {}, &FormatInfo::format);
  if (found == kFormats.end() || found->format != format) {
    throw std::invalid_argument("DXGI format " + std::to_string(static_cast<unsigned>(format)) +
                                " cannot be multisampled");
  }
  return *found;
}

std::int64_t Channel::ordinal(Bits stored) const {
  const std::uint32_t sign = is_signed() ? stored & (1U << (bits - 1)) : 0;
  if (encoding != Encoding::Float) return std::int64_t{stored} - 2 * std::int64_t{sign};
  const std::int64_t magnitude = stored ^ sign;
  if (magnitude > float_infinity(*this)) return max_ordinal();
  return sign != 0 ? -magnitude - 1 : magnitude;
}

Bits Channel::from_ordinal(std::int64_t ordinal) const {
  if (encoding != Encoding::Float) return static_cast<Bits>(ordinal) & mask();
  if (ordinal == max_ordinal()) return float_infinity(*this) | (1U << (fraction_bits() - 1));
  return static_cast<Bits>(ordinal < 0 ? (-ordinal - 1) | (1U << (bits - 1)) : ordinal);
}

std::int64_t Channel::min_ordinal() const {
  if (!is_signed()) return 0;
  return encoding == Encoding::Float ? -max_ordinal() : -max_ordinal() - 1;
}

std::int64_t Channel::max_ordinal() const {
  if (encoding == Encoding::Float) return std::int64_t{float_infinity(*this)} + 1;
  return is_signed() ? mask() / 2 : mask();
}

}  // namespace msaaref
