// Named ways in which a device may differ from the ideal. Each is the model under other rules, or
// the model given the scene as that device misreads it.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/api/answer.hpp"
#include "model/ideal/rules.hpp"
#include "msaaref/frame.hpp"

namespace msaaref {

/// What a deviant device draws, and how.
struct DeviantScene {
  Scene scene;
  Rules rules;

  template <class Kind, class Change>
  void each(Change change) {
    for (Step& step : scene.steps) {
      if (auto* found = std::get_if<Kind>(&step)) change(*found);
    }
  }
  bool operator==(const DeviantScene&) const = default;
};

/// The sample counts at which a deviation can show.
struct CountRange {
  int least = 1;
  int most = 16;
};
inline constexpr CountRange kMultisampled{2, 16};
inline constexpr CountRange kSingleSample{1, 1};

struct Deviation {
  std::string_view name;
  std::string_view description;  ///< Follows "matches".
  std::string_view source;       ///< The section or reference page that decides.
  void (*draw)(DeviantScene&) = nullptr;
  CountRange counts;
  Api api = Api::D3D11;
  /// Changes what an ideal device would answer to a call.
  void (*answer)(const ApiCall&, api::Answer&) = nullptr;
};

using Deviations = std::vector<const Deviation*>;

/// Behaviours that the specification forbids, in pipeline order.
std::span<const Deviation> wrong_behaviours();

/// Behaviours that it allows, although they are not the ideal.
std::span<const Deviation> legal_behaviours();

/// Of "a" or "a+b"; "ideal" is none. Throws std::invalid_argument for a name that is not known.
Deviations deviations_named(std::string_view names);

DeviantScene deviant_scene(const Scene& scene, const Deviations& deviations);

/// The planes of `scene`, as the deviant fills them.
Frame render(const DeviantScene& deviant, const Scene& scene);

api::Answer answer(const ApiCall& call, Api api, const Deviations& deviations);

// The parts of wrong_behaviours().
std::vector<Deviation> rasterizer_faults();
std::vector<Deviation> shader_faults();
std::vector<Deviation> output_faults();
std::vector<Deviation> call_faults();

}  // namespace msaaref
