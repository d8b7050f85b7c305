// 22.4.7: what a pixel program may load from the scene's source on a conforming device.
#pragma once

#include "model/allowed/invocation.hpp"

namespace msaaref {

Interval allowed_load(const AllowedState& state, const AllowedInvocation& at, Input input,
                      int component);

}  // namespace msaaref
