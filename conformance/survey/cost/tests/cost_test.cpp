#include "conformance/survey/cost/cost.hpp"

#include <cmath>

#include <nlohmann/json.hpp>

#include "conformance/judge/tests/scenes.hpp"
#include "testing.hpp"

using namespace msaaref;
using namespace msaaref::api;

namespace {

const LacksCount kLacksEight = [](Format, int samples) { return samples == 8 ? "no 8x" : ""; };

std::string calls_of(const Variant& variant) {
  std::string calls;
  for (const Conflict& conflict : variant.conflicts)
    calls += (calls.empty() ? "" : " ") + conflict.call;
  return calls;
}

Draw triangle(const Target& target, const std::array<std::array<float, 3>, 3>& points,
              const Float4& color) {
  Draw draw;
  for (const auto& [x, y, z] : points) {
    draw.vertices.push_back({clip_from_window(viewport_of(draw, target), x, y, z), color});
  }
  return draw;
}

// The model, with the standard pattern at quality 0, and without the operation "time".
class SimulatedDevice : public Device {
 public:
  const DeviceInfo& info() const override { return info_; }
  CallReply call(const ApiCall&) override { return {{ReplyStatus::Unsupported, "no calls"}}; }
  RenderReply render(const Scene& scene) override {
    if (scene.target.samples == 8) return {{ReplyStatus::Unsupported, "no 8x"}};
    Scene standard = scene;
    if (scene.target.samples > 1)
      standard.target.positions = standard_pattern(scene.target.samples);
    return {{}, msaaref::render(standard)};
  }

 private:
  DeviceInfo info_{"a simulated device", Api::D3D11, true};
};

}  // namespace

TEST_CASE("only default, single-mip targets that the CPU cannot reach are overridden") {
  const FrameTexture target{"t", Format::R8G8B8A8_UNORM, kBindRenderTarget, 8, 8, 1, 2, 3};
  const auto samples = [](const FrameTexture& texture, int variant = 4) {
    return override_texture(texture, variant, kLacksEight).drawn.samples;
  };
  const auto with = [&](auto member, auto value) {
    FrameTexture texture = target;
    texture.*member = value;
    return texture;
  };
  CHECK(samples(target) == 4);
  CHECK(override_texture(target, 4, kLacksEight).drawn.quality == 0);
  CHECK(samples(target, 0) == 1);
  CHECK(samples(target, 8) == 2);
  CHECK(samples(with(&FrameTexture::bind, kBindDepthStencil)) == 4);
  CHECK(samples(with(&FrameTexture::usage, kUsageStaging)) == 2);
  CHECK(samples(with(&FrameTexture::cpu_access, 0x20000U)) == 2);
  CHECK(samples(with(&FrameTexture::mip_levels, 2)) == 2);
  FrameTexture unbound = with(&FrameTexture::bind, kBindShaderResource);
  CHECK(samples(unbound) == 2);
  unbound.swap_chain = true;
  CHECK(samples(unbound) == 4);

  CHECK_FALSE(override_texture(target, 4, kLacksEight).resolved.has_value());
  for (const std::uint32_t read : {kBindShaderResource, kBindUnorderedAccess}) {
    const OverriddenTexture split =
        override_texture(with(&FrameTexture::bind, kBindRenderTarget | read), 4, kLacksEight);
    CHECK(split.drawn.bind == kBindRenderTarget);
    CHECK(split.drawn.bytes() == 1024);
    CHECK(split.resolved.value().bind == (kBindRenderTarget | read));
    CHECK(split.resolved.value().bytes() == 256);
  }
}

TEST_CASE("a scene's variants split its targets and name their conflicts") {
  const auto under = [](const Scene& scene, int variant) {
    return override_scene(scene, variant, kLacksEight);
  };
  Scene scene = triangle_scene(4);
  CHECK(calls_of(under(scene, 2)).empty());
  CHECK(calls_of(under(scene, 0)) == "ResolveSubresource");
  CHECK(under(scene, 8).impossible == "no 8x");
  scene.steps.emplace_back(DepthOfField{});
  CHECK(calls_of(under(scene, 4)) == "ResolveSubresource Present");

  scene = triangle_scene(1);
  CHECK(calls_of(under(scene, 0)).empty());
  CHECK(calls_of(under(scene, 4)) == "CopySubresourceRegion");
  scene.steps.pop_back();
  CHECK(under(scene, 0).scene == scene);
  CHECK(under(scene, 0).bytes() == 256 + 256);
  CHECK(under(scene, 4).bytes() == 1024 + 256 + 1024);
  CHECK(std::holds_alternative<Resolve>(under(scene, 4).scene.steps.back()));
  scene.steps.erase(scene.steps.begin());
  CHECK(calls_of(under(scene, 4)) == "UpdateSubresource UpdateSubresource");
  scene.target.depth = Format::UNKNOWN;
  std::get<Draw>(scene.steps[0]).rasterizer.forced_sample_count = 4;
  CHECK_THAT(under(scene, 4).impossible, contains("forced_sample_count"));
}

TEST_CASE("area coverage is the area, also where triangles cut through each other") {
  const Target target{.width = 2, .height = 2, .colors = {{}}, .depth = Format::D32_FLOAT};
  const Draw red = triangle(target, {{{0, 0, 0.5}, {2, 0, 0.5}, {0, 1, 0.5}}}, {1, 0, 0, 1});
  const Draw green =
      triangle(target, {{{0, 0, 0.375}, {2, 0, 0.875}, {0, 2, 0.375}}}, {0, 1, 0, 1});
  const Clear clear{Float4{}, 1.0F};
  const LinearImage alone = area_coverage({target, {clear, red}});
  CHECK(alone[0][0] == 0.75);
  CHECK(alone[1][0] == 0.25);
  CHECK(alone[2][0] == 0);
  // Green is nearer left of x = 0.5, whichever is drawn first.
  for (const LinearImage& both : {area_coverage({target, {clear, red, green}}),
                                  area_coverage({target, {clear, green, red}})}) {
    CHECK(both[0][0] == 0.3125);
    CHECK(both[0][1] == 0.6875);
  }
  Draw masked = red;
  masked.sample_mask = 0;
  CHECK_THROWS_WITH(area_coverage({target, {masked}}), contains("a sample mask"));
}

TEST_CASE("the error falls as samples are added, and empty cells have reasons") {
  SimulatedDevice device;
  const CostReport report =
      measure_cost(device, {.name = "t", .scene = triangle_scene()}, {0, 4, 8, 16}, 1);
  const auto rms = [&](int column) { return report.columns.at(column).error.value().rms; };
  CHECK(rms(1) < rms(0) / 2);
  CHECK(rms(3) < rms(1) / 1.5);
  CHECK_THAT(cost_table(report), contains("8x did not run: no 8x") &&
                                     contains("4x has no times: ") &&
                                     contains("0x conflict, ResolveSubresource"));
  const auto document = nlohmann::json::parse(cost_json(report));
  CHECK(document["variants"][2].dump() == R"({"ran":false,"reason":"no 8x","samples":8})");
  CHECK(document["variants"][1]["bytes"].get<int>() == 1024 + 256 + 1024);
}

TEST_CASE("a spread is the median and the extremes") {
  const Spread spread = spread_of({9, 1, 2, 4}).value();
  CHECK((spread.median == 3 && spread.least == 1 && spread.most == 9));
  CHECK_FALSE(spread_of({}).has_value());
}
