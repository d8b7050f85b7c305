#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "conformance/agents/shader/pass_shaders.hpp"
#include "model/scene/queries.hpp"
#include "testing.hpp"

using namespace msaaref;
using namespace msaaref::dxbc;

namespace {

// Translates with vkd3d-compiler, which checks the checksum too, and validates the result. Gives
// the SPIR-V as text, or what the tools objected to after "rejected".
std::string translate(const Shader& shader) {
  const std::filesystem::path base =
      std::filesystem::temp_directory_path() / ("msaaref-shader-" + std::to_string(getpid()));
  std::filesystem::create_directory(base);
  std::ofstream(base / "dxbc", std::ios::binary)
      .write(reinterpret_cast<const char*>(shader.container.data()),
             std::ssize(shader.container) * 4);
  const std::string command = "cd '" + base.string() +
                              "' && { VKD3D_SHADER_DEBUG=fixme vkd3d-compiler -o spv dxbc && "
                              "spirv-val --target-env vulkan1.1 spv && spirv-dis spv; } >log 2>&1";
  const int status = std::system(command.c_str());
  std::stringstream log;
  log << std::ifstream(base / "log").rdbuf();
  std::filesystem::remove_all(base);
  // vkd3d skips an instruction that it does not know, with a "fixme".
  const bool skipped = log.str().find("Unhandled") != std::string::npos ||
                       log.str().find("Unrecognized") != std::string::npos;
  return (status != 0 || skipped ? "rejected: " : "valid: ") + log.str();
}

void check_valid(const Shader& shader, const std::string& sign) {
  const std::string text = translate(shader);
  CHECK_THAT(text, contains("valid: ") && !contains("rejected: ") && contains(sign));
}

Target target_of(Format format = Format::R32G32B32A32_FLOAT) {
  return {.width = 4, .height = 4, .samples = 4, .colors = {{format}}};
}

Draw reading(Input input) {
  Draw draw;
  draw.shader.outputs = {{{{input, component_count(input) - 1}, {input, 0, 2}}}};
  return draw;
}

Shader shader_of(const Draw& draw, const Target& target = target_of()) {
  return pixel_program(draw, target).shader;
}

}  // namespace

TEST_CASE("each input makes a valid shader of the lowest model that has it") {
  struct Case {
    Input input;
    Model model;
    const char* sign;
  };
  using enum Input;
  for (const auto& [input, model, sign] : {Case{Literal, Model::V4_0, "Uniform"},
                                           {Color, Model::V4_0, "OpFMul"},
                                           {Position, Model::V4_0, "FragCoord"},
                                           {Fraction, Model::V4_0, "Fract"},
                                           {FrontFace, Model::V4_0, "FrontFacing"},
                                           {SampleIndex, Model::V4_1, "SampleId"},
                                           {SamplePosition, Model::V4_1, "SampleId"},
                                           {SampleCount, Model::V4_1, "OpConvertUToF"},
                                           {TexturePosition, Model::V4_1, "OpImageQuerySamples"},
                                           {TextureSamples, Model::V4_1, "OpImageQuerySamples"},
                                           {TextureLoad, Model::V4_1, "OpImageFetch"},
                                           {Coverage, Model::V5_0, "SampleMask"},
                                           {EvalSample, Model::V5_0, "InterpolateAtSample"},
                                           {EvalCentroid, Model::V5_0, "InterpolateAtCentroid"}}) {
    for (const Format format : {Format::R32_FLOAT, Format::R32_SINT}) {
      INFO("input " << static_cast<int>(input) << " to " << format_info(format).name);
      const Shader shader = shader_of(reading(input), target_of(format));
      CHECK(shader.model == model);
      check_valid(shader, sign);
    }
  }
}

// vkd3d 1.2 does not know eval_snapped. Its operands have the form of eval_sample_index's, so the
// rest of the shader is checked with the one opcode exchanged.
TEST_CASE("a shader with eval_snapped is valid around that opcode") {
  Shader shader = shader_of(reading(Input::EvalSnapped));
  CHECK(shader.model == Model::V5_0);
  constexpr std::uint32_t kLength = 7 << 24;
  const auto opcode = std::ranges::find(shader.container, kEvalSnapped.token | kLength);
  REQUIRE(opcode != shader.container.end());
  *opcode = kEvalSampleIndex.token | kLength;
  CHECK_THAT(translate(shader), contains("rejected: "));
  std::ranges::copy(container_checksum(shader.container), shader.container.begin() + 1);
  check_valid(shader, "InterpolateAtSample");
}

