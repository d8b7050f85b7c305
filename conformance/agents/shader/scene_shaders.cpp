#include "conformance/agents/shader/scene_shaders.hpp"

#include <algorithm>
#include <map>

#include "conformance/agents/shader/pass_shaders.hpp"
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

std::uint32_t first_components(int count) {
  return (1U << count) - 1;
}

constexpr std::array<std::string_view, 4> kChannels{"red", "green", "blue", "alpha"};

class PixelCompiler {
 public:
  PixelCompiler(const Draw& draw, const Target& target, const Target& source, int resolved_slice)
      : program_(draw.shader),
        target_(target),
        source_(source),
        resolved_slice_(resolved_slice),
        terms_(terms_of(draw, target)),
        clip_distances_(clip_distance_count(draw)) {
    declare_inputs(terms_);
    if (program_.early_depth_stencil) code_.force_early_depth_stencil();
    for (std::size_t i = 0; i < output_count(draw, target); ++i) {
      const Type type = type_of(output_format(target, i));
      const Register output = code_.target_output(type);
      for (int c = 0; c < 4; ++c) {
        store(output.write(c), program_.output(i)[c], type,
              std::string(kChannels[c]) + (i == 0 ? "" : std::to_string(i)));
      }
    }
    if (program_.depth)
      store(code_.depth_output(program_.depth_mode), *program_.depth, Type::Float, "depth");
    if (program_.coverage) store(code_.coverage_output(), *program_.coverage, Type::Uint, "mask");
    if (program_.uav_add) {
      const Source value = evaluate(*program_.uav_add, Type::Uint, "increment");
      code_.emit(kAtomicIadd, code_.unordered_texture(counters_slot(draw, target)),
                 address().read("xyxx"), value);
    }
    // Last, because evaluating an attribute after a discard is undefined in some implementations.
    if (const auto& discard = program_.discard) {
      const Source value = evaluate(discard->value, Type::Float, "tested");
      code_.discard_if(code_.compute(kLt, value, code_.constant("threshold", discard->below)));
    }
  }

  Program finish() { return {code_.finish(), code_.constants(), textures_, clip_distances_}; }

 private:
  void declare_inputs(const std::vector<Term>& terms) {
    using enum Input;
    const bool addressed = program_.uav_add || std::ranges::any_of(terms, is_load, &Term::input);
    position_ = code_.position_input(
        components_read(terms, {Position, Fraction}) | (addressed ? component_mask("xy") : 0),
        program_.position);
    color_ = code_.pixel_input(
        kColorSemantic, components_read(terms, {Color, EvalSample, EvalCentroid, EvalSnapped}),
        program_.interpolation);
    if (clip_distances_ != 0) code_.clip_distance_input(first_components(clip_distances_));
    if (components_read(terms, {FrontFace}) != 0) front_face_ = code_.front_face_input();
    const auto indexed = [&](const Term& term) { return reads_sample_index(term, program_); };
    if (std::ranges::any_of(terms, indexed)) sample_index_ = code_.sample_index_input();
    if (components_read(terms, {Coverage}) != 0) coverage_ = code_.coverage_input();
    if (reads_texture(terms)) texture_ = bind(TextureLoad, "pattern", Dimension::Texture2DMS);
  }

  Register bind(Input input, std::string_view name, Dimension dimension, Type type = Type::Float) {
    textures_.push_back(input);
    return code_.texture(dimension, type, 0, name);
  }

  Source sample() {
    return program_.sample ? code_.constant("chosen_sample", *program_.sample) : sample_index_;
  }

  // An integer vector whose z and w repeat x.
  Source pair(const std::string& name, std::array<std::int32_t, 2> value) {
    const Register vector = code_.temp();
    code_.emit(kMov, vector.write("x"), code_.constant(name + "_x", value[0]));
    code_.emit(kMov, vector.write("y"), code_.constant(name + "_y", value[1]));
    return vector.read("xyxx");
  }

  // (x, y, slice, 0) of the pixel.
  Register address() {
    if (address_) return *address_;
    const Register& address = address_.emplace(code_.temp());
    code_.emit(kFtou, address.write("xy"), position_.read("xyxx"));
    code_.name(address.write("xy"), "pixel");
    code_.emit(kMov, address.write("z"), code_.constant("slice", source_.slice));
    code_.emit(kMov, address.write("w"), immediate(0));
    return address;
  }

