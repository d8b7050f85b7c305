#include "conformance/run/open_device.hpp"

#include "conformance/diagnosis/deviations/simulated.hpp"

namespace msaaref {

std::unique_ptr<Device> open_device(const DeviceOptions& options) {
  if (!options.device.starts_with(kSimulated)) return open_agent(options);
  return open_simulated(options.device.substr(kSimulated.size()));
}

}  // namespace msaaref
