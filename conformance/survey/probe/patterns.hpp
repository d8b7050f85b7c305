// Gives vectors the sample positions that a device really has.
#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <variant>

#include "conformance/devices/device.hpp"
#include "conformance/survey/probe/profile.hpp"

namespace msaaref {

class Patterns {
 public:
  /// Without a profile, only a device can supply positions.
  Patterns() = default;
  explicit Patterns(Profile profile);

  /// `file` is the value of --profile, and may be empty. Throws InputError.
  explicit Patterns(const std::string& file);

  /// Where the vector takes a measured pattern, rewrites its target and drops its expectation,
  /// which the model then has to compute again. `device` is probed, once for each mode, if there is
  /// no profile. Any status but Ok says why the vector cannot be judged. Safe on several threads.
  Reply apply(Vector& vector, Device* device = nullptr);

  /// The same without a device, and throws InputError for any status but Ok.
  void require(Vector& vector);

  /// Throws InputError if the profile is of another API.
  void require_api(Api api) const;

  /// One line that differs between profiles that judge differently.
  std::string summary() const;

 private:
  std::variant<Mode, Reply> find(const Target& target, Device* device);
  std::variant<Mode, Reply> measure(const ModeKey& key, Device& device);

  std::string file_;
  std::optional<Profile> profile_;
  std::mutex mutex_;
  std::optional<int> subpixel_bits_;
  std::map<std::string, std::variant<Mode, Reply>> probed_;
};

/// The scene for the device. A vendor pattern with the standard pattern's quality is a request for
/// the standard pattern, of a device that is known to put its samples elsewhere.
Scene as_requested(Scene scene);

/// Gives the vector the pattern that a run measured for it, if a run would have.
void adopt_pattern(Vector& vector, const Target& measured);

}  // namespace msaaref
