// A whole plane as a picture. A dot shows one texel of its pixels: a marked one, if there is any.
#include <algorithm>
#include <bit>
#include <cmath>

#include <lodepng.h>
#include <boost/beast/core/detail/base64.hpp>

#include "conformance/judge/values.hpp"
#include "conformance/report/html/picture.hpp"

namespace msaaref {
namespace {

constexpr std::size_t kMaxDots = std::size_t{1} << 21;  // 1920x1080 fits.

// What display_value() gives for the texels, without its exact arithmetic for each.
std::vector<float> levels_of(const Plane& plane, int index,
                             const std::vector<std::size_t>& texels) {
  const Channel& channel = plane.format().channels[index];
  std::vector<float> known(channel.bits <= 16 ? channel.mask() + 1 : 0, NAN);
  std::vector<float> levels;
  levels.reserve(texels.size());
  for (const std::size_t texel : texels) {
    const Bits bits = plane.get(texel, index);
    const auto exact = [&] { return static_cast<float>(display_value(channel, bits)); };
    if (known.empty()) {
      levels.push_back(channel.encoding == Encoding::Float ? std::bit_cast<float>(bits) : exact());
      continue;
    }
    if (std::isnan(known[bits])) known[bits] = exact();
    levels.push_back(known[bits]);
  }
  return levels;
}

// Adds a byte for each expected dot, less that of the dot before it, and then for each observed
// dot, less the expected one. Returns the levels that 0 and 255 stand for.
std::array<double, 2> add_channel(const ShownPlane& plane, int channel,
                                  const std::vector<std::size_t>& texels, std::string& bytes) {
  const std::array sides{levels_of(plane.expected->ideal(), channel, texels),
                         levels_of(*plane.observed, channel, texels)};
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  for (const std::vector<float>& side : sides) {
    for (const double level : side) {
      if (!std::isfinite(level)) continue;
      low = std::min(low, level);
      high = std::max(high, level);
    }
  }
  if (low > high) low = high = 0;
  const double factor = low == high ? 0 : 255 / (high - low);
  const auto byte = [&](double level) {
    return level > low ? static_cast<int>(std::rint((std::min(level, high) - low) * factor)) : 0;
  };
  const std::size_t start = bytes.size();
  bytes.resize(start + 2 * texels.size());
  int before = 0;
  for (std::size_t dot = 0; dot < texels.size(); ++dot) {
    const int ideal = byte(sides[0][dot]);
    bytes[start + dot] = static_cast<char>(ideal - std::exchange(before, ideal));
    bytes[start + texels.size() + dot] = static_cast<char>(byte(sides[1][dot]) - ideal);
  }
  return {low, high};
}

std::vector<std::size_t> texels_of(const ShownPlane& plane, int scale) {
  const PlaneLayout& layout = plane.layout();
  std::vector<std::size_t> texels;
  for (int y = 0; y < layout.height; y += scale) {
    for (int x = 0; x < layout.width; x += scale) texels.push_back(layout.index(x, y));
  }
  const std::size_t across = (layout.width + scale - 1) / scale;
  for (std::size_t index = layout.size(); index-- > 0;) {
    if (!plane.marked[index]) continue;
    const std::size_t pixel = index / layout.samples;
    texels[pixel / layout.width / scale * across + pixel % layout.width / scale] = index;
  }
  return texels;
}

}  // namespace

// First a byte for each dot: bit 0 if it is marked, and above that its unobserved channels.
std::string overview_of(const ShownPlane& plane, const Observation& observation,
                        const Allowance& allowance, nlohmann::json& description) {
  const PlaneLayout& layout = plane.layout();
  const int channels = plane.observed->format().channel_count;
  const auto hidden = observation.unobserved.find(layout.name);
  int scale = 1;
  while (layout.size() / layout.samples / scale / scale > kMaxDots) ++scale;
  for (;; scale *= 2) {
    const std::vector<std::size_t> texels = texels_of(plane, scale);
    std::string bytes;
    for (const std::size_t texel : texels) {
      const int unseen = hidden == observation.unobserved.end() ? 0 : hidden->second[texel];
      bytes += static_cast<char>(unseen << 1 | (plane.marked[texel] ? 1 : 0));
    }
    for (int i = 0; i < channels; ++i)
      description["channels"][i]["range"] = add_channel(plane, i, texels, bytes);
    description["scale"] = scale;
    std::string picture = packed(bytes, 1 << 11);
    if (picture.size() <= allowance.picture_bytes) return picture;
  }
}

std::string packed(std::string_view bytes, unsigned window) {
  namespace base64 = boost::beast::detail::base64;
  LodePNGCompressSettings settings = lodepng_default_compress_settings;
  settings.windowsize = window;
  std::vector<unsigned char> deflated;
  if (lodepng::compress(deflated, reinterpret_cast<const unsigned char*>(bytes.data()),
                        bytes.size(), settings) != 0)
    throw std::bad_alloc();
  std::string text(base64::encoded_size(deflated.size()), '\0');
  base64::encode(text.data(), deflated.data(), deflated.size());
  return text;
}

}  // namespace msaaref
