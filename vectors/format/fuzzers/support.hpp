// A finding is a sanitizer's report, a broken law, or any exception but a reader's own refusal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "vectors/format/io.hpp"

namespace msaaref {

inline std::string_view input_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

inline void require_law(bool holds, const std::string& law) {
  if (!holds) throw std::logic_error("broken law: " + law);
}

inline std::vector<Vector> accepted_vectors(std::string_view text) {
  try {
    return parse_vectors(text, "input.yaml");
  } catch (const InputError& error) {
    require_law(error.file() == "input.yaml" && error.line() > 0,
                "a refusal has a file and a line");
    return {};
  }
}

}  // namespace msaaref
