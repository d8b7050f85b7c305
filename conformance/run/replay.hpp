// Takes each vector of a catalogue past a device, or a recording of one, into a report.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "conformance/judge/observation.hpp"
#include "conformance/report/policy.hpp"
#include "conformance/report/summary.hpp"
#include "conformance/run/catalogue.hpp"

namespace msaaref {

class RunLog;

struct Replay {
  /// May give the vector a measured pattern.
  using Observer = std::function<Observation(Vector&)>;

  /// The device and the settings. `complete` is false if the observers lack part of a run.
  RunInfo run{.complete = true};
  std::vector<Observer> observers;  ///< Each gets a thread.
  bool any_api = false;             ///< The golden vectors for another Direct3D are not left out.
  std::function<std::string(const Vector&)> repeat_command;
  /// Makes a line for the user's shell from msaaref's arguments.
  std::function<std::string(const std::vector<std::string>&)> command_line;
  /// For how many more scenes the first observer may be asked, to find causes.
  int questions = 0;
  bool invalid_calls = true;  ///< They are made after all else, or else skipped.
  bool verbose = false;

  std::vector<std::string> inputs;  ///< The files that are read, besides vectors and the policy's.
  std::filesystem::path out;        ///< May be empty.
  bool record = false;  ///< Keeps what was observed for every vector, not only for failures.
  bool resume = false;
  const RunLog* log = nullptr;  ///< Of the observers' agents.
};

struct RunOutcome {
  Summary summary;
  bool complete = false;
  std::string unwritten;  ///< Why evidence could not be saved, if some could not.
};

/// A device that is gone leaves it incomplete. Whatever else ends it early, such as Interrupted or
/// InputError, is thrown after the results so far have been reported.
RunOutcome replay(const Catalogue& catalogue, const Replay& plan, Policy& policy);

/// Throws InputError unless the runs had the same device and settings. `name` is that of `other`.
void require_same_setup(const RunInfo& run, const RunInfo& other, const std::string& name);

}  // namespace msaaref
