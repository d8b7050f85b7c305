// The description of a device whose stack is a Linux library.
#pragma once

#include <cstdlib>

#include "conformance/agents/platform/host_driver.hpp"
#include "conformance/devices/device.hpp"

namespace msaaref::agent {

inline DeviceInfo native_device(const std::string& name, const std::string& stack,
                                const std::string& package, const HostDriver& driver) {
  DeviceInfo info{.name = name + " (" + driver.renderer + ")",
                  .details = {{"stack", stack},
                              {"package", package},
                              {"renderer", driver.renderer},
                              {"driver", driver.version}}};
  if (!driver.software) info.details["hardware"] = "true";
  if (const char* note = std::getenv("MSAAREF_NOTE")) info.details["note"] = note;
  return info;
}

}  // namespace msaaref::agent
