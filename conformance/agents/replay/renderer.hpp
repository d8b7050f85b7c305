// The operations render, check and time.
#pragma once

#include <optional>
#include <vector>

#include "conformance/agents/replay/self_check.hpp"

namespace msaaref::agent {

struct Timing {
  double wall_seconds = 0;
  std::optional<double> device_seconds;
};

class Renderer {
 public:
  explicit Renderer(Gpu& gpu) : gpu_(gpu), self_check_(gpu_) {}

  RenderReply render(const Scene& scene);
  std::optional<Route> route_for(const Surface& surface) {
    return self_check_.route_for(surface).route;
  }
  Fields check(const Scene& scene);
  std::vector<Timing> time(const Scene& scene, int repeats);

 private:
  Gpu& gpu_;
  SelfCheck self_check_;
};

}  // namespace msaaref::agent
