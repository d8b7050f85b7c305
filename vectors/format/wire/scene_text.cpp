// The shorthands that depend on the target: viewports, window positions and flat colours.
#include "vectors/format/wire/scene_text.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "model/scene/queries.hpp"

namespace msaaref {
namespace {

bool same_bits(float a, float b) {
  return std::bit_cast<std::uint32_t>(a) == std::bit_cast<std::uint32_t>(b);
}

// The roundest window coordinate on one axis that gives exactly this clip coordinate.
std::optional<float> window_coordinate(const Viewport& viewport, const Float4& clip, int axis) {
  const double device = double{clip[axis]} / clip[3];
  const double exact =
      axis == 0   ? viewport.x + (1 + device) * viewport.width / 2
      : axis == 1 ? viewport.y + (1 - device) * viewport.height / 2
                  : viewport.min_depth + device * (double{viewport.max_depth} - viewport.min_depth);
  if (!(std::abs(exact) < 1e30)) return std::nullopt;
  for (const double grid : {256.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 0x1p80}) {
    // Adding 0 turns -0 into 0.
    const float value = static_cast<float>(std::round(exact * grid) / grid) + 0.0F;
    const Float4 back = clip_from_window(viewport, value, value, value, clip[3]);
    if (same_bits(back[axis], clip[axis])) return value;
  }
  return std::nullopt;
}

VertexText position_text(const Viewport& viewport, const Float4& clip) {
  if (!std::isnormal(clip[3])) return {.clip = clip};
  const auto x = window_coordinate(viewport, clip, 0);
  const auto y = window_coordinate(viewport, clip, 1);
  const auto z = window_coordinate(viewport, clip, 2);
  if (!x || !y || !z) return {.clip = clip};
  return {.pixel = std::array{*x, *y, *z},
          .w = clip[3] == 1 ? std::nullopt : std::optional(clip[3])};
}

// Says outright what a scene may leave to a default that depends on the target.
void spell_out(Draw& draw, const Target& target) {
  draw.viewport = viewport_of(draw, target);
  draw.slice = draw.slice.value_or(target.slice);
  if (draw.blend.targets.empty()) draw.blend.targets.emplace_back();
  while (draw.shader.outputs.size() < output_count(draw, target)) {
    draw.shader.outputs.push_back(draw.shader.output(draw.shader.outputs.size()));
  }
}

StepText step_text(const Draw& draw, const Target& target, Style style) {
  DrawText text{draw};
  const bool compact = style == Style::Compact;
  if (!compact) spell_out(text, target);
  const Viewport viewport = viewport_of(draw, target);
  if (text.viewport) text.given_viewport = {viewport, viewport.width, viewport.height};
  const auto like_first = [&](const Vertex& vertex) {
    return std::ranges::equal(vertex.color, draw.vertices[0].color, same_bits);
  };
  const bool flat = compact && std::ranges::all_of(draw.vertices, like_first);
  for (const Vertex& vertex : draw.vertices) {
    VertexText& given = text.given_vertices.emplace_back(
        compact ? position_text(viewport, vertex.clip) : VertexText{.clip = vertex.clip});
    if (flat) {
      text.color = vertex.color;
    } else {
      given.color = vertex.color;
    }
  }
  return text;
}

StepText step_text(Clear clear, const Target& target, Style style) {
  if (style == Style::Explicit) clear.slice = clear.slice.value_or(target.slice);
  return clear;
}

StepText step_text(Resolve resolve, const Target& target, Style style) {
  if (style == Style::Explicit) {
    resolve.slice = resolve.slice.value_or(target.slice);
    resolve.format = resolve_format(resolve, target);
  }
  return resolve;
}

StepText step_text(const DepthOfField& pass, const Target& /*target*/, Style /*style*/) {
  return pass;
}

Step step_of(const DrawText& text, const Target& target, const Node& node) {
  auto draw = static_cast<Draw>(text);
  if (const auto& given = text.given_viewport) {
    const Viewport whole = viewport_of(draw, target);
    draw.viewport = static_cast<Viewport>(*given);
    draw.viewport->width = given->given_width.value_or(whole.width);
    draw.viewport->height = given->given_height.value_or(whole.height);
  }
  const Viewport viewport = viewport_of(draw, target);
  for (const VertexText& vertex : text.given_vertices) {
    Float4 clip{};
    if (vertex.pixel && !vertex.clip) {
      const auto [x, y, z] = *vertex.pixel;
      clip = clip_from_window(viewport, x, y, z, vertex.w.value_or(1));
    } else if (vertex.clip && !vertex.pixel && !vertex.w) {
      clip = *vertex.clip;
    } else {
      node.nearest("draw.vertices." + std::to_string(draw.vertices.size()))
          .fail(
              "a vertex needs either pixel: [x, y, z], with w if it is not 1, or clip: [x, y, z, "
              "w]");
    }
    draw.vertices.push_back({clip, vertex.color.value_or(text.color)});
  }
  return draw;
}

Step step_of(const auto& step, const Target& /*target*/, const Node& /*node*/) {
  return step;
}

}  // namespace

Scene from_text(const SceneText& text, const Node& node) {
  if (!text.target) node.fail("the scene needs the key 'target'");
  Scene scene{*text.target};
  for (const StepText& step : text.steps) {
    const Node& place = node.nearest("steps").children[scene.steps.size()];
    scene.steps.push_back(
        std::visit([&](const auto& each) { return step_of(each, scene.target, place); }, step));
  }
  try {
    validate(scene);
  } catch (const SceneError& error) {
    const Node& place = node.nearest(error.path());
    place.fail((place.line == 0 ? error.path() + ": " : "") + error.what());
  }
  return scene;
}

SceneText to_text(const Scene& scene, Style style) {
  SceneText text{scene.target};
  for (const Step& step : scene.steps) {
    text.steps.push_back(
        std::visit([&](const auto& each) { return step_text(each, scene.target, style); }, step));
  }
  return text;
}

}  // namespace msaaref
