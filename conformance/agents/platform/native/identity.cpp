#include <dlfcn.h>

#include <cstdio>
#include <filesystem>

#include "conformance/agents/platform/native/identity.hpp"
#include "conformance/agents/platform/platform.hpp"

namespace msaaref::agent {
namespace {

// From the name of the file that implements the device: libdxvk_d3d11.so.0.30101 is 3.1.1.
std::string dxvk_version(IUnknown* device) {
  Dl_info library{};
  if (dladdr(*reinterpret_cast<void**>(device), &library) == 0) return "";
  std::error_code error;
  const std::string suffix = std::filesystem::canonical(library.dli_fname, error).extension();
  int number = 0;
  if (std::sscanf(suffix.c_str(), ".%d", &number) != 1 || number == 0) return "";
  return " " + std::to_string(number / 10000) + "." + std::to_string(number / 100 % 100) + "." +
         std::to_string(number % 100);
}

}  // namespace

DeviceInfo identify(IUnknown* device, Api api, const Adapter& /*adapter*/) {
  void* loader = dlopen("libvulkan.so.1", RTLD_NOW);
  const HostDriver driver = vulkan_driver([&](const char* name) { return dlsym(loader, name); },
                                          dxvk_physical_device(device));
  DeviceInfo info =
      native_device("DXVK Native", "dxvk-native", "DXVK" + dxvk_version(device), driver);
  info.api = api;
  return info;
}

}  // namespace msaaref::agent
