#include "tools/cli/one_scene.hpp"

#include "conformance/run/catalogue.hpp"
#include "conformance/survey/probe/patterns.hpp"
#include "tools/cli/run_options.hpp"
#include "vectors/format/io.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {

Options OneScene::options() {
  return {{"SCENE", &path_, "A scene or vector file, or a folder; without one, the golden set"},
          {"--filter GLOB", &filters_, "Chooses one vector by name, if there are several"},
          profile_option(profile_)};
}

Vector OneScene::read(const std::string& output, const std::string& other_output) const {
  if (path_.empty() && filters_.empty())
    throw InputError("name a SCENE, or a golden vector with --filter");
  Selection selection{.filters = filters_};
  if (!path_.empty()) selection.paths = {path_};
  Inputs inputs;
  inputs.add(path_from_utf8(profile_));
  for (const std::filesystem::path& file : selection.files()) inputs.add(file);
  inputs.protect(path_from_utf8(output));
  inputs.protect(path_from_utf8(other_output));
  std::vector<Vector> found;
  for_each_vector(selection.files(), [&](Vector&& vector) {
    if (!selection.selects(vector)) return;
    if (!found.empty()) {
      throw InputError(vector.file, vector.line,
                       "there are several vectors, such as " + found.front().name + " and " +
                           vector.name + "; choose one with --filter");
    }
    found.push_back(std::move(vector));
  });
  if (found.empty()) {
    throw InputError(path_.empty() ? "the golden set" : path_, "no vector matches --filter");
  }
  Vector& vector = found.front();
  if (vector.api) throw InputError(vector.file, vector.line, "an API case has no scene");
  Patterns(profile_).require(vector);
  return std::move(vector);
}

}  // namespace msaaref
