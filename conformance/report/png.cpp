#include "conformance/report/png.hpp"

#include <algorithm>
#include <cmath>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_WRITE_NO_STDIO
#include <stb/stb_image_write.h>

#include "conformance/judge/values.hpp"
#include "model/scene/queries.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {
namespace {

// stb counts a picture's bytes in an int.
constexpr std::int64_t kMaxDots = std::int64_t{1} << 28;

using Color = std::array<double, 3>;

// From 0 to 1, and grey for a format with one channel. Integers count in 255ths.
Color color_at(const Plane& plane, std::size_t index) {
  const FormatInfo& format = plane.format();
  Color color{};
  for (int i = 0; i < format.channel_count; ++i) {
    const Channel& channel = format.channels[i];
    const double value =
        display_value(channel, plane.get(index, i)) / (channel.is_integer() ? 255 : 1);
    const double shown = value > 0 ? std::min(value, 1.0) : 0;
    if (format.channel_count == 1) return {shown, shown, shown};
    if (channel.component < 3) color[channel.component] = shown;
  }
  return color;
}

Color mean_color(const Plane& plane, std::size_t first) {
  Color sum{};
  const int samples = plane.layout().samples;
  for (int sample = 0; sample < samples; ++sample) {
    const Color color = color_at(plane, first + sample);
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += color[i] / samples;
  }
  return sum;
}

// For each dot of a pixel, by row.
std::vector<int> nearest_samples(const std::vector<Subpixel>& positions, int zoom) {
  std::vector<int> nearest;
  for (int dot = 0; dot < zoom * zoom; ++dot) {
    const auto distance = [&](const Subpixel& position) {
      const int x = (2 * (dot % zoom) + 1 - zoom) * kSubpixelsPerPixel / 2 - position.x * zoom;
      const int y = (2 * (dot / zoom) + 1 - zoom) * kSubpixelsPerPixel / 2 - position.y * zoom;
      return std::int64_t{x} * x + std::int64_t{y} * y;
    };
    nearest.push_back(
        static_cast<int>(std::ranges::min_element(positions, {}, distance) - positions.begin()));
  }
  return nearest;
}

}  // namespace

std::string png_of(const Plane& plane, const Target& target, int zoom) {
  const PlaneLayout& layout = plane.layout();
  if (zoom < 1 || zoom > kSubpixelsPerPixel) throw InputError("--zoom must be from 1 to 256");
  const int width = layout.width * zoom;
  const int height = layout.height * zoom;
  if (std::int64_t{width} * height > kMaxDots) {
    throw InputError("a picture may have " + std::to_string(kMaxDots) +
                     " dots; use a lower --zoom");
  }
  const std::vector<int> nearest = nearest_samples(
      has_samples(layout.kind) ? sample_positions(target) : std::vector<Subpixel>(1), zoom);
  std::vector<std::uint8_t> dots;
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      const std::size_t first = layout.index(x / zoom, y / zoom);
      const Color color = zoom == 1 ? mean_color(plane, first)
                                    : color_at(plane, first + nearest[y % zoom * zoom + x % zoom]);
      for (const double value : color)
        dots.push_back(static_cast<std::uint8_t>(std::lround(value * 255)));
    }
  }
  std::string png;
  const auto append = [](void* text, void* bytes, int size) {
    static_cast<std::string*>(text)->append(static_cast<const char*>(bytes), size);
  };
  if (stbi_write_png_to_func(append, &png, width, height, 3, dots.data(), 0) == 0)
    throw std::bad_alloc();
  return png;
}

}  // namespace msaaref
