// 16.9, 17.18: what a pixel program writes, and which samples survive it.
#include "model/ideal/pixel_shader.hpp"

#include <algorithm>

#include "model/ideal/shader_inputs.hpp"
#include "model/scene/queries.hpp"

namespace msaaref {
namespace {

// 22.13.3, 22.13.4: toward zero, clamped, and NaN gives 0.
double float_to_integer(const Exact& value, Destination destination) {
  if (value.is_nan()) return 0;
  const double least = destination == Destination::Signed ? -0x1p31 : 0;
  return static_cast<double>(
      min(max(value, least), least + 0x1p32 - 1).to_integer(Rounding::TowardZero));
}

double literal_of(const Term& term, Destination destination) {
  return destination == Destination::Float ? static_cast<float>(term.literal) : term.literal;
}

bool stays_integer(const Term& term, Destination destination) {
  return is_integer(term.input) && term.scale == 1 && destination != Destination::Float;
}

// The same 32 bits, read as the destination's type.
double reinterpreted(double value, Destination destination) {
  return destination == Destination::Signed && value >= 0x1p31 ? value - 0x1p32 : value;
}

// A float32 operation: a device may keep the exact result or round it.
Interval rounded(const Interval& value) {
  if (!value.has_numbers()) return value;
  const auto nearest = [](double end) {
    return round_to_binary(end, kFloat32, Rounding::NearestEven);
  };
  return in_float32_range(hull(value, {nearest(value.low), nearest(value.high)}));
}

// 16.9.4
bool alpha_sets_coverage(const DrawState& state) {
  return state.draw.blend.alpha_to_coverage &&
         !(state.draw.shader.coverage && state.rules.coverage_output_disables_alpha);
}

// 17.18 fixes only the ends. In between, the ideal takes the nearest count of samples, in order.
SampleMask alpha_to_coverage(const Exact& alpha, const Invocation& at) {
  const int samples = at.state.target.samples;
  const auto other_count = at.state.rules.alpha_samples;
  if (other_count != nullptr && alpha > 0 && alpha < 1) {
    return all_samples(other_count(alpha.to_double(), samples, at.x, at.y));
  }
  const Exact count = min(max(alpha, 0), 1) * samples + 0.5;
  return all_samples(static_cast<int>(count.to_integer(Rounding::Down)));
}

MaskBounds all_or_none(bool certain, bool possible, Basis basis) {
  return {certain ? ~SampleMask{0} : 0, possible ? ~SampleMask{0} : 0,
          certain == possible ? Basis::Spec : std::min(basis, Basis::Policy)};
}

}  // namespace

Destination destination_of(const Channel& channel) {
  if (!channel.is_integer()) return Destination::Float;
  return channel.is_signed() ? Destination::Signed : Destination::Unsigned;
}

Exact IdealShader::evaluate(const Term& term, Destination destination) const {
  if (term.input == Input::Literal) return literal_of(term, destination);
  Exact value = read_input(*this, term.input, term.component);
  if (stays_integer(term, destination)) return reinterpreted(value.to_double(), destination);
  if (term.scale != 1) value = flush_denormal(flush_denormal(value) * flush_denormal(term.scale));
  return destination == Destination::Float ? value : float_to_integer(value, destination);
}

Interval AllowedShader::evaluate(const Term& term, Destination destination) const {
  if (term.input == Input::Literal) return literal_of(term, destination);
  Interval value = read_input(*this, term.input, term.component);
  if (stays_integer(term, destination)) {
    if (value.is_point()) return reinterpreted(value.low, destination);
    return reinterpreted(value.high, destination) == value.high ? value : Interval::anything();
  }
  if (is_integer(term.input)) value = rounded(value);
  if (term.scale != 1) value = rounded(rounded(value) * flush_denormal(term.scale));
  if (destination == Destination::Float) return value;
  if (!value.has_numbers()) return 0.0;
  value = rounded(value);
  const Interval whole(float_to_integer(value.low, destination),
                       float_to_integer(value.high, destination), value.basis);
  return value.nan ? hull(whole, 0.0) : whole;
}

SampleMask IdealShader::surviving() const {
  const PixelProgram& program = at.state.draw.shader;
  if (program.discard && flush_denormal(evaluate(program.discard->value, Destination::Float)) <
                             flush_denormal(program.discard->below)) {
    return 0;
  }
  SampleMask mask = ~SampleMask{0};
  if (program.coverage) {
    mask = evaluate(*program.coverage, Destination::Unsigned).to_integer(Rounding::Down);
  }
  if (alpha_sets_coverage(at.state)) {
    mask &= alpha_to_coverage(evaluate(at.state.outputs[0][3], Destination::Float), at);
  }
  return mask;
}

MaskBounds AllowedShader::surviving() const {
  const PixelProgram& program = at.state.draw.shader;
  MaskBounds mask = MaskBounds::exactly(~SampleMask{0});
  if (program.discard) {
    const Interval value = rounded(evaluate(program.discard->value, Destination::Float));
    const float below = flush_denormal(program.discard->below);
    mask = all_or_none(!(value.low < below), value.nan || !(value.high < below), value.basis);
  }
  if (program.coverage) {
    const Interval value = evaluate(*program.coverage, Destination::Unsigned);
    const bool echoes = program.coverage->input == Input::Coverage && program.coverage->scale == 1;
    if (value.is_point()) {
      mask = mask & MaskBounds::exactly(static_cast<SampleMask>(value.low));
    } else if (!echoes || at.state.forced()) {
      mask = mask & all_or_none(false, true, value.basis);
    }
  }
  if (alpha_sets_coverage(at.state)) {
    const Interval alpha = evaluate(at.state.outputs[0][3], Destination::Float);
    mask = mask & all_or_none(!alpha.nan && alpha.low >= 1, alpha.high > 0, alpha.basis);
  }
  return mask;
}

}  // namespace msaaref
