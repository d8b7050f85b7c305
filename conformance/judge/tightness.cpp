#include "conformance/judge/tightness.hpp"

#include "model/scene/plane_access.hpp"

namespace msaaref {
namespace {

Tightness count_texels(const ExpectedPlane& plane, std::size_t first, std::size_t count,
                       int hidden = 0) {
  Tightness tightness;
  for (std::size_t index = first; index < first + count; ++index) {
    bool open = hidden == (1 << plane.format().channel_count) - 1;
    bool wide = false;
    for (int channel = 0; channel < plane.format().channel_count; ++channel) {
      if ((hidden >> channel & 1) != 0) continue;
      const Value value = plane.get(index, channel);
      open = open || value.basis == Basis::Open;
      wide = wide || value.allowed.low != value.allowed.high;
    }
    tightness += {1, open ? 1U : 0U, wide && !open ? 1U : 0U};
  }
  return tightness;
}

}  // namespace

Tightness& Tightness::operator+=(const Tightness& other) {
  samples += other.samples;
  unchecked += other.unchecked;
  ambiguous += other.ambiguous;
  return *this;
}

Tightness tightness_of(const ExpectedPlane& plane) {
  const std::size_t width = plane.layout().index(0, 1);
  Tightness tightness;
  Tightness row;
  for (std::size_t first = 0; first < plane.layout().size(); first += width) {
    if (first == 0 || !PlaneAccess::repeats(plane, first, width))
      row = count_texels(plane, first, width);
    tightness += row;
  }
  return tightness;
}

Tightness tightness_of(const ExpectedPlane& plane, std::span<const std::uint8_t> hidden) {
  Tightness tightness;
  for (std::size_t i = 0; i < hidden.size(); ++i) tightness += count_texels(plane, i, 1, hidden[i]);
  return tightness;
}

Tightness tightness_of(const Expectation& expectation) {
  Tightness tightness;
  for (const auto& [name, plane] : expectation.planes) tightness += tightness_of(plane);
  return tightness;
}

}  // namespace msaaref
