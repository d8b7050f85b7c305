// Every process runs under launch/keeper.cpp, which does the killing.
#include "conformance/devices/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <system_error>

#include "conformance/devices/locations.hpp"
#include "conformance/devices/open.hpp"
#include "conformance/devices/posix/descriptors.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;
using std::chrono::milliseconds;

[[noreturn]] void fail(int error) {
  throw DeviceError("cannot start a process: " + std::generic_category().message(error));
}

class Descriptor {
 public:
  Descriptor() = default;
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { reset(); }

  int get() const { return number_; }
  bool is_open() const { return number_ >= 0; }

  void reset() {
    if (is_open()) close(number_);
    number_ = -1;
  }

  /// Moves it above the numbers that the child is given, so that giving one cannot clobber another.
  void adopt(int number) {
    number_ = fcntl(number, F_DUPFD_CLOEXEC, kNotices + 1);
    const int error = errno;
    close(number);
    if (!is_open()) fail(error);
  }

 private:
  int number_ = -1;
};

/// Our end never blocks.
struct Link {
  enum Kind : std::uint8_t { ToChild, FromChild, Socket };

  explicit Link(Kind kind) {
    std::array<int, 2> ends{};
    const int made = kind == Socket
                         ? socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data())
                         : pipe2(ends.data(), O_CLOEXEC);
    if (made != 0) fail(errno);
    ours.adopt(ends[kind == ToChild ? 1 : 0]);
    theirs.adopt(ends[kind == ToChild ? 0 : 1]);
    fcntl(ours.get(), F_SETFL, O_NONBLOCK);
  }

  /// Closes our end when the child has closed its own. False if nothing was there.
  bool receive(std::string& text) {
    std::array<char, 1 << 16> buffer;
    const ssize_t count = read(ours.get(), buffer.data(), buffer.size());
    if (count > 0) text.append(buffer.data(), count);
    if (count == 0) ours.reset();
    return count > 0;
  }

  Descriptor ours;
  Descriptor theirs;
};

std::string describe_ending(int status) {
  const int number = status - kKilledBySignal;
  if (number > 0 && number < SIGRTMIN) {
    return "was ended by signal " + std::to_string(number) + " (" + strsignal(number) + ")";
  }
  return "exited with status " + std::to_string(status);
}

class KeptProcess : public Process {
 public:
  /// With an `exchange`, the command has our standard streams, and the log is a pipe in that
  /// folder.
  KeptProcess(const fs::path& scratch_parent, std::vector<std::string> command,
              const fs::path& exchange = {}) {
    command.insert(command.begin(), {helper_path("keeper"), scratch_parent});
    if (!exchange.empty()) {
      command.insert(command.begin() + 1, {"--exchange", exchange});
      // Open for writing too, so that it does not end when a debugger starts the agent again.
      if (mkfifo((exchange / "log").c_str(), S_IRUSR | S_IWUSR) != 0) fail(errno);
      log_.ours.reset();
      log_.ours.adopt(open((exchange / "log").c_str(), O_RDWR | O_NONBLOCK));
    }
    spawn(command, !scratch_parent.empty(), !exchange.empty());
    // The far end of the input stays open here, so that writing to a dead agent raises no SIGPIPE.
    for (Link* link : {&log_, &lifeline_}) link->theirs.reset();
    if (exchange.empty()) output_.theirs.reset();
  }

  ~KeptProcess() override { kill(); }

  bool pump(Streams& streams, milliseconds patience) override {
    const bool sending = streams.sent < streams.input.size();
    std::array<pollfd, 4> events{{{sending ? input_.ours.get() : -1, POLLOUT, 0},
                                  {output_.ours.get(), POLLIN, 0},
                                  {log_.ours.get(), POLLIN, 0},
                                  {lifeline_.ours.get(), POLLIN, 0}}};
    if (poll(events.data(), events.size(), static_cast<int>(patience.count())) <= 0) return true;
    const auto& [input, output, log, lifeline] = events;
    if (input.revents != 0) {
      const ssize_t count =
          write(input.fd, &streams.input[streams.sent], streams.input.size() - streams.sent);
      if (count > 0) streams.sent += count;
    }
    if (log.revents != 0) log_.receive(streams.log);
    if (output.revents == 0 && lifeline.revents == 0) return true;
    // A daemon of the agent's may hold the output open for ever.
    return output_.receive(streams.output) || (output_.ours.is_open() && lifeline.revents == 0);
  }

  std::string stop(milliseconds grace, std::string& log) override {
    input_.ours.reset();
    pollfd ended{lifeline_.ours.get(), POLLIN, 0};
    const bool by_itself = poll(&ended, 1, static_cast<int>(grace.count())) > 0;
    const int status = kill();
    log_.receive(log);
    return by_itself ? describe_ending(status) : "closed its output";
  }

