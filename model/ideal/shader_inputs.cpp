// 16.3 to 16.5, 22.4.7, 22.4.21 to 22.4.25: what a pixel program reads.
#include "model/ideal/shader_inputs.hpp"

#include "model/ideal/interpolation.hpp"
#include "model/scene/queries.hpp"

namespace msaaref {
namespace {

const PixelProgram& program_of(const Invocation& at) {
  return at.state.draw.shader;
}

std::size_t named_sample(const Invocation& at) {
  return program_of(at).sample.value_or(at.sample.value_or(0));
}

bool is_attribute(Input input) {
  return input == Input::Color || input == Input::EvalSample || input == Input::EvalCentroid ||
         input == Input::EvalSnapped;
}

bool is_position(Input input) {
  return input == Input::Position || input == Input::Fraction;
}

// 16.5.2, 22.4.7: a sample index out of range.
bool is_undefined(const Invocation& at, Input input) {
  const std::size_t texture_samples = program_of(at).texture_samples;
  return (input == Input::EvalSample && named_sample(at) >= at.state.pattern.size()) ||
         (input == Input::TextureLoad && texture_samples != 0 &&
          named_sample(at) >= texture_samples);
}

// 22.4.22: from the pixel's centre, and zero for an index out of range.
double queried_position(const Invocation& at, const std::vector<Subpixel>& pattern, int component) {
  const std::size_t sample = named_sample(at);
  if (sample >= pattern.size()) return 0;
  const auto report = at.state.rules.report_position;
  const Subpixel position = report != nullptr ? report(pattern, sample) : pattern[sample];
  return (component == 0 ? position.x : position.y) / double{kSubpixelsPerPixel};
}

// The inputs that depend on neither the primitive nor its coverage.
double uniform_input(const Invocation& at, Input input, int component) {
  const int texture_samples = program_of(at).texture_samples;
  switch (input) {
    case Input::SampleIndex:
      return at.sample.value_or(0);
    case Input::SamplePosition:
      return queried_position(at, at.state.pattern, component);
    case Input::SampleCount:
      return at.state.samples();
    case Input::TexturePosition:
      return queried_position(at, standard_pattern(texture_samples), component);
    case Input::TextureSamples:
      return texture_samples;
    default:
      return texture_samples != 0 ? 1 : 0;
  }
}

// Where an attribute or the position is evaluated; nothing for the centroid.
std::optional<Subpixel> fixed_point(const Invocation& at, Input input) {
  const DrawState& state = at.state;
  const Subpixel center = state.center(at.x, at.y);
  if (input == Input::EvalCentroid) return std::nullopt;
  if (input == Input::EvalSample) {
    return is_undefined(at, input) ? center : state.sample_point(at.x, at.y, named_sample(at));
  }
  if (input == Input::EvalSnapped) {
    // 16.5.3: the low four bits, signed, in sixteenths.
    const auto offset = [&](std::int32_t bits) {
      return 16 * (state.rules.offsets_are_signed ? ((bits & 15) ^ 8) - 8 : bits & 15);
    };
    const auto [x, y] = program_of(at).offset;
    return Subpixel{center.x + offset(x), center.y + offset(y)};
  }
  const Location location =
      input == Input::Color ? location_of(program_of(at).interpolation) : program_of(at).position;
  if (location == Location::Centroid) return std::nullopt;
  const bool moves = location == Location::Sample || !state.rules.center_stays_at_sample_rate;
  return moves && at.sample ? state.sample_point(at.x, at.y, *at.sample) : center;
}

double window_coordinate(const Subpixel& point, Input input, int component) {
  const int subpixels = component == 0 ? point.x : point.y;
  return (input == Input::Fraction ? subpixels & 255 : subpixels) / double{kSubpixelsPerPixel};
}

// 8.14, 16.4
float constant_color(const Invocation& at, int component) {
  const Primitive& primitive = at.primitive;
  return primitive.vertices[at.state.rules.first_vertex_leads ? 0 : 2]->color[component];
}

// 16.3.2, 3.5.6.2
SampleMask input_mask(const DrawState& state) {
  return state.forced() || !state.rules.input_coverage_is_masked ? ~SampleMask{0}
                                                                 : state.sample_mask;
}

Interval value_at(const AllowedShader& shader, Input input, int component, const Subpixel& point,
                  Reach reach) {
  const Interpolants& fields = shader.leeway.interpolants;
  if (is_attribute(input)) return fields.color_at(component, point, reach);
  if (component < 2) return window_coordinate(point, input, component);
  return component == 2 ? fields.depth.at(point, reach) : fields.w_at(point, reach);
}

// 3.5.5 does not say whether "all samples are covered" is asked before or after the sample mask.
Interval value_at_centroid(const AllowedShader& shader, Input input, int component) {
  const Invocation& at = shader.at;
  const DrawState& state = at.state;
  const SampleMask all = all_samples(state.samples());
  const MaskBounds& covered = shader.covered.samples;
  const MaskBounds masked = covered & MaskBounds::exactly(input_mask(state));
  Interval value;
  int candidates = 0;
  const auto consider = [&](const Subpixel& point, Reach reach) {
    value = hull(value, value_at(shader, input, component, point, reach));
    ++candidates;
  };
  if (covered.possible == all) consider(state.center(at.x, at.y), Reach::Pixel);
  if (masked.certain == all && !shader.leeway.may_split) return value;
  for (int sample = 0; sample < state.samples(); ++sample) {
    if (masked.at(sample).yes) consider(state.sample_point(at.x, at.y, sample), Reach::Covered);
    if (!masked.at(sample).no && !shader.leeway.may_split) break;
  }
  return candidates > 1 && !value.is_point() ? with_basis(value, Basis::Policy) : value;
}

}  // namespace

Exact read_input(const IdealShader& shader, Input input, int component) {
  const Invocation& at = shader.at;
  const DrawState& state = at.state;
  if (input == Input::FrontFace) return shader.piece.front ? 1 : 0;
  if (input == Input::Coverage) {
    const bool own_bit = at.sample && !state.rules.input_coverage_is_whole_pixel;
    return own_bit ? SampleMask{1} << *at.sample : shader.covered & input_mask(state);
  }
  if (!is_attribute(input) && !is_position(input)) return uniform_input(at, input, component);
  if (is_attribute(input) && program_of(at).interpolation == Interpolation::Constant) {
    return constant_color(at, component);
  }
  const std::optional<Subpixel> fixed = fixed_point(at, input);
  const Subpixel point = fixed ? *fixed : centroid(state, at.x, at.y, shader.covered);
  if (is_attribute(input)) return color_at(shader.piece, component, point, state);
  if (component < 2) return window_coordinate(point, input, component);
  return component == 2 ? depth_at(shader.piece, point, state) : w_at(shader.piece, point, state);
}

Interval read_input(const AllowedShader& shader, Input input, int component) {
  const Invocation& at = shader.at;
  const auto& [samples, front] = shader.covered;
  if (is_attribute(input) && program_of(at).interpolation == Interpolation::Constant) {
    return constant_color(at, component);
  }
  if (is_undefined(at, input)) return Interval::anything();
  if (input == Input::FrontFace) return {front.no ? 0.0 : 1.0, front.yes ? 1.0 : 0.0};
  if (input == Input::Coverage) {
    const SampleMask most = samples.possible & input_mask(at.state);
    // A shader runs only for a piece that covers something.
    const SampleMask least = shader.leeway.may_split || samples.certain == 0
                                 ? most & (0 - most)
                                 : samples.certain & input_mask(at.state);
    return {static_cast<double>(least), static_cast<double>(most),
            least == most ? Basis::Spec : Basis::Policy};
  }
  if (!is_attribute(input) && !is_position(input)) return uniform_input(at, input, component);
  const std::optional<Subpixel> point = fixed_point(at, input);
  if (!point) return value_at_centroid(shader, input, component);
  // A shader that runs for one sample, or in a pixel of one sample, runs where it is covered.
  const bool alone = at.sample || at.state.samples() == 1;
  const bool covered = alone && *point == at.state.sample_point(at.x, at.y, at.sample.value_or(0));
  return value_at(shader, input, component, *point, covered ? Reach::Covered : Reach::Pixel);
}

}  // namespace msaaref