  // 22.4.14, 22.4.21. It is asked of a Texture2DMS at any count, since no other has one.
  Register source_size() {
    const Register texture =
        bind(Input::SourceSize, "image",
             source_.array_size > 1 ? Dimension::Texture2DMSArray : Dimension::Texture2DMS,
             source_.colors.empty() ? Type::Float : type_of(source_.colors[0].typed()));
    Register size = code_.temp();
    code_.emit(kResInfoUint, size.write("xyz"), immediate(0), texture.read());
    code_.emit(kSampleInfoUint, size.write("w"), texture.read(0));
    return size;
  }

  // 22.4.6
  Register load_resolved() {
    const Register texture = bind(Input::LoadResolved, "resolve",
                                  dimension_of({.samples = 1, .array = target_.array_size > 1}));
    const Source pixel = address().read();
    Register value = code_.temp();
    code_.emit(kMov, value.write(), pixel);
    code_.emit(kMov, value.write("z"), code_.constant("resolved_slice", resolved_slice_));
    code_.emit(kLd, value.write(), value.read(), texture.read());
    code_.name(value.write(), "resolved");
    return value;
  }

  // An offset that the instruction cannot hold is added here, and becomes zero.
  Source source_address(std::array<std::int32_t, 2>& offset) {
    Source pixel = address().read();
    if (std::ranges::all_of(offset, [](int texels) { return texels >= -8 && texels <= 7; }))
      return pixel;
    const Source by = pair("load_offset", offset);
    const Register moved = code_.temp();
    code_.emit(kMov, moved.write(), pixel);
    code_.emit(kIadd, moved.write("xy"), moved.read("xyxx"), by);
    offset = {};
    return moved.read();
  }

  // 22.4.7. A view of stencil has it in green.
  Register load_source(Input input) {
    const bool integer = is_integer(input);
    const std::string name = input == Input::LoadDepth     ? "depth"
                             : input == Input::LoadStencil ? "stencil"
                                                           : "color";
    const Register texture =
        bind(input, "source_" + name,
             dimension_of({.samples = source_.samples, .array = source_.array_size > 1}),
             integer ? Type::Uint : Type::Float);
    const Source texel = texture.read(input == Input::LoadStencil ? "yyyy" : "xyzw");
    std::array offset = program_.load_offset;
    const Source at = source_address(offset);
    Register value = code_.temp();
    const Dest loaded = value.write_masked(first_components(component_count(input)));
    const Reduce reduce = source_.samples == 1 ? Reduce::None : program_.reduce;
    if (source_.samples == 1) {
      code_.emit_at(offset, kLd, value.write(), at, texel);
    } else {
      code_.emit_at(offset, kLd2dms, value.write(), at, texel,
                    reduce == Reduce::None ? sample() : immediate(0));
    }
    code_.name(loaded, "loaded_" + name, /*precise=*/reduce == Reduce::Mean);
    if (reduce == Reduce::None) return value;
    const Op<2> join = reduce == Reduce::Mean  ? kAdd
                       : reduce == Reduce::Min ? (integer ? kUmin : kMin)
                                               : (integer ? kUmax : kMax);
    const Register next = code_.temp();
    code_.unroll(1, source_.samples, loaded, [&](const Source& index) {
      code_.emit_at(offset, kLd2dms, next.write(), at, texel, index);
      code_.emit(join, value.write(), value.read(), next.read());
    });
    if (reduce == Reduce::Mean) {
      code_.emit(kMov, next.write("x"),
                 code_.constant("weight", 1.0F / static_cast<float>(source_.samples)));
      code_.emit(kMul, value.write(), value.read(), next.read("xxxx"));
      code_.name(loaded, "mean_" + name, /*precise=*/true);
    }
    return value;
  }

