#include "conformance/run/replay.hpp"

#include <chrono>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "conformance/devices/open.hpp"
#include "conformance/diagnosis/causes/inquiry.hpp"
#include "conformance/report/html/html_report.hpp"
#include "conformance/report/recording.hpp"
#include "conformance/report/report.hpp"
#include "conformance/report/run_folder.hpp"
#include "conformance/report/run_reader.hpp"
#include "conformance/report/terminal.hpp"
#include "conformance/report/wrong_pixels.hpp"
#include "conformance/run/assess.hpp"
#include "conformance/run/findings.hpp"
#include "conformance/run/glob.hpp"
#include "conformance/run/observe.hpp"
#include "conformance/run/trust.hpp"
#include "conformance/run/workers.hpp"
#include "model/scene/readback.hpp"
#include "vectors/format/files.hpp"
#include "vectors/format/io.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {
namespace {

// The report reads a smaller failure from its files, and draws it again.
constexpr double kMostWorkTwice = 1 << 28;

using Clock = std::chrono::steady_clock;

// Checking the input and starting the device are part of a run's time. So a run begins with the
// program, or where the previous run ended.
struct Stopwatch {
  Clock::time_point start = Clock::now();
  double processor = 0;
} stopwatch;

RunInfo info_of(const Catalogue& catalogue, const Replay& plan) {
  RunInfo run{plan.run.device, plan.run.settings, catalogue.selection().shard,
              catalogue.selection().shards, catalogue.digest()};
  run.met = plan.run.met;
  run.absent = plan.run.absent;
  if (plan.record) run.settings["record"] = "true";
  return run;
}

std::unique_ptr<RunFolder> folder_for(const Catalogue& catalogue, const Replay& plan,
                                      const Policy& policy) {
  if (plan.out.empty()) return nullptr;
  Inputs inputs = catalogue.inputs();
  policy.add_inputs(inputs);
  for (const std::string& file : plan.inputs) inputs.add(path_from_utf8(file));
  return std::make_unique<RunFolder>(plan.out, std::move(inputs));
}

class Replayer {
 public:
  Replayer(const Catalogue& catalogue, const Replay& plan, Policy& policy)
      : catalogue_(catalogue),
        plan_(plan),
        policy_(policy),
        folder_(folder_for(catalogue, plan, policy)),
        report_(info_of(catalogue, plan), plan.out, &policy, plan.verbose) {}

  RunOutcome run() {
    policy_.warn_of_strangers([&](const std::string& name) { return catalogue_.may_exist(name); });
    if (plan_.resume) resume();
    if (!plan_.resume && folder_) folder_->remove_earlier(report_.run());
    report_.start(catalogue_.size(only_api()));
    std::string gone;
    bool concluded = false;
    try {
      replay_all();
      report_.announce("Looking for the causes");
      inquiry_.conclude(trial_on(plan_.observers.front()), plan_.questions);
      concluded = true;
      replay_invalid_calls();
    } catch (const DeviceGone& error) {
      if (!concluded) inquiry_.conclude({}, 0);
      gone = error.what();
    } catch (...) {
      if (!concluded) inquiry_.conclude({}, 0);
      finish(false);
      throw;
    }
    finish(plan_.run.complete && gone.empty());
    if (!gone.empty()) show("msaaref: " + gone + "\n", stderr);
    return {report_.summary(), report_.run().complete, unwritten_};
  }

 private:
  // Of the golden set, the vectors for another Direct3D are left out.
  std::optional<Api> only_api() const {
    if (plan_.any_api || !catalogue_.selection().paths.empty()) return std::nullopt;
    return plan_.run.device.api;
  }

  // A result stands if its vector is still selected and its file has not changed.
  void resume() {
    if (!holds_run(plan_.out)) return;
    RunInfo& run = report_.run();
    std::uint64_t foreign = 0;
    const RunInfo earlier = read_run(plan_.out, [&](const Result& result) {
      foreign += result.requirement || catalogue_.find(result.name) ? 0 : 1;
    });
    const std::string folder = path_to_utf8(plan_.out);
    require_same_setup(run, earlier, folder);
    if (foreign != 0) {
      throw InputError(folder, "cannot resume: " + std::to_string(foreign) +
                                   " of its results are of vectors that are not selected now");
    }
    run.wall_seconds = earlier.wall_seconds;
    run.msaaref_seconds = earlier.msaaref_seconds;
    run.met = earlier.met;
    run.kept = earlier.kept;
    run.digests = earlier.digests;
    done_.resize(catalogue_.size_of_all_shards());
    read_run(plan_.out, [&](Result& result) {
      if (result.requirement) return;
      const Catalogue::Place place = catalogue_.find(result.name).value();
      const bool changed = place.file_digest != result.file_digest;
      const bool unsaved = plan_.record && result.record.empty();
      if (changed || unsaved || result.skipped || done_[place.index]) return;
      done_[place.index] = true;
      result.index = place.index;
      folder_->reserve(result);
      report_.carry_over(std::move(result));
    });
  }

