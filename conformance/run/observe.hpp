// Has a device perform a vector.
#pragma once

#include "conformance/report/recording.hpp"
#include "conformance/survey/probe/patterns.hpp"

namespace msaaref {

/// The Direct3D that a vector's scene or call is for. Throws InputError for a malformed call.
Api api_of(const Vector& vector);

/// With `shifted_passes`, a scene that the device cannot draw is tried in those. The vector has
/// been through prepare(). Throws Interrupted.
Observation observe(Device& device, const Vector& vector, bool shifted_passes);

/// The same, after it has given the vector the pattern that it is to be judged by, and prepared it.
Observation observe(Device& device, Vector& vector, bool shifted_passes, Patterns& patterns);

/// The processor time of this process so far, without that of its agents.
double processor_seconds();

}  // namespace msaaref
