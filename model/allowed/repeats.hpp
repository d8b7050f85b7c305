// No section says that a device gives the same geometry the same depth twice, but a depth prepass
// relies on it. The policy: a primitive that is drawn again, from the same positions and with the
// same state up to the rasterizer, covers the same samples and has the same depth in each.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "model/allowed/allowed.hpp"

namespace msaaref {

/// Stands for a primitive and all its repeats. 0 is any primitive that is drawn only once.
using Author = std::uint32_t;

class Repeats {
 public:
  /// `draws` has an entry for each step.
  explicit Repeats(std::span<const std::optional<AllowedState>> draws);

  bool any() const { return !authors_.empty(); }
  Author author(std::size_t step, std::size_t primitive) const {
    return any() && !authors_[step].empty() ? authors_[step][primitive] : 0;
  }

 private:
  std::vector<std::vector<Author>> authors_;
};

}  // namespace msaaref
