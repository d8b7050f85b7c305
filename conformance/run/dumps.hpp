// Observations in files: samples that an implementation wrote, and the records of a run.
#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "conformance/images/screenshot.hpp"
#include "conformance/survey/probe/patterns.hpp"

namespace msaaref {

/// Reads a record, an image, or samples in the form of `render --json`, and gives the vector the
/// pattern that it is to be judged by. `device` stands for one that the file does not describe.
/// Throws InputError, also for a record of another scene or call. But a `golden` vector may have
/// changed since an earlier release, and then takes the record's scene.
Observation read_observation(const std::filesystem::path& file, Vector& vector, Patterns& patterns,
                             const DeviceInfo& device, bool golden, const Framing& framing = {});

/// NAME.json, NAME.png or NAME.dds for each vector, or NAME~2.json where msaaref had to avoid a
/// clash.
class DumpFolder {
 public:
  /// The file `except` is no dump. Throws InputError.
  explicit DumpFolder(const std::filesystem::path& folder,
                      const std::filesystem::path& except = {});

  bool contains(const std::string& name) const;

  /// Of a name that it contains. Throws InputError if there are two.
  const std::filesystem::path& take(const std::string& name);

  /// The dumps that take() has not given out.
  std::vector<std::filesystem::path> left() const;

  /// What the folder holds that is no dump.
  const std::set<std::string>& others() const { return others_; }

 private:
  std::string key_of(const std::string& name) const;

  std::multimap<std::string, std::filesystem::path> files_;  ///< By key_of().
  std::set<std::string> taken_;
  std::set<std::string> others_;
};

}  // namespace msaaref