TEST_CASE("interpolation modes and positions are declared") {
  using enum Interpolation;
  for (const auto& [mode, sign] : {std::pair{Constant, "Flat"},
                                   {Linear, "Location 1"},
                                   {Centroid, "Location 1"},
                                   {NoPerspective, "NoPerspective"},
                                   {NoPerspectiveCentroid, "Location 1"},
                                   {Sample, "Location 1"},
                                   {NoPerspectiveSample, "Location 1"}}) {
    Draw draw;
    draw.shader.interpolation = mode;
    const Shader shader = shader_of(draw);
    constexpr std::uint32_t kDclInputPs = 3 << 24 | 98;
    CHECK(std::ranges::count(shader.container, kDclInputPs | static_cast<int>(mode) << 11) == 1);
    CHECK(shader.model == (location_of(mode) == Location::Sample ? Model::V4_1 : Model::V4_0));
    CHECK_THAT(translate(shader), contains("OpEntryPoint") && contains(sign));
  }
}

TEST_CASE("depth, coverage, discard and several targets make valid shaders") {
  Target target = target_of();
  target.colors = {{Format::R8G8B8A8_UNORM}, {Format::R16_UINT}, {Format::R8_SINT}};
  Draw draw;
  draw.shader.depth = Term{Input::Position, 2};
  draw.shader.discard = {{Input::Color, 3}, 0.5};
  check_valid(shader_of(draw, target), "OpKill");
  CHECK(shader_of(draw, target).model == Model::V4_0);
  draw.shader.coverage = Term{.literal = 5};
  check_valid(shader_of(draw, target), "SampleMask");
  CHECK(shader_of(draw, target).model == Model::V4_1);
  target.colors.clear();
  check_valid(shader_of(draw, target), "FragDepth");
  check_valid(shader_of({}, target), "OpReturn");
  const Draw early{.shader = {.early_depth_stencil = true}};
  check_valid(shader_of(early), "EarlyFragmentTests");
  CHECK(shader_of(early).model == Model::V5_0);
}

TEST_CASE("the agent's own passes are valid shaders") {
  check_valid(vertex_shader(), "OpEntryPoint Vertex");
  for (const Model highest : {Model::V4_0, Model::V5_0}) {
    for (const Loadable texture : {Loadable{Type::Float, 1, false},
                                   {Type::Sint, 1, true},
                                   {Type::Uint, 4, false},
                                   {Type::Float, 32, true}}) {
      const Shader shader = sample_reader(texture, highest, {}).shader;
      check_valid(shader, "OpImageFetch");
      CHECK(shader.model <= highest);
    }
  }
  for (const int samples : {1, 4}) {
    const Shader shader = focus_program({}, {.width = 4, .height = 4, .samples = samples}).shader;
    check_valid(shader, "OpImageSampleExplicitLod");
    CHECK(shader.model == (samples == 1 ? Model::V4_0 : Model::V4_1));
  }
}

TEST_CASE("draws that differ only in their numbers share a shader") {
  const auto program = [](float number) {
    Draw draw;
    draw.shader.outputs = {
        {{{.literal = number}, {Input::EvalSample, 1, number}, {Input::EvalSnapped}}}};
    draw.shader.sample = static_cast<std::uint32_t>(number);
    draw.shader.offset = {static_cast<int>(number), -1};
    draw.shader.discard = {{Input::Color}, number};
    return pixel_program(draw, target_of());
  };
  CHECK(program(2).shader.container == program(3).shader.container);
  CHECK(program(2).constants != program(3).constants);
  CHECK(program(2).constants.size() % 4 == 0);
}

