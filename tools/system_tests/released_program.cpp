// A program written against the headers of version 1.0, which must never need a change. It fills
// structs by position, and visits every kind of step.
//
// It draws a white triangle at 4x. Prints the samples that it covers in each pixel, as a mask, and
// the values that a device may resolve one edge pixel to.
#include <cstdio>

#include "msaaref/render.hpp"

namespace {

struct Kind {
  int operator()(const msaaref::Clear& /*step*/) const { return 0; }
  int operator()(const msaaref::Draw& /*step*/) const { return 1; }
  int operator()(const msaaref::Resolve& /*step*/) const { return 2; }
  int operator()(const msaaref::DepthOfField& /*step*/) const { return 3; }
};

}  // namespace

int main() {
  using namespace msaaref;

  const Target target{4,
                      4,
                      4,
                      Pattern::Standard,
                      {{Format::R8G8B8A8_UNORM}},
                      Format::UNKNOWN,
                      1,
                      0,
                      Api::D3D11,
                      0,
                      false,
                      {},
                      ResolveFilter::Box};
  Draw draw{Topology::TriangleList,
            std::nullopt,
            std::nullopt,
            {Cull::Back, false, 0, 0, 0, true, false, 0, true},
            {true, true, Comparison::Less, false, 0xff, 0xff, 0, {}, {}},
            {false, {1, 1, 1, 1}, {}},
            0xf,
            {Interpolation::Linear, Location::Center, {}, {}, {}, {}, false, {}, {}, 0},
            false,
            std::nullopt,
            {}};
  const Viewport viewport = viewport_of(draw, target);
  draw.vertices = {{clip_from_window(viewport, 0, 0, 0)},
                   {clip_from_window(viewport, 4, 0, 0)},
                   {clip_from_window(viewport, 0, 4, 0)}};
  const Scene scene{target, {Clear{Float4{}, 1, 0, 0}, draw, Resolve{Format::UNKNOWN, 0, 0, 0}}};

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
  for (const Step& step : scene.steps) std::printf("%d ", std::visit(Kind{}, step));
}
