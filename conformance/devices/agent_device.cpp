#include "conformance/devices/agent_device.hpp"

#include <algorithm>
#include <optional>

#include <nlohmann/json.hpp>

#include "conformance/devices/connection.hpp"
#include "conformance/devices/open.hpp"
#include "conformance/devices/reply.hpp"
#include "model/scene/extensions.hpp"
#include "vectors/format/wire/json.hpp"

namespace msaaref {
namespace {

using nlohmann::json;
using ReadBody = std::function<void(json&)>;

constexpr std::size_t kSmallReplyBytes = std::size_t{1} << 20;
constexpr std::size_t kAnyReplyBytes = std::size_t{1} << 26;
/// After so many in a row, the remaining vectors do not each wait for another.
constexpr int kMaxFailedStarts = 3;

std::string level_in(const DeviceInfo& info) {
  return info.details.contains("feature_level") ? info.details.at("feature_level") : "";
}

class AgentDevice : public Device {
 public:
  explicit AgentDevice(AgentLauncher agent) : agent_(std::move(agent)), info_(start()) {}

  ~AgentDevice() override {
    if (connection_) connection_->close();
  }

  const DeviceInfo& info() const override { return info_; }

  RenderReply render(const Scene& scene) override {
    if (const auto refusal = refuse(extensions_of(scene))) return {*refusal};
    RenderReply reply;
    json message{{"op", "render"}};
    message["scene"] = scene_to_json(scene);
    const Reply status = ask(std::move(message), render_reply_limit(scene),
                             [&](const json& body) { reply = parse_render(body, scene); });
    static_cast<Reply&>(reply) = status;
    return reply;
  }

  CallReply call(const ApiCall& call) override {
    if (const auto refusal = refuse(extensions_of(call))) return {*refusal};
    CallReply reply;
    const Reply status =
        ask({{"op", "call"}, {"function", call.function}, {"arguments", call.arguments}},
            kSmallReplyBytes, [&](const json& body) { reply = parse_call(body); });
    static_cast<Reply&>(reply) = status;
    return reply;
  }

  Reply request(const json& request, json& reply) override {
    if (request.contains("scene")) {
      if (const auto refusal = refuse(extensions_of(scene_from_json(request["scene"]))))
        return *refusal;
    }
    return ask(request, kAnyReplyBytes, [&](json& body) { reply = std::move(body); });
  }

 private:
  /// An agent may pass over a key that it does not know, and would then be failed for it.
  std::optional<Reply> refuse(const std::vector<std::string_view>& needed) const {
    for (const std::string_view name : needed) {
      if (std::ranges::find(extensions_, name) != extensions_.end()) continue;
      return Reply{ReplyStatus::Unsupported, std::string(kUnknownExtension) + std::string(name)};
    }
    return std::nullopt;
  }

  DeviceInfo start() {
    connection_.emplace(agent_.start(), agent_.shares_output);
    next_id_ = 0;
    DeviceInfo info;
    const Reply reply = exchange({{"op", "hello"}, {"protocol", kProtocolVersion}},
                                 {agent_.start_timeout, kSmallReplyBytes}, [&](const json& body) {
                                   info = parse_hello(body);
                                   extensions_ = parse_extensions(body);
                                 });
    if (reply.status != ReplyStatus::Ok) throw DeviceError(reply.reason);
    return info;
  }

  /// Results are filed under one device, so a fallback to another must not go unnoticed.
  void restart() {
    try {
      const DeviceInfo info = start();
      if (info.name != info_.name) throw DeviceError("it came back as " + info.name);
      if (level_in(info) != level_in(info_)) {
        throw DeviceError("it came back with the feature level '" + level_in(info) + "'");
      }
      failed_starts_ = 0;
    } catch (const DeviceError& error) {
      connection_.reset();
      ++failed_starts_;
      start_failure_ = error.what();
    }
  }

  Reply ask(json message, std::size_t reply_bytes, const ReadBody& read) {
    if (devices_interrupted()) throw Interrupted();
    if (!connection_ && failed_starts_ < kMaxFailedStarts) restart();
    if (!connection_)
      return {ReplyStatus::Error, "the agent did not start again: " + start_failure_};
    return exchange(std::move(message), {agent_.timeout, reply_bytes}, read);
  }

  Reply exchange(json message, const ReplyLimits& limits, const ReadBody& read) {
    const std::int64_t id = next_id_++;
    message["id"] = id;
    const ReplyLine answer =
        connection_->ask(message.dump(-1, ' ', false, json::error_handler_t::replace), limits);
    if (answer.status != ReplyStatus::Ok) return abandon(answer);
    try {
      json body;
      Reply reply = parse_reply(answer.line, id, body);
      if (reply.status == ReplyStatus::Crash) return abandon(reply);
      if (reply.status == ReplyStatus::Ok) read(body);
      return reply;
    } catch (const GarbledReply& error) {
      return abandon({ReplyStatus::Error, std::string("the reply is garbled: ") + error.what()});
    }
  }

  Reply abandon(Reply reply) {
    reply.reason += connection_->last_words();
    connection_.reset();
    return reply;
  }

  AgentLauncher agent_;
  std::optional<Connection> connection_;
  std::int64_t next_id_ = 0;
  int failed_starts_ = 0;
  std::string start_failure_;
  std::vector<std::string> extensions_;
  DeviceInfo info_;  // Last, since start() uses the others.
};

}  // namespace

std::unique_ptr<Device> connect_agent(AgentLauncher agent) {
  return std::make_unique<AgentDevice>(std::move(agent));
}

}  // namespace msaaref
