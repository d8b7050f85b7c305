#include "conformance/agents/d3d11/debug_layer.hpp"

#include <d3d11sdklayers.h>

#include <algorithm>

namespace msaaref::agent {
namespace {

constexpr std::size_t kMostMessages = 20;

ComPtr<ID3D11InfoQueue> queue_of(const ComPtr<ID3D11Device>& device) {
  ComPtr<ID3D11InfoQueue> queue;
  if ((device->GetCreationFlags() & D3D11_CREATE_DEVICE_DEBUG) != 0) device.As(&queue);
  return queue;
}

}  // namespace

bool has_debug_layer(const ComPtr<ID3D11Device>& device) {
  return queue_of(device).Get() != nullptr;
}

std::vector<std::string> take_debug_messages(const ComPtr<ID3D11Device>& device,
                                             const std::set<int>& expected) {
  std::vector<std::string> texts;
  const ComPtr<ID3D11InfoQueue> queue = queue_of(device);
  if (!queue) return texts;
  for (UINT64 i = 0; i < queue->GetNumStoredMessages() && texts.size() < kMostMessages; ++i) {
    SIZE_T size = 0;
    if (FAILED(queue->GetMessage(i, nullptr, &size))) continue;
    // The description follows the structure.
    std::vector<D3D11_MESSAGE> room(size / sizeof(D3D11_MESSAGE) + 1);
    if (FAILED(queue->GetMessage(i, room.data(), &size))) continue;
    const D3D11_MESSAGE& message = room.front();
    if (message.Severity > D3D11_MESSAGE_SEVERITY_WARNING || expected.contains(message.ID)) {
      continue;
    }
    const std::string text =
        (message.Severity == D3D11_MESSAGE_SEVERITY_WARNING ? "warning " : "error ") +
        std::to_string(message.ID) + ": " + message.pDescription;
    if (std::ranges::find(texts, text) == texts.end()) texts.push_back(text);
  }
  queue->ClearStoredMessages();
  return texts;
}

}  // namespace msaaref::agent
