// Counts of a run's results. Its size follows the families and causes, not the vectors.
#pragma once

#include <map>
#include <string>

#include "conformance/diagnosis/causes/grouping.hpp"
#include "conformance/report/result.hpp"

namespace msaaref {

struct Tally {
  /// By Verdict, apart from the two below.
  std::array<std::uint64_t, kVerdictNames.size()> verdicts{};
  std::uint64_t unchecked = 0;  ///< Ran, and were held to nothing.
  std::uint64_t skipped = 0;
  Tightness tightness;  ///< Of the vectors that were judged.

  void add(const Result& result);
  std::uint64_t operator[](Verdict verdict) const {
    return verdicts[static_cast<std::size_t>(verdict)];
  }
  std::uint64_t total() const;
  std::uint64_t executed() const;
};

struct Summary {
  Tally direct;
  Tally shifted;
  Tally requirements;
  std::map<std::string, Tally> families;   ///< Shifted passes count under "FAMILY@shifted".
  std::map<std::string, Failures> causes;  ///< Of the failures that have no suspect.
  SuspectGroups suspected;
  std::map<std::string, std::uint64_t> unsupported;  ///< By reason.
  std::map<std::string, Failures> notes;
  std::map<std::string, Failures> messages;  ///< Of a validation layer.
  std::map<std::string, Failures> unobserved;
  std::map<std::string, Failures> passing_images;  ///< By verdict and reason.
  std::array<std::uint64_t, kStatusNames.size()> statuses{};
  double device_seconds = 0;

  void add(const Result& result);
  /// Apart from add(), because a cause is final only when the run is over.
  void add_cause(const Result& result);
  std::uint64_t operator[](Status status) const {
    return statuses[static_cast<std::size_t>(status)];
  }
  /// Of the vectors, and so without the requirements.
  std::uint64_t total() const { return direct.total() + shifted.total(); }
  std::uint64_t executed() const { return direct.executed() + shifted.executed(); }
  std::uint64_t failing() const { return direct[Verdict::Fail] + shifted[Verdict::Fail]; }
  std::uint64_t unexpected() const;
};

void to_json(nlohmann::json& json, const Summary& summary);

/// The line of the summary that a failure with no suspect, or with a finding, counts under.
std::string cause_line(const Result& result);

/// The largest causes of failures, or with `all`, every one.
std::string describe_causes(const Summary& summary, bool all);

/// The table of verdicts, the device and the totals. Many families get rows only with `all`.
std::string describe_summary(const Summary& summary, const RunInfo& run, bool all);

/// The device's name, and what a reader must know about it.
std::string describe_device(const DeviceInfo& device);

/// "0.25%". It never rounds a part that is not 0 to "0%".
std::string describe_share(std::uint64_t part, std::uint64_t whole);

}  // namespace msaaref
