// The verdict on a frame, for the library and for every command.
#include "msaaref/judge.hpp"

#include <algorithm>

#include "model/judge/checks.hpp"
#include "model/judge/levels.hpp"
#include "msaaref/render.hpp"

namespace msaaref {
namespace {

bool is_partial(const std::string& plane, const JudgeOptions& options) {
  return options.unobserved != nullptr && options.unobserved->contains(plane);
}

// Why the frame is not one of the scene, or nothing.
std::string misfit(const Scene& scene, const Frame& observed, const JudgeOptions& options) {
  if (observed.empty()) return "there is no plane to judge";
  const std::vector<PlaneLayout> layouts = plane_layouts(scene);
  for (const auto& [name, plane] : observed) {
    const auto layout = std::ranges::find(layouts, name, &PlaneLayout::name);
    if (layout == layouts.end()) return "the scene has no plane " + name;
    if (*layout != plane.layout()) return "the plane " + name + " has the wrong size or format";
    if (is_partial(name, options) && options.unobserved->at(name).size() != layout->size())
      return "what was not observed of the plane " + name + " has the wrong size";
  }
  return "";
}

// A plane that is checked and was not observed, or nothing.
std::string unseen(const Expectation& expectation, const Frame& observed,
                   const JudgeOptions& options) {
  const bool has_areas = !options.rising_coverage.empty() || !options.coverage_steps.empty();
  if (has_areas && !observed.contains(planes::kColor)) return planes::kColor;
  for (const auto& [name, plane] : expectation.planes) {
    if (!observed.contains(name) && checks_anything(plane)) return name;
  }
  return "";
}

Judgement judge_at_11_0(const Expectation& expectation, const Scene& scene, const Frame& observed,
                        const JudgeOptions& options, const Judgement& areas) {
  Judgement judgement = judge_planes(expectation, scene, observed, options.unobserved, {}, areas);
  const auto partial = [&](const auto& plane) { return is_partial(plane.first, options); };
  if (!judgement.checked && std::ranges::any_of(observed, partial))
    return {Verdict::Error, "nothing was checked: no value that can be checked was observed"};
  const std::string lacking = judgement.checked ? "" : unseen(expectation, observed, options);
  if (lacking.empty()) return judgement;
  return {Verdict::Error, "there is no plane that is checked, such as " + lacking};
}

}  // namespace

std::size_t Judgement::mismatch_count() const {
  std::size_t total = 0;
  for (const FailedPlane& plane : failed_planes) total += plane.count;
  return total;
}

Judgement judge(const Scene& scene, const Frame& observed, const JudgeOptions& options) {
  validate(scene);
  if (const std::string why = misfit(scene, observed, options); !why.empty())
    return {Verdict::Error, why};
  const auto color = observed.find(planes::kColor);
  // A count over an area needs all of it.
  const Judgement areas = color == observed.end() || is_partial(color->first, options)
                              ? Judgement{}
                              : judge_areas(color->second, options);
  Judgement closest = options.expectation != nullptr
                          ? judge_at_11_0(*options.expectation, scene, observed, options, areas)
                          : judge_at_11_0(expect(scene), scene, observed, options, areas);
  if (closest.verdict != Verdict::Fail) return closest;
  if (exceeds_level(scene, options.level))
    return {Verdict::Unsupported, "below level 11_0 a viewport must lie within -16384 to 16383"};

  const std::string level = options.level == kLevel10_0 ? "10_0" : "10_1";
  const std::string freedom =
      scene.target.api == Api::D3D9
          ? "allowed with as few as 4 subpixel bits; with 8, which Direct3D 9 does not demand, " +
                std::to_string(closest.mismatch_count()) + " would be wrong"
          : "allowed at level " + level + ", but not from 11_0 on";
  for_each_looser_reading(scene, options.level, options.expectation, [&](const Reading& reading) {
    Judgement judgement = judge_planes(reading.expectation, reading.scene, observed,
                                       options.unobserved, reading.latitude, areas);
    if (judgement.passed()) {
      closest = {Verdict::Within, freedom, judgement.checked};
    } else if (judgement.mismatch_count() <= closest.mismatch_count()) {
      closest = std::move(judgement);
    }
    return !closest.passed();
  });
  return closest;
}

}  // namespace msaaref
