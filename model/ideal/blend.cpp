// 17.1 to 17.5, 17.15: from a shader's output to what one sample of one colour target stores.
#include "model/ideal/blend.hpp"

#include <algorithm>

namespace msaaref {
namespace {

// What enters the blender, in RGBA order. A format without alpha reads as 1 (19.1.3.3).
template <class Number>
struct Operands {
  std::array<Number, 4> source;
  std::array<Number, 4> dest{0.0, 0.0, 0.0, 1.0};
  std::array<Number, 4> constant;
};

struct Equation {
  BlendFactor source;
  BlendFactor dest;
  BlendOp op;

  Equation(const TargetBlend& state, int component)
      : source(component == 3 ? state.src_alpha : state.src),
        dest(component == 3 ? state.dest_alpha : state.dest),
        op(component == 3 ? state.op_alpha : state.op) {}
};

// The factor that this one is "1 -" of.
std::optional<BlendFactor> inverse_of(BlendFactor factor) {
  using enum BlendFactor;
  const bool inverse = factor == InvSrcColor || factor == InvSrcAlpha || factor == InvDestAlpha ||
                       factor == InvDestColor || factor == InvConstant;
  return inverse ? std::optional(static_cast<BlendFactor>(static_cast<int>(factor) - 1))
                 : std::nullopt;
}

template <class Number>
Number factor_value(BlendFactor factor, const Operands<Number>& in, int component) {
  if (const auto plain = inverse_of(factor))
    return Number(1.0) - factor_value(*plain, in, component);
  switch (factor) {
    case BlendFactor::Zero:
      return 0.0;
    case BlendFactor::SrcColor:
      return in.source[component];
    case BlendFactor::SrcAlpha:
      return in.source[3];
    case BlendFactor::DestColor:
      return in.dest[component];
    case BlendFactor::DestAlpha:
      return in.dest[3];
    case BlendFactor::SrcAlphaSat:
      return component == 3 ? Number(1.0) : min(Number(1.0) - in.dest[3], in.source[3]);
    case BlendFactor::Constant:
      return in.constant[component];
    default:
      return 1.0;
  }
}

bool ignores_factors(BlendOp op) {
  return op == BlendOp::Min || op == BlendOp::Max;
}

template <class Number>
Number combine(BlendOp op, const Number& source, const Number& dest) {
  if (ignores_factors(op)) return op == BlendOp::Min ? min(source, dest) : max(source, dest);
  return op == BlendOp::Add        ? source + dest
         : op == BlendOp::Subtract ? source - dest
                                   : dest - source;
}

// The channel whose range and precision a component takes: its own, or else the first.
const Channel& channel_for(const FormatInfo& format, int component) {
  for (int i = 0; i < format.channel_count; ++i) {
    if (format.channels[i].component == component) return format.channels[i];
  }
  return format.channels[0];
}

// 17.5: what enters the blender is clamped to the target's range.
Exact clamp_input(const Channel& channel, const Exact& value) {
  if (channel.encoding != Encoding::Float) {
    return value.is_nan() ? 0 : min(max(value, channel.is_signed() ? -1 : 0), 1);
  }
  if (value.is_nan()) return value;
  const double most = value.is_finite() ? largest_value(channel) : kInfinity;
  return flush_denormal(min(max(value, channel.is_signed() ? -most : 0), most));
}

// The clamp is optional for the small float formats, and the blender may have only their precision.
Interval allowed_input(const Channel& channel, const Interval& value) {
  if (value.basis == Basis::Open) return value;
  Interval clamped(std::numeric_limits<double>::quiet_NaN());
  if (value.has_numbers()) {
    clamped = {clamp_input(channel, value.low).to_double(),
               clamp_input(channel, value.high).to_double()};
  }
  if (channel.encoding == Encoding::Float) {
    clamped = hull(clamped, value);
  } else if (value.nan) {
    // A clamp by min and max takes NaN to the lower end; a conversion takes it to 0.
    clamped = hull(clamped, {channel.is_signed() ? -1.0 : 0.0, 0.0});
    clamped.nan = false;
  }
  return at_precision_of(channel, with_basis(clamped, value.basis));
}

bool is_exact(const Interval& value) {
  return !value.has_numbers() ||
         (value.low == value.high && (is_float32(value.low) || std::isinf(value.low)));
}

// 17.5 lets the equation be fused and reordered, so x * (1 - f) may become x - x * f.
Interval allowed_blend(const Channel& channel, const Equation& equation,
                       const Operands<Interval>& in) {
  const int component = channel.component;
  if (ignores_factors(equation.op))
    return combine(equation.op, in.source[component], in.dest[component]);
  bool exact = true;
  double magnitude = 0;
  const auto product = [&](const Interval& operand, BlendFactor factor) {
    // A fixed-point operand is finite whatever it is, so zero times it is zero.
    if (factor == BlendFactor::Zero && channel.encoding != Encoding::Float) return Interval(0.0);
    Interval weight = factor_value(factor, in, component);
    if (channel.encoding == Encoding::Float) weight = at_precision_of(channel, weight);
    const Interval result = operand * weight;
    const bool expands = inverse_of(factor) || factor == BlendFactor::SrcAlphaSat;
    exact =
        exact && is_exact(weight) && is_exact(result) && (!expands || is_exact(operand - result));
    magnitude += result.magnitude() + (expands ? operand.magnitude() : 0);
    return at_precision_of(channel, result);
  };
  const Interval source = product(in.source[component], equation.source);
  const Interval dest = product(in.dest[component], equation.dest);
  Interval result = combine(equation.op, source, dest);
  const bool one_term = source.magnitude() == 0 || dest.magnitude() == 0;
  const bool absorbed = !one_term && (result.magnitude() == source.magnitude() ||
                                      result.magnitude() == dest.magnitude());
  if (!exact || !is_exact(result) || absorbed) result = widen(result, 4 * kRoundoff * magnitude);
  // Factoring or expanding can change the sign of a zero: x * 0 - y * 0 is +0, but (x - y) * 0 need
  // not be.
  const bool reorders = equation.op != BlendOp::Add || inverse_of(equation.source) ||
                        inverse_of(equation.dest) ||
                        (equation.source == equation.dest && equation.source != BlendFactor::One);
  if (reorders && result.contains(0)) result = hull(result, {-0.0, 0.0});
  return channel.encoding == Encoding::Float ? at_precision_of(channel, result) : result;
}

// 17.5: a fixed-point blender may have any more bits than the format, and its roundings then go
// other ways. With more than four more, they add up to less than the 0.1 step that a store has to
// spare.
int most_extra_bits(const FormatInfo& format) {
  const Encoding encoding = format.channels[0].encoding;
  return encoding == Encoding::Unorm || encoding == Encoding::Snorm ? 4 : 0;
}

Channel widened(Channel channel, int extra_bits) {
  channel.bits += extra_bits;
  return channel;
}

const Channel& widest_channel(const FormatInfo& format) {
  const auto channels = std::span(format.channels).first(format.channel_count);
  return *std::ranges::max_element(channels, {}, &Channel::bits);
}

// An input may have the precision of its own channel, or that of the widest.
Operands<Interval> allowed_operands(const std::array<Interval, 4>& source,
                                    std::span<const Allowed> stored, const Float4& constant,
                                    const FormatInfo& format, int extra_bits) {
  const Channel widest = widened(widest_channel(format), extra_bits);
  const auto input = [&](const Channel& own, const Interval& value) {
    const Channel channel = widened(own, extra_bits);
    const Interval kept = allowed_input(channel, value);
    return channel.encoding == Encoding::Unorm && channel.bits != widest.bits
               ? hull(kept, allowed_input(widest, value))
               : kept;
  };
  Operands<Interval> in;
  for (int component = 0; component < 4; ++component) {
    const Channel& channel = channel_for(format, component);
    in.source[component] = input(channel, source[component]);
    in.constant[component] = input(channel, constant[component]);
  }
  for (int i = 0; i < format.channel_count; ++i) {
    const Channel& channel = format.channels[i];
    const Interval dest = in_float32_range(allowed_decodings(channel, stored[i]));
    const bool rescaled = channel.encoding != Encoding::Float && channel.bits != widest.bits;
    in.dest[channel.component] = rescaled ? input(channel, dest) : dest;
  }
  return in;
}

// What a blender with Rules::blend_extra_bits keeps of an input or a product.
Exact in_blender(const Exact& value, const FormatInfo& format, const Rules& rules) {
  if (!rules.blend_extra_bits || format.channels[0].encoding != Encoding::Unorm) return value;
  const Channel blender = widened(widest_channel(format), *rules.blend_extra_bits);
  return decode(blender, encode(blender, value, {}));
}

bool is_written(const TargetBlend& blend, const Channel& channel) {
  return (blend.write_mask >> channel.component & 1) != 0;
}

}  // namespace

std::array<Bits, 4> write_color(const std::array<Exact, 4>& source,
                                const std::array<Bits, 4>& stored, const DrawState& state,
                                std::size_t target, std::vector<BlendTerms>* terms) {
  const TargetBlend blend = state.draw.blend.for_target(target);
  FormatInfo format = *state.color_formats[target];
  const auto kept = [&](const Exact& value) { return in_blender(value, format, state.rules); };
  Operands<Exact> in;
  if (blend.enable) {
    for (int component = 0; component < 4; ++component) {
      const Channel& channel = channel_for(format, component);
      in.source[component] = kept(clamp_input(channel, source[component]));
      in.constant[component] = kept(clamp_input(channel, state.draw.blend.factor[component]));
    }
    for (int i = 0; i < format.channel_count; ++i) {
      Channel& channel = format.channels[i];
      if (channel.encoding == Encoding::Srgb && !state.rules.blend_in_linear_light) {
        const Bits encoded = encode(channel, in.source[i]);
        channel.encoding = Encoding::Unorm;
        in.source[i] = decode(channel, encoded);
      }
      in.dest[channel.component] = kept(flush_denormal(decode(channel, stored[i])));
    }
  }
  std::array<Bits, 4> result = stored;
  for (int i = 0; i < format.channel_count; ++i) {
    const Channel& channel = format.channels[i];
    const int component = channel.component;
    if (!is_written(blend, channel)) continue;
    if (!blend.enable) {
      result[i] = encode(channel, source[component], state.rules);
      continue;
    }
    const Equation equation(blend, component);
    const auto weight = [&](BlendFactor factor) {
      return ignores_factors(equation.op) ? Exact(1) : factor_value(factor, in, component);
    };
    BlendTerms sum{in.source[component], weight(equation.source), in.dest[component],
                   weight(equation.dest)};
    sum.result = flush_denormal(combine(equation.op, kept(sum.source * sum.source_factor),
                                        kept(sum.dest * sum.dest_factor)));
    result[i] = encode(channel, sum.result, state.rules);
    if (terms != nullptr) terms->push_back(sum);
  }
  return result;
}

void write_color(const std::array<Interval, 4>& source, std::span<Allowed> stored,
                 const DrawState& state, std::size_t target) {
  const TargetBlend blend = state.draw.blend.for_target(target);
  const FormatInfo& format = *state.color_formats[target];
  std::array<Interval, 4> values = source;
  for (int extra = 0; blend.enable && extra <= most_extra_bits(format); ++extra) {
    const Operands<Interval> in =
        allowed_operands(source, stored, state.draw.blend.factor, format, extra);
    for (int i = 0; i < format.channel_count; ++i) {
      const Channel channel = widened(format.channels[i], extra);
      const Interval blended = allowed_blend(channel, {blend, channel.component}, in);
      Interval& value = values[channel.component];
      value = extra == 0 ? blended : hull(value, blended);
    }
  }
  for (int i = 0; i < format.channel_count; ++i) {
    const Channel& channel = format.channels[i];
    if (!is_written(blend, channel)) continue;
    stored[i] =
        allowed_encodings(channel, through_wider_precision(channel, values[channel.component]));
  }
}

}  // namespace msaaref
