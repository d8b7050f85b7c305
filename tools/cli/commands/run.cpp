#include <algorithm>
#include <charconv>

#include <fmt/core.h>

#include "conformance/diagnosis/deviations/simulated.hpp"
#include "conformance/report/run_log.hpp"
#include "conformance/report/terminal.hpp"
#include "conformance/run/findings.hpp"
#include "conformance/run/glob.hpp"
#include "conformance/run/observe.hpp"
#include "tools/cli/device_options.hpp"
#include "tools/cli/run_options.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

constexpr int kMaxJobs = 256;

void parse_shard(const std::string& text, Selection& selection) {
  const char* end = text.data() + text.size();
  const auto first = std::from_chars(text.data(), end, selection.shard);
  const bool divided = first.ec == std::errc{} && *first.ptr == '/';
  const auto second = std::from_chars(divided ? first.ptr + 1 : end, end, selection.shards);
  if (second.ec != std::errc{} || second.ptr != end || selection.shard < 1 ||
      selection.shard > selection.shards) {
    throw std::invalid_argument("expected K/N, with K from 1 to N");
  }
}

class RunCommand : public Command {
 public:
  Options options() override {
    const auto set_shard = [this](const std::string& text) { parse_shard(text, selection_); };
    const auto set_wrapper = [this](const std::string& text) {
      wrapper_ = trim(text);
      if (wrapper_.empty()) throw std::invalid_argument("it needs a command");
    };
    return Options{vectors_operand(selection_.paths)} + device_options(device_) +
           selection_options(selection_) + policy_options(policy_) +
           Options{
               {"--shipped-baseline", &shipped_,
                "Expect the failures that come with msaaref for this very implementation"},
               {"--skips FILE", &policy_.skips, "Regular expressions for vectors not to run"},
               shifted_passes_option(shifted_passes_),
               invalid_calls_option(invalid_calls_),
               profile_option(profile_),
               out_option(plan_.out),
               verbose_option(plan_.verbose),
               {"--ask N", &plan_.questions,
                "How many more scenes may be drawn to find causes (20000)"},
               {"--record", &plan_.record, "Save what the device did with every vector"},
               {"--resume", &plan_.resume, "Go on with the run in the --out folder"},
               {"--shard K/N", set_shard, "Run only part K of N, counted from 1"},
               {"--jobs N", &jobs_, "How many agents work at once (1)"},
               {"--wrap COMMAND", set_wrapper,
                "Replay one vector alone under a debugger or a capture tool, as in 'gdb --args'"},
           };
  }

  int run() override {
    if (jobs_ < 1 || jobs_ > kMaxJobs)
      throw InputError("--jobs must be from 1 to " + std::to_string(kMaxJobs));
    if (plan_.out.empty() && (plan_.record || plan_.resume)) {
      throw InputError(std::string(plan_.record ? "--record" : "--resume") + " needs --out DIR");
    }
    if (plan_.questions < 0) throw InputError("--ask must be 0 or more");
    if (shipped_ && !policy_.baseline.empty())
      throw InputError("--shipped-baseline does not go with --baseline");
    // Read before the device starts. Only the device tells which baseline is its own.
    Policy policy(shipped_ ? PolicyOptions{.skips = policy_.skips, .flakes = policy_.flakes}
                           : policy_);
    Patterns patterns(profile_);
    const Catalogue catalogue(selection_);
    if (catalogue.size_of_all_shards() == 0) throw InputError("no vector matches the selection");
    if (!wrapper_.empty()) check_wrapping(catalogue);

    interrupt_devices_on_signals();
    const std::size_t agents = std::clamp<std::uint64_t>(catalogue.size(), 1, jobs_);
    RunLog log(agents);
    plan_.log = &log;
    std::vector<std::unique_ptr<Device>> devices;
    while (devices.size() < agents) {
      device_.log = &log.of(devices.size());
      plan_.observers.push_back(observer_of(*devices.emplace_back(open()), patterns));
    }
    plan_.inputs = {profile_};
    plan_.run.device = devices.front()->info();
    plan_.invalid_calls = invalid_calls_ || !is_hardware(plan_.run.device);
    if (shipped_) policy = shipped_policy();
    policy.check_versions(plan_.run.device, selection_.filters.empty() &&
                                                selection_.sections.empty() &&
                                                selection_.shards == 1);
    patterns.require_api(plan_.run.device.api);
    if (!profile_.empty()) plan_.run.settings["profile"] = patterns.summary();
    if (shifted_passes_) plan_.run.settings["shifted_passes"] = "true";
    plan_.repeat_command = [this](const Vector& vector) { return repeat_command(vector); };
    return conclude(replay(catalogue, plan_, policy), &policy);
  }

