// keeper [--exchange FOLDER] SCRATCH_PARENT COMMAND [ARGUMENT...]
//
// Runs a command, and ends its whole process tree as soon as the command exits, a signal comes or
// the lifeline closes. msaaref holds the lifeline's other end, so this works even after SIGKILL.
//
// With a SCRATCH_PARENT that is not empty the command is a stack: it gets a private folder in
// MSAAREF_SCRATCH, and its daemons end too. Other commands' daemons, such as an ssh master, may be
// serving someone else.
//
// With --exchange the command gets that folder in MSAAREF_EXCHANGE, for wrap.sh. It then
// stays in the terminal's process group, and Ctrl-C is its business.
#include <poll.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <map>
#include <string>
#include <thread>
#include <vector>

#include "conformance/devices/posix/descriptors.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

[[noreturn]] void fail(const std::string& what, int status) {
  std::fprintf(stderr, "%s: %s\n", what.c_str(), std::strerror(errno));
  _exit(status);
}

/// Each process under its parent.
std::multimap<pid_t, pid_t> process_tree() {
  std::multimap<pid_t, pid_t> children;
  std::error_code error;
  for (fs::directory_iterator entry("/proc", error), end; entry != end; entry.increment(error)) {
    const pid_t pid = std::atoi(entry->path().filename().c_str());
    std::string stat;
    if (pid == 0 || !std::getline(std::ifstream(entry->path() / "stat"), stat, '\0')) continue;
    // "pid (name) S parent ...", where the name may hold anything.
    const std::size_t parent = stat.rfind(')') + std::strlen(") S ");
    if (parent < stat.size()) children.emplace(std::atoi(&stat[parent]), pid);
  }
  return children;
}

std::vector<pid_t> descendants() {
  const auto tree = process_tree();
  std::vector<pid_t> found{getpid()};
  for (std::size_t i = 0; i < found.size(); ++i) {
    const auto [first, last] = tree.equal_range(found[i]);
    for (auto child = first; child != last; ++child) found.push_back(child->second);
  }
  return {found.begin() + 1, found.end()};
}

class Family {
 public:
  Family(char** command, bool with_terminal) : leader_(fork()) {
    if (leader_ < 0) fail("cannot start a process", 126);
    if (leader_ > 0) return;
    if (!with_terminal) setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    close(kLifeline);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    execvp(command[0], command);
    fail(std::string("cannot run ") + command[0], 127);
  }

  bool has_ended() const { return ended_; }
  /// The command's, as a shell would give it.
  int status() const { return status_; }

  /// Collects those that have ended. False once none is left.
  bool reap() {
    int status = 0;
    pid_t pid = 0;
    while ((pid = waitpid(-1, &status, WNOHANG)) > 0) {
      if (pid != leader_) continue;
      ended_ = true;
      status_ = shell_status(status);
    }
    return pid == 0;
  }

  /// Gives up on a process that is stuck in a kernel driver.
  void kill_all() {
    const auto deadline = std::chrono::steady_clock::now() + 10s;
    do {
      // None is to see another die, and complain of that in the log.
      const std::vector<pid_t> all = descendants();
      for (const int number : {SIGSTOP, SIGKILL}) {
        for (const pid_t pid : all) kill(pid, number);
      }
      kill(-leader_, SIGKILL);
      std::this_thread::sleep_for(2ms);
    } while (reap() && std::chrono::steady_clock::now() < deadline);
  }

 private:
  pid_t leader_;
  bool ended_ = false;
  int status_ = kKilledBySignal + SIGKILL;
};

int watch_signals() {
  std::signal(SIGCHLD, SIG_DFL);
  sigset_t watched;
  sigemptyset(&watched);
  for (const int number : {SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM}) sigaddset(&watched, number);
  sigprocmask(SIG_SETMASK, &watched, nullptr);
  return signalfd(-1, &watched, SFD_CLOEXEC);
}

void wait_for_the_end(Family& family, int signals, bool with_terminal) {
  while (family.reap() && !family.has_ended()) {
    std::array<pollfd, 2> events{{{kLifeline, POLLIN, 0}, {signals, POLLIN, 0}}};
    if (poll(events.data(), events.size(), -1) < 0) continue;
    if (events[0].revents != 0) return;
    signalfd_siginfo received{};
    if (read(signals, &received, sizeof received) <= 0) continue;
    if (received.ssi_signo != SIGCHLD && !(with_terminal && received.ssi_signo == SIGINT)) return;
  }
}

std::string make_scratch(const fs::path& parent) {
  std::error_code error;
  fs::create_directories(parent, error);
  std::string scratch = parent / "run-XXXXXX";
  if (mkdtemp(scratch.data()) == nullptr) {
    fail("cannot write to " + parent.string() + "; XDG_CACHE_HOME moves the cache, and TMPDIR /tmp",
         2);
  }
  setenv("MSAAREF_SCRATCH", scratch.c_str(), 1);
  return scratch;
}

void remove_scratch(const fs::path& scratch) {
  std::error_code error;
  fs::remove_all(fs::read_symlink(scratch / "sockets", error), error);  // See wine.sh.
  fs::remove_all(scratch, error);
}

int keep(const std::string& scratch_parent, const std::string& exchange, char** command) {
  const int signals = watch_signals();
  std::string scratch;
  if (!scratch_parent.empty()) {
    scratch = make_scratch(scratch_parent);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
  }
  setenv("MSAAREF_EXCHANGE", exchange.c_str(), 1);
  Family family(command, !exchange.empty());
  close(STDOUT_FILENO);
  wait_for_the_end(family, signals, !exchange.empty());
  family.kill_all();
  if (!scratch.empty()) remove_scratch(scratch);
  return family.status();
}

}  // namespace
}  // namespace msaaref

int main(int argc, char** argv) {
  if (argc < 3) {
    std::fputs("keeper is a part of msaaref, and not for use by itself\n", stderr);
    return 2;
  }
  if (argc > 4 && std::strcmp(argv[1], "--exchange") == 0)
    return msaaref::keep(argv[3], argv[2], argv + 4);
  return msaaref::keep(argv[1], "", argv + 2);
}
