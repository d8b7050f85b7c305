#include "tools/dev/shortcuts/coarse.hpp"

#include "model/scene/window.hpp"
#include "model/spec/stages.hpp"

namespace msaaref::shortcuts {
namespace {

// The pixels around the vertices, as they project with no clipping.
Rect projected_box(const Primitive& primitive, const DrawState& state) {
  const auto pixel = [](float at) {
    return static_cast<int>(std::fmin(std::fmax(at, 0), kMaxDimension));
  };
  Rect box{kMaxDimension, kMaxDimension, 0, 0};
  for (const Vertex* vertex : primitive.used_vertices()) {
    const auto [x, y] = window_point(*vertex, state.viewport);
    box = {std::min(box.left, pixel(x)), std::min(box.top, pixel(y)),
           std::max(box.right, pixel(x) + 1), std::max(box.bottom, pixel(y) + 1)};
  }
  return box;
}

}  // namespace

Rect limits_of(const DrawState& state, Switch& bug) {
  const Rect whole{0, 0, state.target.width, state.target.height};
  const std::optional<Rect>& scissor = state.draw.scissor;
  if (scissor && is_empty(*scissor) && bug("limit.empty_scissor")) {
    Draw open = state.draw;
    open.scissor.reset();
    return DrawState(open, state.target).scissor;
  }
  if (vertices_per_primitive(state.draw.topology) < 3 && bug("limit.clipped_lines"))
    return intersect(whole, scissor.value_or(whole));
  if (state.scissor != whole && state.viewport.width >= whole.right &&
      state.viewport.height >= whole.bottom && bug("limit.viewport_origin"))
    return intersect(whole, scissor.value_or(whole));
  Rect limits = state.scissor;
  if (scissor && bug("limit.viewport_bottom"))
    limits.bottom = std::min(scissor->bottom, whole.bottom);
  const int most = 0x3fff;
  if (scissor && std::max(scissor->right, scissor->bottom) > most && bug("limit.scissor_bits"))
    return intersect(limits, {0, 0, scissor->right & most, scissor->bottom & most});
  const float right = state.viewport.x + state.viewport.width;
  if (std::ceil(right) != right && bug("limit.viewport_fraction"))
    limits.right =
        std::min({static_cast<int>(std::ceil(right)), whole.right, scissor.value_or(whole).right});
  const auto sum =
      static_cast<int>(std::floor(state.viewport.x) + std::floor(state.viewport.width));
  if (sum < limits.right && bug("limit.rounded_apart")) limits.right = sum;
  if (scissor && limits.left < limits.right && limits.left == limits.right - 1 &&
      bug("limit.one_column"))
    return {};
  return limits;
}

bool is_idle(const DrawState& state, Switch& bug) {
  const Draw& draw = state.draw;
  if (tests_depth(state) && draw.depth_stencil.depth_func == Comparison::Never &&
      !draw.shader.uav_add && (!tests_stencil(state) || bug("skip.never")))
    return true;
  const StencilFace& front = draw.depth_stencil.front;
  const bool keeps = front.fail == StencilOp::Keep && front.depth_fail == StencilOp::Keep &&
                     front.pass == StencilOp::Keep;
  const bool writes = (tests_stencil(state) &&
                       !(keeps && draw.shader.none && !draw.query && bug("skip.back_ops"))) ||
                      (tests_depth(state) && draw.depth_stencil.depth_write);
  return draw.shader.none && !writes && (!draw.query || bug("skip.no_shader"));
}

Span promised(DepthMode mode, const Span& span, Switch& bug) {
  if (mode == DepthMode::GreaterEqual || bug("depth.promise_side")) return {span.low, kInfinity};
  return {-kInfinity, span.high};
}

Rect binned_area(const Primitive& primitive, const Piece& piece, const DrawState& state,
                 Switch& bug) {
  const auto is_cut = [](const Vertex* vertex) {
    return std::ranges::min(vertex->clip_distance) < 0;
  };
  if (std::ranges::all_of(primitive.used_vertices(), is_cut) && bug("cull.distances")) return {};
  const auto is_far = [](const Vertex* vertex) { return vertex->clip[2] > vertex->clip[3]; };
  if (std::ranges::all_of(primitive.used_vertices(), is_far) && bug("cull.far_unclipped"))
    return {};
  const Rect whole{0, 0, state.target.width, state.target.height};
  if (piece.aliased_line) return whole;
  if (primitive.vertex_count < 3 && is_culled(piece.front, state.draw.rasterizer) &&
      bug("cull.quadrilaterals"))
    return {};
  if (primitive.vertex_count == 2 && bug("bin.line_width")) {
    const auto end = [&](int i) {
      return Point{snap(primitive.clipped[i].x), snap(primitive.clipped[i].y)};
    };
    return pixels_around({end(0), end(1), end(1)}, 0);
  }
  const auto clip = [&](int i, int axis) { return primitive.vertices[i]->clip[axis]; };
  const auto side = [&](int i, int axis) {
    return clip(i, axis) / clip(i, 3) - clip(0, axis) / clip(0, 3);
  };
  const bool behind =
      primitive.vertex_count == 3 && std::min({clip(0, 3), clip(1, 3), clip(2, 3)}) < 0;
  if (behind && bug("bin.behind_eye")) return projected_box(primitive, state);
  if (behind &&
      is_culled(is_front(side(1, 0) * side(2, 1) < side(1, 1) * side(2, 0), state.draw.rasterizer),
                state.draw.rasterizer) &&
      bug("cull.behind_eye"))
    return {};
  const auto rough = [&](int i) { return Point{piece.snapped[i].x >> 4, piece.snapped[i].y >> 4}; };
  if (signed_area({rough(0), rough(1), rough(2)}) == 0 && bug("cull.thin")) return {};
  const auto [left, right] = std::ranges::minmax(piece.snapped, {}, &Point::x);
  const auto [top, bottom] = std::ranges::minmax(piece.snapped, {}, &Point::y);
  // The samples of 8x lie at odd sixteenths.
  const auto misses = [](auto low, auto high) { return (low + 15) >> 5 > (high - 16) >> 5; };
  if (state.samples() == 16 && (misses(left.x, right.x) || misses(top.y, bottom.y)) &&
      bug("bin.small_grid"))
    return {};
  const int last_column = static_cast<int>(right.x >> 8);
  const int last_row = static_cast<int>(bottom.y >> 8);
  if (std::max(last_column, last_row) >= kMaxDimension && bug("bin.box_bits"))
    return {0, 0, last_column % kMaxDimension + 1, last_row % kMaxDimension + 1};
  if (state.target.api != Api::D3D9 || !bug("bin.half_pixel")) return whole;
  return {0, 0, last_column + 1, last_row + 1};
}

Coarse classify(const Piece& piece, const DrawState& state, const Rect& area, Switch& bug) {
  if (piece.aliased_line) return Coarse::Some;
  const auto inside = [&](const Edge& edge, const Point& at) {
    const std::int64_t value = edge.at(at) / 256;
    const auto wrapped = static_cast<std::int32_t>(value);
    return wrapped != value && bug("bin.edge_overflow") ? wrapped > 0 : is_inside(edge, at);
  };
  const auto against_edges = [&](int reach) {
    const Subpixel first = state.center(area.left, area.top);
    const Subpixel last = state.center(area.right - 1, area.bottom - 1);
    const std::array xs{first.x - reach, last.x + reach};
    const std::array ys{first.y - reach, last.y + reach};
    Coarse result = Coarse::All;
    for (const Edge& edge : piece.weights) {
      if (!inside(edge, {xs[edge.a > 0], ys[edge.b > 0]})) return Coarse::None;
      const Point worst{xs[edge.a <= 0], ys[edge.b <= 0]};
      if (!inside(edge, worst) && (edge.at(worst) != 0 || !bug("bin.accept_tie")))
        result = Coarse::Some;
    }
    return result;
  };
  int reach = 0;
  for (const Subpixel& at : state.pattern)
    reach = std::max({reach, std::abs(at.x), std::abs(at.y)});
  if (reach > 0 && state.target.samples == 1 && state.forced() && bug("bin.forced_reach"))
    reach = 0;
  const Coarse result = against_edges(reach);
  const int reach_of_4x = 6 * kSubpixelsPerPixel / 16;
  if (reach > reach_of_4x && against_edges(reach_of_4x) == Coarse::None && bug("bin.reject_reach"))
    return Coarse::None;
  const bool hasty = result == Coarse::Some && against_edges(0) == Coarse::All;
  return hasty && bug("bin.centres") ? Coarse::All : result;
}

Coarse compare(Comparison func, const Span& in, const Span& stored, Switch& bug) {
  if (func == Comparison::GreaterEqual && in.high == stored.low && bug("depth.tie"))
    return Coarse::None;
  if (func == Comparison::Equal && in.low == stored.low && in.high == stored.high &&
      bug("depth.equal_ranges"))
    return Coarse::All;
  if (func == Comparison::NotEqual && in.low != stored.low && in.high != stored.high &&
      bug("depth.not_equal"))
    return Coarse::All;
  if (func == Comparison::Greater && stored.low < in.low && in.low == stored.high &&
      bug("depth.accept_tie"))
    return Coarse::All;
  bool some = false;
  bool all = true;
  const auto possible = [&](bool is_possible, int order) {
    if (!is_possible) return;
    some = some || passes(func, order, 0);
    all = all && passes(func, order, 0);
  };
  possible(in.low < stored.high, -1);
  possible(in.low <= stored.high && in.high >= stored.low, 0);
  possible(in.high > stored.low, 1);
  return all ? Coarse::All : some ? Coarse::Some : Coarse::None;
}

Coarse coarse_stencil(const DepthStencil& tests, bool front, const Span& stored, Switch& bug) {
  if (tests.stencil_read_mask == 0 && bug("stencil.no_read_mask")) return Coarse::All;
  if (!front && tests.back.func != tests.front.func && bug("stencil.back_func")) front = true;
  const Comparison func = (front ? tests.front : tests.back).func;
  const auto low = static_cast<Bits>(stored.low);
  const auto high = static_cast<Bits>(stored.high);
  const auto trusts_ends = [&] {
    if (func == Comparison::Equal || func == Comparison::NotEqual) return bug("stencil.range_ends");
    return tests.stencil_read_mask != 0xff && bug("stencil.masked_order");
  };
  const bool ends_agree = stencil_passes(tests, front, low) == stencil_passes(tests, front, high);
  if (low != high && !(ends_agree && trusts_ends())) return Coarse::Some;
  const bool passed = tests.stencil_read_mask != 0xff && bug("stencil.read_mask")
                          ? passes<Bits>(func, tests.stencil_ref, low)
                          : stencil_passes(tests, front, low);
  return passed ? Coarse::All : Coarse::None;
}

}  // namespace msaaref::shortcuts
