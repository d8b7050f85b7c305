// The parts of a random scene. `state` dice decide all that a driver compiles a pipeline for.
// Each random number is drawn in a statement or a braced list of its own, whose order C++ fixes.
#pragma once

#include <map>

#include "conformance/diagnosis/fuzz/random_scene.hpp"
#include "vectors/families/random.hpp"

namespace msaaref {

class Dice : public Random {
 public:
  static constexpr int kNever = -1;

  Dice(std::uint64_t seed, const SceneSpace& space) : Random(seed), space_(space) {}

  const SceneSpace& space() const { return space_; }
  bool is_d3d9() const { return space_.api == Api::D3D9; }

  bool may_use(std::string_view key) const;
  /// As often as the feature's row says, or `odds`, unless it is left out.
  bool tries(std::string_view key);
  /// Whether the scene is valid, and needs no level or extension that the space lacks.
  bool allows(const Scene& scene) const;

  template <class List>
  const auto& pick(const List& list) {
    return list[between(0, static_cast<int>(std::size(list)) - 1)];
  }

  std::map<std::string_view, int> odds;  ///< By key, in place of the table's.
  const Feature* lead = nullptr;         ///< Half the draws have it, however rare it is otherwise.

 private:
  const SceneSpace& space_;
};

// random_state.cpp
Target random_target(int width, int height, Dice& state);
ColorTarget random_color_target(Dice& state);
/// Gives the last step, or without one the target, values from the table of features. If `sparse`,
/// half the keys that have a choice keep their defaults.
void vary(Scene& scene, Dice& state, bool sparse = false);
/// Gives the last step, which is a draw, this feature and what it needs, and nothing else.
void add_feature(Scene& scene, const Feature& feature, Dice& state);
/// Sets or resets one key of the last step, which is a draw.
void vary_one_key(Scene& scene, Dice& state);
/// Clears and draws, without their values.
Scene random_state(Dice& state);

// random_transfers.cpp
/// Perhaps makes a scene of clears and draws go on to move, load or partly clear its samples.
void add_random_transfers(Scene& scene, Dice& state);
Draw loading_draw(const Target& source, Dice& state);
Copy random_copy(const Target& from, const Target& to, Dice& dice);

// random_geometry.cpp
float random_level(Dice& dice, bool special);
std::optional<Viewport> random_viewport(const Target& target, Dice& dice);
/// Within the target, and not empty. Its edges are often those of tiles.
Rect random_rect(const Target& target, Dice& dice);
/// Perhaps takes some edges beyond the target, or the whole rectangle.
Rect overhanging(Rect rect, const Target& target, Dice& dice);
/// A few primitives on ties and extremes.
void add_odd_vertices(Draw& draw, const Target& target, Dice& dice);
void add_clip_distances(Draw& draw, Dice& dice);
/// Fills in viewports, vertices and the values that a driver takes as constants.
void add_random_geometry(Scene& scene, Dice& dice);

// special_state.cpp
/// The table's values are spread evenly, and so are seldom those that a device has shortcuts for.
void use_special_state(Draw& draw, const Target& target, Dice& state);
/// Changes nothing, and counts the samples that pass one test. So it shows what a device believes
/// of depth or stencil, before a later step puts that right.
Draw probing_draw(const Target& target, Dice& state);
/// Does one thing to the stencil of all that it covers, and perhaps another for back faces.
Draw stencil_draw(const Target& target, Dice& state);

// random_plan.cpp
/// What a frame is about. Other features are then rarer, so that they seldom hide it.
enum class Subject : std::uint8_t { Anything, Depth, Stencil, Color, Transfers };
void choose_features(Subject subject, Dice& state);
Target frame_target(Subject subject, Dice& state);
/// A feature that makes a covered tile something less than wholly and evenly written.
const Feature& random_spoiler(Dice& state);

// random_frame.cpp
Scene random_frame(Dice& state, Dice& dice);

inline bool has_stencil(const Target& target) {
  return target.depth != Format::UNKNOWN && format_info(target.depth).has_stencil;
}

inline bool holds_integers(const Target& target, std::size_t slot = 0) {
  return slot < target.colors.size() && target.colors[slot].typed() != Format::UNKNOWN &&
         format_info(target.colors[slot].typed()).is_integer();
}

}  // namespace msaaref
