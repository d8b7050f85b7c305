// Seeded numbers that are the same on every platform: the standard fixes the engine's output, but
// not that of its distributions.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>

namespace msaaref {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// Both ends are included.
  int between(int low, int high) {
    return low + static_cast<int>(engine_() % (static_cast<std::uint64_t>(high - low) + 1));
  }
  bool one_in(int n) { return between(1, n) == 1; }

  /// A multiple of 1/steps.
  float on_grid(int low, int high, int steps) {
    return static_cast<float>(between(low * steps, high * steps)) / static_cast<float>(steps);
  }

  template <class T>
  T one_of(std::initializer_list<T> choices) {
    return choices.begin()[between(0, static_cast<int>(choices.size()) - 1)];
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace msaaref