  void replay_all() {
    Workers workers(plan_.observers.size());
    const auto give = [&](Vector& vector, const Catalogue::Place& place) {
      if (devices_interrupted()) throw Interrupted();
      if (only_api() && api_of(vector) != only_api()) return;
      if (makes_invalid_call(vector)) return invalid_calls_.push_back({std::move(vector), place});
      workers.give([this, place, own = std::move(vector)](std::size_t worker) mutable {
        add(replay_one(own, place.index, plan_.observers[worker]), place);
      });
    };
    catalogue_.for_each(give, done_);
    workers.finish();
  }

  void replay_invalid_calls() {
    if (!invalid_calls_.empty() && !plan_.invalid_calls) {
      report_.announce("");
      show(fmt::format("msaaref: {} vectors are skipped, since their invalid calls can reset a "
                       "GPU; --invalid-calls makes them, last\n",
                       invalid_calls_.size()),
           stderr);
    }
    for (auto& [vector, place] : invalid_calls_) {
      add(plan_.invalid_calls ? replay_one(vector, place.index, plan_.observers.front())
                              : skipped_result(vector, kWithheld),
          place);
    }
  }

  void add(Result result, const Catalogue::Place& place) {
    result.index = place.index;
    result.file_digest = place.file_digest;
    const std::lock_guard lock(mutex_);
    report_.add(std::move(result));
  }

  // No time goes into a failure that is expected and has a finding, and the device is not asked
  // about any that is expected.
  void examine(const Attempt& attempt, std::uint64_t index, Result& result) {
    if (result.passed()) return inquiry_.add_pass(attempt);
    const bool expected = policy_.lists(policy_.baseline().test_for(result));
    const std::string finding = findings_.of(result);
    if (expected && !finding.empty()) {
      result.diagnosis.cause = "listed as: " + finding;
      return;
    }
    const int urgency = expected ? 0 : finding.empty() ? 2 : 1;
    result.diagnosis = inquiry_.add_failure(attempt, index, urgency, result.shifted);
  }

  void revise(Result& result) {
    result.finding = findings_.of(result);
    if (result.verdict != Verdict::Fail || result.requirement || !result.results.empty()) return;
    inquiry_.revise(result.name, result.diagnosis);
  }

  // Only the vector as it was replayed has the positions that a profile or a probe gave it.
  std::string explain_command(const Vector& vector, const Result& result) const {
    const Target& target = vector.scene.target;
    if (result.mismatches.empty() || result.mismatches[0].plane == planes::kQueries ||
        PlaneName::parse(result.mismatches[0].plane).value().content == Content::Mip ||
        lacks_positions(target)) {
      return "";
    }
    std::vector<std::string> arguments{"explain"};
    if (target.pattern == Pattern::Vendor || result.fallback) {
      if (result.vector_file.empty()) return "";
      arguments.push_back(path_to_utf8(plan_.out / path_from_utf8(result.vector_file)));
    } else if (!catalogue_.selection().paths.empty()) {
      arguments.push_back(vector.file);
    }
    const ListedMismatch& first = result.mismatches[0];
    arguments.insert(arguments.end(),
                     {"--filter", glob_for(vector.name), "--pixel",
                      std::to_string(first.pixel[0]) + "," + std::to_string(first.pixel[1]),
                      "--sample", std::to_string(first.sample)});
    return plan_.command_line(arguments);
  }

