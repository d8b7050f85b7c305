// The operation "export": a replay on a Gpu that only writes down its calls.
#pragma once

#include "conformance/agents/common/serve.hpp"
#include "conformance/agents/replay/route.hpp"

namespace msaaref::agent {

/// Makes a Gpu on stand-ins, in the current Transcript. It is `like` a real one, if that is given.
using Record = std::unique_ptr<Gpu> (*)(const Gpu* like);

/// `route_for` gives the way to read a surface that works on the real device, if it knows one.
void export_request(Record record, const Gpu* real,
                    const std::function<std::optional<Route>(const Surface&)>& route_for,
                    const nlohmann::json& request, nlohmann::json& reply);

/// For an agent that was started with --no-device.
Service export_service(Record record);

}  // namespace msaaref::agent
