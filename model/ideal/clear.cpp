// 5.2.3.1: clears.
#include "model/ideal/clear.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace msaaref {
namespace {

// The target may be uninitialised. A texel of its own has zeros in the bits that are no channel's.
PlaneLayout one_texel(const PlaneLayout& layout) {
  return {.format = layout.format, .width = 1, .height = 1};
}

void fill(std::span<std::uint8_t> bytes, std::span<const std::uint8_t> texel,
          const PlaneLayout& layout, const Rows& rows) {
  std::uint8_t* first = bytes.data() + layout.index(0, rows.top) * texel.size();
  const std::size_t size = layout.index(0, rows.bottom - rows.top) * texel.size();
  std::ranges::copy(texel, first);
  for (std::size_t done = texel.size(); done < size;) {
    const std::size_t count = std::min({done, size - done, 1024 * texel.size()});
    std::memcpy(first + done, first, count);
    done += count;
  }
}

// An integer target takes the nearest value (3.2.2).
Bits cleared_bits(const Channel& channel, float value, const Rules& rules) {
  return encode(channel,
                channel.is_integer() ? round_to_integer(value, Rounding::NearestEven) : value,
                rules);
}

Allowed allowed_clear(const Channel& channel, float value) {
  Interval result = in_float32_range(value);
  if (channel.is_integer() && std::isfinite(value)) {
    // ClearView drops the fraction (5.2.3.3), and devices do the same here.
    result = hull(round_to_integer(value, Rounding::NearestEven), std::trunc(value));
    // 5.2.3.1 fills the bits that a large negative float lacks with ones.
    if (value < -0x1p24) result = widen(result, power_of_two(exponent_of(value) - 23) - 1);
    if (!result.is_point()) result.basis = Basis::Policy;
  }
  return allowed_encodings(channel, through_wider_precision(channel, result));
}

}  // namespace

void clear(const Clear& step, const Rules& rules, const Rows& rows, IdealSurface& surface) {
  for (std::size_t i = 0; i < surface.planes.size(); ++i) {
    const std::optional<Float4> value = cleared_value(step, i, surface.colors);
    if (!value) continue;
    Plane& plane = surface.planes[i];
    Plane texel(one_texel(plane.layout()));
    for (int c = 0; c < plane.format().channel_count; ++c) {
      const Channel& channel = plane.format().channels[c];
      texel.set(0, c, cleared_bits(channel, (*value)[channel.component], rules));
    }
    fill(plane.bytes(), texel.bytes(), plane.layout(), rows);
  }
}

void clear(const Clear& step, const Rows& rows, AllowedSurface& surface) {
  std::vector<std::optional<Allowed>> cleared;
  for (std::size_t i = 0; i < surface.planes.size(); ++i) {
    const std::optional<Float4> value = cleared_value(step, i, surface.colors);
    AllowedPlane& plane = surface.planes[i];
    const PlaneLayout& layout = plane.low.layout();
    AllowedPlane texel(one_texel(layout));
    for (int c = 0; c < plane.low.format().channel_count; ++c) {
      const Channel& channel = plane.low.format().channels[c];
      std::optional<Allowed>& allowed = cleared.emplace_back();
      if (!value) continue;
      allowed = allowed_clear(channel, (*value)[channel.component]);
      texel.set(0, c, *allowed);
    }
    if (!value) continue;
    fill(plane.low.bytes(), texel.low.bytes(), layout, rows);
    fill(plane.high.bytes(), texel.high.bytes(), layout, rows);
    fill(plane.bases, texel.bases, layout, rows);
  }
  // A doubt lives on in the planes that were not cleared.
  for (int y = rows.top; y < rows.bottom; ++y) {
    for (auto& [index, states] : std::exchange(surface.doubts[y], {})) {
      for (SampleState& state : states) {
        for (std::size_t i = 0; i < state.size(); ++i) state[i] = cleared[i].value_or(state[i]);
      }
      surface.store(y, index, std::move(states), Basis::Spec);
    }
  }
}

}  // namespace msaaref