 private:
  void check_wrapping(const Catalogue& catalogue) const {
    if (device_.device.starts_with(kSimulated))
      throw InputError("--wrap needs an agent, and a simulated device has none");
    if (shifted_passes_ || plan_.resume) {
      throw InputError(std::string("--wrap does not go with ") +
                       (plan_.resume ? "--resume" : "--shifted-passes"));
    }
    if (catalogue.size() == 1) return;
    std::vector<std::string> names;
    catalogue.for_each([&](const Vector& vector, const Catalogue::Place& /*place*/) {
      if (names.size() < 2) names.push_back(vector.name);
    });
    throw InputError(fmt::format(
        "--wrap takes one vector, and {} are selected{}; choose one with --filter",
        catalogue.size(), names.empty() ? "" : ", such as " + names[0] + " and " + names[1]));
  }

  std::unique_ptr<Device> open() const try {
    return open_device(device_);
  } catch (const DeviceError& error) {
    if (wrapper_.empty()) throw;
    // That may be the very thing to debug.
    const std::unique_ptr<Device> wrapped = open_wrapped(device_, wrapper_, nullptr);
    throw DeviceError(
        std::string("the device starts only under --wrap, and is needed without it too: ") +
        error.what());
  }

  // Only the first vector is the user's. Those after it are the diagnosis's.
  Replay::Observer observer_of(Device& device, Patterns& patterns) const {
    std::shared_ptr<Device> wrapped;
    if (!wrapper_.empty()) wrapped = open_wrapped(device_, wrapper_, &device);
    return [bench = Bench(device, patterns, shifted_passes_), wrapped,
            log = device_.log](Vector& vector) mutable {
      log->head(vector.name.empty() ? "a scene that looks for a cause" : vector.name);
      return bench.observe(vector, std::exchange(wrapped, nullptr).get());
    };
  }

  Policy shipped_policy() const {
    PolicyOptions options = policy_;
    std::filesystem::path file = shipped_baseline(plan_.run.device);
    if (file.empty()) {
      show(
          "msaaref: no baseline comes with msaaref for this implementation, so every failure is "
          "unexpected\n",
          stderr);
      return Policy(options);
    }
    options.baseline = path_to_utf8(file);
    if (exists(file.replace_extension(".flakes"))) options.flakes.push_back(path_to_utf8(file));
    return Policy(options);
  }

  std::string repeat_command(const Vector& vector) const {
    std::vector<std::string> arguments = device_arguments(device_);
    arguments.insert(arguments.begin(), {"run", "--filter", glob_for(vector.name)});
    if (!selection_.paths.empty()) arguments.insert(arguments.begin() + 1, vector.file);
    if (shifted_passes_) arguments.emplace_back("--shifted-passes");
    if (invalid_calls_ && makes_invalid_call(vector)) arguments.emplace_back("--invalid-calls");
    if (!profile_.empty()) arguments.insert(arguments.end(), {"--profile", profile_});
    if (policy_.strict) arguments.emplace_back("--strict");
    return command_line(arguments);
  }

  Selection selection_;
  DeviceOptions device_;
  PolicyOptions policy_;
  Replay plan_{.command_line = command_line, .questions = kQuestions};
  std::string profile_;
  std::string wrapper_;
  bool shipped_ = false;
  bool shifted_passes_ = false;
  bool invalid_calls_ = false;
  int jobs_ = 1;
};

const Registration<RunCommand> registration("run",
                                            "Replay vectors on a device and judge every sample");

}  // namespace
}  // namespace msaaref
