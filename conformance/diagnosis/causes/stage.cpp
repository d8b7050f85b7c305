// Where in the pipeline a failure starts, as far as the stored samples show.
#include <algorithm>

#include "conformance/diagnosis/causes/spots.hpp"
#include "conformance/diagnosis/causes/symptoms.hpp"
#include "conformance/diagnosis/deviations/deviation.hpp"
#include "model/scene/features.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/steps.hpp"
#include "msaaref/render.hpp"

namespace msaaref {
namespace {

enum class Stage : std::uint8_t {
  Clear,
  Coverage,
  Masks,
  Depth,
  Tests,
  Color,
  Blend,
  Any,
  Query,
  Resolve,
  Mips
};

constexpr std::array kStageNames{
    "the clear (5.2.3.1)",
    "coverage (3.4)",
    "coverage or what masks it (3.4, 16.9.4, 17.17, 17.18)",
    "the depth value (15.10, 15.16.2, 17.10)",
    "coverage or the depth and stencil tests (3.4, 17.8)",
    "the shader's colour or its conversion (16.3, 16.4, 3.2)",
    "the shader's colour or blending (16.4, 17.1)",
    "not known, since several draws reach the wrong samples",
    "the occlusion count (20.4.6)",
    "the resolve (5.6.6)",
    "depth of field (7.18)",
};

// The scene cut short after one stage: a sample is white if any draw gets that far.
Plane reached(const Scene& scene, bool with_masks) {
  DeviantScene plain{scene};
  std::erase_if(plain.scene.steps, [](const Step& step) { return as<Draw>(step) == nullptr; });
  feature_named("input.load_resolved").switch_off(plain.scene);
  plain.scene.target.colors = {{Format::R8_UNORM}};
  plain.scene.target.depth = Format::UNKNOWN;
  plain.each<Draw>([&](Draw& draw) {
    const Term alpha = draw.shader.output(0)[3];
    draw.shader.none = false;
    if (!with_masks) {
      draw.shader = {};
      draw.sample_mask = ~SampleMask{0};
    }
    draw.blend = {.alpha_to_coverage = with_masks && draw.blend.alpha_to_coverage};
    draw.shader.outputs = {{{{.literal = 1}, {}, {}, alpha}}};
  });
  return render(plain, plain.scene).at(planes::kColor);
}

bool same_sample(const Frame& some, const Frame& all, std::size_t index) {
  return std::ranges::all_of(some, [&](const auto& entry) {
    const auto& [name, plane] = entry;
    return plane.layout().kind != PlaneKind::Samples || same_texel(plane, all.at(name), index);
  });
}

Stage earliest_in_samples(const Attempt& failure) {
  if (steps_of<Draw>(failure.vector.scene).empty()) return Stage::Clear;
  const std::vector<Rect> pixels = wrong_pixels(failure.judgement.failed_planes.front(), 64);
  const Scene scene = cut_to(failure.vector.scene, pixels);
  const Frame ideal = render(scene);
  const Plane covered = reached(scene, false);
  const Plane unmasked = reached(scene, true);
  const Frame background = render_undrawn(scene);
  bool blends = false;
  bool masks = false;
  for (const Draw* draw : steps_of<Draw>(scene)) {
    blends = blends || std::ranges::any_of(draw->blend.targets, &TargetBlend::enable);
    masks = masks || draw->shader.discard || draw->shader.coverage ||
            draw->blend.alpha_to_coverage ||
            (~draw->sample_mask & all_samples(scene.target.samples)) != 0;
  }
  const auto stage_of = [&](const std::string& plane, std::size_t index) {
    if (covered.get(index) == 0) return Stage::Coverage;
    if (unmasked.get(index) == 0) return Stage::Masks;
    const bool untouched = same_sample(failure.observed, background, index);
    if (untouched || same_sample(background, ideal, index)) {
      if (untouched && masks) return Stage::Masks;
      if (ideal.contains(planes::kDepth)) return Stage::Tests;
      if (untouched) return Stage::Coverage;
    }
    if (steps_of<Draw>(scene).size() > 1) return Stage::Any;
    if (plane == planes::kDepth) return Stage::Depth;
    if (plane == planes::kStencil) return Stage::Tests;
    return blends ? Stage::Blend : Stage::Color;
  };
  Stage earliest = Stage::Mips;
  for (const auto& [layout, count, failed] : failure.judgement.failed_planes) {
    for (const Rect& pixel : pixels) {
      for (int sample = 0; layout.kind == PlaneKind::Samples && sample < layout.samples; ++sample) {
        const std::size_t index = layout.index(pixel.left, pixel.top, sample);
        if (failed[index]) earliest = std::min(earliest, stage_of(layout.name, index));
      }
    }
  }
  return earliest;
}

}  // namespace

std::string earliest_stage(const Attempt& failure) {
  if (failure.judgement.failed_planes.empty()) return "alpha-to-coverage (17.18)";
  const PlaneLayout& first = failure.judgement.failed_planes.front().layout;
  if (first.kind == PlaneKind::Source) return "drawing the source, before anything reads it";
  if (first.name == planes::kUav) return "the shader's invocations or what they add (3.5.4, 16.10)";
  if (first.name == planes::kOverwritten)
    return kStageNames[static_cast<std::size_t>(Stage::Resolve)];
  if (failure.vector.scene.source)
    return "copying or loading the source, or what follows (5.6, 22.4.7)";
  // A plane that is made from others is wrong wherever they are, seen or not.
  if (first.kind == PlaneKind::Pixels) {
    const bool resolved = first.id().content == Content::Resolved;
    const PlaneName input = resolved
                                ? planes::color(resolve_of(first.id(), failure.vector.scene).target)
                                : planes::kResolved;
    if (!failure.observed.contains(input) || failure.unobserved.contains(input))
      return "not known, since the plane " + std::string(input) + " was not observed";
    if (resolved && failure.judgement.mismatches.front().against != Mismatch::Against::Inputs)
      return "the resolve, or what it read (5.6.6)";
  }
  const Stage earliest = first.kind == PlaneKind::Samples          ? earliest_in_samples(failure)
                         : first.kind == PlaneKind::List           ? Stage::Query
                         : first.id().content == Content::Resolved ? Stage::Resolve
                                                                   : Stage::Mips;
  return kStageNames.at(static_cast<std::size_t>(earliest));
}

}  // namespace msaaref
