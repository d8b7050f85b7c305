// Sizes and numbers that are out of the ordinary.
#include <cmath>

#include "model/scene/features/rows.hpp"

namespace msaaref::features {
namespace {

// The geometry shrinks with it, because clip positions stay.
bool limit_size(Target& target, int most) {
  return any({reset(target.width, std::min(target.width, most)),
              reset(target.height, std::min(target.height, most))});
}

bool shrink_target(Scene& scene) {
  const auto is_placed = [](const Draw* draw) { return draw->viewport || draw->scissor; };
  return std::max(scene.target.width, scene.target.height) > 32 &&
         std::ranges::none_of(steps_of<Draw>(scene), is_placed) && limit_size(scene.target, 16);
}

// Replaces the colours of vertices, clears and literals that are `odd`.
bool replace_values(Scene& scene, bool (*odd)(double)) {
  bool had = false;
  const auto replace = [&](auto& value) {
    if (!odd(value)) return;
    had = true;
    value = value < 0 ? 0.25F : 0.75F;
  };
  for (Clear* clear : steps_of<Clear>(scene)) {
    if (clear->color) std::ranges::for_each(*clear->color, replace);
  }
  for (Draw* draw : steps_of<Draw>(scene)) {
    for (Vertex& vertex : draw->vertices) std::ranges::for_each(vertex.color, replace);
    if (draw->shader.depth) replace(draw->shader.depth->literal);
    for (std::size_t i = 0; i < std::min(draw->shader.outputs.size(), scene.target.colors.size());
         ++i) {
      if (format_info(output_format(scene.target, i)).is_integer()) continue;
      for (Term& term : draw->shader.outputs[i]) replace(term.literal);
    }
  }
  return had;
}

}  // namespace

// clang-format off
void add_value_rows(Rows& rows) {
  rows.add("huge-target", "a target of more than 8192 pixels across",
           [](Scene& s) { return limit_size(s.target, kMaxDimension / 2); }).not_diagnosed();
  rows.add("large-target", "a large target", shrink_target).fuzzed(10);
  rows.add("specials", "special values").fuzzed(10);
  rows.add("nan", "a NaN",
           [](Scene& s) { return replace_values(s, [](double v) { return std::isnan(v); }); });
  rows.add("out-of-range", "a value outside 0 to 1",
           [](Scene& s) { return replace_values(s, [](double v) { return v < 0 || v > 1; }); });
}
// clang-format on

}  // namespace msaaref::features
