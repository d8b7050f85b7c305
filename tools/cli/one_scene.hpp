// The SCENE operand of a command that works on one scene.
#pragma once

#include "tools/cli/command.hpp"
#include "vectors/format/vector.hpp"

namespace msaaref {

class OneScene {
 public:
  /// SCENE, --filter to choose among the vectors of a file or folder, and --profile.
  Options options();

  /// Throws InputError unless exactly one vector is selected, and it has a scene. The outputs are
  /// files that the command will write, and so must not be ones that it reads.
  Vector read(const std::string& output = "", const std::string& other_output = "") const;

 private:
  std::string path_;
  std::vector<std::string> filters_;
  std::string profile_;
};

}  // namespace msaaref
