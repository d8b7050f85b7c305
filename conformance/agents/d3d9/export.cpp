#include "conformance/agents/d3d9/export.hpp"

#include <algorithm>
#include <optional>

#include <nlohmann/json.hpp>

#include "conformance/agents/d3d9/calls.hpp"
#include "conformance/agents/d3d9/isolate.hpp"
#include "conformance/agents/d3d9/recorder/recorder.hpp"
#include "conformance/agents/d3d9/renderer.hpp"
#include "conformance/agents/transcript/decoding.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/readback.hpp"
#include "model/scene/source.hpp"
#include "model/scene/steps.hpp"
#include "vectors/format/wire/json.hpp"

namespace msaaref::agent::d3d9 {
namespace {

using nlohmann::json;

// "data, pitch", without the margin.
std::string rows_of(const Transcript::Mapping& mapping, int margin, int stride) {
  return "static_cast<BYTE*>(" + mapping.data + ") + " + std::to_string(margin) + " * (" +
         mapping.pitch + " + " + std::to_string(stride) + "), " + mapping.pitch;
}

void store(PlaneLayout layout, const Canvas& canvas, const Transcript::Mapping& mapping) {
  const bool depth = layout.id().content == Content::Depth;
  if (layout.format == Format::R8G8B8A8_UNORM) layout.format = Format::B8G8R8A8_UNORM;
  const int stride = depth ? 4 : format_info(layout.format).bytes;
  transcript().say_while_mapped(
      mapping, store_statement({layout, whole_of(layout), depth ? layout.format : Format::UNKNOWN},
                               rows_of(mapping, canvas.desc().margin, stride), stride));
}

// The agent bisects with a threshold for each pixel. Counting through all of them is slower, and
// takes fewer lines.
void count_thresholds(const PlaneLayout& layout, const Canvas& canvas) {
  const std::uint32_t others = transcript().symbol("~(1u << pass / 255)");
  const auto threshold = std::bit_cast<float>(transcript().symbol("pass % 255 / 255.0f"));
  Transcript::remark(
      "Subtract the threshold, saturate what is left, blacken the other samples, and resolve.");
  canvas.bind();
  above(canvas, others, [&] { canvas.fill({threshold, threshold, threshold, threshold}); });
  const Transcript::Mapping& mapping = transcript().mappings.back();
  transcript().say_while_mapped(mapping, "tally(" + plane_variable(layout.name) + ", pass / 255, " +
                                             rows_of(mapping, canvas.desc().margin, 4) + ");");
}

void export_scene(bool is_amd, const json& request, json& reply) {
  const Scene scene = scene_from_json(request.at("scene"));
  std::vector<const Draw*> draws = steps_of<Draw>(scene);
  if (scene.source) std::ranges::copy(steps_of<Draw>(*scene.source), std::back_inserter(draws));
  const bool needs_amd = std::ranges::any_of(draws, [&](const Draw* draw) {
    const AlphaSwitch wanted = draw->blend.alpha_switch;
    return draw->blend.alpha_to_coverage &&
           (wanted == AlphaSwitch::A2m1 || (is_amd && wanted != AlphaSwitch::Atoc));
  });
  const Gpu gpu(record_direct3d(needs_amd ? kAmd : 0), "");
  const Scene drawn_first = scene.source ? as_scene(*scene.source) : Scene{};
  std::optional<Canvas> source;
  if (scene.source) source.emplace(gpu, canvas_for(gpu, drawn_first));
  const Canvas canvas(gpu, canvas_for(gpu, scene));

  std::vector<PlaneLayout> layouts = wanted_planes(scene, request);
  const auto canvas_of = [&](const PlaneLayout& layout) -> const Canvas& {
    return layout.id().of_source ? *source : canvas;
  };
  std::erase_if(layouts, [&](const PlaneLayout& layout) {
    const bool intz =
        layout.id().content == Content::Depth && canvas_of(layout).depth_texture() != nullptr;
    return !intz && !readable_in_api(target_of(layout, scene), layout.id());
  });
  const auto run = [&] {
    if (source) replay(*source, nullptr, drawn_first, false);
    replay(canvas, source ? &*source : nullptr, scene, true);
    const std::vector<Transcript::Mapping> resolves = transcript().mappings;
    for (const PlaneLayout& layout : layouts) {
      reply["planes"].push_back(layout.name);
      if (layout.kind == PlaneKind::Pixels) {
        const auto all = steps_of<Resolve>(scene);
        store(layout, canvas,
              resolves.at(std::ranges::find(all, &resolve_of(layout.id(), scene)) - all.begin()));
        continue;
      }
      Transcript::remark("Read the plane \"" + layout.name + "\".");
      const Canvas& held = canvas_of(layout);
      if (layout.samples > 1) {
        count_thresholds(layout, held);
        continue;
      }
      if (layout.id().content == Content::Depth) {
        load_depth(held);
        reply["loaded"].push_back(layout.name);
      } else {
        held.resolve();
      }
      store(layout, held, transcript().mappings.back());
    }
  };
  int samples = 1;
  for (const PlaneLayout& layout : layouts) samples = std::max(samples, layout.samples);
  if (samples == 1) return run();
  transcript().loop(
      "// Direct3D 9 cannot load a sample. Each pass draws the scene, and asks if one sample is "
      "above one threshold.\n"
      "for (int pass = 0; pass < " +
          std::to_string(samples) + " * 255; ++pass)",
      run);
}

}  // namespace

Operation export_operation(const std::shared_ptr<Gpu>& real) {
  return [real](const json& request, json& reply) {
    transcribe(
        request, reply, [&] { export_scene(real && real->is_amd(), request, reply); },
        [&](const ApiCall& call) {
          if (real)
            transcript().has_count = [&](unsigned type) {
              return real->support(D3DFMT_A8R8G8B8).levels(type) != 0;
            };
          return make_call(Gpu(record_direct3d(0), ""), call);
        });
  };
}

}  // namespace msaaref::agent::d3d9
