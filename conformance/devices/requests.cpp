#include "conformance/devices/requests.hpp"

#include <nlohmann/json.hpp>

#include "conformance/devices/open.hpp"
#include "conformance/devices/reply.hpp"
#include "model/scene/queries.hpp"
#include "vectors/format/wire/json.hpp"

namespace msaaref {
namespace {

using nlohmann::json;

std::string request_of(json message) {
  message.erase("id");
  return message.dump(-1, ' ', false, json::error_handler_t::replace).erase(0, 1);
}

json render_message(const Scene& scene, bool in_runs) {
  json message{{"op", "render"}};
  if (in_runs) message["runs"] = true;
  message["scene"] = scene_to_json(scene);
  return message;
}

// The judge excuses an earlier resolve that is merely absent, as it is from an older agent.
void demand_resolves(const Scene& scene, RenderReply& reply) {
  for (const PlaneLayout& layout : plane_layouts(scene)) {
    if (is_earlier_resolve(layout.id()) && !reply.frame.contains(layout.name))
      reply.unreadable.try_emplace(layout.name, "the agent lists resolves, and left it out");
  }
}

}  // namespace

std::string hello_request() {
  return request_of({{"op", "hello"}, {"protocol", kProtocolVersion}});
}

std::string numbered(std::int64_t id, const std::string& message) {
  return R"({"id":)" + std::to_string(id) + "," + message;
}

// Results are filed under one device, so a fallback to another must not go unnoticed.
void require_same_device(const DeviceInfo& now, const DeviceInfo& before) {
  if (now.name != before.name) throw DeviceError("it came back as " + now.name);
  if (level_of(now) != level_of(before))
    throw DeviceError("it came back with another feature level");
}

RenderReply RequestingDevice::render(const Scene& scene) {
  if (const auto refusal = refuse(extensions_of(scene))) return {*refusal};
  RenderReply reply;
  std::string message = request_of(render_message(scene, info().lists(kRuns)));
  const std::size_t limit = render_reply_limit(scene);
  const Reply status =
      ask(message, limit, [&](const json& body) { reply = parse_render(body, scene); });
  static_cast<Reply&>(reply) = status;
  if (status.status != ReplyStatus::Ok) return reply;
  if (!refuse({kResolves})) demand_resolves(scene, reply);
  drawn(std::move(message), limit);
  return reply;
}

CallReply RequestingDevice::call(const ApiCall& call) {
  if (const auto refusal = refuse(extensions_of(call))) return {*refusal};
  CallReply reply;
  const std::string message =
      request_of({{"op", "call"}, {"function", call.function}, {"arguments", call.arguments}});
  const Reply status =
      ask(message, kSmallReplyBytes, [&](const json& body) { reply = parse_call(body); });
  static_cast<Reply&>(reply) = status;
  return reply;
}

Reply RequestingDevice::request(const json& request, json& reply) {
  if (request.contains("scene")) {
    if (const auto refusal = refuse(extensions_of(scene_from_json(request["scene"]))))
      return *refusal;
  }
  return ask(request_of(request), kAnyReplyBytes, [&](json& body) { reply = std::move(body); });
}

// An agent may pass over a key that it does not know, and would then be failed for it.
std::optional<Reply> RequestingDevice::refuse(const Extensions& needed) const {
  for (const std::string_view name : needed) {
    if (info().lists(name)) continue;
    return Reply{.status = ReplyStatus::Unsupported,
                 .reason = "the agent does not list the extension " + std::string(name),
                 .sent = false};
  }
  return std::nullopt;
}

}  // namespace msaaref
