#include "conformance/devices/windows/handles.hpp"

#include <atomic>
#include <system_error>

#include "conformance/devices/open.hpp"

namespace msaaref {

void fail_to(const std::string& action) {
  const auto error = static_cast<int>(GetLastError());
  throw DeviceError("cannot " + action + ": " + std::system_category().message(error));
}

Handle own(HANDLE handle, const std::string& action) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the macro is Windows'.
  if (handle == nullptr || handle == INVALID_HANDLE_VALUE) fail_to(action);
  return Handle(handle);
}

Pipe::Pipe(Direction direction) {
  static std::atomic<unsigned> serial;
  const std::wstring name = LR"(\\.\pipe\msaaref-)" + std::to_wstring(GetCurrentProcessId()) +
                            L"-" + std::to_wstring(serial++);
  const bool outbound = direction == ToChild;
  const DWORD mode = (outbound ? PIPE_ACCESS_OUTBOUND : PIPE_ACCESS_INBOUND) |
                     FILE_FLAG_OVERLAPPED | FILE_FLAG_FIRST_PIPE_INSTANCE;
  const auto size = static_cast<DWORD>(buffer_.size());
  pipe_ = own(CreateNamedPipeW(name.c_str(), mode, PIPE_TYPE_BYTE | PIPE_REJECT_REMOTE_CLIENTS, 1,
                               size, size, 0, nullptr),
              "make a pipe");
  SECURITY_ATTRIBUTES inheritable{sizeof inheritable, nullptr, TRUE};
  const DWORD access =
      outbound ? GENERIC_READ | FILE_WRITE_ATTRIBUTES : GENERIC_WRITE | FILE_READ_ATTRIBUTES;
  far_end_ = own(CreateFileW(name.c_str(), access, 0, &inheritable, OPEN_EXISTING, 0, nullptr),
                 "open a pipe");
  event_ = own(CreateEventW(nullptr, TRUE, FALSE, nullptr), "make an event");
  transfer_.hEvent = event();
}

std::size_t Pipe::send(std::string_view text) {
  finish();
  if (busy_ || !is_open() || text.empty()) return 0;
  const std::size_t count = text.copy(buffer_.data(), buffer_.size());
  started(WriteFile(pipe_.get(), buffer_.data(), count, nullptr, &transfer_));
  return count;
}

bool Pipe::receive(std::string& text) {
  const DWORD count = finish();
  text.append(buffer_.data(), count);
  if (!busy_ && is_open()) {
    started(ReadFile(pipe_.get(), buffer_.data(), buffer_.size(), nullptr, &transfer_));
  }
  return count > 0;
}

void Pipe::close() {
  if (busy_) {
    DWORD count = 0;
    CancelIoEx(pipe_.get(), &transfer_);
    GetOverlappedResult(pipe_.get(), &transfer_, &count, TRUE);
  }
  busy_ = false;
  pipe_.reset();
}

void Pipe::started(BOOL result) {
  busy_ = result != FALSE || GetLastError() == ERROR_IO_PENDING;
  if (!busy_) close();
}

DWORD Pipe::finish() {
  if (!busy_ || WaitForSingleObject(event(), 0) != WAIT_OBJECT_0) return 0;
  busy_ = false;
  DWORD count = 0;
  if (GetOverlappedResult(pipe_.get(), &transfer_, &count, FALSE) != FALSE) return count;
  close();
  return 0;
}

}  // namespace msaaref
