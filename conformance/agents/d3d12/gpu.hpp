// A Gpu that is a Direct3D 12 device. Calls are recorded, and run when a result is wanted.
#pragma once

#include "conformance/agents/d3d12/pipelines.hpp"

namespace msaaref::agent {

class Gpu12 final : public Gpu {
 public:
  Gpu12(const ComPtr<ID3D12Device>& device, FeatureLevel device_level);

  bool supports(Format format, std::uint32_t flags) const override;
  std::uint32_t quality_levels(Format format, int samples) const override;
  void require_safe(const Scene& scene) override;

  Handle upload(std::span<const Vertex> vertices) override;
  Handle create_query() override;
  std::unique_ptr<Clock> create_clock() override;

  void clear_color(const Surface& view, const Float4& color, std::span<const Rect> rects) override;
  void clear_depth(const Surface& view, std::optional<float> depth,
                   std::optional<std::uint8_t> stencil) override;
  void draw(const Draw& draw, const Target& target, const dxbc::Program& program,
            const Bindings& bindings) override;
  void copy(const Surface& to, const Surface& from) override;
  void copy_resource(const TextureRef& to, const TextureRef& from) override;
  void resolve(const Surface& to, const Surface& from, Format format) override;
  void generate_mips(const Surface& chain) override;
  void write(const Surface& to, const void* texels, unsigned pitch) override;
  Download download(const Surface& from, bool whole) override;

  std::uint64_t samples_passed(const Handle& query) override;
  void wait_until_idle() override;
  void mark(Mark kind, const std::string& name) override;
  void require_alive() const override;
  Fields call(const ApiCall& call) override;
  std::vector<std::string> take_messages(const Scene* scene) override;

 private:
  class Timestamps;

  TextureRef create_texture(const TextureDesc& desc) override;
  ComPtr<ID3D12QueryHeap> create_query_heap(D3D12_QUERY_HEAP_TYPE type, UINT count) const;
  std::vector<std::uint64_t> read_queries(ID3D12QueryHeap* heap, D3D12_QUERY_TYPE type, UINT count);
  void read(ID3D12Resource& buffer, std::size_t size,
            const std::function<void(const std::uint8_t*)>& show);
  void copy_planes(const Surface& to, const Surface& from, int planes);
  bool depth_copy_takes_stencil();
  void bind_roots(const dxbc::Program& program, const Roots& roots, const Bindings& bindings);
  void bind_outputs(const Bindings& bindings);

  ComPtr<ID3D12Device> device_;
  Commands commands_{device_};
  Pipelines pipelines_{*device_.Get()};
  ComPtr<ID3D12DescriptorHeap> null_target_;
};

/// The options are in docs/dev/agents.md.
std::unique_ptr<Gpu> open_gpu12(const std::vector<std::string>& arguments);

}  // namespace msaaref::agent
