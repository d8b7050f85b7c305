#include "model/api/ruling.hpp"

#include "model/api/call/results.hpp"

namespace msaaref::api {

Ruling rule_on(const ApiCall& call) {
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

std::vector<Fields> created_if_reported(const Fields& refusal) {
  return {{{"reported", "true"}, {"result", "S_OK"}, {"as_described", "true"}},
          with(refusal, {{"reported", "false"}})};
}

}  // namespace msaaref::api
