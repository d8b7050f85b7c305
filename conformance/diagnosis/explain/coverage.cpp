// The story of a sample from a primitive's vertices to the sample mask.

#include <cmath>

#include "conformance/diagnosis/explain/telling.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

// A draw with more primitives than this tells only those that come near the pixel.
constexpr std::size_t kMaxToldInFull = 8;

double in_pixels(std::int64_t subpixels) {
  return static_cast<double>(subpixels) / kSubpixelsPerPixel;
}

double pixels_from(const Edge& edge, const Point& point) {
  const auto a = static_cast<double>(edge.a);
  const auto b = static_cast<double>(edge.b);
  return in_pixels(std::abs(edge.at(point))) / std::sqrt(a * a + b * b);
}

// Whether all vertices lie well to one side of the pixel. Exact arithmetic would take seconds to
// find that of a game's triangles. No point, line or rounding reaches as far as the margin.
bool is_far(const Story& story, const DrawState& state, std::size_t index) {
  constexpr double kMargin = 4;
  const Viewport& viewport = state.viewport;
  unsigned sides = 0xf;
  for (const Vertex* vertex : state.vertices_of(index)) {
    const double w = vertex->clip[3];
    if (!(w > 1e-20 && w < 1e20)) return false;
    const double x = viewport.x + (1 + vertex->clip[0] / w) * viewport.width / 2 - story.x;
    const double y = viewport.y + (1 - vertex->clip[1] / w) * viewport.height / 2 - story.y;
    sides &= (x < -kMargin ? 1 : x > kMargin ? 2 : 0) | (y < -kMargin ? 4 : y > kMargin ? 8 : 0);
  }
  return sides != 0;
}

void tell_vertices(Story& story, const Primitive& primitive, const Piece& piece) {
  if (primitive.containment == Containment::Crossing) {
    story.add(2,
              "it leaves the clip volume; clipping to the depth planes and the widest guard band "
              "leaves {} vertices [15.4]",
              primitive.clipped.size());
  }
  if (primitive.vertex_count == 1) story.add(2, "this is half of a point's unit square [3.4.6]");
  if (primitive.vertex_count == 2 && !piece.aliased_line)
    story.add(2, "this is half of a line's rectangle, 1.4 wide [3.4.5]");
  for (std::size_t i = 0; i < (piece.aliased_line ? 2 : 3); ++i) {
    const WindowVertex& vertex = piece.vertices[i];
    const Point& snapped = piece.snapped[i];
    story.add(2, "vertex {} at ({:.9g}, {:.9g}) snaps to ({}, {}), or ({}, {})/256; z = {} [3.4.1]",
              i, vertex.x.to_double(), vertex.y.to_double(), in_pixels(snapped.x),
              in_pixels(snapped.y), snapped.x, snapped.y, describe_exact(vertex.z - piece.bias));
  }
}

void tell_edges(Story& story, const Piece& piece, const Point& point) {
  for (std::size_t i = 0; i < 3; ++i) {
    const Edge& edge = piece.weights[i];
    const std::int64_t value = edge.at(point);
    const char* kind = edge.a > 0 ? "left" : edge.a < 0 ? "right" : edge.b > 0 ? "top" : "bottom";
    const std::string verdict = is_inside(edge, point) ? "inside" : "outside";
    story.add(2, "edge {}-{} ({}) has the value {} here: {} [{}]", (i + 1) % 3, (i + 2) % 3, kind,
              value,
              value != 0 ? fmt::format("{:.4g} pixels {}", pixels_from(edge, point), verdict)
                         : "a tie, which the top-left rule puts " + verdict,
              value == 0 ? "3.4.2.1" : "3.4.2");
  }
}

void tell_distances(Story& story, const Primitive& primitive, std::size_t index) {
  std::vector<ClipPlane> planes;
  add_distances(planes, primitive.used_vertices());
  for (const ClipPlane& plane : planes) {
    const std::string values = separated(primitive.used_vertices(), ", ", [&](const Vertex* each) {
      return fmt::format("{}", each->clip_distance[plane.distance.value()]);
    });
    story.add(
        1, "primitive {} is cut where clip distance {} is negative; its vertices have {} [15.4.1]",
        index, plane.distance.value(), values);
  }
}

