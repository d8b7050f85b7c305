// Windows handles, and pipes that can be waited for together.
#pragma once

#include <windows.h>

#include <array>
#include <memory>
#include <string>
#include <string_view>

namespace msaaref {

struct HandleCloser {
  void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using Handle = std::unique_ptr<void, HandleCloser>;

/// Throws DeviceError with the last error's text.
[[noreturn]] void fail_to(const std::string& action);

/// Takes the result of a call that makes a handle. Throws DeviceError if that failed.
Handle own(HANDLE handle, const std::string& action);

/// A named pipe, since anonymous ones have no overlapped I/O. One transfer is under way at a time.
class Pipe {
 public:
  enum Direction : std::uint8_t { ToChild, FromChild };

  explicit Pipe(Direction direction);
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() { close(); }

  /// The child's end, which is inheritable.
  Handle take_far_end() { return std::move(far_end_); }

  /// Starts writing the first part of `text`, unless busy. Returns the size of that part.
  std::size_t send(std::string_view text);
  /// Appends what has arrived, and starts reading more. False if nothing had.
  bool receive(std::string& text);

  bool is_open() const { return pipe_ != nullptr; }
  bool is_busy() const { return busy_; }
  /// Signalled when the transfer is over.
  HANDLE event() const { return event_.get(); }
  void close();

 private:
  void started(BOOL result);
  DWORD finish();

  Handle pipe_;
  Handle far_end_;
  Handle event_;
  OVERLAPPED transfer_{};
  bool busy_ = false;
  std::array<char, 1 << 16> buffer_{};
};

}  // namespace msaaref
