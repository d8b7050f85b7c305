#include "conformance/agents/replay/export.hpp"

#include <nlohmann/json.hpp>

#include "conformance/agents/replay/reader.hpp"
#include "conformance/agents/transcript/decoding.hpp"
#include "vectors/format/wire/json.hpp"

namespace msaaref::agent {
namespace {

using nlohmann::json;
using RouteFor = std::function<std::optional<Route>(const Surface&)>;

// "data, pitch", for the texels that are mapped now.
std::string rows_of(const Texels& texels) {
  const Transcript::Mapping& mapping = Transcript::current()->mappings.back();
  const std::ptrdiff_t offset = texels.first - mapping.memory;
  return (offset == 0 ? mapping.data
                      : "static_cast<BYTE*>(" + mapping.data + ") + " + std::to_string(offset)) +
         ", " + (mapping.pitch.empty() ? std::to_string(texels.pitch) : mapping.pitch);
}

void count_overwritten(Gpu& gpu, const Replay& replay) {
  int index = 0;
  for (const Surface& surface : replay.other_subresources()) {
    gpu.download(surface, false)([&](const Texels& texels) {
      Transcript::current()->say(
          plane_variable(planes::kOverwritten) + ".texels[" + std::to_string(index++) +
          "][0] = count_changed(" + rows_of(texels) + ", " + std::to_string(texels.stride) + ", " +
          std::to_string(surface.width()) + ", " + std::to_string(surface.height()) + ", " +
          std::to_string(kMark) + ");");
    });
  }
}

void read_queries(const Replay& replay, Plane& plane) {
  Transcript& transcript = *Transcript::current();
  replay.read_queries(plane);
  for (std::size_t i = 0; i < plane.layout().size(); ++i) {
    transcript.say(plane_variable(planes::kQueries) + ".texels[" + std::to_string(i) +
                   "][0] = double(" + transcript.symbols.at(plane.get(i)) + ");");
  }
}

void export_scene(Gpu& gpu, const RouteFor& route_for, const json& request, json& reply) {
  Transcript& transcript = *Transcript::current();
  const Scene scene = scene_from_json(request.at("scene"));
  Replay replay(gpu, scene);
  for (const auto& [name, surface] : replay.surfaces()) {
    if (surface.mip == 0 && surface.aspect != Aspect::Stencil)
      surface.texture->label(identifier(name));
  }
  Transcript::remark("Everything starts as zero.");
  replay.zero();
  replay.run_steps();

  Reader reader(gpu, [&](const Decoding& decoding, const Texels& texels) {
    transcript.say(store_statement(decoding, rows_of(texels), texels.stride));
  });
  for (const PlaneLayout& layout : wanted_planes(scene, request)) {
    Transcript::remark("Read the plane \"" + layout.name + "\".");
    Plane plane(layout);
    if (layout.name == planes::kQueries) {
      read_queries(replay, plane);
    } else if (layout.name == planes::kOverwritten) {
      count_overwritten(gpu, replay);
    } else {
      const Surface& surface = replay.surfaces().at(layout.name);
      const std::vector<Route> routes = routes_for(gpu, surface);
      if (routes.empty()) continue;
      Route route = route_for(surface).value_or(routes.front());
      // Those two depend on how this very device converts, and the program is for any device.
      if (route == Route::ProductLoad || route == Route::DepthTests) route = Route::TypedLoad;
      reader.start(surface, route, plane);
      reader.finish();
      if (route == Route::TypedLoad) reply["loaded"].push_back(layout.name);
    }
    reply["planes"].push_back(layout.name);
  }
}

}  // namespace

void export_request(Record record, const Gpu* real, const RouteFor& route_for, const json& request,
                    json& reply) {
  transcribe(
      request, reply, [&] { export_scene(*record(real), route_for, request, reply); },
      [&](const ApiCall& call) {
        if (real != nullptr) {
          Transcript::current()->has_count = [real](unsigned count) {
            return real->quality_levels(Format::R8G8B8A8_UNORM, static_cast<int>(count)) != 0;
          };
        }
        return record(real)->call(call);
      });
}

Service export_service(Record record) {
  const auto any_route = [](const Surface& /*surface*/) { return std::nullopt; };
  return {{"no device"}, {{"export", [=](const json& request, json& reply) {
                             export_request(record, nullptr, any_route, request, reply);
                           }}}};
}

}  // namespace msaaref::agent
