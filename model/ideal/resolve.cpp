// 5.6.6, 19.2.2, 19.2.4: the box-filter resolve.
#include "model/ideal/resolve.hpp"

#include <algorithm>

#include "model/scene/queries.hpp"

namespace msaaref {
namespace {

// The same bits, as the other channel orders them.
Allowed reinterpret(const Allowed& stored, const Channel& from, const Channel& to) {
  if (stored.basis == Basis::Open) return Allowed::anything(to);
  if (from.encoding == to.encoding) return stored;
  const auto [low, high] = stored.range;
  const Range range{to.ordinal(from.from_ordinal(low)), to.ordinal(from.from_ordinal(high))};
  const bool any_nan = from.encoding == Encoding::Float && high == from.max_ordinal();
  const bool keeps_order =
      std::abs(range.high - range.low) == high - low && (low < 0) == (high < 0);
  if (any_nan || !keeps_order) return Allowed::anything(to);
  return {{std::min(range.low, range.high), std::max(range.low, range.high)}, stored.basis};
}

// Whether float32 adds these values without rounding, in any order.
bool sums_exactly(std::span<const Interval> values) {
  double total = 0;
  int lowest_bit = 1023;
  for (const Interval& value : values) {
    if (!value.is_point()) return false;
    total += std::abs(value.low);
    if (value.low != 0) {
      lowest_bit = std::min(lowest_bit, exponent_of(value.low) - significant_bits(value.low) + 1);
    }
  }
  return std::has_single_bit(values.size()) && lowest_bit > -120 && total <= FLT_MAX &&
         exponent_of(total) < lowest_bit + 24;
}

}  // namespace

Resolver::Resolver(const Resolve& step, const Target& target)
    : format_(format_info(resolve_format(step, target))),
      samples_(target.samples),
      known_filter_(target.resolve_filter != ResolveFilter::Unknown) {
  if (target.resolve_filter != ResolveFilter::LinearLight) return;
  for (Channel& channel : format_.channels) {
    if (channel.encoding == Encoding::Unorm && channel.bits == 8 && channel.component != 3) {
      channel.encoding = Encoding::Srgb;
    }
  }
}

Exact Resolver::mean(const Plane& source, std::size_t pixel, int channel,
                     const Rules& rules) const {
  const Channel& field = format_.channels[channel];
  const int count = std::min(samples_, rules.resolved_samples);
  Exact sum = -0.0;
  for (int sample = 0; sample < count; ++sample) {
    sum = sum + flush_denormal(decode(field, source.get(pixel * samples_ + sample, channel)));
  }
  return flush_denormal(sum / count);
}

void Resolver::resolve(const Plane& source, std::size_t pixel, const Rules& rules,
                       Plane& dest) const {
  Rules rounding = rules;
  rounding.rounding_tenths = rules.resolve_rounding_tenths.value_or(rules.rounding_tenths);
  for (int channel = 0; channel < format_.channel_count; ++channel) {
    dest.set(pixel, channel,
             samples_ == 1 ? source.get(pixel, channel)
                           : encode(format_.channels[channel], mean(source, pixel, channel, rules),
                                    rounding));
  }
}

void Resolver::resolve(const AllowedPlane& source, std::size_t pixel, AllowedPlane& dest) const {
  std::array<Allowed, 32> samples;
  for (int channel = 0; channel < format_.channel_count; ++channel) {
    for (int sample = 0; sample < samples_; ++sample) {
      samples[sample] =
          reinterpret(source.get(pixel * samples_ + sample, channel),
                      source.low.format().channels[channel], format_.channels[channel]);
    }
    dest.set(pixel, channel, allowed_mean(channel, std::span(samples).first(samples_)));
  }
}

void Resolver::resolve(const Plane& source, std::size_t pixel, AllowedPlane& dest) const {
  std::array<Allowed, 32> samples;
  for (int channel = 0; channel < format_.channel_count; ++channel) {
    for (int sample = 0; sample < samples_; ++sample) {
      const std::int64_t ordinal =
          format_.channels[channel].ordinal(source.get(pixel * samples_ + sample, channel));
      samples[sample] = {{ordinal, ordinal}};
    }
    dest.set(pixel, channel, allowed_mean(channel, std::span(samples).first(samples_)));
  }
}

// No section says how a resolve rounds. The policy: decode, average in float32 in any order, and
// convert as 3.2 allows. A small float format may also round to nearest, as its own arithmetic
// does.
Allowed Resolver::allowed_mean(int channel, std::span<const Allowed> samples) const {
  const Channel& field = format_.channels[channel];
  if (samples.size() == 1) return samples[0];
  if (!known_filter_) return Allowed::anything(field);
  const Allowed& first = samples[0];
  const bool uniform =
      first.range.low == first.range.high &&
      std::ranges::all_of(samples, [&](const Allowed& s) { return s.range == first.range; });
  if (uniform && field.encoding != Encoding::Float) {
    // 19.1.2: the value survives its round trip; but SNORM has two ways to say -1.
    const std::int64_t code = first.range.low;
    return {{code, std::max(code, -field.max_ordinal())},
            std::ranges::max(samples, {}, &Allowed::basis).basis};
  }

  std::array<Interval, 32> values;
  Interval sum = -0.0;
  double magnitude = 0;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    values[i] =
        through_wider_precision(field, in_float32_range(allowed_decodings(field, samples[i])));
    sum = sum + values[i];
    magnitude += values[i].magnitude();
  }
  const auto count = static_cast<double>(samples.size());
  Interval mean = sum / count;
  if (magnitude > FLT_MAX) return Allowed::anything(field);
  if (!sums_exactly(std::span(values).first(samples.size()))) {
    mean = widen(
        mean, (count + 2) * kRoundoff * magnitude / count + (magnitude != 0 ? count * FLT_MIN : 0));
  }
  // A sum that starts from +0 loses the sign of -0.
  if (mean.contains(0)) mean = hull(mean, 0.0);
  if (!uniform || mean.low != mean.high) mean = with_basis(mean, Basis::Policy);
  if (field.encoding == Encoding::Float && mean.has_numbers()) {
    const Precision precision = precision_of(field);
    mean = hull(mean, {round_to_binary(mean.low, precision, Rounding::NearestEven),
                       round_to_binary(mean.high, precision, Rounding::NearestEven)});
  }
  return allowed_encodings(field, through_wider_precision(field, mean));
}

}  // namespace msaaref
