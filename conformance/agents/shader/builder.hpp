// Assembles shaders, so that no shader compiler is among the things under test. Each comes with the
// HLSL that means the same.
#pragma once

#include <bit>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <string_view>
#include <vector>

#include "conformance/agents/shader/hlsl.hpp"
#include "msaaref/scene.hpp"

namespace msaaref::dxbc {

/// The values are those of the version token.
enum class Model : std::uint8_t { V4_0 = 0x40, V4_1 = 0x41, V5_0 = 0x50 };
enum class ShaderKind : std::uint8_t { Pixel, Vertex };

/// D3D10_SB_RESOURCE_DIMENSION
enum class Dimension : std::uint8_t {
  Texture2D = 3,
  Texture2DMS,
  Texture2DArray = 8,
  Texture2DMSArray
};

/// An instruction of section 22, with one destination and this many sources.
template <int Sources>
struct Op {
  std::uint32_t token;  ///< D3D10_SB_OPCODE_TYPE, and the opcode's own controls.
  Formula formula;
  Model model = Model::V4_0;
};

inline constexpr Op<2> kAdd{0, {"$1 + $2"}};
inline constexpr Op<2> kAnd{1, {"$1 & $2"}};
inline constexpr Op<1> kFrc{26, {"frac($1)"}};
inline constexpr Op<1> kFtoi{27, {"^($1)", Type::Sint}};
inline constexpr Op<1> kFtou{28, {"^($1)", Type::Uint}};
inline constexpr Op<2> kIadd{30, {"$1 + $2"}};
inline constexpr Op<2> kIeq{32, {"$1 == $2"}};
inline constexpr Op<2> kLd{45, {"@2.Load(&1)", {}, 4}};
inline constexpr Op<3> kLd2dms{46, {"@2.Load(&1, $3)", {}, 4}};
inline constexpr Op<2> kLt{49, {"$1 < $2"}};
inline constexpr Op<2> kMin{51, {"min($1, $2)"}};
inline constexpr Op<2> kMax{52, {"max($1, $2)"}};
inline constexpr Op<1> kMov{54};
inline constexpr Op<3> kMovc{55, {"$1 ? $2 : $3"}};
inline constexpr Op<2> kMul{56, {"$1 * $2"}};
inline constexpr Op<2> kResInfoUint{61 | 2 << 11, {"#2", {}, 4}};
inline constexpr Op<4> kSampleL{72, {"@2.SampleLevel($3, %1, $4)", {}, 4}};
inline constexpr Op<2> kUmax{83, kMax.formula};
inline constexpr Op<2> kUmin{84, kMin.formula};
inline constexpr Op<1> kUtof{86, {"^($1)", Type::Float}};
inline constexpr Op<2> kSamplePos{
    110, {"GetRenderTargetSamplePosition($2)", Type::Float, 2}, Model::V4_1};
/// Microsoft's compiler adds a word of 0, and drivers have met no other form.
inline constexpr Op<3> kTextureSamplePos{
    110, {"@1.GetSamplePosition($2)", Type::Float, 2}, Model::V4_1};
inline constexpr Op<1> kSampleInfoUint{111 | 1 << 11, {"#1", {}, 1}, Model::V4_1};
inline constexpr Op<1> kRasterizerSampleInfo{
    kSampleInfoUint.token, {"^(GetRenderTargetSampleCount())", Type::Uint, 1}, Model::V4_1};
inline constexpr Op<2> kAtomicIadd{173, {"InterlockedAdd(@0[%1], $2);"}, Model::V5_0};
inline constexpr Op<2> kEvalSnapped{203, {"EvaluateAttributeSnapped(@1, %2)", {}, 4}, Model::V5_0};
inline constexpr Op<2> kEvalSampleIndex{
    204, {"EvaluateAttributeAtSample(@1, $2)", {}, 4}, Model::V5_0};
inline constexpr Op<1> kEvalCentroid{205, {"EvaluateAttributeCentroid(@1)", {}, 4}, Model::V5_0};

struct Shader {
  Words container;
  Model model = Model::V4_0;  ///< The lowest that has all that the shader uses.
  ShaderKind kind = ShaderKind::Pixel;
  std::string hlsl;  ///< Its entry point is main.

  /// What to compile the HLSL for: "ps_4_1".
  std::string profile() const;
};

/// Inputs and outputs take registers in the order of the calls, and enter the signatures. An input
/// of which no components are `used` is not declared, but keeps its place so that stages link.
class Builder {
 public:
  explicit Builder(ShaderKind kind) : kind_(kind) {}

