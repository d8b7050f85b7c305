// RenderDoc captures from one Present to the next, and the agents present nothing.
#pragma once

#include <dlfcn.h>

namespace msaaref {

/// Starts or ends a capture, if RenderDoc is in this process.
inline void trigger_renderdoc(bool start) {
  void* library = dlopen("librenderdoc.so", RTLD_NOW | RTLD_NOLOAD);
  if (library == nullptr) return;
  // Version 1.0.0 of its interface is a table of functions. Null stands for any device and window.
  constexpr int kVersion = 10000;
  constexpr int kStartFrameCapture = 19;
  constexpr int kEndFrameCapture = 21;
  using Function = void (*)(void* device, void* window);
  const auto get = reinterpret_cast<int (*)(int, Function**)>(dlsym(library, "RENDERDOC_GetAPI"));
  Function* table = nullptr;
  if (get != nullptr && get(kVersion, &table) == 1)
    table[start ? kStartFrameCapture : kEndFrameCapture](nullptr, nullptr);
}

}  // namespace msaaref
