#include "conformance/judge/level_10.hpp"

#include <algorithm>
#include <cmath>

#include "model/ideal/clipping.hpp"
#include "model/ideal/depth_bias.hpp"
#include "model/scene/queries.hpp"

namespace msaaref {
namespace {

bool is_on_grid(const WindowCoordinate& coordinate) {
  const double steps = double{coordinate.value} * kSubpixelsPerPixel;
  return coordinate.error == 0 && steps == std::floor(steps);
}

// Clipping and a line's rectangle make vertices of their own.
bool depends_on_snapping(const Draw& draw, const Target& target) {
  if (vertices_per_primitive(draw.topology) == 2 && draw.rasterizer.multisample_enable) return true;
  const Rules rules;
  const DrawState state(draw, target, rules);
  return std::ranges::any_of(draw.vertices, [&](const Vertex& vertex) {
    if (containment(std::array{&vertex}, state) != Containment::Inside) return true;
    const WindowPosition window = to_window(position_of(vertex), state.viewport);
    return !is_on_grid(window.x) || !is_on_grid(window.y);
  });
}

bool reads_unclamped_depth(const Draw& draw, const Target& target) {
  return (!draw.rasterizer.depth_clip || has_depth_bias(draw.rasterizer)) &&
         std::ranges::any_of(terms_of(draw, target), [](const Term& term) {
           return term.input == Input::Position && term.component == 2;
         });
}

}  // namespace

Judgement excuse_level_10(Judgement judgement, const Scene& scene, const DeviceInfo& device) {
  const auto level = device.details.find("feature_level");
  if (judgement.verdict != Verdict::Fail || level == device.details.end() ||
      !level->second.starts_with("10_")) {
    return judgement;
  }
  for (const Step& step : scene.steps) {
    const auto* draw = std::get_if<Draw>(&step);
    if (draw == nullptr) continue;
    if (depends_on_snapping(*draw, scene.target)) {
      return {Verdict::Unsupported, "it differs, but snapping is fixed only from level 11_0 on"};
    }
    if (reads_unclamped_depth(*draw, scene.target)) {
      return {Verdict::Unsupported,
              "it differs, but below level 11_0 SV_Position.z may be clamped"};
    }
  }
  return judgement;
}

}  // namespace msaaref
