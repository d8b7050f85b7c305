// What happens to every vector before and after the device, in run, compare and dEQP mode alike.
#pragma once

#include "conformance/report/recording.hpp"
#include "conformance/report/result.hpp"

namespace msaaref {

/// Makes a vector ready for the device: a bare scene gets the model's expectation.
/// Throws InputError.
void prepare(Vector& vector);

/// The result of a vector that is on the list of skips.
Result skipped_result(const Vector& vector);

/// Judges the observation, and describes a failure and its cause. Safe on several threads.
/// Unless `whole`, the frame may lack planes.
Result assess(const Vector& vector, const Observation& observation, const DeviceInfo& device,
              bool whole = true);

}  // namespace msaaref
