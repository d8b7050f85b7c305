// A child process with pipes to its three standard streams. posix/ and windows/ implement it.
#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace msaaref {

/// Bytes on their way to and from a process.
struct Streams {
  std::string input;
  std::size_t sent = 0;  ///< Of the input.
  std::string output;
  std::string log;  ///< Standard error.
};

/// Destroying it kills the process and its descendants.
class Process {
 public:
  virtual ~Process() = default;

  /// Moves what bytes can move, waiting no longer than `patience` for the first. False once the
  /// output has ended.
  virtual bool pump(Streams& streams, std::chrono::milliseconds patience) = 0;

  /// Closes the input, and kills whatever still runs after `grace`. Adds the last of standard
  /// error to `log`. Returns how the process ended: "exited with status 3".
  virtual std::string stop(std::chrono::milliseconds grace, std::string& log) = 0;
};

/// Runs a command line of /bin/sh, or of cmd.exe on Windows. Throws DeviceError.
std::unique_ptr<Process> start_shell(const std::string& command);

/// Whether the stack's agents are Linux programs. Those of the others run under Wine.
inline bool is_native(std::string_view stack) {
  return stack.ends_with("-native");
}

/// One of msaaref's own agents.
struct AgentCommand {
  std::filesystem::path program;
  std::vector<std::string> arguments;
  std::string stack;  ///< Empty on Windows.
  std::filesystem::path dll_dir;
};

/// Throws DeviceError.
std::unique_ptr<Process> start_agent(const AgentCommand& command);

struct Wrapping {
  std::string wrapper;  ///< A command line, which the agent's is added to.
  std::variant<std::string, AgentCommand> agent;  ///< A command line, or one of our own.
};

struct WrappedRun {
  std::string output;  ///< Of the agent's last start, since a debugger may start it again.
  std::string ending;  ///< The wrapper's: "exited with status 3".
};

/// Gives the wrapper the terminal and Ctrl-C, and waits for it. The agent reads `input` from a
/// file, and its standard error is shown and passed to `log`. Throws Interrupted, or DeviceError if
/// the agent was not started.
WrappedRun run_wrapped(const Wrapping& wrapping, const std::string& input,
                       const std::function<void(std::string_view)>& log);

}  // namespace msaaref
