// Finds vectors in a generated file by name, without parsing the others.
#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "vectors/format/vector.hpp"

namespace msaaref {

struct GeneratedDocument {
  std::string file;
  int line = 1;
  std::string name;
  std::string text;

  /// Throws InputError.
  Vector parse() const;
};

/// Whether the file lies in the golden set's folder.
bool is_golden(const std::filesystem::path& file);

/// For a file in which each document starts with a line `---` and has a name.
void for_each_generated(const std::filesystem::path& file,
                        const std::function<void(const GeneratedDocument&)>& visit);

}  // namespace msaaref
