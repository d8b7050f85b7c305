#include "conformance/agents/replay/support.hpp"

#include <algorithm>
#include <cmath>

#include "conformance/agents/common/serve.hpp"
#include "conformance/agents/shader/scene_shaders.hpp"
#include "model/api/d3d12.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/source.hpp"
#include "model/scene/steps.hpp"
#include "vectors/format/wire/names.hpp"

namespace msaaref::agent {
namespace {

constexpr int kMostTexelsAt10 = 8192;
constexpr int kMostSlicesAt10 = 512;
constexpr float kViewportBoundAt10 = 16384;

void require_level(const Gpu& gpu, FeatureLevel level, const char* feature) {
  if (gpu.level >= level) return;
  throw Unsupported(std::string(feature) + " needs level " + level_name(level) + ", not " +
                    level_name(gpu.level));
}

void require_format(const Gpu& gpu, Format format, std::uint32_t flags, const char* use) {
  if (!gpu.supports(format, flags)) {
    throw Unsupported("the device cannot " + std::string(use) + " " + name_of(format));
  }
}

void require_samples(const Gpu& gpu, Format format, const Target& target) {
  const bool vendor = target.pattern == Pattern::Vendor;
  if (target.samples == 1 && !vendor) return;
  const std::uint32_t levels = gpu.quality_levels(format, target.samples);
  const std::string what = std::to_string(target.samples) + "x " + name_of(format);
  if (levels == 0) throw Unsupported("the device has no " + what);
  if (!vendor) return require_level(gpu, kLevel10_1, "a fixed sample pattern");
  if (target.quality >= levels) {
    throw Unsupported(what + " has quality levels up to " + std::to_string(levels - 1) + ", not " +
                      std::to_string(target.quality));
  }
}

void require_target(const Gpu& gpu, const Target& target) {
  if (target.api != Api::D3D11) throw Unsupported("the scene is for Direct3D 9");
  if (std::max(target.width, target.height) > kMostTexelsAt10 ||
      target.array_size > kMostSlicesAt10) {
    require_level(gpu, kLevel11_0, "a target of this size");
  }
  for (const ColorTarget& color : target.colors) {
    if (!color.is_bound()) continue;
    require_format(gpu, color.typed(), kCanTexture2D | kCanRender, "render to");
    require_samples(gpu, color.typed(), target);
  }
  if (target.depth == Format::UNKNOWN) return;
  require_format(gpu, target.depth, kCanTestDepth, "test depth in");
  require_samples(gpu, target.depth, target);
}

// 15.6.1
void require_viewport(const Gpu& gpu, const Viewport& viewport) {
  for (const float edge :
       {viewport.x, viewport.y, viewport.x + viewport.width, viewport.y + viewport.height}) {
    if (edge != std::floor(edge) || edge < -kViewportBoundAt10 || edge > kViewportBoundAt10 - 1) {
      require_level(gpu, kLevel11_0, "a fractional or very large viewport");
    }
  }
}

// 3.5.6.3
void require_forced_count(const Gpu& gpu, const Draw& draw, const Target& target) {
  const Rasterizer& state = draw.rasterizer;
  if (state.forced_sample_count == 0) return;
  if (!gpu.forces_counts) {
    throw Unsupported("ForcedSampleCount needs the Direct3D 11.1 runtime");
  }
  // 3.5.6.4: with nothing bound, level 11_0 has all counts but 16.
  const int most_at_11_0 = binds_nothing(target) ? 8 : 1;
  if (state.forced_sample_count > most_at_11_0 || state.multisample_enable) {
    require_level(gpu, kLevel11_1, "ForcedSampleCount above 1 or with MultisampleEnable");
  }
  if (target.samples != 1 && !gpu.forces_one_sample_on_multisampled) {
    throw Unsupported("the device does not report MultisampleRTVWithForcedSampleCountOne");
  }
}

void require_blend(const Gpu& gpu, const Blend& blend, const Target& target) {
  // At level 10_0 targets may differ only in whether they blend, and in their write masks.
  const auto equation = [&](std::size_t index) {
    TargetBlend state = blend.for_target(index);
    state.enable = false;
    state.write_mask = 0;
    return state;
  };
  for (std::size_t i = 0; i < target.colors.size(); ++i) {
    if (equation(i) != equation(0)) {
      require_level(gpu, kLevel10_1, "a blend equation for each target");
    }
    // From level 10_1 on, 19.1.4 requires the others to blend. On llvmpipe SNORM does, unreported.
    if (!target.colors[i].is_bound()) continue;
    const Format format = target.colors[i].typed();
    const bool optional = gpu.level == kLevel10_0 || format == Format::B5G5R5A1_UNORM ||
                          format == Format::B4G4R4A4_UNORM;
    if (blend.for_target(i).enable && optional) {
      require_format(gpu, format, kCanBlend, "blend");
    }
  }
}

void require_draw(const Gpu& gpu, const Draw& draw, const Target& target) {
  if (draw.viewport) require_viewport(gpu, *draw.viewport);
  require_forced_count(gpu, draw, target);
  require_blend(gpu, draw.blend, target);
  if (draw.shader.uav_add) require_level(gpu, kLevel11_0, "an unordered access view");
  if (draw.shader.texture_samples != 0 && dxbc::reads_texture(draw, target)) {
    require_samples(gpu, Format::R8G8B8A8_UNORM, {.samples = draw.shader.texture_samples});
  }
}

void require_copy(const Gpu& gpu, const Copy& copy, const Scene& scene) {
  const Target& from = origin_of(copy, scene);
  const bool multisampled = from.samples > 1 && copy.method != CopyMethod::Resolve;
  if (multisampled || copies_depth(copy, from, scene.target)) {
    require_level(gpu, kLevel10_1, "a copy of samples or of depth");
  }
}

void require_depth_of_field(const Gpu& gpu, const Scene& scene) {
  if (scene.target.samples > 1) {
    require_level(gpu, kLevel10_1, "loading multisampled depth");
  }
  require_format(gpu, resolve_format(*last_resolve(scene), scene.target),
                 kCanGenerateMips | kCanSample, "generate and filter mips of");
}

}  // namespace

// A resolve needs no check: every format that can be multisampled and is not an integer must have
// one (19.2.3). Wine has it without reporting it.
void require_support(const Gpu& gpu, const Scene& scene) {
  const Target& target = scene.target;
  if (gpu.info.d3d12) {
    if (const auto reason = api::beyond_d3d12(scene)) throw Unsupported(std::string(*reason));
  }
  if (!steps_of<DepthOfField>(scene).empty()) require_depth_of_field(gpu, scene);
  require_target(gpu, target);
  for (const Step& step : scene.steps) {
    match(
        step, [&](const Draw& draw) { require_draw(gpu, draw, target); },
        [&](const Clear& clear) {
          if (!clear.rects.empty() && !gpu.clears_rects) {
            throw Unsupported("the device does not report ClearView");
          }
        },
        [&](const Copy& copy) { require_copy(gpu, copy, scene); }, Ignore<Resolve, DepthOfField>{});
  }
}

}  // namespace msaaref::agent
