// 3.5.4, 16.12, 17, 20.4.6: one primitive in one pixel, on all conforming devices. Wherever devices
// may decide differently, the sample's state forks, and each branch is carried through whole.
#include <algorithm>

#include "model/ideal/depth_stencil.hpp"
#include "model/ideal/output_merger.hpp"
#include "model/ideal/pixel_shader.hpp"

namespace msaaref {
namespace {

// One sample's new states.
struct Branches {
  std::vector<SampleState> states;
  Maybe visible;
  Basis basis = Basis::Spec;

  void add(SampleState state, bool is_visible) {
    states.push_back(std::move(state));
    (is_visible ? visible.yes : visible.no) = true;
  }
  // A choice between two definite outcomes is not undefined, even if what decides it is.
  void blame(Basis cause) { basis = std::max(basis, std::min(cause, Basis::Policy)); }
};

class Merger {
 public:
  Merger(const AllowedShader& shader, AllowedSurface& surface)
      : shader_(shader),
        state_(shader.at.state),
        surface_(surface),
        depth_slot_(surface.color_channels),
        surviving_(shader.surviving()) {}

  Branches merge(int sample, const MaskBounds& live) {
    const int y = shader_.at.y;
    const std::size_t index = surface_.planes[0].low.layout().index(shader_.at.x, y, sample);
    const bool early = state_.draw.shader.early_depth_stencil;
    const MaskBounds tested = early ? live : live & surviving_;
    survives_ = early ? surviving_.at(sample) : Maybe{true, false};
    Branches out;
    if (!tested.at(sample).yes) return {.visible = {false, true}};
    if (tested.at(sample).no || (survives_.yes && survives_.no))
      out.blame((live & surviving_).basis);
    if (tests_depth(state_)) incoming_ = incoming_depth(sample);
    for (const SampleState& before : surface_.load(y, index)) {
      if (tested.at(sample).no) out.add(before, false);
      if (shader_.covered.front.yes) test_stencil(before, true, out);
      if (shader_.covered.front.no) test_stencil(before, false, out);
    }
    surface_.store(y, index, std::move(out.states), out.basis);
    return {.visible = out.visible, .basis = out.basis};
  }

 private:
  Allowed incoming_depth(int sample) const {
    const PixelProgram& program = state_.draw.shader;
    const Subpixel point = state_.sample_point(shader_.at.x, shader_.at.y, sample);
    const Interval z = program.depth && !program.early_depth_stencil
                           ? shader_.evaluate(*program.depth, Destination::Float)
                           : shader_.leeway.interpolants.depth.at(point, Reach::Covered);
    return allowed_depth(z, state_);
  }

  void test_stencil(SampleState state, bool front, Branches& out) {
    if (!tests_stencil(state_)) {
      test_depth(std::move(state), front, true, out);
      return;
    }
    Allowed& stencil = state[depth_slot_ + 1];
    const Range range = stencil.range;
    if (range.low != range.high) out.blame(stencil.basis);
    stencil.basis = std::min(stencil.basis, Basis::Policy);
    for (std::int64_t value = range.low; value <= range.high; ++value) {
      stencil.range = {value, value};
      test_depth(state, front, stencil_passes(state_.draw.depth_stencil, front, value), out);
    }
  }

  void test_depth(SampleState state, bool front, bool stencil_passed, Branches& out) {
    if (!stencil_passed || !tests_depth(state_)) {
      finish(std::move(state), front, stencil_passed, true, out);
      return;
    }
    const Allowed stored = state[depth_slot_];
    const AllowedDepthTest test = allowed_depth_test(incoming_.range, stored.range, state_);
    if (test.written && test.kept_on_fail) out.blame(std::max(incoming_.basis, stored.basis));
    // An undefined depth stays wholly undefined.
    const auto narrowed = [](const Allowed& depth, const Range& range) {
      return depth.basis == Basis::Open ? depth : Allowed{range, depth.basis};
    };
    if (test.kept_on_fail) {
      state[depth_slot_] = narrowed(stored, *test.kept_on_fail);
      finish(state, front, true, false, out);
    }
    if (test.written && test.kept_on_pass) {
      state[depth_slot_] = state_.draw.depth_stencil.depth_write
                               ? narrowed(incoming_, *test.written)
                               : narrowed(stored, *test.kept_on_pass);
      finish(std::move(state), front, true, true, out);
    }
  }

