#include "conformance/agents/d3d11/calls/sample_copy.hpp"

#include <algorithm>

#include "conformance/agents/d3d11/reader.hpp"

namespace msaaref::agent {

// Both textures are read in the same way, so a fault of the sample mask or of loads is not taken
// for one of the copy.
bool copies_each_sample(const ComPtr<ID3D11Device>& device, D3D11_TEXTURE2D_DESC desc, Format view,
                        const std::function<void(ID3D11Resource*, ID3D11Resource*)>& copy) {
  Gpu gpu{.device = device, .level = device->GetFeatureLevel()};
  device->GetImmediateContext(&gpu.context);
  Pipeline pipeline(gpu);
  desc.BindFlags |= D3D11_BIND_SHADER_RESOURCE;
  const TextureRef source = pipeline.textures.acquire(desc);
  const TextureRef dest = pipeline.textures.acquire(desc);
  const Target target{.width = static_cast<int>(desc.Width),
                      .height = static_cast<int>(desc.Height),
                      .samples = static_cast<int>(desc.SampleDesc.Count),
                      .colors = {{view}}};
  for (const TextureRef& texture : {source, dest}) {
    gpu.context->ClearRenderTargetView(texture->target_view(view), Float4{}.data());
  }
  for (int sample = 0; sample < target.samples; ++sample) {
    Draw draw = covering_draw();
    draw.sample_mask = SampleMask{1} << sample;
    draw.shader.outputs.emplace_back()[0].literal =
        (sample + 1.0) / (format_info(view).is_integer() ? 1 : target.samples);
    pipeline.cover(draw, target, dxbc::pixel_program(draw, target), {{source->target_view(view)}});
  }
  copy(dest->get(), source->get());

  Plane drawn(plane_layouts({target}).front());
  Plane copied = drawn;
  Reader reader(pipeline);
  reader.start({source, view}, Route::TypedLoad, drawn);
  reader.start({dest, view}, Route::TypedLoad, copied);
  reader.finish();
  gpu.context->ClearState();
  return std::ranges::equal(drawn.bytes(), copied.bytes());
}

}  // namespace msaaref::agent
