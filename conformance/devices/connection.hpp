// Lines to and from a process, within limits of time and size.
#pragma once

#include <chrono>
#include <memory>
#include <string>

#include "conformance/devices/device.hpp"
#include "conformance/devices/log.hpp"
#include "conformance/devices/process.hpp"

namespace msaaref {

struct ReplyLimits {
  std::chrono::milliseconds time;
  std::size_t bytes;
};

/// After any status but Ok the connection is of no more use.
struct ReplyLine : Reply {
  std::string line;
};

class Connection {
 public:
  /// With `shares_output`, lines that do not start as a JSON object go to the log. `kept`
  /// receives the log, and may be null.
  Connection(std::unique_ptr<Process> process, bool shares_output, AgentLog* kept)
      : process_(std::move(process)), shares_output_(shares_output), kept_(kept) {}

  /// Sends a line and waits for one. Throws Interrupted.
  ReplyLine ask(std::string line, const ReplyLimits& limits);

  /// Lets the process exit by itself for a moment.
  void close();

  /// The end of what was logged during the last request.
  const std::string& log() const { return streams_.log; }

 private:
  std::string stop();
  void keep_log(std::size_t from);

  std::unique_ptr<Process> process_;
  bool shares_output_;
  AgentLog* kept_;
  Streams streams_;
};

/// The last lines of a log, to append to a reason. Empty if there are none.
std::string last_words(const std::string& text, std::size_t count);

}  // namespace msaaref
