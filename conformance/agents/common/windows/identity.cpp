#include "conformance/agents/common/windows/identity.hpp"

#include <array>
#include <cstdio>
#include <cstdlib>
#include <optional>

#include "conformance/agents/common/windows/com.hpp"
#include "conformance/agents/common/windows/host_driver.hpp"

namespace msaaref::agent {
namespace {

struct Stack {
  std::string key;
  std::string name;
};

std::optional<std::string> wine_version() {
  const FARPROC entry = GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version");
  if (entry == nullptr) return std::nullopt;
  return reinterpret_cast<const char* (*)()>(reinterpret_cast<void (*)()>(entry))();
}

// Only DXVK has IDXGIVkInteropDevice and ID3D9VkInteropDevice.
bool is_dxvk(IUnknown* device, Api api) {
  constexpr GUID kDxgiInterop{
      0xe2ef5fa5, 0xdc21, 0x4af7, {0x90, 0xc4, 0xf6, 0x7e, 0xf6, 0xa0, 0x93, 0x23}};
  constexpr GUID kD3D9Interop{
      0x2eaa4b89, 0x0107, 0x4bdb, {0x87, 0xf7, 0x0f, 0x54, 0x1c, 0x49, 0x3c, 0xe0}};
  ComPtr<IUnknown> interop;
  return SUCCEEDED(device->QueryInterface(api == Api::D3D9 ? kD3D9Interop : kDxgiInterop,
                                          reinterpret_cast<void**>(interop.GetAddressOf())));
}

bool is_loaded(const wchar_t* library) {
  return GetModuleHandleW(library) != nullptr;
}

Stack stack_of(IUnknown* device, Api api, const Adapter& adapter) {
  if (is_dxvk(device, api)) return {"dxvk", "DXVK (" + adapter.description + ")"};
  if (is_loaded(L"wined3d.dll")) {
    // wined3d links OpenGL whatever it uses, and loads Vulkan only to render with it.
    const bool vulkan = is_loaded(L"winevulkan.dll") || is_loaded(L"vulkan-1.dll");
    return vulkan ? Stack{"wine-vulkan", "wined3d on Vulkan"}
                  : Stack{"wine-gl", "wined3d on OpenGL"};
  }
  if (wine_version()) return {"wine", "an unknown Direct3D (" + adapter.description + ")"};
  const bool basic_render_driver = adapter.vendor_id == 0x1414 && adapter.device_id == 0x8c;
  return basic_render_driver ? Stack{"warp", "WARP"} : Stack{"windows", adapter.description};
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
  const bool wined3d = stack.key == "wine-gl" || stack.key == "wine-vulkan";
  if (!wined3d) {
    details.insert({{"adapter", adapter.description},
                    {"vendor_id", hexadecimal(adapter.vendor_id)},
                    {"device_id", hexadecimal(adapter.device_id)}});
  }
  if (!details.contains("wine")) {
    if (adapter.driver_version != 0) details["driver"] = dotted(adapter.driver_version);
    return;
  }
  const std::optional<HostDriver> driver =
      stack.key == "wine-gl" ? opengl_driver() : vulkan_driver(wined3d ? "" : adapter.description);
  if (driver) details.insert({{"renderer", driver->renderer}, {"driver", driver->version}});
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

DeviceInfo identify(IUnknown* device, Api api, const Adapter& adapter, bool asked_for_warp) {
  const Stack stack = stack_of(device, api, adapter);
  const std::optional<std::string> wine = wine_version();
  DeviceInfo info{.name = stack.name + (wine ? " under Wine " + *wine : " on Windows"),
                  .api = api,
                  .details = {{"stack", stack.key}}};
  if (wine) info.details["wine"] = *wine;
  add_driver(stack, adapter, info.details);
  name_variant(info);
  if (asked_for_warp && stack.key != "warp") {
    info.name += " (not WARP)";
    info.details["note"] = "this is not WARP: the request for WARP was given the usual device";
  }
  return info;
}

}  // namespace msaaref::agent
