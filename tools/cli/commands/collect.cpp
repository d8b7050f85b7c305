#include <set>

#include <fmt/core.h>

#include "conformance/report/terminal.hpp"
#include "conformance/run/glob.hpp"
#include "conformance/run/observe.hpp"
#include "conformance/survey/caps/caps.hpp"
#include "conformance/survey/probe/probe.hpp"
#include "tools/cli/device_options.hpp"
#include "tools/cli/run_options.hpp"
#include "vectors/format/file_lock.hpp"
#include "vectors/format/files.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;

// Without a Direct3D, no agent can say that there are no more.
constexpr int kMostAdapters = 16;

std::string name_of(const DeviceOptions& options) {
  return options.adapter.empty() ? options.device : options.device + "-" + options.adapter;
}

class CollectCommand : public Command {
 public:
  Options options() override {
    Options device = device_options(device_);
    std::erase_if(device, [](const Option& option) {
      return option.usage.starts_with("--device") || option.usage.starts_with("--adapter") ||
             option.usage.starts_with("--feature-level");
    });
    return Options{out_option(out_)} + device + selection_options(selection_) +
           Options{invalid_calls_option(invalid_calls_),
                   {"--allow-mismatches", &allow_mismatches_,
                    "Exit with 1 only for a crash, a timeout, an error or a validation message"}};
  }

  int run() override {
    std::error_code error;
    if (exists(out_) && !fs::is_empty(out_, error)) {
      throw InputError(path_to_utf8(out_), "it is not empty; move it, or name another with --out");
    }
    const Catalogue catalogue(selection_);
    if (catalogue.size() == 0) throw InputError("no vector matches the selection");
    const FileLock lock = FileLock::on_folder(out_);
    interrupt_devices_on_signals();
    if (device_.stack == "vkd3d-native") device_.stack = "dxvk-native";  // That stands for both.
    visit(catalogue, "warp", "");
    visit(catalogue, "warp12", "");
    for (const char* api : {"d3d11", "d3d12", "d3d9"}) {
      for (int adapter = 0;
           adapter < kMostAdapters && visit(catalogue, api, std::to_string(adapter));)
        ++adapter;
    }
    // After every device, since a reset of one GPU may disturb another.
    for (const DeviceOptions& options : withheld_) {
      show(fmt::format("== {}: invalid calls, which can reset the GPU\n", name_of(options)));
      note(name_of(options) + ", now with the invalid calls\n" +
           attempt("run",
                   [&] { return save_run(*open_device(options), options, catalogue, true); }) +
           "\n");
    }
    if (seen_.empty()) throw InputError("no device could be opened:\n" + summary_);
    show(fmt::format("\n{}All is in {}\n", summary_, path_to_utf8(out_)));
    return troubled_ || (differs_ && !allow_mismatches_) ? kExitDiffers : kExitSuccess;
  }

 private:
  // False if there is no such adapter.
  bool visit(const Catalogue& catalogue, const std::string& kind, const std::string& adapter) {
    DeviceOptions options = device_;
    options.device = kind;
    options.adapter = adapter;
    options.debug_layer &= kind != "d3d9";
    const std::string name = name_of(options);
    std::unique_ptr<Device> device;
    try {
      device = open_device(options);
    } catch (const NoSuchAdapter&) {
      return false;
    } catch (const DeviceError& error) {
      // A machine may lack Direct3D 12, or 9 as a service does, or have an adapter that is too old.
      troubled_ |= kind == "warp";
      if (complaints_.emplace(error.what()).second)
        note(fmt::format("{}: {}\n\n", name, error.what()));
      return true;
    }
    // WARP is an adapter too, and Direct3D 9 has an adapter for each monitor.
    const DeviceInfo& info = device->info();
    const bool not_warp = kind.starts_with("warp") && info.details.at("stack") != "warp";
    if (not_warp) note(kind + ": there is no WARP here\n\n");
    if (not_warp || !seen_.emplace(info.name, api_name(info)).second) return true;

    show(fmt::format("== {}: {}\n", name, info.name));
    std::string text = name + "\n" + describe_device(info);
    troubled_ |= options.debug_layer && info.details.at("debug_layer") != "on";
    const fs::path folder = out_ / name;
    text += attempt("caps", [&] { return save_caps(*device, folder); });
    text += attempt("probe", [&] { return save_profile(*device, folder); });
    text += attempt("run", [&] { return save_run(*device, options, catalogue, false); });
    if (invalid_calls_ && is_hardware(info) && api_name(info) == "d3d11")
      withheld_.push_back(options);
    note(text + "\n");
    return true;
  }

