#include "conformance/images/image.hpp"

#include <algorithm>
#include <cstring>
#include <fstream>
#include <optional>

#include <fmt/core.h>

#include "vectors/format/files.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;
using namespace std::string_view_literals;

constexpr std::string_view kPngMark = "\x89PNG";
constexpr std::string_view kDdsMark = "DDS ";

// The first bytes of each kind of image, and why it cannot be judged.
constexpr std::array<std::pair<std::string_view, std::string_view>, 9> kKinds{{
    {kPngMark, ""},
    {kDdsMark, ""},
    {"\xff\xd8\xff", "is a JPEG, whose compression changes the stored values"},
    {"BM", "is a BMP"},
    {"GIF8", "is a GIF"},
    {"RIFF", "is a WebP or another RIFF file"},
    {"II*\0"sv, "is a TIFF"},
    {"MM\0*"sv, "is a TIFF"},
    {"v/1\x01", "is an OpenEXR image"},
}};

// Nothing if it is no image.
std::optional<std::string_view> kind_of(std::string_view start) {
  for (const auto& [mark, refusal] : kKinds) {
    if (start.starts_with(mark)) return refusal;
  }
  return std::nullopt;
}

}  // namespace

std::size_t Image::start_of(int slice, int mip) const {
  std::size_t texels = 0;
  for (int level = 0; level < mips; ++level) {
    texels += static_cast<std::size_t>(width_of(level)) * height_of(level) *
              (level < mip ? slice + 1 : slice);
  }
  return texels;
}

Bits Image::get(std::size_t texel, const Channel& channel) const {
  const int first = channel.shift / 32 * 4;  // No channel straddles a 32-bit word.
  Bits word = 0;
  std::memcpy(&word, &data[texel * texel_bytes + first], std::min(texel_bytes - first, 4));
  return word >> channel.shift % 32 & channel.mask();
}

const Channel* Image::find(int component) const {
  const auto found = std::ranges::find(channels, component, &Channel::component);
  return found == channels.end() ? nullptr : &*found;
}

void set_size(Image& image, std::uint32_t width, std::uint32_t height, std::uint32_t slices) {
  if (width == 0 || height == 0) throw InputError("its header says that it has no pixels");
  if (std::max(width, height) > kMaxDimension) {
    throw InputError(
        fmt::format("it is {}x{}, and the limit is {} each way", width, height, kMaxDimension));
  }
  if (std::int64_t{width} * height * slices > kMaxTotalSamples) {
    throw InputError(fmt::format("it has {} slices of {}x{}, and the limit is {} texels", slices,
                                 width, height, kMaxTotalSamples));
  }
  image.width = static_cast<int>(width);
  image.height = static_cast<int>(height);
  image.slices = static_cast<int>(slices);
}

bool has_image_extension(const fs::path& path) {
  const std::string extension = lower_case(path_to_utf8(path.extension()));
  return extension == ".png" || extension == ".dds" || extension == ".jpg" || extension == ".jpeg";
}

bool is_image(const fs::path& path) {
  if (has_image_extension(path)) return true;
  if (!is_regular_file(path)) return false;  // Looking into a pipe would use it up.
  std::string start(4, ' ');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  return kind_of(start).has_value();
}

Image read_image(const fs::path& path, const ImageCheck& check) {
  return in_file(path_to_utf8(path), [&] {
    std::string bytes = read_bytes(path);
    if (bytes.starts_with(kPngMark)) return decode_png(bytes, check);
    if (bytes.starts_with(kDdsMark)) return decode_dds(std::move(bytes), check);
    const auto kind = kind_of(bytes);
    if (!kind) throw InputError(bytes.empty() ? "is empty" : "is not a PNG or a DDS");
    throw InputError(fmt::format("{}; save the frame as PNG or DDS", *kind));
  });
}

}  // namespace msaaref
