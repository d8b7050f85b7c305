#include "vectors/format/wire/numbers.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <limits>

#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

constexpr std::uint32_t kQuietNan = 0x7fc00000;
constexpr std::size_t kLongestExactText = 13;

struct Literal {
  bool negative = false;
  int base = 10;
  std::string digits;  ///< In lower case, after the sign and the prefix.
};

Literal take_apart(std::string_view text) {
  constexpr std::string_view typeset_minus = "\xe2\x88\x92";
  text = trim(text);
  Literal literal;
  literal.negative = text.starts_with('-') || text.starts_with(typeset_minus);
  if (text.starts_with(typeset_minus)) {
    text.remove_prefix(typeset_minus.size());
  } else if (literal.negative || text.starts_with('+')) {
    text.remove_prefix(1);
  }
  literal.digits = lower_case(text);
  std::erase_if(literal.digits, [](char c) { return c == '_' || c == '\''; });
  for (const auto& [prefix, base] : {std::pair{"0x", 16}, {"0o", 8}, {"0b", 2}}) {
    if (literal.base != 10 || !literal.digits.starts_with(prefix)) continue;
    literal.base = base;
    literal.digits.erase(0, 2);
  }
  return literal;
}

template <class T, class Notation>
std::errc parse_all(std::string_view text, T& value, Notation notation) {
  const char* end = text.data() + text.size();
  const auto result = std::from_chars(text.data(), end, value, notation);
  return result.ptr == end ? result.ec : std::errc::invalid_argument;
}

template <class Real>
std::optional<Real> parse_magnitude(const Literal& literal) {
  std::string_view digits = literal.digits;
  const bool hex = literal.base == 16;
  if (digits.ends_with('f') && (!hex || digits.find('p') != std::string_view::npos)) {
    digits.remove_suffix(1);
  }
  // from_chars would take a second sign, and words of its own for infinity and NaN.
  if (digits.find_first_of("-in") == 0 || (!hex && literal.base != 10)) return std::nullopt;
  const auto notation = hex ? std::chars_format::hex : std::chars_format::general;
  Real value = 0;
  const std::errc error = parse_all(digits, value, notation);
  if (error == std::errc{}) return value;
  if (error != std::errc::result_out_of_range) return std::nullopt;
  double wide = 0;
  const bool underflow = parse_all(digits, wide, notation) == std::errc{}
                             ? wide < 1
                             : digits.find('-') != std::string_view::npos;
  return underflow ? std::optional<Real>(0) : std::nullopt;
}

std::optional<float> parse_special(std::string_view word) {
  if (word.starts_with('.')) word.remove_prefix(1);
  if (word == "inf" || word == "infinity") return std::numeric_limits<float>::infinity();
  if (word == "nan") return std::bit_cast<float>(kQuietNan);
  std::uint32_t bits = 0;
  if (word.starts_with("nan(0x") && word.ends_with(')') &&
      parse_all(word.substr(6, word.size() - 7), bits, 16) == std::errc{} &&
      std::isnan(std::bit_cast<float>(bits))) {
    return std::bit_cast<float>(bits);
  }
  return std::nullopt;
}

template <class T, class... Notation>
std::string shortest(T value, Notation... notation) {
  std::array<char, 32> buffer{};
  return {buffer.data(),
          std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, notation...).ptr};
}

}  // namespace

std::optional<std::int64_t> parse_integer(std::string_view text) {
  Literal literal = take_apart(text);
  literal.digits.erase(literal.digits.find_last_not_of("ul") + 1);
  std::int64_t value = 0;
  if (literal.digits.starts_with('-') ||
      parse_all(literal.digits, value, literal.base) != std::errc{}) {
    return std::nullopt;
  }
  return literal.negative ? -value : value;
}

std::optional<float> parse_float(std::string_view text) {
  const Literal literal = take_apart(text);
  std::optional<float> value = parse_magnitude<float>(literal);
  if (!value && literal.base == 10) value = parse_special(literal.digits);
  if (value) return literal.negative ? -*value : *value;
  if (const auto whole = parse_integer(text)) return static_cast<float>(*whole);
  return std::nullopt;
}

std::optional<std::int64_t> parse_whole_number(std::string_view text) {
  if (const auto whole = parse_integer(text)) return whole;
  const Literal literal = take_apart(text);
  const std::optional<double> value = parse_magnitude<double>(literal);
  if (!value || *value > 0x1p53 || std::floor(*value) != *value) return std::nullopt;
  return static_cast<std::int64_t>(literal.negative ? -*value : *value);
}

std::string float_text(float value) {
  const auto bits = std::bit_cast<std::uint32_t>(value);
  if (std::isnan(value)) return bits == kQuietNan ? "nan" : "nan(0x" + hex_text(bits) + ")";
  if (std::isinf(value)) return value < 0 ? "-inf" : "inf";
  // Other readers would take -0 for an integer, and lose its sign.
  if (value == 0 && bits != 0) return "-0.0";
  // A subpixel position reads better in full: 3.50390625, not 3.5039062.
  std::string text = shortest(double{value});
  if (text.size() > kLongestExactText) text = shortest(value);
  // YAML 1.1 knows no exponent without a point.
  const std::size_t exponent = text.find('e');
  if (exponent != std::string::npos && text.find('.') == std::string::npos) {
    text.insert(exponent, ".0");
  }
  return text;
}

std::string hex_text(std::uint32_t value, int digits) {
  const std::string text = shortest(value, 16);
  return std::string(std::max<std::ptrdiff_t>(digits - std::ssize(text), 0), '0') + text;
}

}  // namespace msaaref
