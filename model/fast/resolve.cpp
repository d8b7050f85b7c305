#include "model/fast/resolve.hpp"

#include <cstring>

#include "model/fast/kernels.hpp"

namespace msaaref::fast {
namespace {

// A plane's bytes, or its bases, as one run of bytes for each pixel.
template <class Byte>
struct PerPixel {
  Byte* bytes;
  std::size_t stride;

  Byte* at(std::size_t pixel) const { return bytes + pixel * stride; }
  bool repeats(std::size_t pixel) const {
    return std::memcmp(at(pixel), at(pixel - 1), stride) == 0;
  }
  void repeat(std::size_t pixel) const { std::memcpy(at(pixel), at(pixel - 1), stride); }
};

template <class AnyPlane>
auto texels(AnyPlane& plane) {
  return PerPixel<std::remove_pointer_t<decltype(plane.bytes().data())>>{
      plane.bytes().data(),
      static_cast<std::size_t>(plane.format().bytes) * plane.layout().samples};
}

bool has_kernel(Engine engine, const Resolver& resolver, const Plane& source) {
  const FormatInfo& format = resolver.format();
  const int samples = source.layout().samples;
  return engine != Engine::Exact && resolver.has_known_filter() &&
         format.format == Format::R8G8B8A8_UNORM &&
         format.channels[0].encoding == Encoding::Unorm &&
         source.format().format == format.format && samples > 1 && kLanes % samples == 0;
}

RowMemory memory_of(AllowedPlane& dest, std::size_t pixel) {
  return {texels(dest.low).at(pixel), texels(dest.high).at(pixel), &dest.bases[pixel]};
}

void repeat(AllowedPlane& dest, std::size_t pixel) {
  texels(dest.low).repeat(pixel);
  texels(dest.high).repeat(pixel);
  dest.bases[pixel] = dest.bases[pixel - 1];
}

// A pixel whose samples are those of the pixel before it has that pixel's result.
template <class Repeats, class Repeat, class Compute>
void pixel_by_pixel(Engine engine, const PixelRun& run, Repeats repeats, Repeat repeat_result,
                    Compute compute) {
  for (std::size_t pixel = run.first; pixel < run.end; ++pixel) {
    if (engine != Engine::Exact && pixel != run.first && repeats(pixel)) {
      repeat_result(pixel);
    } else {
      compute(pixel);
    }
  }
}

}  // namespace

void resolve(Engine engine, const Resolver& resolver, const Plane& source, const PixelRun& run,
             const Rules& rules, Plane& dest) {
  if (has_kernel(engine, resolver, source) && rules == Rules{}) {
    kernels_for(engine).resolve[0]({.samples = source.layout().samples,
                                    .pixels = run.end - run.first,
                                    .low = texels(source).at(run.first),
                                    .dest = {texels(dest).at(run.first)}});
    return;
  }
  pixel_by_pixel(
      engine, run, [&](std::size_t pixel) { return texels(source).repeats(pixel); },
      [&](std::size_t pixel) { texels(dest).repeat(pixel); },
      [&](std::size_t pixel) { resolver.resolve(source, pixel, rules, dest); });
}

void resolve(Engine engine, const Resolver& resolver, const Plane& source, const PixelRun& run,
             AllowedPlane& dest) {
  if (has_kernel(engine, resolver, source)) {
    const std::uint8_t* stored = texels(source).at(run.first);
    kernels_for(engine).resolve[1]({source.layout().samples, run.end - run.first, stored, stored,
                                    nullptr, memory_of(dest, run.first)});
    return;
  }
  pixel_by_pixel(
      engine, run, [&](std::size_t pixel) { return texels(source).repeats(pixel); },
      [&](std::size_t pixel) { repeat(dest, pixel); },
      [&](std::size_t pixel) { resolver.resolve(source, pixel, dest); });
}

void resolve(Engine engine, const Resolver& resolver, const AllowedPlane& source,
             const PixelRun& run, AllowedPlane& dest) {
  const int samples = source.low.layout().samples;
  const PerPixel<const std::uint8_t> bases{source.bases.begin(), static_cast<std::size_t>(samples)};
  if (has_kernel(engine, resolver, source.low)) {
    kernels_for(engine).resolve[1]({samples, run.end - run.first, texels(source.low).at(run.first),
                                    texels(source.high).at(run.first), bases.at(run.first),
                                    memory_of(dest, run.first)});
    constexpr int kOpenInAnyChannel = static_cast<int>(Basis::Open) * 0b01010101;
    for (std::size_t pixel = run.first; pixel < run.end; ++pixel) {
      if ((dest.bases[pixel] & kOpenInAnyChannel) != 0) resolver.resolve(source, pixel, dest);
    }
    return;
  }
  pixel_by_pixel(
      engine, run,
      [&](std::size_t pixel) {
        return texels(source.low).repeats(pixel) && texels(source.high).repeats(pixel) &&
               bases.repeats(pixel);
      },
      [&](std::size_t pixel) { repeat(dest, pixel); },
      [&](std::size_t pixel) { resolver.resolve(source, pixel, dest); });
}

}  // namespace msaaref::fast
