// Scenes in YAML, and their way to an agent as JSON.
#include <nlohmann/json.hpp>

#include "vectors/format/fuzzers/support.hpp"
#include "vectors/format/wire/json.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace msaaref;
  for (const Vector& vector : accepted_vectors(input_text(data, size))) {
    if (vector.api) continue;
    const std::string sent = scene_to_json(vector.scene).dump();
    const Scene received = scene_from_json(nlohmann::json::parse(sent));
    require_law(scene_to_json(received).dump() == sent, "an agent reads the scene that was sent");
    const Scene saved = parse_vectors(to_yaml({.scene = vector.scene}), "saved.yaml").at(0).scene;
    require_law(scene_to_json(saved).dump() == sent, "a scene that is saved keeps its bits");
  }
  return 0;
}
