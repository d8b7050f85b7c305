// A Gpu that is a Direct3D 11 device.
#pragma once

#include <d3d11_1.h>
#include <d3d11sdklayers.h>

#include "conformance/agents/d3d11/calls/calls.hpp"
#include "conformance/agents/d3d11/textures.hpp"
#include "conformance/agents/platform/object_cache.hpp"
#include "conformance/agents/replay/gpu.hpp"

namespace msaaref::agent {

class Gpu11 final : public Gpu {
 public:
  explicit Gpu11(const ComPtr<ID3D11Device>& device);

  bool supports(Format format, std::uint32_t flags) const override;
  std::uint32_t quality_levels(Format format, int samples) const override;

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
  /// Null without the layer.
  ComPtr<ID3D11InfoQueue> debug_layer() const;

 private:
  class Timestamps;

  TextureRef create_texture(const TextureDesc& desc) override;
  ComPtr<ID3D11Query> query_of(D3D11_QUERY kind) const;
  void wait_for(ID3D11Query* query, void* result, UINT size) const;
  ComPtr<ID3D11Buffer> create_buffer(std::span<const std::byte> contents, UINT bind_flags) const;
  HRESULT create_rasterizer_state(const D3D11_RASTERIZER_DESC1& desc,
                                  ID3D11RasterizerState** state) const;
  void bind_vertex_stage(int clip_distances);
  void bind_program(const dxbc::Program& program);
  void bind_trilinear();
  void bind_rasterizer(const Draw& draw, const Target& target);
  void bind_output_merger(const Draw& draw);

  ComPtr<ID3D11Device> device_;
  ComPtr<ID3D11Device1> device1_;  // Null before the Direct3D 11.1 runtime.
  ComPtr<ID3D11DeviceContext> context_;
  std::optional<Calls> calls_;

  struct VertexStage {
    ComPtr<ID3D11VertexShader> shader;
    ComPtr<ID3D11InputLayout> layout;
  };
  std::array<VertexStage, 5> vertex_stages_;  // By the number of clip distances.
  ComPtr<ID3D11SamplerState> trilinear_;
  ObjectCache<ID3D11PixelShader> pixel_shaders_;
  ObjectCache<ID3D11Buffer> constant_buffers_;
  ObjectCache<ID3D11RasterizerState> rasterizer_states_;
  ObjectCache<ID3D11DepthStencilState> depth_stencil_states_;
  ObjectCache<ID3D11BlendState> blend_states_;
};

/// Begins a query, if there is one, and ends it even if the device refuses what comes between.
/// Releasing a query that is still open corrupts wined3d on Vulkan, and a later scene gets the
/// blame.
class QueryScope {
 public:
  QueryScope(ID3D11DeviceContext& context, ID3D11Query* query) : context_(context), query_(query) {
    if (query_ != nullptr) context_.Begin(query_);
  }
  ~QueryScope() {
    if (query_ != nullptr) context_.End(query_);
  }
  QueryScope(const QueryScope&) = delete;
  QueryScope& operator=(const QueryScope&) = delete;

 private:
  ID3D11DeviceContext& context_;
  ID3D11Query* query_;
};

/// The options are in docs/dev/agents.md.
std::unique_ptr<Gpu> open_gpu11(const std::vector<std::string>& arguments);

}  // namespace msaaref::agent
