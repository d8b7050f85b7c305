// A profile for people.
#pragma once

#include <string>

#include "conformance/survey/probe/profile.hpp"

namespace msaaref {

/// Every measurement, and each pattern on a grid of sixteenths.
std::string profile_text(const Profile& profile);

/// One pixel for each mode, with its samples at their true positions.
std::string profile_svg(const Profile& profile);

}  // namespace msaaref
