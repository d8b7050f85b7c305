// Says what really implements a device, whatever its adapter calls itself.
#pragma once

#include <unknwn.h>

#include <cstdint>
#include <string>

#include "conformance/devices/device.hpp"

namespace msaaref::agent {

struct Adapter {
  std::string description;
  unsigned vendor_id = 0;
  unsigned device_id = 0;
  std::uint64_t driver_version = 0;  ///< Four parts of 16 bits, or 0 if unknown.
};

/// `device` is an ID3D11Device or an IDirect3DDevice9. Fills in the details of docs/protocol.md,
/// apart from the feature level.
DeviceInfo identify(IUnknown* device, Api api, const Adapter& adapter, bool asked_for_warp = false);

}  // namespace msaaref::agent
