// What a scene has or lacks. A fault may show only in the scenes that have one of these.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "msaaref/scene.hpp"

namespace msaaref {

struct Trait {
  enum class Kind : std::uint8_t { Format, Count, Feature, Absence };

  Kind kind = Kind::Feature;
  std::string key;    ///< "channels-8", "8x", "blend" or "without-blend".
  std::string words;  ///< Follows a fault: "in SNORM formats".
  std::function<bool(const Scene&)> holds;
};

/// In the order of Trait::Kind. Classes of formats come before single formats.
std::span<const Trait> all_traits();

/// Throws std::invalid_argument for a key that no trait has.
const Trait& trait_named(std::string_view key);

}  // namespace msaaref
