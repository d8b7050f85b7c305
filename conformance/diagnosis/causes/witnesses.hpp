// The scenes that a device got right. They rule out the faults that would have failed them.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "conformance/diagnosis/causes/attempt.hpp"

namespace msaaref {

/// A suspect that fits fewer failures may do so by chance, so the device is asked about them too.
inline constexpr std::size_t kConvincing = 8;

/// Whether the scene is one that the device was asked for, and no vector of the run.
inline bool is_answer(const Attempt& attempt) {
  return attempt.vector.name.empty();
}

/// Whether a device with that fault would fail the scene, in the planes that were observed.
bool would_fail(const std::string& suspect, const Attempt& attempt);

/// Whether the scene is cheap enough to draw once for every suspect.
bool is_small(const Scene& scene);

/// About what it takes in memory.
std::size_t bytes_of(const Attempt& attempt);

class Witnesses {
 public:
  /// Keeps only small scenes, and only as many as a limit on memory allows.
  void add(Attempt pass);

  /// Puts them in an order that the run's own does not affect, and that mixes the families.
  void mix();

  const std::vector<Attempt>& all() const { return passes_; }

  /// Whether the device passes scenes that the suspect would fail. One that fits many failures is
  /// forgiven a few, because the device's legal rounding may hide a fault that the model's shows.
  /// Answers do not count against a convincing suspect: many of them are nearly the same scene.
  bool rule_out(const std::string& suspect, std::size_t failures_fitted);

 private:
  struct Hearing {
    std::size_t heard = 0;
    std::size_t against = 0;
  };

  std::vector<Attempt> passes_;
  std::size_t bytes_ = 0;
  std::map<std::string, Hearing> hearings_;
};

}  // namespace msaaref
