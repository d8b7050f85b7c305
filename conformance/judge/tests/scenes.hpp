#pragma once

#include "msaaref/render.hpp"
#include "vectors/format/vector.hpp"

namespace msaaref {

/// A flat red triangle on cleared colour and depth, and its resolve. Step 1 is the draw.
inline Scene triangle_scene(int samples = 4, int width = 8) {
  Scene scene{{.width = width,
               .height = 8,
               .samples = samples,
               .colors = {{}},
               .depth = Format::D32_FLOAT}};
  Draw draw;
  for (const auto& [x, y] : {std::pair{0.5F, 0.5F}, {7.5F, 1.0F}, {2.0F, 8.0F}}) {
    draw.vertices.push_back(
        {clip_from_window(viewport_of(draw, scene.target), x, y, 0.25F), {1, 0, 0, 1}});
  }
  scene.steps = {Clear{Float4{}, 1.0F}, draw, Resolve{}};
  return scene;
}

inline Vector vector_of(const Scene& scene, const std::string& name = "test.triangle") {
  return {.name = name, .scene = scene, .expectation = expect(scene)};
}

}  // namespace msaaref
