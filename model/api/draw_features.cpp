#include "model/api/draw_features.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "model/scene/queries.hpp"

namespace msaaref::api {
namespace {

using Features = std::vector<DrawFeature>;

// The draw uses the feature if the member, which `of` returns, is not at its default.
template <class Member, class Value>
DrawFeature state(const char* name, const char* section, FeatureLevel level, Member of, Value on) {
  return {name, section, level,
          [of](const Draw& draw, const Target& /*target*/) {
            static const Draw plain;
            return of(draw) != of(plain);
          },
          [of, on](Draw& draw, Target& /*target*/) { of(draw) = on; }};
}

DrawFeature input(const char* name, const char* section, FeatureLevel level, Input read) {
  return {name, section, level,
          [read](const Draw& draw, const Target& target) {
            return std::ranges::count(terms_of(draw, target), read, &Term::input) != 0;
          },
          [read](Draw& draw, Target& /*target*/) {
            draw.shader.outputs.emplace_back()[0].input = read;
            draw.shader.sample = 0;
          }};
}

DrawFeature primitives(const char* name, const char* section, Topology topology) {
  const int vertices = vertices_per_primitive(topology);
  return {name, section, kLevel10_0,
          [vertices](const Draw& draw, const Target& /*target*/) {
            return vertices_per_primitive(draw.topology) == vertices;
          },
          [topology, vertices](Draw& draw, Target& /*target*/) {
            draw.topology = topology;
            draw.vertices.resize(vertices);
          }};
}

DrawFeature interpolation(const char* name, FeatureLevel level, Location location,
                          Interpolation mode) {
  return {name, "16.4", level,
          [location](const Draw& draw, const Target& /*target*/) {
            return location_of(draw.shader.interpolation) == location;
          },
          [mode](Draw& draw, Target& /*target*/) { draw.shader.interpolation = mode; }};
}

DrawFeature forced_count(int count, std::optional<FeatureLevel> level) {
  return {"forced_sample_count." + std::to_string(count), "3.5.6", level,
          [count](const Draw& draw, const Target& /*target*/) {
            return draw.rasterizer.forced_sample_count == count;
          },
          [count](Draw& draw, Target& /*target*/) { draw.rasterizer.forced_sample_count = count; }};
}

// 15.6.1: below level 11_0 the edges are whole numbers, within half the range.
bool has_level_11_viewport(const Draw& draw, const Target& target) {
  const Viewport area = viewport_of(draw, target);
  return std::ranges::any_of(
      std::array{area.x, area.y, area.x + area.width, area.y + area.height}, [](float edge) {
        return edge != std::floor(edge) || edge < -kMaxDimension || edge >= kMaxDimension;
      });
}

// At level 10_0 targets may differ only in whether they blend, and in their write masks.
bool has_several_equations(const Draw& draw, const Target& target) {
  const auto equation = [&](std::size_t index) {
    TargetBlend blend = draw.blend.for_target(index);
    blend.enable = false;
    blend.write_mask = 0;
    return blend;
  };
  for (std::size_t i = 1; i < target.colors.size(); ++i) {
    if (equation(i) != equation(0)) return true;
  }
  return false;
}

// clang-format off
Features rasterizer_features() {
  return {
      primitives("points", "3.4.6", Topology::PointList),
      primitives("lines", "3.4.3", Topology::LineList),
      state("scissor", "15.7", kLevel10_0, [](auto& d) -> auto& { return d.scissor; }, Rect{0, 0, 2, 2}),
      state("viewport", "15.6", kLevel10_0, [](auto& d) -> auto& { return d.viewport; }, Viewport{1, 1, 2, 2}),
      {"fractional_viewport", "15.6.1", kLevel11_0, has_level_11_viewport,
       [](Draw& draw, Target& /*target*/) { draw.viewport = {0.5F, 0.5F, 2, 2}; }},
      state("depth_bias", "15.10", kLevel10_0, [](auto& d) -> auto& { return d.rasterizer.depth_bias; }, 1),
      state("depth_clip_off", "15.4", kLevel10_0, [](auto& d) -> auto& { return d.rasterizer.depth_clip; }, false),
      {"clip_distance", "15.4.1", kLevel10_0,
       [](const Draw& draw, const Target& /*target*/) { return clip_distance_count(draw) != 0; },
       [](Draw& draw, Target& /*target*/) { draw.vertices[0].clip_distance[0] = -1; }},
      // Drivers from before Direct3D 11.1 lack a count of 1, although 3.5.6.3 gives it to every level.
      forced_count(1, kLevel11_1),
      forced_count(4, kLevel11_1),
      forced_count(8, kLevel11_1),
      // The page of D3D11_RASTERIZER_DESC1 calls this one optional.
      forced_count(16, std::nullopt),
  };
}

Features shader_features() {
  return {
      interpolation("centroid", kLevel10_0, Location::Centroid, Interpolation::Centroid),
      interpolation("sample_interpolation", kLevel10_1, Location::Sample, Interpolation::Sample),
      {"sample_rate", "16.2", kLevel10_1, runs_per_sample,
       [](Draw& draw, Target& /*target*/) { draw.shader.outputs = {{{{Input::SampleIndex}}}}; }},
      {"position_location", "16.3", kLevel10_1,
       [](const Draw& draw, const Target& /*target*/) { return draw.shader.position != Location::Center; },
       [](Draw& draw, Target& /*target*/) {
         draw.shader.position = Location::Centroid;
         draw.shader.outputs = {{{{Input::Position}}}};
       }},
      input("input_coverage", "16.3.2", kLevel11_0, Input::Coverage),
      input("eval_sample_index", "16.5", kLevel11_0, Input::EvalSample),
      input("eval_centroid", "16.5", kLevel11_0, Input::EvalCentroid),
      input("eval_snapped", "16.5", kLevel11_0, Input::EvalSnapped),
      input("rasterizer_samplepos", "22.4.22", kLevel10_1, Input::SamplePosition),
      input("rasterizer_sampleinfo", "22.4.21", kLevel10_1, Input::SampleCount),
      input("texture_samplepos", "22.4.22", kLevel10_1, Input::TexturePosition),
      input("texture_sampleinfo", "22.4.21", kLevel10_1, Input::TextureSamples),
      input("ld2dms", "22.4.7", kLevel10_1, Input::TextureLoad),
      state("output_depth", "16.9.2", kLevel10_0, [](auto& d) -> auto& { return d.shader.depth; }, Term{}),
      state("output_coverage", "16.9.4", kLevel10_1, [](auto& d) -> auto& { return d.shader.coverage; }, Term{}),
      state("discard", "22.5.1", kLevel10_0, [](auto& d) -> auto& { return d.shader.discard; }, Discard{}),
      state("early_depth_stencil", "16.12.1", kLevel11_0, [](auto& d) -> auto& { return d.shader.early_depth_stencil; }, true),
      state("unordered_access", "16.10", kLevel11_0, [](auto& d) -> auto& { return d.shader.uav_add; }, Term{}),
  };
}

Features output_features() {
  return {
      state("sample_mask", "17.17", kLevel10_0, [](auto& d) -> auto& { return d.sample_mask; }, SampleMask{1}),
      state("alpha_to_coverage", "17.18", kLevel10_0, [](auto& d) -> auto& { return d.blend.alpha_to_coverage; }, true),
      state("occlusion_query", "20.4.6", kLevel10_0, [](auto& d) -> auto& { return d.query; }, true),
      {"dual_source", "17.6", kLevel10_0,
       [](const Draw& draw, const Target& /*target*/) { return is_dual_source(draw.blend); },
       [](Draw& draw, Target& /*target*/) { draw.blend.targets = {{true, BlendFactor::Src1Color}}; }},
      {"several_targets", "17.14", kLevel10_0,
       [](const Draw& /*draw*/, const Target& target) { return target.colors.size() > 1; },
       [](Draw& /*draw*/, Target& target) { target.colors.resize(2); }},
      {"independent_blend", "17.14", kLevel10_1, has_several_equations,
       [](Draw& draw, Target& target) {
         target.colors.resize(2);
         draw.blend.targets = {{.enable = true}, {.enable = true, .dest = BlendFactor::One}};
       }},
      {"target_array", "5.2", kLevel10_0,
       [](const Draw& /*draw*/, const Target& target) { return target.array_size > 1; },
       [](Draw& /*draw*/, Target& target) { target.array_size = 2; }},
  };
}
// clang-format on

}  // namespace

std::span<const DrawFeature> draw_features() {
  static const Features all = [] {
    Features features;
    for (const Features& part : {rasterizer_features(), shader_features(), output_features()}) {
      features.insert(features.end(), part.begin(), part.end());
    }
    return features;
  }();
  return all;
}

}  // namespace msaaref::api