TEST_CASE("loads of a source, a UAV, two outputs and clip distances make valid shaders") {
  Target source = target_of();
  source.samples = GENERATE(1, 4);
  source.array_size = GENERATE(1, 3);
  for (const Input input : {Input::Load, Input::LoadUint, Input::LoadDepth, Input::LoadStencil}) {
    Draw draw = reading(input);
    draw.shader.reduce = is_integer(input) ? Reduce::Max : Reduce::Mean;
    check_valid(pixel_program(draw, target_of(), source).shader, "OpImageFetch");
  }
  check_valid(pixel_program(reading(Input::SourceSize), target_of(), source).shader,
              "OpImageQuerySize");
  if (source.samples > 1 || source.array_size > 1) return;
  check_valid(shader_of({.shader = {.uav_add = Term{.literal = 1}}}), "OpAtomicIAdd");
  check_valid(shader_of({.blend = {.targets = {{true, BlendFactor::Src1Color}}}}), "Location 1");
  check_valid(vertex_shader(3), "ClipDistance");
}

TEST_CASE("conservative depth, offsets and a load of a resolve make valid shaders") {
  // vkd3d 1.2 drops the promise, so the operands oDepthGE and oDepthLE are looked for themselves.
  for (const auto& [mode, operand] :
       {std::pair{DepthMode::GreaterEqual, 0x26001U}, {DepthMode::LessEqual, 0x27001U}}) {
    const Shader shader = shader_of({.shader = {.depth = Term{}, .depth_mode = mode}});
    CHECK(shader.model == Model::V5_0);
    CHECK(std::ranges::count(shader.container, operand) == 2);
    check_valid(shader, "FragDepth");
  }
  for (const int count : {1, 4}) {
    Draw draw = reading(Input::Load);
    draw.shader.load_offset = {-8, 7};
    const Shader near = pixel_program(draw, target_of(), {.samples = count}).shader;
    check_valid(near, "ConstOffset");
    check_valid(near, "%int_n8 %int_7");
    draw.shader.load_offset = {8, 0};
    check_valid(pixel_program(draw, target_of(), {.samples = count}).shader, "OpIAdd");
    Target target = target_of();
    target.array_size = count;
    check_valid(shader_of(reading(Input::LoadResolved), target), "OpImageFetch");
  }
  CHECK(shader_of({.shader = {.none = true}}).container.empty());
}

TEST_CASE("shaders keep to the forms that Microsoft's compiler and validator know") {
  const auto has = [](const Shader& shader, std::uint32_t opcode, std::uint32_t words) {
    return std::ranges::count(shader.container, opcode | words << 24) != 0;
  };
  CHECK(has(shader_of(reading(Input::TexturePosition)), kSamplePos.token, 8));
  CHECK(has(shader_of(reading(Input::SamplePosition)), kSamplePos.token, 6));
  Draw draw = reading(Input::EvalCentroid);
  CHECK(has(shader_of(draw), kEvalCentroid.token, 5));
  draw.shader.interpolation = Interpolation::Constant;
  CHECK_FALSE(has(shader_of(draw), kEvalCentroid.token, 5));
}

TEST_CASE("a shader comes with HLSL that declares only what it reads") {
  CHECK(shader_of({}).profile() == "ps_4_0");
  CHECK(vertex_shader().profile() == "vs_4_0");
  CHECK(shader_of({}).hlsl ==
        "float4 main(float4 position : SV_Position, float4 color : COLOR) : SV_Target {\n"
        "  return color;\n}\n");

  // The first constant is only a defence of the bytecode, and must keep its place.
  Draw draw = reading(Input::EvalCentroid);
  draw.shader.interpolation = Interpolation::NoPerspective;
  CHECK(shader_of(draw).profile() == "ps_5_0");
  CHECK_THAT(shader_of(draw).hlsl, contains("noperspective float4 color : COLOR") &&
                                       contains("float green_scale : packoffset(c0.y);") &&
                                       contains("at_centroid.x * green_scale") &&
                                       !contains("zero"));

  draw = reading(Input::Load);
  draw.shader.reduce = Reduce::Mean;
  CHECK_THAT(pixel_program(draw, target_of(), target_of()).shader.hlsl,
             contains("precise float4 loaded_color") && contains("i = 1; i < 4;") &&
                 contains("loaded_color + source_color.Load(pixel, i)") && !contains("slice"));
}
