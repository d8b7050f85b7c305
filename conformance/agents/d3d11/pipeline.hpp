// Draws. Each draw sets all the state that it depends on, so none can leak into the next.
#pragma once

#include <array>
#include <span>

#include "conformance/agents/d3d11/object_cache.hpp"
#include "conformance/agents/d3d11/textures.hpp"
#include "conformance/agents/shader/scene_shaders.hpp"

namespace msaaref::agent {

/// What a draw renders to and reads from.
struct Bindings {
  std::vector<ID3D11RenderTargetView*> colors;
  ID3D11DepthStencilView* depth = nullptr;
  std::array<ID3D11ShaderResourceView*, 5> textures{};
  ID3D11UnorderedAccessView* counters = nullptr;
};

/// A draw with default state, of one triangle that covers any viewport with room to spare.
Draw covering_draw(float depth = 0);

class Pipeline {
 public:
  explicit Pipeline(const Gpu& device);

  const Gpu& gpu;
  TexturePool textures;

  dxbc::Model highest_model() const;

  /// Null for no vertices.
  ComPtr<ID3D11Buffer> upload(std::span<const Vertex> vertices) const;

  /// Takes its vertices from `buffer`, from `first` on. Throws Unsupported if the level lacks the
  /// program's shader model.
  void draw(const Draw& draw, const Target& target, const dxbc::Program& program,
            const Bindings& bindings, ID3D11Buffer* buffer, UINT first);

  /// Draws a covering_draw(), which may have other state.
  void cover(const Draw& draw, const Target& target, const dxbc::Program& program,
             const Bindings& bindings);

 private:
  ComPtr<ID3D11Buffer> create_buffer(std::span<const std::byte> contents, UINT bind_flags) const;
  void bind_vertex_stage(int clip_distances);
  void bind_program(const dxbc::Program& program);
  void bind_rasterizer(const Draw& draw, const Target& target);
  void bind_output_merger(const Draw& draw);

  struct VertexStage {
    ComPtr<ID3D11VertexShader> shader;
    ComPtr<ID3D11InputLayout> layout;
  };
  std::array<VertexStage, 5> vertex_stages_;  // By the number of clip distances.
  ComPtr<ID3D11Buffer> covering_triangle_;
  ObjectCache<ID3D11PixelShader> pixel_shaders_;
  ObjectCache<ID3D11Buffer> constant_buffers_;
  ObjectCache<ID3D11RasterizerState> rasterizer_states_;
  ObjectCache<ID3D11DepthStencilState> depth_stencil_states_;
  ObjectCache<ID3D11BlendState> blend_states_;
};

}  // namespace msaaref::agent
