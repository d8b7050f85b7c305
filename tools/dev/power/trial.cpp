#include "tools/dev/power/trial.hpp"

#include <algorithm>

#include "conformance/judge/judge.hpp"
#include "conformance/judge/tightness.hpp"
#include "model/scene/readback.hpp"
#include "msaaref/render.hpp"

namespace msaaref {

Trial::Trial(Scene scene) : vector_{.scene = std::move(scene)} {
  const auto measure = [](Target& target) {
    if (lacks_positions(target)) target.positions = standard_pattern(target.samples);
  };
  measure(vector_.scene.target);
  if (vector_.scene.source) measure(vector_.scene.source->target);
  vector_.expectation = expect(vector_.scene, {1});
}

bool Trial::checks_every_sample() const {
  return tightness_of(vector_.expectation.value()).unchecked == 0;
}

bool Trial::catches(const Scene& misread) const {
  const Frame drawn = render(misread, {1});
  Frame observed;
  for (const PlaneLayout& layout : plane_layouts(scene())) {
    if (!readable_in_api(scene().target, layout.id())) continue;
    // The bytes are read in the scene's own format. A plane that was never written holds zeros.
    Plane& plane = observed.emplace(layout.name, layout).first->second;
    const auto found = drawn.find(layout.name);
    if (found == drawn.end()) continue;
    const auto bytes = found->second.bytes();
    std::ranges::copy(bytes.first(std::min(bytes.size(), plane.bytes().size())),
                      plane.bytes().begin());
  }
  return catches(observed);
}

Frame Trial::ideal() const {
  Frame frame;
  for (const auto& [name, plane] : vector_.expectation.value().planes)
    frame.emplace(name, plane.ideal());
  return frame;
}

bool Trial::catches(const Frame& observed) const {
  return judge(vector_, observed).verdict == Verdict::Fail;
}

}  // namespace msaaref
