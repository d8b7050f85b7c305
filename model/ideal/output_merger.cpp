// 3.5.4, 16.12, 17, 20.4.6: one piece in one pixel, on the ideal device.
#include "model/ideal/output_merger.hpp"

#include <algorithm>

#include "model/ideal/depth_stencil.hpp"
#include "model/ideal/interpolation.hpp"
#include "model/ideal/pixel_shader.hpp"

namespace msaaref {
namespace {

// One invocation's outputs, on their way to each of its samples.
class Merger {
 public:
  Merger(const IdealShader& shader, IdealSurface& surface, bool tracing)
      : shader_(shader), state_(shader.at.state), surface_(surface), tracing_(tracing) {}

  // Returns whether the sample counts as visible.
  bool merge(SampleTrace& sample) {
    const std::size_t index =
        surface_.planes[0].layout().index(shader_.at.x, shader_.at.y, sample.sample);
    // 16.12.1: early tests write depth and stencil whatever the shader then does.
    if (!sample.survived_shader && !state_.draw.shader.early_depth_stencil) return false;
    test(sample, index);
    if (!sample.stencil_passed || !sample.depth_passed) return false;
    if (sample.survived_shader) write_colors(sample, index);
    return true;
  }

 private:
  // 16.9.2: a shader's depth replaces the interpolated one, unless the tests ran before it.
  Exact depth_of(int sample) const {
    const PixelProgram& program = state_.draw.shader;
    if (program.depth && !program.early_depth_stencil) {
      return shader_.evaluate(*program.depth, Destination::Float);
    }
    const Invocation& at = shader_.at;
    const Subpixel point = state_.rules.depth_at_sample ? state_.sample_point(at.x, at.y, sample)
                                                        : state_.center(at.x, at.y);
    return depth_at(shader_.piece, point, state_);
  }

  void test(SampleTrace& sample, std::size_t index) {
    const DepthStencil& tests = state_.draw.depth_stencil;
    const Rules& rules = state_.rules;
    const bool front = shader_.piece.front;
    if (tests_depth(state_)) {
      sample.unclamped_z = depth_of(sample.sample);
      sample.z = clamp_depth(*sample.unclamped_z, state_);
      sample.incoming_depth = encode(state_.depth_format->channels[0], sample.z, rules);
      if (rules.depth_test_per_sample || !depth_passed_) {
        depth_passed_ =
            depth_passes(sample.z, sample.incoming_depth, surface_.depth().get(index), state_);
      }
      sample.depth_passed = depth_passed_.value_or(true);
    }
    if (tests_stencil(state_)) {
      const auto stored = static_cast<std::uint8_t>(surface_.stencil().get(index));
      if (rules.stencil_test_per_sample || !stencil_passed_) {
        stencil_passed_ = stencil_passes(tests, front, stored);
      }
      sample.stencil_passed = stencil_passed_.value_or(true);
      surface_.stencil().set(
          index, 0,
          updated_stencil(tests, front, sample.stencil_passed, sample.depth_passed, stored));
    }
    if (tests_depth(state_) && tests.depth_write && sample.stencil_passed && sample.depth_passed) {
      surface_.depth().set(index, 0, sample.incoming_depth);
    }
  }

  void write_colors(SampleTrace& sample, std::size_t index) {
    if (colors_.empty()) shade_colors();
    for (std::size_t target = 0; target < surface_.colors; ++target) {
      Plane& plane = surface_.planes[target];
      const int channels = plane.format().channel_count;
      std::array<Bits, 4> stored{};
      for (int i = 0; i < channels; ++i) stored[i] = plane.get(index, i);
      // Most samples of a pixel start alike, and so end alike.
      auto& [before, after] = last_write_[target];
      if (tracing_ || before != stored) {
        before = stored;
        after = write_color(colors_[target], stored, state_, target,
                            tracing_ ? &sample.blends.emplace_back() : nullptr);
      }
      for (int i = 0; i < channels; ++i) plane.set(index, i, after[i]);
    }
    if (tracing_) sample.colors = colors_;
  }

  void shade_colors() {
    colors_.resize(surface_.colors);
    for (std::size_t target = 0; target < colors_.size(); ++target) {
      const Destination destination = destination_of(state_.color_formats[target]->channels[0]);
      for (std::size_t i = 0; i < 4; ++i) {
        colors_[target][i] = shader_.evaluate(state_.outputs[target][i], destination);
      }
    }
  }

  const IdealShader& shader_;
  const DrawState& state_;
  IdealSurface& surface_;
  bool tracing_;
  std::vector<std::array<Exact, 4>> colors_;
  std::array<std::pair<std::optional<std::array<Bits, 4>>, std::array<Bits, 4>>, 8> last_write_;
  std::optional<bool> depth_passed_;
  std::optional<bool> stencil_passed_;
};

}  // namespace

int draw_pixel(const DrawState& state, const Primitive& primitive, const Piece& piece, int x, int y,
               IdealSurface& surface, std::vector<SampleTrace>* trace) {
  const SampleMask covered = coverage(piece, state, x, y);
  if (covered == 0) return 0;
  // 3.5.6.2: any sample of a forced pattern stands for all of the target's.
  const SampleMask live = state.forced() ? state.sample_mask : covered & state.sample_mask;
  int visible = 0;
  for_each_invocation(state, live, [&](std::optional<int> own_sample, SampleMask samples) {
    const IdealShader shader{{state, primitive, x, y, own_sample}, piece, covered};
    const SampleMask surviving = shader.surviving();
    Merger merger(shader, surface, trace != nullptr);
    for (; samples != 0; samples &= samples - 1) {
      SampleTrace sample{.sample = std::countr_zero(samples)};
      sample.survived_shader = (surviving >> sample.sample & 1) != 0;
      visible += merger.merge(sample) ? 1 : 0;
      if (trace != nullptr) trace->push_back(std::move(sample));
    }
  });
  if (state.forced() && visible != 0) visible = std::popcount(covered);
  return state.rules.query_counts_samples ? visible : std::min(visible, 1);
}

}  // namespace msaaref
