// Draws a scene and reads back what Direct3D 9 lets anyone read: see readable_in_api().
#pragma once

#include <map>
#include <string>

#include "conformance/agents/d3d9/canvas.hpp"

namespace msaaref::agent::d3d9 {

/// Throws Unsupported.
CanvasDesc canvas_for(const Gpu& gpu, const Scene& scene);

/// Returns what each resolve gave, by the name of its plane, if `resolves` is set, as it is the
/// first time. `source` holds the scene's source.
std::map<std::string, Pixels> replay(const Canvas& canvas, const Canvas* source, const Scene& scene,
                                     bool resolves);

/// The floats of a depth buffer that is a texture.
Pixels load_depth(const Canvas& canvas);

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
