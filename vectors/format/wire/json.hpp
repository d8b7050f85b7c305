// Scenes and frames as JSON: what agents are sent and what they answer.
#pragma once

#include <cstdint>
#include <iosfwd>

#include <nlohmann/json_fwd.hpp>

#include "msaaref/frame.hpp"
#include "msaaref/scene.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {

/// {"target": {...}, "steps": [...]} of a valid scene, with the keys of a YAML scene. Every key is
/// present and no shorthand is used: a draw has its viewport, slice, blend targets and outputs
/// even if the scene left them out. A float is an exact number, or "inf", "-inf" or "nan".
nlohmann::json scene_to_json(const Scene& scene);

/// Returns a valid scene, or throws InputError.
Scene scene_from_json(const nlohmann::json& json);

enum class PlaneStyle : std::uint8_t {
  Nested,  ///< color[y][x][sample][channel], as stored integers.
  Hex,     ///< One string: two digits for each of Plane::bytes().
  Runs     ///< The same, but `*N;` after a pixel says that it stands N times in all.
};

/// An object with a member for each plane.
nlohmann::json frame_to_json(const Frame& frame, PlaneStyle style);

/// Prints the nested style, a row to a line, without building it in memory.
void print_frame_json(std::ostream& out, const Frame& frame);

/// Takes any style, and any subset of the scene's planes, even none. Throws InputError.
Frame frame_from_json(const nlohmann::json& json, const Scene& scene);

/// The same from JSON text, without building it in memory. Comments are passed over.
Frame parse_frame_json(std::istream& text, const Scene& scene);

}  // namespace msaaref
