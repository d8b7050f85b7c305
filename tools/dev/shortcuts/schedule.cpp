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

// The two steps are on one slice.
bool is_overwritten(const Step& step, const Step& next, Switch& bug) {
  const Clear* clear = as<Clear>(step);
  if (clear == nullptr) return false;
  if (as<Copy>(next) != nullptr) return clear->slices == 1 && bug("clear.before_copy");
  return clears_only_depth(next) && clear->depth && !clear->color &&
         clear->slices <= as<Clear>(next)->slices && bug("clear.overwritten");
}

// Whether a transfer leaves its place, so that a pass need not end for it.
bool change_places(const Step& step, const Step& next, const Scene& scene, Switch& bug) {
  const int slice = slice_of(step, scene.target);
  if (const Draw* draw = as<Draw>(step)) {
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
