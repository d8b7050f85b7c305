#include "conformance/run/requirements.hpp"

#include <algorithm>

#include "conformance/devices/open.hpp"
#include "model/api/call/request.hpp"
#include "model/api/d3d12.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

std::string result_name_of(const api::SceneNeed& need) {
  return std::string(kRequirementFamily) + "." + lower_case(need.name);
}

void blame(Observation& observation, const std::string& cause, const std::string& evidence) {
  observation = {{{ReplyStatus::Error, "refused, although " + cause + ": " + evidence}},
                 std::move(observation.device)};
}

class HeldDevice : public Device {
 public:
  explicit HeldDevice(std::unique_ptr<Device> device) : device_(std::move(device)) {}

  const DeviceInfo& info() const override { return device_->info(); }
  CallReply call(const ApiCall& call) override { return device_->call(call); }

  RenderReply render(const Scene& scene) override {
    Observation observation{device_->render(scene)};
    if (observation.status == ReplyStatus::Unsupported) {
      observation.refusal = static_cast<const Reply&>(observation);
      requirements_.examine(scene, observation);
    }
    return std::move(static_cast<RenderReply&>(observation));
  }

 private:
  std::unique_ptr<Device> device_;
  Requirements requirements_{*device_};
};

}  // namespace

std::unique_ptr<Device> held_to_its_level(std::unique_ptr<Device> device) {
  return std::make_unique<HeldDevice>(std::move(device));
}

Requirements::Requirements(Device& device) : device_(device), level_(level_of(device.info())) {}

const Reply& Requirements::probe(const api::SceneNeed& need) {
  const auto [entry, added] = probed_.try_emplace(need.name);
  if (added) entry->second = static_cast<const Reply&>(device_.render(need.probe));
  if (devices_interrupted()) throw Interrupted();
  return entry->second;
}

bool Requirements::find_missing(const Scene& scene, Observation& observation) {
  std::optional<api::SceneNeed::Rank> lacking;
  for (const api::SceneNeed& need : api::needs_of(scene, level_.value())) {
    if (need.rank == api::SceneNeed::Rank::BeyondLevel) return true;
    // The probes of later ranks would be refused for the same lack.
    if (lacking && need.rank != lacking) break;
    const Reply& reply = probe(need);
    if (need.required ? reply.status != ReplyStatus::Unsupported
                      : reply.status == ReplyStatus::Ok) {
      continue;
    }
    lacking = need.rank;
    if (need.required)
      observation.missing.push_back({result_name_of(need), need.section, reply.reason});
  }
  return lacking.has_value();
}

void Requirements::examine(const Scene& scene, Observation& observation) {
  if (!level_ || scene.target.api != Api::D3D11) return;
  if (observation.refusal) {
    if (device_.info().d3d12 && api::beyond_d3d12(scene)) return;
    if (!observation.refusal->sent || find_missing(scene, observation)) return;
    blame(observation, "its feature level requires all that the scene needs",
          observation.refusal->reason);
  } else if (observation.status == ReplyStatus::Ok) {
    for (const api::SceneNeed& need : api::needs_of(scene, *level_)) {
      if (need.required) observation.met.push_back(result_name_of(need));
    }
  }
}

void Requirements::examine_untried(const Scene& scene, Observation& observation) {
  if (level_ && observation.status == ReplyStatus::Unsupported) find_missing(scene, observation);
}

void Requirements::examine(const ApiCall& call, Observation& observation) {
  if (!level_ || observation.status != ReplyStatus::Unsupported) return;
  const api::Request request = api::parse_request(call);
  const bool query = std::holds_alternative<api::CheckLevels>(request.function) ||
                     std::holds_alternative<api::CheckFormat>(request.function);
  if (!query || request.device.d3d10_1 || request.device.level > level_) return;
  if (request.device.d3d12 != device_.info().d3d12) return;
  if (device_.call({call.function, request.device.d3d12 ? Fields{{"device", "d3d12"}} : Fields{}})
          .status != ReplyStatus::Ok)
    return;
  blame(observation, "the device answers this query with other arguments", observation.reason);
}

}  // namespace msaaref
