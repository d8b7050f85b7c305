#include <fmt/format.h>

#include "conformance/images/image.hpp"
#include "conformance/report/recording.hpp"
#include "conformance/report/run_reader.hpp"
#include "conformance/report/terminal.hpp"
#include "conformance/run/dumps.hpp"
#include "conformance/run/glob.hpp"
#include "conformance/run/observe.hpp"
#include "conformance/run/recorded_run.hpp"
#include "tools/cli/run_options.hpp"
#include "vectors/format/files.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMostNamed = 40;

Options framing_options(Framing& framing) {
  const auto set_origin = [&framing](const std::string& text) {
    framing.origin = parse_pixel(text);
    if (std::ranges::any_of(*framing.origin,
                            [](int at) { return at < -kMaxDimension || at > kMaxDimension; }))
      throw std::invalid_argument("out of range");
  };
  return {
      {"--plane NAME", &framing.plane, "The plane that an image shows (resolved, or else color)"},
      {"--origin X,Y", set_origin,
       "Where the target's corner lies in an image; negative for a crop"},
      {"--flip-y", &framing.flip_y, "The image is upside down"},
      {"--mask IMAGE", &framing.mask, "Check only the pixels where this image is not black"}};
}

std::vector<std::string> arguments_for(const Framing& framing) {
  std::vector<std::string> arguments;
  if (!framing.plane.empty()) arguments.insert(arguments.end(), {"--plane", framing.plane});
  if (framing.origin)
    arguments.insert(arguments.end(),
                     {"--origin", fmt::format("{}", fmt::join(*framing.origin, ","))});
  if (framing.flip_y) arguments.emplace_back("--flip-y");
  if (!framing.mask.empty()) arguments.insert(arguments.end(), {"--mask", framing.mask});
  return arguments;
}

class CompareCommand : public Command {
 public:
  Options options() override {
    return Options{{"FILES", &selection_.paths,
                    "SCENE_OR_VECTOR and an image or a dump, or [VECTORS...] and a folder of them "
                    "or a run",
                    kRequired}} +
           selection_options(selection_) + policy_options(policy_) + framing_options(framing_) +
           Options{
               level_option(level_, "The level of the device that wrote the dumps (11_0)"),
               profile_option(profile_),
               out_option(plan_.out),
               {"--record", &plan_.record, "Keep what was observed in --out, also where it passes"},
               verbose_option(plan_.verbose)};
  }

  int run() override {
    observed_ = selection_.paths.back();
    selection_.paths.pop_back();
    plan_.repeat_command = [this](const Vector& vector) { return repeat_command(vector); };
    plan_.inputs = {observed_, profile_, framing_.mask};
    if (plan_.record && plan_.out.empty()) throw InputError("--record needs --out");
    plan_.any_api = true;
    Policy policy(policy_);
    Patterns patterns(profile_);
    const fs::path path = path_from_utf8(observed_);
    const bool whole_run = is_directory(path) ? holds_run(path) : path.filename() == kResultsFile;
    const RunOutcome outcome = whole_run            ? compare_run(path, patterns, policy)
                               : is_directory(path) ? compare_dumps(path, patterns, policy)
                                                    : compare_dump(path, patterns, policy);
    show(afterword_);
    const Summary& summary = outcome.summary;
    // A run may be of undefined calls alone. Whoever brings a dump wants it checked.
    if (has_dump_ && summary.unexpected() == 0 && summary.executed() == summary.direct.unchecked)
      throw InputError("nothing was checked, so the comparison shows nothing");
    return conclude(outcome, &policy);
  }

 private:
  bool selects_by_name() const {
    return !selection_.filters.empty() || !selection_.sections.empty();
  }

  // Narrows the selection to what was observed, and takes note of the rest.
  Catalogue catalogue_of(const std::function<bool(const std::string&)>& was_observed) {
    selection_.only = [this, was_observed](const Vector& vector) {
      if (was_observed(vector.name)) return true;
      absent_[vector.name] = {api_of(vector), vector.api.has_value()};
      return false;
    };
    return Catalogue(selection_);
  }

  std::string listing(const auto& names) const {
    const std::size_t count = plan_.verbose ? names.size() : std::min(names.size(), kMostNamed);
    return fmt::format(
        "{}{}", fmt::join(names.begin(), std::next(names.begin(), count), ", "),
        count == names.size() ? "" : fmt::format(" and {} more", names.size() - count));
  }

