// Chapter 15 lists what Direct3D 11 made stricter. Expectations follow 11, so a device at level
// 10_0 or 10_1 may miss one and still be right.
#pragma once

#include "conformance/judge/judge.hpp"

namespace msaaref {

/// Turns a failure that such a freedom could have caused into `unsupported`, with the reason.
Judgement excuse_level_10(Judgement judgement, const Scene& scene, const DeviceInfo& device);

}  // namespace msaaref
