// The operations render and time.
#pragma once

#include <optional>
#include <vector>

#include "conformance/agents/d3d11/self_check.hpp"

namespace msaaref::agent {

struct Timing {
  double wall_seconds = 0;
  std::optional<double> device_seconds;
};

class Renderer {
 public:
  explicit Renderer(const Gpu& gpu) : pipeline_(gpu), self_check_(pipeline_) {}

  RenderReply render(const Scene& scene);
  std::vector<Timing> time(const Scene& scene, int repeats);

 private:
  Pipeline pipeline_;
  SelfCheck self_check_;
};

}  // namespace msaaref::agent
