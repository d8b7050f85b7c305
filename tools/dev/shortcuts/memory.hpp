// One plane of one slice, in tiles that are either marked as cleared or hold compressed pixels.
#pragma once

#include <cmath>
#include <utility>

#include "model/spec/surface.hpp"
#include "tools/dev/shortcuts/bugs.hpp"

namespace msaaref::shortcuts {

inline constexpr int kTileSize = 8;
inline constexpr int kMostSamples = 16;

/// Bounds on the codes of a first channel: coarse depth, or coarse stencil.
struct Span {
  double low = 0;
  double high = 0;
};

struct Tile {
  bool cleared = true;
  bool single = true;  ///< No pixel has more than one fragment.
  Span span;
  std::vector<std::uint64_t> masks;  ///< For each pixel, four bits a sample: its fragment.
  std::vector<Texel> fragments;      ///< For each pixel, room for one a sample.
};

class Memory {
 public:
  Memory(PlaneLayout layout, Switch& bug);

  std::size_t tile_index(int x, int y) const { return y / kTileSize * columns_ + x / kTileSize; }
  Tile& tile(int x, int y) { return tiles_[tile_index(x, y)]; }
  const Tile& tile(int x, int y) const { return tiles_[tile_index(x, y)]; }
  /// The part of the plane that the pixel's tile holds.
  Rect tile_area(int x, int y) const;
  const FormatInfo& format() const { return *format_; }
  /// As the depth and stencil tests compare it.
  double code(Bits bits) const;

  Texel read(int x, int y, int sample) const;
  /// The samples of the pixel that share this one's fragment.
  SampleMask sharing(int x, int y, int sample) const;
  /// Leaves the tile's span to the caller.
  void write(int x, int y, SampleMask samples, const Texel& texel);
  /// For a tile whose every sample is about to be replaced.
  void skip_fill(int x, int y);

  void clear(const Texel& texel, const Rect& area, bool first_slice);
  void reset_spans();
  void copy(const Memory& from);
  bool is_copy_of(const Memory& from) const {
    return origin_ == &from && origin_version_ == from.version_;
  }
  Plane resolve(const FormatInfo& format) const;
  /// `fill` stands in for the clear value. `by_fragment` gives sample i the pixel's fragment i.
  Plane decompress(const std::optional<Texel>& fill = std::nullopt, bool by_fragment = false) const;
  const Texel& clear_value() const { return clear_value_; }
  void set_clear_value(const Texel& texel) { clear_value_ = texel; }
  bool is_depth() const { return layout_.name == std::string(planes::kDepth); }
  bool is_untouched() const { return untouched_; }
  void assume_untouched() { untouched_ = true; }
  bool is_cleared_to_black() const;
  /// Whether anything was stored since the last call.
  bool take_changed() { return std::exchange(changed_, false); }

 private:
  void expand(Tile& tile, Texel texel) const;
  /// Whether the pixel is stored as its left neighbour in the tile is.
  bool repeats_left(int x, int y) const;
  Texel resolve_pixel(const FormatInfo& format, int x, int y) const;

  PlaneLayout layout_;
  const FormatInfo* format_;
  Switch& bug_;
  int columns_;
  std::vector<Tile> tiles_;
  Texel clear_value_{};    // One for all marked tiles.
  bool untouched_ = true;  // Every tile is marked.
  bool drawn_ = false;     // For the resolve: some tile is not.
  bool changed_ = true;
  std::uint64_t version_ = 0;
  const Memory* origin_ = nullptr;  // What this is still a copy of, and at which version.
  std::uint64_t origin_version_ = 0;
};

/// Calls `visit` with the top left pixel of each tile that meets the area.
template <class Visit>
void for_each_tile(const Rect& area, Visit visit) {
  if (is_empty(area)) return;
  for (int y = area.top / kTileSize * kTileSize; y < area.bottom; y += kTileSize) {
    for (int x = area.left / kTileSize * kTileSize; x < area.right; x += kTileSize) visit(x, y);
  }
}

/// With each edge rounded down.
inline Rect pixels_of(const Viewport& viewport) {
  const auto down = [](float edge) { return static_cast<int>(std::floor(edge)); };
  return {down(viewport.x), down(viewport.y), down(viewport.x + viewport.width),
          down(viewport.y + viewport.height)};
}

/// The same for formats whose channels have the same sizes.
inline int widths_of(const FormatInfo& format) {
  int widths = 0;
  for (int i = 0; i < format.channel_count; ++i) widths = widths * 64 + format.channels[i].bits;
  return widths;
}

/// The codes that the texel's colour would have if the format were not sRGB.
Texel without_srgb(const FormatInfo& format, Texel texel);

inline void widen(Span& span, double code) {
  span = {std::min(span.low, code), std::max(span.high, code)};
}

}  // namespace msaaref::shortcuts
