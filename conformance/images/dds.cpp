// A DDS is a header of 32-bit words, and then texels as Direct3D lays them out.
#include <algorithm>
#include <bit>
#include <cstring>

#include <fmt/core.h>

#include "conformance/images/image.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

using Word = std::uint32_t;

constexpr Word kDx10 = 0x30315844;  // "DX10"
constexpr Word kHasAlpha = 0x3;     // DDPF_ALPHAPIXELS or DDPF_ALPHA
constexpr Word kHasCode = 0x4;
constexpr Word kRgb = 0x40;
constexpr Word kLuminance = 0x20000;
constexpr Word kSigned = 0x80000;
constexpr Word kCubeOrVolume = 0x200200;

// The magic number, DDS_HEADER and DDS_HEADER_DXT10. The defaults are for writing.
struct Header {
  Word magic = 0x20534444;
  Word size = 124;
  Word flags = 0x2100f;  // It has a size, a pitch, a format and a count of mips.
  Word height = 0;
  Word width = 0;
  Word pitch = 0;
  Word depth = 1;
  Word mips = 1;
  std::array<Word, 11> reserved{};
  Word format_size = 32;
  Word format_flags = kHasCode;
  Word code = kDx10;
  Word bit_count = 0;
  std::array<Word, 4> masks{};
  Word caps = 0x1000;  // A texture.
  Word caps2 = 0;
  std::array<Word, 3> unused{};
  // Only if the code is DX10.
  Format format = Format::UNKNOWN;
  Word dimension = 3;  // 2D.
  Word misc_flags = 0;
  Word array_size = 1;
  Word misc_flags2 = 0;
};
static_assert(sizeof(Header) == 148);

// The values of D3DFORMAT that stand in place of a four-letter code.
constexpr std::array<std::pair<Word, Format>, 10> kCodes{{
    {21, Format::B8G8R8A8_UNORM},
    {36, Format::R16G16B16A16_UNORM},
    {82, Format::D32_FLOAT},
    {110, Format::R16G16B16A16_SNORM},
    {111, Format::R16_FLOAT},
    {112, Format::R16G16_FLOAT},
    {113, Format::R16G16B16A16_FLOAT},
    {114, Format::R32_FLOAT},
    {115, Format::R32G32_FLOAT},
    {116, Format::R32G32B32A32_FLOAT},
}};

void set_format(Image& image, Format format) {
  const auto formats = all_formats();
  const auto info = std::ranges::find(formats, format, &FormatInfo::format);
  if (info == formats.end()) {
    throw InputError(fmt::format(
        "its DXGI format, {}, is compressed or otherwise not that of a multisampled target",
        static_cast<Word>(format)));
  }
  image.format = info->name;
  image.codes = info->role == FormatRole::Typeless ? Image::Codes::Typeless : Image::Codes::Typed;
  image.texel_bytes = info->bytes;
  image.channels.assign(info->channels.begin(), info->channels.begin() + info->channel_count);
  const bool stencil =
      info->family == Format::R24G8_TYPELESS || info->family == Format::R32G8X24_TYPELESS;
  image.is_depth = stencil || info->role == FormatRole::Depth;
  if (stencil) {
    image.channels.resize(1);
    image.channels.push_back({Encoding::Uint, 8, image.channels[0].bits, kStencilComponent});
  }
}

