// Allowed sets, for the samples whose state does not fork. The kernels repeat the exact stages'
// own operations on doubles, in the same order.
#include <algorithm>

#include "model/fast/draw.hpp"
#include "model/fast/rows.hpp"
#include "model/ideal/depth_stencil.hpp"
#include "model/ideal/output_merger.hpp"

namespace msaaref::fast {
namespace {

// Every device covers what is inside of `inner`, and none covers what is outside of `outer`.
struct Region {
  std::vector<Linear> inner;
  std::vector<Linear> outer;
  Rect bounds;

  void add(const Linear& edge, double slack) {
    inner.push_back({edge.a, edge.b, edge.c - slack});
    outer.push_back({edge.a, edge.b, edge.c + slack});
  }
};

struct AllowedTexel {
  std::uint32_t low = 0;
  std::uint32_t high = 0;
  std::uint8_t bases = 0;

  void set(int index, const Channel& channel, const Allowed& allowed) {
    low |= channel.from_ordinal(allowed.range.low) << channel.shift;
    high |= channel.from_ordinal(allowed.range.high) << channel.shift;
    bases |= static_cast<int>(allowed.basis) << (2 * index);
  }
};

RowMemory rows_of(AllowedPlane& plane, int y) {
  return {row_of(plane.low, y), row_of(plane.high, y),
          &plane.bases[plane.low.layout().index(0, y)]};
}

// Whether Interpolant::at() is the plane plus and minus the radius, with nothing out of range.
bool is_tame(const Interpolant& interpolant, Reach reach) {
  return interpolant.radius[static_cast<int>(reach)] < 0x1p60;
}

class AllowedDrawer : RowContext {
 public:
  AllowedDrawer(const DrawState& draw, const Rows& band, Engine engine, AllowedSurface& surface)
      : RowContext(draw, band, engine),
        surface_(surface),
        bases_(low.samples.size()),
        forked_(low.samples.size()),
        color_reach_(state.samples() == 1 && state.pattern[0] == Subpixel{} ? Reach::Covered
                                                                            : Reach::Pixel) {
    job.color_bases = bases_.data();
    job.forked = forked_.data();
  }

  Allowed draw(const Task& task) {
    index_ = task.primitive;
    exact_ = task.shared;
    visible_ = {};
    region_.inner.clear();
    region_.outer.clear();
    std::optional<PlainTriangle> plain = PlainTriangle::from(state, index_);
    if (plain && !plain->inside) plain.reset();
    if (!(plain ? outline_plain(*plain) : outline_clipped())) return draw_exactly();
    const Rect area = intersect(region_.bounds, {0, rows.top, layout.width, rows.bottom});
    if (is_empty(area)) return {};
    interpolants_ =
        plain ? unclipped_interpolants(plain->vertices, plain->window, plain->snapped, state)
              : exact().second.interpolants;
    if (!prepare_depth()) return draw_exactly();
    if (color != nullptr) prepare_color();
    for_each_row(area, region_.outer, region_.inner,
                 [this](int y, const Spans& spans) { draw_row(y, spans.first, spans.end); });
    return visible_;
  }

 private:
  const std::pair<Primitive, Leeway>& exact() {
    if (exact_ == nullptr) exact_ = &own_.emplace();
    return exact_->get(state, index_);
  }

  void draw_exactly(int x, int y, SampleMask samples = ~SampleMask{0}) {
    visible_ = visible_ + draw_pixel(state, exact().first, exact().second, x, y, surface_, samples);
  }

  Allowed draw_exactly() {
    for_each_pixel(exact().second.bounds, rows, [this](int x, int y) { draw_exactly(x, y); });
    return visible_;
  }

