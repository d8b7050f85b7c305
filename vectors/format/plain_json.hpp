// Vectors for other harnesses: JSON with no defaults, shorthands or cell grammar to implement.
#pragma once

#include <string>

#include "vectors/format/vector.hpp"

namespace msaaref {

/// One line, of schema msaaref-json/1. docs/json-vectors.md describes it.
std::string to_plain_json(const Vector& vector);

}  // namespace msaaref
