// PNG and DDS files, with their codes as they are stored.
#pragma once

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "msaaref/frame.hpp"

namespace msaaref {

/// The Channel::component of stencil, after those of R, G, B and A.
inline constexpr int kStencilComponent = 4;

struct Image {
  /// How much the file says about the meaning of its codes.
  enum class Codes : std::uint8_t { Typed, Typeless, Png };

  std::string format;  ///< For messages.
  Codes codes = Codes::Typed;
  bool is_depth = false;
  std::vector<Channel> channels;
  int texel_bytes = 0;
  int width = 0;
  int height = 0;
  int slices = 1;
  int mips = 1;
  std::string data;  ///< Little-endian texels, by slice, then mip, then row.

  int width_of(int mip) const { return std::max(width >> mip, 1); }
  int height_of(int mip) const { return std::max(height >> mip, 1); }
  /// The number of texels before this subresource.
  std::size_t start_of(int slice, int mip) const;
  Bits get(std::size_t texel, const Channel& channel) const;
  /// Null if it has none.
  const Channel* find(int component) const;
};

/// Receives an image that has no data yet, and throws if it is not worth decoding.
using ImageCheck = std::function<void(const Image&)>;

/// By its name alone. It may be of a kind that read_image() refuses, such as JPEG.
bool has_image_extension(const std::filesystem::path& path);

/// By its name or its first bytes.
bool is_image(const std::filesystem::path& path);

/// Throws InputError, which names the file.
Image read_image(const std::filesystem::path& path, const ImageCheck& check);

/// The bytes of a PNG with 8 bits for each of R, G and B.
std::string encode_png(std::span<const std::uint8_t> rgb, int width, int height);

/// The bytes of a DDS with a slice for each sample. Depth that shares its texels with stencil gets
/// that from the frame.
std::string encode_dds(const Frame& frame, const std::string& plane);

// For read_image().
Image decode_png(std::string_view bytes, const ImageCheck& check);
Image decode_dds(std::string bytes, const ImageCheck& check);
void set_size(Image& image, std::uint32_t width, std::uint32_t height, std::uint32_t slices);

}  // namespace msaaref
