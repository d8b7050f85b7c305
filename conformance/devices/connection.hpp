// Lines to and from a process, within limits of time and size.
#pragma once

#include <chrono>
#include <memory>
#include <string>

#include "conformance/devices/device.hpp"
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
  explicit Connection(std::unique_ptr<Process> process) : process_(std::move(process)) {}

  /// Sends a line and waits for one. Throws Interrupted.
  ReplyLine ask(std::string line, const ReplyLimits& limits);

  /// Lets the process exit by itself for a moment.
  void close();

  /// The last lines of standard error, to append to a reason. Empty if there were none.
  std::string last_words() const;

 private:
  ReplyLine ended();

  std::unique_ptr<Process> process_;
  Streams streams_;
};

}  // namespace msaaref
