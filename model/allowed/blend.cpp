// 17.5: how far a blend may lie from the ideal's. A blender may have any precision from the
// format's up to float32, and may fuse and reorder the equation.
#include "model/allowed/blend.hpp"

namespace msaaref {
namespace {

// The clamp is optional for the float formats.
template <class Set>
Set allowed_clamp(const Channel& channel, const Set& value) {
  if (is_open(value)) return value;
  const Set clamped = at_ends(value, [&](const auto& end) { return clamp_input(channel, end); });
  if (channel.encoding == Encoding::Float) return hull(clamped, value);
  // A clamp by min and max takes NaN to the lower end; a conversion takes it to 0.
  return nan_becomes(clamped, {channel.is_signed() ? -1.0 : 0.0, 0.0});
}

// Whether float32 has nothing to round.
bool is_exact(const Ends& value) {
  return (value.low > value.high) |
         ((value.low == value.high) & (is_float32(value.low) | (std::abs(value.low) == kInfinity)));
}

template <class Set>
FlagOf<Set> are_exact(const Set& values) {
  return each([](Ends ends) { return is_exact(ends); }, values);
}

// Factoring or expanding can change the sign of a zero: x * 0 - y * 0 is +0, but (x - y) * 0 need
// not be.
bool may_reorder(const BlendEquation& equation) {
  return equation.op != BlendOp::Add || inverse_of(equation.source) || inverse_of(equation.dest) ||
         (equation.source == equation.dest && equation.source != BlendFactor::One);
}

template <class Set>
Set allowed_blend(const Channel& channel, const BlendEquation& equation,
                  const BlendOperands<Set>& in, double u) {
  const int component = channel.component;
  const bool is_float = channel.encoding == Encoding::Float;
  if (equation.ignores_factors())
    return combine(equation.op, in.source[component], in.dest[component]);
  FlagOf<Set> exact = true;
  RealOf<Set> magnitude = real<Set>(0);
  const auto product = [&](const Set& operand, BlendFactor factor) -> Set {
    // A fixed-point operand is finite whatever it is, so zero times it is zero.
    if (factor == BlendFactor::Zero && !is_float) return 0.0;
    const Set weight = is_float ? at_precision_of(channel, factor_value(factor, in, component))
                                : factor_value(factor, in, component);
    const Set result = operand * weight;
    // x * (1 - f) may become x - x * f.
    const bool expands = inverse_of(factor) || factor == BlendFactor::SrcAlphaSat;
    if (any(exact)) exact = exact && are_exact(result);
    if (any(exact)) exact = exact && are_exact(weight);
    if (any(exact) && expands) exact = exact && are_exact(operand - result);
    magnitude = each(
        [share = expands ? 1.0 : 0.0](double sum, Ends term, Ends whole) {
          return sum + (term.magnitude() + share * whole.magnitude());
        },
        magnitude, result, operand);
    return at_precision_of(channel, result);
  };
  const Set source = product(in.source[component], equation.source);
  const Set dest = product(in.dest[component], equation.dest);
  Set result = combine(equation.op, source, dest);
  // A double may have lost a term that is far smaller than the other, and so seem exact.
  const auto is_sound = [](Ends sum, Ends a, Ends b) -> bool {
    const bool absorbed = (a.magnitude() != 0) & (b.magnitude() != 0) &
                          ((sum.magnitude() == a.magnitude()) | (sum.magnitude() == b.magnitude()));
    return is_exact(sum) & !absorbed;
  };
  if (any(exact)) exact = exact && each(is_sound, result, source, dest);
  // No term passes through more than four operations: its factor, its product and two sums.
  result = widen(result, each([u](bool none, double sum) { return none ? 0 : 4 * u * sum; }, exact,
                              magnitude));
  if (may_reorder(equation)) {
    result = each(
        [](Ends ends) {
          return select(ends.contains(0), hull(ends, {-0.0, 0.0}), ends);
        },
        result);
  }
  return is_float ? at_precision_of(channel, result) : result;
}

// A fixed-point blender may have any more bits than the format, and its roundings then go other
// ways. With more than four more, they add up to less than the 0.1 step that a store has to spare.
int most_extra_bits(const FormatInfo& format) {
  const Encoding encoding = format.channels[0].encoding;
  return encoding == Encoding::Unorm || encoding == Encoding::Snorm ? 4 : 0;
}

Channel widened(Channel channel, int extra_bits) {
  channel.bits += extra_bits;
  return channel;
}

// What may enter a blender that has all the precision of float32.
template <class Set>
void read_operands(const ColorState& target, const Rgba<Set>& source, const Rgba<Set>& stored,
                   BlendOperands<Set>& in) {
  const FormatInfo& format = target.format;
  for (int component = 0; component < 4; ++component) {
    const Channel& channel = channel_for(format, component);
    in.source[component] = allowed_clamp(channel, source[component]);
    if (reads_constant(target.blend))
      in.constant[component] = allowed_clamp<Interval>(channel, target.constant[component]);
    if (channel.component != component) in.dest[component] = component == 3 ? 1.0 : 0.0;
  }
  for (int i = 0; i < format.channel_count; ++i) {
    const Channel& channel = format.channels[i];
    in.dest[channel.component] = in_float32_range(allowed_values(channel, stored[i]));
  }
}

// An input may have the precision of its own channel, or that of the widest.
template <class Set>
BlendOperands<Set> coarse_operands(const ColorState& target, const BlendOperands<Set>& fine,
                                   int extra_bits) {
  const Channel& widest = *std::ranges::max_element(channels_of(target.format), {}, &Channel::bits);
  const auto input = [&](int component, const Set& value) {
    const Channel& own = channel_for(target.format, component);
    if (own.encoding != Encoding::Unorm || own.bits == widest.bits)
      return at_precision_of(widened(own, extra_bits), value);
    return hull(at_precision_of(widened(own, extra_bits), value),
                at_precision_of(widened(widest, extra_bits), value));
  };
  const auto source = [&](int component) { return input(component, fine.source[component]); };
  const auto dest = [&](int component) {
    const Channel& own = channel_for(target.format, component);
    const bool rescaled = own.component == component && own.encoding != Encoding::Float &&
                          own.bits != widest.bits + extra_bits;
    return rescaled ? input(component, fine.dest[component]) : fine.dest[component];
  };
  const auto constant = [&](int component) {
    return reads_constant(target.blend) ? input(component, fine.constant[component]) : Set();
  };
  return {{source(0), source(1), source(2), source(3)},
          {dest(0), dest(1), dest(2), dest(3)},
          {constant(0), constant(1), constant(2), constant(3)}};
}

}  // namespace

template <class Set>
Rgba<Set> allowed_color(const ColorState& target, const Rgba<Set>& source, const Rgba<Set>& stored,
                        const Latitude& latitude) {
  const FormatInfo& format = target.format;
  Rgba<Set> values;
  const auto for_each_written = [&](auto visit) {
    for (int i = 0; i < format.channel_count; ++i) {
      if (target.writes(format.channels[i])) visit(format.channels[i], values[i]);
    }
  };
  if (target.blend.enable) {
    BlendOperands<Set> fine;
    read_operands(target, source, stored, fine);
    for (int extra = 0; extra <= most_extra_bits(format); ++extra) {
      const BlendOperands<Set> in = coarse_operands(target, fine, extra);
      for_each_written([&](const Channel& channel, Set& value) {
        const Set blended = allowed_blend(widened(channel, extra),
                                          {target.blend, channel.component}, in, latitude.roundoff);
        value = extra == 0 ? blended : hull(value, blended);
      });
    }
  }
  for_each_written([&](const Channel& channel, Set& value) {
    value =
        through_wider_precision(channel, target.blend.enable ? value : source[channel.component]);
  });
  return values;
}

template Rgba<Interval> allowed_color(const ColorState&, const Rgba<Interval>&,
                                      const Rgba<Interval>&, const Latitude&);
template Rgba<Intervals> allowed_color(const ColorState&, const Rgba<Intervals>&,
                                       const Rgba<Intervals>&, const Latitude&);

}  // namespace msaaref
