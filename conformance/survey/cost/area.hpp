// The picture that multisampling approaches as its samples grow in number: each fragment is shaded
// at the pixel's centre, and weighs the area in which it is visible.
#pragma once

#include <array>
#include <vector>

#include "msaaref/frame.hpp"

namespace msaaref {

/// RGBA in linear light, by row and then by pixel.
using LinearImage = std::vector<std::array<double, 4>>;

/// Of what the last resolve reads, or else of colour target 0. Areas come from clipping polygons in
/// double precision, not from samples. Throws SceneError for state that has no meaning for an area,
/// or that is not modelled.
LinearImage area_coverage(const Scene& scene);

struct ImageError {
  double rms = 0;
  double largest = 0;
};

/// Over the channels that the single-sample plane has, in linear light.
ImageError image_error(const Plane& picture, const LinearImage& reference);

}  // namespace msaaref
