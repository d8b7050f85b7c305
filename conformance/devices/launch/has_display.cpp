// Exits with 0 if the X server in DISPLAY is alive and lets us in. Xlib is loaded at run time:
// Wine needs it, but building msaaref should not.
#include <dlfcn.h>
#include <unistd.h>

int main() {
  constexpr unsigned kPatienceSeconds = 5;
  alarm(kPatienceSeconds);
  void* xlib = dlopen("libX11.so.6", RTLD_NOW);
  if (xlib == nullptr) return 1;
  const auto open_display = reinterpret_cast<void* (*)(const char*)>(dlsym(xlib, "XOpenDisplay"));
  return open_display != nullptr && open_display(nullptr) != nullptr ? 0 : 1;
}
