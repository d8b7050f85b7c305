#include "conformance/run/diff.hpp"

#include <fmt/core.h>

#include "conformance/report/terminal.hpp"
#include "tools/cli/command.hpp"
#include "vectors/format/files.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {
namespace {

class DiffCommand : public Command {
 public:
  Options options() override {
    return {{"FIRST", &first_, "The folder of a run, or its results.json", kRequired},
            {"SECOND", &second_, "Another", kRequired}};
  }

  int run() override {
    const RecordedRun first(path_from_utf8(first_));
    const RecordedRun second(path_from_utf8(second_));
    show(fmt::format("{}: {}\n{}: {}\n", first_, first.info().device.name, second_,
                     second.info().device.name));
    const DiffCounts counts =
        diff_runs(first, second, [](const std::string& line) { show(line + "\n"); });
    if (counts.names == 0) throw InputError("neither run has a result");
    fmt::print(
        "{} of {} vectors differ. Samples were compared for the {} that both runs recorded.\n",
        counts.different, counts.names, counts.sampled);
    return counts.different == 0 ? kExitSuccess : kExitDiffers;
  }

 private:
  std::string first_;
  std::string second_;
};

const Registration<DiffCommand> registration("diff", "Show where two runs differ");

}  // namespace
}  // namespace msaaref
