#include "model/draw/clear.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#include "model/allowed/clear.hpp"
#include "model/ideal/clear.hpp"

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

}  // namespace

void clear(const Clear& step, const Stages& stages, const Rows& rows, IdealSurface& surface) {
  for (std::size_t i = 0; i < surface.planes.size(); ++i) {
    const std::optional<Float4> value = cleared_value(step, i, surface.colors);
    if (!value) continue;
    Plane& plane = surface.planes[i];
    Plane texel(one_texel(plane.layout()));
    for (int c = 0; c < plane.format().channel_count; ++c) {
      const Channel& channel = plane.format().channels[c];
      texel.set(0, c, cleared_bits(channel, (*value)[channel.component], stages));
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
  if (!surface.authors.empty()) {
    const bool depth = step.depth.has_value();
    cleared.push_back(depth ? std::optional(Allowed{}) : std::nullopt);
    const PlaneLayout& layout = surface.planes[0].low.layout();
    if (depth)
      std::fill_n(&surface.authors[layout.index(0, rows.top)],
                  layout.index(0, rows.bottom - rows.top), 0);
  }
  // A fork lives on in the planes that were not cleared.
  for (int y = rows.top; y < rows.bottom; ++y) {
    for (auto& [index, states] : std::exchange(surface.forks[y], {})) {
      for (std::size_t i = 0; i < states.size(); ++i) {
        for (std::size_t slot = 0; slot < states.slots(); ++slot)
          states[i][slot] = cleared[slot].value_or(states[i][slot]);
      }
      surface.store(y, index, states, Basis::Spec);
    }
  }
}

}  // namespace msaaref
