#include "conformance/agents/replay/renderer.hpp"

#include <algorithm>
#include <chrono>

#include "model/scene/queries.hpp"
#include "model/scene/steps.hpp"

namespace msaaref::agent {
namespace {

// 3.2.3.3: a typed load cannot tell SNORM's two codes for -1 apart.
bool holds_minus_one(const Plane& plane) {
  const FormatInfo& format = plane.format();
  if (format.channels[0].encoding != Encoding::Snorm) return false;
  for (std::size_t index = 0; index < plane.layout().size(); ++index) {
    for (int c = 0; c < format.channel_count; ++c) {
      const Channel& channel = format.channels[c];
      if (channel.ordinal(plane.get(index, c)) == -channel.max_ordinal()) return true;
    }
  }
  return false;
}

// Maps the scene's last picture, or else waits for the device.
void wait_for_result(Gpu& gpu, const Replay& replay) {
  const auto& surfaces = replay.surfaces();
  const auto found =
      surfaces.find(surfaces.contains(planes::kFocused) ? planes::kFocused : planes::kResolved);
  if (found == surfaces.end()) return gpu.wait_until_idle();
  gpu.download(found->second, false)([](const Texels& /*texels*/) {});
}

bool has_dual_source(const auto& scene) {
  return std::ranges::any_of(steps_of<Draw>(scene), is_dual_source, &Draw::blend);
}

// wined3d on OpenGL keeps dual-source factors while blending is off, and then drops draws to
// several targets. That would fail whichever vector comes next, so an ordinary blend replaces the
// factors.
void forget_dual_source(Gpu& gpu, const Scene& scene) {
  if (!has_dual_source(scene) && !(scene.source && has_dual_source(*scene.source))) return;
  Draw draw{.topology = Topology::PointList, .vertices = {Vertex{}}};
  draw.blend.targets = {{.enable = true}};
  const Scene blending{{.width = 1, .height = 1, .colors = {{}}}, {draw}};
  Replay(gpu, blending).run_steps();
}

}  // namespace

Fields Renderer::check(const Scene& scene) {
  gpu_.require_safe(scene);
  const Replay replay(gpu_, scene);
  for (const PlaneLayout& layout : plane_layouts(scene)) {
    if (layout.kind != PlaneKind::List) self_check_.route_for(replay.surfaces().at(layout.name));
  }
  Fields results = self_check_.results();
  results.insert(gpu_.checks.begin(), gpu_.checks.end());
  return results;
}

RenderReply Renderer::render(const Scene& scene) {
  std::optional<Marked> part("set-up");
  Replay replay(gpu_, scene);
  gpu_.require_safe(scene);
  replay.zero();
  part.reset();
  replay.run_steps();

  part.emplace("read-back");
  RenderReply reply;
  Reader reader(gpu_);
  Fields converted;  // Planes that come by a typed load, and why no other route was taken.
  for (const PlaneLayout& layout : plane_layouts(scene)) {
    Plane& plane = reply.frame.emplace(layout.name, layout).first->second;
    if (layout.kind == PlaneKind::List) continue;
    const Surface& surface = replay.surfaces().at(layout.name);
    const CheckedRoute& checked = self_check_.route_for(surface);
    if (!checked.route) {
      reply.unreadable[layout.name] = checked.evidence;
      continue;
    }
    reader.start(surface, *checked.route, plane);
    if (checked.route == Route::TypedLoad) converted[layout.name] = checked.evidence;
  }
  reader.finish();
  if (reply.frame.contains(planes::kQueries)) replay.read_queries(reply.frame.at(planes::kQueries));
  if (reply.frame.contains(planes::kOverwritten))
    replay.count_overwritten(reply.frame.at(planes::kOverwritten));
  gpu_.require_alive();
  if (!is_capturing()) forget_dual_source(gpu_, scene);

  for (const auto& [name, evidence] : converted) {
    if (!holds_minus_one(reply.frame.at(name))) continue;
    reply.unreadable[name] = evidence + "; a typed load gave -1, which has two codes";
  }
  for (const auto& [name, evidence] : reply.unreadable) reply.frame.erase(name);
  return reply;
}

std::vector<Timing> Renderer::time(const Scene& scene, int repeats) {
  Replay replay(gpu_, scene);
  gpu_.require_safe(scene);
  replay.forget_earlier_resolves();
  const std::unique_ptr<Clock> clock = gpu_.create_clock();
  std::vector<Timing> timings;
  for (int warm_up_and_repeats = 0; warm_up_and_repeats <= repeats; ++warm_up_and_repeats) {
    replay.zero();
    gpu_.wait_until_idle();
    const auto start = std::chrono::steady_clock::now();
    clock->measure([&] { replay.run_steps(); });
    wait_for_result(gpu_, replay);
    const std::chrono::duration<double> wall = std::chrono::steady_clock::now() - start;
    timings.push_back({wall.count(), clock->seconds()});
  }
  gpu_.require_alive();
  timings.erase(timings.begin());
  return timings;
}

}  // namespace msaaref::agent
