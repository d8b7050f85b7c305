#include "model/draw/resolver.hpp"

#include "model/allowed/resolve.hpp"
#include "model/ideal/resolve.hpp"

namespace msaaref {
namespace {

// Calls `visit(first, indices)` with each batch current. An index is that of a pixel's sample 0.
template <class Visit>
void for_each_batch(const PixelRun& run, int samples, Visit visit) {
  for (std::size_t first = run.first; first < run.end; first += kBatchSize) {
    current_batch.size = static_cast<int>(std::min<std::size_t>(run.end - first, kBatchSize));
    Indices indices;
    for (int lane = 0; lane < kBatchSize; ++lane) indices[lane] = (first + lane) * samples;
    visit(first, indices);
  }
}

bool orders_alike(const Channel& a, const Channel& b) {
  const auto is_float = [](const Channel& channel) { return channel.encoding == Encoding::Float; };
  return is_float(a) == is_float(b) && a.is_signed() == b.is_signed();
}

}  // namespace

Resolver::Resolver(const Resolve& step, const Target& target)
    : format(format_read_by(step, target)),
      samples(target.samples),
      has_known_filter(target.resolve_filter != ResolveFilter::Unknown) {}

void Resolver::resolve(const Plane& source, const PixelRun& run, const Stages& stages,
                       Plane& dest) const {
  std::vector<Texels> stored(samples);
  std::tuple codes{std::vector<Exact>(samples), std::vector<Estimates>(samples)};
  for_each_batch(run, samples, [&](std::size_t first, const Indices& indices) {
    for (int sample = 0; sample < samples; ++sample) stored[sample].load(source, indices, sample);
    if (samples == 1) return stored[0].store(dest, first);
    Texels result;
    result.set_to_zero(dest);
    for (const Channel& channel : channels_of(format)) {
      Lanes<double> resolved;
      settle(current_batch.size, [&]<class Number>(Part<Number>& part) {
        auto& each = std::get<std::vector<Number>>(codes);
        for (int sample = 0; sample < samples; ++sample)
          each[sample] = stored[sample].codes(part, channel);
        part.store(stages.in<Number>().resolve(channel, each, stages.in<Number>()), resolved);
      });
      result.write_codes(channel, resolved);
    }
    result.store(dest, first);
  });
}

void Resolver::resolve(const AllowedMemory& source, const FormatInfo& drawn, const PixelRun& run,
                       const Latitude& latitude, AllowedPlane& dest) const {
  std::vector<AllowedTexels> stored(samples);
  for_each_batch(run, samples, [&](std::size_t first, const Indices& indices) {
    for (int sample = 0; sample < samples; ++sample) stored[sample].load(source, indices, sample);
    AllowedTexels result;
    result.set_to_zero(dest);
    for (int i = 0; i < format.channel_count; ++i) {
      const Channel& from = drawn.channels[i];
      const Channel& to = format.channels[i];
      for (int lane = 0; !orders_alike(from, to) && lane < current_batch.size; ++lane) {
        for (AllowedTexels& each : stored)
          each.set(lane, i, to, reinterpreted(each.get(lane, i, from), from, to));
      }
      resolve_channel(stored, i, latitude, result);
    }
    result.store(dest, first);
  });
}

void Resolver::resolve_channel(std::span<const AllowedTexels> stored, int index,
                               const Latitude& latitude, AllowedTexels& result) const {
  const Channel& channel = format.channels[index];
  if (samples == 1 || !has_known_filter) {
    for (int lane = 0; lane < current_batch.size; ++lane) {
      result.set(lane, index, channel,
                 samples == 1 ? stored[0].get(lane, index, channel) : Allowed::anything(channel));
    }
    return;
  }
  const Texels::Field first = stored[0].low.field(channel);
  LaneMask alike = current_batch.lanes();
  Lanes<Bits> weakest{};
  for (const AllowedTexels& each : stored) {
    alike &= for_each_lane([&weakest, first, low = each.low.field(channel),
                            high = each.high.field(channel),
                            basis = each.basis_field(index)](int lane) -> bool {
      weakest[lane] = std::max(weakest[lane], basis.get(lane));
      return (low.get(lane) == first.get(lane)) & (high.get(lane) == first.get(lane));
    });
  }
  const bool is_float = channel.encoding == Encoding::Float;
  if (is_float || alike != current_batch.lanes()) {
    settle_sets(current_batch.size, [&]<class Set>(const Part<Set>& part) {
      std::array<Set, 32> codes;
      for (int sample = 0; sample < samples; ++sample)
        codes[sample] = stored[sample].codes(part, index, channel);
      result.encode(
          part, index, channel,
          allowed_mean<Set>(channel, std::span(codes).first(samples), part.flags(alike), latitude));
    });
  }
  if (is_float) return;
  for_each_lane([&weakest, alike, first, coding = IntegerCoding(channel),
                 top = static_cast<double>(channel.max_ordinal()), low = result.low.field(channel),
                 high = result.high.field(channel), basis = result.basis_field(index)](int lane) {
    const bool kept = (alike & kLaneBits[lane]) != 0;
    const auto set = [&](const Texels::Field& field, Bits bits) {
      field.set(lane, kept ? bits : field.get(lane));
    };
    set(low, first.get(lane));
    set(high, coding.bits(highest_when_alike(coding.code(first.get(lane)), top)));
    set(basis, weakest[lane]);
  });
}

}  // namespace msaaref
