#include "conformance/devices/wrapped_device.hpp"

#include <sstream>

#include <nlohmann/json.hpp>

#include "conformance/devices/connection.hpp"
#include "conformance/devices/open.hpp"
#include "conformance/devices/reply.hpp"
#include "conformance/devices/requests.hpp"
#include "vectors/format/wire/json.hpp"

namespace msaaref {
namespace {

using nlohmann::json;

constexpr std::size_t kRecentBytes = 8192;

class WrappedDevice : public RequestingDevice {
 public:
  WrappedDevice(Wrapping wrapping, Device* plain, AgentLog* log)
      : wrapping_(std::move(wrapping)), plain_(plain), log_(log) {
    info_ = plain != nullptr ? plain->info() : greeting(run(""));
  }

  const DeviceInfo& info() const override { return info_; }

  // If the checks fail to come, the wrapped agent makes its own, and shows the wrapper why.
  RenderReply render(const Scene& scene) override {
    json reply;
    if (plain_ != nullptr && info_.lists(kCapture) &&
        plain_->request({{"op", "check"}, {"scene", scene_to_json(scene)}}, reply).status ==
            ReplyStatus::Ok) {
      checks_ = reply.value("checks", json::object());
    }
    return RequestingDevice::render(scene);
  }

 private:
  struct Outcome {
    std::vector<std::string> replies;
    std::string ending;  ///< With the last of the log.
  };

  Outcome run(const std::string& requests) {
    AgentLog recent(kRecentBytes);
    const auto log = [&](std::string_view text) {
      recent.add(text);
      if (log_ != nullptr) log_->add(text);
    };
    if (log_ != nullptr) log_->head("under " + wrapping_.wrapper);
    const WrappedRun run =
        run_wrapped(wrapping_, numbered(0, hello_request()) + "\n" + requests, log);
    Outcome outcome{{}, "its wrapper " + run.ending + last_words(recent.text(), 4)};
    // A tool that is loaded into the agent may print too.
    std::istringstream lines(run.output);
    for (std::string line; std::getline(lines >> std::ws, line);) {
      line.starts_with('{') ? outcome.replies.push_back(std::move(line)) : log(line + "\n");
    }
    return outcome;
  }

  DeviceInfo greeting(const Outcome& outcome) const try {
    if (outcome.replies.empty())
      throw DeviceError("the agent did not greet, and " + outcome.ending);
    json body;
    const Reply reply = parse_reply(outcome.replies[0], 0, body);
    if (reply.status != ReplyStatus::Ok) throw DeviceError(reply.reason);
    DeviceInfo info = parse_hello(body);
    if (plain_ != nullptr) require_same_device(info, info_);
    return info;
  } catch (const std::runtime_error& error) {
    throw DeviceError(std::string("cannot open the device under --wrap: ") + error.what());
  }

  Reply ask(const std::string& message, std::size_t /*reply_bytes*/,
            const ReadBody& read) override {
    const std::string capture = info_.lists(kCapture) ? R"("capture":)" + checks_.dump() + "," : "";
    const Outcome outcome = run(numbered(1, capture + message) + "\n");
    greeting(outcome);
    if (outcome.replies.size() == 1)
      return {ReplyStatus::Crash, "the agent ended without a reply; " + outcome.ending};
    try {
      json body;
      Reply reply = parse_reply(outcome.replies[1], 1, body);
      if (reply.status == ReplyStatus::Ok) read(body);
      return reply;
    } catch (const GarbledReply& error) {
      return {ReplyStatus::Error, std::string("the reply is garbled: ") + error.what()};
    }
  }

  Wrapping wrapping_;
  Device* plain_;
  AgentLog* log_;
  DeviceInfo info_;
  json checks_ = json::object();
};

}  // namespace

std::unique_ptr<Device> connect_wrapped(Wrapping wrapping, Device* plain, AgentLog* log) {
  return std::make_unique<WrappedDevice>(std::move(wrapping), plain, log);
}

}  // namespace msaaref
