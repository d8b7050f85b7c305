#include "conformance/report/frame_text.hpp"

#include <map>
#include <ostream>

#include <fmt/core.h>

#include "conformance/judge/values.hpp"

namespace msaaref {
namespace {

constexpr std::string_view kSymbols = ".#abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

using Texel = std::array<Bits, 4>;

Texel texel_at(const Plane& plane, std::size_t index) {
  Texel texel{};
  for (int i = 0; i < plane.format().channel_count; ++i) texel[i] = plane.get(index, i);
  return texel;
}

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