  Result replay_one(Vector& vector, std::uint64_t index, const Replay::Observer& observer) {
    if (policy_.skips(vector.name)) return skipped_result(vector, "on the list of skips");
    const bool bare = !vector.expectation;
    Observation observation = observer(vector);
    prepare(vector);
    Result result = assess(vector, observation, [&](const Attempt& attempt, Result& own) {
      examine(attempt, index, own);
      if (!own.passed())
        std::ranges::copy(notes_on(attempt, own.diagnosis), std::back_inserter(own.notes));
    });
    if (result.verdict == Verdict::Fail)
      std::ranges::copy(notes_on(result), std::back_inserter(result.notes));
    const bool plain = result.verdict == Verdict::Exact || result.verdict == Verdict::Unsupported;
    if (!plain || !result.missing.empty()) result.repeat = plan_.repeat_command(vector);
    {
      const std::lock_guard lock(mutex_);
      report_.run().met.insert(observation.met.begin(), observation.met.end());
    }
    try {
      if (observation.image && result.verdict == Verdict::Fail)
        save_picture(vector, observation, result);
      if (folder_) save_evidence(vector, bare, observation, result);
    } catch (const InputError& error) {
      // The verdict stands without it, and so does the rest of the run.
      result.notes.emplace_back("its evidence could not be saved");
      const std::lock_guard lock(mutex_);
      unwritten_ = error.what();
    }
    result.explain = explain_command(vector, result);
    return result;
  }

  void save_picture(const Vector& vector, const Observation& observation, Result& result) {
    // Nobody would be told where that of an expected failure is.
    if (!folder_ && policy_.lists(policy_.baseline().test_for(result))) return;
    const auto png = wrong_pixels_png(observation, judge(vector, observation));
    if (!png) return;
    if (folder_) {
      result.picture = folder_->save(kVectorFolder, vector.name, *png, ".png");
      return;
    }
    const std::lock_guard lock(mutex_);
    if (scratch_.empty()) scratch_ = make_temporary_folder();
    const auto file = scratch_ / scratch_names_.claim(safe_file_name(vector.name), ".png");
    write_atomically(file, *png);
    result.picture = path_to_utf8(file);
  }

  void save_evidence(Vector& vector, bool bare, const Observation& observation, Result& result) {
    if (plan_.record || result.verdict == Verdict::Fail) {
      result.record =
          folder_->save(kRecordFolder, vector.name, recording_text(vector, observation));
    }
    if (result.verdict != Verdict::Fail) return;
    if (!vector.api && work_of(vector.scene) > kMostWorkTwice) {
      std::string picture = json_line(picture_of(vector, observation));
      const std::lock_guard lock(mutex_);
      pictures_[vector.name] = std::move(picture);
    }
    result.vector_file = folder_->find_kept(path_from_utf8(vector.file));
    if (!result.vector_file.empty()) return;
    if (bare) vector.expectation.reset();  // That of a whole frame would be huge as text.
    result.vector_file = folder_->save(kVectorFolder, vector.name, to_yaml(vector));
  }

  void finish(bool complete) {
    RunInfo& run = report_.run();
    run.complete = complete;
    if (folder_) folder_->seal(run);
    run.wall_seconds += std::chrono::duration<double>(Clock::now() - stopwatch.start).count();
    run.msaaref_seconds += processor_seconds() - stopwatch.processor;
    stopwatch = {.processor = processor_seconds()};
    report_.finish([this](Result& result) { revise(result); });
    if (!plan_.out.empty()) write_html_report(plan_.out, report_.summary(), pictures_);
  }

  const Catalogue& catalogue_;
  const Replay& plan_;
  const Policy& policy_;
  std::unique_ptr<RunFolder> folder_;  ///< Null without --out.
  Report report_;
  Findings findings_{policy_, plan_.run.device};
  Inquiry inquiry_;
  Fields pictures_;
  std::string unwritten_;
  std::filesystem::path scratch_;  ///< For pictures, without --out.
  FileNames scratch_names_;
  std::mutex mutex_;  ///< For report_ and the four above.
  std::vector<std::pair<Vector, Catalogue::Place>> invalid_calls_;
  std::vector<bool> done_;
};

}  // namespace

RunOutcome replay(const Catalogue& catalogue, const Replay& plan, Policy& policy) {
  return Replayer(catalogue, plan, policy).run();
}

void require_same_setup(const RunInfo& run, const RunInfo& other, const std::string& name) {
  const auto describe = [&](const RunInfo& each) {
    Fields facts = each.settings;
    for (const auto& [key, value] : each.device.details) {
      // Not every version of an agent gives all three.
      const bool shared = (key == "adapter" || key == "renderer" || key == "driver") &&
                          run.device.details.contains(key) && other.device.details.contains(key);
      if (shared || key == "feature_level") facts[key] = value;
    }
    return facts.empty() ? each.device.name
                         : each.device.name + " (" + describe_fields(facts) + ")";
  };
  if (describe(run) == describe(other)) return;
  throw InputError(name, "this run was on " + describe(other) + ", not on " + describe(run));
}

}  // namespace msaaref