  // `from_run`: the observations are a run's, and so leave out what `run` does.
  void account_for_absent(bool from_run) {
    std::vector<std::string> names;
    for (const auto& [name, absent] : absent_) {
      const bool other_api = selection_.paths.empty() && absent.api != plan_.run.device.api;
      if (from_run ? !other_api : !absent.call) names.push_back(name);
    }
    if (const std::size_t calls = absent_.size() - names.size(); calls != 0 && !from_run)
      afterword_ += fmt::format("{} vectors are API calls, which no dump can show.\n", calls);
    if (names.empty()) return;
    const char* what = from_run ? "record" : "dump";
    // The other shards have theirs, and `merge` tells whether one is missing.
    if ((selection_.paths.empty() && !selects_by_name()) || plan_.run.shards != 1) {
      afterword_ +=
          fmt::format("{} vectors have no {}, and were not judged.\n", names.size(), what);
      return;
    }
    afterword_ +=
        fmt::format("{} selected vectors have no {}: {}\n", names.size(), what, listing(names));
    plan_.run.absent = std::move(names);
    plan_.run.complete = false;
  }

  void require_level(const DeviceInfo& device, const std::string& file) const {
    if (level_.empty() || level_of(device) == api::find_feature_level(level_)) return;
    throw InputError(file, "its device is not of level " + level_ + "; leave out --feature-level");
  }

  void refuse_framing() const {
    if (framing_ == Framing{}) return;
    throw InputError(observed_, arguments_for(framing_).front() + " is only for a PNG or a DDS");
  }

  RunOutcome compare_run(const fs::path& path, Patterns& patterns, Policy& policy) {
    refuse_framing();
    require_other_folder(path, plan_.out);
    const RecordedRun recorded(path);
    require_level(recorded.info().device, observed_);
    const std::optional<DumpFolder> beside =
        is_directory(path) ? std::optional(DumpFolder(path)) : std::nullopt;
    const Catalogue catalogue = catalogue_of([&](const std::string& name) {
      if (beside && name != "results" && beside->contains(name)) {
        throw InputError(observed_, "it holds both a run and a dump of " + name +
                                        "; move the run away, or name its results.json");
      }
      return recorded.entries().contains(name);
    });
    if (catalogue.size() == 0) throw InputError(observed_, "it has none of the selected vectors");
    recorded.require_records(
        [&](const std::string& name) { return catalogue.find(name).has_value(); });
    plan_.run = recorded.info();
    plan_.run.settings.erase("record");
    account_for_absent(true);
    if (catalogue.size() != recorded.entries().size()) {
      afterword_ += fmt::format("Only {} of the {} recorded vectors were selected.\n",
                                catalogue.size(), recorded.entries().size());
    }
    plan_.observers = {[&](Vector& vector) {
      Observation observation = recorded.observe(vector, patterns, selection_.paths.empty());
      has_dump_ = has_dump_ || observation.dump;
      return observation;
    }};
    return replay(catalogue, plan_, policy);
  }

  // The device of files that do not describe their own.
  DeviceInfo assumed_device(const fs::path& path) {
    const fs::path run = run_that_holds(path);
    if (run.empty()) {
      DeviceInfo device{"unknown; samples from " + observed_};
      if (!level_.empty()) device.details["feature_level"] = level_;
      return device;
    }
    require_other_folder(run, plan_.out);
    const RunInfo info = read_run(run, [](const Result&) {});
    if (is_directory(path)) plan_.run.complete = info.complete;
    return info.device;
  }

