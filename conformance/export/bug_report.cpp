#include "conformance/export/bug_report.hpp"

#include <fmt/core.h>

#include "conformance/export/quoting.hpp"
#include "conformance/report/failure.hpp"
#include "conformance/run/trust.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

constexpr std::string_view kSpecification =
    "https://microsoft.github.io/DirectX-Specs/d3d/archive/D3D11_3_FunctionalSpec.htm";
constexpr std::size_t kListed = 5;

std::string versions(const DeviceInfo& device) {
  std::string text = device.name + (device.simulated ? " (simulated)\n" : "\n");
  for (const auto& [key, value] : device.details) {
    if (!value.empty() && key != "display") text += fmt::format("{}: {}\n", key, value);
  }
  return text;
}

std::string expected_and_observed(const Result& result) {
  std::string text = describe_verdict(result) + "\n";
  for (std::size_t i = 0; i < std::min(kListed, result.mismatches.size()); ++i)
    text += result.mismatches[i].text + "\n";
  return text + separated(result.map, "\n");
}

std::string other_implementations(const Case& subject) {
  const TrackRecord* record = track_record(subject.vector.name);
  if (record == nullptr) return "msaaref has no record of other implementations on this scene.\n";
  const auto list = [](const std::vector<std::string>& stacks) {
    return stacks.empty() ? "none" : separated(stacks, ", ");
  };
  return fmt::format(
      "These are msaaref's test stacks, on the vector{}. They are Wine, DXVK and vkd3d on software "
      "rasterizers, and none is Windows or a GPU.\n\n"
      "- Pass: {}\n- Fail: {}\n{}",
      subject.shrunk ? " before it was made smaller" : "", list(record->passing),
      list(record->failing),
      record->passing.empty()
          ? "\nAs none passes, the expected result rests on the specification alone.\n"
          : "");
}

}  // namespace

std::string describe_rule(const Vector& vector) {
  std::string text =
      vector.purpose.empty()
          ? "The scene names no rule. What is expected follows from Direct3D's specification."
          : vector.purpose;
  if (!vector.sections.empty()) {
    text += fmt::format("\nSee section{} {} of the Direct3D 11.3 Functional Specification:",
                        vector.sections.size() > 1 ? "s" : "", separated(vector.sections, ", "));
  }
  return fmt::format("{}\n{}", text, kSpecification);
}

std::string write_readme(const Runtime& runtime, const std::string& stem) {
  const auto libraries = [&](const char* before, const char* after) {
    return separated(split(runtime.libraries, ' '), " ", [&](std::string_view name) {
      return fmt::format("{}{}{}", before, name, after);
    });
  };
  return fmt::format(
      R"(<!-- {0}. -->
# Building {1}.cpp

It needs only the headers of {2}, and uses the default adapter. It prints the expected and the observed
values of what is wrong. Its status is 0 if the device is right, 1 if it is wrong, and 2 if a call fails.

With MinGW, for Windows or Wine:

```sh
x86_64-w64-mingw32-g++ -std=c++20 -Wall -Wextra -static {1}.cpp -o {1}.exe {3}
wine {1}.exe
```

With {5}:

```sh
g++ -std=c++20 -Wall -Wextra {1}.cpp -o {1}.bin $(pkg-config --cflags --libs {6})
{7}./{1}.bin
```

With MSVC:

```bat
cl /std:c++20 /EHsc /utf-8 {1}.cpp user32.lib {4}
```

The program has each shader twice, as HLSL and as the bytecode that msaaref ran. It uses the bytecode.
To edit a shader, build with `-DCOMPILE_HLSL` and link `d3dcompiler`. That takes Microsoft's
d3dcompiler_47.dll, as Wine's lacks much of multisampling.
)",
      kExportMark, stem, runtime.title, libraries("-l", ""), libraries("", ".lib"), runtime.native,
      runtime.package,
      runtime.native == "DXVK Native" ? "DXVK_WSI_DRIVER=SDL3 SDL_VIDEODRIVER=offscreen " : "");
}

std::string write_bug_report(const Case& subject, const std::string& stem) {
  const Result& result = subject.result;
  const std::string title =
      result.finding.empty() ? result.name : result.finding.substr(0, result.finding.rfind(" ["));
  std::string text =
      fmt::format("<!-- {}. -->\n{}\n## The rule\n\n{}\n## Expected and observed\n\n{}\n",
                  kExportMark, verbatim(title), verbatim(describe_rule(subject.vector)),
                  verbatim(expected_and_observed(result)));
  if (subject.shrunk)
    text += "The scene was made smaller for as long as some of the same samples stayed wrong.\n\n";
  if (result.verdict == Verdict::Error)
    text +=
        "An error can come from msaaref's own checks of the device, which the program leaves "
        "out.\n\n";
  if (!result.notes.empty()) text += verbatim(separated(result.notes, "\n")) + "\n";
  return text + fmt::format(
                    "## Versions\n\n{}\n## To reproduce\n\nBuild and run the attached `{}.cpp`, as "
                    "`README.md` says. It ends with status 0 once this is mended.\n\n"
                    "## Other implementations\n\n{}",
                    verbatim(versions(subject.observation.value().device)), stem,
                    other_implementations(subject));
}

}  // namespace msaaref
