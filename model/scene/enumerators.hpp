// C++ lets an enumeration hold any number, such as a Direct3D value that the model does not have.
#pragma once

#include <string>

#include "msaaref/scene.hpp"

namespace msaaref {

/// Each throws SceneError for a member that holds none of its type's enumerators.
void check_enumerators(const Target& target);
void check_enumerators(const Draw& draw, const std::string& path);
void check_enumerators(const Copy& copy, const std::string& path);

}  // namespace msaaref
