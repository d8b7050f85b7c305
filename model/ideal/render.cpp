// Takes a scene's steps through the stages: once as the ideal device, and once as all conforming
// ones.
#include "model/ideal/render.hpp"

#include <algorithm>
#include <mutex>

#include "model/fast/draw.hpp"
#include "model/fast/resolve.hpp"
#include "model/ideal/depth_of_field.hpp"
#include "model/ideal/output_merger.hpp"
#include "model/ideal/resolve.hpp"
#include "model/ideal/schedule.hpp"
#include "model/scene/queries.hpp"

namespace msaaref {
namespace {

struct IdealStages {
  using Surface = IdealSurface;
  using Output = Plane;
  using Count = std::int64_t;

  Engine engine;
  const Rules& rules;

  void clear(const Clear& step, const Rows& rows, Surface& surface) const {
    msaaref::clear(step, rules, rows, surface);
  }
  static Count draw(const DrawState& state, std::size_t index, const Rows& rows, Surface& surface) {
    const Primitive primitive = set_up(state, index);
    Count visible = 0;
    for (const Piece& piece : primitive.pieces) {
      if (piece.culled) continue;
      for_each_pixel(piece.bounds, rows, [&](int x, int y) {
        visible += draw_pixel(state, primitive, piece, x, y, surface);
      });
    }
    return visible;
  }
  void resolve(const Resolver& resolver, const Plane& source, const fast::PixelRun& run,
               Plane& dest) const {
    fast::resolve(engine, resolver, source, run, rules, dest);
  }
  static void store(Count count, std::size_t query, Plane& queries) {
    queries.set(query, 0, count);
  }
};

struct AllowedStages {
  using Surface = AllowedSurface;
  using Output = AllowedPlane;
  using Count = Allowed;

  Engine engine;

  static void clear(const Clear& step, const Rows& rows, Surface& surface) {
    msaaref::clear(step, rows, surface);
  }
  static Count draw(const DrawState& state, std::size_t index, const Rows& rows, Surface& surface) {
    const Primitive primitive = set_up(state, index);
    const Leeway leeway = leeway_of(primitive, state);
    Count visible;
    for_each_pixel(leeway.bounds, rows, [&](int x, int y) {
      visible = visible + draw_pixel(state, primitive, leeway, x, y, surface);
    });
    return visible;
  }
  void resolve(const Resolver& resolver, const AllowedPlane& source, const fast::PixelRun& run,
               AllowedPlane& dest) const {
    fast::resolve(engine, resolver, source, run, dest);
  }
  static void store(const Count& count, std::size_t query, AllowedPlane& queries) {
    const Allowed anything = Allowed::anything(queries.low.format().channels[0]);
    const bool open = count.basis == Basis::Open || count.range.high > anything.range.high;
    queries.set(query, 0, open ? anything : count);
  }
};

int slice_of(const Step& step, const Target& target) {
  return std::visit(
      [&](const auto& each) {
        if constexpr (requires { each.slice; }) return each.slice.value_or(target.slice);
        return target.slice;
      },
      step);
}

template <class Stages>
class Pass {
 public:
  Pass(const Scene& scene, const Schedule& schedule, Stages stages, const RenderOptions& options)
      : scene_(scene), schedule_(schedule), stages_(stages), counts_(scene.steps.size()) {
    const std::vector<PlaneLayout> layouts = plane_layouts(scene);
    for (const Step& step : scene.steps) {
      const auto* clear = std::get_if<Clear>(&step);
      surfaces_.try_emplace(slice_of(step, scene.target), scene.target, layouts,
                            clear != nullptr ? *clear : Clear{});
    }
    surfaces_.try_emplace(scene.target.slice, scene.target, layouts, Clear{});
    for (const PlaneLayout& layout : layouts) {
      if (layout.name == "queries" || layout.name == "resolved")
        planes.try_emplace(layout.name, layout);
    }
    schedule.run(options.threads, [&](const Band& band) { draw_band(band); });

    std::size_t query = 0;
    for (std::size_t step = 0; step < counts_.size(); ++step) {
      const auto* draw = std::get_if<Draw>(&scene.steps[step]);
      if (draw != nullptr && draw->query)
        Stages::store(counts_[step], query++, planes.at("queries"));
    }
    for (std::size_t i = 0; i < surface().planes.size(); ++i) {
      planes.emplace(layouts[i].name, std::move(surface().planes[i]));
    }
  }

  typename Stages::Surface& surface() { return surfaces_.at(scene_.target.slice); }

  std::map<std::string, typename Stages::Output> planes;

 private:
  void draw_band(const Band& band) {
    for (auto task = band.tasks.begin(); task != band.tasks.end();) {
      const std::uint32_t index = task->step;
      const auto end =
          std::find_if(task, band.tasks.end(), [&](const Task& t) { return t.step != index; });
      run_step(index, {task, end}, band.rows);
      task = end;
    }
  }