  Register vertex_input(std::string_view semantic, std::uint32_t used = 0xf);
  Register position_output();
  Register vertex_output(std::string_view semantic);
  Register clip_distance_output(std::uint32_t components);

  Register position_input(std::uint32_t used, Location location = Location::Center);
  Register pixel_input(std::string_view semantic, std::uint32_t used, Interpolation interpolation);
  /// Only keeps the place of the vertex shader's output.
  void clip_distance_input(std::uint32_t components);
  Source front_face_input();
  Source sample_index_input();
  Source coverage_input();
  Register target_output(Type type);
  Dest depth_output(DepthMode mode = DepthMode::Any);
  Dest coverage_output();
  void force_early_depth_stencil();

  Register temp();
  /// One vector of the constant buffer in slot 0.
  Register constant(std::uint32_t index);
  /// Appends a scalar or a vector to that buffer. Nothing follows a vector in its register.
  template <typename Number, std::same_as<Number>... More>
  Source constant(std::string_view name, Number first, More... more) {
    constexpr Type kType = std::floating_point<Number> ? Type::Float
                           : std::is_signed_v<Number>  ? Type::Sint
                                                       : Type::Uint;
    return add_constant(
        name, kType, {std::bit_cast<std::uint32_t>(first), std::bit_cast<std::uint32_t>(more)...});
  }
  /// The contents of the buffer, in whole vectors.
  Words constants() const;
  /// The next slot. A multisampled texture whose count is not given needs model 4.1.
  Register texture(Dimension dimension, Type type, int samples = 0,
                   std::string_view name = "source");
  /// The sampler in slot 0.
  Source sampler();
  /// A RWTexture2D<uint>. Its slot must follow those of the render targets.
  Dest unordered_texture(std::uint32_t slot);

  template <int Count, std::same_as<Source>... Sources>
  requires(sizeof...(Sources) == Count) void emit(Op<Count> op, const Dest& dest,
                                                  const Sources&... sources) {
    emit_at({}, op, dest, sources...);
  }
  /// The same, with _aoffimmi(u, v) unless both are 0. They must be from -8 to 7 (22.4.7).
  template <int Count, std::same_as<Source>... Sources>
  void emit_at(std::array<std::int32_t, 2> offset, Op<Count> op, const Dest& dest,
               const Sources&... sources) {
    require(op.model);
    instruction(op.token, op.formula, std::array{&dest.tokens, &sources.tokens...}, offset);
  }
  /// A scalar, in a register of its own.
  template <int Count, std::same_as<Source>... Sources>
  Source compute(Op<Count> op, const Sources&... sources) {
    const Register result = temp();
    emit(op, result.write(0), sources...);
    return result.read(0);
  }
  void udiv(const Dest& quotient, const Dest& remainder, const Source& a, const Source& b);
  void discard_if(const Source& condition);

  /// Makes these components a variable of the HLSL, and forgets the register's others. Nothing may
  /// be reordered in computing a `precise` one.
  void name(const Dest& dest, std::string_view name, bool precise = false) {
    hlsl_.name(dest, name, precise);
  }
  /// Spells out each round, for HLSL's loop that updates the variable `carried`. The index is the
  /// only immediate that a round may use.
  void unroll(int first, int end, const Dest& carried,
              const std::function<void(const Source& index)>& round);

  /// Call it once.
  Shader finish();

 private:
  static void append(Words& section, std::uint32_t token, std::initializer_list<Words> operands);
  void instruction(std::uint32_t token, const Formula& formula,
                   std::span<const Words* const> operands, std::array<std::int32_t, 2> offset);
  void require(Model model);
  Source add_constant(std::string_view name, Type type, std::initializer_list<std::uint32_t> bits);
  Register add_scalar_output(std::string_view semantic, Type type, File file);
  Register add_input(SignatureElement element);
  Register add_output(SignatureElement element);
  Source generated_input(std::string_view semantic, SystemValue value);

  ShaderKind kind_;
  Model model_ = Model::V4_0;
  bool early_depth_stencil_ = false;
  std::uint32_t temps_ = 0;
  std::uint32_t constants_ = 0;
  std::uint32_t textures_ = 0;
  std::vector<SignatureElement> inputs_;
  std::vector<SignatureElement> outputs_;
  // The sections of the program, in the order that Microsoft's compiler writes them.
  Words sampler_declarations_;
  Words texture_declarations_;
  Words input_declarations_;
  Words output_declarations_;
  Words code_;
  Words constant_values_;
  Hlsl hlsl_;
  bool repeating_ = false;
};

}  // namespace msaaref::dxbc
