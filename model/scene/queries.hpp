// Facts that follow from a scene, and that the model, the file formats and the agents all need.
#pragma once

#include <string>
#include <vector>

#include "msaaref/scene.hpp"

namespace msaaref {

/// "color", "color1", ...
std::string color_plane_name(std::size_t target);

const Resolve* last_resolve(const Scene& scene);
Format resolve_format(const Resolve& resolve, const Target& target);

constexpr SampleMask all_samples(int count) {
  return count >= 32 ? ~SampleMask{0} : (SampleMask{1} << count) - 1;
}

int component_count(Input input);
bool is_integer(Input input);

/// The colour outputs that a draw's shader has: one for each target, and at least the one that
/// alpha-to-coverage reads.
std::size_t output_count(const Draw& draw, const Target& target);

/// Every term that the draw's shader evaluates.
std::vector<Term> terms_of(const Draw& draw, const Target& target);

/// Whether the term needs SV_SampleIndex.
bool reads_sample_index(const Term& term, const PixelProgram& program);

/// 16.2: whether the shader runs once for each sample.
bool runs_per_sample(const Draw& draw, const Target& target);

Location location_of(Interpolation interpolation);
bool has_perspective(Interpolation interpolation);

/// 1, 2 or 3.
int vertices_per_primitive(Topology topology);

}  // namespace msaaref
