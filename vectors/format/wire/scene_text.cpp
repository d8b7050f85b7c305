// The shorthands that depend on the target: viewports, window positions and flat colours.
#include "vectors/format/wire/scene_text.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

#include "model/scene/queries.hpp"
#include "model/scene/steps.hpp"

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

VertexText vertex_text(const Vertex& vertex, const Viewport& viewport, Style style) {
  const Float4& clip = vertex.clip;
  if (style == Style::Compact && std::isnormal(clip[3])) {
    const auto x = window_coordinate(viewport, clip, 0);
    const auto y = window_coordinate(viewport, clip, 1);
    const auto z = window_coordinate(viewport, clip, 2);
    const auto w = clip[3] == 1 ? std::nullopt : std::optional(clip[3]);
    if (x && y && z) return {vertex, std::array{*x, *y, *z}, w};
  }
  return {vertex, std::nullopt, std::nullopt, clip};
}

// Says outright what a scene may leave to a default that depends on the target.
void spell_out(Draw& draw, const Target& target) {
  draw.viewport = viewport_of(draw, target);
  draw.slice = draw.slice.value_or(target.slice);
  if (draw.blend.targets.empty()) draw.blend.targets.emplace_back();
  while (!draw.shader.none && draw.shader.outputs.size() < output_count(draw, target)) {
    draw.shader.outputs.push_back(draw.shader.output(draw.shader.outputs.size()));
  }
}

// The commonest colour, if all the vertices have it, or three or more.
std::optional<Float4> shared_color(const Draw& draw) {
  std::map<std::array<std::uint32_t, 4>, std::size_t> counts;
  std::size_t most = 0;
  Float4 color{};
  for (const Vertex& vertex : draw.vertices) {
    if (++counts[std::bit_cast<std::array<std::uint32_t, 4>>(vertex.color)] <= most) continue;
    ++most;
    color = vertex.color;
  }
  return counts.size() == 1 || most >= 3 ? std::optional(color) : std::nullopt;
}

StepText step_text(const Draw& draw, const Target& target, Style style) {
  DrawText text{draw};
  const bool compact = style == Style::Compact;
  if (!compact) spell_out(text, target);
  const Viewport viewport = viewport_of(draw, target);
  if (text.viewport) text.given_viewport = {viewport, viewport.width, viewport.height};
  const std::optional<Float4> shared = compact ? shared_color(draw) : std::nullopt;
  if (shared) text.color = *shared;
  const int distances = clip_distance_count(draw);
  for (const Vertex& vertex : draw.vertices) {
    VertexText& given = text.given_vertices.emplace_back(vertex_text(vertex, viewport, style));
    given.distances.assign(vertex.clip_distance.begin(), vertex.clip_distance.begin() + distances);
    if (!shared || !std::ranges::equal(vertex.color, *shared, same_bits))
      given.given_color = vertex.color;
  }
  return text;
}

template <class ClearOrCopy>
StepText with_slice(ClearOrCopy step, const Target& target, Style style) {
  if (style == Style::Explicit) step.slice = step.slice.value_or(target.slice);
  return step;
}

StepText step_text(Resolve resolve, const Target& target, Style style) {
  if (style == Style::Explicit) {
    resolve.slice = resolve.slice.value_or(target.slice);
    resolve.format = resolve_format(resolve, target);
  }
  return resolve;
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
  for (const VertexText& given : text.given_vertices) {
    auto vertex = static_cast<Vertex>(given);
    vertex.color = given.given_color.value_or(text.color);
    const auto place = [&]() -> const Node& {
      return node.nearest("draw.vertices." + std::to_string(draw.vertices.size()));
    };
    if (given.distances.size() > 4) place().fail("more than four clip distances are not modelled");
    std::ranges::copy(given.distances, vertex.clip_distance.begin());
    if (given.pixel && !given.given_clip) {
      const auto [x, y, z] = *given.pixel;
      vertex.clip = clip_from_window(viewport, x, y, z, given.w.value_or(1));
    } else if (given.given_clip && !given.pixel && !given.w) {
      vertex.clip = *given.given_clip;
    } else {
      place().fail(
          "a vertex needs either pixel: [x, y, z], with w if it is not 1, or clip: [x, y, z, w]");
    }
    draw.vertices.push_back(vertex);
  }
  return draw;
}

std::vector<Step> steps_from(const std::vector<StepText>& texts, const Target& target,
                             const Node& owner) {
  std::vector<Step> steps;
  for (const StepText& step : texts) {
    const Node& place = owner.nearest("steps").children[steps.size()];
    steps.push_back(match(
        step, [](const Clear& clear) -> Step { return clear; },
        [&](const DrawText& draw) { return step_of(draw, target, place); },
        [](const Resolve& resolve) -> Step { return resolve; },
        [](const DepthOfField& pass) -> Step { return pass; },
        [](const Copy& copy) -> Step { return copy; }));
  }
  return steps;
}

std::vector<StepText> step_texts(const std::vector<Step>& steps, const Target& target,
                                 Style style) {
  std::vector<StepText> texts;
  texts.reserve(steps.size());
  for (const Step& step : steps) {
    texts.push_back(match(
        step, [&](const Clear& clear) { return with_slice(clear, target, style); },
        [&](const Copy& copy) { return with_slice(copy, target, style); },
        [&](const Draw& draw) { return step_text(draw, target, style); },
        [&](const Resolve& resolve) { return step_text(resolve, target, style); },
        [](const DepthOfField& pass) -> StepText { return pass; }));
  }
  return texts;
}

}  // namespace

Scene from_text(const SceneText& text, const Node& node) {
  if (!text.target) node.fail("the scene needs the key 'target'");
  Scene scene{*text.target, steps_from(text.steps, *text.target, node)};
  if (const auto& source = text.source) {
    scene.source = {source->target,
                    steps_from(source->steps, source->target, node.nearest("source"))};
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
  SceneText text{scene.target, step_texts(scene.steps, scene.target, style)};
  if (const auto& source = scene.source) {
    text.source = {source->target, step_texts(source->steps, source->target, style)};
  }
  return text;
}

}  // namespace msaaref