void tell_no_pieces(Story& story, const Primitive& primitive) {
  if (primitive.containment == Containment::Undefined) {
    story.add(2,
              "undefined: a position is infinite or out of range, or it passes through the eye; "
              "the ideal draws nothing [15.16.1]");
  } else if (primitive.clipped.empty()) {
    story.add(2, "not drawn: clipped away, or discarded for a NaN [15.4]");
  } else {
    story.add(2, "not drawn: degenerate, with no area or length after snapping [15.11.1]");
  }
}

// Returns whether the piece covers the sample, within the scissor.
bool tell_coverage(Story& story, const DrawState& state, const Primitive& primitive,
                   const Piece& piece) {
  tell_vertices(story, primitive, piece);
  if (primitive.vertex_count == 3) {
    story.add(2, "it runs {} and faces the {}{} [15.11]",
              signed_area(piece.snapped) > 0 ? "clockwise" : "counter-clockwise",
              piece.front ? "front" : "back", piece.culled ? ", so it is culled: not drawn" : "");
  }
  if (piece.culled) return false;
  const SampleMask covered = coverage(piece, state, story.x, story.y);
  if (piece.aliased_line) {
    const Edge line = clockwise_edge(piece.snapped[0], piece.snapped[1]);
    story.add(
        2,
        "the aliased line {} this pixel's diamond; the centre is {:.4g} pixels to its side [3.4.3]",
        covered != 0 ? "leaves" : "does not leave",
        pixels_from(line, as_point(state.center(story.x, story.y))));
  } else if (state.forced()) {
    story.add(2, "any of the {} forced samples stands for the whole pixel [3.5.6.2]",
              state.samples());
  } else {
    tell_edges(story, piece, as_point(state.sample_point(story.x, story.y, story.sample)));
  }
  if (state.forced() ? covered == 0 : (covered >> story.sample & 1) == 0) {
    const bool cut = primitive.containment == Containment::Crossing;
    story.add(2, "not drawn: the sample is outside{}; the pixel's coverage is {:#x}",
              cut ? " of what clipping left" : "", covered);
    return false;
  }
  if (is_empty(intersect(state.scissor, story.pixel()))) {
    story.add(2, "not drawn: covered, but outside the viewport or the scissor [15.7]");
    return false;
  }
  return true;
}

}  // namespace

void Listener::listen_to_rasterizer() {
  stages.set_up.wrap([this](const auto& set_up, const DrawState& state, std::size_t index) {
    const bool many = state.primitive_count() > kMaxToldInFull;
    Primitive primitive =
        step && many && is_far(story_, state, index) ? Primitive{} : set_up(state, index);
    const auto touches = [&](const Piece& piece) {
      return !is_empty(intersect(piece.bounds, story_.pixel()));
    };
    primitive_ = index;
    near_ = step && (!many || std::ranges::any_of(primitive.pieces, touches));
    if (!near_) {
      ++far;
    } else if (primitive.pieces.empty()) {
      story_.add(1, "primitive {}", index);
      tell_no_pieces(story_, primitive);
    } else {
      tell_distances(story_, primitive, index);
    }
    return primitive;
  });

  stages.draw_piece.wrap([this](const auto& draw, const Primitive& primitive, const Piece& piece,
                                const DrawState& state, const Rect& area, IdealSurface& surface) {
    if (near_) {
      const std::size_t count = primitive.pieces.size();
      const auto number = &piece - primitive.pieces.data() + 1;
      story_.add(1, "primitive {}{}", primitive_,
                 count == 1 ? "" : fmt::format(", piece {} of {}", number, count));
      story_.outlines.push_back(outline_of(piece, state, step.value(), primitive_));
    }
    live_ = near_ && tell_coverage(story_, state, primitive, piece);
    return draw(primitive, piece, state, area, surface);
  });

  stages.live_samples.wrap([this](const auto& mask, const DrawState& state, SampleMask covered) {
    const SampleMask live = mask(state, covered);
    if (!live_) return live;
    live_ = has(live, story_.sample);
    story_.add(2, "coverage {:#x} AND sample mask {:#x} {} [17.17]", covered, state.sample_mask,
               live_ ? "keeps the sample" : "removes the sample: masked, not drawn");
    return live;
  });
}

}  // namespace msaaref
