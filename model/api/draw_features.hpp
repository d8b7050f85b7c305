// The state of a draw that a device might refuse, and the feature level that requires each piece.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>

#include "model/api/call/names.hpp"
#include "msaaref/scene.hpp"

namespace msaaref::api {

struct DrawFeature {
  std::string name;
  std::string section;
  std::optional<FeatureLevel> required_from;  ///< Nothing if no level requires it.
  std::function<bool(const Draw&, const Target&)> is_used;
  /// Adds it to a plain triangle, on a target of 4x4 pixels with one of R8G8B8A8_UNORM.
  std::function<void(Draw&, Target&)> use;
};

std::span<const DrawFeature> draw_features();

}  // namespace msaaref::api
