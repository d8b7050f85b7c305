// 17.1 to 17.5, 17.15: from a shader's output to what one sample of one colour target stores.
#pragma once

#include <array>
#include <span>

#include "model/ideal/conversion.hpp"
#include "model/ideal/draw_state.hpp"

namespace msaaref {

/// One channel's blend, for telling it: source * source_factor (op) dest * dest_factor.
struct BlendTerms {
  Exact source;
  Exact source_factor;
  Exact dest;
  Exact dest_factor;
  Exact result;
};

/// `source` is in RGBA order; `stored` and the result have one entry for each channel of the
/// format.
std::array<Bits, 4> write_color(const std::array<Exact, 4>& source,
                                const std::array<Bits, 4>& stored, const DrawState& state,
                                std::size_t target, std::vector<BlendTerms>* terms = nullptr);

/// Updates `stored` in place.
void write_color(const std::array<Interval, 4>& source, std::span<Allowed> stored,
                 const DrawState& state, std::size_t target);

}  // namespace msaaref
