// What a pixel shader writes and reads. An input or a mode is spelt as in a scene file.
#include "model/scene/features/rows.hpp"

namespace msaaref::features {
namespace {

constexpr std::string_view kShader = "draw.shader";

Rows& add_mode(Rows& rows, const std::string& name, Interpolation mode) {
  return rows.add("interpolation." + name, name + " interpolation", [mode](Draw& draw) {
    return draw.shader.interpolation == mode &&
           reset(draw.shader.interpolation, Interpolation::Linear);
  });
}

Rows::IsUsed interpolates_at(Location location) {
  return [location](const Draw& draw, const Target& /*target*/) {
    return location_of(draw.shader.interpolation) == location;
  };
}

// A literal that removes no sample takes the input's place.
Rows& add_input(Rows& rows, const std::string& name, Input input,
                std::optional<int> component = {}) {
  return rows.add("input." + name, "the shader input " + name, [=](Draw& draw) {
    bool had = false;
    const auto replace = [&](Term& term, double plain) {
      if (term.input == input && component.value_or(term.component) == term.component)
        had |= reset(term, {.literal = plain});
    };
    PixelProgram& shader = draw.shader;
    for (Output& output : shader.outputs) {
      for (Term& term : output) replace(term, 1);
    }
    if (shader.depth) replace(*shader.depth, 0.5);
    if (shader.coverage) replace(*shader.coverage, 0xffff);
    if (shader.uav_add) replace(*shader.uav_add, 1);
    if (shader.discard) replace(shader.discard->value, 1);
    return had;
  });
}

bool move_constants_to_vertices(Draw& draw) {
  const std::vector<Output>& outputs = draw.shader.outputs;
  const auto is_literal = [](const Term& term) { return term.input == Input::Literal; };
  if (outputs.size() != 1 || draw.shader != PixelProgram{.outputs = outputs} ||
      !std::ranges::all_of(outputs[0], is_literal))
    return false;
  for (Vertex& vertex : draw.vertices) {
    for (int i = 0; i < 4; ++i) vertex.color[i] = static_cast<float>(outputs[0][i].literal);
  }
  return reset(draw.shader);
}

}  // namespace

// clang-format off
void add_output_rows(Rows& rows) {
  rows.add("no-shader", "no pixel shader", [](Draw& d) { return reset(d.shader.none); }).extension("no_shader")
      .required("no_pixel_shader", "4.1.3", kLevel10_0, [](Draw& d, Target&) { d.shader.none = true; })
      .fuzzed(40).tries("draw", "shader", "none");
  rows.add("programs", "a pixel program")
      .required("sample_rate", "16.2", kLevel10_1,
                [](Draw& d, Target&) { d.shader.outputs = {{{{Input::SampleIndex}}}}; }, runs_per_sample)
      .fuzzed(5).tries(kShader, "sample", "0..15", 2).tries(kShader, "offset", "[-8..7, -8..7]");
  rows.add("constant-output", "a shader of constants", move_constants_to_vertices).not_diagnosed();
  rows.add("position-location", "SV_Position at a sample or the centroid",
           [](Draw& d) { return reset(d.shader.position); })
      .required("position_location", "16.3", kLevel10_1, [](Draw& d, Target&) {
        d.shader.position = Location::Centroid;
        d.shader.outputs = {{{{Input::Position}}}}; })
      .fuzzed_with("programs").tries(kShader, "position", kEveryName);
  rows.add("conservative-depth", "conservative depth", [](Draw& d) { return reset(d.shader.depth_mode); })
      .extension("conservative_depth")
      .required("conservative_depth", "16.9.3", kLevel11_0, [](Draw& d, Target&) {
        d.shader.depth = Term{.literal = 1};
        d.shader.depth_mode = DepthMode::GreaterEqual; })
      .fuzzed_with("programs").tries(kShader, "depth_mode", "greater_equal, less_equal", 5);
  rows.add("shader-depth", "a shader's depth", [](Draw& d) { return reset(d.shader.depth); })
      .required("output_depth", "16.9.2", kLevel10_0, [](Draw& d, Target&) { d.shader.depth = Term{}; }).implied_by({"conservative-depth"})
      .fuzzed_with("programs").tries(kShader, "depth", "color.b", 4);
  rows.add("shader-coverage", "a shader's coverage", [](Draw& d) { return reset(d.shader.coverage); })
      .required("output_coverage", "16.9.4", kLevel10_1, [](Draw& d, Target&) { d.shader.coverage = Term{}; })
      .fuzzed_with("programs").tries(kShader, "coverage", "coverage, 0..0xffff", 4);
  rows.add("discard", "discard", [](Draw& d) { return reset(d.shader.discard); })
      .required("discard", "22.5.1", kLevel10_0, [](Draw& d, Target&) { d.shader.discard = Discard{}; })
      .fuzzed_with("programs").tries(kShader, "discard", "{value: color.r, below: 0.5}", 4);
  rows.add("early-tests", "early depth and stencil tests", [](Draw& d) { return reset(d.shader.early_depth_stencil); })
      .required("early_depth_stencil", "16.12.1", kLevel11_0, [](Draw& d, Target&) { d.shader.early_depth_stencil = true; })
      .fuzzed_with("programs").tries(kShader, "early_depth_stencil", "true", 6);
  rows.add("load-offset", "a load at an offset", [](Draw& d) { return reset(d.shader.load_offset); })
      .extension("load_offset").fuzzed_with("load").tries(kShader, "load_offset", "[-2..2, -2..2], [-12..12, 0], [0, -12..12], [-8, 7]", 8);
  rows.add("reduce", "a load of all samples", [](Draw& d) { return reset(d.shader.reduce); }).extension("source");
  rows.add("uav", "a UAV", [](Draw& d) { return reset(d.shader.uav_add); }).extension("uav")
      .required("unordered_access", "16.10", kLevel11_0, [](Draw& d, Target&) { d.shader.uav_add = Term{}; })
      .fuzzed(12).tries(kShader, "uav_add", "1, 1, coverage, sample_count, sample_index");
}

void add_interpolation_rows(Rows& rows) {
  using enum Interpolation;
  rows.add("interpolation", "an interpolation mode")
      .required("centroid", "16.4", kLevel10_0,
                [](Draw& d, Target&) { d.shader.interpolation = Centroid; }, interpolates_at(Location::Centroid))
      .required("sample_interpolation", "16.4", kLevel10_1,
                [](Draw& d, Target&) { d.shader.interpolation = Sample; }, interpolates_at(Location::Sample))
      .fuzzed(3).tries(kShader, "interpolation", kEveryName);
  add_mode(rows, "constant", Constant).tries(kShader, "interpolation", "constant", 4);
  add_mode(rows, "centroid", Centroid);
  add_mode(rows, "sample", Sample).fuzzed_with("interpolation").tries(kShader, "interpolation", "sample", 8);
  add_mode(rows, "no_perspective", NoPerspective);
  add_mode(rows, "no_perspective_centroid", NoPerspectiveCentroid);
  add_mode(rows, "no_perspective_sample", NoPerspectiveSample);
}
// clang-format on

void add_input_rows(Rows& rows) {
  using enum Input;
  const auto add_required = [&](const char* name, Input input, const char* requirement,
                                const char* section, FeatureLevel level) {
    add_input(rows, name, input).required(requirement, section, level, [input](Draw& d, Target&) {
      d.shader.outputs.emplace_back()[0].input = input;
      d.shader.sample = 0;
    });
  };
  for (int i = 0; i < 4; ++i) add_input(rows, std::string("position.") + "xyzw"[i], Position, i);
  add_input(rows, "fraction", Fraction);
  add_input(rows, "sample_index", SampleIndex);
  add_input(rows, "front_face", FrontFace);
  add_required("coverage", Coverage, "input_coverage", "16.3.2", kLevel11_0);
  add_required("eval_sample", EvalSample, "eval_sample_index", "16.5", kLevel11_0);
  add_required("eval_centroid", EvalCentroid, "eval_centroid", "16.5", kLevel11_0);
  add_required("eval_snapped", EvalSnapped, "eval_snapped", "16.5", kLevel11_0);
  add_required("sample_position", SamplePosition, "rasterizer_samplepos", "22.4.22", kLevel10_1);
  add_required("sample_count", SampleCount, "rasterizer_sampleinfo", "22.4.21", kLevel10_1);
  add_required("texture_position", TexturePosition, "texture_samplepos", "22.4.22", kLevel10_1);
  add_required("texture_samples", TextureSamples, "texture_sampleinfo", "22.4.21", kLevel10_1);
  add_required("texture_load", TextureLoad, "ld2dms", "22.4.7", kLevel10_1);
  add_input(rows, "load", Load);
  add_input(rows, "load_uint", LoadUint);
  add_input(rows, "load_depth", LoadDepth);
  add_input(rows, "load_stencil", LoadStencil);
  add_input(rows, "source_size", SourceSize);
  add_input(rows, "load_resolved", LoadResolved)
      .extension("resolves")
      .fuzzed(24)
      .tries(kShader, "output", "load_resolved");
  rows.add("load", "a load of the source").fuzzed(8);
}

}  // namespace msaaref::features
