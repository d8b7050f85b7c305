#include <fmt/core.h>

#include <algorithm>
#include <istream>
#include <map>
#include <set>

#include "conformance/survey/probe/patterns.hpp"
#include "msaaref/render.hpp"
#include "tools/cli/run_options.hpp"
#include "vectors/families/families.hpp"
#include "vectors/format/io.hpp"
#include "vectors/format/plain_json.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;

class GenerateCommand : public Command {
 public:
  Options options() override {
    const auto set_format = [this](const std::string& text) {
      if (text != "yaml" && text != "json") throw std::invalid_argument("expected yaml or json");
      json_ = text == "json";
    };
    return {{"SCENE", &scenes_, "Files or folders of scenes; without any, the golden set"},
            {"--out DIR", &out_, "Where to write", kRequired},
            {"--family NAME", &families_, "Write only this family, which may be a sweep"},
            {"--filter GLOB", &filters_,
             "Write each vector that matches to a file of its own, to edit"},
            {"--format FORMAT", set_format, "yaml, or json for a plain file of each vector (yaml)"},
            level_option(level_, "With json, add what this level allows beyond 11_0"),
            profile_option(profile_)};
  }

  int run() override {
    if (!scenes_.empty() && !families_.empty()) throw InputError("--family does not go with SCENE");
    if (!level_.empty() && !json_) throw InputError("--feature-level needs --format json");
    inputs_.add(path_from_utf8(profile_));
    const std::size_t files = scenes_.empty() ? write_families() : write_scenes();
    if (files == 0 && !filters_.empty()) throw InputError("no vector matches --filter");
    fmt::print("wrote {} file{} to {}\n", files, files == 1 ? "" : "s", out_);
    return kExitSuccess;
  }

 private:
  bool selects(const Vector& vector) const {
    return Selection{.filters = filters_}.selects(vector);
  }

  // An expectation would be stale after the first edit, and would still decide.
  static std::string to_edit(Vector vector) {
    vector.expectation.reset();
    return (vector.api ? "# If you change the call, change what is allowed too.\n"
                       : "# Edit it freely. With no `expect` block, the model judges the scene as "
                         "it is.\n") +
           to_yaml(vector);
  }

  // A file that is there to be edited is replaced only by the same `text`.
  fs::path claim_file(std::string_view name, std::string_view text = {}) {
    fs::path file = path_from_utf8(out_) /
                    path_from_utf8(names_.claim(safe_file_name(name), json_ ? ".json" : ".yaml"));
    inputs_.protect(file);
    if (!json_ && scenes_.empty() && !filters_.empty()) {
      if (!exists(file) || (is_regular_file(file) && read_bytes(file) == text)) return file;
      throw InputError(
          path_to_utf8(file),
          "it may hold your edits, and would be replaced; remove it, or write elsewhere");
    }
    if (exists(file) && !(json_ ? is_plain_json(file) : is_generated_yaml(file))) {
      throw InputError(path_to_utf8(file),
                       "it is no generated vector, and would be replaced; write elsewhere");
    }
    return file;
  }

  // As to_yaml() starts, with no comment that a person has added.
  static bool is_generated_yaml(const fs::path& file) {
    bool commented = false;
    with_file(file, [&](std::istream& in) {
      for (std::string line; !commented && std::getline(in, line);)
        commented = line.starts_with('#');
    });
    return !commented && starts_near(file, "---\nschema: msaaref/1\nname: ");
  }

  void write(const fs::path& file, const Vector& vector) const {
    const FeatureLevel level = api::find_feature_level(level_).value_or(kLevel11_0);
    write_atomically(file, [&](std::ostream& out) {
      json_ ? write_plain_json(vector, level, out) : write_yaml(vector, out);
    });
  }

  static const Family& family_named(const std::string& name) {
    const auto found = std::ranges::find(all_families(), name, &Family::name);
    if (found != all_families().end()) return *found;
    throw InputError(fmt::format("there is no family '{}'; there are {}", name,
                                 separated(all_families(), ", ", &Family::name)));
  }

  std::size_t write_families() {
    std::vector<Family> chosen;
    for (const std::string& name : std::set(families_.begin(), families_.end()))
      chosen.push_back(family_named(name));
    for (const Family& family : all_families()) {
      const auto names_it = [&](const std::string& glob) {
        return glob.starts_with(std::string(family.name) + ".");
      };
      const bool golden = family.kind != Family::Kind::Sweep;
      if (families_.empty() && (golden || std::ranges::any_of(filters_, names_it)))
        chosen.push_back(family);
    }
    Patterns patterns(profile_);
    const auto adapt = [&](Vector& vector) {
      return selects(vector) &&
             (profile_.empty() || patterns.apply(vector).status == ReplyStatus::Ok);
    };
    // Every name is checked before any file is written.
    std::vector<std::pair<fs::path, std::string>> files;
    for (const Family& family : chosen) {
      std::string text = generate(family, adapt);
      if (text.empty()) continue;
      if (!json_ && filters_.empty()) {
        files.emplace_back(claim_file(family.name), std::move(text));
        continue;
      }
      for (const Vector& vector : parse_vectors(text, std::string(family.name))) {
        const std::string own = json_ ? to_yaml(vector) : to_edit(vector);
        files.emplace_back(claim_file(vector.name, own), own);
      }
    }
    for (const auto& [file, text] : files)
      json_ ? write(file, parse_vectors(text, "").front()) : write_atomically(file, text);
    return files.size();
  }

  // Everything is read before anything is written, so bad input leaves the folder as it was.
  std::size_t write_scenes() {
    std::vector<fs::path> paths(scenes_.size());
    std::ranges::transform(scenes_, paths.begin(), path_from_utf8);
    Patterns patterns(profile_);
    std::map<std::string, Vector> vectors;
    for_each_vector(paths, [&](Vector&& vector) {
      if (!selects(vector)) return;
      if (const auto first = vectors.find(vector.name); first != vectors.end()) {
        throw InputError(vector.file, vector.line,
                         fmt::format("the name '{}' is already used at {}:{}", vector.name,
                                     first->second.file, first->second.line));
      }
      patterns.require(vector);
      vector.expectation.reset();
      vectors[vector.name] = vector;
    });
    for (const fs::path& input : vector_files(paths)) inputs_.add(input);
    std::map<std::string, fs::path> files;
    for (const auto& [name, vector] : vectors) files[name] = claim_file(name);
    for (auto& [name, vector] : vectors) {
      if (!vector.api) vector.expectation = expect(vector.scene);
      write(files.at(name), vector);
      vector = {};
    }
    return vectors.size();
  }

  Inputs inputs_;
  FileNames names_;
  bool json_ = false;
  std::vector<std::string> scenes_;
  std::string out_;
  std::string level_;
  std::string profile_;
  std::vector<std::string> families_;
  std::vector<std::string> filters_;
};

const Registration<GenerateCommand> registration("generate",
                                                 "Write vectors: scenes with their expectations");

}  // namespace
}  // namespace msaaref
