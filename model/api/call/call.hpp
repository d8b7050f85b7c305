// An API call as a vector holds it and an agent receives it.
#pragma once

#include <map>
#include <string>

namespace msaaref {

/// Named arguments or results of an API call, as text: {"format": "R8G8B8A8_UNORM", "count": "4"}.
using Fields = std::map<std::string, std::string>;

struct ApiCall {
  std::string function;
  Fields arguments;
  bool operator==(const ApiCall&) const = default;
};

}  // namespace msaaref
