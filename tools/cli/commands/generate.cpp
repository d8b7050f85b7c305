#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "conformance/survey/probe/patterns.hpp"
#include "msaaref/render.hpp"
#include "tools/cli/run_options.hpp"
#include "vectors/families/families.hpp"
#include "vectors/format/io.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;

class GenerateCommand : public Command {
 public:
  Options options() override {
    return {{"SCENE", &scenes_, "Files or folders of scenes; without any, the golden set"},
            {"--out DIR", &out_, "Where to write", kRequired},
            {"--family NAME", &families_, "Write only this family, which may be a sweep"},
            profile_option(profile_)};
  }

  int run() override {
    if (!scenes_.empty() && !families_.empty()) throw InputError("--family does not go with SCENE");
    const std::size_t files = scenes_.empty() ? write_families() : write_scenes();
    fmt::print("wrote {} file{} to {}\n", files, files == 1 ? "" : "s", out_);
    return kExitSuccess;
  }

 private:
  fs::path file_for(std::string_view name) const {
    return path_from_utf8(out_) / path_from_utf8(safe_file_name(name) + ".yaml");
  }

  static const Family& family_named(const std::string& name) {
    std::string known;
    for (const Family& family : all_families()) {
      if (family.name == name) return family;
      known += fmt::format("{}{}", known.empty() ? "" : ", ", family.name);
    }
    throw InputError(fmt::format("there is no family '{}'; there are {}", name, known));
  }

  std::size_t write_families() const {
    std::vector<Family> chosen;
    for (const std::string& name : families_) chosen.push_back(family_named(name));
    for (const Family& family : all_families()) {
      if (families_.empty() && family.kind != Family::Kind::Sweep) chosen.push_back(family);
    }
    Patterns patterns(profile_);
    const auto adapt = [&](Vector& vector) {
      return profile_.empty() || patterns.apply(vector).status == ReplyStatus::Ok;
    };
    std::size_t files = 0;
    for (const Family& family : chosen) {
      const std::string text = generate(family, adapt);
      if (text.empty()) continue;
      write_atomically(file_for(family.name), text);
      ++files;
    }
    return files;
  }

  // Everything is read before anything is written, so bad input leaves the folder as it was.
  std::size_t write_scenes() const {
    std::vector<fs::path> paths(scenes_.size());
    std::ranges::transform(scenes_, paths.begin(), path_from_utf8);
    Patterns patterns(profile_);
    std::map<std::string, Vector> vectors;
    for_each_vector(paths, [&](Vector&& vector) {
      if (const auto first = vectors.find(vector.name); first != vectors.end()) {
        throw InputError(vector.file, vector.line,
                         fmt::format("the name '{}' is already used at {}:{}", vector.name,
                                     first->second.file, first->second.line));
      }
      patterns.require(vector);
      vector.expectation.reset();
      vectors[vector.name] = vector;
    });
    const std::vector<fs::path> inputs = vector_files(paths);
    for (const auto& [name, vector] : vectors) refuse_to_replace(file_for(name), inputs);
    for (auto& [name, vector] : vectors) {
      if (!vector.api) vector.expectation = expect(vector.scene);
      write_atomically(file_for(name), to_yaml(vector));
      vector = {};
    }
    return vectors.size();
  }

  static void refuse_to_replace(const fs::path& output, const std::vector<fs::path>& inputs) {
    std::error_code missing;
    if (!fs::exists(output, missing)) return;
    for (const fs::path& input : inputs) {
      if (!fs::equivalent(input, output, missing)) continue;
      throw InputError(fmt::format("{} is an input and would be replaced; choose another --out",
                                   path_to_utf8(output)));
    }
  }

  std::vector<std::string> scenes_;
  std::string out_;
  std::string profile_;
  std::vector<std::string> families_;
};

const Registration<GenerateCommand> registration("generate",
                                                 "Write vectors: scenes with their expectations");

}  // namespace
}  // namespace msaaref