  void finish(SampleState state, bool front, bool stencil_passed, bool depth_passed,
              Branches& out) {
    if (tests_stencil(state_)) {
      Range& stencil = state[depth_slot_ + 1].range;
      stencil.low = stencil.high = updated_stencil(state_.draw.depth_stencil, front, stencil_passed,
                                                   depth_passed, stencil.low);
    }
    const bool visible = stencil_passed && depth_passed;
    if (!visible || survives_.no) out.add(state, visible);
    if (visible && survives_.yes) {
      write_colors(state);
      out.add(std::move(state), true);
    }
  }

  void write_colors(SampleState& state) {
    const auto end = state.begin() + static_cast<std::ptrdiff_t>(depth_slot_);
    // Most samples of a pixel start alike, and so end alike.
    if (after_.empty() || !std::equal(state.begin(), end, before_.begin())) {
      before_.assign(state.begin(), end);
      after_ = before_;
      std::span<Allowed> rest = after_;
      for (std::size_t target = 0; target < surface_.colors; ++target) {
        const FormatInfo& format = *state_.color_formats[target];
        std::array<Interval, 4> color;
        for (std::size_t i = 0; i < 4; ++i) {
          color[i] =
              shader_.evaluate(state_.outputs[target][i], destination_of(format.channels[0]));
        }
        write_color(color, rest.first(format.channel_count), state_, target);
        rest = rest.subspan(format.channel_count);
      }
    }
    std::ranges::copy(after_, state.begin());
  }

  const AllowedShader& shader_;
  const DrawState& state_;
  AllowedSurface& surface_;
  std::size_t depth_slot_;
  MaskBounds surviving_;
  Maybe survives_;
  Allowed incoming_;
  SampleState before_;
  SampleState after_;
};

Allowed leave_undefined(AllowedSurface& surface, int x, int y, SampleMask samples) {
  SampleState anything;
  for (const AllowedPlane& plane : surface.planes) {
    const FormatInfo& format = plane.low.format();
    for (int i = 0; i < format.channel_count; ++i)
      anything.push_back(Allowed::anything(format.channels[i]));
  }
  for (SampleMask rest = samples; rest != 0; rest &= rest - 1) {
    surface.store(y, surface.planes[0].low.layout().index(x, y, std::countr_zero(rest)), {anything},
                  Basis::Open);
  }
  return {{}, samples != 0 ? Basis::Open : Basis::Spec};
}

}  // namespace

Allowed draw_pixel(const DrawState& state, const Primitive& primitive, const Leeway& leeway, int x,
                   int y, AllowedSurface& surface, SampleMask only) {
  const AllowedCoverage covered = allowed_coverage(leeway, state, x, y);
  const MaskBounds& raster = covered.samples;
  if (raster.possible == 0) return {};
  // 3.5.6.2: any sample of a forced pattern stands for all of the target's.
  const MaskBounds reached = state.forced() ? MaskBounds{raster.certain != 0 ? ~SampleMask{0} : 0,
                                                         ~SampleMask{0}, raster.basis}
                                            : raster;
  const MaskBounds live = reached & MaskBounds::exactly(state.sample_mask & only);
  // Under a forced count, each piece that touches the pixel blends into it again.
  const bool repeats = state.forced() && leeway.may_split && std::popcount(raster.possible) > 1 &&
                       std::ranges::any_of(state.draw.blend.targets, &TargetBlend::enable);
  if (leeway.undefined || repeats) return leave_undefined(surface, x, y, live.possible);

  Allowed count;
  for_each_invocation(state, live.possible, [&](std::optional<int> own_sample, SampleMask samples) {
    const AllowedShader shader{{state, primitive, x, y, own_sample}, leeway, covered};
    Merger merger(shader, surface);
    for (; samples != 0; samples &= samples - 1) {
      const Branches out = merger.merge(std::countr_zero(samples), live);
      count = count + Allowed{{out.visible.no ? 0 : 1, out.visible.yes ? 1 : 0}, out.basis};
    }
  });
  if (!state.forced()) return count;
  // 20.4.6: the rasterizer's samples count; or none, if no sample of the target is written.
  return {
      {count.range.low != 0 ? std::popcount(raster.certain) : 0, std::popcount(raster.possible)},
      raster.certain == raster.possible ? count.basis : raster.basis};
}

}  // namespace msaaref
