// Samples that an implementation wrote to files: NAME.json for each vector.
#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "conformance/report/recording.hpp"
#include "conformance/run/catalogue.hpp"
#include "conformance/survey/probe/patterns.hpp"

namespace msaaref {

/// Of a file in the form of `render --json`. Throws InputError.
Observation read_dump(const std::filesystem::path& path, const Vector& vector);

class DumpFolder {
 public:
  explicit DumpFolder(const std::filesystem::path& folder);

  bool contains(const std::string& name) const { return files_.contains(safe_file_name(name)); }
  const std::filesystem::path& file_of(const std::string& name) const {
    return files_.at(safe_file_name(name));
  }

  /// Takes a record of a run too. Gives the vector its pattern. Throws InputError.
  Observation observe(Vector& vector, Patterns& patterns) const;

  /// Throws InputError for a dump that is of no vector in the catalogue, and so would go unjudged.
  void refuse_strangers(const Catalogue& catalogue) const;

 private:
  std::map<std::string, std::filesystem::path> files_;  ///< By their stems.
};

}  // namespace msaaref
