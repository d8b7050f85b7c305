// The scenes that a device got right. They rule out the faults that would have failed them.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "conformance/diagnosis/causes/attempt.hpp"
#include "conformance/diagnosis/deviations/traits.hpp"

namespace msaaref {

/// Whether a device with that fault would fail the scene, in the planes that were observed.
bool would_fail(const std::string& suspect, const Attempt& attempt);

/// Whether the scene is cheap enough to draw once for every suspect.
bool is_small(const Scene& scene);

/// About what it takes in memory.
std::size_t bytes_of(const Attempt& attempt);

class Passes {
 public:
  /// Keeps only small scenes, and only as many as a limit on memory allows.
  void add(Attempt pass);

  /// Puts them in an order that the run's own does not affect, and that mixes the families.
  void mix();

  const std::vector<Attempt>& all() const { return passes_; }

  /// Whether the device passes scenes that the suspect would fail. One that fits many failures is
  /// forgiven a few, because the device's legal rounding may hide a fault that the model's shows.
  bool rule_out(const std::string& suspect, std::size_t failures_fitted);

  /// A trait that nearly all scenes have which the suspect fits, and those that rule it out lack.
  const Trait* condition_of(const std::string& suspect,
                            const std::vector<const Scene*>& fitted) const;

  /// The device seems to have the `other` deviation too. From now on, a pass is no evidence against
  /// the suspect if that would hide it in the scene.
  void allow_for(const std::string& suspect, const std::string& other);

 private:
  struct Hearing {
    std::size_t heard = 0;
    std::size_t against = 0;
    std::vector<std::string> combined;  ///< The suspect with each other fault, as "a+b".
  };

  std::vector<Attempt> passes_;
  std::size_t bytes_ = 0;
  std::map<std::string, Hearing> hearings_;
};

}  // namespace msaaref
