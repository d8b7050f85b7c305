// A simulated device for the tests: the model, with faults that are named as KEY=VALUE arguments.
//
//   crash=W hang=W garble=W lose=W   at a scene of width W
//   blank=W        draws nothing at that width, or with * at any
//   samples=N      has no other count than N and 1
//   unreadable=P   cannot read the plane P back, or with * any
//   omit=P         leaves the plane out without a word
//   level=L        reports that feature level
//   refuse=W       refuses a scene of width W, or with `depth`, `forced` or * any that has that
//   nudge=1        has its samples 1/16 pixel to the right of the standard ones
//   alpha_test=A   discards below that alpha, in place of alpha-to-coverage
//   no_blend=snorm does not blend to SNORM targets
//   no_mask=1      ignores the sample mask under a scissor
//   gone=FILE      makes the file when it crashes, and does not start while that exists
//   sick=FILE      the same, but it starts, and has lost its device at each scene
//   frames=DIR     returns the frame in the file that frame_file() names, if there is one
//   name=TEXT, driver=TEXT, stack=TEXT, renderer=TEXT, hardware=true   says that of itself
//   say=N          writes N dots, and two words, to standard error for each scene
//   log=FILE       appends its process id and the width of each scene, or the name of each call
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <iostream>

#include "conformance/agents/common/serve.hpp"
#include "model/api/answer.hpp"
#include "model/scene/steps.hpp"
#include "msaaref/render.hpp"
#include "tools/cli/tests/agent/frames.hpp"
#include "vectors/format/io.hpp"

namespace msaaref {
namespace {

RenderReply render_with(Fields faults, Scene scene) {
  const std::string width = std::to_string(scene.target.width);
  const std::string samples = std::to_string(scene.target.samples);
  if (faults.contains("log"))
    std::ofstream(faults["log"], std::ios::app) << getpid() << ' ' << width << '\n';
  if (const auto checker = agent::given_check("by")) std::cerr << "checked by " << *checker << '\n';
  if (faults.contains("say"))
    std::cerr << "first\n"
              << std::string(std::stoi(faults["say"]), '.') << "last " << width << '\n';
  if (std::filesystem::exists(faults["sick"])) throw agent::DeviceLost("there is no device");
  if (faults["crash"] == width) {
    std::ofstream(faults["gone"] + faults["sick"]).flush();
    _exit(1);
  }
  if (faults["hang"] == width) sleep(100);
  if (faults["garble"] == width) std::cout << "{\"id\": \xff\n";
  if (faults["lose"] == width) throw agent::DeviceLost("the device was removed");
  if (faults.contains("samples") && samples != "1" && samples != faults["samples"]) {
    throw agent::Unsupported("no " + samples + "x");
  }
  const std::string refuse = faults["refuse"];
  const bool forced = std::ranges::any_of(steps_of<Draw>(scene), [](const Draw* draw) {
    return draw->rasterizer.forced_sample_count != 0;
  });
  if (refuse == width || refuse == "*" || (refuse == "forced" && forced) ||
      (refuse == "depth" && scene.target.depth != Format::UNKNOWN)) {
    throw agent::Unsupported("told to refuse");
  }
  if (faults.contains("nudge") && samples != "1") {
    if (scene.target.pattern != Pattern::Standard) throw agent::Unsupported("only standard");
    scene.target.positions = sample_positions(scene.target);
    scene.target.pattern = Pattern::Vendor;
    for (Subpixel& position : scene.target.positions) position.x += 16;
  }
  const bool snorm = std::ranges::any_of(scene.target.colors, [](const ColorTarget& color) {
    return color.is_bound() && format_info(color.typed()).channels[0].encoding == Encoding::Snorm;
  });
  for (Draw* draw : steps_of<Draw>(scene)) {
    if (faults["no_blend"] == "snorm" && snorm) draw->blend.targets.clear();
    if (faults.contains("no_mask") && draw->scissor) draw->sample_mask = Draw{}.sample_mask;
    if (!faults.contains("alpha_test") || !draw->blend.alpha_to_coverage) continue;
    draw->blend.alpha_to_coverage = false;
    draw->shader.discard = {draw->shader.output(0)[3], std::stof(faults["alpha_test"])};
  }
  if (faults["blank"] == width || faults["blank"] == "*") {
    std::erase_if(scene.steps, [](const Step& step) { return as<Draw>(step) != nullptr; });
  }
  RenderReply reply{{}, render(scene)};
  if (const auto file = frame_file(faults["frames"], scene); exists(file))
    reply.frame = read_observed(file, scene);
  reply.frame.erase(faults["omit"]);
  for (const PlaneLayout& plane : plane_layouts(scene)) {
    if (faults["unreadable"] != plane.name && faults["unreadable"] != "*") continue;
    reply.frame.erase(plane.name);
    reply.unreadable[plane.name] = "told so";
  }
  return reply;
}

agent::Service service(const Fields& faults) {
  const auto render = [faults](const Scene& scene) { return render_with(faults, scene); };
  const auto call = [faults](const ApiCall& made) {
    if (faults.contains("log"))
      std::ofstream(faults.at("log"), std::ios::app) << made.function << '\n';
    if (faults.contains("nudge") ||
        (faults.contains("refuse") && made.arguments.contains("count"))) {
      throw agent::Unsupported("told to refuse");
    }
    return api::answer(made, {}).results;
  };
  DeviceInfo info{.name = "simulated test device", .simulated = true};
  if (faults.contains("name")) info.name += " " + faults.at("name");
  if (faults.contains("level")) info.details["feature_level"] = faults.at("level");
  for (const char* key : {"driver", "stack", "renderer", "hardware"}) {
    if (faults.contains(key)) info.details[key] = faults.at(key);
  }
  const auto check = [](const Scene& /*scene*/) {
    return Fields{{"by", std::to_string(getpid())}};
  };
  return {info,
          {{"render", agent::render_operation(render)},
           {"check", agent::check_operation(check)},
           {"call", agent::call_operation(call)}}};
}

}  // namespace
}  // namespace msaaref

int main(int argc, char** argv) {
  msaaref::Fields faults;
  for (const std::string& fault : std::vector<std::string>(argv + 1, argv + argc)) {
    faults[fault.substr(0, fault.find('='))] = fault.substr(fault.find('=') + 1);
  }
  if (faults.contains("gone") && std::filesystem::exists(faults["gone"])) return 9;
  return msaaref::agent::serve(std::cin, std::cout, [&] { return msaaref::service(faults); });
}
