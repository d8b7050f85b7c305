// State that changes between draws, and changes back. The draws and what they change are those of
// the pair table, so a new row there gets a vector here.
#include <set>

#include "model/scene/steps.hpp"
#include "vectors/families/pair/recipe.hpp"

namespace msaaref::pair {
namespace {

constexpr int kTiles = 4;

// Four setups side by side. Their own draws come one after another, with no other state between.
std::optional<Scene> alternating(const Recipe& recipe, const Misread& change) {
  std::vector<Step> before;
  std::vector<Step> subjects;
  std::vector<Step> after;
  Scene scene;
  for (int tile = 0; tile < kTiles; ++tile) {
    std::optional<RecipeScene> built = scene_for(recipe, {tile, kTiles});
    if (!built) return std::nullopt;
    std::vector<Step>& steps = built->scene.steps;
    const auto subject = steps.begin() + static_cast<std::ptrdiff_t>(built->subject);
    if (tile % 2 == 0) change(*as<Draw>(*subject), built->scene);
    // The Direct3D 9 agent always clips depth.
    if (built->scene.target.api == Api::D3D9 && !as<Draw>(*subject)->rasterizer.depth_clip)
      return std::nullopt;
    before.insert(before.end(), steps.begin() + (tile == 0 ? 0 : 1), subject);
    subjects.push_back(*subject);
    after.insert(after.end(), subject + 1, steps.end());
    scene.target = built->scene.target;
    scene.source = built->scene.source;
  }
  for (const auto* part : {&before, &subjects, &after}) {
    scene.steps.insert(scene.steps.end(), part->begin(), part->end());
  }
  return scene;
}

void add(const Suite& suite, const std::string& name, const Recipe& recipe, const Misread& change) {
  std::optional<Scene> scene = alternating(recipe, change);
  if (!scene) return;
  const char* group = scene->target.api == Api::D3D9 ? "d3d9" : "state";
  suite.add({"sequence." + (group + ("." + count_name(scene->target.samples))) + "." + name,
             "Four draws in a row take turns between two values of this state.",
             {table()[recipe.back()].section},
             std::move(*scene)});
}

bool changes_only_state(const Recipe& recipe, const Misread& change) {
  const RecipeScene built = legal_scene_for(recipe);
  Scene changed = built.scene;
  change(*as<Draw>(changed.steps[built.subject]), changed);
  if (changed == built.scene || changed.steps.size() != built.scene.steps.size()) return false;
  const Draw& draw = *as<Draw>(built.scene.steps[built.subject]);
  const Draw* other = as<Draw>(changed.steps[built.subject]);
  if (other == nullptr || other->vertices != draw.vertices) return false;
  changed.steps[built.subject] = draw;
  return changed == built.scene;
}

// The other value is the one that a device takes if it ignores the row.
void add_table_rows(const Suite& suite) {
  std::set<std::string> keys{"viewport"};  // Those faults would move one setup onto another.
  for (std::size_t index = 0; index < table().size(); ++index) {
    const Row& row = table()[index];
    const Recipe recipe = with({}, index);
    const Misread& change = row.faults.front().misread;
    if (!changes_only_state(recipe, change) || !keys.insert(row.key).second) continue;
    const std::string name = row.key == row.topic() ? row.name : row.key;
    add(suite, name, recipe, change);
    if (row.topic() == "stencil" && row.key.ends_with("pass")) {
      add(suite, name + ".back", with(recipe, row_named("back_stencil")), change);
    }
    if (const Recipe old = with(recipe, row_named("d3d9")); row.key != "pattern") {
      add(suite, name, old, change);
    }
  }
}

// State whose value matters, and not only whether it is on.
void add_values(const Suite& suite) {
  const auto vary = [&](const char* name, const char* rows, auto change) {
    add(suite, name, parse_recipe(rows), [=](Draw& draw, Scene&) { change(draw); });
  };
  const auto switch_off = [&](const char* name, const char* rows, const char* feature) {
    add(suite, name, parse_recipe(rows), without(feature));
  };
  vary("topology", "triangles", [](Draw& d) { d.topology = Topology::TriangleStrip; });
  vary("topology.points", "lines", [](Draw& d) { d.topology = Topology::PointList; });
  switch_off("query", "query", "query");
  vary("viewport.x", "depth_range", [](Draw& d) { d.viewport->x += 1; });
  vary("viewport.fraction", "depth_range", [](Draw& d) { d.viewport->x += 0.5F; });
  vary("viewport.y", "depth_range", [](Draw& d) { d.viewport->y += 1; });
  vary("viewport.width", "depth_range", [](Draw& d) { d.viewport->width += 2; });
  vary("viewport.height", "depth_range", [](Draw& d) { d.viewport->height *= 3; });
  vary("viewport.min_depth", "depth_range", [](Draw& d) { d.viewport->min_depth = 0.5; });
  vary("viewport.max_depth", "depth_range", [](Draw& d) { d.viewport->max_depth = 0.5; });
  vary("viewport.whole", "depth_range", [](Draw& d) { d.viewport.reset(); });
  vary("scissor.left", "1x scissor", [](Draw& d) { d.scissor->left = 20; });
  vary("scissor.top", "1x scissor", [](Draw& d) { d.scissor->top = 1; });
  vary("scissor.right", "scissor", [](Draw& d) { d.scissor->right = 20; });
  vary("scissor.bottom", "scissor", [](Draw& d) { d.scissor->bottom = 2; });
  vary("sample_mask.bits", "sample_mask", [](Draw& d) { d.sample_mask = 0x3; });
  vary("stencil.ref", "stencil", [](Draw& d) { d.depth_stencil.stencil_ref = 0xe0; });
  vary("stencil.ref", "d3d9 stencil", [](Draw& d) { d.depth_stencil.stencil_ref = 0xe0; });
  vary("stencil.func.back", "back_stencil",
       [](Draw& d) { d.depth_stencil.back.func = Comparison::Less; });
  vary("stencil.fail.back", "back_stencil",
       [](Draw& d) { d.depth_stencil.back.fail = StencilOp::Zero; });
  vary("stencil.depth_fail.back", "back_stencil depth_less",
       [](Draw& d) { d.depth_stencil.back.depth_fail = StencilOp::Zero; });
  vary("depth_enable", "depth_less", [](Draw& d) { d.depth_stencil.depth_enable = false; });
  vary("depth_enable", "d3d9 depth_less", [](Draw& d) { d.depth_stencil.depth_enable = false; });
  vary("blend.factor", "src=blend_factor src_alpha=blend_factor",
       [](Draw& d) { d.blend.factor = Blend{}.factor; });
  vary("blend.second", "second_target blend", [](Draw& d) { d.blend.targets[1].enable = false; });
  vary("blend.dual_source", "src=src1_color", [](Draw& d) {
    d.blend.targets[0].src = BlendFactor::SrcColor;
    d.shader.outputs.resize(1);
  });
  switch_off("clip_distance", "clip_distance", "clip-distance");
  switch_off("centroid", "centroid", "interpolation.centroid");
  switch_off("sample_rate", "sample", "interpolation.sample");
  vary("discard.below", "discard", [](Draw& d) { d.shader.discard->below += 1; });
  vary("discard.value", "discard", [](Draw& d) { d.shader.discard->value.scale = 0.5; });
  vary("coverage_out.bits", "coverage_out", [](Draw& d) { d.shader.coverage->literal = 0x3; });
  vary("eval_sample.index", "eval_sample", [](Draw& d) { d.shader.sample = 2; });
  vary("eval_snapped.offset", "eval_snapped", [](Draw& d) { d.shader.offset = {7, 0}; });
  vary("texture", "texture_load", [](Draw& d) { d.shader.texture_samples = 0; });
}

}  // namespace

void add_state_changes(const Suite& suite) {
  add_table_rows(suite);
  add_values(suite);
}

}  // namespace msaaref::pair
