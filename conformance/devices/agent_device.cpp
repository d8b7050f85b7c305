#include "conformance/devices/agent_device.hpp"

#include <algorithm>
#include <optional>
#include <thread>

#include <nlohmann/json.hpp>

#include "conformance/devices/connection.hpp"
#include "conformance/devices/open.hpp"
#include "conformance/devices/reply.hpp"
#include "conformance/devices/requests.hpp"

namespace msaaref {
namespace {

using nlohmann::json;

/// Drivers leak memory and mappings, and the request that exhausts them is not at fault.
constexpr int kRequestsInALife = 1000;
constexpr std::chrono::milliseconds kFirstPause{50};
constexpr std::chrono::milliseconds kLongestPause{1000};

class AgentDevice : public RequestingDevice {
 public:
  explicit AgentDevice(AgentLauncher agent) : agent_(std::move(agent)), info_(start()) {}

  ~AgentDevice() override {
    if (connection_) connection_->close();
  }

  const DeviceInfo& info() const override { return info_; }

 private:
  void drawn(std::string&& message, std::size_t reply_bytes) override {
    if (reply_bytes >= control_limit_) return;
    control_ = std::move(message);
    control_limit_ = reply_bytes;
  }

  DeviceInfo start() {
    connection_.emplace(agent_.start(), agent_.shares_output, agent_.log);
    next_id_ = 0;
    DeviceInfo info;
    const Reply reply = exchange(hello_request(), {agent_.start_timeout, kSmallReplyBytes},
                                 [&](const json& body) { info = parse_hello(body); });
    if (reply.status == ReplyStatus::Unsupported) throw NoSuchAdapter(reply.reason);
    if (reply.status != ReplyStatus::Ok) {
      if (!connection_) throw DeviceError(reply.reason);
      connection_->close();
      throw DeviceError(abandon(reply).reason);
    }
    info.details.insert(agent_.details.begin(), agent_.details.end());
    return info;
  }

  /// Throws DeviceError unless the device is there. An agent may start and greet without one, so
  /// after a failure it must also draw again what it drew before.
  void revive() {
    if (!connection_) require_same_device(start(), info_);
    if (!failed_ || control_.empty()) return;
    const Reply reply = exchange(control_, {agent_.timeout, control_limit_}, [](const json&) {});
    if (reply.status != ReplyStatus::Ok) throw DeviceError(reply.reason);
  }

  /// A driver that was reset takes some seconds to come back.
  void wait_for_device() {
    const auto deadline = std::chrono::steady_clock::now() + agent_.patience;
    for (auto pause = kFirstPause; gone_.empty(); pause = std::min(2 * pause, kLongestPause)) {
      if (devices_interrupted()) throw Interrupted();
      try {
        return revive();
      } catch (const DeviceError& error) {
        connection_.reset();
        if (std::chrono::steady_clock::now() >= deadline) gone_ = error.what();
      }
      std::this_thread::sleep_for(pause);
    }
    throw DeviceGone("the device went away and did not come back: " + gone_);
  }

  Reply ask(const std::string& message, std::size_t reply_bytes, const ReadBody& read) override {
    if (connection_ && carried_out_ >= kRequestsInALife) {
      connection_->close();
      connection_.reset();
      carried_out_ = 0;
    }
    wait_for_device();
    Reply reply = exchange(message, {agent_.timeout, reply_bytes}, read);
    failed_ = reply.status > ReplyStatus::Unsupported;
    if (reply.status == ReplyStatus::Ok) ++carried_out_;
    return reply;
  }

  Reply exchange(const std::string& message, const ReplyLimits& limits, const ReadBody& read) {
    const std::int64_t id = next_id_++;
    ReplyLine answer = connection_->ask(numbered(id, message), limits);
    if (answer.status != ReplyStatus::Ok) return abandon(answer);
    try {
      json body;
      Reply reply = parse_reply(std::exchange(answer.line, {}), id, body);
      if (reply.status == ReplyStatus::Crash) return abandon(reply);
      if (reply.status == ReplyStatus::Ok) read(body);
      return reply;
    } catch (const GarbledReply& error) {
      return abandon({ReplyStatus::Error, std::string("the reply is garbled: ") + error.what()});
    }
  }

  Reply abandon(Reply reply) {
    // Why a driver did not start is spread over the lines of its loader and of the layer above.
    reply.reason += last_words(connection_->log(), next_id_ == 1 ? 10 : 4);
    connection_.reset();
    return reply;
  }

  AgentLauncher agent_;
  std::optional<Connection> connection_;
  std::int64_t next_id_ = 0;
  int carried_out_ = 0;  ///< Requests, since the last planned restart.
  bool failed_ = false;  ///< The last request.
  std::string control_;  ///< The request for the smallest scene that it has drawn.
  std::size_t control_limit_ = kAnyReplyBytes;
  std::string gone_;  ///< Why, once all waiting is over.
  DeviceInfo info_;   // Last, since start() uses the others.
};

}  // namespace

std::unique_ptr<Device> connect_agent(AgentLauncher agent) {
  return std::make_unique<AgentDevice>(std::move(agent));
}

}  // namespace msaaref
