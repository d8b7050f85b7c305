#include "conformance/devices/log.hpp"

#include <algorithm>
#include <utility>

namespace msaaref {

void AgentLog::add(std::string_view text) {
  if (text.empty()) return;
  if (!heading_.empty()) {
    const std::string& last = tail_.empty() ? start_ : tail_;
    add((last.empty() || last.ends_with('\n') ? "" : "\n") + std::exchange(heading_, {}));
  }
  const std::size_t room = std::min(half_ - start_.size(), text.size());
  start_ += text.substr(0, room);
  tail_ += text.substr(room);
  if (tail_.size() <= 2 * half_) return;
  dropped_ += tail_.size() - half_;
  tail_.erase(0, tail_.size() - half_);
}

std::string AgentLog::text() const {
  if (!is_cut()) return start_ + tail_;
  const std::size_t excess = tail_.size() - half_;
  return start_ + "\nmsaaref: " + std::to_string(dropped_ + excess) +
         " bytes of the log are left out here\n" + tail_.substr(excess);
}

}  // namespace msaaref
