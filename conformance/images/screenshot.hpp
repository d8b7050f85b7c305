// An image as an observation of a scene.
#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <string>

#include "conformance/judge/observation.hpp"

namespace msaaref {

/// What an image shows, and where.
struct Framing {
  std::string plane;  ///< If empty, it follows from the scene and the image.
  /// Where the plane's top left corner lies in the image. Without it they must have the same size.
  std::optional<std::array<int, 2>> origin;
  bool flip_y = false;  ///< The image is turned over before anything else.
  /// An image that is black or transparent where nothing is to be checked. It lies over the image
  /// if it has that size, and otherwise over the plane.
  std::string mask;

  bool operator==(const Framing&) const = default;
};

/// One plane, or depth and stencil. Throws InputError, also if it shows none of the plane.
Observation read_screenshot(const std::filesystem::path& file, const Scene& scene,
                            const Framing& framing);

/// The plane that an image with one slice shows, unless it is told otherwise.
std::string default_plane(const Scene& scene);

/// Throws InputError if the scene has none of that name.
PlaneLayout layout_named(const Scene& scene, const std::string& plane);

}  // namespace msaaref
