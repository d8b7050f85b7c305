#include "conformance/agents/replay/reader.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <stdexcept>
#include <utility>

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

}  // namespace

void Reader::start(const Surface& surface, Route route, Plane& plane) {
  switch (route) {
    case Route::Copy:
      return copy(surface, plane);
    case Route::TwinLoad:
      return load_twin(surface, plane);
    case Route::StencilTests:
      return test_stencil(surface, plane);
    case Route::DepthTests:
      return test_depth(surface, plane);
    case Route::ProductLoad:
      return load_product(surface, plane);
    case Route::RawLoad: {
      Surface raw = surface;
      raw.format = raw_member(surface.texture->format()).format;
      return load_channels(raw, raw.format, plane);
    }
    case Route::TypedLoad:
      return load_channels(surface, plane.layout().format, plane);
  }
}

void Reader::copy(const Surface& surface, Plane& plane) {
  const auto store = [&plane](const Texels& texels) {
    const int size = plane.format().bytes;
    for (int y = 0; y < plane.layout().height; ++y) {
      const std::uint8_t* row = texels.first + y * texels.pitch;
      std::uint8_t* out = &plane.bytes()[plane.layout().index(0, y) * size];
      for (int x = 0; x < plane.layout().width; ++x) {
        std::memcpy(out + x * size, row + x * texels.stride, size);
      }
    }
  };
  pending_.push_back(
      {gpu_.download(surface, false), store, {plane.layout(), whole_of(plane.layout())}});
}

void Reader::load_channels(const Surface& surface, Format channels, Plane& plane) {
  const int green_for_stencil = surface.aspect == Aspect::Stencil ? 1 : 0;
  const auto store = [&plane, &format = format_info(channels), green_for_stencil](
                         std::size_t index, const Texel& loaded) {
    for (int c = 0; c < format.channel_count; ++c) {
      const Channel& channel = format.channels[c];
      plane.set(index, c,
                stored_from_loaded(channel, loaded[green_for_stencil + channel.component]));
    }
  };
  load({surface, dxbc::type_of(channels), store, {plane.layout(), {}, channels, green_for_stencil}},
       plane.layout());
}

void Reader::load_twin(const Surface& surface, Plane& plane) {
  TextureDesc desc = surface.texture->desc();
  desc.format = format_info(surface.format).family;
  desc.slices = 1;
  desc.shape = Shape::Plain;
  const Surface twin{.texture = gpu_.acquire(desc), .format = surface.format, .mip = surface.mip};
  // Otherwise a copy that does nothing would show an earlier scene's samples.
  gpu_.zero_color(twin.at(0));
  gpu_.copy(twin, surface);
  start(twin, Route::RawLoad, plane);
}

// The product is 1 for the two highest codes. A depth test against 1 tells them apart.
void Reader::load_product(const Surface& surface, Plane& plane) {
  const PlaneLayout& layout = plane.layout();
  load({surface, dxbc::Type::Float,
        [&plane](std::size_t index, const Texel& loaded) {
          plane.set(index, 0, depth24_from_product(loaded[0]));
        }},
       layout);
  Draw at_one = covering_draw();
  at_one.viewport = {0, 0, static_cast<float>(layout.width), static_cast<float>(layout.height),
                     1, 1};
  at_one.depth_stencil = {.depth_write = false, .depth_func = Comparison::Equal};
  const Surface passed = sum_passes(surface, {&at_one, 1});
  load({passed, dxbc::Type::Float,
        [&plane](std::size_t index, const Texel& loaded) {
          const Bits highest = plane.format().channels[0].mask();
          if (loaded[0] != 0 && plane.get(index) == highest - 1) plane.set(index, 0, highest);
        }},
       layout);
}

// The load is taken to be within kReach codes. Each sample is tested against the codes around it,
// and the number of those that are no greater than its own tells which it holds.
void Reader::test_depth(const Surface& surface, Plane& plane) {
  constexpr int kReach = 2;
  constexpr int kTests = 2 * kReach + 2;
  const PlaneLayout& layout = plane.layout();
  const std::int64_t highest = plane.format().channels[0].max_ordinal();
  start(surface, Route::TypedLoad, plane);
  finish();

  std::vector<Draw> draws(static_cast<std::size_t>(layout.samples) * kTests, covering_draw());
  for (std::size_t i = 0; i < draws.size(); ++i) {
    draws[i].sample_mask = SampleMask{1} << i / kTests;
    draws[i].depth_stencil = {.depth_write = false, .depth_func = Comparison::LessEqual};
    draws[i].shader.outputs = {{Term{.literal = 1 / 255.0}}};
    draws[i].shader.depth = Term{Input::Load};
    draws[i].shader.sample =
        0;  // Or it would run at sample rate, which the centre pattern forbids.
  }
  const auto codes_for = [&](std::size_t draw) {
    std::vector<float> depths(layout.size() / layout.samples);
    for (std::size_t pixel = 0; pixel < depths.size(); ++pixel) {
      const double loaded = plane.get(pixel * layout.samples + draw / kTests);
      const double code = loaded - kReach + static_cast<double>(draw % kTests);
      depths[pixel] = static_cast<float>(std::clamp(code / static_cast<double>(highest), 0.0, 1.0));
    }
    TextureRef texture = gpu_.acquire(texture_desc({layout.width, layout.height}, Format::R32_FLOAT,
                                                   kRenderTarget | kShaderResource));
    gpu_.write({texture}, depths.data(), layout.width * sizeof(float));
    return texture;
  };
  const Surface sums = sum_passes(surface, draws, codes_for);
  PlaneLayout bytes = layout;
  bytes.format = sums.format;
  Plane passed(bytes);
  load_channels(sums, sums.format, passed);
  finish();
  for (std::size_t index = 0; index < layout.size(); ++index) {
    const std::int64_t count = passed.get(index);
    const std::int64_t code = std::int64_t{plane.get(index)} - kReach + count - 1;
    if (code < 0 || count == 0 || (count == kTests && code < highest)) {
      throw std::runtime_error("a load of 24-bit depth and a depth test differ by over two codes");
    }
    plane.set(index, 0, static_cast<Bits>(std::min(code, highest)));
  }
}

