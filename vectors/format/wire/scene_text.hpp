// The parts of a scene that a file spells differently from scene.hpp, and the conversions.
#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "msaaref/scene.hpp"
#include "vectors/format/wire/codec.hpp"

namespace msaaref {

struct TargetText : Target {
  std::vector<Format> color;
  std::vector<Format> color_view;
};
Target from_text(const TargetText& text, const Node& node);
TargetText to_text(const Target& target, Style style);

Subpixel from_text(const std::array<std::int32_t, 2>& text, const Node& node);
std::array<std::int32_t, 2> to_text(const Subpixel& position, Style style);

struct RectText {
  std::optional<int> left, top, right, bottom;
  std::optional<int> x, y, width, height;
};
Rect from_text(const RectText& text, const Node& node);
RectText to_text(const Rect& rect, Style style);

struct BlendText : Blend, TargetBlend {};
Blend from_text(const BlendText& text, const Node& node);
BlendText to_text(const Blend& blend, Style style);

struct ProgramText : PixelProgram {
  std::optional<Output> only_output;
};
PixelProgram from_text(const ProgramText& text, const Node& node);
ProgramText to_text(const PixelProgram& program, Style style);

// What follows needs the target to be understood, and so is converted with the whole scene.

struct ViewportText : Viewport {
  std::optional<float> given_width, given_height;
};

struct VertexText {
  std::optional<std::array<float, 3>> pixel;
  std::optional<float> w;
  std::optional<Float4> clip;
  std::optional<Float4> color;
};

struct DrawText : Draw {
  std::optional<ViewportText> given_viewport;
  Float4 color = Vertex{}.color;  ///< Of the vertices that have none.
  std::vector<VertexText> given_vertices;
};

using StepText = std::variant<Clear, DrawText, Resolve, DepthOfField>;

struct SceneText {
  std::optional<Target> target;
  std::vector<StepText> steps;
};

/// Also validates the scene, and reports a fault at the nearest line under `node`.
Scene from_text(const SceneText& text, const Node& node);
SceneText to_text(const Scene& scene, Style style);

}  // namespace msaaref
