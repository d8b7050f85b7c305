#include "tools/dev/shortcuts/schedule.hpp"

#include "model/scene/queries.hpp"
#include "model/scene/steps.hpp"

namespace msaaref::shortcuts {
namespace {

bool clears_only_depth(const Step& step) {
  const Clear* clear = as<Clear>(step);
  return clear != nullptr && clear->depth && !clear->color && !clear->stencil &&
         clear->rects.empty();
}

bool blends(const Draw& draw) {
  return std::ranges::any_of(draw.blend.targets, &TargetBlend::enable);
}

bool is_prepass(const Draw& draw, const Draw& next) {
  return draw.shader.none && !draw.query && !draw.depth_stencil.stencil_enable &&
         draw.vertices == next.vertices && next.depth_stencil.depth_write &&
         next.depth_stencil.depth_func == Comparison::LessEqual;
}

// By their first vertices, if both have the default tests.
bool is_behind(const Draw& draw, const Draw& next) {
  const auto sortable = [](const Draw& each) {
    return each.depth_stencil == DepthStencil{} && !each.query && !each.vertices.empty();
  };
  const auto depth = [](const Draw& each) {
    return each.vertices[0].clip[2] / each.vertices[0].clip[3];
  };
  return sortable(draw) && sortable(next) && depth(draw) > depth(next);
}

// The two steps are on one slice.
bool is_overwritten(const Step& step, const Step& next, Switch& bug) {
  const Draw* draw = as<Draw>(step);
  if (const Draw* later = as<Draw>(next))
    return draw != nullptr && is_prepass(*draw, *later) && blends(*later) && bug("skip.prepass");
  const Clear* clear = as<Clear>(step);
  if (clear == nullptr) return false;
  if (as<Copy>(next) != nullptr) return clear->slices == 1 && bug("clear.before_copy");
  return clears_only_depth(next) && clear->depth && !clear->color &&
         clear->slices <= as<Clear>(next)->slices && bug("clear.overwritten");
}

// Whether a transfer leaves its place, so that a pass need not end for it, or two draws are sorted.
bool change_places(const Step& step, const Step& next, const Scene& scene, Switch& bug) {
  const int slice = slice_of(step, scene.target);
  if (const Draw* draw = as<Draw>(step)) {
    if (const Draw* later = as<Draw>(next))
      return scene.target.depth != Format::UNKNOWN && is_behind(*draw, *later) && blends(*later) &&
             bug("merge.sorted");
    const Copy* copy = as<Copy>(next);
    return copy != nullptr && copy->from_slice == slice &&
           (draw->shader.none || scene.target.colors.empty()) && bug("copy.hoisted");
  }
  const Draw* draw = as<Draw>(next);
  return as<Resolve>(step) != nullptr && draw != nullptr && slice_of(next, scene.target) == slice &&
         resolve_read_by(*draw, scene) == nullptr && bug("resolve.deferred");
}

}  // namespace

std::vector<const Step*> schedule(const Scene& scene, Switch& bug) {
  std::vector<const Step*> order;
  for (const Step& next : scene.steps) {
    order.push_back(&next);
    if (order.size() == 1) continue;
    const auto last = order.end() - 2;
    const Step& step = **last;
    const Draw* draw = as<Draw>(step);
    const bool same_slice = slice_of(step, scene.target) == slice_of(next, scene.target);
    if (change_places(step, next, scene, bug)) {
      std::swap(*last, order.back());
    } else if (same_slice && is_overwritten(step, next, bug)) {
      order.erase(last);
    } else if (same_slice && draw != nullptr && !draw->depth_stencil.depth_write &&
               clears_only_depth(next) && bug("clear.hoisted")) {
      order.insert(last, &next);
    }
  }
  return order;
}

}  // namespace msaaref::shortcuts
