#include "conformance/diagnosis/explain/story.hpp"

#include "model/tests/scenes.hpp"
#include "msaaref/render.hpp"
#include "testing.hpp"

using namespace msaaref;
using namespace msaaref::test;

namespace {

std::string told(const Scene& scene, int x = 0, int y = 0, int sample = 0) {
  return tell(scene, x, y, sample).text;
}

}  // namespace

TEST_CASE("a story tells what the source holds, and what a copy makes of it") {
  const Target target{.width = 1, .height = 1, .samples = 2, .colors = {{Format::R8_UNORM}}};
  const Scene scene{target, {Copy{}}, Source{target, {Clear{Float4{0.2F}}}}};
  CHECK_THAT(told(scene, 0, 0, 1), contains("the samples of source_color are 51 | 51") &&
                                       contains("step 0: copy") &&
                                       contains("color is now 51 [5.6.2]"));
}

TEST_CASE("a story gives the edge values, the tie, the depth and the resolve") {
  Scene scene = blank(4, 4, Format::R8G8B8A8_UNORM, Format::D16_UNORM);
  add_draw(scene, {{0.375, 0, 0}, {3.375, 0, 1}, {0.375, 4, 0}});
  scene.steps.emplace_back(Resolve{});
  const std::string tie = told(scene);
  CHECK_THAT(tie, contains("pixel 0,0 sample 0 lies at (0.375, 0.125)"));
  CHECK_THAT(tie, contains("snaps to (3.375, 0), or (864, 0)/256"));
  CHECK_THAT(tie, contains("edge 2-0 (left) has the value 0 here: a tie, which the top-left rule "
                           "puts inside [3.4.2.1]"));
  CHECK_THAT(tie, contains("edge 0-1 (top) has the value 24576 here: 0.125 pixels inside"));
  // The slope of 3, 4 and 5: (4 * 3 + 3 * 3.125 - 12) / 5.
  CHECK_THAT(told(scene, 3, 3), contains("1.875 pixels outside"));
  CHECK_THAT(tie, contains("R: the mean of 255, 255, 0, 255 is 191.25, stored as 191"));
  const std::string sloped = told(scene, 1, 0);
  CHECK_THAT(sloped, contains("the exact depth at the sample is 1/3 (0.333333333)"));
  CHECK_THAT(sloped, contains("depth test: 21845 less 65535 passes"));
}

TEST_CASE("a story says why a sample was not drawn") {
  const auto after = [](auto change) {
    Scene scene = blank(2, 4, Format::R8G8B8A8_UNORM, Format::D24_UNORM_S8_UINT);
    change(add_draw(scene, {{0, 0, 0.25}, {2, 0, 0.25}, {0, 2, 0.25}}));
    return told(scene);
  };
  CHECK_THAT(after([](Draw& d) { d.rasterizer.cull = Cull::Front; }), contains("so it is culled"));
  CHECK_THAT(after([](Draw& d) {
               for (Vertex& v : d.vertices) v.clip[2] = -1;
             }),
             contains("clipped away"));
  CHECK_THAT(after([](Draw& d) { d.vertices[1] = d.vertices[0]; }), contains("degenerate"));
  CHECK_THAT(after([](Draw& d) {
               d.scissor = Rect{1, 0, 2, 2};
             }),
             contains("outside the viewport or the scissor"));
  CHECK_THAT(after([](Draw& d) { d.sample_mask = 0xe; }),
             contains("sample mask 0xe removes the sample"));
  CHECK_THAT(after([](Draw& d) {
               d.shader.discard = Discard{{}, 1};
             }),
             contains("discard removes the sample"));
  CHECK_THAT(after([](Draw& d) { d.depth_stencil.depth_func = Comparison::Greater; }),
             contains("greater 16777215 fails"));
  CHECK_THAT(
      after([](Draw& d) {
        d.depth_stencil = {.stencil_enable = true, .front = {Comparison::Less, StencilOp::Invert}};
      }),
      contains("stencil operation invert, under write mask 0xff, leaves 255"));
}

TEST_CASE("a story shows the blend and what else is allowed") {
  Scene scene = blank(1, 1);
  add_fill(scene, 0, {1, 0, 0, 0.5}).blend.targets = {
      {true, BlendFactor::SrcAlpha, BlendFactor::InvSrcAlpha}};
  CHECK_THAT(told(scene), contains("blend R: add(source 1 * 0.5, dest 0 * 0.5) = 0.5"));
  CHECK_THAT(told(scene), contains("R may be 127 to 128"));
  CHECK_THAT(story_svg(scene, tell(scene, 0, 0, 0)),
             contains("<polygon points=\"140,140 280,140 140,280 \""));
  CHECK_THROWS_WITH(told(scene, 1, 0), contains("outside the 1x1 target"));
  CHECK_THROWS_WITH(told(scene, 0, 0, 1), contains("no sample 1"));
}

TEST_CASE("a story has the pipeline's order, in which early tests come before the shader") {
  const bool early = GENERATE(false, true);
  Scene scene = blank(1, 4, Format::R8G8B8A8_UNORM, Format::D16_UNORM);
  add_draw(scene, {{0, 0, 0.5}, {2, 0, 0.5}, {0, 2, 0.5}}).shader.early_depth_stencil = early;
  const std::string story = told(scene);
  REQUIRE_THAT(story, contains("depth test") && contains("the shader runs"));
  CHECK((story.find("depth test") < story.find("the shader runs")) == early);
}

TEST_CASE("a story of many primitives leaves out only those that cannot reach the pixel") {
  Scene scene = blank(32, 4);
  Draw& draw = add_draw(scene, {});
  draw.topology = GENERATE(Topology::PointList, Topology::LineList, Topology::TriangleList);
  draw.rasterizer.multisample_enable = GENERATE(false, true);
  draw.viewport = Viewport{2, 5, 28, 20};
  for (int i = 0; i < 60; ++i) {
    const float w = 1 + static_cast<float>(i % 3);
    const auto at = [&](int n) { return w * (static_cast<float>(n % 41) / 20 - 1); };
    draw.vertices.push_back({{at(i / 6 * 17 + i % 6), at(i / 6 * 29 + i * i % 5), 0, w}});
  }
  const Plane color = render(scene).at("color");
  int drawn = 0;
  for (int pixel = 0; pixel < 32 * 32; ++pixel) {
    if (color.get(4 * static_cast<std::size_t>(pixel)) == 0) continue;
    ++drawn;
    CHECK_THAT(told(scene, pixel % 32, pixel / 32), contains("stores 255"));
  }
  CHECK(drawn > 10);
}

// In the whole of this frame, the outcomes alone would take tens of gigabytes.
TEST_CASE("a story costs one pixel") {
  Scene scene = blank(4096, 4);
  add_fill(scene, 0, {1, 1, 1, 0.5}).blend.alpha_to_coverage = true;
  scene.steps.emplace_back(Resolve{});
  CHECK_THAT(told(scene, 4000, 3000, 3), contains("alpha-to-coverage removes the sample") &&
                                             contains("resolved is ideally 128 128 128 64") &&
                                             contains("must match one of these"));
}
