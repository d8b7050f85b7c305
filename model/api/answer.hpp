// What an ideal device with stated capabilities answers to a call.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "model/api/call/call.hpp"
#include "model/api/call/names.hpp"
#include "msaaref/scene.hpp"

namespace msaaref::api {

/// One level at 2, 4, 8 and 16 samples, for every format.
std::uint32_t usual_levels(Format format, std::uint32_t count);

struct Capabilities {
  Api api = Api::D3D11;
  FeatureLevel feature_level = kLevel11_1;
  /// The quality levels at a count from 2 to 32. Direct3D 9 formats appear as their DXGI twins.
  std::function<std::uint32_t(Format, std::uint32_t count)> levels = usual_levels;
  std::uint32_t nonmaskable_levels = 1;
};

struct Answer {
  Fields results;
  std::string unsupported;  ///< If not empty, why the call cannot be made on this device.
};

/// The results have every field that an agent's have. They follow the capabilities even where
/// those break a requirement. Throws std::invalid_argument for a malformed call.
Answer answer(const ApiCall& call, const Capabilities& capabilities);

}  // namespace msaaref::api
