// The order in which steps run.
#pragma once

#include "msaaref/scene.hpp"
#include "tools/dev/shortcuts/bugs.hpp"

namespace msaaref::shortcuts {

/// Without the steps that a later one leaves nothing to do.
std::vector<const Step*> schedule(const Scene& scene, Switch& bug);

}  // namespace msaaref::shortcuts
