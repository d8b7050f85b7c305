#include "model/fast/rows.hpp"

#include <algorithm>

#include "model/ideal/depth_bias.hpp"
#include "model/ideal/depth_stencil.hpp"
#include "model/scene/queries.hpp"

namespace msaaref::fast {
namespace {

bool writes_color(const DrawState& state) {
  return !state.color_formats.empty() && state.draw.blend.for_target(0).write_mask != 0;
}

DepthKind depth_kind(const DrawState& state) {
  if (!tests_depth(state)) return DepthKind::None;
  const int bits = state.depth_format->channels[0].bits;
  return bits == 16 ? DepthKind::Unorm16 : bits == 24 ? DepthKind::Unorm24 : DepthKind::Float32;
}

}  // namespace

bool handles(const DrawState& state) {
  const Draw& draw = state.draw;
  const Target& target = state.target;
  const TargetBlend blend = draw.blend.for_target(0);
  const bool plain_color = !writes_color(state) || (state.color_formats[0]->bytes == 4 &&
                                                    !state.color_formats[0]->is_integer() &&
                                                    !blend.enable && blend.write_mask == 0xf);
  const bool plain_shader =
      draw.shader == PixelProgram{.interpolation = draw.shader.interpolation} &&
      location_of(draw.shader.interpolation) == Location::Center;
  const auto is_plain_depth = [](float depth) { return !std::signbit(depth) && is_float32(depth); };
  return state.rules == Rules{} && vertices_per_primitive(draw.topology) == 3 &&
         target.colors.size() <= 1 && plain_color && plain_shader &&
         !draw.blend.alpha_to_coverage && !state.forced() && !tests_stencil(state) &&
         kLanes % target.samples == 0 && target.width * target.samples >= kLanes &&
         is_plain_depth(state.viewport.min_depth) && is_plain_depth(state.viewport.max_depth);
}

std::optional<PlainTriangle> PlainTriangle::from(const DrawState& state, std::size_t index) {
  PlainTriangle triangle{state.vertices_of(index)};
  const Containment place = containment(triangle.vertices, state);
  triangle.inside = place == Containment::Inside;
  const bool whole = triangle.inside || (place == Containment::Crossing &&
                                         is_well_within_guard_band(triangle.vertices, state));
  if (has_depth_bias(state.draw.rasterizer) || !whole) return std::nullopt;
  const auto snap = [](float pixels) {
    return static_cast<std::int64_t>(
        round_to_integer(double{pixels} * kSubpixelsPerPixel, Rounding::NearestEven));
  };
  for (std::size_t i = 0; i < 3; ++i) {
    triangle.window[i] = to_window(position_of(*triangle.vertices[i]), state.viewport);
    triangle.snapped[i] = {snap(triangle.window[i].x.value), snap(triangle.window[i].y.value)};
  }
  return triangle;
}

Rect PlainTriangle::bounds(const DrawState& state, std::int64_t margin) const {
  const auto& [v0, v1, v2] = snapped;
  const auto [left, right] = std::minmax({v0.x, v1.x, v2.x});
  const auto [top, bottom] = std::minmax({v0.y, v1.y, v2.y});
  return intersect(state.scissor, pixels_between({left - margin, top - margin},
                                                 {right + margin, bottom + margin}));
}

RowContext::RowContext(const DrawState& draw, const Rows& band, Engine engine)
    : state(draw),
      kernels(kernels_for(engine)),
      rows(band),
      color(writes_color(draw) ? draw.color_formats[0] : nullptr),
      undecided(draw.target.width) {
  layout = {.samples = state.target.samples,
            .width = state.target.width,
            .height = state.target.height,
            .center = static_cast<double>(state.center(0, 0).x)};
  for (int lane = 0; lane < kLanes; ++lane) {
    const int sample = lane % layout.samples;
    layout.pixel[lane] = lane / layout.samples;
    layout.x[lane] = state.sample_point(0, 0, sample).x;
    layout.y[lane] = state.sample_point(0, 0, sample).y;
    layout.enabled[lane] = (state.sample_mask >> sample & 1) != 0 ? -1 : 0;
  }
  for (ColorRow* row : {&low, &high}) {
    row->pixels.resize(layout.width + kLanes);
    row->samples.resize(static_cast<std::size_t>(layout.width) * layout.samples);
  }
  job = {.layout = &layout,
         .depth_kind = depth_kind(state),
         .min_depth = state.viewport.min_depth,
         .max_depth = state.viewport.max_depth,
         .passing = static_cast<int>(state.draw.depth_stencil.depth_func) - 1,
         .depth_write = state.draw.depth_stencil.depth_write,
         .color_low = color != nullptr ? low.samples.data() : nullptr,
         .color_high = high.samples.data(),
         .undecided = undecided.data(),
         .undecided_count = &undecided_count};
}

bool RowContext::has_byte_channels() const {
  return color->channels[0].encoding == Encoding::Unorm && color->channels[0].bits == 8;
}

}  // namespace msaaref::fast
