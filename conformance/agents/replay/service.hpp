// The operations of an agent that has a Gpu.
#pragma once

#include "conformance/agents/common/serve.hpp"
#include "conformance/agents/replay/export.hpp"

namespace msaaref::agent {

/// `open` is called at once, and again after the device is removed.
Service gpu_service(std::function<std::unique_ptr<Gpu>()> open, Record record);

}  // namespace msaaref::agent
