#include "conformance/judge/level_10.hpp"

#include <algorithm>
#include <cmath>

#include "model/scene/source.hpp"
#include "model/scene/steps.hpp"

namespace msaaref {
namespace {

// Those of the scene's source too.
template <class AnyScene>
auto all_draws(AnyScene& scene) {
  auto draws = steps_of<Draw>(scene);
  if (scene.source) std::ranges::copy(steps_of<Draw>(*scene.source), std::back_inserter(draws));
  return draws;
}

// 15.6.1 before level 11_0.
bool exceeds_viewport_range(const Draw* draw) {
  if (!draw->viewport) return false;
  const Viewport& viewport = *draw->viewport;
  return std::min(viewport.x, viewport.y) < -16384 ||
         std::max(viewport.x + viewport.width, viewport.y + viewport.height) > 16383;
}

// Viewports are whole numbers there, and no section says how the runtime makes them so.
Scene with_whole_viewports(Scene scene, float (*round)(float)) {
  for (Draw* draw : all_draws(scene)) {
    if (!draw->viewport) continue;
    Viewport& viewport = *draw->viewport;
    for (float* extent : {&viewport.x, &viewport.y, &viewport.width, &viewport.height})
      *extent = round(*extent);
  }
  return scene;
}

// 15.14: at level 10_0, MultisampleEnable switches every kind of primitive.
Scene with_switched_triangles(Scene scene) {
  for (Draw* draw : all_draws(scene))
    draw->rasterizer.multisample_antialias = draw->rasterizer.multisample_enable;
  return scene;
}

// Each whole way that a device may take the scene.
std::vector<Scene> readings_of(const Scene& scene, bool is_10_0) {
  std::vector<Scene> readings{scene};
  const auto add = [&](Scene reading) {
    if (std::ranges::find(readings, reading) == readings.end())
      readings.push_back(std::move(reading));
  };
  add(with_whole_viewports(scene, [](float value) { return std::trunc(value); }));
  add(with_whole_viewports(scene, [](float value) { return std::round(value); }));
  const bool switches = is_10_0 && multisampled_target(scene).samples > 1;
  for (std::size_t i = 0, count = readings.size(); switches && i < count; ++i)
    add(with_switched_triangles(readings[i]));
  return readings;
}

}  // namespace

Judgement judge_at_level(const DeviceInfo& device, const Vector& vector,
                         const std::function<Judgement(const Vector&, const Latitude&)>& judge_as) {
  Judgement closest = judge_as(vector, {});
  const auto level = device.details.find("feature_level");
  if (closest.verdict != Verdict::Fail || level == device.details.end() ||
      !level->second.starts_with("10_")) {
    return closest;
  }
  if (std::ranges::any_of(all_draws(vector.scene), exceeds_viewport_range))
    return {Verdict::Unsupported, "below level 11_0 a viewport must lie within -16384 to 16383"};
  const bool is_10_0 = level->second == "10_0";
  Vector looser = vector;
  looser.expectation.reset();
  for (Scene& reading : readings_of(vector.scene, is_10_0)) {
    looser.scene = std::move(reading);
    Judgement judgement = judge_as(looser, is_10_0 ? kLatitudeAt10_0 : kLatitudeAt10_1);
    if (judgement.passed())
      return {Verdict::Within, "allowed at level " + level->second + ", but not from 11_0 on",
              judgement.checked};
    if (judgement.verdict != Verdict::Fail) return judgement;
    if (judgement.mismatch_count() <= closest.mismatch_count()) closest = std::move(judgement);
  }
  return closest;
}

}  // namespace msaaref
