// The folder that a run writes to: which of its files may be replaced, and what new ones are
// called.
#pragma once

#include <filesystem>
#include <mutex>
#include <string>
#include <vector>

#include "conformance/report/result.hpp"
#include "vectors/format/file_lock.hpp"
#include "vectors/format/files.hpp"

namespace msaaref {

/// It removes and replaces only what msaaref wrote, and of that no input and nothing that was
/// edited. Its files are named by their paths from the folder.
class RunFolder {
 public:
  /// Throws InputError if another run is writing there, or if a report would replace an input or
  /// another program's file.
  RunFolder(std::filesystem::path folder, Inputs inputs);

  /// Deletes the earlier run's log, and the records and vectors that it names. Gives `run` those
  /// that stay.
  void remove_earlier(RunInfo& run);

  /// Keeps the names of a result that is carried over.
  void reserve(const Result& result);

  /// The earlier run's vector that `file` is, or nothing.
  std::string find_kept(const std::filesystem::path& file) const;

  /// Writes a record, or a failure's file with this extension, and returns its name. Safe on
  /// several threads.
  std::string save(std::string_view subfolder, const std::string& name, const std::string& text,
                   std::string_view extension = ".yaml");

  /// Gives `run` the digests of the vectors that were saved.
  void seal(RunInfo& run) const;

 private:
  void read_earlier();
  bool is_own_report(std::string_view name) const;
  bool is_edited(const std::string& file) const;

  std::filesystem::path folder_;
  Inputs inputs_;
  FileLock lock_;

  bool has_earlier_ = false;
  RunInfo earlier_;
  std::set<std::string> earlier_cases_;
  std::set<std::string> earlier_files_;

  std::vector<std::string> kept_;
  std::mutex mutex_;  ///< For the two below.
  FileNames names_;
  Fields digests_;
};

}  // namespace msaaref