  RunOutcome compare_dumps(const fs::path& folder, Patterns& patterns, Policy& policy) {
    std::error_code missing;
    if (equivalent(folder, plan_.out, missing) ||
        equivalent(folder, plan_.out / kRecordFolder, missing)) {
      throw InputError(observed_, "--out would write among these dumps; write elsewhere");
    }
    DumpFolder dumps(folder, path_from_utf8(framing_.mask));
    if (!dumps.others().empty())
      show("msaaref: passed over, as no NAME.json, .png or .dds: " + listing(dumps.others()) + "\n",
           stderr);
    const DeviceInfo assumed = assumed_device(folder);
    const Catalogue catalogue =
        catalogue_of([&](const std::string& name) { return dumps.contains(name); });
    if (catalogue.size() == 0) {
      throw InputError(observed_,
                       "it is no run, and has no NAME.json, .png or .dds for a selected vector");
    }
    const auto observe = [&](Vector& vector) {
      return read_observation(dumps.take(vector.name), vector, patterns, assumed,
                              selection_.paths.empty(), framing_);
    };
    // Read first, so that a bad dump leaves --out as it is.
    std::map<std::string, DeviceInfo> devices;
    catalogue.for_each([&](Vector& vector, const Catalogue::Place&) {
      const Observation observation = observe(vector);
      require_level(observation.device,
                    plan_.inputs.emplace_back(path_to_utf8(dumps.take(vector.name))));
      devices.emplace(observation.device.name, observation.device);
      has_dump_ = has_dump_ || observation.dump;
      if (is_image(dumps.take(vector.name))) images_.insert(vector.name);
    });
    if (images_.empty()) refuse_framing();
    plan_.run.device = devices.size() == 1 ? devices.begin()->second
                                           : DeviceInfo{"several; samples from " + observed_};
    account_for_absent(!has_dump_);
    if (const std::vector<fs::path> left = dumps.left(); !left.empty()) {
      // A filter leaves dumps out on purpose. Without one, a name is misspelt.
      if (!selects_by_name()) {
        throw InputError(path_to_utf8(left.front()),
                         "no vector has this name; to leave dumps out, use --filter");
      }
      afterword_ += fmt::format("{} dumps are of no selected vector, such as {}.\n", left.size(),
                                path_to_utf8(left.front().filename()));
    }
    plan_.observers = {observe};
    return replay(catalogue, plan_, policy);
  }

  RunOutcome compare_dump(const fs::path& path, Patterns& patterns, Policy& policy) {
    const bool image = is_image(path);
    if (!image) refuse_framing();
    const bool recorded = !image && is_recording(path);
    if (!recorded && selection_.paths.empty() && !selects_by_name()) {
      throw InputError("compare needs SCENE_OR_VECTOR and OBSERVED, or a recorded run");
    }
    const DeviceInfo assumed = assumed_device(path);
    // A record says which vector it is of.
    if (recorded && selection_.filters.empty())
      selection_.filters = {glob_for(read_recording(path, assumed).vector.name)};
    const Catalogue catalogue(selection_);
    if (catalogue.size() != 1) {
      throw InputError(fmt::format("{} shows one vector, and {} are selected; choose with --filter",
                                   observed_, catalogue.size()));
    }
    // Read first, so that a bad dump leaves --out as it is.
    Observation observation;
    Vector judged;
    catalogue.for_each([&](Vector& vector, const Catalogue::Place&) {
      observation =
          read_observation(path, vector, patterns, assumed, selection_.paths.empty(), framing_);
      if (image) images_.insert(vector.name);
      judged = std::move(vector);
    });
    require_level(observation.device, observed_);
    plan_.run.device = observation.device;
    has_dump_ = observation.dump;
    plan_.observers = {[&](Vector& vector) {
      vector = std::move(judged);
      return std::move(observation);
    }};
    return replay(catalogue, plan_, policy);
  }

  std::string repeat_command(const Vector& vector) const {
    std::vector<std::string> arguments{"compare", vector.file, observed_, "--filter",
                                       glob_for(vector.name)};
    // In a folder, another vector may have a dump that is no image.
    if (images_.contains(vector.name))
      std::ranges::copy(arguments_for(framing_), std::back_inserter(arguments));
    if (!level_.empty()) arguments.insert(arguments.end(), {"--feature-level", level_});
    if (!profile_.empty()) arguments.insert(arguments.end(), {"--profile", profile_});
    if (policy_.strict) arguments.emplace_back("--strict");
    return command_line(arguments);
  }

  struct Absent {
    Api api = Api::D3D11;
    bool call = false;
  };

  Selection selection_;
  PolicyOptions policy_;
  Replay plan_{.command_line = command_line};
  std::string observed_;
  Framing framing_;
  std::set<std::string> images_;  ///< The vectors that have one.
  bool has_dump_ = false;
  std::string level_;
  std::string profile_;
  std::map<std::string, Absent> absent_;
  std::string afterword_;
};

const Registration<CompareCommand> registration(
    "compare", "Judge an image, or samples that were dumped or recorded");

}  // namespace
}  // namespace msaaref
