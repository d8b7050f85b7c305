#include "conformance/judge/census.hpp"

#include "model/scene/plane_access.hpp"

namespace msaaref {
namespace {

Census census_of(const ExpectedPlane& plane, std::size_t first, std::size_t count) {
  Census census;
  for (std::size_t index = first; index < first + count; ++index) {
    bool open = false;
    bool wide = false;
    for (int channel = 0; channel < plane.format().channel_count; ++channel) {
      const Value value = plane.get(index, channel);
      open = open || value.basis == Basis::Open;
      wide = wide || value.allowed.low != value.allowed.high;
    }
    census += {1, open ? 1U : 0U, wide && !open ? 1U : 0U};
  }
  return census;
}

}  // namespace

Census& Census::operator+=(const Census& other) {
  samples += other.samples;
  unchecked += other.unchecked;
  ambiguous += other.ambiguous;
  return *this;
}

Census take_census(const ExpectedPlane& plane) {
  const std::size_t width = plane.layout().index(0, 1);
  Census census;
  Census row;
  for (std::size_t first = 0; first < plane.layout().size(); first += width) {
    if (first == 0 || !PlaneAccess::repeats(plane, first, width))
      row = census_of(plane, first, width);
    census += row;
  }
  return census;
}

Census take_census(const Expectation& expectation) {
  Census census;
  for (const auto& [name, plane] : expectation.planes) census += take_census(plane);
  return census;
}

}  // namespace msaaref
