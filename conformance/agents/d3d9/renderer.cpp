#include "conformance/agents/d3d9/renderer.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "conformance/agents/common/loaded_bits.hpp"
#include "conformance/agents/common/serve.hpp"
#include "conformance/agents/d3d9/isolate.hpp"
#include "conformance/agents/d3d9/steps.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/readback.hpp"
#include "model/scene/source.hpp"
#include "model/scene/steps.hpp"

namespace msaaref::agent::d3d9 {
namespace {

D3DFORMAT surface_format(Format format) {
  static const std::map<Format, D3DFORMAT> formats{
      {Format::UNKNOWN, D3DFMT_UNKNOWN},         {Format::R8G8B8A8_UNORM, D3DFMT_A8R8G8B8},
      {Format::B8G8R8A8_UNORM, D3DFMT_A8R8G8B8}, {Format::B8G8R8X8_UNORM, D3DFMT_X8R8G8B8},
      {Format::D24_UNORM_S8_UINT, D3DFMT_D24S8}, {Format::D16_UNORM, D3DFMT_D16},
      {Format::B5G6R5_UNORM, D3DFMT_R5G6B5}};
  if (const auto found = formats.find(format); found != formats.end()) return found->second;
  throw Unsupported("the Direct3D 9 agent has 8-bit UNORM colour, R5G6B5, D16 and D24S8, and not " +
                    std::string(format_info(format).name));
}

CanvasDesc plain_canvas(const Gpu& gpu, const Target& target) {
  if (target.api != Api::D3D9) throw Unsupported("the scene is for Direct3D 11");
  if (target.colors.size() > 1 || target.array_size != 1) {
    throw Unsupported("the Direct3D 9 agent draws to one colour target, which is no array");
  }
  if (target.samples > 1 && target.pattern != Pattern::Vendor) {
    throw Unsupported("Direct3D 9 has no fixed patterns");
  }
  if (binds_null_target(target)) require_null_format(gpu);
  const D3DFORMAT color =
      binds_null_target(target) ? kNull : surface_format(target.colors[0].format);
  if (color == D3DFMT_R5G6B5 && target.pattern == Pattern::Vendor) {
    throw Unsupported("the Direct3D 9 agent isolates only samples of 8-bit channels");
  }
  const std::uint32_t type = target.nonmaskable    ? api::kTypeNonmaskable
                             : target.samples == 1 ? api::kTypeNone
                                                   : target.samples;
  const CanvasDesc desc{
      target.width, target.height, color, {type, target.quality}, surface_format(target.depth)};
  for (const D3DFORMAT format : {desc.format, desc.depth}) {
    if (format == D3DFMT_UNKNOWN) continue;
    if (type > api::kMaxType || target.quality >= gpu.support(format).levels(type)) {
      throw Unsupported("the device lacks type " + api::spell(api::kMultisampleTypes, type) +
                        " with quality " + std::to_string(target.quality) + " for " +
                        api::spell(api::d3d9_formats(), format));
    }
  }
  return desc;
}

bool uses_resz(const Scene& scene) {
  return std::ranges::any_of(steps_of<Copy>(scene),
                             [](const Copy* copy) { return copy->method == CopyMethod::Resz; });
}

void require_resz(const Gpu& gpu) {
  if (!gpu.has_format(MAKEFOURCC('R', 'E', 'S', 'Z'), D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE) ||
      !gpu.has_format(kIntz, D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_TEXTURE)) {
    throw Unsupported("the device does not advertise both RESZ and INTZ");
  }
}

// Through a float target. Nothing if a value could stand for more than one code, or for none.
std::optional<Plane> read_depth(const Canvas& canvas, const PlaneLayout& layout) {
  const Gpu& gpu = canvas.gpu();
  if (!gpu.has_format(D3DFMT_R32F, D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE)) return std::nullopt;
  const Pixels loaded = load_depth(canvas);
  Plane plane(layout);
  for (std::size_t i = 0; i < loaded.size(); ++i) {
    const Bits code = stored_from_loaded(plane.format().channels[0], loaded[i]);
    if (code != depth24_from_product(loaded[i])) return std::nullopt;
    plane.set(i, 0, code);
  }
  return plane;
}

RenderReply as_source(const RenderReply& own) {
  RenderReply reply;
  for (const auto& [name, fault] : own.unreadable)
    reply.unreadable[planes::of_source(PlaneName::parse(name).value())] = fault;
  for (const auto& [name, plane] : own.frame)
    reply.frame.emplace(planes::of_source(plane.layout().id()), source_plane(plane));
  return reply;
}

void store(const Pixels& pixels, int sample, Plane& plane) {
  constexpr std::array kShifts{16, 8, 0, 24};
  for (std::size_t i = 0; i < pixels.size(); ++i) {
    for (int channel = 0; channel < plane.format().channel_count; ++channel) {
      plane.set(i * plane.layout().samples + sample, channel, pixels[i] >> kShifts[channel]);
    }
  }
}

}  // namespace

CanvasDesc canvas_for(const Gpu& gpu, const Scene& scene) {
  CanvasDesc desc = plain_canvas(gpu, scene.target);
  if (uses_resz(scene)) {
    require_resz(gpu);
    desc.depth = kIntz;
  }
  return desc;
}

Pixels load_depth(const Canvas& canvas) {
  const Canvas floats(canvas.gpu(), {canvas.desc().width, canvas.desc().height, D3DFMT_R32F});
  floats.fill(canvas.depth_texture(), floats.full_width(), floats.full_height());
  return floats.resolve();
}

std::map<std::string, Pixels> replay(const Canvas& canvas, const Canvas* source, const Scene& scene,
                                     bool resolves) {
  std::map<std::string, Pixels> resolved;
  canvas.bind();
  run_step(canvas, Clear{Float4{}, 0.0F, 0});
  for (const Step& step : scene.steps) {
    std::optional<Marked> marked;
    if (resolves) marked.emplace(scene, step);
    match(
        step, [&](const Clear& clear) { run_step(canvas, clear); },
        [&](const Copy& copy) { run_step(*source, canvas, copy, scene); },
        [&](const Draw& draw) { run_step(canvas, draw, scene.target); },
        [&](const Resolve& resolve) {
          if (resolves) resolved[plane_of(resolve, scene)] = canvas.resolve();
        },
        [](const DepthOfField& /*pass*/) {
          throw Unsupported("Direct3D 9 cannot load multisampled depth");
        });
  }
  return resolved;
}

const std::string& Renderer::fault_of(const CanvasDesc& desc) {
  const std::string key = std::to_string(desc.format) + " " + std::to_string(desc.samples.count) +
                          " " + std::to_string(desc.samples.quality);
  if (const auto given = given_check(key)) isolation_faults_[key] = *given;
  if (!isolation_faults_.contains(key)) {
    const bool maskable = desc.samples.count > api::kTypeNonmaskable && desc.format != kNull;
    const std::string fault = maskable ? isolation_fault(gpu_, desc.format, desc.samples) : "";
    isolation_faults_[key] = fault;
  }
  return isolation_faults_[key];
}

Fields Renderer::check(const Scene& scene) {
  fault_of(plain_canvas(gpu_, scene.target));
  if (scene.source) fault_of(plain_canvas(gpu_, scene.source->target));
  return isolation_faults_;
}

RenderReply Renderer::render(const Scene& scene) {
  const CanvasDesc desc = canvas_for(gpu_, scene);
  const std::string& fault = fault_of(desc);
  RenderReply reply;
  std::optional<Canvas> held;
  if (scene.source) {
    const Marked marked("source");
    // Reading samples destroys them, so the source is drawn once more to be copied.
    const Scene drawn_first = as_scene(*scene.source);
    reply = as_source(render(drawn_first));
    replay(held.emplace(gpu_, canvas_for(gpu_, drawn_first)), nullptr, drawn_first, false);
  }
  const Canvas* source = held ? &*held : nullptr;
  Canvas canvas(gpu_, desc);
  const auto resolved = replay(canvas, source, scene, true);

  const Marked marked("read-back");
  for (const PlaneLayout& layout : plane_layouts(scene)) {
    if (layout.name == planes::kDepth && desc.depth == kIntz) {
      if (auto depth = read_depth(canvas, layout))
        reply.frame.emplace(planes::kDepth, std::move(*depth));
    }
    if (layout.kind == PlaneKind::Source) continue;
    if (!readable_in_api(scene.target, layout.id())) continue;
    if (layout.kind == PlaneKind::Samples && !fault.empty()) {
      reply.unreadable[layout.name] = fault;
      continue;
    }
    Plane plane(layout);
    if (layout.kind == PlaneKind::Pixels) {
      store(resolved.at(layout.name), 0, plane);
    } else if (layout.samples == 1) {
      store(canvas.resolve(), 0, plane);
    } else {
      for (int sample = 0; sample < layout.samples; ++sample) {
        store(isolate(canvas, sample, [&] { replay(canvas, source, scene, false); }), sample,
              plane);
      }
    }
    reply.frame.emplace(layout.name, std::move(plane));
  }
  return reply;
}

}  // namespace msaaref::agent::d3d9
