#include "conformance/agents/replay/route.hpp"

namespace msaaref::agent {
namespace {

// sRGB loads have a tolerance, SNORM has two codes for -1, and a half float's denormals and NaNs
// depend on the conversion.
bool loads_without_loss(const Channel& channel) {
  return channel.is_integer() || channel.encoding == Encoding::Unorm || channel.bits == 32;
}

}  // namespace

std::string_view describe(Route route) {
  constexpr std::array kNames{
      "a copy to staging", "a load through a raw view",     "a load from a typeless copy",
      "a typed load",      "a typed load and a depth test", "depth tests",
      "stencil tests"};
  return kNames[static_cast<int>(route)];
}

std::vector<Route> routes_for(const Gpu& gpu, const Surface& surface) {
  const TextureDesc& desc = surface.texture->desc();
  const FormatInfo& format = format_info(surface.format);
  std::vector<Route> routes;
  // vkd3d would read the stencil plane from beyond the texture.
  if (desc.samples == 1 && !(gpu.info.d3d12 && surface.aspect == Aspect::Stencil))
    routes.push_back(Route::Copy);
  if ((desc.uses & kShaderResource) != 0) {
    const bool color = surface.aspect == Aspect::Color;
    const bool typeless = surface.texture->format() != surface.format;
    const bool twin =
        color && !typeless && format.family != format.format && gpu.level >= kLevel10_1;
    if (color && typeless) routes.push_back(Route::RawLoad);
    routes.push_back(Route::TypedLoad);
    if (twin) {
      routes.insert(routes.end() - (loads_without_loss(format.channels[0]) ? 0 : 1),
                    Route::TwinLoad);
    }
  }
  if (surface.aspect == Aspect::Stencil) routes.push_back(Route::StencilTests);
  return routes;
}

}  // namespace msaaref::agent
