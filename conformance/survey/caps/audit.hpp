// Holds a survey against 19.2.3 to 19.2.5.
#pragma once

#include <string>
#include <vector>

#include "conformance/survey/caps/survey.hpp"

namespace msaaref {

struct Finding {
  /// "required_count", "fixed_pattern", "family", "resolve", "not_created" or "not_refused".
  std::string rule;
  std::string section;  ///< For Direct3D 9, the reference page.
  std::string text;
  std::string format;
  std::vector<std::uint32_t> counts;
};

struct Audit {
  std::vector<Finding> violations;
  std::vector<Finding> notes;  ///< What only some of Microsoft's sources require.
};

Audit audit(const Survey& survey);

}  // namespace msaaref
