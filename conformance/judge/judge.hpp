// Holds what a device did against what a vector allows. No I/O.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "conformance/judge/observation.hpp"
#include "msaaref/judge.hpp"
#include "vectors/format/vector.hpp"

namespace msaaref {

/// In the order of Verdict.
inline constexpr std::array<std::string_view, 7> kVerdictNames{
    "exact", "within", "fail", "unsupported", "crash", "timeout", "error"};

constexpr std::string_view verdict_name(Verdict verdict) {
  return kVerdictNames[static_cast<std::size_t>(verdict)];
}

/// The verdict, whichever command asks. A vector without an expectation is judged by the model's,
/// so fill that in before judging it many times.
Judgement judge(const Vector& vector, const Observation& observation);

/// The same for some of a vector's planes, as a simulated device of this level would store them.
Judgement judge(const Vector& vector, const Frame& frame, FeatureLevel level = kLevel11_0,
                const Unobserved& unobserved = {});

/// Whether a device was seen to store this value.
bool was_observed(const Unobserved& unobserved, const std::string& plane, std::size_t index,
                  int channel);

/// Gives the values that were not observed those of `filler`, which has the same layout.
void fill_unobserved(Plane& plane, const Unobserved& unobserved, const Plane& filler);

/// What an observation lacks of the scene's planes: "the plane depth", and so on.
std::vector<std::string> describe_unobserved(const Vector& vector, const Observation& observation);

/// Level 10_0 cannot load multisampled depth, and need not load colour (19.1.4, 19.2.2).
bool need_not_show_samples(const DeviceInfo& device, int samples);

/// The part of a scene that shifted passes can show: no resolve and no counts.
Scene only_samples(Scene scene);
Vector only_samples(Vector vector);

/// "result=S_OK levels=1"
std::string describe_fields(const Fields& fields);

}  // namespace msaaref
