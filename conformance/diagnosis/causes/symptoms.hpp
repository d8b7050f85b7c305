// What can be said about failures from their samples and scenes alone.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "conformance/diagnosis/causes/attempt.hpp"

namespace msaaref {

/// A part of a cause: its words for people, and for programs the keys of what it names.
struct Phrase {
  std::string text;
  std::vector<std::string> keys;
};

/// What the scene leaves if its draws have no primitives.
Frame render_undrawn(Scene scene);

bool same_texel(const Plane& a, const Plane& b, std::size_t index);

/// What is true of the wrong values of all these failures, or of most: "only the last row is
/// wrong". It may be empty. `brief` leaves out what the values of an example show better.
Phrase shared_symptoms(const std::vector<const Attempt*>& failures, bool brief = false);

/// "all are sample 5 at 8x", or nothing.
std::string sample_symptom(const Attempt& failure);

/// Where the failure starts: "coverage (3.4)". If the samples cannot tell two stages apart, both.
std::string earliest_stage(const Attempt& failure);

/// The keys of a scene's features, and of its sample count.
using Traits = std::set<std::string>;
Traits traits_of(const Scene& scene);

/// For each failure, one or two traits that it shares with the most others and that passes seldom
/// have; or nothing.
std::vector<Phrase> shared_traits(const std::vector<Traits>& failures,
                                  const std::vector<Traits>& passes);

/// The words of these features: "a, b and c".
std::string list_in_words(const std::vector<std::string>& keys);

}  // namespace msaaref
