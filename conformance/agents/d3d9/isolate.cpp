// Zeroing the other samples and resolving would divide the value by the count, and lose its low
// bits to a rounding that nothing specifies. So each resolve answers only "is the value above this
// threshold?", and the value is found by bisection. That holds for any weights, rounding and colour
// space, as long as a white sample does not resolve to black.
#include "conformance/agents/d3d9/isolate.hpp"

#include "vectors/format/wire/numbers.hpp"

namespace msaaref::agent::d3d9 {
namespace {

std::span<std::uint8_t> bytes_of(Pixels& pixels) {
  return {reinterpret_cast<std::uint8_t*>(pixels.data()), 4 * pixels.size()};
}

std::uint32_t stored_bits(D3DFORMAT format) {
  return format == D3DFMT_X8R8G8B8 ? 0x00ffffff : 0xffffffff;
}

}  // namespace

Pixels above(const Canvas& canvas, SampleMask others,
             const std::function<void()>& fill_thresholds) {
  const Gpu& gpu = canvas.gpu();
  canvas.reset_state();
  gpu.set({{D3DRS_ALPHABLENDENABLE, TRUE},
           {D3DRS_BLENDOP, D3DBLENDOP_REVSUBTRACT},
           {D3DRS_SRCBLEND, D3DBLEND_ONE},
           {D3DRS_DESTBLEND, D3DBLEND_ONE}});
  fill_thresholds();
  // Eight doublings turn any remainder into 255.
  gpu.set({{D3DRS_BLENDOP, D3DBLENDOP_ADD}, {D3DRS_SRCBLEND, D3DBLEND_DESTCOLOR}});
  canvas.fill({1, 1, 1, 1}, 8);
  gpu.set({{D3DRS_ALPHABLENDENABLE, FALSE}, {D3DRS_MULTISAMPLEMASK, others}});
  canvas.fill(Float4{});
  return canvas.resolve();
}

Pixels isolate(Canvas& canvas, int sample, const std::function<void()>& draw) {
  Pixels lows(canvas.pixel_count(), 0);
  Pixels highs(canvas.pixel_count(), stored_bits(canvas.desc().format));
  Pixels thresholds(canvas.pixel_count());
  const auto low = bytes_of(lows);
  const auto high = bytes_of(highs);
  const auto threshold = bytes_of(thresholds);
  while (lows != highs) {
    for (std::size_t i = 0; i < low.size(); ++i) {
      // Most values are 0 or 255, and take two passes.
      threshold[i] = low[i] == 0 ? 0 : high[i] == 255 ? 254 : (low[i] + high[i]) / 2;
    }
    draw();
    Pixels answers = above(canvas, ~(1U << sample), [&] { canvas.fill(thresholds); });
    const auto is_above = bytes_of(answers);
    for (std::size_t i = 0; i < low.size(); ++i) {
      if (low[i] == high[i]) continue;
      if (is_above[i] != 0) {
        low[i] = threshold[i] + 1;
      } else {
        high[i] = threshold[i];
      }
    }
  }
  return lows;
}

std::string isolation_fault(const Gpu& gpu, D3DFORMAT format, const api::SampleDesc& samples) {
  Canvas canvas(gpu, {8, 8, format, samples});
  canvas.clear(D3DCLEAR_TARGET, 0);
  canvas.fill({1, 1, 1, 1});
  if (canvas.resolve().front() == 0) return "a plain white draw over everything resolves to black";

  const int count = static_cast<int>(samples.count);
  // Each sample has all 256 values, in an order of its own.
  const auto known = [&](int sample) {
    Pixels pixels(canvas.pixel_count());
    const auto bytes = bytes_of(pixels);
    for (std::size_t i = 0; i < bytes.size(); ++i) {
      bytes[i] = static_cast<std::uint8_t>(167 * i + 59 * sample);
    }
    return pixels;
  };
  const auto draw = [&] {
    canvas.reset_state();
    canvas.clear(D3DCLEAR_TARGET, 0);
    for (int sample = 0; sample < count; ++sample) {
      gpu.set({{D3DRS_MULTISAMPLEMASK, 1U << sample}});
      canvas.fill(known(sample));
    }
  };
  for (int sample = 0; sample < count; ++sample) {
    const Pixels written = known(sample);
    const Pixels read = isolate(canvas, sample, draw);
    for (std::size_t i = 0; i < read.size(); ++i) {
      if (read[i] == (written[i] & stored_bits(format))) continue;
      return "sample " + std::to_string(sample) + " was written as 0x" + hex_text(written[i], 8) +
             " and isolated as 0x" + hex_text(read[i], 8) +
             ", so D3DRS_MULTISAMPLEMASK, blending or StretchRect's resolve is at fault";
    }
  }
  return "";
}

}  // namespace msaaref::agent::d3d9
