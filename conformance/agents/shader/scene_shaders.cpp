#include "conformance/agents/shader/scene_shaders.hpp"

#include <algorithm>
#include <bit>

#include "model/scene/queries.hpp"

namespace msaaref::dxbc {
namespace {

// The components of any of the inputs that the terms read.
std::uint32_t components_read(const std::vector<Term>& terms, std::initializer_list<Input> inputs) {
  std::uint32_t mask = 0;
  for (const Term& term : terms) {
    if (std::ranges::find(inputs, term.input) != inputs.end()) mask |= 1U << term.component;
  }
  return mask;
}

bool reads_texture(const std::vector<Term>& terms) {
  using enum Input;
  return components_read(terms, {TexturePosition, TextureSamples, TextureLoad}) != 0;
}

std::uint32_t bits_of(float value) {
  return std::bit_cast<std::uint32_t>(value);
}

class PixelCompiler {
 public:
  PixelCompiler(const Draw& draw, const Target& target) : program_(draw.shader) {
    declare_inputs(terms_of(draw, target));
    if (program_.early_depth_stencil) code_.force_early_depth_stencil();
    for (std::size_t i = 0; i < output_count(draw, target); ++i) {
      const Type type = i < target.colors.size() ? type_of(target.colors[i].typed()) : Type::Float;
      const Register output = code_.target_output(type);
      for (int c = 0; c < 4; ++c) store(output.write(c), program_.output(i)[c], type);
    }
    if (program_.depth) store(code_.depth_output(), *program_.depth, Type::Float);
    if (program_.coverage) store(code_.coverage_output(), *program_.coverage, Type::Uint);
    // Last, because evaluating an attribute after a discard is undefined in some implementations.
    if (const auto& discard = program_.discard) {
      const Source value = evaluate(discard->value, Type::Float);
      code_.discard_if(compute(kLt, value, constant(bits_of(discard->below))));
    }
  }

  Program finish() {
    constants_.resize((constants_.size() + 3) / 4 * 4);
    return {code_.finish(), constants_};
  }

 private:
  void declare_inputs(const std::vector<Term>& terms) {
    using enum Input;
    position_ =
        code_.position_input(components_read(terms, {Position, Fraction}), program_.position);
    color_ = code_.pixel_input(
        kColorSemantic, components_read(terms, {Color, EvalSample, EvalCentroid, EvalSnapped}),
        program_.interpolation);
    if (components_read(terms, {FrontFace}) != 0) front_face_ = code_.front_face_input();
    const auto indexed = [&](const Term& term) { return reads_sample_index(term, program_); };
    if (std::ranges::any_of(terms, indexed)) sample_index_ = code_.sample_index_input();
    if (components_read(terms, {Coverage}) != 0) coverage_ = code_.coverage_input();
    if (reads_texture(terms)) texture_ = code_.texture(Dimension::Texture2DMS, Type::Float);
  }

  Source constant(std::uint32_t bits) {
    const auto at = static_cast<std::uint32_t>(constants_.size());
    constants_.push_back(bits);
    return code_.constant(at / 4).read(static_cast<int>(at % 4));
  }

  // Each result has a temporary of its own, in the component that it would have in a vector.
  template <typename Instruction, typename... Sources>
  Source compute_in(int component, Instruction op, const Sources&... sources) {
    const Register result = code_.temp();
    code_.emit(op, result.write(component), sources...);
    return result.read(component);
  }

  template <typename Instruction, typename... Sources>
  Source compute(Instruction op, const Sources&... sources) {
    return compute_in(0, op, sources...);
  }

  Source sample() { return program_.sample ? constant(*program_.sample) : sample_index_; }

  // An integer vector whose z and w repeat x.
  Source pair(std::int32_t x, std::int32_t y) {
    const Register vector = code_.temp();
    code_.emit(kMov, vector.write("x"), constant(x));
    code_.emit(kMov, vector.write("y"), constant(y));
    return vector.read("xyxx");
  }

  Source load(Input input, int component) {
    const Register rasterizer(File::Rasterizer);
    const std::string replicated(4, "xyzw"[component]);
    const Source color = color_.read(replicated);
    switch (input) {
      case Input::Position:
        return position_.read(component);
      case Input::Fraction:
        return compute(kFrc, position_.read(component));
      case Input::SampleIndex:
        return sample_index_;
      case Input::Coverage:
        return coverage_;
      case Input::FrontFace:
        return compute(kAnd, front_face_, immediate(1));
      case Input::EvalSample:
        return compute_in(component, kEvalSampleIndex, color, sample());
      case Input::EvalCentroid:
        return compute_in(component, kEvalCentroid, color);
      case Input::EvalSnapped:
        return compute_in(component, kEvalSnapped, color,
                          pair(program_.offset[0], program_.offset[1]));
      case Input::SamplePosition:
        return compute_in(component, kSamplePos, rasterizer.read("xyxx"), sample());
      case Input::SampleCount:
        return compute(kSampleInfoUint, rasterizer.read(0));
      case Input::TexturePosition:
        return compute_in(component, kSamplePos, texture_.read("xyxx"), sample());
      case Input::TextureSamples:
        return compute(kSampleInfoUint, texture_.read(0));
      case Input::TextureLoad: {
        const Source origin = pair(0, 0);
        return compute_in(component, kLd2dms, origin, texture_.read(), sample());
      }
      default:
        return color_.read(component);
    }
  }

  Source evaluate(const Term& term, Type type) {
    if (term.input == Input::Literal) {
      return constant(type == Type::Float
                          ? bits_of(static_cast<float>(term.literal))
                          : static_cast<std::uint32_t>(static_cast<std::int64_t>(term.literal)));
    }
    Source value = load(term.input, term.component);
    if (is_integer(term.input)) {
      if (term.scale == 1 && type != Type::Float) return value;
      value = compute(kUtof, value);
    }
    if (term.scale != 1) value = compute(kMul, value, constant(bits_of(term.scale)));
    return type == Type::Float ? value : compute(type == Type::Uint ? kFtou : kFtoi, value);
  }

  void store(const Dest& dest, const Term& term, Type type) {
    code_.emit(kMov, dest, evaluate(term, type));
  }

  const PixelProgram& program_;
  Builder code_{Stage::Pixel};
  Words constants_;
  Register position_{File::Input};
  Register color_{File::Input};
  Register texture_{File::Resource};
  Source front_face_;
  Source sample_index_;
  Source coverage_;
};

}  // namespace

Type type_of(Format format) {
  const Channel& channel = format_info(format).channels[0];
  if (!channel.is_integer()) return Type::Float;
  return channel.is_signed() ? Type::Sint : Type::Uint;
}

Shader vertex_shader() {
  Builder code(Stage::Vertex);
  const Register position = code.vertex_input(kPositionSemantic);
  const Register color = code.vertex_input(kColorSemantic);
  code.emit(kMov, code.position_output().write(), position.read());
  code.emit(kMov, code.vertex_output(kColorSemantic).write(), color.read());
  return code.finish();
}

Program pixel_program(const Draw& draw, const Target& target) {
  return PixelCompiler(draw, target).finish();
}

bool reads_texture(const Draw& draw, const Target& target) {
  return reads_texture(terms_of(draw, target));
}

}  // namespace msaaref::dxbc
