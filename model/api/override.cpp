// The override's rules for one texture.
#include "model/api/override.hpp"

#include <algorithm>

namespace msaaref::api {
namespace {

constexpr std::uint32_t kReadByShaders = kBindShaderResource | kBindUnorderedAccess;

std::string why_not_eligible(const FrameTexture& texture) {
  if (texture.swap_chain) return {};
  if ((texture.bind & (kBindRenderTarget | kBindDepthStencil)) == 0) {
    return "it binds as neither render target nor depth-stencil";
  }
  if (texture.usage != kUsageDefault) return "its usage is not the default";
  if (texture.cpu_access != 0) return "the CPU has access to it";
  return texture.mip_levels == 1 ? "" : "it has more than one mip level";
}

std::string describe(const FrameTexture& texture) {
  return texture.name + " (" + std::to_string(texture.samples) + "x)";
}

}  // namespace

std::int64_t FrameTexture::bytes() const {
  std::int64_t texels = 0;
  for (int mip = 0; mip < mip_levels; ++mip) {
    texels += std::int64_t{std::max(width >> mip, 1)} * std::max(height >> mip, 1);
  }
  return texels * array_size * samples * format_info(format).bytes;
}

OverriddenTexture override_texture(const FrameTexture& texture, int variant,
                                   const LacksCount& lacks) {
  const int samples = std::max(variant, 1);
  OverriddenTexture result{.drawn = texture, .left_alone = why_not_eligible(texture)};
  if (result.left_alone.empty() && samples > 1) result.left_alone = lacks(texture.format, samples);
  if (!result.left_alone.empty()) return result;
  result.drawn.quality = 0;
  // Shaders read a single sample where it is.
  if (samples > 1 && (texture.bind & kReadByShaders) != 0) {
    result.resolved = result.drawn;
    result.resolved->samples = 1;
    result.drawn.bind &= ~kReadByShaders;
  }
  result.drawn.samples = samples;
  return result;
}

std::optional<Conflict> update_conflict(const OverriddenTexture& dest) {
  if (dest.drawn.samples == 1) return std::nullopt;
  return Conflict{"UpdateSubresource",
                  describe(dest.drawn) + " cannot be given contents from the CPU",
                  "it is cleared instead"};
}

std::optional<Conflict> copy_conflict(const OverriddenTexture& source,
                                      const OverriddenTexture& dest) {
  const FrameTexture& from = source.drawn;
  const FrameTexture& to = dest.drawn;
  if (from.samples == to.samples && from.quality == to.quality) return std::nullopt;
  return Conflict{"CopySubresourceRegion",
                  describe(from) + " and " + describe(to) + " differ in count or quality",
                  "the source is resolved instead"};
}

std::optional<Conflict> resolve_conflict(const OverriddenTexture& source) {
  if (source.drawn.samples > 1) return std::nullopt;
  return Conflict{"ResolveSubresource", describe(source.drawn) + " has nothing to resolve",
                  "it is copied instead"};
}

// 19.1.4, 19.2.2
std::optional<Conflict> split_conflict(const OverriddenTexture& texture) {
  if (!texture.resolved) return std::nullopt;
  const FormatInfo& format = format_info(texture.drawn.format);
  if (format.role != FormatRole::Depth && !format.is_integer()) return std::nullopt;
  return Conflict{
      "ResolveSubresource",
      describe(texture.drawn) + " is " + std::string(format.name) + ", which has no resolve",
      "shaders load its sample 0 instead"};
}

}  // namespace msaaref::api
