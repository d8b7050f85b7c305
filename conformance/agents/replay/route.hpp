// The ways in which a surface's bits can reach the CPU.
#pragma once

#include <string_view>
#include <vector>

#include "conformance/agents/replay/replay.hpp"

namespace msaaref::agent {

enum class Route : std::uint8_t {
  Copy,         ///< To a staging texture. Only for one sample.
  RawLoad,      ///< Of a typeless texture, through a view that converts nothing.
  TwinLoad,     ///< The same, from a typeless copy of a typed texture.
  TypedLoad,    ///< Through the plane's own format. The CPU undoes the conversion.
  ProductLoad,  ///< The same for 24-bit depth, on a device of Depth24Load::Product.
  DepthTests,   ///< For 24-bit depth that loads in an unknown way. Tests correct the load.
  StencilTests  ///< One test for each bit, into a colour target that is then loaded.
};

std::string_view describe(Route route);

/// The routes that Direct3D allows for the surface, the most direct first.
std::vector<Route> routes_for(const Gpu& gpu, const Surface& surface);

}  // namespace msaaref::agent
