#include "conformance/export/quoting.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

constexpr std::size_t kCommentColumns = 110;

// A carriage return ends a line too, for a compiler and for Markdown.
std::string without_controls(std::string_view text) {
  std::string plain(trim(text));
  std::ranges::replace_if(
      plain, [](unsigned char letter) { return letter < ' ' && letter != '\n'; }, ' ');
  return plain;
}

}  // namespace

std::string string_literal(std::string_view text) {
  std::string literal = "\"";
  for (const unsigned char letter : text) {
    const bool plain =
        letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\' && letter != '?';
    literal += plain            ? std::string(1, static_cast<char>(letter))
               : letter == '\n' ? "\\n"
                                : fmt::format("\\{:03o}", letter);
  }
  return literal + '"';
}

std::string comment(std::string_view text) {
  std::string lines;
  const std::string plain = without_controls(text);
  for (std::string_view rest : split(plain, '\n')) {
    do {
      const std::size_t end = rest.size() <= kCommentColumns
                                  ? rest.size()
                                  : std::min(rest.rfind(' ', kCommentColumns), rest.size());
      const std::string_view line = trim(rest.substr(0, end));
      // A backslash, or its trigraph, would draw the next line into the comment.
      lines += fmt::format("//{}{}{}\n", line.empty() ? "" : " ", line,
                           line.ends_with('\\') || line.ends_with("?\?/") ? " //" : "");
      rest.remove_prefix(std::min(end + 1, rest.size()));
    } while (!rest.empty());
  }
  return lines;
}

std::string verbatim(std::string_view text) {
  std::string fence = "```";
  while (text.find(fence) != std::string_view::npos) fence += '`';
  return fence + "text\n" + without_controls(text) + "\n" + fence + "\n";
}

}  // namespace msaaref
