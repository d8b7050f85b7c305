// Under Wine, the OpenGL or Vulkan driver that draws for Direct3D.
#pragma once

#include <optional>
#include <string>

namespace msaaref::agent {

struct HostDriver {
  std::string renderer;  ///< "llvmpipe (LLVM 15.0.6, 256 bits)"
  std::string version;   ///< "Mesa 22.3.6"
};

/// Nothing if the process has not loaded OpenGL, or it does not answer.
std::optional<HostDriver> opengl_driver();

/// Of the device of that name, or without a name of the first, which is the one that wined3d takes.
std::optional<HostDriver> vulkan_driver(const std::string& device_name);

}  // namespace msaaref::agent
