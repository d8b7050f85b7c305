// Both libraries are looked up at run time, because the agent must start without them.
#include "conformance/agents/common/windows/host_driver.hpp"

#include <windows.h>

#include <GL/gl.h>

#include <array>
#include <cstdint>

#include "conformance/agents/common/windows/window.hpp"

namespace msaaref::agent {
namespace {

template <typename Function>
Function* entry(HMODULE library, const char* name) {
  return reinterpret_cast<Function*>(reinterpret_cast<void (*)()>(GetProcAddress(library, name)));
}

// MinGW has no Vulkan headers. These have the layout of the structures of the same names.
struct VkApplicationInfo {
  std::uint32_t type = 0;
  const void* next = nullptr;
  const char* application = nullptr;
  std::uint32_t application_version = 0;
  const char* engine = nullptr;
  std::uint32_t engine_version = 0;
  std::uint32_t api_version = 1 << 22 | 1 << 12;  // 1.1
};

struct VkInstanceCreateInfo {
  std::uint32_t type = 1;
  const void* next = nullptr;
  std::uint32_t flags = 0;
  const VkApplicationInfo* application = nullptr;
  std::array<std::uintptr_t, 4> layers_and_extensions{};
};

struct VkPhysicalDeviceDriverProperties {
  std::uint32_t type = 1000196000;
  void* next = nullptr;
  std::uint32_t id = 0;
  std::array<char, 256> name{};
  std::array<char, 256> info{};
  std::uint32_t conformance = 0;
};

struct VkPhysicalDeviceProperties2 {
  std::uint32_t type = 1000059001;
  VkPhysicalDeviceDriverProperties* next = nullptr;
  std::array<std::uint32_t, 5> versions_and_ids{};
  std::array<char, 256> name{};
  std::array<char, 1024> room_for_the_rest{};
};

}  // namespace

std::optional<HostDriver> opengl_driver() {
  const HMODULE library = GetModuleHandleW(L"opengl32.dll");
  if (library == nullptr) return std::nullopt;
  const auto make_current = entry<decltype(wglMakeCurrent)>(library, "wglMakeCurrent");
  const auto get_string = entry<decltype(glGetString)>(library, "glGetString");
  const HDC earlier_surface = entry<decltype(wglGetCurrentDC)>(library, "wglGetCurrentDC")();
  const HGLRC earlier = entry<decltype(wglGetCurrentContext)>(library, "wglGetCurrentContext")();

  const Window window;
  const HDC surface = GetDC(window.handle());
  const PIXELFORMATDESCRIPTOR format{
      .nSize = sizeof format, .nVersion = 1, .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL};
  SetPixelFormat(surface, ChoosePixelFormat(surface, &format), &format);
  std::optional<HostDriver> driver;
  if (const HGLRC context =
          entry<decltype(wglCreateContext)>(library, "wglCreateContext")(surface)) {
    if (make_current(surface, context) != FALSE) {
      const auto text = [&](GLenum name) {
        return reinterpret_cast<const char*>(get_string(name));
      };
      driver = {text(GL_RENDERER), std::string("OpenGL ") + text(GL_VERSION)};
    }
    make_current(earlier_surface, earlier);
    entry<decltype(wglDeleteContext)>(library, "wglDeleteContext")(context);
  }
  ReleaseDC(window.handle(), surface);
  return driver;
}

std::optional<HostDriver> vulkan_driver(const std::string& device_name) {
  const HMODULE library = GetModuleHandleW(L"winevulkan.dll");
  const auto create =
      entry<int(const VkInstanceCreateInfo*, const void*, void**)>(library, "vkCreateInstance");
  const auto enumerate =
      entry<int(void*, std::uint32_t*, void**)>(library, "vkEnumeratePhysicalDevices");
  const auto describe =
      entry<void(void*, VkPhysicalDeviceProperties2*)>(library, "vkGetPhysicalDeviceProperties2");
  const VkApplicationInfo application;
  const VkInstanceCreateInfo request{.application = &application};
  void* instance = nullptr;
  if (describe == nullptr || create(&request, nullptr, &instance) != 0) return std::nullopt;

  std::array<void*, 16> devices{};
  std::uint32_t count = devices.size();
  if (enumerate(instance, &count, devices.data()) < 0) count = 0;
  std::optional<HostDriver> driver;
  for (std::uint32_t i = 0; i < count && !driver; ++i) {
    VkPhysicalDeviceDriverProperties about_driver;
    VkPhysicalDeviceProperties2 device{.next = &about_driver};
    describe(devices[i], &device);
    if (device_name.empty() || device_name == device.name.data()) {
      driver = {device.name.data(), about_driver.info.data()};
    }
  }
  entry<void(void*, const void*)>(library, "vkDestroyInstance")(instance, nullptr);
  return driver;
}

}  // namespace msaaref::agent
