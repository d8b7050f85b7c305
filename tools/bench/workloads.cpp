#include "tools/bench/workloads.hpp"

#include "vectors/families/random.hpp"

namespace msaaref::bench {

Scene frame(const FrameShape& shape) {
  const Target target{
      shape.size,       shape.size, shape.samples, Pattern::Standard, {{Format::R8G8B8A8_UNORM}},
      Format::D32_FLOAT};
  Draw draw{.rasterizer = {.cull = Cull::None}};
  Random random(shape.seed);
  const auto fraction = [&] { return random.on_grid(0, 1, 1 << 24); };
  const auto offset = [&] { return (2 * fraction() - 1) * static_cast<float>(shape.reach); };
  for (int triangle = 0; triangle < shape.triangles; ++triangle) {
    const float x = fraction() * static_cast<float>(shape.size);
    const float y = fraction() * static_cast<float>(shape.size);
    for (int corner = 0; corner < 3; ++corner) {
      const std::array window{x + offset(), y + offset(), fraction()};
      draw.vertices.push_back(
          {clip_from_window(viewport_of(draw, target), window[0], window[1], window[2]),
           {fraction(), fraction(), fraction(), 1}});
    }
  }
  return {target, {Clear{Float4{0, 0, 0, 1}, 1}, draw, Resolve{}}};
}

Scene coverage_of(Scene scene) {
  Draw draw = std::get<Draw>(scene.steps.at(1));
  draw.blend.targets = {{.write_mask = 0}};
  draw.query = true;
  scene.target.colors = {{Format::R8_UNORM}};
  scene.target.depth = Format::UNKNOWN;
  scene.steps = {draw};
  return scene;
}

}  // namespace msaaref::bench
