#include "conformance/agents/common/adapter.hpp"

#include "conformance/agents/common/serve.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref::agent {

std::size_t choose_adapter(const std::vector<std::string>& descriptions,
                           const std::string& wanted) {
  // "470" could be part of a name, but no machine has that many adapters.
  const bool is_index =
      wanted.size() <= 2 && wanted.find_first_not_of("0123456789") == std::string::npos;
  std::string list;
  for (std::size_t i = 0; i < descriptions.size(); ++i) {
    if (is_index ? wanted == std::to_string(i)
                 : lower_case(descriptions[i]).find(lower_case(wanted)) != std::string::npos) {
      return i;
    }
    list += (i == 0 ? "" : ", ") + std::to_string(i) + " (" + descriptions[i] + ")";
  }
  throw Unsupported("there is no adapter " + wanted + "; the adapters are " +
                    (list.empty() ? "none" : list));
}

}  // namespace msaaref::agent
