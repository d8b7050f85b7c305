#include "conformance/agents/common/serve.hpp"

#include <istream>
#include <optional>
#include <ostream>

#include <nlohmann/json.hpp>

#include "model/api/call/extensions.hpp"
#include "vectors/format/wire/json.hpp"

namespace msaaref::agent {
namespace {

using nlohmann::json;

constexpr int kProtocolVersion = 1;
constexpr int kExitNoDevice = 2;
constexpr int kExitDeviceLost = 3;

void introduce(const DeviceInfo& info, json& reply) {
  reply["protocol"] = kProtocolVersion;
  reply["extensions"] = all_extensions();
  reply["device"] = {{"name", info.name},
                     {"api", api_name(info)},
                     {"simulated", info.simulated},
                     {"details", info.details}};
}

void dispatch(const Service& service, const json& request, json& reply) {
  const auto op = request.at("op").get<std::string>();
  if (op == "hello") return introduce(service.info, reply);
  const auto found = service.operations.find(op);
  if (found == service.operations.end()) throw Unsupported("the agent has no operation " + op);
  const auto work = [&] { found->second(request, reply); };
  request.contains("capture") ? capture(request["capture"].get<Fields>(), service.markers, work)
                              : work();
}

json answer(const std::string& line, const Operation& operation) {
  json id;
  const auto refusal = [&](const char* status, const std::exception& error) {
    return json{{"id", id}, {"status", status}, {"reason", error.what()}};
  };
  try {
    const json request = json::parse(line);
    if (!request.is_object() || !request.value("id", json()).is_number_integer()) {
      throw std::invalid_argument("a request is an object with a whole number as its id");
    }
    id = request["id"];
    json reply{{"id", id}, {"status", "ok"}};
    operation(request, reply);
    return reply;
  } catch (const Unsupported& error) {
    return refusal("unsupported", error);
  } catch (const DeviceLost& error) {
    return refusal("lost", error);
  } catch (const std::exception& error) {
    return refusal("error", error);
  }
}

}  // namespace

Operation render_operation(std::function<RenderReply(const Scene&)> render) {
  return [render = std::move(render)](const json& request, json& reply) {
    const RenderReply result = render(scene_from_json(request.at("scene")));
    reply["frame"] = frame_to_json(
        result.frame, request.value("runs", false) ? PlaneStyle::Runs : PlaneStyle::Hex);
    if (!result.unreadable.empty()) reply["unreadable"] = result.unreadable;
  };
}

Operation check_operation(std::function<Fields(const Scene&)> check) {
  return [check = std::move(check)](const json& request, json& reply) {
    reply["checks"] = check(scene_from_json(request.at("scene")));
  };
}

Operation call_operation(std::function<Fields(const ApiCall&)> call) {
  return [call = std::move(call)](const json& request, json& reply) {
    reply["results"] =
        call({request.at("function").get<std::string>(), request.value("arguments", Fields{})});
  };
}

int serve(std::istream& in, std::ostream& out, const std::function<Service()>& start) {
  std::optional<Service> service;
  std::exception_ptr failure;
  try {
    service = start();
  } catch (const std::exception&) {
    failure = std::current_exception();
  }
  for (std::string line; std::getline(in, line);) {
    if (line.empty() || line == "\r") continue;
    json reply = answer(line, [&](const json& request, json& result) {
      if (!service) std::rethrow_exception(failure);
      dispatch(*service, request, result);
    });
    if (service && service->take_messages) {
      for (const std::string& text : service->take_messages()) reply["messages"].push_back(text);
    }
    // A reason may quote bytes of the request, or of a driver, that are not UTF-8.
    out << reply.dump(-1, ' ', false, json::error_handler_t::replace) << '\n' << std::flush;
    if (!service) break;
    if (reply["status"] == "lost") return kExitDeviceLost;
  }
  return service ? 0 : kExitNoDevice;
}

}  // namespace msaaref::agent
