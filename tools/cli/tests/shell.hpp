// Runs the msaaref program as a user would, in a scratch folder.
#pragma once

#include <sys/wait.h>

#include <cstdlib>

#include <nlohmann/json.hpp>

#include "conformance/judge/tests/scenes.hpp"
#include "vectors/format/tests/support.hpp"

namespace msaaref {

class Shell {
 public:
  /// v.yaml holds a.8, a.9, b.10 and b.11. The number is the width, by which the agent knows them.
  Shell() {
    std::string text;
    for (const int width : {8, 9, 10, 11}) {
      Vector vector =
          vector_of(triangle_scene(4, width), (width < 10 ? "a." : "b.") + std::to_string(width));
      vector.purpose = "Fills <" + std::to_string(width) + "> & more";
      vector.sections = {width == 8 ? "3.4.2.1" : width == 9 ? "3.4" : "3.40"};
      text += to_yaml(vector);
    }
    write("v.yaml", text);
  }

  /// Returns the exit status, and keeps what was printed.
  int sh(const std::string& script) {
    write("script", "PATH='" MSAAREF_BIN "':$PATH\n" + script);
    const std::string command =
        "cd '" + path_to_utf8(folder_.path) + "' && bash script >stdout 2>stderr";
    const int status = std::system(command.c_str());
    out = read("stdout");
    err = read("stderr");
    UNSCOPED_INFO(script << "\n" << out << err);
    return WEXITSTATUS(status);
  }

  static std::string device(const std::string& faults = "") {
    return " --device 'exec:simulated_agent " + faults + "' ";
  }
  int run(const std::string& arguments, const std::string& faults = "") {
    return sh("msaaref run" + device(faults) + arguments);
  }

  /// Checks that the command exits with status 2 and one line, and returns that.
  std::string refused(const std::string& arguments) {
    CHECK(sh("msaaref " + arguments) == 2);
    CHECK(err.find('\n') == err.size() - 1);
    return err;
  }

  void write(const std::string& file, const std::string& text) const {
    write_atomically(path(file), text);
  }
  std::string read(const std::string& file) const { return read_text(path(file)); }
  std::filesystem::path path(const std::string& file) const { return folder_.path / file; }
  nlohmann::json report(const std::string& run) const {
    return nlohmann::json::parse(read(run + "/results.json"));
  }

  /// One key of every result, with spaces between.
  std::string column(const std::string& run, const char* key = "verdict") const {
    std::string text;
    const nlohmann::json results = report(run)["results"];
    for (const auto& result : results) text += (text.empty() ? "" : " ") + result.value(key, "-");
    return text;
  }

  std::string out;
  std::string err;

 private:
  ScratchFolder folder_;
};

}  // namespace msaaref
