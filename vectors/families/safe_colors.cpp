#include "vectors/families/safe_colors.hpp"

#include <algorithm>

#include "model/scene/queries.hpp"
#include "model/scene/steps.hpp"

namespace msaaref {
namespace {

bool has_flat_colors(const Draw& draw) {
  const bool strip =
      draw.topology == Topology::TriangleStrip || draw.topology == Topology::LineStrip;
  const std::size_t each = strip ? draw.vertices.size() : vertices_per_primitive(draw.topology);
  for (std::size_t i = 0; i < draw.vertices.size(); ++i) {
    const Vertex& vertex = draw.vertices[i];
    if (vertex.clip[3] != 1 || vertex.color != draw.vertices[i - i % each].color) return false;
  }
  return true;
}

bool shows_last_bit(const ColorTarget& color) {
  const FormatInfo& format = format_info(color.typed());
  return format.is_integer() || format.channels[0].encoding == Encoding::Float;
}

}  // namespace

bool stop_interpolating_flat_colors(Scene& scene) {
  bool had = false;
  for (Draw* draw : steps_of<Draw>(scene)) {
    const bool shows =
        draw->shader.depth || std::ranges::any_of(scene.target.colors, shows_last_bit);
    if (!shows || draw->shader.interpolation != Interpolation::Linear || !has_flat_colors(*draw))
      continue;
    draw->shader.interpolation = Interpolation::Constant;
    had = true;
  }
  return had;
}

}  // namespace msaaref
