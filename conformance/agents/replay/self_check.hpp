// Finds a route by which a kind of surface really can be read on this device.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>

#include "conformance/agents/replay/reader.hpp"

namespace msaaref::agent {

struct CheckedRoute {
  std::optional<Route> route;
  std::string evidence;  ///< What went wrong with the routes before it.
};

class SelfCheck {
 public:
  explicit SelfCheck(Gpu& gpu) : gpu_(gpu) {}

  /// Draws and reads a small scene of its own, once for each kind of surface.
  const CheckedRoute& route_for(const Surface& surface);

 private:
  Gpu& gpu_;
  std::map<std::tuple<Format, Format, Aspect, int, std::uint32_t, bool>, CheckedRoute> known_;
};

}  // namespace msaaref::agent