void Reader::test_stencil(const Surface& surface, Plane& plane) {
  std::vector<Draw> draws(8, covering_draw());
  for (int bit = 0; bit < 8; ++bit) {
    draws[bit].depth_stencil = {.depth_enable = false,
                                .stencil_enable = true,
                                .stencil_read_mask = static_cast<std::uint8_t>(1 << bit),
                                .stencil_write_mask = 0,
                                .front = {Comparison::NotEqual},
                                .back = {Comparison::NotEqual}};
    draws[bit].shader.outputs = {{Term{.literal = (1 << bit) / 255.0}}};
  }
  const Surface sums = sum_passes(surface, draws);
  load_channels(sums, sums.format, plane);
}

Surface Reader::sum_passes(const Surface& surface, std::span<Draw> draws,
                           const std::function<TextureRef(std::size_t draw)>& source_for) {
  constexpr Format kSum = Format::R8_UNORM;
  TextureDesc desc = surface.texture->desc();
  desc.format = kSum;
  desc.uses = kRenderTarget | kShaderResource;
  Surface sums{gpu_.acquire(desc), kSum, Aspect::Color, surface.slice};
  gpu_.zero_color(sums);
  const Target target{.width = desc.width, .height = desc.height, .colors = {{kSum}}};
  const Target floats{.colors = {{Format::R32_FLOAT}}};
  for (std::size_t i = 0; i < draws.size(); ++i) {
    Bindings bindings{.colors = {sums}, .depth = surface};
    if (source_for) bindings.textures[0] = {source_for(i), Format::R32_FLOAT};
    draws[i].blend.targets = {{.enable = true, .dest = BlendFactor::One}};
    gpu_.cover(draws[i], target, dxbc::pixel_program(draws[i], target, floats), bindings);
  }
  return sums;
}

void Reader::load(const Load& source, const PlaneLayout& layout) {
  const int pixels = kTileWidth / layout.samples;
  for (int top = 0; top < layout.height; top += kTileHeight) {
    for (int left = 0; left < layout.width; left += pixels) {
      if (left != 0 || top != 0) finish();  // Keeps a large plane from piling up staging textures.
      load_tile(source, layout,
                {left, top, std::min(left + pixels, layout.width),
                 std::min(top + kTileHeight, layout.height)});
    }
  }
}

void Reader::load_tile(const Load& source, const PlaneLayout& layout, const Rect& tile) {
  const Target used{.width = (tile.right - tile.left) * layout.samples,
                    .height = tile.bottom - tile.top};
  // Rounded up, so that scenes of many sizes share a few textures.
  const Target whole{.width = static_cast<int>(std::bit_ceil<unsigned>(used.width)),
                     .height = static_cast<int>(std::bit_ceil<unsigned>(used.height))};
  const Surface loaded{gpu_.acquire(texture_desc(whole, kLoadedFormat, kRenderTarget)),
                       kLoadedFormat};
  const Surface& surface = source.surface;
  const dxbc::Loadable kind{source.type, layout.samples, surface.texture->desc().slices > 1};
  gpu_.cover(covering_draw(), used,
             dxbc::sample_reader(kind, gpu_.highest_model(),
                                 {tile.left, tile.top, surface.slice, surface.mip}),
             {.colors = {loaded}, .textures = {surface}});

  const auto store_rows = [store = source.store, &layout, tile,
                           count = used.width](const Texels& texels) {
    for (int y = tile.top; y < tile.bottom; ++y) {
      const std::uint8_t* row = texels.first + (y - tile.top) * texels.pitch;
      const std::size_t first = layout.index(tile.left, y);
      for (int i = 0; i < count; ++i) {
        Texel texel{};
        std::memcpy(texel.data(), row + i * sizeof texel, sizeof texel);
        store(first + i, texel);
      }
    }
  };
  pending_.push_back({gpu_.download(loaded, true), store_rows, source.decoding});
  pending_.back().decoding.area = tile;
}

void Reader::finish() {
  for (const Pending& each : std::exchange(pending_, {})) {
    each.download([&](const Texels& texels) {
      each.store(texels);
      if (watcher_) watcher_(each.decoding, texels);
    });
  }
}

}  // namespace msaaref::agent
