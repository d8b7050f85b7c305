// Lists of skips and flakes, as deqp-runner reads them.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace msaaref {

/// A line without the space around it, or nothing if it is a # comment.
std::string_view entry_in(std::string_view line);

/// Unanchored regular expressions, one a line.
class PatternList {
 public:
  /// Throws InputError.
  explicit PatternList(const std::vector<std::string>& files);

  bool matches(const std::string& name) const;

 private:
  std::vector<std::function<bool(const std::string&)>> patterns_;
};

}  // namespace msaaref
