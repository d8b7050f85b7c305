// 16.2 to 16.9: one invocation of a pixel program.
#pragma once

#include <optional>

#include "model/ideal/leeway.hpp"

namespace msaaref {

/// Where a shader runs.
struct Invocation {
  const DrawState& state;
  const Primitive& primitive;
  int x;
  int y;
  std::optional<int> sample;  ///< At sample rate.
};

/// The register type that a term's value goes to.
enum class Destination : std::uint8_t { Float, Unsigned, Signed };

Destination destination_of(const Channel& channel);

/// The invocation of the ideal device, for the samples that one piece covers.
struct IdealShader {
  Invocation at;
  const Piece& piece;
  SampleMask covered;  ///< Before the sample mask.

  Exact evaluate(const Term& term, Destination destination) const;

  /// The samples that discard, SV_Coverage and alpha-to-coverage leave.
  SampleMask surviving() const;
};

/// The invocations of all conforming devices.
struct AllowedShader {
  Invocation at;
  const Leeway& leeway;
  AllowedCoverage covered;

  Interval evaluate(const Term& term, Destination destination) const;
  MaskBounds surviving() const;
};

}  // namespace msaaref
