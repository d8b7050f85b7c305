#include <fmt/core.h>

#include <algorithm>

#include "conformance/export/bug_report.hpp"
#include "conformance/report/failure.hpp"
#include "conformance/report/terminal.hpp"
#include "conformance/run/assess.hpp"
#include "conformance/run/open_device.hpp"
#include "model/scene/readback.hpp"
#include "model/scene/source.hpp"
#include "tools/cli/device_options.hpp"
#include "tools/cli/one_scene.hpp"
#include "vectors/format/io.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;

// It goes into commands, so it has nothing that a shell or a compiler would take for more than a
// name.
std::string stem_of(std::string name) {
  std::ranges::replace_if(
      name, [](unsigned char letter) { return std::isalnum(letter) == 0 && letter != '.'; }, '_');
  return safe_file_name(name.starts_with('.') ? "_" + name : name);
}

// A file's mark is followed by a digest of all else, which tells whether it has been edited since.
std::string with_digest(std::string text) {
  const std::string digest = " " + text_digest(text);
  return text.insert(text.find(kExportMark) + kExportMark.size(), digest);
}

bool is_as_exported(const fs::path& file) {
  if (!starts_near(file, kExportMark)) return false;
  const std::string text = read_bytes(file);
  std::string bare = text;
  bare.erase(bare.find(kExportMark) + kExportMark.size(), 1 + text_digest("").size());
  return with_digest(bare) == text;
}

// Where a device chooses its own. The program's first comment lists them.
void assume_standard_positions(Vector& vector) {
  Target target = multisampled_target(vector.scene);
  if (!lacks_positions(target) || target.nonmaskable) return;
  const auto standard = standard_pattern(target.samples);
  target.positions.assign(standard.begin(), standard.end());
  if (!standard.empty()) adopt_pattern(vector, target);
}

class ExportCommand : public Command {
 public:
  Options options() override {
    device_.device.clear();
    return scene_.options() +
           Options{{"--out DIR", &out_, "The folder for the program and its README", kRequired},
                   {"--api API", &api_, "Without a device: d3d12, in place of d3d11"}} +
           device_options(device_);
  }

  int run() override {
    interrupt_devices_on_signals();
    Inputs inputs;
    Vector vector = scene_.find(inputs);
    const std::string own_api = api_of(vector) == Api::D3D9 ? "d3d9" : "d3d11";
    const bool has_device = !device_.device.empty() || !device_.stack.empty() ||
                            !device_.adapter.empty() || !device_.feature_level.empty() ||
                            !device_.dll_dir.empty();
    if (api_.empty()) api_ = own_api;
    if (device_.device.empty()) device_.device = api_;
    const bool is_ours = device_.device.find(':') == std::string::npos;
    const Runtime& runtime = runtime_named(is_ours ? agent_of(device_.device) : api_);

    const fs::path folder = path_from_utf8(out_);
    const std::string stem = stem_of(vector.name);
    const std::array<std::string, 4> names{stem + ".cpp", "README.md", stem + "-report.md",
                                           stem + ".yaml"};
    for (const std::string& name : names) {
      inputs.protect(folder / name);
      if (exists(folder / name) && !is_as_exported(folder / name))
        throw InputError(path_to_utf8(folder / name),
                         "it is yours, or has your edits, and export will not replace it; remove "
                         "it, or write elsewhere");
    }

    Patterns patterns(scene_.profile());
    std::unique_ptr<Device> device;
    Case subject;
    if (has_device) {
      device = open_device(device_);
      subject = examine(std::move(vector), *device, patterns);
    } else {
      if (scene_.profile().empty()) assume_standard_positions(vector);
      patterns.require(vector);
      subject.vector = std::move(vector);
    }
    prepare(subject.vector);
    if (!device || !is_ours) device = open_without_device(std::string(runtime.device));

    const bool failed = has_device && !subject.judgement.passed();
    const std::array<std::string, 4> texts{
        write_program(subject, runtime, *device), write_readme(runtime, stem),
        failed ? write_bug_report(subject, stem) : "",
        subject.shrunk ? fmt::format("# {}.\n{}", kExportMark, to_yaml(subject.vector)) : ""};
    if (has_device)
      show(subject.vector.name + ": " + describe_verdict(subject.result) +
           (subject.shrunk ? ", after shrinking\n"
            : failed       ? "\n"
                           : "; there is nothing to report\n"));
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (texts[i].empty()) continue;
      write_atomically(folder / names[i], with_digest(texts[i]));
      show("Wrote " + path_to_utf8(folder / names[i]) + "\n");
    }
    return kExitSuccess;
  }

 private:
  OneScene scene_;
  DeviceOptions device_;
  std::string out_;
  std::string api_;
};

const Registration<ExportCommand> registration(
    "export", "Write a C++ program and a bug report for one vector");

}  // namespace
}  // namespace msaaref
