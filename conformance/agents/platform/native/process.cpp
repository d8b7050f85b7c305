#include <dlfcn.h>
#include <execinfo.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <iostream>
#include <sstream>

#include "conformance/agents/platform/process.hpp"
#include "conformance/devices/launch/renderdoc.hpp"

namespace msaaref::agent {
namespace {

// A library's name says whose fault it is. Once this returns, the signal ends the process.
void print_place(int number) {
  std::array<void*, 3> frames{};  // This function, the signal's return, and the fault.
  Dl_info module{};
  if (backtrace(frames.data(), frames.size()) == 3 && dladdr(frames[2], &module) != 0) {
    dprintf(STDERR_FILENO, "signal %d at %s+0x%tx\n", number, basename(module.dli_fname),
            static_cast<char*>(frames[2]) - static_cast<char*>(module.dli_fbase));
  }
  std::signal(number, SIG_DFL);
  std::raise(number);
}

// Drivers and layers print to standard output. So replies take a private copy of it, and the public
// one becomes standard error.
class Replies : public std::stringbuf {
 public:
  Replies() { dup2(STDERR_FILENO, STDOUT_FILENO); }

 protected:
  // The line feed ends whatever was printed before main().
  int sync() override {
    const std::string text = '\n' + str();
    str({});
    return std::fwrite(text.data(), text.size(), 1, pipe_) == 1 ? std::fflush(pipe_) : -1;
  }

 private:
  std::FILE* pipe_ = fdopen(dup(STDOUT_FILENO), "w");
};

void mark_host(Mark kind, const std::string& /*name*/) {
  if (kind == Mark::Start || kind == Mark::Stop) trigger_renderdoc(kind == Mark::Start);
}

}  // namespace

int serve_standard_streams(int argc, char** argv,
                           const std::function<Service(const Arguments&)>& start) {
  for (const int number : {SIGSEGV, SIGBUS, SIGFPE, SIGILL}) std::signal(number, print_place);
  std::ios::sync_with_stdio(false);
  Replies replies;
  std::ostream out(&replies);
  return serve(std::cin, out, [&] {
    Service service = start({argv + 1, argv + argc});
    service.markers.emplace_back(mark_host);
    return service;
  });
}

}  // namespace msaaref::agent
