// Makes a failing scene plainer, one change at a time. A change stays if the scene still fails.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "model/scene/features.hpp"

namespace msaaref {

enum class Reaction : std::uint8_t { Fails, Passes, Unclear };

class Simplifier {
 public:
  /// `react` is only asked about valid scenes.
  Simplifier(Scene scene, std::function<Reaction(const Scene&)> react)
      : scene_(std::move(scene)), react_(std::move(react)) {}

  const Scene& scene() const { return scene_; }
  /// The keys of the features without which the scene has passed.
  const std::vector<std::string>& needed() const { return needed_; }

  /// `change` says whether it had anything to do.
  Reaction attempt(const std::function<bool(Scene&)>& change);

  void switch_off_features();
  /// Keeps half of the draws, and then of the primitives, for as long as one half fails.
  void halve();

 private:
  void halve(bool (*keep_half)(Scene&, std::size_t), const char* key);

  Scene scene_;
  std::function<Reaction(const Scene&)> react_;
  std::vector<std::string> needed_;
};

/// The features of the scene that a Simplifier switches off.
std::vector<const Feature*> diagnosed_features(const Scene& scene);

/// Whether the draw is the one triangle over its whole viewport that shrink() prefers.
bool fills_viewport(const Draw& draw);

/// A source of the same size follows.
void resize(Scene& scene, int Target::*extent, int size);
/// The same for the sample count. False unless the pattern is the standard one.
bool set_count(Scene& scene, int samples);

/// Goes on from the features to single steps, primitives, keys and numbers, until no such change
/// still fails.
Scene shrink(Scene scene, const std::function<bool(const Scene&)>& fails);

/// The same, until `may_try` refuses a scene. The last that `fails` accepted is the smallest.
void shrink_while(const Scene& scene, const std::function<bool(const Scene&)>& may_try,
                  const std::function<bool(const Scene&)>& fails);

}  // namespace msaaref
