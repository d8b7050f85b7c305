// Asks a device which features of a scene its failure needs.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "conformance/diagnosis/causes/smallest.hpp"

namespace msaaref {

inline constexpr const char* kMultisampling = "multisampling";

struct Needs {
  bool repeats = true;  ///< False if the same scene passed the second time.
  /// It still fails with nothing but these features, and passes without any one of them.
  std::vector<std::string> keys;
  std::string count;  ///< "8x", "1x" or kMultisampling, if it passes with another count.
  Attempt plainest;   ///< The scene that was left, if it repeats.
};

/// A second fault: with the feature `off` switched off, the scene still fails.
struct FurtherNeeds {
  std::string off;
  Needs needs;
};

class Questions {
 public:
  /// `budget` is in small scenes. `passed` receives each variant that the device gets right.
  Questions(Trial trial, int budget, std::function<void(Attempt)> passed)
      : trial_(std::move(trial)), budget_(budget), passed_(std::move(passed)) {}

  /// Nothing if the budget does not last, or the model allows what the vector does not.
  std::optional<Needs> ask(const Attempt& failure);

  /// Switches off the first of `needed`, and asks again if the scene still fails; and so on.
  std::vector<FurtherNeeds> ask_further(Scene scene, std::vector<std::string> needed);

  /// Whether the device passes the plainest form of the scene that the suspect would still fail.
  bool refutes(const std::string& suspect, const Scene& fitted);

  /// Whether `probe` would find a sample of that count elsewhere than the standard has it.
  std::optional<bool> misplaces_samples(int samples);

  std::optional<Smallest> smallest(const Scene& scene);

  void add_budget(int more) { budget_ += more; }

 private:
  class Session;

  std::optional<Reaction> reaction_to(const Scene& scene);
  std::optional<Needs> ask_about(const Scene& scene, bool failed_before);

  Trial trial_;
  double budget_;
  std::function<void(Attempt)> passed_;
  std::vector<std::vector<std::string>> answers_;
};

}  // namespace msaaref
