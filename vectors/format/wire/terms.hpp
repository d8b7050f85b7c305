// The terms of a pixel program: `color.r`, `sample_index * 0.0625`, `0.5`, `0xF`.
#pragma once

#include "msaaref/scene.hpp"
#include "vectors/format/wire/codec.hpp"

namespace msaaref {

/// A whole number keeps all 32 bits for an integer output. Any other is a float32.
struct LiteralCodec : Codec<float> {
  static double read(const Node& node);
  static Node write(double value, Style style);
};

struct TermMembers : Term {};

/// Style::Explicit gives a map of Term's members, so that an agent need not parse text.
template <>
struct Codec<Term> {
  static Term read(const Node& node);
  static Node write(const Term& term, Style style);
  static std::string schema(Definitions& definitions);
};

/// Four terms, or one that fills all four. An input with no component gives each in turn.
template <>
struct Codec<Output> {
  static Output read(const Node& node);
  static Node write(const Output& output, Style style);
  static std::string schema(Definitions& definitions);
};

}  // namespace msaaref
