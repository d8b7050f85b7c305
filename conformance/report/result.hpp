// What a run says about one vector. docs/continuous-integration.md describes it as JSON.
#pragma once

#include <array>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include <nlohmann/json_fwd.hpp>

#include "conformance/diagnosis/causes/diagnosis.hpp"
#include "conformance/judge/judge.hpp"
#include "conformance/judge/tightness.hpp"

namespace msaaref {

/// A verdict as continuous integration sees it, in deqp-runner's words.
enum class Status : std::uint8_t {
  Pass,
  Skip,
  ExpectedFail,
  KnownFlake,
  Fail,
  Crash,
  Timeout,
  UnexpectedImprovement
};

/// In the order of Status.
inline constexpr std::array<std::string_view, 8> kStatusNames{
    "Pass", "Skip",  "ExpectedFail", "KnownFlake",
    "Fail", "Crash", "Timeout",      "UnexpectedImprovement"};

constexpr std::string_view status_name(Status status) {
  return kStatusNames[static_cast<std::size_t>(status)];
}
constexpr bool is_unexpected(Status status) {
  return status >= Status::Fail;
}

/// A Mismatch that can be read without its vector. The lists have an entry for each channel.
struct ListedMismatch {
  std::string plane;
  std::array<int, 2> pixel{};
  int sample = 0;
  std::array<double, 2> position{};  ///< In window coordinates.
  std::vector<Bits> expected;
  std::vector<std::array<Bits, 2>> allowed;
  std::vector<std::string> basis;
  std::vector<Bits> observed;
  std::string text;  ///< All of the above, for people.
};

inline std::string family_of(const std::string& name) {
  return name.substr(0, name.find('.'));
}

/// The name in baselines and failures.csv: what would not stay plain text there becomes %XX.
std::string case_name(const std::string& name);

struct Result {
  std::string name;
  std::string purpose;
  std::vector<std::string> sections;
  std::string file;
  int line = 0;
  std::string file_digest;  ///< Tells --resume that the file has changed.
  std::uint64_t index = 0;  ///< Its place in the whole run, whatever the shard.

  Verdict verdict = Verdict::Error;
  Status status = Status::Fail;
  std::string reason;
  Diagnosis diagnosis;
  std::uint64_t complexity = 0;       ///< Of a failing scene. The simplest stands for its cause.
  std::string finding;                ///< The heading under which a baseline lists it.
  std::vector<std::string> notes;     ///< How far to trust the expectation of a failure.
  std::vector<std::string> messages;  ///< Reply::messages
  bool checked = false;               ///< Judgement::checked
  bool shifted = false;               ///< Drawn in shifted single-sample passes.
  bool fallback = false;              ///< Depth of field with multisampling off, as at level 10_0.
  bool image = false;                 ///< Observation::image
  bool outdated = false;              ///< Observation::outdated
  bool skipped = false;               ///< On purpose. The verdict is Unsupported.
  bool requirement = false;           ///< It stands for a requirement, and not for a vector.
  std::vector<MissingRequirement> missing;  ///< Why the device refused the vector.
  Tightness tightness;
  std::vector<std::string> unobserved;  ///< What an image did not show, in words.

  std::uint64_t mismatch_count = 0;
  std::vector<ListedMismatch> mismatches;
  std::vector<std::string> map;  ///< Lines of text.
  Fields results;                ///< Of an API call.
  std::string repeat;            ///< A command line.
  std::string explain;           ///< The command line that tells the first mismatch's story.

  // Files in the run's folder, by relative path, or empty. A failure has both, if they could
  // be written, but no record if the device gave no result.
  std::string record;       ///< What the device did: see recording.hpp.
  std::string vector_file;  ///< The vector as replayed. A bare scene stays bare.
  /// Of the wrong pixels of an image. Without a folder, it is a whole path.
  std::string picture;

  double seconds = 0;  ///< Spent waiting for the device.

  bool passed() const { return verdict == Verdict::Exact || verdict == Verdict::Within; }

  /// "@shifted", "@fallback" or nothing.
  std::string label() const { return shifted ? "@shifted" : fallback ? "@fallback" : ""; }

  /// The name in results.csv and JUnit.
  std::string test_name() const { return case_name(name) + label(); }

  /// As deqp-runner spells it: an improvement has the real status in brackets.
  std::string csv_status() const;
};

/// What a run says about itself.
struct RunInfo {
  DeviceInfo device;
  /// The options that change what is observed. Runs that are resumed or merged must agree on them.
  Fields settings;
  int shard = 1;
  int shards = 1;
  std::string selection;  ///< A digest of the names in all shards.
  bool complete = false;
  double wall_seconds = 0;
  double msaaref_seconds = 0;  ///< The processor time of this process.
  std::set<std::string> met;   ///< The requirements that the device has shown it meets.
  /// An earlier run's files, which stayed because this one read them or they were edited.
  std::vector<std::string> kept;
  Fields digests;                   ///< Of the vectors in its folder, as they were written.
  std::vector<std::string> absent;  ///< The selected vectors of which compare found nothing.
};

// The readers throw nlohmann::json::exception or std::invalid_argument.
void to_json(nlohmann::json& json, const Tightness& tightness);
void to_json(nlohmann::json& json, const DeviceInfo& device);
void to_json(nlohmann::json& json, const MissingRequirement& missing);
void from_json(const nlohmann::json& json, MissingRequirement& missing);
void to_json(nlohmann::json& json, const Result& result);
void from_json(const nlohmann::json& json, Result& result);
void to_json(nlohmann::json& json, const RunInfo& run);
void from_json(const nlohmann::json& json, RunInfo& run);

/// On one line. Bytes that are not UTF-8, as a driver's messages may hold, become U+FFFD.
std::string json_line(const nlohmann::json& json);

}  // namespace msaaref
