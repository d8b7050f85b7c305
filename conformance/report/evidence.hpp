// The records and vectors in a run's folder.
#pragma once

#include <filesystem>
#include <mutex>
#include <string>
#include <vector>

#include "conformance/report/result.hpp"
#include "vectors/format/files.hpp"

namespace msaaref {

/// It neither removes nor replaces an input. Its files are named by their paths from the folder.
class Evidence {
 public:
  /// Throws InputError if a report would replace an input. `folder` may be empty.
  Evidence(std::filesystem::path folder, Inputs inputs);

  /// Deletes the files that the folder's run names, and no others. Returns those that are inputs.
  const std::vector<std::string>& remove_earlier();

  /// Keeps the names of a result that is carried over.
  void reserve(const Result& result);

  /// The earlier run's file that `file` is, or nothing.
  std::string find_kept(const std::filesystem::path& file) const;

  /// Safe on several threads.
  std::string claim(std::string_view subfolder, const std::string& name,
                    std::string_view extension);

 private:
  std::filesystem::path folder_;
  Inputs inputs_;
  std::vector<std::string> kept_;
  std::mutex mutex_;  ///< For names_.
  FileNames names_;
};

}  // namespace msaaref
