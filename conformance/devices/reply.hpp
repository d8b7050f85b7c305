// Reads an agent's replies (docs/protocol.md). Pure functions, which take any bytes at all.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "conformance/devices/device.hpp"

namespace msaaref {

inline constexpr int kProtocolVersion = 1;

/// A reply that breaks the protocol. The functions below throw nothing else.
class GarbledReply : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Checks the id and reads the status; "lost" is a Crash. `body` receives the whole reply.
Reply parse_reply(std::string_view line, std::int64_t id, nlohmann::json& body);

/// The value of "device" in a greeting.
DeviceInfo parse_device(const nlohmann::json& device);

// The bodies of replies whose status is "ok".
DeviceInfo parse_hello(const nlohmann::json& body);
RenderReply parse_render(const nlohmann::json& body, const Scene& scene);
CallReply parse_call(const nlohmann::json& body);

/// No honest reply to a request to render `scene` is longer.
std::size_t render_reply_limit(const Scene& scene);

/// The start of some bytes, as one line of valid UTF-8 that is safe on a terminal.
std::string printable(std::string_view bytes, std::size_t limit = 80);

}  // namespace msaaref