  // A vertex that snaps one way or another moves an edge function by its shift times the distance
  // from the sample to the edge's other end. Fails if the winding is in doubt.
  bool outline_plain(const PlainTriangle& plain) {
    std::array<Point, 3> shifts;
    std::int64_t margin = 0;
    for (std::size_t i = 0; i < 3; ++i) {
      shifts[i] = SnapBox::around(plain.window[i]).reach_from(plain.snapped[i]);
      margin = std::max({margin, shifts[i].x, shifts[i].y});
    }
    region_.bounds = plain.bounds(state, margin);
    const auto& [v0, v1, v2] = plain.snapped;
    const std::int64_t width =
        std::max({v0.x, v1.x, v2.x}) - std::min({v0.x, v1.x, v2.x}) + 2 * margin + 512;
    const std::int64_t height =
        std::max({v0.y, v1.y, v2.y}) - std::min({v0.y, v1.y, v2.y}) + 2 * margin + 512;
    const std::int64_t area = signed_area(plain.snapped);
    const std::array<Edge, 3> edges = edges_of(plain.snapped);
    std::int64_t area_slack = 0;
    for (std::size_t i = 0; i < 3; ++i) {
      const Point& p = shifts[(i + 1) % 3];
      const Point& q = shifts[(i + 2) % 3];
      const std::int64_t slack = (p.x + q.x) * height + (p.y + q.y) * width;
      region_.add(half_plane(edges[i]),
                  static_cast<double>(slack + std::min<std::int64_t>(slack, 1)));
      area_slack += shifts[i].x * (std::abs(edges[i].a) + 2 * margin) +
                    shifts[i].y * (std::abs(edges[i].b) + 2 * margin);
    }
    if (is_culled(is_front(area > 0, state.draw.rasterizer), state.draw.rasterizer))
      region_.bounds = {};
    return std::abs(area) > area_slack;
  }

  // The margin, 1/1024 of a subpixel, is far more than the doubles of the two paths differ by.
  bool outline_clipped() {
    const auto& [primitive, leeway] = exact();
    region_.bounds = leeway.outlines.empty() ? Rect{} : leeway.bounds;
    if (leeway.undefined || leeway.optional || leeway.outlines.size() > 1) return false;
    for (const Outline& outline : leeway.outlines) {
      for (const Boundary& boundary : outline.boundaries) {
        const auto margin = [](const Linear& edge) {
          return (std::abs(edge.a) + std::abs(edge.b)) / 1024;
        };
        for (const Linear& edge : boundary)
          region_.inner.push_back({edge.a, edge.b, edge.c - margin(edge)});
        const Linear widest = std::ranges::max(boundary, {}, &Linear::c);
        if (std::ranges::all_of(boundary, [&](const Linear& edge) {
              return edge.a == widest.a && edge.b == widest.b;
            })) {
          region_.outer.push_back({widest.a, widest.b, widest.c + margin(widest)});
        }
      }
    }
    return true;
  }

  bool prepare_depth() {
    if (job.depth_kind == DepthKind::None) return true;
    const Interpolant& depth = interpolants_.depth;
    job.fixed_depth = depth.fixed.has_value();
    job.depth = {depth.plane, depth.radius[static_cast<int>(Reach::Covered)]};
    job.depth_basis = static_cast<std::uint8_t>(Basis::Policy);
    if (!depth.fixed) return is_tame(depth, Reach::Covered);
    const Channel& channel = state.depth_format->channels[0];
    const Allowed allowed = allowed_depth(*depth.fixed, state);
    job.depth_low = static_cast<std::int32_t>(channel.from_ordinal(allowed.range.low));
    job.depth_high = static_cast<std::int32_t>(channel.from_ordinal(allowed.range.high));
    job.depth_basis = static_cast<std::uint8_t>(allowed.basis);
    return allowed.basis != Basis::Open;
  }

