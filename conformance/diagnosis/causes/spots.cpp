#include "conformance/diagnosis/causes/spots.hpp"

#include <algorithm>

#include "model/engine/batch/ideal_draw.hpp"
#include "model/scene/source.hpp"
#include "model/scene/window.hpp"
#include "model/spec/conversion.hpp"

namespace msaaref {
namespace {

constexpr std::size_t kPixels = 5;
constexpr std::size_t kSquares = 8;
constexpr std::size_t kWrongInASquare = 16;
// The greatest side of a square, and the same for a suspect that only the slow definition draws.
constexpr int kSide = 128;
constexpr int kSlowSide = 16;
constexpr std::size_t kLeastAlike = 3;

// With room for a line's width, and for suspects that move a primitive a little or turn it over.
bool comes_near(std::span<const Vertex> vertices, const Viewport& viewport,
                std::span<const Rect> areas) {
  constexpr float kRoom = 1.5;
  if (!std::ranges::all_of(vertices, is_in_front))
    return std::ranges::any_of(vertices, [](const Vertex& each) { return each.clip[3] > 0; });
  WindowPoint low = window_point(vertices[0], viewport);
  WindowPoint high = low;
  for (const Vertex& vertex : vertices.subspan(1)) {
    const auto [x, y] = window_point(vertex, viewport);
    low = {std::min(low[0], x), std::min(low[1], y)};
    high = {std::max(high[0], x), std::max(high[1], y)};
  }
  const float mirror = 2 * viewport.y + viewport.height;
  const auto meet = [](float from, float to, int first, int end) {
    return to + kRoom >= static_cast<float>(first) && from - kRoom <= static_cast<float>(end);
  };
  return std::ranges::any_of(areas, [&](const Rect& area) {
    return meet(low[0], high[0], area.left, area.right) &&
           (meet(low[1], high[1], area.top, area.bottom) ||
            meet(mirror - high[1], mirror - low[1], area.top, area.bottom));
  });
}

// A strip falls into short ones, which keep its winding.
void add_cut(const Draw& draw, std::span<const Rect> areas, Scene& cut) {
  Draw part{draw.topology, draw.viewport,    draw.scissor, draw.rasterizer, draw.depth_stencil,
            draw.blend,    draw.sample_mask, draw.shader,  false,           draw.slice};
  const std::size_t each = vertices_per_primitive(draw.topology);
  const bool strip =
      draw.topology == Topology::TriangleStrip || draw.topology == Topology::LineStrip;
  const std::span all(draw.vertices);
  const Viewport viewport = viewport_of(draw, cut.target);
  for (std::size_t first = 0; first + each <= all.size(); first += strip ? 2 : each) {
    const auto some = all.subspan(first, std::min(strip ? each + 1 : each, all.size() - first));
    if (!comes_near(some, viewport, areas)) continue;
    if (strip && !part.vertices.empty()) {
      cut.steps.emplace_back(part);
      part.vertices.clear();
    }
    part.vertices.insert(part.vertices.end(), some.begin(), some.end());
  }
  if (!part.vertices.empty() || draw.shader.uav_add) cut.steps.emplace_back(std::move(part));
}

std::size_t count_wrong(const FailedPlane& plane, const Rect& area) {
  std::size_t count = 0;
  for_each_pixel(area, [&](int x, int y) {
    bool wrong = false;
    for (int s = 0; s < plane.layout.samples; ++s)
      wrong |= plane.failed[plane.layout.index(x, y, s)];
    count += wrong ? 1 : 0;
  });
  return count;
}

}  // namespace

bool nearly_equal(const Channel& channel, Bits a, Bits b) {
  const std::int64_t steps = std::abs(channel.ordinal(a) - channel.ordinal(b));
  if (steps == 0 || channel.is_integer()) return steps == 0;
  if (channel.bits < 24) return steps == 1;
  const double x = decode(channel, a).to_double();
  const double y = decode(channel, b).to_double();
  return std::abs(x - y) <= 0x1p-16 * std::max({std::abs(x), std::abs(y), 0x1p-4});
}

std::vector<Rect> wrong_pixels(const FailedPlane& plane, std::size_t most) {
  std::vector<Rect> pixels;
  std::size_t seen = 0;
  const std::size_t gap = (plane.count + most - 1) / most;
  for (std::size_t index = 0; seen < plane.count; ++index) {
    if (!plane.failed[index] || seen++ % gap != gap / 2) continue;
    const auto pixel = static_cast<int>(index / plane.layout.samples);
    const int x = pixel % plane.layout.width;
    const int y = pixel / plane.layout.width;
    if (pixels.empty() || pixels.back() != Rect{x, y, x + 1, y + 1})
      pixels.push_back({x, y, x + 1, y + 1});
  }
  return pixels;
}

Scene cut_to(const Scene& scene, std::span<const Rect> areas) {
  Scene cut{scene.target, {}, scene.source};
  for (const Step& step : scene.steps) {
    if (const Draw* draw = as<Draw>(step)) {
      add_cut(*draw, areas, cut);
    } else if (as<DepthOfField>(step) == nullptr) {
      cut.steps.push_back(step);
    }
  }
  return cut;
}

Spots::Spots(const Attempt& failure)
    : failure_(failure), pixels_{wrong_pixels(failure.judgement.failed_planes.front(), kPixels)} {
  pixels_.scene = cut_to(failure.vector.scene, pixels_.areas);
}

// A square doubles until it holds enough wrong pixels. Being aligned, squares nest or lie apart.
Spots::Sample Spots::surroundings(int side) const {
  const FailedPlane& plane = failure_.judgement.failed_planes.front();
  std::vector<Rect> squares;
  for (const Rect& pixel : wrong_pixels(plane, kSquares)) {
    Rect square = pixel;
    for (int now = 8; now <= side && count_wrong(plane, square) < kWrongInASquare; now *= 2) {
      const int left = pixel.left / now * now;
      const int top = pixel.top / now * now;
      square = intersect({left, top, left + now, top + now}, whole_of(pixels_.scene.target));
    }
    std::erase_if(squares, [&](const Rect& other) { return intersect(square, other) == other; });
    const auto holds_it = [&](const Rect& other) { return intersect(square, other) == square; };
    if (std::ranges::none_of(squares, holds_it)) squares.push_back(square);
  }
  return {squares, cut_to(failure_.vector.scene, squares)};
}

Spots::Tally Spots::compare(const Deviations& suspect, const Sample& sample) const {
  const DeviantScene deviant = deviant_scene(sample.scene, suspect);
  if (!deviant.differs_from(sample.scene)) return {};
  const Expectation& expectation = failure_.vector.expectation.value();
  // Planes that follow from this one would only repeat it.
  const FailedPlane& failed = failure_.judgement.failed_planes.front();
  const std::string& name = failed.layout.name;
  Frame drawn;
  try {
    drawn = render_areas(deviant, sample.scene, sample.areas, expectation);
  } catch (const std::invalid_argument&) {
    return {};  // The scene as it is misread is not valid.
  }
  const Plane& its = drawn.at(name);
  const Plane& seen = failure_.observed.at(name);
  Tally tally;
  std::size_t next = 0;
  const auto compare_pixel = [&](int x, int y) {
    bool device = false;
    bool model = false;
    bool near = true;
    bool same = true;
    bool moved = false;
    for (int s = 0; s < failed.layout.samples; ++s, ++next) {
      const std::size_t index = failed.layout.index(x, y, s);
      device |= failed.failed[index];
      for (int c = 0; c < its.format().channel_count; ++c) {
        const Channel& channel = its.format().channels[c];
        const Value value = expectation.planes.at(name).get(index, c);
        if (value.basis == Basis::Open || !was_observed(failure_.unobserved, name, index, c))
          continue;
        const auto is_wrong = [&](Bits bits) {
          return !value.allowed.contains(channel.ordinal(bits));
        };
        const Bits own = its.get(next, c);
        const Bits stored = seen.get(index, c);
        model |= is_wrong(own);
        same &= own == stored;
        moved |= own != value.ideal;
        near &= !failed.failed[index] ||
                (is_wrong(own) ? is_wrong(stored) && nearly_equal(channel, own, stored)
                               : !is_wrong(stored));
      }
    }
    // A resolve can be wrong for the samples that it read, and yet be allowed for the scene.
    model |= device && same && moved;
    tally.alike += device && model && near ? 1 : 0;
    tally.both += device && model ? 1 : 0;
    tally.either += device || model ? 1 : 0;
  };
  for (const Rect& area : sample.areas) for_each_pixel(area, compare_pixel);
  return tally;
}

double Spots::agreement(const Deviations& suspect) {
  if (compare(suspect, pixels_).alike * 2 <= pixels_.areas.size()) return 0;
  DeviantScene deviant = deviant_scene(pixels_.scene, suspect);
  const Target& target = deviant.scene.target;
  const bool whole = std::max(target.width, target.height) <= kSide;
  const bool slow = std::ranges::any_of(steps_of<Draw>(deviant.scene), [&](const Draw* draw) {
    return needs_definition(DrawState(*draw, target, deviant.stages()));
  });
  const int side = slow && !whole ? kSlowSide : kSide;
  if (!surroundings_.contains(side)) surroundings_[side] = surroundings(side);
  const Tally tally = compare(suspect, surroundings_[side]);
  if (tally.alike < (whole ? 1 : kLeastAlike)) return 0;
  return static_cast<double>(tally.alike) / static_cast<double>(tally.either);
}

bool Spots::is_enclosed_by(const Deviations& suspect) const {
  return compare(suspect, pixels_).both == pixels_.areas.size();
}

}  // namespace msaaref
