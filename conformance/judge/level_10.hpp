// Expectations follow level 11_0, which is stricter than 10_0 and 10_1. A device at one of those
// may miss an expectation and still be right, so it is then held to what its own level allows.
#pragma once

#include <functional>

#include "conformance/judge/judge.hpp"

namespace msaaref {

/// `judge_as` judges what the device did, as the result of that vector and with that latitude.
Judgement judge_at_level(const DeviceInfo& device, const Vector& vector,
                         const std::function<Judgement(const Vector&, const Latitude&)>& judge_as);

}  // namespace msaaref
