#include "conformance/agents/transcript/pieces.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cctype>
#include <charconv>
#include <cmath>
#include <set>

#include "vectors/format/wire/numbers.hpp"

namespace msaaref {
namespace {

constexpr std::size_t kColumns = 120;
constexpr std::size_t kContinuation = 4;

bool is_in_word(unsigned char letter) {
  return std::isalnum(letter) != 0 || letter == '_';
}

}  // namespace

std::string map_words(std::string_view text,
                      const std::function<std::string(std::string_view)>& map) {
  std::string result;
  for (auto at = text.begin(); at != text.end();) {
    const auto end = std::find_if_not(at, text.end(), is_in_word);
    result += end == at ? std::string(1, *at) : map({at, end});
    at = std::max(end, at + 1);
  }
  return result;
}

void keep_used(std::vector<Piece>& pieces, std::string_view user) {
  std::set<std::string, std::less<>> used{""};
  const auto note = [&](std::string_view word) { return *used.emplace(word).first; };
  map_words(user, note);
  std::vector<Piece> kept;
  for (auto piece = pieces.rbegin(); piece != pieces.rend(); ++piece) {
    if (!used.contains(piece->defines)) continue;
    map_words(piece->text, note);
    kept.push_back(std::move(*piece));
  }
  pieces.assign(kept.rbegin(), kept.rend());
}

std::string identifier(std::string name) {
  std::ranges::replace_if(name, std::not_fn(is_in_word), '_');
  return name;
}

std::string float_literal(float value) {
  if (std::isnan(value))
    return "std::bit_cast<float>(0x" + hex_text(std::bit_cast<std::uint32_t>(value), 8) + ")";
  if (std::isinf(value)) return value < 0 ? "-INFINITY" : "INFINITY";
  if (value == 0 && std::signbit(value)) return "-0.0f";
  std::array<char, 32> digits{};
  std::string text(digits.data(), std::to_chars(digits.begin(), digits.end(), value).ptr);
  if (text.find_first_of(".e") != std::string::npos) return text + "f";
  return std::abs(value) <= 0x1p24 ? text : text + ".0f";
}

std::string wrapped(std::string_view line, std::size_t indent) {
  std::string text;
  for (std::size_t margin = indent; !line.empty(); margin = indent + kContinuation) {
    std::size_t size = line.size();
    if (margin + size > kColumns && !line.starts_with("//")) {
      // Of the commas in the second half, the one that the fewest brackets enclose.
      int depth = 0;
      int least = static_cast<int>(kColumns);
      for (std::size_t i = 0; margin + i < kColumns; ++i) {
        depth += line[i] == '(' || line[i] == '{' ? 1 : line[i] == ')' || line[i] == '}' ? -1 : 0;
        if (line.substr(i, 2) != ", " || depth > least) continue;
        size = i + 1;
        if (2 * (margin + i) > kColumns) least = depth;
      }
    }
    text.append(margin, ' ').append(line.substr(0, size)) += '\n';
    line.remove_prefix(std::min(size + 1, line.size()));
  }
  return text.empty() ? "\n" : text;
}

std::string packed(const std::vector<std::string>& items, const char* after, std::size_t indent) {
  std::string text;
  std::size_t column = kColumns;
  for (const std::string& item : items) {
    if (column + item.size() + 2 * kContinuation > kColumns) {
      text += "\n" + std::string(indent - 1, ' ');
      column = 0;
    }
    text += " " + item + after;
    column += item.size() + 2;
  }
  return text;
}

}  // namespace msaaref
