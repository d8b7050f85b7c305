// 3.5.5, 16.3 to 16.5, 22.4.7: what a pixel program may read on a conforming device.
#pragma once

#include "model/allowed/invocation.hpp"

namespace msaaref {

/// For every input but a literal.
template <class Set>
Set allowed_input(const AllowedInvocations& at, Input input, int component);

}  // namespace msaaref
