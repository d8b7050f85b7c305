// The Direct3D 11 agent. See docs/protocol.md.
#include <memory>

#include <nlohmann/json.hpp>

#include "conformance/agents/common/windows/process.hpp"
#include "conformance/agents/d3d11/calls/calls.hpp"
#include "conformance/agents/d3d11/renderer.hpp"
#include "vectors/format/wire/json.hpp"

namespace msaaref::agent {
namespace {

using nlohmann::json;

void time_scene(Renderer& renderer, const json& request, json& reply) {
  const json& repeats = request.at("repeats");
  if (!repeats.is_number_integer() || repeats < 1 || repeats > 10000) {
    throw std::invalid_argument("repeats must be from 1 to 10000, not " + repeats.dump());
  }
  const Scene scene = scene_from_json(request.at("scene"));
  for (const Timing& timing : renderer.time(scene, repeats.get<int>())) {
    reply["wall_seconds"].push_back(timing.wall_seconds);
    reply["device_seconds"].push_back(timing.device_seconds ? json(*timing.device_seconds)
                                                            : json());
  }
}

struct Agent {
  Gpu gpu = open_gpu(command_line_arguments());
  Renderer renderer{gpu};
  Calls calls{gpu};
};

Service start() {
  const auto agent = std::make_shared<Agent>();
  Service service{agent->gpu.info};
  service.operations["render"] =
      render_operation([agent](const Scene& scene) { return agent->renderer.render(scene); });
  service.operations["call"] =
      call_operation([agent](const ApiCall& call) { return agent->calls.make(call); });
  service.operations["time"] = [agent](const json& request, json& reply) {
    time_scene(agent->renderer, request, reply);
  };
  return service;
}

}  // namespace
}  // namespace msaaref::agent

int main() {
  return msaaref::agent::serve_standard_streams(msaaref::agent::start);
}
