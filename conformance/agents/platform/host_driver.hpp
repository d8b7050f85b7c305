// The OpenGL or Vulkan driver that draws for a translation layer.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace msaaref::agent {

struct HostDriver {
  std::string renderer;  ///< "llvmpipe (LLVM 15.0.6, 256 bits)"
  std::string version;   ///< "Mesa 22.3.6"
  bool software = false;
};

/// Under Wine. Nothing if the process has not loaded OpenGL, or it does not answer.
std::optional<HostDriver> opengl_driver();

/// Finds a function of the Vulkan loader, or gives null.
using VulkanEntry = std::function<void*(const char*)>;

HostDriver vulkan_driver(const VulkanEntry& entry, void* physical_device);
std::vector<HostDriver> vulkan_drivers(const VulkanEntry& entry);

/// wined3d passes no marker on. This puts one among its calls, if it makes them on this thread.
void mark_opengl(const std::string& name);

}  // namespace msaaref::agent
