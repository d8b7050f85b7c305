// The part of Replay that reads or writes another texture than the target.
#include <algorithm>

#include "conformance/agents/common/serve.hpp"
#include "conformance/agents/replay/reader.hpp"
#include "conformance/agents/replay/replay.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/source.hpp"

namespace msaaref::agent {
namespace {

Plane filled(const Surface& surface, std::uint8_t byte) {
  Plane plane({.format = surface.format, .width = surface.width(), .height = surface.height()});
  std::ranges::fill(plane.bytes(), byte);
  return plane;
}

}  // namespace

void Replay::acquire_source() {
  source_scene_ = as_scene(scene_.source.value());
  source_ = std::make_unique<Replay>(gpu_, source_scene_);
  for (const auto& [name, surface] : source_->surfaces_) {
    surfaces_[planes::of_source(PlaneName::parse(name).value())] = surface;
  }
}

Surface Replay::view_for(Input input, const Draw& draw) {
  if (input == Input::TextureLoad) return shader_texture(draw);
  const bool size = input == Input::SourceSize;
  Surface surface = [&]() -> Surface {
    if (input == Input::LoadResolved) {
      const Resolve& resolve = *resolve_read_by(draw, scene_);
      return {resolved_.at(resolve.target), resolve_format(resolve, target_)};
    }
    if (input == Input::LoadStencil) return source_->surfaces_.at(planes::kStencil);
    const bool depth = input == Input::LoadDepth || (size && source_->colors_.empty());
    return source_->surfaces_.at(depth ? planes::kDepth : planes::kColor);
  }();
  if ((surface.texture->desc().uses & kShaderResource) == 0) {
    throw Unsupported("the device cannot load " + std::string(format_info(surface.format).name) +
                      " at this count");
  }
  surface.multisampled = size;
  return surface;
}

void Replay::run(const Copy& copy) {
  const int slice = copy.slice.value_or(target_.slice);
  const Replay& origin = copy.from_slice ? *this : *source_;
  const auto transfer = [&](const Surface& from, const Surface& to, Format resolved_as) {
    const Surface read = from.at(copy.from_slice.value_or(origin.target_.slice));
    if (copy.method == CopyMethod::Resource) {
      gpu_.copy_resource(to.texture, from.texture);
    } else if (copy.method == CopyMethod::Resolve && origin.target_.samples > 1) {
      gpu_.resolve(to.at(slice), read, resolved_as);
    } else {
      gpu_.copy(to.at(slice), read);
    }
  };
  for (std::size_t i = 0; copies_color(copy, origin.target_, target_) && i < colors_.size(); ++i) {
    transfer(origin.colors_[i], colors_[i], target_.colors[i].typed());
  }
  if (!copies_depth(copy, origin.target_, target_)) return;
  const Format as_color = depth_resolve_format(target_.depth);
  if (copy.method != CopyMethod::Resolve || origin.target_.samples == 1) {
    return transfer(origin.depth_, depth_, as_color);
  }
  // The runtime takes no depth buffer in a resolve, so the samples pass through render targets of
  // the same family.
  const auto target_like = [&](const Target& target) {
    return Surface{stand_ins_.emplace_back(
        acquire_color(target, format_info(target_.depth).family, as_color))};
  };
  const Surface samples = target_like(origin.target_);
  const Surface means = target_like(target_);
  gpu_.copy_resource(samples.texture, origin.depth_.texture);
  transfer(samples, means, as_color);
  gpu_.copy(depth_.at(slice), means.at(slice));
}

std::vector<Surface> Replay::other_subresources() const {
  const Surface& named = surfaces_.at(planes::kResolved);
  std::vector<Surface> others;
  for (int slice = 0; slice < named.texture->desc().slices; ++slice) {
    for (int mip = 0; mip < named.texture->desc().mips; ++mip) {
      if (slice != named.slice || mip != named.mip) others.push_back(named.at(slice, mip));
    }
  }
  return others;
}

void Replay::mark_other_subresources() const {
  const auto write = [&](const Surface& surface, std::uint8_t byte) {
    const Plane plane = filled(surface, byte);
    gpu_.write(surface, plane.bytes().data(), surface.width() * plane.format().bytes);
  };
  write(surfaces_.at(planes::kResolved), 0);
  for (const Surface& surface : other_subresources()) write(surface, kMark);
}

void Replay::count_overwritten(Plane& plane) const {
  std::size_t next = 0;
  for (const Surface& surface : other_subresources()) {
    const Plane marked = filled(surface, kMark);
    Plane held(marked.layout());
    Reader reader(gpu_);
    reader.start(surface, Route::Copy, held);
    reader.finish();
    Bits changed = 0;
    for (std::size_t index = 0; index < held.layout().size(); ++index) {
      bool same = true;
      for (int c = 0; c < held.format().channel_count; ++c)
        same = same && held.get(index, c) == marked.get(index, c);
      changed += same ? 0 : 1;
    }
    plane.set(next++, 0, changed);
  }
}

}  // namespace msaaref::agent
