#include "msaaref/render.hpp"

#include <iostream>

#include "conformance/images/image.hpp"
#include "conformance/images/screenshot.hpp"
#include "conformance/report/plane_picture.hpp"
#include "model/scene/source.hpp"
#include "tools/cli/one_scene.hpp"
#include "vectors/format/files.hpp"
#include "vectors/format/wire/json.hpp"

namespace msaaref {
namespace {

// What would reach the screen, or else the first plane.
const Plane& shown_plane(const Frame& frame) {
  for (const PlaneName name :
       {planes::kFocused, planes::kResolved, planes::kColor, planes::kDepth, planes::kUav}) {
    if (frame.contains(name)) return frame.at(name);
  }
  return frame.begin()->second;
}

class RenderCommand : public Command {
 public:
  Options options() override {
    return scene_.options() +
           Options{{"--json", &json_, "Print stored integers, in the form that compare reads"},
                   {"--png FILE", &png_, "Write a picture"},
                   {"--dds FILE", &dds_, "Write stored values, with a slice for each sample"},
                   {"--plane NAME", &plane_, "Only this plane: color, depth, resolved, ..."},
                   {"--zoom N", &zoom_, "Dots across a pixel of the picture (1)"}};
  }

  int run() override {
    const Scene scene = scene_.read(png_, dds_).scene;
    if (!dds_.empty() && dds_ == png_) throw InputError("--dds and --png name the same file");
    const std::string plane = plane_.empty() ? default_plane(scene) : plane_;
    if (!plane_.empty() || !dds_.empty()) layout_named(scene, plane);
    Frame frame = render(scene);
    if (!dds_.empty()) write_atomically(path_from_utf8(dds_), encode_dds(frame, plane));
    if (!plane_.empty())
      std::erase_if(frame, [&](const auto& each) { return each.first != plane; });
    if (!png_.empty()) {
      const Plane& shown = shown_plane(frame);
      write_atomically(path_from_utf8(png_),
                       png_of(shown, target_of(shown.layout(), scene), zoom_));
    }
    if (json_) print_frame_json(std::cout, frame);
    if (json_ || !png_.empty() || !dds_.empty()) return kExitSuccess;
    for (const PlaneLayout& layout : plane_layouts(scene)) {
      if (frame.contains(layout.name)) print_plane(std::cout, frame.at(layout.name));
    }
    return kExitSuccess;
  }

 private:
  OneScene scene_;
  bool json_ = false;
  std::string png_;
  std::string dds_;
  std::string plane_;
  int zoom_ = 1;
};

const Registration<RenderCommand> registration("render", "Show the ideal result of a scene");

}  // namespace
}  // namespace msaaref
