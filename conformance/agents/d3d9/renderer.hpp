// Draws a scene and reads back what Direct3D 9 lets anyone read: see readable_in_api().
#pragma once

#include <string>

#include "conformance/agents/d3d9/canvas.hpp"

namespace msaaref::agent::d3d9 {

class Renderer {
 public:
  explicit Renderer(const Gpu& gpu) : gpu_(gpu) {}

  RenderReply render(const Scene& scene);
  Fields check(const Scene& scene);

 private:
  const std::string& fault_of(const CanvasDesc& desc);

  const Gpu& gpu_;
  Fields isolation_faults_;
};

}  // namespace msaaref::agent::d3d9
