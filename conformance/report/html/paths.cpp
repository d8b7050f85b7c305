#include "conformance/report/html/paths.hpp"

#include <cctype>

namespace msaaref {
namespace {

constexpr std::size_t kNone = std::string_view::npos;

bool is_quote(char letter) {
  return letter == '\'' || letter == '"';
}

// Where the last part starts. A backslash before a quote escapes it, and a separator at the end
// belongs to the last part.
std::size_t last_start(std::string_view path) {
  for (std::size_t i = path.size(); i-- > 1;) {
    const bool separator = path[i - 1] == '/' || path[i - 1] == '\\';
    const bool closes = is_quote(path[i]) && (path[i - 1] == '\\' || i + 1 == path.size());
    if (separator && !closes) return i;
  }
  return 0;
}

bool starts_path(std::string_view text) {
  if (text.size() < 3) return false;
  const bool drive = std::isalpha(static_cast<unsigned char>(text[0])) != 0 && text[1] == ':' &&
                     (text[2] == '\\' || text[2] == '/');
  return drive || text.starts_with("../") || text.starts_with("..\\") || text.starts_with("\\\\") ||
         (text[0] == '/' && text[1] != ' ' && text[1] != '/');
}

// Undoes the joining of command_line(), on either system.
std::vector<std::string> words_of(std::string_view line) {
  std::vector<std::string> words(1);
  char quote = 0;
  char before = 0;
  for (const char letter : line) {
    if (letter == ' ' && quote == 0) {
      words.emplace_back();
    } else {
      words.back() += letter;
    }
    const bool escaped = before == '\\' && quote != '\'';
    if (is_quote(letter) && !escaped && (quote == 0 || quote == letter))
      quote = quote == 0 ? letter : '\0';
    before = letter;
  }
  return words;
}

}  // namespace

std::string last_part(std::string_view path) {
  return std::string(path.substr(last_start(path)));
}

std::string without_folders(std::string text, std::string_view ends) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char before = i == 0 ? ' ' : text[i - 1];
    const std::string_view rest = std::string_view(text).substr(i);
    if (std::string_view(" \t\n'\"=:([").find(before) == kNone || !starts_path(rest)) continue;
    const std::size_t end = is_quote(before) ? rest.find(before) : rest.find_first_of(ends);
    text.erase(i, last_start(rest.substr(0, end)));
  }
  return text;
}

std::vector<std::string> portable_words(std::string_view line) {
  std::vector<std::string> words = words_of(line);
  words[0] = "msaaref";
  for (std::size_t i = 1; i < words.size(); ++i) {
    std::string& word = words[i];
    const std::string& option = words[i - 1];
    if (option == "--device" || option == "--wrap") {
      word = without_folders(word);
    } else if (option != "--filter" && option != "--adapter") {
      word =
          (last_start(word) != 0 && is_quote(word[0]) ? word.substr(0, 1) : "") + last_part(word);
    }
  }
  return words;
}

}  // namespace msaaref
