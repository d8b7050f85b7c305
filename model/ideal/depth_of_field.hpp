// 7.18.8, 7.18.10, 7.18.16, 22.4.7, 22.4.18: GenerateMips, and the pass that blurs by depth.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "model/ideal/surface.hpp"

namespace msaaref {

/// Null if the scene has none.
inline const DepthOfField* depth_of_field_of(const Scene& scene) {
  return scene.steps.empty() ? nullptr : std::get_if<DepthOfField>(&scene.steps.back());
}

/// Each adds "mip1" and up and "focused" to the other planes, if the scene has depth of field.
void add_depth_of_field(const Scene& scene, const Rules& rules, Frame& planes);
void add_depth_of_field(const Scene& scene, std::map<std::string, AllowedPlane>& planes);

/// expect_from_inputs() for those planes, and nothing for any other.
std::optional<ExpectedPlane> expect_depth_of_field(const Scene& scene, const std::string& plane,
                                                   const Frame& observed);

}  // namespace msaaref
