// Has a device perform a vector.
#pragma once

#include "conformance/judge/observation.hpp"
#include "conformance/run/requirements.hpp"
#include "conformance/survey/probe/patterns.hpp"

namespace msaaref {

/// The Direct3D that a vector's scene or call is for. Throws InputError for a malformed call.
Api api_of(const Vector& vector);

/// Whether it makes a call that Direct3D forbids and has no way to refuse. A driver may hang or
/// reset the adapter then.
bool makes_invalid_call(const Vector& vector);

inline const std::string kWithheld =
    "it makes an invalid call, which can reset a GPU; --invalid-calls makes it";

/// With `shifted_passes`, a scene that the device cannot draw is tried in those. The vector must
/// then have been through prepare(). Throws Interrupted.
Observation observe(Device& device, const Vector& vector, bool shifted_passes);

/// A device for one thread, with what a run has learnt about it.
class Bench {
 public:
  Bench(Device& device, Patterns& patterns, bool shifted_passes)
      : device_(device), patterns_(patterns), shifted_passes_(shifted_passes) {}

  /// Gives the vector the sample count and the pattern that it is to be judged by, prepares it, has
  /// the device perform it, and holds a refusal against the device's feature level. A `performer`
  /// takes the device's place for the vector itself, and for none of the questions around it.
  Observation observe(Vector& vector, Device* performer = nullptr);

 private:
  std::vector<Subpixel> measured_positions(const Vector& vector);

  Device& device_;
  Patterns& patterns_;
  bool shifted_passes_;
  Requirements requirements_{device_};
};

/// The processor time of this process so far, without that of its agents.
double processor_seconds();

}  // namespace msaaref
