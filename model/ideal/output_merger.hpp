// 3.5.4, 16.12, 17, 20.4.6: one primitive in one pixel, from its coverage to memory.
#pragma once

#include <algorithm>
#include <vector>

#include "model/ideal/blend.hpp"
#include "model/ideal/leeway.hpp"
#include "model/ideal/surface.hpp"

namespace msaaref {

/// What happened to one sample that was covered and in the sample mask.
struct SampleTrace {
  int sample = 0;
  bool survived_shader = true;
  std::optional<Exact> unclamped_z;  ///< If depth was tested.
  Exact z;
  Bits incoming_depth = 0;
  bool stencil_passed = true;
  bool depth_passed = true;
  std::vector<std::array<Exact, 4>> colors;  ///< For each target, if they were written.
  std::vector<std::vector<BlendTerms>> blends;
};

/// Returns what the pixel adds to an occlusion query.
int draw_pixel(const DrawState& state, const Primitive& primitive, const Piece& piece, int x, int y,
               IdealSurface& surface, std::vector<SampleTrace>* trace = nullptr);

/// The same for all conforming devices. Samples outside `only` are left for the caller to merge.
Allowed draw_pixel(const DrawState& state, const Primitive& primitive, const Leeway& leeway, int x,
                   int y, AllowedSurface& surface, SampleMask only = ~SampleMask{0});

/// Adds two occlusion counts.
inline Allowed operator+(const Allowed& a, const Allowed& b) {
  return {{a.range.low + b.range.low, a.range.high + b.range.high}, std::max(a.basis, b.basis)};
}

/// 3.5.4: calls `shade(sample, samples)` once for the pixel, or once for each of its samples.
template <class Shade>
void for_each_invocation(const DrawState& state, SampleMask samples, Shade shade) {
  if (!state.per_sample) {
    if (samples != 0) shade(std::nullopt, samples);
    return;
  }
  for (; samples != 0; samples &= samples - 1) {
    shade(std::countr_zero(samples), samples & (0 - samples));
  }
}

}  // namespace msaaref