 private:
  void spawn(std::vector<std::string>& command, bool with_notices, bool with_terminal) {
    std::vector<char*> arguments;
    arguments.reserve(command.size() + 1);
    for (std::string& argument : command) arguments.push_back(argument.data());
    arguments.push_back(nullptr);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    if (with_notices) posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, kNotices);
    if (!with_terminal) {
      posix_spawn_file_actions_adddup2(&actions, input_.theirs.get(), STDIN_FILENO);
      posix_spawn_file_actions_adddup2(&actions, output_.theirs.get(), STDOUT_FILENO);
      posix_spawn_file_actions_adddup2(&actions, log_.theirs.get(), STDERR_FILENO);
    }
    posix_spawn_file_actions_adddup2(&actions, lifeline_.theirs.get(), kLifeline);

    // In a session of its own, the keeper outlives a signal to msaaref's whole process group.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    if (!with_terminal) posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);

    const int error =
        posix_spawn(&keeper_, arguments[0], &actions, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) fail(error);
  }

  int kill() {
    int status = 0;
    if (!lifeline_.ours.is_open()) return status;
    lifeline_.ours.reset();
    while (waitpid(keeper_, &status, 0) < 0 && errno == EINTR) continue;
    return shell_status(status);
  }

  Link input_{Link::ToChild};
  Link output_{Link::FromChild};
  Link log_{Link::FromChild};
  Link lifeline_{Link::Socket};
  pid_t keeper_ = 0;
};

fs::path cache_dir() {
  const char* cache = std::getenv("XDG_CACHE_HOME");
  if (cache != nullptr && *cache != '\0') return fs::absolute(cache) / "msaaref";
  const char* home = std::getenv("HOME");
  if (home != nullptr && *home != '\0') return fs::absolute(home) / ".cache/msaaref";
  throw DeviceError("there is no place for a Wine prefix: set HOME or XDG_CACHE_HOME");
}

std::vector<std::string> words_of(const AgentCommand& command) {
  std::vector<std::string> words{helper_path("stack.sh"), command.stack, command.dll_dir,
                                 command.program};
  words.insert(words.end(), command.arguments.begin(), command.arguments.end());
  return words;
}

fs::path temporary_dir() {
  const char* temporary = std::getenv("TMPDIR");
  return fs::absolute(temporary != nullptr && *temporary != '\0' ? temporary : "/tmp");
}

// Only Wine keeps anything, so the native stack runs for a user without a home too.
fs::path scratch_for(const AgentCommand& command) {
  return is_native(command.stack) ? temporary_dir() : cache_dir();
}

/// The folder that launch/wrap.sh describes. While there is one, Ctrl-C is for the wrapper.
struct Exchange {
  Exchange() {
    // A stack's tree has /tmp too, and native.sh needs a short path.
    std::string name = "/tmp/msaaref-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) fail(errno);
    folder = name;
    // Unlike SIG_IGN, a handler is not inherited.
    on_interrupt = std::signal(SIGINT, [](int /*number*/) {});
  }
  Exchange(const Exchange&) = delete;
  Exchange& operator=(const Exchange&) = delete;
  ~Exchange() {
    std::signal(SIGINT, on_interrupt);
    std::error_code error;
    fs::remove_all(folder, error);
  }

  void write(const char* name, const std::string& text) const {
    if (!(std::ofstream(folder / name) << text << std::flush)) fail(errno);
  }

  std::string read(const char* name) const {
    std::ifstream file(folder / name);
    return {std::istreambuf_iterator(file), {}};
  }

  fs::path folder;
  void (*on_interrupt)(int);
};

}  // namespace

std::unique_ptr<Process> start_shell(const std::string& command) {
  return std::make_unique<KeptProcess>("", std::vector<std::string>{"/bin/sh", "-c", command});
}

std::unique_ptr<Process> start_agent(const AgentCommand& command) {
  return std::make_unique<KeptProcess>(scratch_for(command), words_of(command));
}

WrappedRun run_wrapped(const Wrapping& wrapping, const std::string& input,
                       const std::function<void(std::string_view)>& log) {
  const Exchange exchange;
  exchange.write("wrapper", wrapping.wrapper);
  exchange.write("input", input);
  const auto* own = std::get_if<AgentCommand>(&wrapping.agent);
  const std::vector<std::string> words =
      own != nullptr ? words_of(*own)
                     : std::vector<std::string>{helper_path("wrap.sh"), "", "/bin/sh", "-c",
                                                std::get<std::string>(wrapping.agent)};
  KeptProcess process(own != nullptr ? scratch_for(*own) : temporary_dir(), words, exchange.folder);
  WrappedRun run;
  for (Streams streams; run.ending.empty(); streams.log.clear()) {
    if (devices_interrupted()) throw Interrupted();
    if (!process.pump(streams, milliseconds(50)))
      run.ending = process.stop(milliseconds(0), streams.log);
    std::fwrite(streams.log.data(), 1, streams.log.size(), stderr);
    log(streams.log);
  }
  if (run.ending == describe_ending(kKilledBySignal + SIGINT)) throw Interrupted();
  if (!exists(exchange.folder / "output")) {
    const std::string refusal = exchange.read("refusal");
    throw DeviceError("--wrap: " + (refusal.empty() ? "'" + wrapping.wrapper + "' " + run.ending +
                                                          " and never started the agent"
                                                    : refusal));
  }
  run.output = exchange.read("output");
  return run;
}

}  // namespace msaaref
