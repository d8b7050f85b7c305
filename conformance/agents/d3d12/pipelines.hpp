// Pipeline state objects and their root signatures.
#pragma once

#include <array>

#include "conformance/agents/d3d12/textures.hpp"
#include "conformance/agents/platform/object_cache.hpp"
#include "conformance/agents/replay/gpu.hpp"

namespace msaaref::agent {

/// A root signature has these parameters in this order, each only if the shader uses it: its
/// constants, a table of its textures, and a table of its one unordered access view.
struct Roots {
  UINT constants = 0;
  UINT textures = 0;
  UINT counters = 0;
  UINT counters_register = 0;
};

class Pipelines {
 public:
  explicit Pipelines(ID3D12Device& device) : device_(device) {}

  ID3D12RootSignature* signature(const Roots& roots);

  /// Leaves the formats and the sample description to the caller. It points into `program`.
  void describe(const Draw& draw, const dxbc::Program& program, const Roots& roots,
                D3D12_GRAPHICS_PIPELINE_STATE_DESC& desc);

  /// Keep it before the next call, which may release it.
  ID3D12PipelineState* state(const Draw& draw, const dxbc::Program& program, const Roots& roots,
                             const Bindings& bindings);

 private:
  ID3D12Device& device_;
  std::array<dxbc::Shader, 5> vertex_shaders_;  // By the number of clip distances.
  // Fewer can exist than the cache holds, so none is released and its address can be a key.
  ObjectCache<ID3D12RootSignature> signatures_;
  ObjectCache<ID3D12PipelineState> states_;
};

}  // namespace msaaref::agent
