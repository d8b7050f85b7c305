#include <lodepng.h>

#include <fmt/core.h>

#include "conformance/images/image.hpp"
#include "vectors/format/wire/input_error.hpp"

namespace msaaref {
namespace {

using Bytes = std::vector<unsigned char>;

constexpr std::size_t kSignatureBytes = 8;
constexpr std::size_t kChunkFrameBytes = 12;  // Length, type and checksum.

// Without profiles, gamma and text: none of them changes a code, so none may stop the decoder.
Bytes essential_chunks(std::string_view file) {
  const Bytes all(file.begin(), file.end());
  Bytes kept(all.data(), all.data() + std::min(all.size(), kSignatureBytes));
  for (std::size_t at = kSignatureBytes; at + kChunkFrameBytes <= all.size();) {
    const unsigned char* chunk = &all[at];
    const std::size_t size = kChunkFrameBytes + lodepng_chunk_length(chunk);
    if (size > all.size() - at) break;
    if (lodepng_chunk_ancillary(chunk) == 0 || lodepng_chunk_type_equals(chunk, "tRNS") != 0)
      kept.insert(kept.end(), chunk, chunk + size);
    if (lodepng_chunk_type_equals(chunk, "IEND") != 0) return kept;
    at += size;
  }
  throw InputError("the PNG is truncated: it ends before its last chunk");
}

void require(unsigned error) {
  if (error != 0)
    throw InputError(fmt::format("the PNG is damaged: {}", lodepng_error_text(error)));
}

}  // namespace

Image decode_png(std::string_view bytes, const ImageCheck& check) {
  const Bytes file = essential_chunks(bytes);
  lodepng::State state;
  unsigned width = 0;
  unsigned height = 0;
  require(lodepng_inspect(&width, &height, &state, file.data(), file.size()));
  const LodePNGColorMode& stored = state.info_png.color;
  // Fewer than 8 bits widen exactly. Grey is the same code in R, G and B.
  const int bits = stored.bitdepth == 16 ? 16 : 8;
  Image image{fmt::format("a PNG of {} bits", bits), Image::Codes::Png};
  set_size(image, width, height, 1);
  image.texel_bytes = bits / 2;
  const bool alpha = lodepng_is_alpha_type(&stored) != 0 ||
                     lodepng_chunk_find_const(&file[kSignatureBytes], file.data() + file.size(),
                                              "tRNS") != nullptr;
  for (int i = 0; i < (alpha ? 4 : 3); ++i)
    image.channels.push_back({Encoding::Unorm, bits, i * bits, i});
  check(image);

  state.info_raw.bitdepth = bits;
  // Rows have a byte for their filter, and interlacing makes up to twice as many.
  state.decoder.zlibsettings.max_output_size =
      lodepng_get_raw_size(width, height, &stored) + 4 * std::size_t{height} + 64;
  Bytes texels;
  require(lodepng::decode(texels, width, height, state, file));
  for (std::size_t i = 0; bits == 16 && i < texels.size(); i += 2)
    std::swap(texels[i], texels[i + 1]);
  image.data.assign(texels.begin(), texels.end());
  return image;
}

std::string encode_png(std::span<const std::uint8_t> rgb, int width, int height) {
  lodepng::State state;
  state.encoder.auto_convert = 0;
  state.info_raw.colortype = state.info_png.color.colortype = LCT_RGB;
  Bytes png;
  if (lodepng::encode(png, rgb.data(), width, height, state) != 0) throw std::bad_alloc();
  return {png.begin(), png.end()};
}

}  // namespace msaaref
