#include "conformance/agents/replay/gpu.hpp"

#include <algorithm>

#include "conformance/agents/transcript/transcript.hpp"

namespace msaaref::agent {
namespace {

constexpr std::size_t kMaxTextures = 512;
constexpr std::size_t kMaxBytes = std::size_t{256} << 20;

}  // namespace

Draw covering_draw(float depth) {
  return {.rasterizer = {.cull = Cull::None},
          .vertices = {{{-2, 2, depth, 1}}, {{6, 2, depth, 1}}, {{-2, -6, depth, 1}}}};
}

void announce(const dxbc::Shader& shader) {
  if (Transcript* transcript = Transcript::current())
    transcript->announce(shader.container.data(), std::span(shader.container).size_bytes(),
                         shader.profile(), shader.hlsl);
}

std::string level_name(FeatureLevel level) {
  return std::to_string(level >> 12) + "_" + std::to_string(level >> 8 & 0xf);
}

dxbc::Model Gpu::highest_model() const {
  if (level >= kLevel11_0) return dxbc::Model::V5_0;
  return level == kLevel10_1 ? dxbc::Model::V4_1 : dxbc::Model::V4_0;
}

void Gpu::cover(const Draw& draw, const Target& target, const dxbc::Program& program,
                Bindings bindings) {
  if (!covering_triangle_) covering_triangle_ = upload(covering_draw().vertices);
  bindings.vertices = covering_triangle_;
  this->draw(draw, target, program, bindings);
}

TextureRef Gpu::acquire(const TextureDesc& desc) {
  const auto idle = std::ranges::find_if(textures_, [&](const TextureRef& texture) {
    return texture.use_count() == 1 && texture->desc() == desc;
  });
  if (idle != textures_.end()) {
    std::rotate(idle, idle + 1, textures_.end());
  } else {
    drop_idle_beyond_budget();
    textures_.push_back(create_texture(desc));
  }
  return textures_.back();
}

void Gpu::drop_idle_beyond_budget() {
  std::size_t bytes = 0;
  for (const TextureRef& texture : textures_) bytes += texture->desc().bytes();
  for (auto at = textures_.begin();
       at != textures_.end() && (bytes > kMaxBytes || textures_.size() >= kMaxTextures);) {
    if (at->use_count() > 1) {
      ++at;
      continue;
    }
    bytes -= (*at)->desc().bytes();
    at = textures_.erase(at);
  }
}

}  // namespace msaaref::agent
