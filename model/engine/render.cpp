#include "model/engine/render.hpp"

#include "model/engine/run.hpp"
#include "model/spec/unbound.hpp"

namespace msaaref {
namespace {

// A band's forks are packed into the outcomes of `slice` as it ends.
Outcomes run_bands(const Schedule& schedule, int slice, const Executor& executor, IdealRun& ideal,
                   AllowedRun& allowed) {
  const AllowedSurface& surface = allowed.surfaces.at(slice);
  std::array<StateMemory::Room, 2> rooms;
  std::mutex mutex;
  Outcomes outcomes;
  executor.run(schedule.bands.size(), [&](std::size_t index) {
    const Band& band = schedule.bands[index];
    const auto reset_forks = [&](StateMemory* memory) {
      for (auto& each : allowed.surfaces) {
        for (int y = band.area.top; y < band.area.bottom; ++y) each.second.forks[y] = {memory};
      }
    };
    ideal.run(band);
    StateMemory memory(surface.no_states().slots(), rooms[index % rooms.size()]);
    reset_forks(&memory);
    allowed.run(band);
    Outcomes own = surface.outcomes_in(band.area);
    reset_forks(nullptr);
    const std::lock_guard lock(mutex);
    outcomes.merge(std::move(own));
  });
  return outcomes;
}

struct SourcePlanes {
  std::vector<Plane> ideal;
  std::vector<AllowedPlane> allowed;
};

// What the area of the target depends on. A plane that was `observed` holds just that.
SourcePlanes expect_source(const Latitude& latitude, const Scene& scene, const Rect& area,
                           const Executor& executor, const Frame& observed) {
  SourcePlanes source;
  auto& [ideal, allowed] = source;
  std::optional<Expectation> drawn;
  for (const PlaneLayout& layout : plane_layouts(scene)) {
    if (layout.kind != PlaneKind::Source) continue;
    if (const auto stored = observed.find(layout.name); stored != observed.end()) {
      allowed.emplace_back(ideal.emplace_back(stored->second));
      continue;
    }
    if (!drawn)
      drawn = expect_area(latitude, as_scene(*scene.source), source_area(scene, area), executor);
    ExpectedPlane& plane = drawn->planes.at(planes::of_source(layout.id(), false));
    ideal.push_back(
        source_plane(PlaneAccess::split(std::move(plane), allowed.emplace_back(layout))));
  }
  return source;
}

// Whether the samples that are read back are the ones that the resolve saw.
bool resolve_shows_in_samples(const Scene& scene, const Resolve& resolve) {
  const Target& target = scene.target;
  for (auto step = scene.steps.rbegin(); as<Resolve>(*step) != &resolve; ++step) {
    const bool writes = as<DepthOfField>(*step) == nullptr && as<Resolve>(*step) == nullptr;
    if (writes && reaches(*step, target.slice, target)) return false;
  }
  return resolve.slice.value_or(target.slice) == target.slice;
}

// The specification has none of these, and whatever follows one depends on it.
bool rests_on_policy(const Scene& scene) {
  const auto is_own = [](const Draw* draw) {
    return draw->blend.alpha_to_coverage || draw->rasterizer.float_depth_bias != 0;
  };
  return scene.target.api == Api::D3D9 &&
         (scene.source || std::ranges::any_of(steps_of<Draw>(scene), is_own));
}

void make_policy(AllowedPlane& plane, const Rect& area) {
  const PlaneLayout& layout = plane.low.layout();
  const Rect all{0, 0, layout.width, layout.height};
  for_each_pixel(layout.kind == PlaneKind::List ? all : intersect(area, all), [&](int x, int y) {
    for (std::size_t index = layout.index(x, y); index < layout.index(x + 1, y); ++index) {
      for (int channel = 0; channel < plane.low.format().channel_count; ++channel) {
        const Allowed allowed = plane.get(index, channel);
        plane.set(index, channel, {allowed.range, std::max(allowed.basis, Basis::Policy)});
      }
    }
  });
}

// `observed` may have planes of the source.
Expectation expect_given(const Latitude& latitude, const Scene& scene, const Rect& area,
                         const Executor& executor, const Frame& observed) {
  if (binds_nothing(scene.target)) {
    Expectation expectation =
        expect_given(latitude, with_stand_in(scene), area, executor, observed);
    expectation.planes.erase(planes::kColor);
    expectation.outcomes = {};
    return expectation;
  }
  const auto forks_most = [](const Draw* draw) { return draw->blend.alpha_to_coverage; };
  const Schedule schedule(scene, area, std::ranges::any_of(steps_of<Draw>(scene), forks_most));
  auto [source, source_bounds] = expect_source(latitude, scene, area, executor, observed);
  IdealRun ideal(scene, area, definition(), std::move(source), executor);
  AllowedRun allowed(scene, area, latitude, std::move(source_bounds), executor);
  Expectation expectation{.outcomes =
                              run_bands(schedule, scene.target.slice, executor, ideal, allowed)};
  AllowedFrame all_bounds = allowed.finish();
  for (auto& [name, plane] : ideal.finish()) {
    AllowedPlane& bounds = all_bounds.at(name);
    if (rests_on_policy(scene) && plane.layout().kind != PlaneKind::Source)
      make_policy(bounds, area);
    expectation.planes.emplace(name, PlaneAccess::join(std::move(plane), std::move(bounds)));
  }
  return expectation;
}

std::optional<ExpectedPlane> expect_from_source(const Scene& scene, PlaneName plane,
                                                const Frame& observed, const Latitude& latitude,
                                                Expectation& kept) {
  const auto is_source = [](const auto& each) {
    return each.second.layout().kind == PlaneKind::Source;
  };
  if (!scene.source || plane.of_source || std::ranges::none_of(observed, is_source))
    return std::nullopt;
  if (!kept.planes.contains(plane))
    kept = expect_given(latitude, scene, whole_of(scene.target), {.threads = 1}, observed);
  auto found = kept.planes.extract(plane);
  return found ? std::optional(std::move(found.mapped())) : std::nullopt;
}

std::optional<ExpectedPlane> expect_blurred(const Scene& scene, const PlaneLayout& layout,
                                            const Frame& observed, const Latitude& latitude) {
  AllowedFrame inputs;
  for (const PlaneName name : inputs_of_blurred(layout)) {
    if (!observed.contains(name)) return std::nullopt;
    inputs.emplace(name, observed.at(name));
  }
  const DepthOfField& pass = *depth_of_field_of(scene);
  return PlaneAccess::join(blur_plane(pass, layout, observed, definition(), {}),
                           blur_plane(pass, layout, inputs, latitude, {}));
}

}  // namespace

Frame render_through(const Stages& stages, const Scene& scene, const Executor& executor) {
  return render_areas(stages, scene, std::array{whole_of(scene.target)}, executor);
}

Frame render_areas(const Stages& stages, const Scene& scene, std::span<const Rect> areas,
                   const Executor& executor) {
  if (binds_nothing(scene.target)) {
    Frame frame = render_areas(stages, with_stand_in(scene), areas, executor);
    frame.erase(planes::kColor);
    return frame;
  }
  std::vector<Plane> source;
  if (scene.source) {
    const Scene earlier = as_scene(*scene.source);
    const auto in_place = [&](const Rect& area) { return source_area(scene, area) == area; };
    Frame drawn = std::ranges::all_of(areas, in_place)
                      ? render_areas(stages, earlier, areas, executor)
                      : render_through(stages, earlier, executor);
    for (const PlaneLayout& layout : plane_layouts(earlier))
      source.push_back(source_plane(std::move(drawn.at(layout.name))));
  }
  IdealRun ideal(scene, whole_of(scene.target), stages, std::move(source), executor);
  for (const Rect& area : areas) {
    const Schedule schedule(scene, area);
    executor.run(schedule.bands.size(), [&](std::size_t i) { ideal.run(schedule.bands[i]); });
  }
  return ideal.finish();
}

Frame render(const Scene& scene, const RenderOptions& options) {
  validate(scene);
  return render_through(definition(), scene, {.threads = options.threads});
}

Expectation expect(const Scene& scene, const RenderOptions& options) {
  validate(scene);
  return expect_within({}, scene, {.threads = options.threads});
}

Expectation expect_within(const Latitude& latitude, const Scene& scene, const Executor& executor) {
  return expect_given(latitude, scene, whole_of(scene.target), executor, {});
}

Expectation expect_area(const Latitude& latitude, const Scene& scene, const Rect& area,
                        const Executor& executor) {
  const bool blurs = depth_of_field_of(scene) != nullptr;
  return expect_given(latitude, scene, blurs ? whole_of(scene.target) : area, executor, {});
}

std::optional<ExpectedPlane> expect_from_inputs(const Scene& scene, const std::string& plane,
                                                const Frame& observed) {
  validate(scene);
  return expect_from_inputs(scene, plane, observed, {});
}

std::optional<ExpectedPlane> expect_from_inputs(const Scene& scene, const std::string& plane,
                                                const Frame& observed, const Latitude& latitude) {
  Expectation kept;
  return expect_from_inputs(scene, plane, observed, latitude, kept);
}

std::optional<ExpectedPlane> expect_from_inputs(const Scene& scene, const std::string& name,
                                                const Frame& observed, const Latitude& latitude,
                                                Expectation& kept) {
  const std::vector<PlaneLayout> layouts = plane_layouts(scene);
  for (const PlaneLayout& layout : layouts) {
    const auto given = observed.find(layout.name);
    if (given != observed.end() && given->second.layout() != layout) {
      throw std::invalid_argument(
          "the observed plane " + layout.name +
          " does not have the name, kind, format and size that plane_layouts() gives it");
    }
  }
  const auto own = std::ranges::find(layouts, name, &PlaneLayout::name);
  if (own == layouts.end()) return std::nullopt;
  const PlaneLayout& layout = *own;
  const PlaneName plane = layout.id();
  if (is_blurred(plane)) return expect_blurred(scene, layout, observed, latitude);
  const Resolve* resolve = plane.content == Content::Resolved ? &resolve_of(plane, scene) : nullptr;
  if (resolve == nullptr || !resolve_shows_in_samples(scene, *resolve))
    return expect_from_source(scene, plane, observed, latitude, kept);
  const auto source = observed.find(planes::color(resolve->target));
  if (source == observed.end()) return std::nullopt;
  const AllowedMemory stored(source->second, format_info(layout.format));
  Plane ideal(layout);
  AllowedPlane allowed(layout);
  Executor{.threads = 1}.run_ranges(layout.size(), [&](std::size_t first, std::size_t end) {
    resolve_run(*resolve, scene.target, source->second, definition(), {first, end}, ideal);
    resolve_run(*resolve, scene.target, stored, latitude, {first, end}, allowed);
  });
  return PlaneAccess::join(std::move(ideal), std::move(allowed));
}

}  // namespace msaaref
