// Finds a route by which a kind of surface really can be read on this device.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>

#include "conformance/agents/d3d11/reader.hpp"

namespace msaaref::agent {

struct CheckedRoute {
  std::optional<Route> route;
  std::string evidence;  ///< What went wrong with the routes before it.
};

class SelfCheck {
 public:
  explicit SelfCheck(Pipeline& pipeline) : pipeline_(pipeline) {}

  /// Draws and reads a small scene of its own, once for each kind of surface.
  const CheckedRoute& route_for(const Surface& surface);

 private:
  Pipeline& pipeline_;
  std::map<std::tuple<Format, Format, Aspect, UINT, UINT, bool>, CheckedRoute> known_;
};

}  // namespace msaaref::agent
