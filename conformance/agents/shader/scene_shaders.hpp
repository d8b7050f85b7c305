// The shaders that a scene's draws run.
#pragma once

#include <string_view>

#include "conformance/agents/shader/builder.hpp"
#include "msaaref/scene.hpp"

namespace msaaref::dxbc {

inline constexpr std::string_view kPositionSemantic = "POSITION";
inline constexpr std::string_view kColorSemantic = "COLOR";
inline constexpr std::string_view kDistanceSemantic = "DISTANCE";

/// A shader and the contents of its constant buffer, in whole vectors. Draws that differ only in
/// their numbers share one shader.
struct Program {
  Shader shader;
  Words constants;
  /// For each slot, the input that reads it. TextureLoad stands for PixelProgram::texture_samples.
  std::vector<Input> textures;
  int clip_distances = 0;  ///< How many the vertex shader must pass on.
};

/// What a shader reads from and writes to a view of this format.
Type type_of(Format format);

/// Passes a Vertex through, with so many of its clip distances.
Shader vertex_shader(int clip_distances = 0);

/// `source` is the target of the scene's Source, for a draw that reads one, and `resolved_slice`
/// is the dest_slice of the resolve that it loads. With no pixel shader, the container is empty.
Program pixel_program(const Draw& draw, const Target& target, const Target& source = {},
                      int resolved_slice = 0);

/// Whether the draw's shader needs the texture of PixelProgram::texture_samples.
bool reads_texture(const Draw& draw, const Target& target);

/// The register of the UAV.
std::size_t counters_slot(const Draw& draw, const Target& target);

}  // namespace msaaref::dxbc
