// A Vulkan driver that passes everything on to SwiftShader, and claims the features that wined3d
// wants for level 11. No scene uses one of them. MSAAREF_SWIFTSHADER names the real driver.
#include <dlfcn.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>
#include <string_view>
#include <vector>

#define VK_NO_PROTOTYPES
#include <vulkan/vulkan.h>

namespace {

using Features = VkPhysicalDeviceFeatures;
using Extensions = std::vector<VkExtensionProperties>;

constexpr std::array kClaimedFeatures{&Features::geometryShader, &Features::tessellationShader,
                                      &Features::multiViewport, &Features::pipelineStatisticsQuery,
                                      &Features::shaderImageGatherExtended};
constexpr std::array<VkExtensionProperties, 2> kClaimedExtensions{
    {{"VK_EXT_vertex_attribute_divisor", 3}, {"VK_KHR_shader_draw_parameters", 1}}};
constexpr std::array<VkExtensionProperties, 1> kXlibSurface{{{"VK_KHR_xlib_surface", 6}}};

VkInstance latest_instance = nullptr;

template <class Function>
Function exported(const char* name) {
  static const char* const path = std::getenv("MSAAREF_SWIFTSHADER");
  static void* const library = path == nullptr ? nullptr : dlopen(path, RTLD_NOW | RTLD_LOCAL);
  return library == nullptr ? nullptr : reinterpret_cast<Function>(dlsym(library, name));
}

PFN_vkVoidFunction real_function(VkInstance instance, const char* name) {
  static const auto find = exported<PFN_vkGetInstanceProcAddr>("vk_icdGetInstanceProcAddr");
  return find(instance, name);
}

// SwiftShader's functions are the same for every instance and device.
#define REAL(instance, name) reinterpret_cast<PFN_##name>(real_function(instance, #name))

template <class Enumerate>
VkResult list_with(const auto& claimed, const Enumerate& enumerate, uint32_t* count,
                   VkExtensionProperties* out) {
  uint32_t size = 0;
  enumerate(&size, nullptr);
  Extensions all(size);
  enumerate(&size, all.data());
  all.insert(all.end(), claimed.begin(), claimed.end());
  if (out == nullptr || *count > all.size()) *count = static_cast<uint32_t>(all.size());
  if (out != nullptr) std::copy_n(all.begin(), *count, out);
  return *count < all.size() ? VK_INCOMPLETE : VK_SUCCESS;
}

std::vector<const char*> asked_without(const auto& claimed, const auto& request) {
  std::vector<const char*> names(request.ppEnabledExtensionNames,
                                 request.ppEnabledExtensionNames + request.enabledExtensionCount);
  for (const VkExtensionProperties& extension : claimed) {
    std::erase(names, std::string_view(extension.extensionName));
  }
  return names;
}

void set_claims(Features& features, VkBool32 value) {
  for (const auto feature : kClaimedFeatures) features.*feature = value;
}

VkResult instance_extensions(const char* layer, uint32_t* count, VkExtensionProperties* out) {
  const auto enumerate = [&](uint32_t* size, VkExtensionProperties* list) {
    REAL(nullptr, vkEnumerateInstanceExtensionProperties)(layer, size, list);
  };
  return list_with(kXlibSurface, enumerate, count, out);
}

VkResult device_extensions(VkPhysicalDevice device, const char* layer, uint32_t* count,
                           VkExtensionProperties* out) {
  const auto enumerate = [&](uint32_t* size, VkExtensionProperties* list) {
    REAL(latest_instance, vkEnumerateDeviceExtensionProperties)(device, layer, size, list);
  };
  return list_with(kClaimedExtensions, enumerate, count, out);
}

VkResult create_instance(const VkInstanceCreateInfo* asked, const VkAllocationCallbacks* allocator,
                         VkInstance* instance) {
  std::vector<const char*> names = asked_without(kXlibSurface, *asked);
  names.push_back("VK_EXT_headless_surface");
  const VkApplicationInfo application{.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
                                      .apiVersion = VK_API_VERSION_1_3};
  VkInstanceCreateInfo request = *asked;
  request.pApplicationInfo = &application;
  request.enabledExtensionCount = static_cast<uint32_t>(names.size());
  request.ppEnabledExtensionNames = names.data();
  const VkResult result = REAL(nullptr, vkCreateInstance)(&request, allocator, instance);
  if (result == VK_SUCCESS) latest_instance = *instance;
  return result;
}

void destroy_instance(VkInstance instance, const VkAllocationCallbacks* allocator) {
  // The latest one stays, because functions are looked up through it.
  if (instance != latest_instance) REAL(instance, vkDestroyInstance)(instance, allocator);
}

void get_features(VkPhysicalDevice device, Features* features) {
  REAL(latest_instance, vkGetPhysicalDeviceFeatures)(device, features);
  set_claims(*features, VK_TRUE);
}

void get_features2(VkPhysicalDevice device, VkPhysicalDeviceFeatures2* features) {
  REAL(latest_instance, vkGetPhysicalDeviceFeatures2)(device, features);
  set_claims(features->features, VK_TRUE);
  for (auto* next = static_cast<VkBaseOutStructure*>(features->pNext); next != nullptr;
       next = next->pNext) {
    if (next->sType != VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_FEATURES_EXT)
      continue;
    auto& divisor = *reinterpret_cast<VkPhysicalDeviceVertexAttributeDivisorFeaturesEXT*>(next);
    divisor.vertexAttributeInstanceRateDivisor = VK_TRUE;
    divisor.vertexAttributeInstanceRateZeroDivisor = VK_TRUE;
  }
}

VkResult create_device(VkPhysicalDevice physical, const VkDeviceCreateInfo* asked,
                       const VkAllocationCallbacks* allocator, VkDevice* device) {
  VkDeviceCreateInfo request = *asked;
  const std::vector<const char*> names = asked_without(kClaimedExtensions, request);
  request.enabledExtensionCount = static_cast<uint32_t>(names.size());
  request.ppEnabledExtensionNames = names.data();
  Features features{};
  if (request.pEnabledFeatures != nullptr) {
    features = *request.pEnabledFeatures;
    set_claims(features, VK_FALSE);
    request.pEnabledFeatures = &features;
  }
  // The chain is Wine's own copy.
  for (auto* link = reinterpret_cast<VkBaseOutStructure*>(&request); link->pNext != nullptr;) {
    VkBaseOutStructure* next = link->pNext;
    if (next->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2) {
      set_claims(reinterpret_cast<VkPhysicalDeviceFeatures2*>(next)->features, VK_FALSE);
    }
    if (next->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_FEATURES_EXT) {
      link->pNext = next->pNext;
    } else {
      link = next;
    }
  }
  return REAL(latest_instance, vkCreateDevice)(physical, &request, allocator, device);
}

VkResult create_surface(VkInstance instance, const void* /*window*/,
                        const VkAllocationCallbacks* allocator, VkSurfaceKHR* surface) {
  const VkHeadlessSurfaceCreateInfoEXT request{VK_STRUCTURE_TYPE_HEADLESS_SURFACE_CREATE_INFO_EXT};
  return REAL(instance, vkCreateHeadlessSurfaceEXT)(instance, &request, allocator, surface);
}

VkBool32 can_present(VkPhysicalDevice /*device*/, uint32_t /*queue*/, void* /*display*/,
                     unsigned long /*visual*/) {
  return VK_TRUE;
}

void set_viewport(VkCommandBuffer commands, uint32_t first, uint32_t /*count*/,
                  const VkViewport* viewports) {
  static const auto real = REAL(latest_instance, vkCmdSetViewport);
  if (first == 0) real(commands, 0, 1, viewports);
}

void set_scissor(VkCommandBuffer commands, uint32_t first, uint32_t /*count*/,
                 const VkRect2D* scissors) {
  static const auto real = REAL(latest_instance, vkCmdSetScissor);
  if (first == 0) real(commands, 0, 1, scissors);
}

VkResult create_pipelines(VkDevice device, VkPipelineCache cache, uint32_t count,
                          const VkGraphicsPipelineCreateInfo* asked,
                          const VkAllocationCallbacks* allocator, VkPipeline* pipelines) {
  std::vector<VkGraphicsPipelineCreateInfo> requests(asked, asked + count);
  std::vector<VkPipelineViewportStateCreateInfo> viewports(count);
  for (uint32_t i = 0; i < count; ++i) {
    if (asked[i].pViewportState == nullptr) continue;
    viewports[i] = *asked[i].pViewportState;
    viewports[i].viewportCount = viewports[i].scissorCount = 1;
    requests[i].pViewportState = &viewports[i];
  }
  static const auto real = REAL(latest_instance, vkCreateGraphicsPipelines);
  return real(device, cache, count, requests.data(), allocator, pipelines);
}

PFN_vkVoidFunction device_function(VkDevice device, const char* name);

PFN_vkVoidFunction replacement(std::string_view name) {
  const auto any = [](auto* function) { return reinterpret_cast<PFN_vkVoidFunction>(function); };
  static const std::map<std::string_view, PFN_vkVoidFunction> all{
      {"vkCmdSetScissor", any(set_scissor)},
      {"vkCmdSetViewport", any(set_viewport)},
      {"vkCreateDevice", any(create_device)},
      {"vkCreateGraphicsPipelines", any(create_pipelines)},
      {"vkCreateInstance", any(create_instance)},
      {"vkCreateXlibSurfaceKHR", any(create_surface)},
      {"vkDestroyInstance", any(destroy_instance)},
      {"vkEnumerateDeviceExtensionProperties", any(device_extensions)},
      {"vkEnumerateInstanceExtensionProperties", any(instance_extensions)},
      {"vkGetDeviceProcAddr", any(device_function)},
      {"vkGetPhysicalDeviceFeatures", any(get_features)},
      {"vkGetPhysicalDeviceFeatures2", any(get_features2)},
      {"vkGetPhysicalDeviceFeatures2KHR", any(get_features2)},
      {"vkGetPhysicalDeviceXlibPresentationSupportKHR", any(can_present)}};
  const auto found = all.find(name);
  return found == all.end() ? nullptr : found->second;
}

PFN_vkVoidFunction device_function(VkDevice device, const char* name) {
  const PFN_vkVoidFunction own = replacement(name);
  return own != nullptr ? own : REAL(latest_instance, vkGetDeviceProcAddr)(device, name);
}

}  // namespace

// The loader fixes these names.
// NOLINTBEGIN(readability-identifier-naming)
extern "C" VkResult vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t* version) {
  const auto real = exported<VkResult (*)(uint32_t*)>("vk_icdNegotiateLoaderICDInterfaceVersion");
  return real == nullptr ? VK_ERROR_INCOMPATIBLE_DRIVER : real(version);
}

extern "C" PFN_vkVoidFunction vk_icdGetInstanceProcAddr(VkInstance instance, const char* name) {
  const PFN_vkVoidFunction own = replacement(name);
  return own != nullptr ? own : real_function(instance, name);
}

extern "C" PFN_vkVoidFunction vk_icdGetPhysicalDeviceProcAddr(VkInstance /*instance*/,
                                                              const char* /*name*/) {
  return nullptr;  // wined3d needs no function that the loader does not know.
}
// NOLINTEND(readability-identifier-naming)
