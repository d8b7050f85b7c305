// What can be said about failures from their samples and scenes alone.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "conformance/diagnosis/causes/attempt.hpp"

namespace msaaref {

/// What the scene leaves if its draws have no primitives.
Frame render_undrawn(Scene scene);

bool same_texel(const Plane& a, const Plane& b, std::size_t index);

/// What is true of the wrong values of all these failures, or of most: "only the last row is
/// wrong". It may be empty.
std::string shared_symptoms(const std::vector<const Attempt*>& failures);

/// "all are sample 5 at 8x", or nothing.
std::string sample_symptom(const Attempt& failure);

/// The names of a scene's ingredients, and its sample count.
using Traits = std::set<std::string>;
Traits traits_of(const Scene& scene);

/// For each failure, one or two traits that it shares with the most others and that passes seldom
/// have, in words; or nothing.
std::vector<std::string> shared_traits(const std::vector<Traits>& failures,
                                       const std::vector<Traits>& passes);

/// "a, b and c"
std::string list_in_words(const std::vector<std::string>& names);

}  // namespace msaaref
