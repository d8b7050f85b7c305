#include <fmt/core.h>

#include "conformance/diagnosis/explain/story.hpp"
#include "tools/cli/one_scene.hpp"
#include "tools/cli/run_options.hpp"
#include "vectors/format/files.hpp"

namespace msaaref {
namespace {

class ExplainCommand : public Command {
 public:
  Options options() override {
    const auto set_pixel = [this](const std::string& text) { pixel_ = parse_pixel(text); };
    return scene_.options() + Options{{"--pixel X,Y", set_pixel, "The pixel", kRequired},
                                      {"--sample N", &sample_, "The sample (0)"},
                                      {"--svg FILE", &svg_, "Also write the story as a picture"}};
  }

  int run() override {
    const Scene scene = scene_.read(svg_).scene;
    const Story story = tell(scene, pixel_[0], pixel_[1], sample_);
    if (!svg_.empty()) write_atomically(path_from_utf8(svg_), story_svg(scene, story));
    fmt::print("{}", story.text);
    return kExitSuccess;
  }

 private:
  OneScene scene_;
  std::array<int, 2> pixel_{};
  int sample_ = 0;
  std::string svg_;
};

const Registration<ExplainCommand> registration("explain", "Tell how one sample gets its value");

}  // namespace
}  // namespace msaaref
