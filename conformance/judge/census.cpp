#include "conformance/judge/census.hpp"

namespace msaaref {

Census& Census::operator+=(const Census& other) {
  samples += other.samples;
  unchecked += other.unchecked;
  ambiguous += other.ambiguous;
  return *this;
}

Census take_census(const ExpectedPlane& plane) {
  Census census;
  for (std::size_t index = 0; index < plane.layout().size(); ++index) {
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

Census take_census(const Expectation& expectation) {
  Census census;
  for (const auto& [name, plane] : expectation.planes) census += take_census(plane);
  return census;
}

}  // namespace msaaref
