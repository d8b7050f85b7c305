// A draw, with everything that follows from its state worked out once.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "model/ideal/rules.hpp"
#include "msaaref/scene.hpp"

namespace msaaref {

struct DrawState {
  DrawState(const Draw& of, const Target& onto, const Rules& under);

  const Draw& draw;
  const Target& target;
  const Rules& rules;

  Viewport viewport;
  Rect scissor;  ///< 15.7: the target, the viewport and the scissor rectangle, intersected.
  std::vector<Subpixel> pattern;  ///< The rasterizer's, from the pixel's centre.
  SampleMask sample_mask;         ///< 17.17, on the target's samples.
  bool per_sample;
  bool undefined;  ///< The specification leaves open what this state draws.
  std::vector<Output> outputs;
  std::vector<const FormatInfo*> color_formats;
  const FormatInfo* depth_format;  ///< Null without a depth buffer.

  bool forced() const { return draw.rasterizer.forced_sample_count != 0; }
  int samples() const { return static_cast<int>(pattern.size()); }

  /// 3.3.1
  Subpixel center(int x, int y) const {
    const int half = target.api == Api::D3D9 ? 0 : kSubpixelsPerPixel / 2;
    return {x * kSubpixelsPerPixel + half, y * kSubpixelsPerPixel + half};
  }
  Subpixel sample_point(int x, int y, std::size_t sample) const {
    const Subpixel middle = center(x, y);
    return {middle.x + pattern[sample].x, middle.y + pattern[sample].y};
  }

  std::size_t primitive_count() const;
  /// The leading vertex comes first (8.14), and a strip's triangles all keep one winding. A line or
  /// a point repeats its last vertex.
  std::array<const Vertex*, 3> vertices_of(std::size_t primitive) const;
};

inline Rect intersect(const Rect& a, const Rect& b) {
  return {std::max(a.left, b.left), std::max(a.top, b.top), std::min(a.right, b.right),
          std::min(a.bottom, b.bottom)};
}

inline bool is_empty(const Rect& rect) {
  return rect.left >= rect.right || rect.top >= rect.bottom;
}

}  // namespace msaaref
