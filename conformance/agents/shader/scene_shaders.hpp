// The shaders that a scene's draws run.
#pragma once

#include <string_view>

#include "conformance/agents/shader/builder.hpp"
#include "msaaref/scene.hpp"

namespace msaaref::dxbc {

inline constexpr std::string_view kPositionSemantic = "POSITION";
inline constexpr std::string_view kColorSemantic = "COLOR";

/// A shader and the contents of its constant buffer, in whole vectors. Draws that differ only in
/// their numbers share one shader.
struct Program {
  Shader shader;
  Words constants;
};

/// What a shader reads from and writes to a view of this format.
Type type_of(Format format);

/// Passes a Vertex through.
Shader vertex_shader();

Program pixel_program(const Draw& draw, const Target& target);

/// Whether the draw's shader needs the texture of PixelProgram::texture_samples.
bool reads_texture(const Draw& draw, const Target& target);

}  // namespace msaaref::dxbc
