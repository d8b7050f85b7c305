#include "conformance/report/plane_picture.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <ostream>

#include <fmt/core.h>

#include "conformance/images/image.hpp"
#include "conformance/judge/values.hpp"
#include "model/scene/queries.hpp"
#include "model/spec/surface.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {
namespace {

// The encoder holds the whole picture several times.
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

constexpr std::string_view kSymbols = ".#abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

// Each different texel with the first place that has it, in the order of the texels so that the
// darkest gets the dot. Nothing if there are more than symbols.
std::map<Texel, std::size_t> palette_of(const Plane& plane) {
  std::map<Texel, std::size_t> palette;
  for (std::size_t index = 0; index < plane.layout().size(); ++index) {
    palette.emplace(texel_at(plane, index), index);
    if (palette.size() > kSymbols.size()) return {};
  }
  return palette;
}

void print_picture(std::ostream& out, const Plane& plane,
                   const std::map<Texel, std::size_t>& palette) {
  const PlaneLayout& layout = plane.layout();
  std::map<Texel, char> symbols;
  for (const auto& [texel, index] : palette) symbols.emplace(texel, kSymbols[symbols.size()]);
  for (int y = 0; y < layout.height; ++y) {
    std::string row = fmt::format("{:5} ", y);
    for (std::size_t index = layout.index(0, y); index < layout.index(0, y + 1); ++index) {
      if (index % layout.samples == 0) row += ' ';
      row += symbols.at(texel_at(plane, index));
    }
    out << row << '\n';
  }
  for (const auto& [texel, index] : palette) {
    out << "  " << symbols.at(texel) << " = " << describe_texel(plane, index) << '\n';
  }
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
  return encode_png(dots, width, height);
}

void print_plane(std::ostream& out, const Plane& plane) {
  const PlaneLayout& layout = plane.layout();
  out << fmt::format("{}: {}, {}x{}{}\n", layout.name, plane.format().name, layout.width,
                     layout.height,
                     layout.samples == 1 ? "" : fmt::format(", {} samples", layout.samples));
  if (const auto palette = palette_of(plane); layout.kind != PlaneKind::List && !palette.empty()) {
    return print_picture(out, plane, palette);
  }
  for (std::size_t index = 0; index < layout.size(); ++index) {
    out << "  " << describe_place(layout, index) << ": " << describe_texel(plane, index) << '\n';
  }
}

}  // namespace msaaref
