// One pass over a scene's steps: as one device, or as all conforming ones.
#pragma once

#include <mutex>

#include "model/allowed/output_merger.hpp"
#include "model/engine/kernels/draw.hpp"
#include "model/engine/schedule.hpp"
#include "model/engine/steps.hpp"
#include "model/spec/depth_of_field.hpp"

namespace msaaref {

/// Different bands may be run from different threads.
template <bool kAllowed>
class Run {
  template <class Ideal, class Bounds>
  using Either = std::conditional_t<kAllowed, Bounds, Ideal>;

 public:
  using Under = Either<Stages, Latitude>;
  using Output = Either<Plane, AllowedPlane>;
  using Surface = Either<IdealSurface, AllowedSurface>;

  /// `source` has the planes of the scene's source, drawn as far as the area depends on them.
  Run(const Scene& scene, const Rect& area, const Under& under, std::vector<Output> source,
      const Executor& executor)
      : scene_(scene),
        under_(under),
        executor_(executor),
        layouts_(plane_layouts(scene)),
        source_(std::move(source)),
        draws_(scene.steps.size()),
        plain_(scene.steps.size()),
        counts_(scene.steps.size()) {
    for (const PlaneLayout& layout : layouts_) {
      if (layout.kind == PlaneKind::List || layout.name == planes::kUav ||
          layout.id().content == Content::Resolved)
        planes_.try_emplace(layout.name, layout);
    }
    if (scene.source) resolve_source(scene.source->target, source_area(scene, area));
    for (std::size_t step = 0; step < scene.steps.size(); ++step) {
      if (const auto* draw = as<Draw>(scene.steps[step])) prepare(*draw, step);
    }
    if constexpr (kAllowed) authored_ = find_repeats(draws_);
    for (const Step& step : scene.steps) {
      const Clear* clear = as<Clear>(step);
      if (const Copy* copy = as<Copy>(step); copy != nullptr && copy->from_slice)
        provide(*copy->from_slice);
      const bool fills = clear != nullptr && clear->rects.empty() && area == whole_of(scene.target);
      provide(slice_of(step, scene.target), fills ? *clear : Clear{});
    }
    provide(scene.target.slice);
  }

  void run(const Band& band) {
    const std::vector<Task>& tasks = band.tasks;
    for (auto task = tasks.begin(); task != tasks.end();) {
      const std::uint32_t index = task->step;
      const auto end =
          std::find_if(task, tasks.end(), [&](const Task& t) { return t.step != index; });
      run_step(index, {task, end}, band.area);
      task = end;
    }
  }

  /// Every plane of the scene, once all bands have been run.
  std::map<std::string, Output> finish() {
    std::size_t query = 0;
    for (std::size_t step = 0; step < draws_.size(); ++step) {
      if (!draws_[step] || !draws_[step]->draw.query) continue;
      if constexpr (kAllowed) counts_[step] = in_counter(counts_[step]);
      planes_.at(planes::kQueries).set(query++, 0, counts_[step]);
    }
    auto samples = surfaces.at(scene_.target.slice).planes.begin();
    auto source = source_.begin();
    for (const PlaneLayout& layout : layouts_) {
      if (layout.kind == PlaneKind::Samples) planes_.emplace(layout.name, std::move(*samples++));
      if (layout.kind == PlaneKind::Source) planes_.emplace(layout.name, std::move(*source++));
      if (const auto* pass = depth_of_field_of(scene_); pass != nullptr && is_blurred(layout.id()))
        planes_.emplace(layout.name, blur_plane(*pass, layout, planes_, under_, executor_));
    }
    return std::move(planes_);
  }

  std::map<int, Surface> surfaces;  ///< By array slice.

 private:
  static PixelRun rows_of(const Rect& area, const Target& target) {
    const std::size_t width = is_empty(area) ? 0 : target.width;
    return {area.top * width, area.bottom * width};
  }