  // One part that breaks must not cost the others.
  std::string attempt(const char* part, const std::function<std::string()>& work) {
    try {
      return work();
    } catch (const Interrupted&) {
      throw;
    } catch (const std::runtime_error& error) {
      troubled_ = true;
      return fmt::format("{} broke off: {}\n", part, error.what());
    }
  }

  std::string save_caps(Device& device, const fs::path& folder) {
    const std::vector<Survey> surveys = survey(device, std::nullopt);
    write_atomically(folder / "caps.json", caps_json(device.info(), surveys));
    write_atomically(folder / "caps.txt", caps_text(device.info(), surveys));
    std::size_t violations = 0;
    for (const Survey& each : surveys) violations += audit(each).violations.size();
    differs_ |= violations != 0;
    return fmt::format("caps: {} violations\n", violations);
  }

  std::string save_profile(Device& device, const fs::path& folder) {
    const Profile profile = probe(device, [](const ModeKey&) { return true; });
    write_atomically(folder / "probe.txt", profile_text(profile));
    if (!profile.modes.empty()) {
      write_atomically(folder / "profile.yaml", profile_yaml(profile));
      write_atomically(folder / "patterns.svg", profile_svg(profile));
    }
    differs_ |= !profile.unmeasured.empty();
    return fmt::format("probe: {} modes measured, {} not\n", profile.modes.size(),
                       profile.unmeasured.size());
  }

  std::string save_run(Device& device, const DeviceOptions& options, const Catalogue& catalogue,
                       bool withheld) {
    if (catalogue.size(device.info().api) == 0) return "run: no vector is selected\n";
    Patterns patterns("");
    Bench bench(device, patterns, false);
    Replay plan;
    plan.command_line = command_line;
    plan.questions = kQuestions;
    plan.out = out_ / name_of(options) / "run";
    plan.resume = withheld;
    plan.invalid_calls = withheld || !is_hardware(device.info());
    plan.record = true;
    plan.run.device = device.info();
    plan.observers = {[&](Vector& vector) { return bench.observe(vector); }};
    plan.repeat_command = [&](const Vector& vector) {
      std::vector<std::string> arguments = device_arguments(options);
      arguments.insert(arguments.begin(), {"run", "--filter", glob_for(vector.name)});
      if (withheld) arguments.emplace_back("--invalid-calls");
      return command_line(arguments);
    };
    Policy policy({});
    const auto [summary, complete, unwritten] = replay(catalogue, plan, policy);
    const Tally& tally = summary.direct;
    const std::uint64_t broken =
        tally[Verdict::Error] + tally[Verdict::Crash] + tally[Verdict::Timeout];
    differs_ |= summary.unexpected() != 0;
    troubled_ |= broken != 0 || !complete || !unwritten.empty() || !summary.messages.empty() ||
                 summary.executed() == 0;
    return fmt::format(
        "run: {} of {} vectors executed, {} failed; {} of its level's requirements missing; {} "
        "errors, crashes or timeouts; {} different validation messages\n{}{}{}",
        summary.executed(), summary.total(), summary.failing(), summary.requirements[Verdict::Fail],
        broken, summary.messages.size(),
        complete ? "" : "run: incomplete, because the device went away\n",
        unwritten.empty() ? "" : "run: some evidence is missing: " + unwritten + "\n",
        tally.skipped == 0
            ? ""
            : fmt::format("run: {} vectors with invalid calls skipped\n", tally.skipped));
  }

  void note(const std::string& text) {
    summary_ += text;
    write_atomically(out_ / "summary.txt", summary_);
  }

  DeviceOptions device_;
  Selection selection_;
  fs::path out_ = "msaaref-results";
  bool allow_mismatches_ = false;
  bool invalid_calls_ = false;
  std::set<std::pair<std::string, std::string>> seen_;
  std::set<std::string> complaints_;
  std::vector<DeviceOptions> withheld_;  ///< The GPUs that are still to get the invalid calls.
  std::string summary_;
  bool differs_ = false;
  bool troubled_ = false;
};

const Registration<CollectCommand> registration(
    "collect", "Run caps, probe and the golden set on WARP and every adapter, into one folder");

}  // namespace
}  // namespace msaaref
