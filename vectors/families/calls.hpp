// API cases. A family names only the call: the model's rules say what it may return, and why.
#pragma once

#include <string>
#include <vector>

#include "vectors/families/suite.hpp"

namespace msaaref {

/// `name` is whole, and is put in lower case.
void add_call(Suite& suite, const std::string& name, const ApiCall& call);

struct Variant {
  std::string name;
  Fields arguments;
};

/// A case for each variant, named after `prefix`, with its own arguments on top of the call's.
void add_calls(Suite& suite, const std::string& prefix, const ApiCall& call,
               const std::vector<Variant>& variants);

}  // namespace msaaref
