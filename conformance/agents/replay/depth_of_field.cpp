// The part of Replay that runs a DepthOfField step.
#include <algorithm>
#include <bit>

#include "conformance/agents/replay/replay.hpp"
#include "conformance/agents/shader/pass_shaders.hpp"

namespace msaaref::agent {

void Replay::acquire_depth_of_field() {
  const Format format = surfaces_.at(planes::kResolved).format;
  const Target single{.width = target_.width, .height = target_.height};
  TextureDesc desc = texture_desc(single, format, kRenderTarget | kShaderResource);
  desc.mips = std::bit_width<unsigned>(std::max(desc.width, desc.height));
  desc.shape = Shape::GeneratedMips;
  mips_ = gpu_.acquire(desc);
  for (int mip = 1; mip < desc.mips; ++mip) {
    surfaces_[planes::mip(mip)] = {.texture = mips_, .format = format, .mip = mip};
  }
  surfaces_[planes::kFocused] = {acquire_color(single, format, format), format};
}

void Replay::zero_mips() {
  const TextureDesc& desc = mips_->desc();
  const unsigned pitch = desc.width * format_info(mips_->format()).bytes;
  const std::vector<std::uint8_t> zeros(std::size_t{pitch} * desc.height);
  for (int mip = 0; mip < desc.mips; ++mip)
    gpu_.write({.texture = mips_, .mip = mip}, zeros.data(), pitch);
}

void Replay::run(const DepthOfField& pass) {
  const Surface& focused = surfaces_.at(planes::kFocused);
  const Surface chain{mips_, focused.format};
  gpu_.copy(chain, surfaces_.at(planes::kResolved).at(0));
  gpu_.generate_mips(chain);
  gpu_.cover(covering_draw(), target_, dxbc::focus_program(pass, target_),
             {.colors = {focused}, .textures = {depth_, chain}, .trilinear = true});
}

}  // namespace msaaref::agent
