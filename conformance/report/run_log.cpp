#include "conformance/report/run_log.hpp"

#include <algorithm>
#include <cstdlib>

#include <fmt/core.h>

#include "conformance/report/terminal.hpp"
#include "vectors/format/files.hpp"

namespace msaaref {
namespace {

constexpr std::size_t kMostMebibytes = 16;
constexpr std::size_t kMostBytes = kMostMebibytes << 20;

}  // namespace

RunLog::RunLog(std::size_t agents) : logs_(agents, AgentLog(kMostBytes / agents)) {}

void RunLog::save(const std::filesystem::path& folder, bool resumed) const {
  const std::filesystem::path file = folder / kLogFile;
  std::string text;
  for (const AgentLog& log : logs_) text += log.text();
  if (folder.empty()) {
    // DXVK always has something to say.
    const bool asked =
        std::getenv("WINEDEBUG") != nullptr || std::getenv("DXVK_LOG_LEVEL") != nullptr;
    if (asked && !text.empty()) show("\nTo keep the agent's log, add --out DIR.\n");
    return;
  }
  bool cut = std::ranges::any_of(logs_, &AgentLog::is_cut);
  if (resumed && starts_near(file, kLogMark)) {
    AgentLog both(kMostBytes);
    both.add(read_bytes(file).erase(0, kLogMark.size()) + text);
    text = both.text();
    cut = cut || both.is_cut();
  }
  if (text.empty()) return;
  write_atomically(file, std::string(kLogMark) + text);
  show(fmt::format(
      "\nThe agent's log is {}{}\n", path_to_utf8(file),
      cut ? fmt::format(", with its middle cut out to fit {} MiB", kMostMebibytes) : ""));
}

}  // namespace msaaref
