#include "conformance/diagnosis/deviations/deviation.hpp"

#include <algorithm>

#include "conformance/diagnosis/deviations/rows.hpp"
#include "conformance/diagnosis/deviations/slips.hpp"
#include "conformance/diagnosis/deviations/traits.hpp"
#include "model/engine/render.hpp"
#include "model/scene/source.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

Deviations joined(std::initializer_list<Deviations (*)()> parts) {
  Deviations all;
  for (const auto part : parts) std::ranges::copy(part(), std::back_inserter(all));
  return all;
}

Deviation deviation_named(std::string_view name) {
  if (const std::size_t at = name.find('@'); at != std::string_view::npos) {
    Deviation deviation = deviation_named(name.substr(0, at));
    const Trait& trait = trait_named(name.substr(at + 1));
    deviation.name = name;
    deviation.description += ", " + trait.words;
    if (deviation.draw != nullptr) deviation.draw = when(trait.holds, deviation.draw);
    return deviation;
  }
  std::vector<std::string_view> known{"ideal"};
  for (const auto& catalogue : {wrong_behaviours(), legal_behaviours(), slips()}) {
    for (const Deviation& deviation : catalogue) {
      if (deviation.name == name) return deviation;
      known.push_back(deviation.name);
    }
  }
  if (std::optional<Deviation> slip = sample_slip_named(name)) return std::move(*slip);
  throw std::invalid_argument("there is no deviation " + excerpt(name) + suggestion(name, known));
}

void copy_texel(const Plane& from, std::size_t read, Plane& to, std::size_t written) {
  const std::size_t size = to.format().bytes;
  std::copy_n(&from.bytes()[read * size], size, &to.bytes()[written * size]);
}

Plane gathered(const Plane& plane, std::span<const Rect> areas, const TexelOrigin& origin) {
  PlaneLayout row = plane.layout();
  row.width = 0;
  row.height = 1;
  for (const Rect& area : areas) row.width += (area.right - area.left) * (area.bottom - area.top);
  Plane all(row);
  std::size_t next = 0;
  for (const Rect& area : areas) {
    for_each_pixel(area, [&](int x, int y) {
      for (int sample = 0; sample < row.samples; ++sample)
        copy_texel(plane, origin(plane.layout(), {x, y, sample}), all, next++);
    });
  }
  return all;
}

// A device that takes one format for another still writes the memory that it was given.
void change_afterwards(Frame& frame, const DeviantScene& deviant, const Scene& scene) {
  for (const auto& change : deviant.afterwards) change(frame);
  for (PlaneLayout layout : plane_layouts(scene)) {
    Plane& drawn = frame.at(layout.name);
    if (drawn.layout().format == layout.format) continue;
    layout.width = drawn.layout().width;
    layout.height = drawn.layout().height;
    Plane given(layout);
    std::ranges::copy(drawn.bytes(), given.bytes().begin());
    drawn = std::move(given);
  }
}

}  // namespace

Stages& DeviantScene::stages() {
  replaced = std::make_shared<Stages>(replaced ? *replaced : definition());
  return *replaced;
}

std::span<const Deviation> wrong_behaviours() {
  static const Deviations all =
      joined({rasterizer_faults, shader_faults, depth_faults, output_faults, state_faults,
              transfer_faults, pass_faults, call_faults, recorded_faults});
  return all;
}

std::span<const Deviation> slips() {
  static const Deviations all = joined({layout_slips, geometry_slips});
  return all;
}

Deviations deviations_named(std::string_view names) {
  Deviations found;
  for (const std::string_view name : split(names, '+')) {
    if (name != "ideal") found.push_back(deviation_named(name));
  }
  return found;
}

DeviantScene deviant_scene(const Scene& scene, const Deviations& deviations) {
  DeviantScene deviant{scene};
  for (const Deviation& deviation : deviations) {
    const bool applies = deviation.api == Api::D3D11 || deviation.api == scene.target.api;
    if (deviation.draw != nullptr && applies) deviation.draw(deviant);
  }
  if (scene.source) {
    const DeviantScene first = deviant_scene(as_scene(*scene.source), deviations);
    deviant.scene.source = {first.scene.target, first.scene.steps};
    if (!deviant.replaced) deviant.replaced = first.replaced;
  }
  return deviant;
}

Frame render(const DeviantScene& deviant, const Scene& scene, const Frame* ideal) {
  const bool drawn_alike = ideal != nullptr && !deviant.replaced && deviant.scene == scene;
  Frame frame = drawn_alike ? *ideal
                            : render_through(deviant.replaced ? *deviant.replaced : definition(),
                                             deviant.scene);
  change_afterwards(frame, deviant, scene);
  for (const TexelOrigin& origin : deviant.moves) {
    for (auto& [name, plane] : frame) {
      const PlaneLayout& layout = plane.layout();
      if (layout.kind == PlaneKind::List) continue;
      const Plane moved =
          gathered(plane, std::array{Rect{0, 0, layout.width, layout.height}}, origin);
      std::ranges::copy(moved.bytes(), plane.bytes().begin());
    }
  }
  return frame;
}

bool is_local(const PlaneLayout& layout) {
  return layout.kind == PlaneKind::Samples || layout.name == planes::kUav ||
         layout.id().content == Content::Resolved;
}

Frame render_areas(const DeviantScene& deviant, const Scene& scene, std::span<const Rect> areas,
                   const Expectation& ideal) {
  Frame frame = render_areas(deviant.replaced ? *deviant.replaced : definition(), deviant.scene,
                             areas, {.threads = 1});
  const auto stay = [](const PlaneLayout& l, Place at) { return l.index(at.x, at.y, at.sample); };
  for (auto& [name, plane] : frame) {
    if (!is_local(plane.layout())) continue;
    plane = deviant.moves.empty() || !ideal.planes.contains(name)
                ? gathered(plane, areas, stay)
                : gathered(ideal.planes.at(name).ideal(), areas, deviant.moves.front());
  }
  change_afterwards(frame, deviant, scene);
  return frame;
}

api::Answer answer(const ApiCall& call, Api api, const Deviations& deviations) {
  api::Answer result = api::answer(call, {.api = api});
  for (const Deviation& deviation : deviations) {
    if (deviation.answer != nullptr && result.unsupported.empty()) deviation.answer(call, result);
  }
  return result;
}

}  // namespace msaaref
