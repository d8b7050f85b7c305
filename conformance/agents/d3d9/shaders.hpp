// The shaders of the agent, in shader model 2. The fixed-function pipeline would not do: it
// takes neither clip positions nor float colours.
#pragma once

#include <d3d9.h>

#include <cstdint>
#include <string>
#include <vector>

namespace msaaref::agent::d3d9 {

using Bytecode = std::vector<DWORD>;

struct Shader {
  Bytecode code;
  std::string hlsl;     ///< It means the same. Its entry point is main.
  std::string profile;  ///< What to compile that for.
};

/// Passes on POSITION, and the attribute both as TEXCOORD0 and as COLOR0.
Shader vertex_shader();

enum class Shading : std::uint8_t {
  Coordinate,  ///< Writes TEXCOORD0, which is not clamped and not at the centroid.
  Color,       ///< Writes COLOR0, which is both.
  Texture      ///< Writes the texel of sampler 0 at TEXCOORD0.
};

Shader pixel_shader(Shading shading);

}  // namespace msaaref::agent::d3d9
