#include "vectors/families/calls.hpp"

#include "model/api/call/results.hpp"
#include "model/api/ruling.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {

void add_call(Suite& suite, const std::string& name, const ApiCall& call) {
  const api::Ruling ruling = api::rule_on(call);
  Vector vector{lower_case(name), call.function + ": " + ruling.reason + ".", ruling.sections};
  vector.scene.target.api = api::parse_request(call).api;
  vector.api = {call, ruling.allowed, ruling.basis};
  suite.add(std::move(vector));
}

void add_calls(Suite& suite, const std::string& prefix, const ApiCall& call,
               const std::vector<Variant>& variants) {
  for (const Variant& variant : variants) {
    add_call(suite, prefix + "." + variant.name,
             {call.function, api::with(call.arguments, variant.arguments)});
  }
}

}  // namespace msaaref
