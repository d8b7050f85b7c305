// Each process is in a job, which Windows kills when msaaref's handle to it closes, however
// msaaref ends.
#include "conformance/devices/process.hpp"

#include <atomic>
#include <cstdio>
#include <mutex>

#include "conformance/devices/open.hpp"
#include "conformance/devices/windows/handles.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;
using std::chrono::milliseconds;

std::wstring widen(const std::string& utf8) {
  const auto size = static_cast<int>(utf8.size());
  std::wstring wide(utf8.size(), L'\0');
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), size, wide.data(), size));
  return wide;
}

/// As CommandLineToArgvW reads it: backslashes are doubled only before a quotation mark.
std::wstring quote(const std::wstring& argument) {
  std::wstring text = L"\"";
  std::size_t backslashes = 0;
  for (const wchar_t character : argument) {
    if (character == L'"') text.append(backslashes + 1, L'\\');
    backslashes = character == L'\\' ? backslashes + 1 : 0;
    text += character;
  }
  return text.append(backslashes, L'\\') + L'"';
}

/// A copy of an agent with DLLs beside it, which is where Windows looks first.
class AgentCopy {
 public:
  AgentCopy() {
    static std::atomic<unsigned> serial;
    folder_ = fs::temp_directory_path() /
              ("msaaref-" + std::to_string(GetCurrentProcessId()) + "-" + std::to_string(serial++));
    fs::remove_all(folder_);
    fs::create_directory(folder_);
  }
  AgentCopy(const AgentCopy&) = delete;
  AgentCopy& operator=(const AgentCopy&) = delete;
  ~AgentCopy() {
    std::error_code error;
    fs::remove_all(folder_, error);
  }

  fs::path fill(const fs::path& program, const fs::path& dll_dir) const {
    for (const fs::path& file : fs::directory_iterator(dll_dir)) {
      if (lstrcmpiW(file.extension().c_str(), L".dll") == 0) fs::copy(file, folder_);
    }
    fs::copy(program, folder_);
    return folder_ / program.filename();
  }

 private:
  fs::path folder_;
};

Handle make_job() {
  Handle job = own(CreateJobObjectW(nullptr, nullptr), "make a job");
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  limits.BasicLimitInformation.LimitFlags =
      JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
  SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits);
  return job;
}

class JobProcess : public Process {
 public:
  JobProcess(std::wstring command_line, std::unique_ptr<AgentCopy> copy) : copy_(std::move(copy)) {
    const Handle input = input_.take_far_end();
    const Handle output = output_.take_far_end();
    const Handle log = log_.take_far_end();
    STARTUPINFOW startup{sizeof startup};
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdInput = input.get();
    startup.hStdOutput = output.get();
    startup.hStdError = log.get();
    // In a group of its own it does not get our Ctrl-C, which would look like a crash.
    PROCESS_INFORMATION created{};
    if (CreateProcessW(nullptr, command_line.data(), nullptr, nullptr, TRUE,
                       CREATE_SUSPENDED | CREATE_NEW_PROCESS_GROUP, nullptr, nullptr, &startup,
                       &created) == FALSE) {
      fail_to("start the agent");
    }
    process_.reset(created.hProcess);
    const Handle thread(created.hThread);
    AssignProcessToJobObject(job_.get(), process_.get());
    ResumeThread(thread.get());
  }

  ~JobProcess() override { kill(); }

  bool pump(Streams& streams, milliseconds patience) override {
    if (exchange(streams)) return true;
    if (!output_.is_open()) return false;
    std::vector<HANDLE> events;
    for (const Pipe* pipe : {&input_, &output_, &log_}) {
      if (pipe->is_busy()) events.push_back(pipe->event());
    }
    // A descendant may hold the output open after the agent has gone.
    const bool ended = has_ended(milliseconds(0));
    const DWORD woken =
        WaitForMultipleObjects(events.size(), events.data(), FALSE, patience.count());
    exchange(streams);
    return !ended || woken != WAIT_TIMEOUT;
  }

  std::string stop(milliseconds grace, std::string& log) override {
    input_.close();
    const bool by_itself = has_ended(grace);
    kill();
    log_.receive(log);
    log_.receive(log);  // The first call may only have started the read.
    if (!by_itself) return "closed its output";
    DWORD status = 0;
    GetExitCodeProcess(process_.get(), &status);
    std::array<char, 32> text{};
    const bool is_exception = status >= 0x80000000;
    std::snprintf(text.data(), text.size(), is_exception ? "%#lx" : "%lu", status);
    return std::string("exited with status ") + text.data();
  }

 private:
  bool exchange(Streams& streams) {
    streams.sent += input_.send(std::string_view(streams.input).substr(streams.sent));
    log_.receive(streams.log);
    return output_.receive(streams.output);
  }

  bool has_ended(milliseconds patience) const {
    return WaitForSingleObject(process_.get(), patience.count()) == WAIT_OBJECT_0;
  }

  void kill() {
    TerminateJobObject(job_.get(), 1);
    TerminateProcess(process_.get(), 1);
    has_ended(std::chrono::seconds(10));
  }

  std::unique_ptr<AgentCopy> copy_;
  Pipe input_{Pipe::ToChild};
  Pipe output_{Pipe::FromChild};
  Pipe log_{Pipe::FromChild};
  Handle job_ = make_job();
  Handle process_;
};

std::unique_ptr<Process> start(std::wstring command_line,
                               std::unique_ptr<AgentCopy> copy = nullptr) {
  // One at a time, or a child would inherit the pipes that are being made for another.
  static std::mutex starting;
  const std::lock_guard lock(starting);
  return std::make_unique<JobProcess>(std::move(command_line), std::move(copy));
}

}  // namespace

std::unique_ptr<Process> start_shell(const std::string& command) {
  std::wstring system(MAX_PATH, L'\0');
  system.resize(GetSystemDirectoryW(system.data(), MAX_PATH));
  return start(quote(system + L"\\cmd.exe") + L" /d /s /c \"" + widen(command) + L'"');
}

std::unique_ptr<Process> start_agent(const AgentCommand& command) try {
  auto copy = command.dll_dir.empty() ? nullptr : std::make_unique<AgentCopy>();
  std::wstring line = quote(copy ? copy->fill(command.program, command.dll_dir) : command.program);
  for (const std::string& argument : command.arguments) line += L' ' + quote(widen(argument));
  return start(std::move(line), std::move(copy));
} catch (const fs::filesystem_error& error) {
  throw DeviceError(std::string("cannot copy the DLLs: ") + error.what());
}

WrappedRun run_wrapped(const Wrapping& /*wrapping*/, const std::string& /*input*/,
                       const std::function<void(std::string_view)>& /*log*/) {
  throw DeviceError("--wrap works only on Linux");
}

}  // namespace msaaref
