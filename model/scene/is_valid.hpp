// For code that tries scenes out, and has no use for the reason.
#pragma once

#include "msaaref/scene.hpp"

namespace msaaref {

inline bool is_valid(const Scene& scene) {
  try {
    validate(scene);
    return true;
  } catch (const SceneError&) {
    return false;
  }
}

}  // namespace msaaref