  void prepare_color() {
    const bool constant = state.draw.shader.interpolation == Interpolation::Constant;
    AllowedTexel texel;
    planes_ = {};
    kernel_applies_ = has_byte_channels() && !interpolants_.perspective;
    for (int i = 0; i < color->channel_count; ++i) {
      const Channel& channel = color->channels[i];
      const Interpolant& interpolant = interpolants_.color[channel.component];
      if (constant || interpolant.fixed) {
        texel.set(i, channel,
                  stored(channel,
                         constant ? Interval(state.vertices_of(index_)[0]->color[channel.component])
                                  : *interpolant.fixed));
        continue;
      }
      texel.set(i, channel, {{}, Basis::Policy});
      planes_.shifts[planes_.count] = channel.shift;
      planes_.channels[planes_.count++] = {interpolant.plane,
                                           interpolant.radius[static_cast<int>(color_reach_)]};
      kernel_applies_ = kernel_applies_ && is_tame(interpolant, color_reach_);
    }
    planes_.fixed_low = texel.low;
    planes_.fixed_high = texel.high;
    color_bases_ = texel.bases;
    job.flat_color = planes_.count == 0;
    std::fill_n(low.samples.begin(), kLanes, texel.low);
    std::fill_n(high.samples.begin(), kLanes, texel.high);
    std::fill_n(bases_.begin(), kLanes, texel.bases);
  }

  static Allowed stored(const Channel& channel, const Interval& value) {
    return allowed_encodings(channel, through_wider_precision(channel, value));
  }

  void shade_row(int y, int first, int end) {
    const int samples = layout.samples;
    if (kernel_applies_) {
      kernels.colors[1](planes_, layout.center, y, first, end, low.pixels.data(),
                        high.pixels.data());
      std::fill_n(&bases_[first * samples], (end - first) * samples, color_bases_);
    }
    for (int x = first; !kernel_applies_ && x < end; ++x) {
      AllowedTexel texel;
      for (int i = 0; i < color->channel_count; ++i) {
        const Channel& channel = color->channels[i];
        texel.set(i, channel,
                  stored(channel, interpolants_.color_at(channel.component, state.center(x, y),
                                                         color_reach_)));
      }
      low.pixels[x] = texel.low;
      high.pixels[x] = texel.high;
      std::fill_n(&bases_[x * samples], samples, texel.bases);
    }
    spread(low, first, end);
    spread(high, first, end);
  }

  void draw_row(int y, int first, int end) {
    if (job.depth_kind != DepthKind::None)
      job.depth_row = rows_of(surface_.planes[surface_.colors], y);
    if (color != nullptr) job.color_row = rows_of(surface_.planes[0], y);
    if (color != nullptr && !job.flat_color) shade_row(y, first, end);

    const PlaneLayout& plane = surface_.planes[0].low.layout();
    const auto& doubts = surface_.doubts[y];
    const auto first_doubt = doubts.lower_bound(plane.index(first, y));
    const auto mark_doubts = [&](std::int8_t mark) {
      for (auto doubt = first_doubt; doubt != doubts.end() && doubt->first < plane.index(end, y);
           ++doubt)
        forked_[doubt->first - plane.index(0, y)] = mark;
    };
    mark_doubts(-1);
    const std::int64_t passed = kernels.merge[1](job, first, end);
    mark_doubts(0);
    visible_ = visible_ + Allowed{{passed, passed}};
    while (undecided_count != 0) {
      const auto [x, samples] = undecided[--undecided_count];
      draw_exactly(x, y, samples);
    }
  }

  AllowedSurface& surface_;
  std::vector<std::uint8_t> bases_;
  std::vector<std::int8_t> forked_;
  Reach color_reach_;
  std::size_t index_ = 0;
  LazyLeeway* exact_ = nullptr;
  std::optional<LazyLeeway> own_;
  Region region_;
  Interpolants interpolants_;
  ColorPlanes planes_;
  bool kernel_applies_ = false;
  std::uint8_t color_bases_ = 0;
  Allowed visible_;
};

}  // namespace

std::optional<Allowed> draw(Engine engine, const DrawState& state, std::span<const Task> tasks,
                            const Rows& rows, AllowedSurface& surface) {
  if (engine == Engine::Exact || !handles(state)) return std::nullopt;
  AllowedDrawer drawer(state, rows, engine, surface);
  Allowed visible;
  for (const Task& task : tasks) visible = visible + drawer.draw(task);
  return visible;
}

}  // namespace msaaref::fast
