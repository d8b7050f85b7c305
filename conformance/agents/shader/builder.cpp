#include "conformance/agents/shader/builder.hpp"

#include <algorithm>
#include <array>

#include "model/scene/queries.hpp"

namespace msaaref::dxbc {
namespace {

// The opcodes that do not have the form of an Op.
enum Opcode : std::uint32_t {
  Discard = 13,
  Ret = 62,
  Udiv = 78,
  DclResource = 88,
  DclConstantBuffer,
  DclSampler,
  DclInput = 95,
  DclInputPs = 98,
  DclInputPsSgv,
  DclInputPsSiv,
  DclOutput,
  DclOutputSiv = 103,
  DclTemps,
  DclGlobalFlags = 106,
  DclUavTyped = 156
};

constexpr std::uint32_t kIfNonZero = 1 << 18;
constexpr std::uint32_t kForceEarlyDepthStencil = 1 << 13;
constexpr std::uint32_t kNoRegister = ~0U;

template <typename Control>
constexpr std::uint32_t with(Opcode opcode, Control control) {
  return opcode | static_cast<std::uint32_t>(control) << 11;
}

Words name_token(SystemValue value) {
  return {static_cast<std::uint32_t>(value)};
}

SignatureElement clip_distances(std::uint32_t components) {
  return {
      .semantic = "SV_ClipDistance", .system_value = SystemValue::ClipDistance, .mask = components};
}

// D3D10_SB_RESOURCE_RETURN_TYPE, once for each component.
constexpr std::uint32_t return_types(Type type) {
  return type == Type::Float ? 0x5555 : type == Type::Uint ? 0x4444 : 0x3333;
}

// By Interpolation.
constexpr std::array<std::string_view, 8> kModifiers{
    "",        "nointerpolation ",     "", "centroid ", "noperspective ", "noperspective centroid ",
    "sample ", "noperspective sample "};

}  // namespace

std::string Shader::profile() const {
  const int version = static_cast<int>(model);
  return (kind == ShaderKind::Pixel ? "ps_" : "vs_") + std::to_string(version >> 4) + '_' +
         std::to_string(version & 15);
}

void Builder::append(Words& section, std::uint32_t token, std::initializer_list<Words> operands) {
  const std::size_t start = section.size();
  section.push_back(token);
  for (const Words& operand : operands)
    section.insert(section.end(), operand.begin(), operand.end());
  section[start] |= static_cast<std::uint32_t>(section.size() - start) << 24;
}

void Builder::instruction(std::uint32_t token, const Formula& formula,
                          std::span<const Words* const> operands,
                          std::array<std::int32_t, 2> offset) {
  if (!repeating_) hlsl_.execute(formula, operands, offset);
  Words tokens;
  if (const auto [u, v] = offset; u != 0 || v != 0) {
    token |= 1U << 31;  // An extended token follows. Type 1 has the sample controls.
    tokens.push_back(1 | (u & 15) << 9 | (v & 15) << 13);
  }
  for (const Words* operand : operands)
    tokens.insert(tokens.end(), operand->begin(), operand->end());
  append(code_, token, {std::move(tokens)});
}

void Builder::require(Model model) {
  model_ = std::max(model_, model);
}

Register Builder::add_input(SignatureElement element) {
  element.register_index = static_cast<std::uint32_t>(inputs_.size());
  inputs_.push_back(element);
  Register input(File::Input, {element.register_index});
  hlsl_.input(input, element);
  return input;
}

Register Builder::add_output(SignatureElement element) {
  element.register_index = static_cast<std::uint32_t>(outputs_.size());
  outputs_.push_back(element);
  Register output(File::Output, {element.register_index});
  hlsl_.output(output, element);
  return output;
}

Register Builder::add_scalar_output(std::string_view semantic, Type type, File file) {
  outputs_.push_back(
      {.semantic = semantic, .type = type, .register_index = kNoRegister, .mask = 1, .usage = 0xe});
  hlsl_.output(Register(file), outputs_.back());
  return Register(file);
}

Register Builder::vertex_input(std::string_view semantic, std::uint32_t used) {
  Register input = add_input({.semantic = semantic, .usage = used});
  append(input_declarations_, DclInput, {input.write_masked(used).tokens});
  return input;
}

Register Builder::position_output() {
  Register output = add_output({.semantic = "SV_Position", .system_value = SystemValue::Position});
  append(output_declarations_, DclOutputSiv,
         {output.write().tokens, name_token(SystemValue::Position)});
  return output;
}

Register Builder::vertex_output(std::string_view semantic) {
  Register output = add_output({.semantic = semantic});
  append(output_declarations_, DclOutput, {output.write().tokens});
  return output;
}

Register Builder::clip_distance_output(std::uint32_t components) {
  SignatureElement element = clip_distances(components);
  element.usage = 0xf & ~components;
  Register output = add_output(element);
  append(output_declarations_, DclOutputSiv,
         {output.write_masked(components).tokens, name_token(SystemValue::ClipDistance)});
  return output;
}

void Builder::clip_distance_input(std::uint32_t components) {
  add_input(clip_distances(components));
}

Register Builder::position_input(std::uint32_t used, Location location) {
  Register input =
      add_input({.semantic = "SV_Position", .system_value = SystemValue::Position, .usage = used});
  if (used == 0) return input;
  if (location != Location::Center) require(Model::V4_1);
  constexpr std::array kModes{Interpolation::NoPerspective, Interpolation::NoPerspectiveCentroid,
                              Interpolation::NoPerspectiveSample};
  const Interpolation mode = kModes[static_cast<int>(location)];
  if (location != Location::Center)
    hlsl_.interpolate_last_input(kModifiers[static_cast<int>(mode)]);
  append(input_declarations_, with(DclInputPsSiv, mode),
         {input.write_masked(used).tokens, name_token(SystemValue::Position)});
  return input;
}

Register Builder::pixel_input(std::string_view semantic, std::uint32_t used,
                              Interpolation interpolation) {
  Register input = add_input({.semantic = semantic, .usage = used});
  if (used == 0) return input;
  if (location_of(interpolation) == Location::Sample) require(Model::V4_1);
  hlsl_.interpolate_last_input(kModifiers[static_cast<int>(interpolation)]);
  append(input_declarations_, with(DclInputPs, interpolation), {input.write_masked(used).tokens});
  return input;
}

Source Builder::generated_input(std::string_view semantic, SystemValue value) {
  const Register input = add_input(
      {.semantic = semantic, .system_value = value, .type = Type::Uint, .mask = 1, .usage = 1});
  append(input_declarations_, with(DclInputPsSgv, Interpolation::Constant),
         {input.write("x").tokens, name_token(value)});
  return input.read(0);
}

Source Builder::front_face_input() {
  return generated_input("SV_IsFrontFace", SystemValue::IsFrontFace);
}

Source Builder::sample_index_input() {
  require(Model::V4_1);
  return generated_input("SV_SampleIndex", SystemValue::SampleIndex);
}

// It has a register file of its own, and no place in the signature.
Source Builder::coverage_input() {
  require(Model::V5_0);
  const Register input(File::InputCoverage);
  hlsl_.input(input, {.semantic = "SV_Coverage", .type = Type::Uint, .mask = 1});
  append(input_declarations_, DclInput, {input.scalar().tokens});
  return input.read(0);
}

Register Builder::target_output(Type type) {
  const auto index = static_cast<std::uint32_t>(outputs_.size());
  Register output = add_output({.semantic = "SV_Target", .semantic_index = index, .type = type});
  append(output_declarations_, DclOutput, {output.write().tokens});
  return output;
}

Dest Builder::depth_output(DepthMode mode) {
  constexpr std::array<std::pair<std::string_view, File>, 3> kOutputs{
      {{"SV_Depth", File::OutputDepth},
       {"SV_DepthGreaterEqual", File::OutputDepthGreaterEqual},
       {"SV_DepthLessEqual", File::OutputDepthLessEqual}}};
  const auto [semantic, file] = kOutputs.at(static_cast<std::size_t>(mode));
  if (mode != DepthMode::Any) require(Model::V5_0);
  Dest output = add_scalar_output(semantic, Type::Float, file).scalar();
  append(output_declarations_, DclOutput, {output.tokens});
  return output;
}

// Microsoft's compiler declares oMask without components, and writes it as a scalar.
Dest Builder::coverage_output() {
  require(Model::V4_1);
  const Register output = add_scalar_output("SV_Coverage", Type::Uint, File::OutputCoverage);
  append(output_declarations_, DclOutput, {output.name().tokens});
  return output.scalar();
}

void Builder::force_early_depth_stencil() {
  require(Model::V5_0);
  early_depth_stencil_ = true;
}

Register Builder::temp() {
  return Register(File::Temp, {temps_++});
}

Register Builder::constant(std::uint32_t index) {
  constants_ = std::max(constants_, index + 1);
  return Register(File::Constants, {0, index});
}

Source Builder::add_constant(std::string_view name, Type type,
                             std::initializer_list<std::uint32_t> bits) {
  const int width = static_cast<int>(bits.size());
  if (constant_values_.size() % 4 + width > 4) constant_values_ = constants();
  const int first = static_cast<int>(constant_values_.size());
  constant_values_.insert(constant_values_.end(), bits);
  const Register vector = constant(first / 4);
  hlsl_.constant(vector, name, type, first, width);
  if (width == 1) return vector.read(first % 4);
  constant_values_ = constants();
  std::string swizzle = std::string("xyzw").substr(first % 4, width);
  swizzle.resize(4, swizzle[0]);
  return vector.read(swizzle);
}

Words Builder::constants() const {
  Words whole = constant_values_;
  whole.resize((whole.size() + 3) / 4 * 4);
  return whole;
}

Register Builder::texture(Dimension dimension, Type type, int samples, std::string_view name) {
  using enum Dimension;
  const bool multisampled = dimension == Texture2DMS || dimension == Texture2DMSArray;
  const bool array = dimension == Texture2DArray || dimension == Texture2DMSArray;
  if (multisampled && samples == 0) require(Model::V4_1);
  Register texture(File::Resource, {textures_++});
  append(texture_declarations_, with(DclResource, dimension) | samples << 16,
         {texture.name().tokens, {return_types(type)}});
  hlsl_.resource(
      texture,
      std::string(multisampled ? "Texture2DMS" : "Texture2D") + (array ? "Array<" : "<") +
          type_name(type, 4) + (samples == 0 ? ">" : ", " + std::to_string(samples) + '>'),
      name, type, component_mask(array ? "xyz" : "xy") | component_mask(multisampled ? "" : "w"));
  return texture;
}

Source Builder::sampler() {
  const Register sampler(File::Sampler, {0});
  append(sampler_declarations_, DclSampler, {sampler.name().tokens});
  hlsl_.resource(sampler, "SamplerState", "filtering");
  return sampler.name();
}

Dest Builder::unordered_texture(std::uint32_t slot) {
  require(Model::V5_0);
  const Register texture(File::UnorderedAccess, {slot});
  append(texture_declarations_, with(DclUavTyped, Dimension::Texture2D),
         {texture.name().tokens, {return_types(Type::Uint)}});
  hlsl_.resource(texture, "RWTexture2D<uint>", "counters");
  return {texture.name().tokens};
}

void Builder::udiv(const Dest& quotient, const Dest& remainder, const Source& a, const Source& b) {
  append(code_, Udiv, {quotient.tokens, remainder.tokens, a.tokens, b.tokens});
  hlsl_.execute({"$1 / $2"}, std::array{&quotient.tokens, &a.tokens, &b.tokens});
  hlsl_.execute({"$1 % $2"}, std::array{&remainder.tokens, &a.tokens, &b.tokens});
}

void Builder::discard_if(const Source& condition) {
  instruction(Discard | kIfNonZero, {"if ($0) discard;"}, std::array{&condition.tokens}, {});
}

void Builder::unroll(int first, int end, const Dest& carried,
                     const std::function<void(const Source& index)>& round) {
  hlsl_.begin_loop();
  for (int index = first; index < end; ++index, repeating_ = true) round(immediate(index));
  repeating_ = false;
  hlsl_.end_loop(carried, first, end);
}

Shader Builder::finish() {
  const std::uint32_t version =
      static_cast<std::uint32_t>(kind_) << 16 | static_cast<std::uint32_t>(model_);
  Words program{version, 0};
  if (early_depth_stencil_) append(program, DclGlobalFlags | kForceEarlyDepthStencil, {});
  if (constants_ != 0) {
    append(program, DclConstantBuffer, {Register(File::Constants, {0, constants_}).read().tokens});
  }
  for (const Words* section : {&sampler_declarations_, &texture_declarations_, &input_declarations_,
                               &output_declarations_}) {
    program.insert(program.end(), section->begin(), section->end());
  }
  if (temps_ != 0) append(program, DclTemps, {{temps_}});
  program.insert(program.end(), code_.begin(), code_.end());
  append(program, Ret, {});
  program[1] = static_cast<std::uint32_t>(program.size());

  const std::array<Chunk, 3> chunks{{{"ISGN", encode_signature(inputs_)},
                                     {"OSGN", encode_signature(outputs_)},
                                     {model_ == Model::V5_0 ? "SHEX" : "SHDR", program}}};
  return {encode_container(chunks), model_, kind_, hlsl_.finish(early_depth_stencil_)};
}

}  // namespace msaaref::dxbc
