#include "conformance/agents/d3d12/adapter.hpp"

#include <dlfcn.h>

#include <cstdlib>

#include "conformance/agents/common/adapter.hpp"
#include "conformance/agents/platform/native/identity.hpp"

// Their headers would need Vulkan's.
extern "C" void* vkd3d_get_vk_physical_device(ID3D12Device* device);
extern "C" const char* vkd3d_shader_get_version(unsigned* major, unsigned* minor);

namespace msaaref::agent {
namespace {

void* vulkan_entry(const char* name) {
  static void* const loader = dlopen("libvulkan.so.1", RTLD_NOW);
  return dlsym(loader, name);
}

}  // namespace

// vkd3d has no DXGI. Its adapters are Vulkan's devices.
ComPtr<IUnknown> select_adapter(const Options& options) {
  if (options.adapter.empty()) return {};
  std::vector<std::string> names;
  for (const HostDriver& driver : vulkan_drivers(vulkan_entry)) names.push_back(driver.renderer);
  setenv("VKD3D_VULKAN_DEVICE", std::to_string(choose_adapter(names, options.adapter)).c_str(), 1);
  return {};
}

DeviceInfo identify_d3d12(ID3D12Device* device, const ComPtr<IUnknown>& /*adapter*/) {
  unsigned major = 0;
  unsigned minor = 0;
  vkd3d_shader_get_version(&major, &minor);
  return native_device("vkd3d", "vkd3d-native",
                       "vkd3d " + std::to_string(major) + "." + std::to_string(minor),
                       vulkan_driver(vulkan_entry, vkd3d_get_vk_physical_device(device)));
}

}  // namespace msaaref::agent
