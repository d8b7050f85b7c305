// The part of Gpu12 that draws.
#include "conformance/agents/d3d12/gpu.hpp"
#include "conformance/agents/replay/states.hpp"

namespace msaaref::agent {
namespace {

struct VertexBuffer {
  ComPtr<ID3D12Resource> resource;
  D3D12_VERTEX_BUFFER_VIEW view;
};

}  // namespace

Handle Gpu12::upload(std::span<const Vertex> vertices) {
  if (vertices.empty()) return nullptr;
  const ComPtr<ID3D12Resource> buffer = filled_buffer(*device_.Get(), std::as_bytes(vertices));
  return std::make_shared<VertexBuffer>(VertexBuffer{
      buffer,
      {buffer->GetGPUVirtualAddress(), static_cast<UINT>(vertices.size_bytes()), sizeof(Vertex)}});
}

void Gpu12::bind_roots(const dxbc::Program& program, const Roots& roots, const Bindings& bindings) {
  // The heap must be bound before a table, and a table's descriptors written before it is bound.
  std::vector<D3D12_GPU_DESCRIPTOR_HANDLE> tables;
  for (UINT slot = 0; slot < roots.textures; ++slot) {
    const Surface& view = bindings.textures.at(slot);
    if (view.texture)
      texture12(view).in_state(commands_, D3D12_RESOURCE_STATE_PIXEL_SHADER_RESOURCE);
    const Commands::Descriptor descriptor = commands_.next_descriptor();
    create_shader_view(*device_.Get(), view, descriptor.cpu);
    if (slot == 0) tables.push_back(descriptor.gpu);
  }
  if (roots.counters != 0) {
    ID3D12Resource* counters =
        texture12(bindings.counters).in_state(commands_, D3D12_RESOURCE_STATE_UNORDERED_ACCESS);
    const Commands::Descriptor descriptor = commands_.next_descriptor();
    device_->CreateUnorderedAccessView(counters, nullptr, nullptr, descriptor.cpu);
    tables.push_back(descriptor.gpu);
  }
  commands_->SetGraphicsRootSignature(pipelines_.signature(roots));
  UINT parameter = 0;
  if (roots.constants != 0)
    commands_->SetGraphicsRoot32BitConstants(parameter++, roots.constants, program.constants.data(),
                                             0);
  for (const D3D12_GPU_DESCRIPTOR_HANDLE table : tables)
    commands_->SetGraphicsRootDescriptorTable(parameter++, table);
}

void Gpu12::bind_outputs(const Bindings& bindings) {
  std::vector<D3D12_CPU_DESCRIPTOR_HANDLE> colors;
  for (const Surface& view : bindings.colors) {
    if (!view.texture && !null_target_) {
      null_target_ = create_view_heap(*device_.Get(), D3D12_DESCRIPTOR_HEAP_TYPE_RTV);
      const D3D12_RENDER_TARGET_VIEW_DESC desc{DXGI_FORMAT_R8G8B8A8_UNORM,
                                               D3D12_RTV_DIMENSION_TEXTURE2D};
      device_->CreateRenderTargetView(nullptr, &desc,
                                      null_target_->GetCPUDescriptorHandleForHeapStart());
    }
    colors.push_back(view.texture ? texture12(view).output_view(commands_, view)
                                  : null_target_->GetCPUDescriptorHandleForHeapStart());
  }
  D3D12_CPU_DESCRIPTOR_HANDLE depth{};
  if (bindings.depth.texture)
    depth = texture12(bindings.depth).output_view(commands_, bindings.depth);
  commands_->OMSetRenderTargets(colors.size(), colors.data(), FALSE,
                                bindings.depth.texture ? &depth : nullptr);
}

void Gpu12::draw(const Draw& draw, const Target& target, const dxbc::Program& program,
                 const Bindings& bindings) {
  // A slot that the shader declares has a texture, or else the kind of its null view.
  const auto declared = [](const Surface& view) { return view.texture || view.multisampled; };
  const bool counts = bindings.counters.texture != nullptr;
  const Roots roots{static_cast<UINT>(program.constants.size()),
                    static_cast<UINT>(std::ranges::count_if(bindings.textures, declared)),
                    counts ? 1U : 0U,
                    static_cast<UINT>(counts ? dxbc::counters_slot(draw, target) : 0)};
  commands_.make_room(roots.textures + roots.counters);
  commands_->SetPipelineState(commands_.keep(pipelines_.state(draw, program, roots, bindings)));
  auto* query = static_cast<ID3D12QueryHeap*>(bindings.query.get());
  if (query != nullptr) commands_->BeginQuery(commands_.keep(query), D3D12_QUERY_TYPE_OCCLUSION, 0);
  bind_roots(program, roots, bindings);
  bind_outputs(bindings);
  commands_->OMSetBlendFactor(draw.blend.factor.data());
  commands_->OMSetStencilRef(draw.depth_stencil.stencil_ref);

  const Viewport area = viewport_of(draw, target);
  const D3D12_VIEWPORT viewport{area.x,      area.y,         area.width,
                                area.height, area.min_depth, area.max_depth};
  commands_->RSSetViewports(1, &viewport);
  // The scissor cannot be turned off.
  const Rect rect = well_formed(draw.scissor.value_or(Rect{0, 0, kMaxDimension, kMaxDimension}));
  const D3D12_RECT scissor{rect.left, rect.top, rect.right, rect.bottom};
  commands_->RSSetScissorRects(1, &scissor);

  commands_->IASetPrimitiveTopology(static_cast<D3D12_PRIMITIVE_TOPOLOGY>(draw.topology));
  if (const auto* vertices = static_cast<const VertexBuffer*>(bindings.vertices.get())) {
    commands_.keep(vertices->resource.Get());
    commands_->IASetVertexBuffers(0, 1, &vertices->view);
  }
  if (!draw.vertices.empty())
    commands_->DrawInstanced(draw.vertices.size(), 1, bindings.first_vertex, 0);
  if (query != nullptr) commands_->EndQuery(query, D3D12_QUERY_TYPE_OCCLUSION, 0);
}

}  // namespace msaaref::agent
