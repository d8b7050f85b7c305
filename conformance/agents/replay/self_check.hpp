// Finds a route by which a kind of surface really can be read on this device.
#pragma once

#include <map>
#include <optional>
#include <string>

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
  /// Those so far, for given_check() in another process.
  Fields results() const;

 private:
  Gpu& gpu_;
  std::map<std::string, CheckedRoute> known_;
};

}  // namespace msaaref::agent
