#include "vectors/families/pair/recipe.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "model/scene/features.hpp"
#include "model/scene/steps.hpp"
#include "vectors/families/safeguards.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref::pair {
namespace {

// A topic's own row stands before its others, and has the topic for its name.
std::optional<std::size_t> brought_by(std::size_t row) {
  const Row& member = table()[row];
  if (member.key.find('.') == std::string::npos) return std::nullopt;
  while (table()[row].key.find('.') != std::string::npos) --row;
  return row;
}

// 3.5.4.1, 3.5.6.2, 19.2.4.1
bool is_undefined(const Draw& draw, const Target& target) {
  // Without perspective, a vertex behind the eye has no place on the screen (16.4).
  const auto is_behind = [](const Vertex& vertex) { return vertex.clip[3] < 0; };
  const Interpolation mode = draw.shader.interpolation;
  if (mode != Interpolation::Constant && !has_perspective(mode) &&
      std::ranges::any_of(draw.vertices, is_behind))
    return true;
  DepthStencil tests = draw.depth_stencil;
  tests.depth_enable = true;
  if (draw.rasterizer.forced_sample_count != 0 && tests != DepthStencil{}) return true;
  // No page says what a vendor's alpha-to-coverage does to one sample.
  if (target.samples == 1) return draw.blend.alpha_switch != AlphaSwitch::Any;
  // Without antialiasing all samples are written alike, and no page says whether the mask prevails.
  if (!draw.rasterizer.multisample_antialias && draw.sample_mask != Draw{}.sample_mask) return true;
  const bool lines = vertices_per_primitive(draw.topology) == 2;
  const bool quadrilaterals = lines && draw.rasterizer.multisample_enable;
  const bool per_sample = runs_per_sample(draw, target);
  if (target.pattern == Pattern::Center) return per_sample || quadrilaterals;
  return per_sample && lines && !quadrilaterals;
}

// What a Direct3D 9 agent is asked to draw.
bool is_in_d3d9(const Draw& draw, const Target& target) {
  using enum Format;
  const auto is_among = [](Format format, std::initializer_list<Format> formats) {
    return std::ranges::find(formats, format) != formats.end();
  };
  const Rasterizer& state = draw.rasterizer;
  const Rasterizer faces{.cull = state.cull,
                         .front_counter_clockwise = state.front_counter_clockwise,
                         .multisample_antialias = state.multisample_antialias};
  const float left = viewport_of(draw, target).x;
  return target.colors.size() == 1 && target.array_size == 1 &&
         is_among(target.colors[0].format, {R8G8B8A8_UNORM, B8G8R8A8_UNORM, B8G8R8X8_UNORM}) &&
         is_among(target.depth, {UNKNOWN, kD16, kD24}) &&
         vertices_per_primitive(draw.topology) == 3 && state == faces && left >= 0 &&
         left == std::floor(left) && draw.shader == PixelProgram{} && !draw.query &&
         draw.blend.alpha_to_coverage == (draw.blend.alpha_switch != AlphaSwitch::Any) &&
         draw.blend.factor == Blend{}.factor;
}

std::string name_for(const Recipe& recipe, int samples) {
  std::string name = count_name(samples);
  for (const std::size_t index : recipe) {
    const Row& row = table()[index];
    if (!brought_by(index) && row.name != count_name(samples)) name += "." + row.name;
  }
  return name;
}

}  // namespace

const std::vector<Row>& table() {
  static const Rows rows = [] {
    Rows all;
    for (const auto add : {add_target_rows, add_geometry_rows, add_shader_rows, add_merger_rows})
      add(all);
    return all;
  }();
  return rows;
}

Misread without(std::string_view feature) {
  return [&row = feature_named(feature)](Draw& draw, Scene& scene) {
    row.off_in_draw ? row.off_in_draw(draw, scene.target) : row.switch_off(scene);
  };
}

std::size_t row_named(std::string_view name) {
  const auto found = std::ranges::find(table(), name, &Row::name);
  if (found == table().end()) throw std::invalid_argument("no row is named " + std::string(name));
  return found - table().begin();
}

Recipe with(Recipe recipe, std::size_t row) {
  const auto place = std::ranges::lower_bound(recipe, row);
  if (place == recipe.end() || *place != row) recipe.insert(place, row);
  const auto brought = brought_by(row);
  return brought ? with(std::move(recipe), *brought) : recipe;
}

Recipe parse_recipe(std::string_view text) {
  Recipe recipe;
  for (const std::string_view name : split(text, ' ')) recipe = with(recipe, row_named(name));
  return recipe;
}

std::string recipe_text(const Recipe& recipe) {
  std::string text;
  for (const std::size_t row : recipe) text += (text.empty() ? "" : " ") + table()[row].name;
  return text;
}

std::span<const std::string_view> golden_recipes() {
  static constexpr std::string_view kRecipes[]{
#include "vectors/families/pair/recipes.inc"
  };
  return kRecipes;
}

bool can_show(const Fault& fault, std::size_t row, const Recipe& recipe) {
  return std::ranges::none_of(recipe, [&](std::size_t index) {
    const Row& other = table()[index];
    return index != row &&
           ((fault.needs & other.denied) != 0 || std::ranges::count(fault.unless, other.name) != 0);
  });
}

std::optional<RecipeScene> scene_for(const Recipe& recipe, Place place) {
  Setup setup{.target = target_of(8 * place.count, 4, 4), .x = 8 * place.index};
  setup.last_column = setup.target.width - 1;
  std::set<std::string_view> keys;
  for (const std::size_t index : recipe) {
    const Row& row = table()[index];
    if (!keys.insert(row.key).second) return std::nullopt;
    setup.traits |= row.wanted;
    for (const Fault& fault : row.faults) {
      if (can_show(fault, index, recipe)) setup.traits |= fault.needs;
    }
    row.set(setup);
  }
  try {
    RecipeScene built = steps_for(std::move(setup));
    validate(built.scene);
    const Target& target = built.scene.target;
    const Draw& draw = *as<Draw>(built.scene.steps[built.subject]);
    if (is_undefined(draw, target)) return std::nullopt;
    if (target.api == Api::D3D9 && !is_in_d3d9(draw, target)) return std::nullopt;
    return built;
  } catch (const SceneError&) {
    return std::nullopt;
  }
}

RecipeScene legal_scene_for(const Recipe& recipe) {
  std::optional<RecipeScene> built = scene_for(recipe);
  if (!built)
    throw std::invalid_argument("these rows are not legal together: " + recipe_text(recipe));
  // Here already, so that the power of the pairs is measured on the lines that they have.
  move_lines_off_samples(built->scene);
  return std::move(*built);
}

}  // namespace msaaref::pair

namespace msaaref {

void add_pair_vectors(const Suite& suite) {
  std::map<std::string, int> uses;
  for (const std::string_view text : pair::golden_recipes()) {
    const pair::Recipe recipe = pair::parse_recipe(text);
    Scene scene = pair::legal_scene_for(recipe).scene;
    std::string name = "pair." + pair::name_for(recipe, scene.target.samples);
    if (const int use = ++uses[name]; use > 1) name += "." + std::to_string(use);
    std::vector<std::string> sections;
    for (const std::size_t row : recipe) {
      const std::string& section = pair::table()[row].section;
      if (std::ranges::count(sections, section) == 0) sections.push_back(section);
    }
    suite.add({name, "None of these may disturb another (" + std::string(text) + ").", sections,
               std::move(scene)});
  }
}

}  // namespace msaaref
