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

/// What one triangle does in one pixel, before any test or mask.
struct PixelCoverage {
  SampleMask ideal = 0;
  SampleMask certain = 0;   ///< Every conforming device covers these.
  SampleMask possible = 0;  ///< None covers any other.
  /// For each sample, covered or not: the plane of the snapped triangle, rounded once. It is empty
  /// if that triangle has no area.
  std::vector<float> depth;
};

/// `corners` are x, y and z in window coordinates, of either winding. The pixel has the standard
/// pattern of `samples`. Throws std::invalid_argument for a count that has none, or for a position
/// beyond the 16.8 range.
PixelCoverage cover_pixel(const std::array<std::array<float, 3>, 3>& corners, int samples, int x,
                          int y);

}  // namespace msaaref