  void resolve_source(const Target& target, const Rect& area) {
    const PixelRun rows = rows_of(area, target);
    for (const Format format : resolved_source_formats(scene_)) {
      const Output& samples = source_[resolved_source_.size()];
      Output& dest = resolved_source_.emplace_back(
          PlaneLayout{.format = format, .width = target.width, .height = target.height});
      if (format_info(format).is_integer()) continue;  // It has no resolve; only depth is copied.
      executor_.run_ranges(rows.end - rows.first, [&](std::size_t first, std::size_t end) {
        resolve_run({format}, target, samples, under_, {rows.first + first, rows.first + end},
                    dest);
      });
    }
  }

  void prepare(const Draw& draw, std::size_t step) {
    auto& state = draws_[step].emplace(draw, scene_.target, under_);
    state.source = scene_.source ? &scene_.source->target : nullptr;
    const Resolve* read = resolve_read_by(draw, scene_);
    const Output* resolved = read != nullptr ? &planes_.at(plane_of(*read, scene_)) : nullptr;
    if constexpr (kAllowed) {
      state.resolved = resolved != nullptr ? &resolved->low : nullptr;
      state.loaded_bounds = [this, resolved](auto plane, std::size_t index, int channel) {
        return (plane ? source_[*plane] : *resolved).get(index, channel);
      };
    } else {
      state.resolved = resolved;
      state.source_planes = source_;
    }
    plain_[step] = executor_.engine != Engine::Exact && kernel::handles(state);
  }

  void provide(int slice, const Clear& first = {}) {
    if (surfaces.contains(slice)) return;
    if constexpr (kAllowed) {
      surfaces.try_emplace(slice, scene_.target, layouts_, first, authored_);
    } else {
      surfaces.emplace(slice, ideal_surface(scene_.target, layouts_, first));
    }
    if (planes_.contains(planes::kUav)) surfaces.at(slice).uav = &planes_.at(planes::kUav);
  }

  void run_step(std::size_t index, std::span<const Task> tasks, const Rect& band) {
    const Step& step = scene_.steps[index];
    const Target& target = scene_.target;
    Surface& surface = surfaces.at(slice_of(step, target));
    match(
        step,
        [&](const Copy& how) {
          const auto& read = how.from_slice ? surfaces.at(*how.from_slice).planes : source_;
          copy_band(how, Origin<Output>{origin_of(how, scene_), read, resolved_source_}, target,
                    under_, band, surface);
        },
        [&](const Clear& clear) {
          for (auto& [slice, each] : surfaces) {
            if (reaches(step, slice, target)) clear_band(clear, under_, band, each);
          }
        },
        [&](const Draw& /*draw*/) {
          const auto visible =
              draw_band(draws_[index].value(), plain_[index], tasks, band, surface);
          const std::lock_guard lock(counts_mutex_);
          counts_[index] = counts_[index] + visible;
        },
        [&](const Resolve& resolve) {
          const int rows = band.right - band.left == target.width ? band.bottom - band.top : 1;
          for (int y = band.top; y < band.bottom; y += rows) {
            const auto [first, end] = rows_of({band.left, y, band.right, y + rows}, target);
            resolve_run(resolve, target, surface.planes[plane_of_slot(target, resolve.target)],
                        under_, {first + band.left, end - (target.width - band.right)},
                        planes_.at(plane_of(resolve, scene_)));
          }
        },
        Ignore<DepthOfField>{});  // It reads across bands, so it follows them all.
  }

  const Scene& scene_;
  const Under& under_;
  const Executor& executor_;
  std::vector<PlaneLayout> layouts_;
  std::vector<Output> source_;
  std::vector<Output> resolved_source_;
  std::map<std::string, Output> planes_;
  bool authored_ = false;
  // These three are by step.
  std::vector<std::optional<Either<DrawState, AllowedState>>> draws_;
  std::vector<bool> plain_;
  std::vector<Either<std::int64_t, Allowed>> counts_;
  std::mutex counts_mutex_;
};

using IdealRun = Run<false>;
using AllowedRun = Run<true>;

}  // namespace msaaref
