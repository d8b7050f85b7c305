// The shaders of the agent, in shader model 2. The fixed-function pipeline would not do: it
// takes neither clip positions nor float colours.
#pragma once

#include <d3d9.h>

#include <cstdint>
#include <vector>

namespace msaaref::agent::d3d9 {

using Bytecode = std::vector<DWORD>;

/// Passes on POSITION, and the attribute both as TEXCOORD0 and as COLOR0.
Bytecode vertex_shader();

enum class Shading : std::uint8_t {
  Coordinate,  ///< Writes TEXCOORD0, which is not clamped and not at the centroid.
  Color,       ///< Writes COLOR0, which is both.
  Texture      ///< Writes the texel of sampler 0 at TEXCOORD0.
};

Bytecode pixel_shader(Shading shading);

}  // namespace msaaref::agent::d3d9
