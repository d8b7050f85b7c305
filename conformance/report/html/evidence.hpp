// What the page shows of one failure: its scene or call, its planes and its samples' stories.
#pragma once

#include <cstddef>
#include <cstdint>

#include <nlohmann/json_fwd.hpp>

#include "conformance/judge/judge.hpp"

namespace msaaref {

/// How much one failure may put in the page. Many failures share what a few get each.
struct Allowance {
  explicit Allowance(std::uint64_t failures);

  std::size_t texels;         ///< Of a plane, whose values can be read.
  std::size_t picture_bytes;  ///< Of a plane.
  std::size_t stories;        ///< Of a small scene. A larger one has fewer.
};

/// A list of packed strings: JSON for page/detail.js, and then the picture of each plane. If the
/// device gave a frame, the vector has its expectation.
nlohmann::json evidence_of(const Vector& vector, const Observation& observation,
                           const Allowance& allowance);

}  // namespace msaaref
