#include "conformance/run/dumps.hpp"

#include "conformance/images/image.hpp"
#include "conformance/report/recording.hpp"
#include "conformance/run/fallback.hpp"
#include "model/scene/source.hpp"
#include "vectors/format/io.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {

namespace fs = std::filesystem;

Observation read_observation(const fs::path& file, Vector& vector, Patterns& patterns,
                             const DeviceInfo& device, bool golden, const Framing& framing) {
  const bool image = is_image(file);
  if (image || !is_recording(file)) {
    if (vector.api)
      throw InputError(vector.file, vector.line, "an API case has no samples to compare");
    patterns.require(vector);
    if (!image) return {{{}, read_observed(file, vector.scene)}, device, {}, true};
    Observation observation = read_screenshot(file, vector.scene, framing);
    observation.device = device;
    return observation;
  }
  Recording recording = read_recording(file, device);
  Observation& observation = recording.observation;
  observation.fallback |= fall_back(vector, observation.device);
  // What the profile lacks was unsupported in the run too, or counts as another scene.
  patterns.apply(vector);
  adopt_pattern(vector, multisampled_target(recording.vector.scene));
  if (recording.answers(vector)) return std::move(observation);
  if (golden && !vector.api && !recording.vector.api) {
    vector = {.name = vector.name,
              .purpose = vector.purpose,
              .sections = vector.sections,
              .scene = std::move(recording.vector.scene),
              .file = vector.file,
              .line = vector.line};
    observation.outdated = true;
    return std::move(observation);
  }
  throw InputError(path_to_utf8(file), "it records another scene or call than that of " +
                                           vector.name + " in " + vector.file);
}

DumpFolder::DumpFolder(const fs::path& folder, const fs::path& except) {
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    const std::string name = path_to_utf8(entry.path().filename());
    std::error_code broken;
    const bool dump = lower_case(name).ends_with(".json") || has_image_extension(entry.path());
    if (equivalent(entry.path(), except, broken)) continue;
    // Archivers leave hidden files with the same extension.
    if (!dump || name.starts_with('.') || entry.is_directory(broken)) {
      others_.insert(name);
    } else {
      files_.emplace(file_key(entry.path()), entry.path());
    }
  }
  if (error) throw InputError(path_to_utf8(folder), "cannot read: " + error.message());
}

std::string DumpFolder::key_of(const std::string& name) const {
  const auto [whole, cut] = file_keys(name);
  return files_.contains(whole) ? whole : cut;
}

bool DumpFolder::contains(const std::string& name) const {
  return files_.contains(key_of(name));
}

const fs::path& DumpFolder::take(const std::string& name) {
  const auto [first, last] = files_.equal_range(*taken_.insert(key_of(name)).first);
  if (std::next(first) == last) return first->second;
  throw InputError(path_to_utf8(first->second), path_to_utf8(std::next(first)->second) +
                                                    " is of the same vector; remove one of them");
}

std::vector<fs::path> DumpFolder::left() const {
  std::vector<fs::path> files;
  for (const auto& [stem, file] : files_) {
    if (!taken_.contains(stem)) files.push_back(file);
  }
  return files;
}

}  // namespace msaaref
