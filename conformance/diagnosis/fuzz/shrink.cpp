#include "conformance/diagnosis/fuzz/shrink.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "model/scene/queries.hpp"
#include "vectors/format/io.hpp"

namespace msaaref {
namespace {

// As text, a scene with a NaN equals itself.
std::string text_of(const Scene& scene) {
  return to_yaml({.scene = scene});
}

// Keeps the window position, or rounds it to 1/steps pixel. Clip coordinates that were merely kept
// or rounded would move the vertex anywhere, and often onto another fault of the device.
void place(Vertex& vertex, const Viewport& from, const Viewport& to, int steps) {
  const auto [x, y, z, w] = vertex.clip;
  const auto window = [&](double ndc, double start, double extent) {
    const double pixels = (ndc + 1) * extent / 2 + start;
    return static_cast<float>(steps == 0 ? pixels : std::floor(pixels * steps + 0.5) / steps);
  };
  vertex.clip = clip_from_window(to, window(double{x} / w, from.x, from.width),
                                 window(double{-y} / w, from.y, from.height), 0, w);
  vertex.clip[2] = z;
}

// Every change moves toward a default or a coarser value, and no scene is taken twice, so it ends.
class Shrinker {
 public:
  Shrinker(Scene scene, const std::function<bool(const Scene&)>& fails)
      : scene_(std::move(scene)), fails_(fails) {}

  Scene shrink() && {
    for (std::size_t earlier = 0; earlier != seen_.size();) {
      earlier = seen_.size();
      for (std::size_t step = scene_.steps.size(); step-- > 0;) {
        attempt([&](Scene& scene) {
          scene.steps.erase(scene.steps.begin() + static_cast<std::ptrdiff_t>(step));
        });
      }
      for (step_ = 0; step_ < scene_.steps.size(); ++step_) {
        if (std::holds_alternative<Draw>(scene_.steps[step_])) shrink_draw();
        if (std::holds_alternative<Clear>(scene_.steps[step_])) shrink_clear();
      }
      shrink_target();
    }
    return std::move(scene_);
  }

 private:
  template <class Change>
  void attempt(Change change) {
    Scene candidate = scene_;
    change(candidate);
    try {
      validate(candidate);
    } catch (const SceneError&) {
      return;
    }
    const std::string text = text_of(candidate);
    if (seen_.contains(text) || !fails_(candidate)) return;
    scene_ = std::move(candidate);
    seen_.insert(text);
  }

  template <class Change>
  void attempt_draw(Change change) {
    attempt([&](Scene& scene) { change(std::get<Draw>(scene.steps[step_])); });
  }

  template <class Part, class... Members>
  void attempt_defaults(Part Draw::*part, Members Part::*... members) {
    attempt_draw([&](Draw& draw) { draw.*part = {}; });
    (attempt_draw([&](Draw& draw) { draw.*part.*members = Part{}.*members; }), ...);
  }

  const Draw& draw() const { return std::get<Draw>(scene_.steps[step_]); }

  void shrink_draw() {
    shrink_primitives();
    attempt_defaults(&Draw::shader, &PixelProgram::outputs, &PixelProgram::interpolation,
                     &PixelProgram::position, &PixelProgram::depth, &PixelProgram::coverage,
                     &PixelProgram::discard, &PixelProgram::early_depth_stencil,
                     &PixelProgram::sample, &PixelProgram::offset);
    for (std::size_t i = 0; i < 4 * draw().shader.outputs.size(); ++i) {
      attempt_draw([&](Draw& d) { d.shader.outputs[i / 4][i % 4] = {.literal = 1}; });
    }
    attempt_defaults(&Draw::blend, &Blend::targets, &Blend::alpha_to_coverage, &Blend::factor);
    attempt_defaults(&Draw::depth_stencil, &DepthStencil::stencil_enable, &DepthStencil::front,
                     &DepthStencil::back, &DepthStencil::depth_func, &DepthStencil::depth_write,
                     &DepthStencil::stencil_read_mask, &DepthStencil::stencil_write_mask);
    attempt_defaults(&Draw::rasterizer, &Rasterizer::depth_bias,
                     &Rasterizer::slope_scaled_depth_bias, &Rasterizer::depth_bias_clamp,
                     &Rasterizer::depth_clip, &Rasterizer::multisample_enable,
                     &Rasterizer::front_counter_clockwise, &Rasterizer::forced_sample_count);
    attempt_draw([](Draw& d) { d.sample_mask = ~SampleMask{0}; });
    attempt_draw([](Draw& d) { d.scissor.reset(); });
    attempt_draw([](Draw& d) { d.query = false; });
    attempt_draw([&](Draw& d) {
      const Viewport before = viewport_of(d, scene_.target);
      d.viewport.reset();
      for (Vertex& vertex : d.vertices) place(vertex, before, viewport_of(d, scene_.target), 0);
    });
    attempt_draw([](Draw& d) {
      for (Vertex& vertex : d.vertices) vertex.color = Vertex{}.color;
    });
    for (std::size_t i = 0; i < draw().vertices.size(); ++i) shrink_vertex(i);
  }

