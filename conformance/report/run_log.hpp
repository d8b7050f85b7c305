// The agents' logs, as one file among a run's results.
#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "conformance/devices/log.hpp"

namespace msaaref {

inline constexpr std::string_view kLogFile = "agent.log";
inline constexpr std::string_view kLogMark = "msaaref: the agent's log\n";

class RunLog {
 public:
  /// Each agent has an equal share of the room.
  explicit RunLog(std::size_t agents);

  AgentLog& of(std::size_t agent) { return logs_.at(agent); }

  /// Writes the file unless nothing was logged, and says where it is. `folder` may be empty. With
  /// `resumed`, the log that is there goes first.
  void save(const std::filesystem::path& folder, bool resumed) const;

 private:
  std::vector<AgentLog> logs_;
};

}  // namespace msaaref
