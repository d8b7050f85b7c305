#include "conformance/agents/d3d11/calls/sample_copy.hpp"

#include <algorithm>

#include "conformance/agents/d3d11/recorder/recorder.hpp"
#include "conformance/agents/replay/reader.hpp"

namespace msaaref::agent {

// Both textures are read in the same way, so a fault of the sample mask or of loads is not taken
// for one of the copy.
bool copies_each_sample(const ComPtr<ID3D11Device>& device, TextureDesc desc, Format view,
                        const std::function<void(ID3D11Resource*, ID3D11Resource*)>& copy) {
  Gpu11 gpu(device);
  desc.uses |= kShaderResource;
  const Surface source{gpu.acquire(desc), view};
  const Surface dest{gpu.acquire(desc), view};
  const Target target{
      .width = desc.width, .height = desc.height, .samples = desc.samples, .colors = {{view}}};
  gpu.zero_color(source);
  gpu.zero_color(dest);
  for (int sample = 0; sample < target.samples; ++sample) {
    Draw draw = covering_draw();
    draw.sample_mask = SampleMask{1} << sample;
    draw.shader.outputs.emplace_back()[0].literal =
        (sample + 1.0) / (format_info(view).is_integer() ? 1 : target.samples);
    gpu.cover(draw, target, dxbc::pixel_program(draw, target), {{source}});
  }
  copy(texture11(dest).get(), texture11(source).get());

  Plane drawn(plane_layouts({target}).front());
  Plane copied = drawn;
  std::vector<std::string> kept;
  const auto keep_for_export = [&](const Decoding& /*decoding*/, const Texels& /*texels*/) {
    if (Transcript::current() != nullptr)
      kept.push_back(keep_rows(std::size_t{16} * desc.width * desc.samples, desc.height));
  };
  Reader reader(gpu, keep_for_export);
  reader.start(source, Route::TypedLoad, drawn);
  reader.start(dest, Route::TypedLoad, copied);
  reader.finish();
  if (!kept.empty()) note_garbled_unless_equal(kept.at(0), kept.at(1));
  ComPtr<ID3D11DeviceContext> context;
  device->GetImmediateContext(&context);
  context->ClearState();
  return std::ranges::equal(drawn.bytes(), copied.bytes());
}

}  // namespace msaaref::agent
