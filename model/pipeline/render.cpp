#include "msaaref/render.hpp"

namespace msaaref {

Frame render(const Scene& /*scene*/, const RenderOptions& /*options*/) {
  throw SceneError("steps", "rendering is not modelled yet");
}

Expectation expect(const Scene& /*scene*/, const RenderOptions& /*options*/) {
  throw SceneError("steps", "rendering is not modelled yet");
}

std::optional<ExpectedPlane> expect_from_inputs(const Scene& /*scene*/,
                                                const std::string& /*plane*/,
                                                const Frame& /*observed*/) {
  throw SceneError("steps", "rendering is not modelled yet");
}

}  // namespace msaaref
