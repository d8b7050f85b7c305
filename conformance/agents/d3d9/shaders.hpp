// The three shaders of the agent, in shader model 2. The fixed-function pipeline would not do: it
// takes neither clip positions nor float colours.
#pragma once

#include <d3d9.h>

#include <vector>

namespace msaaref::agent::d3d9 {

using Bytecode = std::vector<DWORD>;

/// Passes on POSITION, and TEXCOORD0, which unlike COLOR0 is not clamped and not at the centroid.
Bytecode vertex_shader();

/// Writes TEXCOORD0, or the texel of sampler 0 there.
Bytecode pixel_shader(bool textured);

}  // namespace msaaref::agent::d3d9