  void shrink_primitives() {
    const std::size_t each = vertices_per_primitive(draw().topology);
    const Topology list =
        std::array{Topology::PointList, Topology::LineList, Topology::TriangleList}[each - 1];
    const std::size_t stride = draw().topology == list ? each : 1;
    for (std::size_t end = draw().vertices.size(); end >= stride; end -= stride) {
      attempt_draw([&](Draw& d) {
        const auto last = d.vertices.begin() + static_cast<std::ptrdiff_t>(end);
        d.vertices.erase(last - static_cast<std::ptrdiff_t>(stride), last);
      });
    }
    if (draw().vertices.size() == each) attempt_draw([&](Draw& d) { d.topology = list; });
  }

  void shrink_vertex(std::size_t index) {
    const auto attempt_vertex = [&](auto change) {
      attempt_draw([&](Draw& d) { change(d.vertices[index]); });
    };
    attempt_vertex([](Vertex& vertex) {
      const float w = vertex.clip[3];
      for (float& coordinate : vertex.clip) coordinate /= w;
    });
    attempt_vertex([](Vertex& vertex) { vertex.clip[2] = vertex.clip[3] / 2; });
    for (std::size_t i = 0; i < 4; ++i)
      attempt_vertex([&](Vertex& vertex) { vertex.color[i] = 1; });
    const Viewport viewport = viewport_of(draw(), scene_.target);
    for (const int steps : {1, 16, kSubpixelsPerPixel}) {
      attempt_vertex([&](Vertex& vertex) { place(vertex, viewport, viewport, steps); });
    }
  }

  void shrink_clear() {
    const auto attempt_clear = [&](auto change) {
      attempt([&](Scene& scene) { change(std::get<Clear>(scene.steps[step_])); });
    };
    attempt_clear([](Clear& clear) { clear.color.reset(); });
    attempt_clear([](Clear& clear) { clear.stencil.reset(); });
    attempt_clear([](Clear& clear) { clear.depth.reset(); });
    attempt_clear(
        [](Clear& clear) { clear.depth = clear.depth ? std::optional(1.0F) : std::nullopt; });
  }

  void shrink_target() {
    attempt([](Scene& scene) { scene.target.depth = Format::UNKNOWN; });
    attempt([](Scene& scene) { scene.target.colors = {ColorTarget{}}; });
    attempt([](Scene& scene) { scene.target.samples = 1; });
    // Cropping keeps each draw's viewport, so that nothing moves.
    for (int Target::*extent : {&Target::width, &Target::height}) {
      attempt([&](Scene& scene) {
        for (Step& step : scene.steps) {
          if (auto* each = std::get_if<Draw>(&step))
            each->viewport = viewport_of(*each, scene.target);
        }
        scene.target.*extent /= 2;
      });
    }
  }

  Scene scene_;
  const std::function<bool(const Scene&)>& fails_;
  std::size_t step_ = 0;
  std::set<std::string> seen_{text_of(scene_)};
};

}  // namespace

Scene shrink(Scene scene, const std::function<bool(const Scene&)>& fails) {
  return Shrinker(std::move(scene), fails).shrink();
}

}  // namespace msaaref
