// Tries suspects on a large frame, by drawing only around some of its wrong pixels.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "conformance/diagnosis/causes/attempt.hpp"
#include "conformance/diagnosis/deviations/deviation.hpp"

namespace msaaref {

/// Up to `most` wrong pixels of the plane, spread evenly over all of them.
std::vector<Rect> wrong_pixels(const FailedPlane& plane, std::size_t most);

/// The scene with only the primitives that may come near the areas, and with no depth of field.
Scene cut_to(const Scene& scene, std::span<const Rect> areas);

class Spots {
 public:
  /// The first plane that failed must be local.
  explicit Spots(const Attempt& failure);

  /// Of the pixels in which the device or the suspect is wrong, the share in which both are, and
  /// alike. It is 0 if they are too few to tell.
  double agreement(const Deviations& suspect);

  /// Whether the suspect is wrong, in any way, in each of the device's wrong pixels that is tried.
  bool is_enclosed_by(const Deviations& suspect) const;

 private:
  struct Sample {
    std::vector<Rect> areas;
    Scene scene;
  };
  struct Tally {
    std::size_t alike = 0;
    std::size_t both = 0;
    std::size_t either = 0;
  };

  Sample surroundings(int side) const;
  Tally compare(const Deviations& suspect, const Sample& sample) const;

  const Attempt& failure_;
  Sample pixels_;
  std::map<int, Sample> surroundings_;  ///< By their greatest side.
};

/// A faulty device still has its own legal rounding, which the model of its fault does not share.
bool nearly_equal(const Channel& channel, Bits a, Bits b);

}  // namespace msaaref
