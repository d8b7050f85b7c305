// What an agent writes besides its replies.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace msaaref {

/// Keeps the start and the end of any amount of text. For one thread at a time.
class AgentLog {
 public:
  explicit AgentLog(std::size_t most_bytes) : half_(most_bytes / 2) {}

  /// Names what follows, if anything does before the next heading.
  void head(const std::string& heading) { heading_ = "msaaref: " + heading + "\n"; }
  void add(std::string_view text);

  bool is_cut() const { return tail_.size() > half_ || dropped_ != 0; }
  /// A line stands in for what was cut.
  std::string text() const;

 private:
  std::size_t half_;
  std::string heading_;
  std::string start_;
  std::string tail_;
  std::uint64_t dropped_ = 0;
};

}  // namespace msaaref
