// 16.9, 17.18: what a pixel program may write on a conforming device, and which samples may
// survive.
#pragma once

#include "model/allowed/invocation.hpp"
#include "model/ideal/blend.hpp"
#include "model/ideal/pixel_shader.hpp"

namespace msaaref {

template <class Set>
Set allowed_term(const AllowedInvocations& at, const Term& term, Destination destination);

/// What goes to one colour target.
template <class Set>
Rgba<Set> allowed_output(const AllowedInvocations& at, std::size_t target) {
  const Destination destination = destination_of(at.state.colors[target].format.channels[0]);
  const auto term = [&](int i) {
    return allowed_term<Set>(at, at.state.outputs[target][i], destination);
  };
  return {term(0), term(1), term(2), term(3)};
}

/// For each lane, the samples that discard, SV_Coverage and alpha-to-coverage may leave.
void allowed_surviving(const AllowedInvocations& at, std::span<MaskBounds> masks);

}  // namespace msaaref
