// The values of one sample as text: `80-1+1~:00:00:ff`. docs/vector-format.md has the grammar.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "msaaref/frame.hpp"

namespace msaaref {

/// A value for each channel of a format.
using Cell = std::array<Value, 4>;

std::string cell_text(const ExpectedPlane& plane, std::size_t index);
/// `80` or `7f..81`
std::string range_text(const Range& range, const Channel& channel);

// Both throw an InputError that has no line.
Cell parse_cell(std::string_view text, const FormatInfo& format);
Range parse_range(std::string_view text, const Channel& channel);

}  // namespace msaaref
