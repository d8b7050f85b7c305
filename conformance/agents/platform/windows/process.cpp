#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <shellapi.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <sstream>

#include "conformance/agents/platform/host_driver.hpp"
#include "conformance/agents/platform/platform.hpp"
#include "conformance/devices/launch/wine_trigger.hpp"

namespace msaaref::agent {
namespace {

// An address means nothing on another machine, and a module's name says whose fault it is.
void print_place(const void* address) {
  HMODULE module = nullptr;
  std::array<char, MAX_PATH> path{};
  constexpr DWORD kByAddress =
      GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
  if (GetModuleHandleExA(kByAddress, static_cast<const char*>(address), &module) == FALSE ||
      GetModuleFileNameA(module, path.data(), MAX_PATH - 1) == 0) {
    std::fprintf(stderr, "%p, outside any module\n", address);
    return;
  }
  const char* separator = std::strrchr(path.data(), '\\');
  const auto offset = static_cast<const char*>(address) - reinterpret_cast<const char*>(module);
  std::fprintf(stderr, "%s+0x%lx\n", separator == nullptr ? path.data() : separator + 1,
               static_cast<unsigned long>(offset));
}

// Otherwise Windows Error Reporting or Wine's debugger holds the process, and a crash looks like a
// hang.
LONG WINAPI exit_on_crash(EXCEPTION_POINTERS* crash) {
  const DWORD code = crash->ExceptionRecord->ExceptionCode;
  std::fprintf(stderr, "unhandled exception 0x%08lX at ", code);
  print_place(crash->ExceptionRecord->ExceptionAddress);
  std::fflush(stderr);
  TerminateProcess(GetCurrentProcess(), code);
  return EXCEPTION_EXECUTE_HANDLER;
}

// Drivers and overlays print to standard output. So replies take a private copy of it, and the
// public one becomes standard error.
class Replies : public std::stringbuf {
 public:
  Replies() {
    const HANDLE self = GetCurrentProcess();
    DuplicateHandle(self, GetStdHandle(STD_OUTPUT_HANDLE), self, &pipe_, 0, FALSE,
                    DUPLICATE_SAME_ACCESS);
    _dup2(_fileno(stderr), _fileno(stdout));
    SetStdHandle(STD_OUTPUT_HANDLE, GetStdHandle(STD_ERROR_HANDLE));
  }

 protected:
  // The line feed ends whatever was printed before main(), or by Wine's side of a driver.
  int sync() override {
    const std::string text = '\n' + str();
    str({});
    DWORD written = 0;
    for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(written)) {
      const auto size = static_cast<DWORD>(std::min<std::size_t>(rest.size(), 1 << 20));
      if (WriteFile(pipe_, rest.data(), size, &written, nullptr) == FALSE) return -1;
    }
    return 0;
  }

 private:
  HANDLE pipe_ = nullptr;
};

void mark_host(Mark kind, const std::string& name) {
  if (kind == Mark::Begin) mark_opengl(name);
  const char* address = std::getenv(kTriggerVariable);
  if (address == nullptr || (kind != Mark::Start && kind != Mark::Stop)) return;
  // NOLINTBEGIN(performance-no-int-to-ptr)
  const auto* found = reinterpret_cast<const WineTrigger*>(std::strtoull(address, nullptr, 16));
  if (IsBadReadPtr(found, sizeof *found) != FALSE || found->signature != WineTrigger::kSignature)
    return;
  using Trigger = __attribute__((sysv_abi)) void(bool);
  reinterpret_cast<Trigger*>(found->trigger_renderdoc)(kind == Mark::Start);
  // NOLINTEND(performance-no-int-to-ptr)
}

}  // namespace

std::string to_utf8(const wchar_t* text) {
  const int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, nullptr, 0, nullptr, nullptr);
  std::string result(size > 0 ? size - 1 : 0, '\0');
  WideCharToMultiByte(CP_UTF8, 0, text, -1, result.data(), size, nullptr, nullptr);
  return result;
}

int serve_standard_streams(int /*argc*/, char** /*argv*/,
                           const std::function<Service(const Arguments&)>& start) {
  int count = 0;
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
  Arguments arguments;
  for (int i = 1; i < count; ++i) arguments.push_back(to_utf8(wide[i]));
  LocalFree(wide);
  SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
  SetUnhandledExceptionFilter(exit_on_crash);
  _setmode(_fileno(stdin), _O_BINARY);
  std::ios::sync_with_stdio(false);
  Replies replies;
  std::ostream out(&replies);
  return serve(std::cin, out, [&] {
    Service service = start(arguments);
    service.markers.emplace_back(mark_host);
    return service;
  });
}

Window::Window()
    : handle_(CreateWindowW(L"static", L"msaaref", WS_POPUP, 0, 0, 64, 64, nullptr, nullptr,
                            nullptr, nullptr)) {
  if (handle_ == nullptr) throw std::runtime_error("cannot create a window: is there a display?");
}

Window::~Window() {
  DestroyWindow(handle_);
}

// Loaded on demand, so that the agent still starts on a stack without Direct3D 10.1.
HRESULT create_d3d10_1(IDXGIAdapter* adapter, D3D10_FEATURE_LEVEL1 level, ID3D10Device1** device) {
  const HMODULE library = LoadLibraryW(L"d3d10_1.dll");
  const FARPROC entry =
      library == nullptr ? nullptr : GetProcAddress(library, "D3D10CreateDevice1");
  if (entry == nullptr) throw Unsupported("d3d10_1.dll cannot be loaded");
  const auto create =
      reinterpret_cast<decltype(&D3D10CreateDevice1)>(reinterpret_cast<void (*)()>(entry));
  return create(adapter, D3D10_DRIVER_TYPE_HARDWARE, nullptr, 0, level, D3D10_1_SDK_VERSION,
                device);
}

}  // namespace msaaref::agent
