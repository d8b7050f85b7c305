#include "conformance/run/dump_folder.hpp"

#include "conformance/run/recorded_run.hpp"
#include "vectors/format/io.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {

Observation read_dump(const std::filesystem::path& path, const Vector& vector) {
  if (vector.api) {
    throw InputError(vector.file, vector.line, "an API case has no samples to compare");
  }
  Observation observation;
  observation.frame = read_observed(path, vector.scene);
  return observation;
}

DumpFolder::DumpFolder(const std::filesystem::path& folder) {
  std::error_code error;
  for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
    if (entry.path().extension() == ".json") files_[path_to_utf8(entry.path().stem())] = entry;
  }
  if (error) throw InputError(path_to_utf8(folder), "cannot read: " + error.message());
}

Observation DumpFolder::observe(Vector& vector, Patterns& patterns) const {
  const std::filesystem::path& file = file_of(vector.name);
  if (is_recording(file)) {
    patterns.apply(vector);
    return observation_of(vector, read_recording(file), path_to_utf8(file));
  }
  patterns.require(vector);
  return read_dump(file, vector);
}

void DumpFolder::refuse_strangers(const Catalogue& catalogue) const {
  auto strangers = files_;
  catalogue.for_each([&](Vector& vector, const Catalogue::Place&) {
    strangers.erase(safe_file_name(vector.name));
  });
  if (strangers.empty()) return;
  throw InputError(path_to_utf8(strangers.begin()->second),
                   "no vector has this name; to leave dumps out, use --filter");
}

}  // namespace msaaref
