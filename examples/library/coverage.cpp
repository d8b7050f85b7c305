// Draws a white triangle at 4x. Prints the samples that it covers in each pixel, as a mask, and
// the values that a device may resolve one edge pixel to.
#include <cstdio>

#include "msaaref/render.hpp"

int main() {
  using namespace msaaref;

  const Target target{.width = 4, .height = 4, .samples = 4, .colors = {{Format::R8G8B8A8_UNORM}}};
  Draw draw;
  const Viewport viewport = viewport_of(draw, target);
  draw.vertices = {{clip_from_window(viewport, 0, 0, 0)},
                   {clip_from_window(viewport, 4, 0, 0)},
                   {clip_from_window(viewport, 0, 4, 0)}};
  const Scene scene{target, {draw, Resolve{}}};

  const Frame frame = render(scene);
  const Plane& color = frame.at("color");
  for (int y = 0; y < target.height; ++y) {
    for (int x = 0; x < target.width; ++x) {
      SampleMask covered = 0;
      for (int sample = 0; sample < target.samples; ++sample) {
        if (color.get(color.layout().index(x, y, sample)) != 0) covered |= 1U << sample;
      }
      std::printf("%x", covered);
    }
    std::printf("\n");
  }

  const ExpectedPlane resolved = expect(scene).planes.at("resolved");
  const Value red = resolved.get(resolved.layout().index(3, 0));
  std::printf("ideal %u, allowed %d to %d\n", red.ideal, static_cast<int>(red.allowed.low),
              static_cast<int>(red.allowed.high));
}
