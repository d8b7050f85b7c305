#include "conformance/agents/d3d11/reader.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

#include "conformance/agents/common/loaded_bits.hpp"
#include "conformance/agents/shader/pass_shaders.hpp"

namespace msaaref::agent {
namespace {

// Loads go to a texel of 16 bytes each, in tiles of at most this many texels.
constexpr Format kLoadedFormat = Format::R32G32B32A32_UINT;
constexpr int kTileWidth = 2048;
constexpr int kTileHeight = 512;

// The member of a typeless family that loads stored bits most plainly. BGRA has no integer member.
const FormatInfo& raw_member(Format family) {
  const FormatInfo* best = nullptr;
  for (const FormatInfo& format : all_formats()) {
    if (format.family != family || format.role != FormatRole::Color) continue;
    if (format.channels[0].encoding == Encoding::Uint) return format;
    if (format.channels[0].encoding == Encoding::Unorm) best = &format;
  }
  return *best;
}

// sRGB loads have a tolerance, SNORM has two codes for -1, and a half float's denormals and NaNs
// depend on the conversion.
bool loads_without_loss(const Channel& channel) {
  return channel.is_integer() || channel.encoding == Encoding::Unorm || channel.bits == 32;
}

}  // namespace

std::string_view describe(Route route) {
  constexpr std::array kNames{"a copy to staging", "a load through a raw view",
                              "a load from a typeless copy", "a typed load", "stencil tests"};
  return kNames[static_cast<int>(route)];
}

std::vector<Route> routes_for(const Gpu& gpu, const Surface& surface) {
  const D3D11_TEXTURE2D_DESC& desc = surface.texture->desc();
  const FormatInfo& format = format_info(surface.format);
  std::vector<Route> routes;
  if (desc.SampleDesc.Count == 1) routes.push_back(Route::Copy);
  if ((desc.BindFlags & D3D11_BIND_SHADER_RESOURCE) != 0) {
    const bool color = surface.aspect == Aspect::Color;
    const bool typeless = surface.texture->format() != surface.format;
    const bool twin =
        color && !typeless && format.family != format.format && gpu.level >= D3D_FEATURE_LEVEL_10_1;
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

void Reader::start(const Surface& surface, Route route, Plane& plane) {
  switch (route) {
    case Route::Copy:
      return copy(surface, plane);
    case Route::TwinLoad:
      return load_twin(surface, plane);
    case Route::StencilTests:
      return test_stencil(surface, plane);
    case Route::RawLoad: {
      const FormatInfo& raw = raw_member(surface.texture->format());
      return load(*surface.texture, surface.slice, {dxgi(raw.format), &raw}, plane);
    }
    case Route::TypedLoad: {
      const DXGI_FORMAT format = surface.aspect == Aspect::Color
                                     ? dxgi(surface.format)
                                     : depth_load_format(surface.format, surface.aspect);
      const int green_for_stencil = surface.aspect == Aspect::Stencil ? 1 : 0;
      return load(*surface.texture, surface.slice, {format, &plane.format(), green_for_stencil},
                  plane);
    }
  }
}

void Reader::copy(const Surface& surface, Plane& plane) {
  const int width = plane.layout().width;
  const int height = plane.layout().height;
  const Texture& source = *surface.texture;
  TextureRef staging = pipeline_.textures.acquire_staging(source.format(), width, height);
  pipeline_.gpu.context->CopySubresourceRegion(staging->get(), 0, 0, 0, 0, source.get(),
                                               source.subresource(surface.slice, surface.mip),
                                               nullptr);
  const FormatInfo& stored = format_info(surface.format);
  const int stride = stored.bytes;
  const int offset = surface.aspect == Aspect::Stencil ? stored.channels[0].bits / 8 : 0;
  downloads_.push_back({staging, height, [=, &plane](int y, const std::uint8_t* row) {
                          const int size = plane.format().bytes;
                          std::uint8_t* out = &plane.bytes()[plane.layout().index(0, y) * size];
                          for (int x = 0; x < width; ++x) {
                            std::memcpy(out + x * size, row + x * stride + offset, size);
                          }
                        }});
}

void Reader::load(Texture& texture, int slice, const View& view, Plane& plane) {
  const PlaneLayout& layout = plane.layout();
  const int pixels = kTileWidth / layout.samples;
  for (int top = 0; top < layout.height; top += kTileHeight) {
    for (int left = 0; left < layout.width; left += pixels) {
      if (left != 0 || top != 0) finish();  // Keeps a large plane from piling up staging textures.
      load_tile(texture, slice, view,
                {left, top, std::min(left + pixels, layout.width),
                 std::min(top + kTileHeight, layout.height)},
                plane);
    }
  }
}

void Reader::load_tile(Texture& texture, int slice, const View& view, const Rect& tile,
                       Plane& plane) {
  const int samples = plane.layout().samples;
  const Target used{.width = (tile.right - tile.left) * samples, .height = tile.bottom - tile.top};
  // Rounded up, so that scenes of many sizes share a few textures.
  const Target whole{.width = static_cast<int>(std::bit_ceil<unsigned>(used.width)),
                     .height = static_cast<int>(std::bit_ceil<unsigned>(used.height))};
  const TextureRef loaded =
      pipeline_.textures.acquire(texture_desc(whole, kLoadedFormat, D3D11_BIND_RENDER_TARGET));
  const dxbc::Loadable source{dxbc::type_of(view.channels->format), samples,
                              texture.desc().ArraySize > 1};
  pipeline_.cover(
      covering_draw(), used,
      dxbc::sample_reader(source, pipeline_.highest_model(), tile.left, tile.top, slice),
      {.colors = {loaded->target_view(kLoadedFormat)},
       .textures = {texture.shader_view(view.format)}});
  TextureRef staging = pipeline_.textures.acquire_staging(kLoadedFormat, whole.width, whole.height);
  pipeline_.gpu.context->CopyResource(staging->get(), loaded->get());

  const auto undo_loads = [&plane, view, tile, count = used.width](int y, const std::uint8_t* row) {
    const std::size_t first = plane.layout().index(tile.left, tile.top + y);
    for (int i = 0; i < count; ++i) {
      std::array<std::uint32_t, 4> texel{};
      std::memcpy(texel.data(), row + i * sizeof texel, sizeof texel);
      for (int c = 0; c < view.channels->channel_count; ++c) {
        const Channel& channel = view.channels->channels[c];
        plane.set(first + i, c,
                  stored_from_loaded(channel, texel[view.first_component + channel.component]));
      }
    }
  };
  downloads_.push_back({staging, used.height, undo_loads});
}

void Reader::load_twin(const Surface& surface, Plane& plane) {
  D3D11_TEXTURE2D_DESC desc = surface.texture->desc();
  desc.Format = dxgi(format_info(surface.format).family);
  const TextureRef twin = pipeline_.textures.acquire(desc);
  const UINT subresource = twin->subresource(surface.slice);
  pipeline_.gpu.context->CopySubresourceRegion(twin->get(), subresource, 0, 0, 0,
                                               surface.texture->get(), subresource, nullptr);
  start({twin, surface.format, Aspect::Color, surface.slice}, Route::RawLoad, plane);
}

// Each bit that is set adds its weight to a counter of 8 bits.
void Reader::test_stencil(const Surface& surface, Plane& plane) {
  constexpr Format kCounter = Format::R8_UNORM;
  D3D11_TEXTURE2D_DESC desc = surface.texture->desc();
  desc.Format = dxgi(kCounter);
  desc.BindFlags = D3D11_BIND_RENDER_TARGET | D3D11_BIND_SHADER_RESOURCE;
  const TextureRef counter = pipeline_.textures.acquire(desc);
  const Bindings bindings{.colors = {counter->target_view(kCounter, surface.slice)},
                          .depth = surface.texture->depth_view(surface.format, surface.slice)};
  pipeline_.gpu.context->ClearRenderTargetView(bindings.colors[0], Float4{}.data());

  const Target target{
      .width = plane.layout().width, .height = plane.layout().height, .colors = {{kCounter}}};
  Draw draw = covering_draw();
  draw.blend.targets = {{.enable = true, .dest = BlendFactor::One}};
  draw.depth_stencil = {.depth_enable = false,
                        .stencil_enable = true,
                        .stencil_write_mask = 0,
                        .front = {Comparison::NotEqual},
                        .back = {Comparison::NotEqual}};
  for (int bit = 0; bit < 8; ++bit) {
    draw.depth_stencil.stencil_read_mask = 1 << bit;
    draw.shader.outputs = {{Term{.literal = (1 << bit) / 255.0}}};
    pipeline_.cover(draw, target, dxbc::pixel_program(draw, target), bindings);
  }
  load(*counter, surface.slice, {dxgi(kCounter), &format_info(kCounter)}, plane);
}

void Reader::finish() {
  ID3D11DeviceContext& context = *pipeline_.gpu.context.Get();
  for (const Download& download : std::exchange(downloads_, {})) {
    D3D11_MAPPED_SUBRESOURCE mapped{};
    check(context.Map(download.staging->get(), 0, D3D11_MAP_READ, 0, &mapped), "Map");
    const auto* row = static_cast<const std::uint8_t*>(mapped.pData);
    for (int y = 0; y < download.rows; ++y, row += mapped.RowPitch) download.handle(y, row);
    context.Unmap(download.staging->get(), 0);
  }
}

}  // namespace msaaref::agent
