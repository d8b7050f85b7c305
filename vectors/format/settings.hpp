// The table of wire/scene_fields.hpp at run time, for code that varies a scene key by key.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "msaaref/scene.hpp"
#include "vectors/format/wire/feature.hpp"
#include "vectors/format/wire/node.hpp"

namespace msaaref {

struct Setting {
  /// A row's Field::tries(), with its values parsed.
  struct Choice {
    std::vector<Node> values;
    int one_in = 1;
    std::optional<Feature> feature;
  };
  std::string path;  ///< Within its part: "rasterizer.cull".
  std::vector<Choice> choices;
};

/// For "target" and each kind of step, every key that is not inside a list, in the table's order.
const std::map<std::string, std::vector<Setting>>& settings();

/// A scene that is changed as its file would be, and stays valid. A path is that of SceneError:
/// "steps.1.draw.rasterizer.cull".
class SceneEditor {
 public:
  explicit SceneEditor(Scene scene);

  const Scene& scene() const { return scene_; }

  /// The paths of the target and of each step: "target", "steps.0.clear", ...
  std::vector<std::string> parts() const;
  /// The path of every key within a part that its file has, each before those inside it.
  std::vector<std::string> given() const;

  /// These return false, and change nothing, if the scene would be refused.
  bool set(std::string_view path, Node value);
  bool reset(std::string_view path);

 private:
  bool take(Node text);

  Scene scene_;
  Node text_;
};

}  // namespace msaaref
