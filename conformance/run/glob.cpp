#include "conformance/run/glob.hpp"

namespace msaaref {
namespace {

// The length of the element at the start of `glob` if it matches the letter, and otherwise 0.
std::size_t match_one(std::string_view glob, char letter) {
  if (glob.empty()) return 0;
  const std::size_t first = glob.starts_with("[!") ? 2 : 1;
  const std::size_t end = glob[0] == '[' ? glob.find(']', first + 1) : std::string_view::npos;
  if (end == std::string_view::npos) return glob[0] == '?' || glob[0] == letter ? 1 : 0;
  bool found = false;
  for (std::size_t i = first; i < end; ++i) {
    const char low = glob[i];
    if (glob[i + 1] == '-' && i + 2 < end) i += 2;
    found = found || (low <= letter && letter <= glob[i]);
  }
  return found == (first == 1) ? end + 1 : 0;
}

}  // namespace

bool matches_glob(std::string_view glob, std::string_view name) {
  // Only the latest star ever needs to take more.
  std::size_t after_star = std::string_view::npos;
  std::size_t star_end = 0;
  std::size_t at = 0;
  for (std::size_t i = 0; i < name.size();) {
    if (glob.substr(at).starts_with('*')) {
      after_star = ++at;
      star_end = i;
    } else if (const std::size_t length = match_one(glob.substr(at), name[i])) {
      at += length;
      ++i;
    } else if (after_star == std::string_view::npos) {
      return false;
    } else {
      at = after_star;
      i = ++star_end;
    }
  }
  return glob.find_first_not_of('*', at) == std::string_view::npos;
}

std::string glob_for(std::string_view name) {
  std::string glob;
  for (const char letter : name) {
    const bool special = letter == '*' || letter == '?' || letter == '[';
    glob += special ? std::string{'[', letter, ']'} : std::string{letter};
  }
  return glob;
}

}  // namespace msaaref
