// Numbers as YAML and C spell them. Nothing here depends on the locale or the platform.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace msaaref {

/// Decimal, 0x, 0o or 0b, with digit separators and C's suffixes.
std::optional<std::int64_t> parse_integer(std::string_view text);

/// The nearest float32 to a decimal or hexadecimal number, or inf, nan or nan(BITS). Nothing if the
/// text is none of these, or if a finite number overflows.
std::optional<float> parse_float(std::string_view text);

/// A whole number exactly, even if it is written as 4.0 or 1e3.
std::optional<std::int64_t> parse_whole_number(std::string_view text);

/// Short text that parse_float turns back into the same bits.
std::string float_text(float value);

/// Lower case, with no prefix, and padded with zeros to at least `digits`.
std::string hex_text(std::uint32_t value, int digits = 1);

}  // namespace msaaref
