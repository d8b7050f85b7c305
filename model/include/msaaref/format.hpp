// The DXGI formats that can be multisampled (19.1.4), and how their channels are stored.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace msaaref {

/// The values are DXGI_FORMAT's.
enum class Format : std::uint32_t {
  UNKNOWN = 0,
  R32G32B32A32_TYPELESS = 1,
  R32G32B32A32_FLOAT = 2,
  R32G32B32A32_UINT = 3,
  R32G32B32A32_SINT = 4,
  R32G32B32_TYPELESS = 5,
  R32G32B32_FLOAT = 6,
  R32G32B32_UINT = 7,
  R32G32B32_SINT = 8,
  R16G16B16A16_TYPELESS = 9,
  R16G16B16A16_FLOAT = 10,
  R16G16B16A16_UNORM = 11,
  R16G16B16A16_UINT = 12,
  R16G16B16A16_SNORM = 13,
  R16G16B16A16_SINT = 14,
  R32G32_TYPELESS = 15,
  R32G32_FLOAT = 16,
  R32G32_UINT = 17,
  R32G32_SINT = 18,
  R32G8X24_TYPELESS = 19,
  D32_FLOAT_S8X24_UINT = 20,
  R10G10B10A2_TYPELESS = 23,
  R10G10B10A2_UNORM = 24,
  R10G10B10A2_UINT = 25,
  R11G11B10_FLOAT = 26,
  R8G8B8A8_TYPELESS = 27,
  R8G8B8A8_UNORM = 28,
  R8G8B8A8_UNORM_SRGB = 29,
  R8G8B8A8_UINT = 30,
  R8G8B8A8_SNORM = 31,
  R8G8B8A8_SINT = 32,
  R16G16_TYPELESS = 33,
  R16G16_FLOAT = 34,
  R16G16_UNORM = 35,
  R16G16_UINT = 36,
  R16G16_SNORM = 37,
  R16G16_SINT = 38,
  R32_TYPELESS = 39,
  D32_FLOAT = 40,
  R32_FLOAT = 41,
  R32_UINT = 42,
  R32_SINT = 43,
  R24G8_TYPELESS = 44,
  D24_UNORM_S8_UINT = 45,
  R8G8_TYPELESS = 48,
  R8G8_UNORM = 49,
  R8G8_UINT = 50,
  R8G8_SNORM = 51,
  R8G8_SINT = 52,
  R16_TYPELESS = 53,
  R16_FLOAT = 54,
  D16_UNORM = 55,
  R16_UNORM = 56,
  R16_UINT = 57,
  R16_SNORM = 58,
  R16_SINT = 59,
  R8_TYPELESS = 60,
  R8_UNORM = 61,
  R8_UINT = 62,
  R8_SNORM = 63,
  R8_SINT = 64,
  A8_UNORM = 65,
  B5G6R5_UNORM = 85,
  B5G5R5A1_UNORM = 86,
  B8G8R8A8_UNORM = 87,
  B8G8R8X8_UNORM = 88,
  B8G8R8A8_TYPELESS = 90,
  B8G8R8A8_UNORM_SRGB = 91,
  B8G8R8X8_TYPELESS = 92,
  B8G8R8X8_UNORM_SRGB = 93,
  B4G4R4A4_UNORM = 115,
};

/// One channel as memory holds it, in the low bits: two's complement, or a float's bit pattern.
using Bits = std::uint32_t;

enum class Encoding : std::uint8_t { Unorm, Snorm, Srgb, Float, Uint, Sint };

struct Channel {
  Encoding encoding = Encoding::Uint;
  int bits = 0;
  int shift = 0;      ///< Position of the lowest bit in the little-endian texel.
  int component = 0;  ///< 0 to 3 for R, G, B, A. Depth is 0.

  constexpr Bits mask() const { return bits == 32 ? ~Bits{0} : (Bits{1} << bits) - 1; }
  constexpr bool is_integer() const {
    return encoding == Encoding::Uint || encoding == Encoding::Sint;
  }
  constexpr bool is_signed() const {
    return encoding == Encoding::Snorm || encoding == Encoding::Sint ||
           (encoding == Encoding::Float && bits >= 16);
  }
  /// Of a float channel, without the hidden bit (3.1.5, 3.1.6).
  constexpr int fraction_bits() const { return bits == 32 ? 23 : bits == 16 ? 10 : bits - 5; }

  /// Numbers the stored values in ascending order, one apart. An integer is its own ordinal.
  /// Among floats, +0 is 0, -0 is -1, and every NaN is the one ordinal above +infinity.
  std::int64_t ordinal(Bits stored) const;
  Bits from_ordinal(std::int64_t ordinal) const;
  std::int64_t min_ordinal() const;
  std::int64_t max_ordinal() const;
};

enum class FormatRole : std::uint8_t { Color, Typeless, Depth };

struct FormatInfo {
  Format format = Format::UNKNOWN;
  std::string_view name;            ///< Without DXGI_FORMAT_.
  Format family = Format::UNKNOWN;  ///< The typeless parent, or the format itself if it has none.
  FormatRole role = FormatRole::Color;
  int bytes = 0;
  bool has_stencil = false;
  int channel_count = 0;              ///< Stencil and X channels do not count.
  std::array<Channel, 4> channels{};  ///< In RGBA order, whatever their order in memory.

  constexpr bool is_integer() const { return channels[0].is_integer(); }
};

/// In ascending order of DXGI value.
std::span<const FormatInfo> all_formats();

/// Throws std::invalid_argument for a value that is not in all_formats().
const FormatInfo& format_info(Format format);

}  // namespace msaaref
