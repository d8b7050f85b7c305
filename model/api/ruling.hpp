// What any conforming device may answer to a call.
#pragma once

#include <string>
#include <vector>

#include "model/api/call/request.hpp"
#include "model/api/call/results.hpp"
#include "msaaref/frame.hpp"

namespace msaaref::api {

struct Ruling {
  /// Spec: the specification or a reference page says so. Policy: they leave room, and this is what
  /// Microsoft's runtime does, or our decision. Open: undefined.
  Basis basis = Basis::Spec;
  std::string reason;
  std::vector<std::string> sections;
  /// A result must have all the fields of one of these. None if the basis is open.
  std::vector<Fields> allowed;
};

// One for each function. `device` says which feature level the rule may assume.
Ruling rule_on(const GetFeatureLevel& call, const DeviceRequest& device);
Ruling rule_on(const CheckLevels& call, const DeviceRequest& device);
Ruling rule_on(const CheckFormat& call, const DeviceRequest& device);
Ruling rule_on(const CreateTexture& call, const DeviceRequest& device);
Ruling rule_on(const CreatePipeline& call);
Ruling rule_on(const CreateSwapChain& call);
Ruling rule_on(const SetTargets& call);
Ruling rule_on(const Transfer& call);
Ruling rule_on(const CheckType9& call);
Ruling rule_on(const Create9& call);
Ruling rule_on(const GetTargetData9& call);
Ruling rule_on(const Fill9& call);
Ruling rule_on(const GetRenderState9& call);
Ruling rule_on(const StretchRect9& call);

/// What is reported is created as it was described, and what is not gets `refusal`.
inline std::vector<Fields> created_if_reported(const Fields& refusal) {
  return {{{"reported", "true"}, {"result", "S_OK"}, {"as_described", "true"}},
          with(refusal, {{"reported", "false"}})};
}

/// Throws std::invalid_argument for a malformed call.
inline Ruling rule_on(const ApiCall& call) {
  const Request request = parse_request(call);
  return std::visit(
      [&](const auto& function) {
        if constexpr (requires { rule_on(function, request.device); }) {
          return rule_on(function, request.device);
        } else {
          return rule_on(function);
        }
      },
      request.function);
}

}  // namespace msaaref::api
