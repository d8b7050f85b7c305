// Makes a failing scene as small and as plain as it can be while it still fails.
#pragma once

#include <functional>

#include "msaaref/scene.hpp"

namespace msaaref {

/// `fails` is only asked about valid scenes. No single simplification of the result still fails.
Scene shrink(Scene scene, const std::function<bool(const Scene&)>& fails);

}  // namespace msaaref
