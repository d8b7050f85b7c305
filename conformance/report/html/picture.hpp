// A plane as page/plane.js unpacks it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <nlohmann/json.hpp>

#include "conformance/report/html/evidence.hpp"

namespace msaaref {

struct ShownPlane {
  const ExpectedPlane* expected;
  const Plane* observed;
  /// The texels that are wrong; or in a frame that passes, those that are not ideal.
  std::vector<bool> marked;
  /// Some pixels with such a texel. However few are taken from its start, they lie all over.
  std::vector<std::size_t> seeds;
  std::vector<std::size_t> held;  ///< The pixels whose values the page has, in order.

  const PlaneLayout& layout() const { return observed->layout(); }
};

/// Each plane that has a marked texel, and the colour.
std::vector<ShownPlane> planes_to_show(const Vector& vector, const Observation& observation,
                                       const Allowance& allowance);

/// Its layout, and the values of the pixels that are held.
nlohmann::json describe_plane(const ShownPlane& plane, const Scene& scene,
                              const Observation& observation);

/// The whole plane at 8 bits a channel, packed, and made smaller until it fits. Adds its scale and
/// its ranges to `description`.
std::string overview_of(const ShownPlane& plane, const Observation& observation,
                        const Allowance& allowance, nlohmann::json& description);

/// Deflated, in Base64. A wide `window` finds what stories share, and is too slow for a picture.
std::string packed(std::string_view bytes, unsigned window);

}  // namespace msaaref
