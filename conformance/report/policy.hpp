// Which verdicts a run expects.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "conformance/report/baseline.hpp"
#include "conformance/report/patterns.hpp"
#include "vectors/format/files.hpp"

namespace msaaref {

struct PolicyOptions {
  bool strict = false;
  std::string baseline;
  std::vector<std::string> skips;
  std::vector<std::string> flakes;
  bool update_baseline = false;
  bool operator==(const PolicyOptions&) const = default;
};

/// The status of a result where no baseline or list applies.
Status plain_status(const Result& result, bool strict);

class Policy {
 public:
  /// Reads the files. Throws InputError.
  explicit Policy(PolicyOptions options);

  bool skips(const std::string& name) const { return skips_.matches(name); }

  /// Whether it is a failure, be it expected or not.
  bool fails(const Result& result) const {
    return is_unexpected(plain_status(result, options_.strict));
  }

  const Baseline& baseline() const { return baseline_; }

  bool lists(const std::string& test) const { return baseline_.expected(test) != Status::Pass; }

  void add_inputs(Inputs& inputs) const;

  /// Warns of the baseline's entries that name no vector. `is_known` takes a case_name().
  void warn_of_strangers(const std::function<bool(const std::string&)>& is_known) const;

  /// Warns if the baseline is for other versions of the device. An update by a `whole` run records
  /// the present ones.
  void check_versions(const DeviceInfo& device, bool whole);

  /// The status of the result, of which it takes note for the baseline.
  Status classify(const Result& result);

  /// Rewrites the baseline if the options ask for that, and says whether they do.
  bool update_baseline() const;

 private:
  PolicyOptions options_;
  Baseline baseline_;
  PatternList skips_;
  PatternList flakes_;
  Baseline::Statuses observed_;
  std::string versions_;  ///< To be recorded.
};

}  // namespace msaaref
