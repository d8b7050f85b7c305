// Why a run's scenes failed. Each failure gets its suspects at once. When the run is over, its
// passes rule suspects out, the device is asked about what is left, and the rest is described.
#pragma once

#include <cstdint>
#include <map>
#include <mutex>
#include <optional>
#include <set>

#include "conformance/diagnosis/causes/diagnosis.hpp"
#include "conformance/diagnosis/causes/grouping.hpp"
#include "conformance/diagnosis/causes/passes.hpp"
#include "conformance/diagnosis/causes/questions.hpp"
#include "conformance/diagnosis/causes/symptoms.hpp"

namespace msaaref {

class Inquiry {
 public:
  // These two are safe on several threads.
  void add_pass(const Attempt& pass);
  /// Returns what the failure shows on its own. `index` is its place in the run. The device is
  /// asked first about the failures of the highest `urgency`, and never about those of none.
  /// A `variant` is not the vector's own scene, so it cannot be compared with those that pass.
  Diagnosis add_failure(const Attempt& failure, std::uint64_t index, int urgency,
                        bool variant = false);

  /// `budget` is how many small scenes the device may be asked for: 0 if there is none.
  /// If the device throws, it can be called again.
  void conclude(const Trial& trial, int budget);

  /// After that, gives the diagnosis of any failing scene its final form.
  void revise(const std::string& name, Diagnosis& diagnosis);

 private:
  struct Failure {
    Attempt attempt;
    std::uint64_t index = 0;
    int urgency = 0;
    Diagnosis diagnosis;
    bool variant = false;
    bool asked = false;
    std::optional<Needs> needs;
    Phrase summary;  ///< Failures with the same text are described together.
  };

  static std::uint64_t complexity(const Failure* failure) {
    return complexity_of(failure->attempt.vector.scene);
  }
  static bool would_probe_show(const std::vector<Failure*>& group, Questions& questions);

  bool is_ruled_out(const std::string& suspect);
  void allow_for_other_faults();
  void rule_out();
  void try_suspects_of_others();
  void rule_out_near_misses();
  void find_conditions();
  void doubt(Questions& questions);
  void find_wrong_samples(Questions& questions);
  void ask(Questions& questions, std::size_t unless_it_explains);
  void describe_answers(Questions& questions);
  void describe_group(const std::vector<Failure*>& group, const std::optional<Smallest>& smallest,
                      const std::vector<Traits>& passing, Questions& questions);
  void ask_further(Questions& questions);
  void find_shared_traits();
  void name_suspects();
  void describe_the_rest();
  std::vector<Failure*> unexplained();
  std::vector<Traits> passing_traits() const;
  std::vector<std::string> by_fits() const;  ///< The single suspects, those that fit most first.
  std::vector<Explanation> explain() const;

  std::mutex mutex_;
  std::map<std::string, Failure> failures_;  ///< As many as a limit on memory allows.
  std::size_t bytes_ = 0;
  std::map<std::string, std::size_t> fitted_;  ///< How many failures each suspect fits.
  std::set<std::string> refuted_;              ///< By more than the passes.
  Passes passes_;
  std::vector<Traits> large_passes_;  ///< They are too large to keep.
};

}  // namespace msaaref
