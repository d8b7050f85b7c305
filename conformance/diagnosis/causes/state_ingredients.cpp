// The state that a scene's file states, key by key, so that new state needs no line here.
#include <algorithm>
#include <map>
#include <set>

#include "conformance/diagnosis/causes/ingredients.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/steps.hpp"
#include "vectors/format/settings.hpp"
#include "vectors/format/wire/names.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

// What the keys that start so are called. Keys of one name go together; those of none are left to
// other ingredients, and any other key is called by its own name.
// clang-format off
constexpr auto kNames = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"clear.color", ""}, {"clear.depth", ""}, {"clear.stencil", ""}, {"clear.slice", ""},
    {"resolve.format", ""}, {"resolve.target", ""}, {"resolve.slice", ""}, {"resolve.dest_slice", ""},
    {"depth_of_field", ""},
    {"draw.vertices", ""}, {"draw.color", ""}, {"draw.topology", ""}, {"draw.viewport", ""},
    {"draw.slice", ""}, {"draw.rasterizer.cull", ""}, {"draw.shader.output", ""},
    {"draw.shader.sample", ""}, {"draw.shader.offset", ""}, {"draw.shader.interpolation", ""},
    {"draw.shader.texture_samples", ""}, {"draw.rasterizer.multisample_enable", ""},
    {"copy.from_slice", ""}, {"copy.slice", ""}, {"copy.planes", ""},
    {"resolve.dest_mip", "a resolve into a mip level"},
    {"resolve.dest_cube", "a resolve into a cube face"},
    {"clear.rects", "a clear of rectangles"},
    {"draw.shader.uav_add", "a UAV"},
    {"draw.rasterizer.antialiased_line_enable", "AntialiasedLineEnable"},
    {"draw.scissor", "a scissor"},
    {"draw.sample_mask", "a sample mask"},
    {"draw.query", "an occlusion query"},
    {"draw.rasterizer.depth_bias", "depth bias"},
    {"draw.rasterizer.slope_scaled_depth_bias", "depth bias"},
    {"draw.rasterizer.depth_clip", "depth clipping off"},
    {"draw.rasterizer.forced_sample_count", "ForcedSampleCount"},
    {"draw.rasterizer.front_counter_clockwise", "FrontCounterClockwise"},
    {"draw.rasterizer.multisample_antialias", "D3DRS_MULTISAMPLEANTIALIAS off"},
    {"draw.depth_stencil.depth_enable", "the depth test off"},
    {"draw.depth_stencil.depth_write", "depth writes off"},
    {"draw.depth_stencil.depth_func", "another depth test than LESS"},
    {"draw.depth_stencil.stencil", "the depth buffer's stencil"},
    {"draw.depth_stencil.front", "the depth buffer's stencil"},
    {"draw.depth_stencil.back", "the depth buffer's stencil"},
    {"draw.blend.alpha_to_coverage", "alpha-to-coverage"},
    {"draw.blend.write_mask", "a write mask"},
    {"draw.blend.enable", "blending"}, {"draw.blend.src", "blending"}, {"draw.blend.dest", "blending"},
    {"draw.blend.op", "blending"}, {"draw.blend.factor", "blending"}, {"draw.blend.targets", "blending"},
    {"draw.shader.position", "SV_Position at a sample or the centroid"},
    {"draw.shader.depth", "a shader's depth"},
    {"draw.shader.coverage", "a shader's coverage"},
    {"draw.shader.discard", "discard"},
    {"draw.shader.early_depth_stencil", "early depth and stencil tests"},
});
// clang-format on

// Of "steps.1.draw.blend.src". Empty for a key inside a setting, or one that only holds settings.
std::string name_of_key(std::string_view path) {
  const std::vector<std::string_view> parts = split(path, '.');
  if (parts[0] != "steps" || parts.size() < 4) return "";
  constexpr std::array<std::string_view, 4> kGroups{"rasterizer", "depth_stencil", "blend",
                                                    "shader"};
  if (parts.size() != (std::ranges::count(kGroups, parts[3]) != 0 ? 5U : 4U)) return "";
  const std::string_view key = path.substr(parts[0].size() + parts[1].size() + 2);
  const auto* known =
      std::ranges::find_if(kNames, [&](const auto& row) { return key.starts_with(row.first); });
  return std::string(known == kNames.end() ? key : known->second);
}

bool reset_keys(Scene& scene, const std::string& name) {
  SceneEditor editor(scene);
  bool had = false;
  for (const std::string& path : editor.given()) {
    if (name_of_key(path) == name) had |= editor.reset(path);
  }
  scene = editor.scene();
  // A second source goes with the blending that read it.
  for (Draw* draw : steps_of<Draw>(scene)) {
    std::vector<Output>& outputs = draw->shader.outputs;
    outputs.resize(std::min(outputs.size(), output_count(*draw, scene.target)));
  }
  return had;
}

// The state that only matters together with something else, and whose value is part of its name.
template <class Visit>
void visit_special_state(Draw& draw, const Visit& visit) {
  PixelProgram& shader = draw.shader;
  if (shader.interpolation != Interpolation::Linear) {
    visit(name_of(shader.interpolation) + " interpolation",
          [&] { shader.interpolation = Interpolation::Linear; });
  }
  if (draw.rasterizer.multisample_enable && vertices_per_primitive(draw.topology) != 2) {
    visit("MultisampleEnable", [&] { draw.rasterizer.multisample_enable = false; });
  }
  const auto visit_term = [&](Term& term, double plain) {
    if (term.input == Input::Literal || term.input == Input::Color) return;
    const std::string component =
        term.input == Input::Position ? std::string{'.', "xyzw"[term.component]} : "";
    visit("the shader input " + name_of(term.input) + component,
          [&] { term = {.literal = plain}; });
  };
  for (Output& output : shader.outputs) {
    for (Term& term : output) visit_term(term, 1);
  }
  if (shader.depth) visit_term(*shader.depth, 0.5);
  if (shader.coverage) visit_term(*shader.coverage, 0xffff);
  if (shader.uav_add) visit_term(*shader.uav_add, 1);
  if (shader.discard) visit_term(shader.discard->value, 1);
}

bool reset_special(Scene& scene, const std::string& name) {
  bool had = false;
  for (Draw* draw : steps_of<Draw>(scene)) {
    visit_special_state(*draw, [&](const std::string& own, const auto& reset) {
      if (own == name) reset();
      had |= own == name;
    });
  }
  return had;
}

}  // namespace

std::vector<Ingredient> state_ingredients(const Scene& scene) {
  std::vector<Ingredient> found;
  std::set<std::string> seen{""};
  const auto add = [&](const std::string& name, bool (*reset)(Scene&, const std::string&)) {
    if (!seen.insert(name).second) return;
    found.push_back({name, [=](Scene& other) { return reset(other, name); }});
  };
  for (const std::string& path : SceneEditor(scene).given()) add(name_of_key(path), reset_keys);
  Scene copy = scene;
  for (Draw* draw : steps_of<Draw>(copy)) {
    visit_special_state(*draw,
                        [&](const std::string& name, const auto&) { add(name, reset_special); });
  }
  return found;
}

}  // namespace msaaref
