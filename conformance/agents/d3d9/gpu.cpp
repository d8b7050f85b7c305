#include "conformance/agents/d3d9/gpu.hpp"

#include <array>
#include <cstddef>

#include "conformance/agents/common/adapter.hpp"
#include "conformance/agents/common/serve.hpp"
#include "conformance/agents/d3d9/shaders.hpp"
#include "conformance/agents/platform/platform.hpp"
#include "conformance/agents/transcript/transcript.hpp"

namespace msaaref::agent::d3d9 {
namespace {

Adapter describe_adapter(IDirect3D9* direct3d, UINT index) {
  D3DADAPTER_IDENTIFIER9 identifier{};
  check(direct3d->GetAdapterIdentifier(index, 0, &identifier), "GetAdapterIdentifier");
  // The description is in the system's code page, and JSON must be UTF-8.
  std::string description = identifier.Description;
  std::erase_if(description, [](char letter) { return (letter & 0x80) != 0; });
  return {description, identifier.VendorId, identifier.DeviceId,
          static_cast<std::uint64_t>(identifier.DriverVersion.QuadPart)};
}

UINT find_adapter(IDirect3D9* direct3d, const std::string& wanted) {
  std::vector<std::string> descriptions(direct3d->GetAdapterCount());
  if (descriptions.empty()) throw std::runtime_error("Direct3D 9 has no adapter");
  for (UINT index = 0; index < descriptions.size(); ++index) {
    descriptions[index] = describe_adapter(direct3d, index).description;
  }
  return wanted.empty() ? D3DADAPTER_DEFAULT : choose_adapter(descriptions, wanted);
}

const DWORD* code_of(const Shader& shader) {
  if (Transcript* transcript = Transcript::current())
    transcript->announce(shader.code.data(), std::span(shader.code).size_bytes(), shader.profile,
                         shader.hlsl);
  return shader.code.data();
}

void bind_vertex_stage(IDirect3DDevice9* device) {
  const std::array<D3DVERTEXELEMENT9, 3> elements{{
      {0, offsetof(Vertex, clip), D3DDECLTYPE_FLOAT4, 0, D3DDECLUSAGE_POSITION, 0},
      {0, offsetof(Vertex, color), D3DDECLTYPE_FLOAT4, 0, D3DDECLUSAGE_TEXCOORD, 0},
      D3DDECL_END(),
  }};
  ComPtr<IDirect3DVertexDeclaration9> declaration;
  check(device->CreateVertexDeclaration(elements.data(), &declaration), "CreateVertexDeclaration");
  check(device->SetVertexDeclaration(declaration.Get()), "SetVertexDeclaration");
  ComPtr<IDirect3DVertexShader9> shader;
  check(device->CreateVertexShader(code_of(vertex_shader()), &shader), "CreateVertexShader");
  check(device->SetVertexShader(shader.Get()), "SetVertexShader");
}

}  // namespace

D3DPRESENT_PARAMETERS present_parameters(const Window& window) {
  return {.BackBufferWidth = 16,
          .BackBufferHeight = 16,
          .BackBufferFormat = D3DFMT_X8R8G8B8,
          .BackBufferCount = 1,
          .SwapEffect = D3DSWAPEFFECT_DISCARD,
          .hDeviceWindow = window.handle(),
          .Windowed = TRUE};
}

Gpu::Gpu(const ComPtr<IDirect3D9>& direct3d, const std::string& adapter) : direct3d_(direct3d) {
  adapter_ = find_adapter(direct3d_.Get(), adapter);
  check(create_device(present_parameters(window_), device_), "CreateDevice");
  check(device_->GetDeviceCaps(&caps_), "GetDeviceCaps");
  bind_vertex_stage(device_.Get());
  for (std::size_t i = 0; i < pixel_shaders_.size(); ++i) {
    check(device_->CreatePixelShader(code_of(pixel_shader(static_cast<Shading>(i))),
                                     &pixel_shaders_[i]),
          "CreatePixelShader");
  }
}

DeviceInfo Gpu::identity() const {
  return identify(device_.Get(), Api::D3D9, describe_adapter(direct3d_.Get(), adapter_));
}

HRESULT Gpu::check_type(D3DFORMAT format, DWORD type, bool windowed, DWORD* levels) const {
  return direct3d_->CheckDeviceMultiSampleType(adapter_, D3DDEVTYPE_HAL, format, windowed,
                                               static_cast<D3DMULTISAMPLE_TYPE>(type), levels);
}

bool Gpu::has_format(DWORD format, DWORD usage, D3DRESOURCETYPE type) const {
  return direct3d_->CheckDeviceFormat(adapter_, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, usage, type,
                                      static_cast<D3DFORMAT>(format)) == D3D_OK;
}

bool Gpu::converts(D3DFORMAT from, D3DFORMAT to) const {
  return SUCCEEDED(direct3d_->CheckDeviceFormatConversion(adapter_, D3DDEVTYPE_HAL, from, to));
}

bool Gpu::is_amd() const {
  return describe_adapter(direct3d_.Get(), adapter_).vendor_id == kAmd;
}

api::Support Gpu::support(D3DFORMAT format) const {
  const auto levels = [this, format](std::uint32_t type) -> std::uint32_t {
    DWORD count = 0;
    return SUCCEEDED(check_type(format, type, true, &count)) ? count : 0;
  };
  return {levels, api::kMaxType, false};
}

HRESULT Gpu::create_device(D3DPRESENT_PARAMETERS parameters,
                           ComPtr<IDirect3DDevice9>& device) const {
  return direct3d_->CreateDevice(adapter_, D3DDEVTYPE_HAL, parameters.hDeviceWindow,
                                 D3DCREATE_HARDWARE_VERTEXPROCESSING | D3DCREATE_FPU_PRESERVE,
                                 &parameters, &device);
}

void Gpu::set(States states) const {
  for (const auto& [state, value] : states) {
    check(device_->SetRenderState(state, value), "SetRenderState");
  }
}

void Gpu::draw(D3DPRIMITIVETYPE type, std::span<const Vertex> vertices, Shading shading,
               IDirect3DTexture9* texture) const {
  if (vertices.empty()) return;
  const std::size_t triangles =
      type == D3DPT_TRIANGLELIST ? vertices.size() / 3 : vertices.size() - 2;
  if (triangles > caps_.MaxPrimitiveCount) throw Unsupported("the draw has too many triangles");
  check(device_->SetTexture(0, texture), "SetTexture");
  check(device_->SetPixelShader(pixel_shaders_[static_cast<int>(shading)].Get()), "SetPixelShader");
  check(device_->BeginScene(), "BeginScene");
  const HRESULT drawn = device_->DrawPrimitiveUP(type, triangles, vertices.data(), sizeof(Vertex));
  check(device_->EndScene(), "EndScene");
  check(drawn, "DrawPrimitiveUP");
}

}  // namespace msaaref::agent::d3d9
