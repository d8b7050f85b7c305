// The pixel shaders of passes that cover a whole target. They link with vertex_shader().
#pragma once

#include "conformance/agents/shader/scene_shaders.hpp"

namespace msaaref::dxbc {

/// A texture as a shader loads from it.
struct Loadable {
  Type type = Type::Float;
  int samples = 1;
  bool array = false;
};

Dimension dimension_of(const Loadable& texture);

struct TexelAddress {
  int x = 0;
  int y = 0;
  int slice = 0;
  int mip = 0;
};

/// Writes the bits that it loads from slot 0 to an R32G32B32A32_UINT target. The target's row holds
/// all samples of the pixel at `origin`, then those of the next pixel, and so on. For model 4.0
/// it spells out one load for each sample.
Program sample_reader(const Loadable& texture, Model highest, const TexelAddress& origin);

/// Loads the depth of sample 0 from slot 0, and samples the mip chain in slot 1 at the pixel's
/// centre, at the level of detail that the depth gives.
Program focus_program(const DepthOfField& pass, const Target& target);

}  // namespace msaaref::dxbc
