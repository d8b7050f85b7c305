// The keys that a vector has around its scene.
#pragma once

#include <string>

#include "vectors/format/vector.hpp"
#include "vectors/format/wire/codec.hpp"

namespace msaaref {

/// Throws InputError. The name stays empty if the document has none.
Vector read_vector(const Node& document);

std::string vector_schema(Definitions& definitions);

}  // namespace msaaref