  typename Stages::Count draw(const DrawState& state, std::span<const Task> tasks, const Rows& rows,
                              typename Stages::Surface& surface) const {
    if (const auto drawn = fast::draw(stages_.engine, state, tasks, rows, surface)) return *drawn;
    typename Stages::Count visible{};
    for (const Task& task : tasks)
      visible = visible + Stages::draw(state, task.primitive, rows, surface);
    return visible;
  }

  void run_step(std::size_t index, std::span<const Task> tasks, const Rows& rows) {
    const Step& step = scene_.steps[index];
    auto& surface = surfaces_.at(slice_of(step, scene_.target));
    if (const std::optional<DrawState>& state = schedule_.draws[index]) {
      const typename Stages::Count visible = draw(*state, tasks, rows, surface);
      const std::lock_guard lock(counts_mutex_);
      counts_[index] = counts_[index] + visible;
    } else if (const auto* clear = std::get_if<Clear>(&step)) {
      stages_.clear(*clear, rows, surface);
    } else if (const auto* resolve = std::get_if<Resolve>(&step);
               resolve != nullptr && resolve == last_resolve(scene_)) {
      const Resolver resolver(*resolve, scene_.target);
      auto& dest = planes.at("resolved");
      const std::size_t width = scene_.target.width;
      stages_.resolve(resolver, surface.planes[resolve->target],
                      {rows.top * width, rows.bottom * width}, dest);
    }
  }

  const Scene& scene_;
  const Schedule& schedule_;
  Stages stages_;
  std::map<int, typename Stages::Surface> surfaces_;
  std::vector<typename Stages::Count> counts_;
  std::mutex counts_mutex_;
};

// Whether the samples that are read back are the ones that the last resolve saw.
bool resolve_shows_in_samples(const Scene& scene, const Resolve& resolve) {
  const Target& target = scene.target;
  for (auto step = scene.steps.rbegin(); std::get_if<Resolve>(&*step) != &resolve; ++step) {
    if (!std::holds_alternative<DepthOfField>(*step) && slice_of(*step, target) == target.slice)
      return false;
  }
  return resolve.slice.value_or(target.slice) == target.slice;
}

}  // namespace

Frame render_under(const Rules& rules, const Scene& scene, const RenderOptions& options,
                   Engine engine) {
  const Schedule schedule(scene, rules);
  Frame frame = std::move(Pass(scene, schedule, IdealStages{engine, rules}, options).planes);
  add_depth_of_field(scene, rules, frame);
  return frame;
}

Frame render(const Scene& scene, const RenderOptions& options) {
  validate(scene);
  return render_under({}, scene, options);
}

Expectation expect(const Scene& scene, const RenderOptions& options) {
  validate(scene);
  return expect_with(available_engines().back(), scene, options);
}

Expectation expect_with(Engine engine, const Scene& scene, const RenderOptions& options) {
  const Rules rules;
  const Schedule schedule(scene, rules);
  Pass ideal(scene, schedule, IdealStages{engine, rules}, options);
  Pass allowed(scene, schedule, AllowedStages{engine}, options);
  add_depth_of_field(scene, rules, ideal.planes);
  add_depth_of_field(scene, allowed.planes);

  Expectation expectation;
  for (auto& [name, plane] : ideal.planes) {
    expectation.planes.emplace(
        name, PlaneAccess::join(std::move(plane), std::move(allowed.planes.at(name))));
  }
  for (const auto& row : allowed.surface().doubts) {
    for (const auto& [index, states] : row) {
      std::vector<Outcome>& outcomes = expectation.outcomes[index];
      for (const SampleState& state : states) {
        Outcome& outcome = outcomes.emplace_back();
        for (const Allowed& value : state) outcome.push_back(value.range);
      }
    }
  }
  return expectation;
}

std::optional<ExpectedPlane> expect_from_inputs(const Scene& scene, const std::string& plane,
                                                const Frame& observed) {
  if (plane != "resolved") return expect_depth_of_field(scene, plane, observed);
  const Resolve* resolve = last_resolve(scene);
  if (resolve == nullptr || !resolve_shows_in_samples(scene, *resolve)) {
    return std::nullopt;
  }
  const auto source = observed.find(color_plane_name(resolve->target));
  if (source == observed.end()) return std::nullopt;
  const Resolver resolver(*resolve, scene.target);
  const std::vector<PlaneLayout> layouts = plane_layouts(scene);
  const PlaneLayout& layout = *std::ranges::find(layouts, plane, &PlaneLayout::name);
  Plane ideal(layout);
  AllowedPlane allowed(layout);
  const Engine engine = available_engines().back();
  fast::resolve(engine, resolver, source->second, {0, layout.size()}, {}, ideal);
  fast::resolve(engine, resolver, source->second, {0, layout.size()}, allowed);
  return PlaneAccess::join(std::move(ideal), std::move(allowed));
}

}  // namespace msaaref
