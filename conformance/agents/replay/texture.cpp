#include "conformance/agents/replay/texture.hpp"

#include <algorithm>
#include <map>

#include "conformance/agents/common/serve.hpp"
#include "model/api/call/results.hpp"
#include "model/api/call/samples.hpp"

namespace msaaref::agent {
namespace {

constexpr std::uint32_t kOutOfMemory = 0x8007000e;

std::uint32_t quality_of(const Target& target) {
  if (target.pattern == Pattern::Vendor) return target.quality;
  if (target.samples == 1) return 0;
  return target.pattern == Pattern::Center ? api::kCenterPattern : api::kStandardPattern;
}

}  // namespace

std::size_t TextureDesc::bytes() const {
  return static_cast<std::size_t>(width) * height * slices * samples * format_info(format).bytes;
}

TextureDesc texture_desc(const Target& target, Format format, unsigned uses) {
  return {target.width,   target.height,      format,           uses,
          target.samples, quality_of(target), target.array_size};
}

void excuse_refusal(const TextureDesc& desc, std::uint32_t result, const char* call) {
  // No call tells whether a device has the centre pattern. The runner judges its absence.
  if (result == api::kInvalidArg && desc.quality == api::kCenterPattern) {
    throw Unsupported("the device refuses the centre pattern: " + std::string(call) +
                      " returned E_INVALIDARG");
  }
  if (result == kOutOfMemory && desc.bytes() > api::kCertainBytes) {
    throw Unsupported("the device has no memory for a texture of " +
                      std::to_string(desc.bytes() >> 20) + " MiB");
  }
}

int Surface::width() const {
  return std::max(texture->desc().width >> mip, 1);
}

int Surface::height() const {
  return std::max(texture->desc().height >> mip, 1);
}

std::uint32_t Surface::load_format() const {
  static const std::map<Format, std::pair<std::uint32_t, std::uint32_t>> views{
      {Format::D16_UNORM, {56, 0}},           // R16_UNORM
      {Format::D32_FLOAT, {41, 0}},           // R32_FLOAT
      {Format::D24_UNORM_S8_UINT, {46, 47}},  // R24_UNORM_X8_TYPELESS, X24_TYPELESS_G8_UINT
      {Format::D32_FLOAT_S8X24_UINT,
       {21, 22}},  // R32_FLOAT_X8X24_TYPELESS, X32_TYPELESS_G8X24_UINT
  };
  if (aspect == Aspect::Color) return static_cast<std::uint32_t>(format);
  return aspect == Aspect::Depth ? views.at(format).first : views.at(format).second;
}

}  // namespace msaaref::agent
