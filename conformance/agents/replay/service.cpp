#include "conformance/agents/replay/service.hpp"

#include <memory>

#include <nlohmann/json.hpp>

#include "conformance/agents/replay/renderer.hpp"
#include "vectors/format/wire/json.hpp"

namespace msaaref::agent {
namespace {

using nlohmann::json;
using Open = std::function<std::unique_ptr<Gpu>()>;

struct Agent {
  explicit Agent(const Open& open) : gpu(open()) {}

  std::unique_ptr<Gpu> gpu;
  Renderer renderer{*gpu};
  std::optional<Scene> last;
};

bool is_removed(const Gpu& gpu) {
  try {
    gpu.require_alive();
    return false;
  } catch (const std::runtime_error&) {
    return true;
  }
}

void time_scene(Agent& agent, const json& request, json& reply) {
  const json& repeats = request.at("repeats");
  if (!repeats.is_number_integer() || repeats < 1 || repeats > 10000) {
    throw std::invalid_argument("repeats must be from 1 to 10000, not " + repeats.dump());
  }
  const Scene& scene = agent.last.emplace(scene_from_json(request.at("scene")));
  for (const Timing& timing : agent.renderer.time(scene, repeats.get<int>())) {
    reply["wall_seconds"].push_back(timing.wall_seconds);
    reply["device_seconds"].push_back(timing.device_seconds ? json(*timing.device_seconds)
                                                            : json());
  }
}

// An invalid call can reset the whole adapter, and the next request is not to be blamed for that.
class LivingAgent {
 public:
  explicit LivingAgent(Open open) : open_(std::move(open)) {}

  std::vector<std::string> take_messages() {
    if (!agent_) return {};
    return agent_->gpu->take_messages(agent_->last ? &*agent_->last : nullptr);
  }

  Agent& revived() {
    if (!agent_ || is_removed(*agent_->gpu)) {
      agent_.reset();  // Direct3D 12 would hand out the removed device again while it lives.
      auto fresh = std::make_unique<Agent>(open_);
      if (name_.empty()) name_ = fresh->gpu->info.name;
      // Windows falls back to its software adapter while a driver is down.
      if (fresh->gpu->info.name != name_) {
        throw DeviceLost("an earlier request reset the adapter, and it has not come back");
      }
      agent_ = std::move(fresh);
    }
    return *agent_;
  }

  void mark(Mark kind, const std::string& name) {
    if (agent_) agent_->gpu->mark(kind, name);
  }

 private:
  Open open_;
  std::string name_;
  std::unique_ptr<Agent> agent_;
};

}  // namespace

Service gpu_service(Open open, Record record) {
  const auto agent = std::make_shared<LivingAgent>(std::move(open));
  Service service{agent->revived().gpu->info};
  service.operations["render"] = render_operation([agent](const Scene& scene) {
    Agent& living = agent->revived();
    living.last = scene;
    return living.renderer.render(scene);
  });
  service.operations["check"] = check_operation(
      [agent](const Scene& scene) { return agent->revived().renderer.check(scene); });
  service.markers.emplace_back(
      [agent](Mark kind, const std::string& name) { agent->mark(kind, name); });
  service.operations["call"] =
      call_operation([agent](const ApiCall& call) { return agent->revived().gpu->call(call); });
  service.operations["time"] = [agent](const json& request, json& reply) {
    time_scene(agent->revived(), request, reply);
  };
  service.operations["export"] = [agent, record](const json& request, json& reply) {
    Agent& living = agent->revived();
    const auto route_for = [&](const Surface& surface) {
      const Transcript::Pause pause;
      return living.renderer.route_for(surface);
    };
    export_request(record, living.gpu.get(), route_for, request, reply);
  };
  service.take_messages = [agent] { return agent->take_messages(); };
  return service;
}

}  // namespace msaaref::agent
