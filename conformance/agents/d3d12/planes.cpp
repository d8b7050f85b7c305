// The part of Gpu12 that checks a device's planes before a scene relies on them.
#include <algorithm>
#include <stdexcept>

#include "conformance/agents/d3d12/gpu.hpp"
#include "conformance/agents/replay/reader.hpp"
#include "model/scene/source.hpp"
#include "model/scene/steps.hpp"

namespace msaaref::agent {

bool Gpu12::depth_copy_takes_stencil() {
  const Target target{.width = 1, .height = 1, .depth = Format::D32_FLOAT_S8X24_UINT};
  const auto cleared_to = [&](std::uint8_t stencil) {
    Surface surface{
        acquire(texture_desc(target, Format::R32G8X24_TYPELESS, kDepthStencil | kShaderResource)),
        target.depth, Aspect::Stencil};
    clear_depth(surface, 0.0F, stencil);
    return surface;
  };
  const Surface from = cleared_to(0x5a);
  const Surface to = cleared_to(0);
  copy_planes(to, from, 1);
  Plane stencil(plane_layouts({target}).back());
  Reader reader(*this);
  reader.start(to, Route::TypedLoad, stencil);
  reader.finish();
  return stencil.get(0) == 0x5a;
}

// A device that has no planes takes the stencil's subresource for a slice beyond the last. What it
// then overwrites would fail other vectors.
void Gpu12::require_safe(const Scene& scene) {
  const auto copies_planes = [&](const Copy* copy) {
    return copy->method != CopyMethod::Resource &&
           copies_depth(*copy, origin_of(*copy, scene), scene.target) &&
           format_info(scene.target.depth).has_stencil;
  };
  if (std::ranges::none_of(steps_of<Copy>(scene), copies_planes)) return;
  std::string& planes = checks["planes"];
  planes = given_check("planes").value_or(planes);
  if (planes.empty()) planes = depth_copy_takes_stencil() ? "joined" : "apart";
  if (planes == "apart") return;
  throw std::runtime_error(
      "a copy of the depth plane changes stencil too, so the device does not keep the planes "
      "apart, and a copy of the stencil plane is not risked");
}

}  // namespace msaaref::agent
