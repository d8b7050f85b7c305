#include <d3d12.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <optional>

#include "conformance/agents/platform/host_driver.hpp"
#include "conformance/agents/platform/platform.hpp"

namespace msaaref::agent {
namespace {

struct Stack {
  std::string key;
  std::string name;
  std::optional<HostDriver> driver;
};

std::optional<std::string> wine_version() {
  const FARPROC entry = GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version");
  if (entry == nullptr) return std::nullopt;
  return reinterpret_cast<const char* (*)()>(reinterpret_cast<void (*)()>(entry))();
}

void* vulkan_entry(const char* name) {
  const HMODULE wine = GetModuleHandleW(L"winevulkan.dll");
  return reinterpret_cast<void*>(
      GetProcAddress(wine != nullptr ? wine : GetModuleHandleW(L"vulkan-1.dll"), name));
}

bool is_loaded(const wchar_t* library) {
  return GetModuleHandleW(library) != nullptr;
}

bool has_interface(IUnknown* device, const GUID& id) {
  ComPtr<IUnknown> object;
  return SUCCEEDED(device->QueryInterface(id, reinterpret_cast<void**>(&object)));
}

// Direct3D 12 on Vulkan. DXGI may be wined3d's or DXVK's, and says nothing about the device.
std::optional<Stack> vkd3d_stack(IUnknown* device, const Adapter& adapter) {
  // ID3D12DXVKInteropDevice
  const bool proton = has_interface(
      device, {0x39da4e09, 0xbd1c, 0x4198, {0x9f, 0xae, 0x86, 0xbb, 0xe3, 0xbe, 0x41, 0xfd}});
  if (!proton && !wine_version()) return std::nullopt;
  Stack stack = proton ? Stack{"vkd3d-proton", "vkd3d-proton"} : Stack{"wine-vkd3d", "vkd3d"};
  const std::vector<HostDriver> drivers = vulkan_drivers(vulkan_entry);
  for (const HostDriver& driver : drivers) {
    if (drivers.size() == 1 || driver.renderer == adapter.description) stack.driver = driver;
  }
  stack.name += " (" + (stack.driver ? stack.driver->renderer : adapter.description) + ")";
  return stack;
}

Stack windows_stack(const Adapter& adapter) {
  const bool basic_render_driver = adapter.vendor_id == 0x1414 && adapter.device_id == 0x8c;
  return basic_render_driver ? Stack{"warp", "WARP"} : Stack{"windows", adapter.description};
}

Stack stack_of(IUnknown* device, const Adapter& adapter) {
  if (has_interface(device, __uuidof(ID3D12Device)))
    return vkd3d_stack(device, adapter).value_or(windows_stack(adapter));
  if (void* physical = dxvk_physical_device(device)) {
    const HostDriver driver = vulkan_driver(vulkan_entry, physical);
    return {"dxvk", "DXVK (" + driver.renderer + ")", driver};
  }
  if (is_loaded(L"wined3d.dll")) {
    // wined3d links OpenGL whatever it uses, and loads Vulkan only to render with it.
    if (!is_loaded(L"winevulkan.dll") && !is_loaded(L"vulkan-1.dll")) {
      return {"wine-gl", "wined3d on OpenGL", opengl_driver()};
    }
    const std::vector<HostDriver> drivers = vulkan_drivers(vulkan_entry);  // It takes the first.
    return {"wine-vulkan", "wined3d on Vulkan",
            drivers.empty() ? std::nullopt : std::optional(drivers[0])};
  }
  if (wine_version()) return {"wine", "an unknown Direct3D (" + adapter.description + ")"};
  return windows_stack(adapter);
}

std::string dotted(std::uint64_t version) {
  std::string text;
  for (int shift = 48; shift >= 0; shift -= 16) {
    text += std::to_string(version >> shift & 0xffff) + (shift == 0 ? "" : ".");
  }
  return text;
}

std::string hexadecimal(unsigned id) {
  std::array<char, 16> text{};
  std::snprintf(text.data(), text.size(), "0x%04x", id);
  return text.data();
}

// Under Wine the adapter's driver version is made up, and so is wined3d's description of it.
void add_driver(const Stack& stack, const Adapter& adapter, Fields& details) {
  if (!stack.key.starts_with("wine-")) {
    details.insert({{"adapter", adapter.description},
                    {"vendor_id", hexadecimal(adapter.vendor_id)},
                    {"device_id", hexadecimal(adapter.device_id)}});
  }
  if (stack.driver) {
    details.insert({{"renderer", stack.driver->renderer}, {"driver", stack.driver->version}});
  } else if (!details.contains("wine") && adapter.driver_version != 0) {
    details["driver"] = dotted(adapter.driver_version);
  }
  if (stack.key != "warp" && !(stack.driver && stack.driver->software))
    details["hardware"] = "true";
  if (const char* display = std::getenv("MSAAREF_DISPLAY")) details["display"] = display;
  if (const char* package = std::getenv("MSAAREF_PACKAGE")) details["package"] = package;
}

// Two stacks are another one's Direct3D on a driver that the launcher chose.
void name_variant(DeviceInfo& info) {
  const char* variable = std::getenv("MSAAREF_LAUNCHED");
  const std::string launched = variable == nullptr ? "" : variable;
  std::string& stack = info.details.at("stack");
  if (launched == "dxvk-current" && stack == "dxvk") stack = launched;
  if (launched == "swiftshader" && stack == "wine-vulkan" &&
      info.details["renderer"].starts_with("SwiftShader")) {
    stack = launched;
    info.name =
        "wined3d on SwiftShader, through a wrapper that claims features for it, under Wine " +
        info.details["wine"];
  }
}

}  // namespace

DeviceInfo identify(IUnknown* device, Api api, const Adapter& adapter) {
  const Stack stack = stack_of(device, adapter);
  const std::optional<std::string> wine = wine_version();
  DeviceInfo info{.name = stack.name + (wine ? " under Wine " + *wine : " on Windows"),
                  .api = api,
                  .details = {{"stack", stack.key}}};
  if (wine) info.details["wine"] = *wine;
  add_driver(stack, adapter, info.details);
  name_variant(info);
  return info;
}

}  // namespace msaaref::agent
