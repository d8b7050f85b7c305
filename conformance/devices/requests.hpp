// The requests of docs/protocol.md, however they reach an agent.
#pragma once

#include <functional>

#include "conformance/devices/device.hpp"
#include "model/api/call/extensions.hpp"

namespace msaaref {

inline constexpr std::size_t kSmallReplyBytes = std::size_t{1} << 20;
inline constexpr std::size_t kAnyReplyBytes = std::size_t{1} << 26;

/// A request is text without its opening brace, before which numbered() puts the id. As a tree,
/// that of a large scene would be several times the size.
std::string hello_request();
std::string numbered(std::int64_t id, const std::string& message);

/// Throws DeviceError unless an agent that was started again has the device that it had.
void require_same_device(const DeviceInfo& now, const DeviceInfo& before);

class RequestingDevice : public Device {
 public:
  RenderReply render(const Scene& scene) override;
  CallReply call(const ApiCall& call) override;
  Reply request(const nlohmann::json& request, nlohmann::json& reply) override;

 protected:
  using ReadBody = std::function<void(nlohmann::json&)>;

  /// Passes the body of a reply that is Ok to `read`.
  virtual Reply ask(const std::string& message, std::size_t reply_bytes, const ReadBody& read) = 0;
  /// Is told of each request for a scene that was answered.
  virtual void drawn(std::string&& /*message*/, std::size_t /*reply_bytes*/) {}

 private:
  std::optional<Reply> refuse(const Extensions& needed) const;
};

}  // namespace msaaref