void set_masks(Image& image, const Header& header) {
  std::array<Word, 4> masks = header.masks;
  if ((header.format_flags & (kHasAlpha | kSigned)) == 0) masks[3] = 0;
  Word bits = header.bit_count;
  // DirectXTex saves R8G8_UNORM as luminance and alpha, which some writers count as 8 bits.
  if (masks == std::array<Word, 4>{0xff, 0, 0, 0xff00}) {
    masks = {0xff, 0xff00, 0, 0};
    bits = 16;
  }
  // D3DX wrote the masks of 10-bit formats the wrong way round, and DirectXTex keeps to that.
  if (masks[1] == 0xffc00) std::swap(masks[0], masks[2]);
  const bool known = (header.format_flags & (kHasAlpha | kRgb | kLuminance | kSigned)) != 0;
  for (int i = 0; known && i < 4; ++i) {
    if (masks[i] == 0) continue;
    const Encoding encoding = (header.format_flags & kSigned) != 0 ? Encoding::Snorm
                              : masks[i] == ~Word{0}               ? Encoding::Float
                                                                   : Encoding::Unorm;
    const Channel& channel = image.channels.emplace_back(
        Channel{encoding, std::popcount(masks[i]), std::countr_zero(masks[i]), i});
    if (channel.mask() << channel.shift != masks[i] ||
        std::cmp_greater(std::bit_width(masks[i]), bits))
      throw InputError("the DDS is damaged: a channel's mask does not fit its texels");
    image.format += fmt::format("{}{}", "RGBA"[i], channel.bits);
  }
  if (image.channels.empty() || bits % 8 != 0 || bits > 32)
    throw InputError("its pixel format is not that of a render target");
  const Encoding encoding = image.channels[0].encoding;
  image.format += encoding == Encoding::Snorm   ? "_SNORM"
                  : encoding == Encoding::Float ? "_FLOAT"
                                                : "_UNORM";
  image.texel_bytes = static_cast<int>(bits / 8);
}

}  // namespace

Image decode_dds(std::string bytes, const ImageCheck& check) {
  Header header;
  std::memcpy(static_cast<void*>(&header), bytes.data(), std::min(bytes.size(), sizeof header));
  const bool coded = (header.format_flags & kHasCode) != 0;
  const bool dx10 = coded && header.code == kDx10;
  const std::size_t start = dx10 ? sizeof header : offsetof(Header, format);
  if (bytes.size() < start) throw InputError("the DDS is truncated: it ends inside its header");
  if (header.size != Header{}.size)
    throw InputError("the DDS is damaged: its header has a wrong size");
  if ((header.caps2 & kCubeOrVolume) != 0 ||
      (dx10 && (header.dimension > Header{}.dimension || (header.misc_flags & 0x4) != 0))) {
    throw InputError("it is a cube or a volume; save one 2D texture");
  }

  Image image;
  set_size(image, header.width, header.height, dx10 ? std::max(header.array_size, 1U) : 1);
  if (std::cmp_greater(header.mips, std::bit_width(std::max(header.width, header.height))))
    throw InputError("the DDS is damaged: it has more mips than its size allows");
  image.mips = std::max(static_cast<int>(header.mips), 1);
  if (dx10) {
    set_format(image, header.format);
  } else if (!coded) {
    set_masks(image, header);
  } else if (const auto code =
                 std::ranges::find(kCodes, header.code, &std::pair<Word, Format>::first);
             code != kCodes.end()) {
    set_format(image, code->second);
  } else {
    throw InputError(
        fmt::format("its format, {}, is compressed or otherwise not that of a render target",
                    header.code < 256 ? std::to_string(header.code)
                                      : excerpt(bytes.substr(offsetof(Header, code), 4))));
  }
  const std::size_t size = start + image.start_of(image.slices, 0) * image.texel_bytes;
  if (bytes.size() < size) {
    throw InputError(
        fmt::format("the DDS is truncated: it has {} of {} bytes", bytes.size(), size));
  }
  check(image);
  image.data = std::move(bytes.erase(0, start));
  return image;
}

std::string encode_dds(const Frame& frame, const std::string& plane) {
  const Plane& texels = frame.at(plane);
  const PlaneLayout& layout = texels.layout();
  const std::size_t size = texels.format().bytes;
  Header header;
  header.width = layout.width;
  header.height = layout.height;
  header.pitch = header.width * static_cast<Word>(size);
  header.format = layout.format;
  header.array_size = layout.samples;
  const Plane* stencil = texels.format().has_stencil
                             ? &frame.at(planes::of_source(planes::kStencil, layout.id().of_source))
                             : nullptr;
  std::string file(sizeof header + texels.bytes().size(), '\0');
  std::memcpy(file.data(), &header, sizeof header);
  char* next = &file[sizeof header];
  for (int sample = 0; sample < layout.samples; ++sample) {
    for (std::size_t index = sample; index < layout.size(); index += layout.samples, next += size) {
      std::memcpy(next, &texels.bytes()[index * size], size);
      if (stencil != nullptr) next[size - 1] = static_cast<char>(stencil->get(index));
    }
  }
  return file;
}

}  // namespace msaaref
