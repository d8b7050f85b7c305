// The part of an exported program that knows what is allowed, and gives the verdict.
#pragma once

#include <string>
#include <vector>

#include "conformance/export/case.hpp"

namespace msaaref {

struct Checks {
  std::string definitions;  ///< Before main().
  std::string start;        ///< Of main().
  std::string verdict;      ///< The end of main().
};

/// Those that the program must read: all that are checked, or all that bear on a known failure.
std::vector<std::string> planes_to_read(const Case& subject);

/// `loaded` are those of the planes that come through a shader's conversion to float.
Checks check_planes(const Case& subject, const std::vector<std::string>& planes,
                    const std::vector<std::string>& loaded);

Checks check_call(const ApiCase& api);

}  // namespace msaaref
