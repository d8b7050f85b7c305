// What each kind of step does in a band of rows: on the device that has some stages, and on all
// conforming devices within a latitude. The two take the same arguments, so that Run serves both.
#pragma once

#include <map>

#include "model/engine/batch/task.hpp"
#include "model/engine/batch/texels.hpp"
#include "model/engine/executor.hpp"
#include "model/spec/copy.hpp"

namespace msaaref {

/// By name, as in a Frame.
using AllowedFrame = std::map<std::string, AllowedPlane>;

void clear_band(const Clear& step, const Stages& stages, const Rect& band, IdealSurface& surface);
void clear_band(const Clear& step, const Latitude& latitude, const Rect& band,
                AllowedSurface& surface);

/// The tasks are all of one draw, which is `plain` if the kernels handle it. Each returns what they
/// add to an occlusion query.
std::int64_t draw_band(const DrawState& state, bool plain, std::span<const Task> tasks,
                       const Rect& band, IdealSurface& surface);
Allowed draw_band(const AllowedState& state, bool plain, std::span<const Task> tasks,
                  const Rect& band, AllowedSurface& surface);

void copy_band(const Copy& step, const Origin<Plane>& from, const Target& to, const Stages& stages,
               const Rect& band, IdealSurface& surface);
void copy_band(const Copy& step, const Origin<AllowedPlane>& from, const Target& to,
               const Latitude& latitude, const Rect& band, AllowedSurface& surface);

/// Consecutive pixels of a plane, counted row by row.
struct PixelRun {
  std::size_t first = 0;
  std::size_t end = 0;
};

void resolve_run(const Resolve& step, const Target& target, const Plane& samples,
                 const Stages& stages, const PixelRun& run, Plane& dest);
void resolve_run(const Resolve& step, const Target& target, const AllowedMemory& samples,
                 const Latitude& latitude, const PixelRun& run, AllowedPlane& dest);

/// The planes of depth of field.
inline bool is_blurred(PlaneName plane) {
  return plane == planes::kFocused || plane.content == Content::Mip;
}

/// For a mip level, the one before it. For "focused", the depth and then every level.
std::vector<PlaneName> inputs_of_blurred(const PlaneLayout& layout);

/// Depth of field reads across bands, so this gives a whole plane.
template <class AnyPlane, class Under>
AnyPlane blur_plane(const DepthOfField& pass, const PlaneLayout& layout,
                    const std::map<std::string, AnyPlane>& inputs, const Under& under,
                    const Executor& executor);

}  // namespace msaaref
