// The part of Gpu11 that draws.
#include <cstddef>
#include <cstring>

#include "conformance/agents/common/serve.hpp"
#include "conformance/agents/d3d11/gpu.hpp"
#include "conformance/agents/replay/states.hpp"

namespace msaaref::agent {
namespace {

template <typename Description>
std::span<const Description> one(const Description& description) {
  return {&description, 1};
}

}  // namespace

HRESULT Gpu11::create_rasterizer_state(const D3D11_RASTERIZER_DESC1& desc,
                                       ID3D11RasterizerState** state) const {
  if (desc.ForcedSampleCount != 0) {
    ID3D11RasterizerState1* forced = nullptr;
    const HRESULT result = device1_->CreateRasterizerState1(&desc, &forced);
    // An old driver refuses the state itself, whatever the target.
    if (result == E_NOTIMPL ||
        (FAILED(result) && result != E_OUTOFMEMORY && !forces_one_sample_on_multisampled))
      throw Unsupported("the device does not implement ForcedSampleCount");
    *state = forced;
    return result;
  }
  D3D11_RASTERIZER_DESC plain;  // The same, without the last member.
  std::memcpy(&plain, &desc, sizeof plain);
  return device_->CreateRasterizerState(&plain, state);
}

void Gpu11::bind_vertex_stage(int clip_distances) {
  auto& [shader, layout] = vertex_stages_.at(clip_distances);
  if (!layout) {
    const dxbc::Shader source = dxbc::vertex_shader(clip_distances);
    const dxbc::Words& code = source.container;
    const std::size_t size = std::span(code).size_bytes();
    announce(source);
    check(device_->CreateVertexShader(code.data(), size, nullptr, &shader), "CreateVertexShader");
    constexpr DXGI_FORMAT kFloat4 = DXGI_FORMAT_R32G32B32A32_FLOAT;
    const std::array<D3D11_INPUT_ELEMENT_DESC, 3> elements{{
        {dxbc::kPositionSemantic.data(), 0, kFloat4, 0, offsetof(Vertex, clip)},
        {dxbc::kColorSemantic.data(), 0, kFloat4, 0, offsetof(Vertex, color)},
        {dxbc::kDistanceSemantic.data(), 0, kFloat4, 0, offsetof(Vertex, clip_distance)},
    }};
    check(device_->CreateInputLayout(elements.data(), clip_distances == 0 ? 2 : 3, code.data(),
                                     size, &layout),
          "CreateInputLayout");
  }
  context_->IASetInputLayout(layout.Get());
  context_->VSSetShader(shader.Get(), nullptr, 0);
}

ComPtr<ID3D11Buffer> Gpu11::create_buffer(std::span<const std::byte> contents,
                                          UINT bind_flags) const {
  ComPtr<ID3D11Buffer> buffer;
  if (contents.empty()) return buffer;
  const D3D11_BUFFER_DESC desc{.ByteWidth = static_cast<UINT>(contents.size()),
                               .Usage = D3D11_USAGE_IMMUTABLE,
                               .BindFlags = bind_flags};
  const D3D11_SUBRESOURCE_DATA data{.pSysMem = contents.data()};
  check(device_->CreateBuffer(&desc, &data, &buffer), "CreateBuffer");
  return buffer;
}

Handle Gpu11::upload(std::span<const Vertex> vertices) {
  return shared(create_buffer(std::as_bytes(vertices), D3D11_BIND_VERTEX_BUFFER));
}

void Gpu11::bind_trilinear() {
  if (!trilinear_) {
    const D3D11_SAMPLER_DESC sampler{.Filter = D3D11_FILTER_MIN_MAG_MIP_LINEAR,
                                     .AddressU = D3D11_TEXTURE_ADDRESS_CLAMP,
                                     .AddressV = D3D11_TEXTURE_ADDRESS_CLAMP,
                                     .AddressW = D3D11_TEXTURE_ADDRESS_CLAMP,
                                     .MaxAnisotropy = 1,
                                     .ComparisonFunc = D3D11_COMPARISON_NEVER,
                                     .MaxLOD = D3D11_FLOAT32_MAX};
    check(device_->CreateSamplerState(&sampler, &trilinear_), "CreateSamplerState");
  }
  context_->PSSetSamplers(0, 1, trilinear_.GetAddressOf());
}

void Gpu11::bind_program(const dxbc::Program& program) {
  if (program.shader.model > highest_model()) {
    throw Unsupported(std::string("the pixel shader needs model ") +
                      (program.shader.model == dxbc::Model::V5_0 ? "5.0" : "4.1") +
                      ", which level " + level_name(level) + " lacks");
  }
  const std::span code(program.shader.container);
  if (code.empty()) return context_->PSSetShader(nullptr, nullptr, 0);
  auto* shader = pixel_shaders_.get(code, "CreatePixelShader", [&](auto** created) {
    announce(program.shader);
    return device_->CreatePixelShader(code.data(), code.size_bytes(), nullptr, created);
  });
  context_->PSSetShader(shader, nullptr, 0);
  const std::span constants(program.constants);
  auto* buffer = constant_buffers_.get(constants, "CreateBuffer", [&](auto** created) {
    *created = create_buffer(std::as_bytes(constants), D3D11_BIND_CONSTANT_BUFFER).Detach();
    return S_OK;
  });
  context_->PSSetConstantBuffers(0, 1, &buffer);
}

void Gpu11::bind_rasterizer(const Draw& draw, const Target& target) {
  D3D11_RASTERIZER_DESC1 desc;
  describe_rasterizer(draw.rasterizer, desc);
  desc.ScissorEnable = draw.scissor.has_value();
  // Scenes mean what level 10_1 does, where this flag concerns only lines (3.5.6.3).
  if (level == kLevel10_0 && desc.ForcedSampleCount == 0 &&
      vertices_per_primitive(draw.topology) != 2) {
    desc.MultisampleEnable = TRUE;
  }
  context_->RSSetState(
      rasterizer_states_.get(one(desc), "CreateRasterizerState",
                             [&](auto** state) { return create_rasterizer_state(desc, state); }));
  const Viewport area = viewport_of(draw, target);
  const D3D11_VIEWPORT viewport{area.x,      area.y,         area.width,
                                area.height, area.min_depth, area.max_depth};
  context_->RSSetViewports(1, &viewport);
  const Rect rect = well_formed(draw.scissor.value_or(Rect{}));
  const D3D11_RECT scissor{rect.left, rect.top, rect.right, rect.bottom};
  context_->RSSetScissorRects(1, &scissor);
}

void Gpu11::bind_output_merger(const Draw& draw) {
  D3D11_DEPTH_STENCIL_DESC tests;
  describe_depth_stencil(draw, tests);
  context_->OMSetDepthStencilState(
      depth_stencil_states_.get(
          one(tests), "CreateDepthStencilState",
          [&](auto** state) { return device_->CreateDepthStencilState(&tests, state); }),
      draw.depth_stencil.stencil_ref);
  D3D11_BLEND_DESC blend;
  describe_blend(draw.blend, blend);
  context_->OMSetBlendState(
      blend_states_.get(one(blend), "CreateBlendState",
                        [&](auto** state) { return device_->CreateBlendState(&blend, state); }),
      draw.blend.factor.data(), draw.sample_mask);
}

void Gpu11::draw(const Draw& draw, const Target& target, const dxbc::Program& program,
                 const Bindings& bindings) {
  ID3D11UnorderedAccessView* counters =
      bindings.counters.texture ? texture11(bindings.counters).unordered_view() : nullptr;
  std::array<ID3D11ShaderResourceView*, std::tuple_size_v<decltype(bindings.textures)>> textures{};
  for (std::size_t slot = 0; slot < textures.size(); ++slot) {
    const Surface& view = bindings.textures[slot];
    if (view.texture)
      textures[slot] = texture11(view).shader_view(static_cast<DXGI_FORMAT>(view.load_format()),
                                                   view.multisampled);
  }
  std::vector<ID3D11RenderTargetView*> colors(bindings.colors.size());
  for (std::size_t slot = 0; slot < colors.size(); ++slot) {
    const Surface& view = bindings.colors[slot];
    if (view.texture) colors[slot] = texture11(view).target_view(view.format, view.slice);
  }
  ID3D11DepthStencilView* depth =
      bindings.depth.texture
          ? texture11(bindings.depth).depth_view(bindings.depth.format, bindings.depth.slice)
          : nullptr;

  const QueryScope counting(*context_.Get(), static_cast<ID3D11Query*>(bindings.query.get()));
  if (bindings.trilinear) bind_trilinear();
  bind_program(program);
  bind_rasterizer(draw, target);
  bind_output_merger(draw);
  auto* buffer = static_cast<ID3D11Buffer*>(bindings.vertices.get());
  const UINT stride = sizeof(Vertex);
  const UINT offset = 0;
  bind_vertex_stage(program.clip_distances);
  context_->IASetVertexBuffers(0, 1, &buffer, &stride, &offset);
  context_->IASetPrimitiveTopology(static_cast<D3D11_PRIMITIVE_TOPOLOGY>(draw.topology));

  // The runtime drops a binding that is input and output at once. So the old targets go before the
  // textures come, and the textures go before any later target comes.
  context_->OMSetRenderTargets(colors.size(), colors.data(), depth);
  const auto bind_counters = [&](ID3D11UnorderedAccessView* view) {
    if (counters == nullptr) return;
    context_->OMSetRenderTargetsAndUnorderedAccessViews(
        colors.size(), colors.data(), depth, dxbc::counters_slot(draw, target), 1, &view, nullptr);
  };
  bind_counters(counters);
  context_->PSSetShaderResources(0, textures.size(), textures.data());
  context_->Draw(draw.vertices.size(), bindings.first_vertex);
  bind_counters(nullptr);
  textures = {};
  context_->PSSetShaderResources(0, textures.size(), textures.data());
}

}  // namespace msaaref::agent
