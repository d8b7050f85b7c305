// The only file that includes <regex>, which is slow to compile.
#include "conformance/report/patterns.hpp"

#include <algorithm>
#include <regex>

#include "vectors/format/files.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

// std::regex recurses on the length of a pattern.
constexpr std::size_t kMaxPattern = 2000;

// libstdc++ backtracks without limit, unless it is told not to. Other libraries give up and throw.
#ifdef __GLIBCXX__
constexpr auto kSyntax =
    std::regex::ECMAScript | std::regex::nosubs | std::regex_constants::__polynomial;
#else
constexpr auto kSyntax = std::regex::ECMAScript | std::regex::nosubs;
#endif

std::regex compile(std::string_view pattern, const std::string& file, int line) {
  if (pattern.size() > kMaxPattern) {
    throw InputError(file, line, "a pattern may have " + std::to_string(kMaxPattern) + " bytes");
  }
  try {
    return std::regex(std::string(pattern), kSyntax);
  } catch (const std::regex_error& error) {
    const bool slow = error.code() == std::regex_constants::error_complexity;
    throw InputError(file, line,
                     excerpt(pattern) + (slow ? " has a back-reference, which could take for ever"
                                              : " is not a regular expression"));
  }
}

}  // namespace

std::string_view entry_in(std::string_view line) {
  return trim(line).starts_with('#') ? "" : trim(line);
}

PatternList::PatternList(const std::vector<std::string>& files) {
  for (const std::string& file : files) {
    const std::string text = read_text(path_from_utf8(file));
    int number = 0;
    for (const std::string_view line : split(text, '\n')) {
      ++number;
      if (entry_in(line).empty()) continue;
      patterns_.emplace_back([regex = compile(entry_in(line), file, number)](const auto& name) {
        return std::regex_search(name, regex);
      });
    }
  }
}

bool PatternList::matches(const std::string& name) const {
  return std::ranges::any_of(patterns_, [&](const auto& pattern) { return pattern(name); });
}

}  // namespace msaaref
