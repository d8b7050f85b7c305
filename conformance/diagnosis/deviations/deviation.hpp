// The catalogue of ways in which a device may differ from the ideal. Each is the model with a stage
// replaced, or given the scene as that device misreads it, or with its output misplaced.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/api/answer.hpp"
#include "model/scene/steps.hpp"
#include "msaaref/frame.hpp"

namespace msaaref {

struct Stages;

struct Place {
  int x = 0;
  int y = 0;
  int sample = 0;
};

/// Gives the index of the texel that ends up in a place.
using TexelOrigin = std::function<std::size_t(const PlaneLayout&, Place)>;

/// What a deviant device draws, and how.
struct DeviantScene {
  Scene scene;
  std::shared_ptr<Stages> replaced;  ///< Null while all stages are the specification's.
  std::vector<std::function<void(Frame&)>> afterwards;  ///< Changes to what was drawn.
  std::vector<TexelOrigin> moves;                       ///< Of texels, after those.

  /// For replacing one.
  Stages& stages();

  template <class Kind, class Misread>
  void each(Misread misread) {
    for (Kind* step : steps_of<Kind>(scene)) misread(*step);
  }

  bool differs_from(const Scene& original) const {
    return replaced || !afterwards.empty() || !moves.empty() || scene != original;
  }
};

using Change = std::function<void(DeviantScene&)>;

/// The sample counts at which the golden set must catch a deviation.
struct CountRange {
  int least = 1;
  int most = 16;
};
inline constexpr CountRange kAnyCount;
inline constexpr CountRange kMultisampled{2, 16};
inline constexpr CountRange kFromFour{4, 16};
inline constexpr CountRange kFromEight{8, 16};
inline constexpr CountRange kAtFour{4, 4};
inline constexpr CountRange kSingleSample{1, 1};

/// What a public source says of real devices.
struct Precedent {
  /// Some sources tell only where a device goes wrong, and not what it stores there.
  enum class Tells : std::uint8_t { Values, Where };

  std::string behaviour;  ///< Who does what.
  std::string source;
  Tells tells = Tells::Values;
};

struct Deviation {
  std::string name;
  std::string description;  ///< Follows "matches".
  std::string source;       ///< The section or reference page that decides.
  Change draw;
  CountRange counts;
  Api api = Api::D3D11;
  /// Changes what an ideal device would answer to a call.
  void (*answer)(const ApiCall&, api::Answer&) = nullptr;
  std::optional<Precedent> record;
};

using Deviations = std::vector<Deviation>;

/// Behaviours that the specification forbids.
std::span<const Deviation> wrong_behaviours();

/// Behaviours that it allows, although they are not the ideal.
std::span<const Deviation> legal_behaviours();

/// Wrong behaviours of a new implementation, which knows the rules and puts something in the wrong
/// place. slips.hpp makes more of them, with parameters.
std::span<const Deviation> slips();

inline bool is_slip(std::string_view name) {
  return name.starts_with("slip-");
}

/// Of "a" or "a+b"; "ideal" is none, and "a@TRAIT" is `a` in the scenes that have the trait. Throws
/// std::invalid_argument for a name that is not known.
Deviations deviations_named(std::string_view names);

DeviantScene deviant_scene(const Scene& scene, const Deviations& deviations);

/// The planes of `scene`, as the deviant fills them. `ideal`, if it is given, is render(scene).
Frame render(const DeviantScene& deviant, const Scene& scene, const Frame* ideal = nullptr);

/// Whether the plane has a value, or one for each sample, that depends on that pixel alone.
bool is_local(const PlaneLayout& layout);

/// The same for some areas, which must not overlap: a local plane is one row of their pixels. The
/// scene must have no depth of field, and texels that move are taken from `ideal`.
Frame render_areas(const DeviantScene& deviant, const Scene& scene, std::span<const Rect> areas,
                   const Expectation& ideal);

api::Answer answer(const ApiCall& call, Api api, const Deviations& deviations);

}  // namespace msaaref