  // One instruction for all the components that are read, as a compiler would have it.
  Register compute_input(Input input) {
    if (input == Input::LoadResolved) return load_resolved();
    if (is_load(input)) return load_source(input);
    if (input == Input::SourceSize) return source_size();
    const std::uint32_t used = components_read(terms_, {input});
    Register result = code_.temp();
    const Dest dest = result.write_masked(used);
    // A layer that drops one of these then gives the same wrong value in every run.
    if (input == Input::EvalCentroid || input == Input::SamplePosition ||
        input == Input::TexturePosition) {
      code_.emit(kMov, dest, code_.constant("zero", 0.0F));
    }
    const auto compute = [&](std::string_view name, auto op, const auto&... sources) {
      code_.emit(op, dest, sources...);
      code_.name(dest, name);
    };
    const Register rasterizer(File::Rasterizer);
    const Source color = color_.read_masked(used);
    switch (input) {
      case Input::Fraction:
        compute("fraction", kFrc, position_.read_masked(used));
        break;
      case Input::EvalSample:
        compute("at_sample", kEvalSampleIndex, color, sample());
        break;
      case Input::EvalCentroid:
        compute("at_centroid", kEvalCentroid, color);
        break;
      case Input::EvalSnapped:
        compute("at_offset", kEvalSnapped, color, pair("offset", program_.offset));
        break;
      case Input::SamplePosition:
        compute("sample_position", kSamplePos, rasterizer.read_masked(used), sample());
        break;
      case Input::SampleCount:
        compute("sample_count", kRasterizerSampleInfo, rasterizer.read(0));
        break;
      case Input::TexturePosition:
        compute("pattern_position", kTextureSamplePos, texture_.read_masked(used), sample(),
                Source{{0}});
        break;
      case Input::TextureSamples:
        code_.emit(kSampleInfoUint, dest, texture_.read(0));
        break;
      case Input::TextureLoad: {
        const Source origin = pair("origin", {});
        compute("texel", kLd2dms, origin, texture_.read(), sample());
        break;
      }
      default:
        compute("front", kAnd, front_face_, immediate(1));
    }
    return result;
  }

  Source load(Input input, int component) {
    // 22.4.23 lets a constant input be evaluated, to itself. Microsoft's validator does not
    // (X8000).
    const bool evaluated =
        input == Input::EvalSample || input == Input::EvalCentroid || input == Input::EvalSnapped;
    if (input == Input::Color || (evaluated && program_.interpolation == Interpolation::Constant)) {
      return color_.read(component);
    }
    if (input == Input::Position) return position_.read(component);
    if (input == Input::SampleIndex) return sample_index_;
    if (input == Input::Coverage) return coverage_;
    if (!computed_.contains(input)) computed_.emplace(input, compute_input(input));
    return computed_.at(input).read(component);
  }

  // `name` is for the constant that the term may need.
  Source evaluate(const Term& term, Type type, const std::string& name) {
    if (term.input == Input::Literal) {
      if (type == Type::Float) return code_.constant(name, static_cast<float>(term.literal));
      const auto whole = static_cast<std::int64_t>(term.literal);
      return type == Type::Uint ? code_.constant(name, static_cast<std::uint32_t>(whole))
                                : code_.constant(name, static_cast<std::int32_t>(whole));
    }
    Source value = load(term.input, term.component);
    if (is_integer(term.input)) {
      if (term.scale == 1 && type != Type::Float) return value;
      value = code_.compute(kUtof, value);
    }
    if (term.scale != 1)
      value = code_.compute(kMul, value, code_.constant(name + "_scale", term.scale));
    return type == Type::Float ? value : code_.compute(type == Type::Uint ? kFtou : kFtoi, value);
  }

  void store(const Dest& dest, const Term& term, Type type, const std::string& name) {
    code_.emit(kMov, dest, evaluate(term, type, name));
  }

  const PixelProgram& program_;
  const Target& target_;
  const Target& source_;
  int resolved_slice_;
  std::vector<Term> terms_;
  int clip_distances_;
  std::vector<Input> textures_;
  std::optional<Register> address_;
  Builder code_{ShaderKind::Pixel};
  std::map<Input, Register> computed_;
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

Shader vertex_shader(int clip_distances) {
  Builder code(ShaderKind::Vertex);
  const Register position = code.vertex_input(kPositionSemantic);
  const Register color = code.vertex_input(kColorSemantic);
  code.emit(kMov, code.position_output().write(), position.read());
  code.emit(kMov, code.vertex_output(kColorSemantic).write(), color.read());
  if (const std::uint32_t used = first_components(clip_distances); used != 0) {
    const Register distances = code.vertex_input(kDistanceSemantic, used);
    code.emit(kMov, code.clip_distance_output(used).write_masked(used),
              distances.read_masked(used));
  }
  return code.finish();
}

Program pixel_program(const Draw& draw, const Target& target, const Target& source,
                      int resolved_slice) {
  if (draw.shader.none) return {.clip_distances = clip_distance_count(draw)};
  return PixelCompiler(draw, target, source, resolved_slice).finish();
}

bool reads_texture(const Draw& draw, const Target& target) {
  return reads_texture(terms_of(draw, target));
}

// It comes after the colours. Microsoft's validator takes any other output for one in slot 0.
std::size_t counters_slot(const Draw& draw, const Target& target) {
  return std::max<std::size_t>(output_count(draw, target),
                               draw.shader.depth || draw.shader.coverage ? 1 : 0);
}

}  // namespace msaaref::dxbc
