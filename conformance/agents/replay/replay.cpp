#include "conformance/agents/replay/replay.hpp"

#include <algorithm>
#include <limits>
#include <set>

#include "conformance/agents/replay/support.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/steps.hpp"

namespace msaaref::agent {
namespace {

std::set<int> slices_used(const Scene& scene) {
  std::set<int> slices{scene.target.slice};
  const auto add = [&](const std::optional<int>& slice) {
    slices.insert(slice.value_or(scene.target.slice));
  };
  for (const Step& step : scene.steps) {
    match(
        step, [&](const Clear& clear) { add(clear.slice); },
        [&](const Copy& copy) {
          add(copy.slice);
          add(copy.from_slice);
        },
        [&](const Draw& draw) { add(draw.slice); },
        [&](const Resolve& resolve) { add(resolve.slice); }, Ignore<DepthOfField>{});
  }
  return slices;
}

TextureDesc destination_desc(const Resolve& resolve, const Target& size, Format format) {
  TextureDesc desc = texture_desc(size, format, kRenderTarget | kShaderResource);
  desc.width <<= resolve.dest_mip;
  desc.height <<= resolve.dest_mip;
  desc.mips = resolve.dest_mips;
  desc.slices = dest_slices(resolve, size);
  desc.shape = resolve.dest_cube ? Shape::Cube : Shape::Plain;
  return desc;
}

}  // namespace

Replay::Replay(Gpu& gpu, const Scene& scene) : gpu_(gpu), scene_(scene), target_(scene.target) {
  require_support(gpu, scene);
  colors_.resize(target_.colors.size());
  for (const std::size_t slot : bound_slots(target_)) {
    const ColorTarget& color = target_.colors[slot];
    colors_[slot] = {acquire_color(target_, color.format, color.typed()), color.typed(),
                     Aspect::Color, target_.slice};
    surfaces_[planes::color(slot)] = colors_[slot];
  }
  if (target_.depth != Format::UNKNOWN) acquire_depth();
  acquire_resolves();
  if (scene.source) acquire_source();
  if (writes_uav(scene)) {
    const TextureRef counters = gpu.acquire(
        texture_desc({.width = target_.width, .height = target_.height}, Format::R32_UINT,
                     kUnorderedAccess | kRenderTarget | kShaderResource));
    surfaces_[planes::kUav] = {counters, Format::R32_UINT};
  }

  std::vector<Vertex> vertices;
  const auto prepare_draw = [&](const Draw& draw) {
    vertices.insert(vertices.end(), draw.vertices.begin(), draw.vertices.end());
    const Resolve* read = resolve_read_by(draw, scene);
    programs_.push_back(dxbc::pixel_program(draw, target_, source_scene_.target,
                                            read != nullptr ? read->dest_slice : 0));
    if (draw.query) queries_.push_back(gpu.create_query());
  };
  for (const Step& step : scene.steps) {
    match(
        step, prepare_draw, [&](const DepthOfField& /*pass*/) { acquire_depth_of_field(); },
        Ignore<Clear, Resolve, Copy>{});
  }
  vertices_ = gpu.upload(vertices);
}

TextureRef Replay::acquire_color(const Target& target, Format format, Format view) {
  // 19.1.4 requires multisample loads from level 10_1 on. Wine has them without reporting them.
  const bool optional = target.samples > 1 && gpu_.level == kLevel10_0;
  const bool loadable = gpu_.supports(view, optional ? kCanLoadSamples : kCanLoad);
  return gpu_.acquire(
      texture_desc(target, format, kRenderTarget | (loadable ? kShaderResource : 0)));
}

// Only a typeless depth buffer can be a shader resource, and a multisampled one only from 10_1.
void Replay::acquire_depth() {
  const FormatInfo& format = format_info(target_.depth);
  const bool loadable = target_.samples == 1 || gpu_.level >= kLevel10_1;
  const TextureRef texture =
      gpu_.acquire(texture_desc(target_, loadable ? format.family : format.format,
                                kDepthStencil | (loadable ? kShaderResource : 0)));
  surfaces_[planes::kDepth] = depth_ = {texture, format.format, Aspect::Depth, target_.slice};
  if (format.has_stencil) {
    surfaces_[planes::kStencil] = {texture, format.format, Aspect::Stencil, target_.slice};
  }
}

void Replay::acquire_resolves() {
  const Target single{
      .width = target_.width, .height = target_.height, .array_size = target_.array_size};
  std::map<std::pair<int, int>, Surface*> latest;  // By colour target and slice.
  for (const Resolve* resolve : steps_of<Resolve>(scene_)) {
    const Format format = resolve_format(*resolve, target_);
    TextureRef& texture = resolved_[resolve->target];
    const Format stored = target_.colors[resolve->target].format;
    if (has_mips_or_faces(*resolve)) {
      texture = gpu_.acquire(destination_desc(*resolve, single, stored));
    } else if (!texture) {
      texture = acquire_color(single, stored, format);
    }
    Surface*& held = latest[{resolve->target, resolve->dest_slice}];
    if (held != nullptr)
      held->texture = kept_[resolve] = acquire_color(single, stored, held->format);
    held = &surfaces_[plane_of(*resolve, scene_)];
    *held = {texture, format, Aspect::Color, resolve->dest_slice, resolve->dest_mip};
  }
}

void Replay::zero() {
  if (source_) source_->zero();
  for (const int slice : slices_used(scene_)) run(Clear{Float4{}, 0.0F, 0, slice});
  // Otherwise a pass that does nothing would show an earlier scene's result.
  for (const auto& [name, surface] : surfaces_) {
    const Content content = PlaneName::parse(name).value().content;
    if (content != Content::Resolved && content != Content::Focused && content != Content::Uav)
      continue;
    if (name == planes::kResolved && has_mips_or_faces(*last_resolve(scene_))) {
      mark_other_subresources();
      continue;
    }
    gpu_.zero_color(surface);
  }
  if (mips_) zero_mips();
}

void Replay::run_steps() {
  if (source_) {
    const Marked marked("source");
    source_->run_steps();
  }
  next_ = {};
  for (const Step& step : scene_.steps) {
    const Marked marked(scene_, step);
    std::visit([this](const auto& each) { this->run(each); }, step);
  }
}

void Replay::run(const Clear& clear) {
  const auto view_of = [&](Surface surface) {
    surface.slice = clear.slice.value_or(target_.slice);
    surface.slices = clear.slices;
    return surface;
  };
  for (const Surface& color : colors_) {
    if (clear.color && color.texture) gpu_.clear_color(view_of(color), *clear.color, clear.rects);
  }
  if (!depth_.texture) return;
  const auto stencil = format_info(target_.depth).has_stencil ? clear.stencil : std::nullopt;
  if (clear.depth || stencil) gpu_.clear_depth(view_of(depth_), clear.depth, stencil);
}

Surface Replay::shader_texture(const Draw& draw) {
  const int samples = draw.shader.texture_samples;
  if (samples == 0 || !dxbc::reads_texture(draw, target_)) return {.multisampled = true};
  constexpr Format kFormat = Format::R8G8B8A8_UNORM;
  TextureRef& texture = shader_textures_[samples];
  if (!texture) {
    texture = acquire_color({.width = 1, .height = 1, .samples = samples}, kFormat, kFormat);
    gpu_.clear_color({texture, kFormat}, {1, 1, 1, 1}, {});
  }
  return {.texture = texture, .format = kFormat, .multisampled = true};
}

void Replay::run(const Draw& draw) {
  const int slice = draw.slice.value_or(target_.slice);
  const dxbc::Program& program = programs_[next_.draw++];
  Bindings bindings{.depth = depth_.at(slice), .vertices = vertices_, .first_vertex = next_.vertex};
  for (const Surface& color : colors_) bindings.colors.push_back(color.at(slice));
  for (std::size_t slot = 0; slot < program.textures.size(); ++slot) {
    bindings.textures.at(slot) = view_for(program.textures[slot], draw);
  }
  if (draw.shader.uav_add) bindings.counters = surfaces_.at(planes::kUav);
  if (draw.query) bindings.query = queries_[next_.query++];
  gpu_.draw(draw, target_, program, bindings);
  next_.vertex += draw.vertices.size();
}

void Replay::run(const Resolve& resolve) {
  const Surface from = colors_[resolve.target].at(resolve.slice.value_or(target_.slice));
  const Surface to{.texture = resolved_.at(resolve.target),
                   .slice = resolve.dest_slice,
                   .mip = resolve.dest_mip};
  // As late as can be, so that it hides no fault in the order of the steps before it.
  if (const auto kept = kept_.find(&resolve); kept != kept_.end())
    gpu_.copy({.texture = kept->second, .slice = to.slice}, to);
  if (target_.samples == 1) return gpu_.copy(to, from);
  gpu_.resolve(to, from, resolve_format(resolve, target_));
}

void Replay::read_queries(Plane& plane) const {
  for (std::size_t i = 0; i < queries_.size(); ++i) {
    plane.set(i, 0,
              std::min<std::uint64_t>(gpu_.samples_passed(queries_[i]),
                                      std::numeric_limits<Bits>::max()));
  }
}

}  // namespace msaaref::agent
