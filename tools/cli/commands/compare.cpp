#include <fmt/core.h>

#include "conformance/report/run_reader.hpp"
#include "conformance/run/dump_folder.hpp"
#include "conformance/run/glob.hpp"
#include "conformance/run/observe.hpp"
#include "conformance/run/recorded_run.hpp"
#include "tools/cli/run_options.hpp"
#include "vectors/format/files.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {
namespace {

class CompareCommand : public Command {
 public:
  Options options() override {
    return Options{
               {"FILES", &selection_.paths,
                "SCENE_OR_VECTOR OBSERVED, or [VECTORS...] and a folder of dumps or a recorded run",
                kRequired}} +
           selection_options(selection_) + policy_options(policy_) +
           Options{profile_option(profile_), out_option(plan_.out), verbose_option(plan_.verbose)};
  }

  int run() override {
    observed_ = selection_.paths.back();
    selection_.paths.pop_back();
    plan_.repeat_command = [this](const Vector& vector) { return repeat_command(vector); };
    plan_.inputs = {observed_, profile_};
    Policy policy(policy_);
    const std::filesystem::path path = path_from_utf8(observed_);
    if (is_directory(path) && !holds_run(path))
      return conclude(compare_dumps(path, policy), &policy);
    const bool whole_run = is_directory(path) || path.filename() == kResultsFile;
    return conclude(whole_run ? compare_run(path, policy) : compare_dump(path, policy), &policy);
  }

 private:
  RunOutcome compare_run(const std::filesystem::path& path, Policy& policy) {
    require_other_folder(path, plan_.out);
    const RecordedRun recorded(path);
    selection_.only = [&](const std::string& name) { return recorded.entries().contains(name); };
    const Catalogue catalogue(selection_);
    if (catalogue.size() == 0) throw InputError(observed_, "it has none of the selected vectors");
    recorded.require_records(
        [&](const std::string& name) { return catalogue.find(name).has_value(); });
    plan_.run = recorded.info();
    plan_.run.settings.erase("record");
    Patterns patterns(profile_);
    plan_.observers = {[&](Vector& vector) {
      // What the profile lacks was unsupported in the run too, or is refused as another scene.
      patterns.apply(vector);
      return recorded.observe(vector);
    }};
    RunOutcome outcome = replay(catalogue, plan_, policy);
    if (catalogue.size() != recorded.entries().size()) {
      fmt::print("Only {} of the {} recorded vectors were selected.\n", catalogue.size(),
                 recorded.entries().size());
    }
    return outcome;
  }

  RunOutcome compare_dumps(const std::filesystem::path& folder, Policy& policy) {
    DumpFolder dumps(folder);
    selection_.only = [&](const std::string& name) { return dumps.contains(name); };
    const Catalogue catalogue(selection_);
    if (catalogue.size() == 0) {
      throw InputError(observed_, "it is no run, and has no NAME.json for a selected vector");
    }
    // Read first, so that a bad dump leaves --out as it is.
    Patterns patterns(profile_);
    catalogue.for_each([&](Vector& vector, const Catalogue::Place&) {
      dumps.observe(vector, patterns);
      plan_.inputs.push_back(path_to_utf8(dumps.file_of(vector.name)));
    });
    // A filter leaves dumps out on purpose. Without one, a name is misspelt.
    if (selection_.filters.empty() && selection_.sections.empty())
      dumps.refuse_strangers(catalogue);
    plan_.run.device = {"unknown; samples from " + observed_};
    plan_.whole_frames = false;
    plan_.any_api = true;
    plan_.observers = {[&](Vector& vector) { return dumps.observe(vector, patterns); }};
    return replay(catalogue, plan_, policy);
  }

  RunOutcome compare_dump(const std::filesystem::path& path, Policy& policy) {
    std::optional<Recording> recording;
    if (is_recording(path)) recording = read_recording(path);
    if (!recording && selection_.paths.empty()) {
      throw InputError("compare needs SCENE_OR_VECTOR and OBSERVED, or a recorded run");
    }
    // A record says which vector it is of.
    if (recording && selection_.filters.empty())
      selection_.filters = {glob_for(recording->vector.name)};
    const Catalogue catalogue(selection_);
    if (catalogue.size() != 1) {
      throw InputError(fmt::format("{} shows one vector, and {} are selected; choose with --filter",
                                   observed_, catalogue.size()));
    }
    // Read first, so that a bad dump leaves --out as it is.
    Observation observation;
    Vector judged;
    catalogue.for_each([&](Vector& vector, const Catalogue::Place&) {
      if (!recording || !profile_.empty()) Patterns(profile_).require(vector);
      plan_.run.device = {"unknown; samples from " + observed_, api_of(vector)};
      observation =
          recording ? observation_of(vector, *recording, observed_) : read_dump(path, vector);
      judged = std::move(vector);
    });
    plan_.whole_frames = recording.has_value();
    plan_.observers = {[&](Vector& vector) {
      vector = std::move(judged);
      return std::move(observation);
    }};
    return replay(catalogue, plan_, policy);
  }

  std::string repeat_command(const Vector& vector) const {
    std::vector<std::string> arguments{"compare", vector.file, observed_, "--filter",
                                       glob_for(vector.name)};
    if (!profile_.empty()) arguments.insert(arguments.end(), {"--profile", profile_});
    if (policy_.strict) arguments.emplace_back("--strict");
    return command_line(arguments);
  }

  Selection selection_;
  PolicyOptions policy_;
  Replay plan_{.command_line = command_line};
  std::string observed_;
  std::string profile_;
};

const Registration<CompareCommand> registration("compare",
                                                "Judge samples that were dumped or recorded");

}  // namespace
}  // namespace msaaref
