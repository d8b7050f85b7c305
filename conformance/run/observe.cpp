#include "conformance/run/observe.hpp"

#include <algorithm>
#include <chrono>
#include <ctime>

#include "conformance/devices/open.hpp"
#include "conformance/run/assess.hpp"
#include "conformance/run/fallback.hpp"
#include "conformance/run/shifted.hpp"
#include "model/api/ruling.hpp"
#include "model/scene/readback.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/names.hpp"

namespace msaaref {
namespace {

double seconds_of(clockid_t clock) {
  timespec time{};
  clock_gettime(clock, &time);
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) * 1e-9;
}

// Encoding the request and decoding the reply are our work, and do not count as the device's.
template <typename Ask>
auto timed(double& seconds, const Ask& ask) {
  const auto waited = [] {
    return seconds_of(CLOCK_MONOTONIC) - seconds_of(CLOCK_THREAD_CPUTIME_ID);
  };
  const double before = waited();
  auto reply = ask();
  seconds += std::max(waited() - before, 0.0);
  // The signal may have reached the agent too, and its death is then no crash.
  if (devices_interrupted()) throw Interrupted();
  return reply;
}

void try_shifted(Device& device, const Vector& vector, Observation& observation) {
  const std::vector<Scene> passes = shifted_passes(vector);
  if (passes.empty()) return;
  RenderReply reply =
      timed(observation.seconds, [&] { return render_shifted(device, vector.scene, passes); });
  if (reply.status == ReplyStatus::Unsupported) return;
  static_cast<RenderReply&>(observation) = std::move(reply);
  observation.shifted = true;
}

}  // namespace

Api api_of(const Vector& vector) {
  if (!vector.api) return vector.scene.target.api;
  try {
    return api::parse_request(vector.api->call).api;
  } catch (const std::invalid_argument& error) {
    throw InputError(vector.file, vector.line, error.what());
  }
}

bool makes_invalid_call(const Vector& vector) {
  if (!vector.api || api_of(vector) != Api::D3D11) return false;
  const auto function = api::parse_request(vector.api->call).function;
  return (holds_alternative<api::Transfer>(function) ||
          holds_alternative<api::SetTargets>(function)) &&
         api::rule_on(vector.api->call).basis == Basis::Open;
}

Observation observe(Device& device, const Vector& vector, bool shifted_passes) {
  Observation observation{{}, device.info()};
  Reply& status = observation;
  const DeviceInfo& info = device.info();
  // A scene is for both Direct3D 11 and 12. A call is for one, but simulated devices answer both.
  const bool d3d12 = vector.api && api_of(vector) == Api::D3D11 &&
                     api::parse_request(vector.api->call).device.d3d12;
  if (api_of(vector) != info.api || (vector.api && d3d12 != info.d3d12 && !info.simulated)) {
    status = {ReplyStatus::Unsupported, "the vector is for " +
                                            (d3d12 ? "d3d12" : name_of(api_of(vector))) +
                                            ", and the device is " + api_name(info)};
  } else if (vector.api) {
    CallReply reply = timed(observation.seconds, [&] { return device.call(vector.api->call); });
    status = static_cast<const Reply&>(reply);
    observation.results = std::move(reply.results);
  } else {
    static_cast<RenderReply&>(observation) =
        timed(observation.seconds, [&] { return device.render(as_requested(vector.scene)); });
    if (status.status == ReplyStatus::Unsupported) observation.refusal = status;
    if (shifted_passes && observation.refusal) try_shifted(device, vector, observation);
  }
  return observation;
}

Observation Bench::observe(Vector& vector, Device* performer) {
  const bool fallback = fall_back(vector, device_.info());
  Observation observation{{}, device_.info()};
  observation.fallback = fallback;
  static_cast<Reply&>(observation) =
      timed(observation.seconds, [&] { return patterns_.apply(vector, &device_); });
  if (observation.status != ReplyStatus::Ok) {
    requirements_.examine_untried(vector.scene, observation);
    return observation;
  }
  // Otherwise the expectation can wait until the request and the reply have given back their
  // memory.
  if (shifted_passes_) prepare(vector);
  observation =
      msaaref::observe(performer != nullptr ? *performer : device_, vector, shifted_passes_);
  prepare(vector);
  if (vector.api) {
    requirements_.examine(vector.api->call, observation);
  } else {
    requirements_.examine(as_requested(vector.scene), observation);
    if (observation.status == ReplyStatus::Ok) observation.positions = measured_positions(vector);
  }
  observation.fallback = fallback;
  return observation;
}

std::vector<Subpixel> Bench::measured_positions(const Vector& vector) {
  const Target& target = vector.scene.target;
  if (!lacks_positions(target) || target.nonmaskable) return {};
  Vector bare{.scene = {target}};
  patterns_.apply(bare, &device_);
  return bare.scene.target.positions;
}

double processor_seconds() {
  return seconds_of(CLOCK_PROCESS_CPUTIME_ID);
}

}  // namespace msaaref
