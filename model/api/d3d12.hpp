// The scenes of Direct3D 11 that Direct3D 12 cannot express, or has another rule for.
// docs/direct3d-12.md has the sources.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string_view>

#include "model/scene/queries.hpp"
#include "model/scene/source.hpp"
#include "model/scene/steps.hpp"

namespace msaaref::api {

inline constexpr std::string_view kNoGenerateMips = "Direct3D 12 has no GenerateMips";

using Refusal = std::optional<std::string_view>;

inline Refusal beyond_d3d12(const Draw& draw, const Target& target) {
  if (target.samples == 1) return {};
  if (draw.rasterizer.forced_sample_count != 0) {
    return "Direct3D 12's sources disagree on ForcedSampleCount with a multisampled target";
  }
  if (target.pattern != Pattern::Center) return {};
  if (runs_per_sample(draw, target)) {
    return "Direct3D 12 refuses shading at sample rate with the centre pattern";
  }
  const bool quads = vertices_per_primitive(draw.topology) == 2 && !draws_aliased_lines(draw);
  if (quads || draw.rasterizer.antialiased_line_enable) {
    return "Direct3D 12 refuses antialiased lines with the centre pattern";
  }
  return {};
}

inline Refusal beyond_d3d12(const Clear& clear, const Target& target) {
  const Float4 color = clear.color.value_or(Float4{});
  const auto denormal = [](float value) { return std::fpclassify(value) == FP_SUBNORMAL; };
  if (std::ranges::any_of(color, denormal) || denormal(clear.depth.value_or(0))) {
    return "Direct3D 12's runtime sets a denormal clear value to 0";
  }
  const auto fraction = [](float value) { return value != std::trunc(value); };
  const auto integer = [](const ColorTarget& each) {
    return each.is_bound() && format_info(each.typed()).is_integer();
  };
  if (!clear.rects.empty() && std::ranges::any_of(color, fraction) &&
      std::ranges::any_of(target.colors, integer)) {
    return "Direct3D 12 has no ClearView, whose rule is to drop the fraction of an integer";
  }
  return {};
}

/// Why, if the scene is one of them.
inline Refusal beyond_d3d12(const Scene& scene) {
  for (const Step& step : scene.steps) {
    const Refusal refusal = match(
        step, [&](const Draw& draw) { return beyond_d3d12(draw, scene.target); },
        [&](const Clear& clear) { return beyond_d3d12(clear, scene.target); },
        [](const DepthOfField& /*pass*/) { return Refusal(kNoGenerateMips); },
        [](const Resolve& /*resolve*/) { return Refusal(); },
        [](const Copy& /*copy*/) { return Refusal(); });
    if (refusal) return refusal;
  }
  return scene.source ? beyond_d3d12(as_scene(*scene.source)) : Refusal();
}

}  // namespace msaaref::api
