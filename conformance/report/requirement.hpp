#pragma once

#include <string>
#include <string_view>

namespace msaaref {

/// The results of requirements are named as if they were vectors of this family.
inline constexpr std::string_view kRequirementFamily = "required";

/// Something that a device's feature level requires, and that the device refuses.
struct MissingRequirement {
  std::string name;  ///< "required.8x.r8g8b8a8_unorm"
  std::string section;
  std::string reason;  ///< The device's.
};

}  // namespace msaaref
