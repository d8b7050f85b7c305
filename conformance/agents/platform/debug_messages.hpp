// What Microsoft's debug layer has said, in Direct3D 11 or 12.
#pragma once

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "conformance/agents/platform/com.hpp"

namespace msaaref::agent {

/// The warnings and errors since the last call, but for those with the ids.
template <typename Message>
std::vector<std::string> take_debug_messages(auto& queue, const std::set<int>& expected) {
  constexpr std::size_t kMostMessages = 20;
  constexpr int kWarning = 2;
  std::vector<std::string> texts;
  for (UINT64 i = 0; i < queue.GetNumStoredMessages() && texts.size() < kMostMessages; ++i) {
    SIZE_T size = 0;
    if (FAILED(queue.GetMessage(i, nullptr, &size))) continue;
    // The description follows the structure.
    std::vector<Message> room(size / sizeof(Message) + 1);
    if (FAILED(queue.GetMessage(i, room.data(), &size))) continue;
    const Message& message = room.front();
    if (message.Severity > kWarning || expected.contains(message.ID)) {
      continue;
    }
    const std::string text = (message.Severity == kWarning ? "warning " : "error ") +
                             std::to_string(message.ID) + ": " + message.pDescription;
    if (std::ranges::find(texts, text) == texts.end()) texts.push_back(text);
  }
  queue.ClearStoredMessages();
  return texts;
}

}  // namespace msaaref::agent
