// The reference model. Results depend on the scene alone.
#pragma once

#include <optional>
#include <string>

#include "msaaref/frame.hpp"
#include "msaaref/scene.hpp"

namespace msaaref {

struct RenderOptions {
  unsigned threads = 0;  ///< 0 for one on each core. Small scenes use only the caller's.
};

/// The ideal value of every sample. Throws SceneError.
Frame render(const Scene& scene, const RenderOptions& options = {});

/// The ideal, the allowed set and the basis of every sample. Throws SceneError.
Expectation expect(const Scene& scene, const RenderOptions& options = {});

/// What a plane that is computed from others, such as "resolved" or any that follows a Source, may
/// hold, given what a device really stored in those others. Nothing if `observed` does not show the
/// pass's inputs. Throws SceneError, and std::invalid_argument for a plane whose layout is not the
/// scene's.
std::optional<ExpectedPlane> expect_from_inputs(const Scene& scene, const std::string& plane,
                                                const Frame& observed);

}  // namespace msaaref
