// A hidden window, which swap chains need.
#pragma once

#include <windows.h>

#include <stdexcept>

namespace msaaref::agent {

class Window {
 public:
  Window()
      : handle_(CreateWindowW(L"static", L"msaaref", WS_POPUP, 0, 0, 64, 64, nullptr, nullptr,
                              nullptr, nullptr)) {
    if (handle_ == nullptr) throw std::runtime_error("cannot create a window: is there a display?");
  }
  ~Window() { DestroyWindow(handle_); }
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;

  HWND handle() const { return handle_; }

 private:
  HWND handle_;
};

}  // namespace msaaref::agent
