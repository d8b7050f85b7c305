// A multisampled texture can be filled only by drawing, so the check cannot avoid the stages under
// test. It leans on them as little as it can: no edge crosses a pixel, two writers share no way of
// choosing the pixel, the sample or the depth, and either one is enough. Values are ones that every
// conversion keeps, unless the route itself converts.
#include "conformance/agents/replay/self_check.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>

#include "conformance/agents/common/loaded_bits.hpp"
#include "conformance/agents/common/serve.hpp"
#include "vectors/format/wire/numbers.hpp"

namespace msaaref::agent {
namespace {

constexpr int kWidth = 3;
constexpr int kHeight = 2;

// A route that takes 24 bits through float32 tends to miss the nearest code for this.
constexpr float kClearedDepth = 0.875F;

enum class Writer : std::uint8_t { SampleMask, ShaderCoverage, Clear };

std::string hex(std::uint32_t bits) {
  return "0x" + hex_text(bits);
}

bool is_normalized(const Channel& channel) {
  return !channel.is_integer() && channel.encoding != Encoding::Float;
}

class Probe {
 public:
  Probe(const Surface& surface, Route route, Writer writer)
      : aspect_(surface.aspect), route_(route), writer_(writer) {
    const TextureDesc& desc = surface.texture->desc();
    const bool array = desc.slices > 1;
    target_ = {.width = kWidth,
               .height = kHeight,
               .samples = desc.samples,
               .array_size = array ? 2 : 1,
               .slice = array ? 1 : 0};
    if (desc.quality == api::kCenterPattern) {
      target_.pattern = Pattern::Center;
    } else if (desc.quality != api::kStandardPattern) {
      target_.pattern = Pattern::Vendor;
      target_.quality = desc.quality;
    }
    if (aspect_ == Aspect::Color) {
      target_.colors = {{surface.texture->format(), surface.format}};
    } else {
      target_.depth = surface.format;
    }
    layout_ = plane_layouts({target_})[aspect_ == Aspect::Stencil ? 1 : 0];
  }

  /// Empty if what was written came back.
  std::string evidence(Gpu& gpu) const {
    Scene scene{target_};
    if (writer_ == Writer::Clear)
      scene.steps.emplace_back(Clear{Float4{1, 1, 1, 1}, kClearedDepth, 1});
    for (int pixel = 0; writer_ != Writer::Clear && pixel < kWidth * kHeight; ++pixel) {
      for (int s = 0; s < target_.samples; ++s) scene.steps.emplace_back(write(pixel, s));
    }
    try {
      return first_difference(draw_and_read(gpu, scene, layout_));
    } catch (const DeviceLost&) {
      throw;
    } catch (const std::runtime_error& error) {
      return error.what();
    }
  }

  Depth24Loads load_depth24_probes(Gpu& gpu) const {
    PlaneLayout floats = layout_;
    floats.format = Format::D32_FLOAT;
    Depth24Loads loads{};
    std::ranges::transform(kDepth24Probes, loads.begin(), [&](float depth) {
      return draw_and_read(gpu, {target_, {Clear{.depth = depth}}}, floats).get(0);
    });
    return loads;
  }

 private:
  Plane draw_and_read(Gpu& gpu, const Scene& scene, const PlaneLayout& layout) const {
    Replay replay(gpu, scene);
    replay.zero();
    replay.run_steps();
    Plane plane(layout);
    Reader reader(gpu);
    reader.start(replay.surfaces().at(layout.name), route_, plane);
    reader.finish();
    return plane;
  }

  // Over the six pixels, no two samples have the same values.
  double value(const Channel& channel, int pixel, int sample) const {
    if (writer_ == Writer::Clear) return aspect_ == Aspect::Depth ? kClearedDepth : 1;
    if (is_normalized(channel) && route_ != Route::TypedLoad) {
      return 37 * (sample + 1) * (2 * channel.component + 1) >> pixel & 1;
    }
    const int level = (3 * sample + (5 + sample / 8) * pixel + channel.component + 1) % 8;
    if (!channel.is_integer()) return level / 8.0;
    const std::int64_t code = channel.max_ordinal() * level / 7;
    return static_cast<double>(code);
  }

  Draw write(int pixel, int sample) const {
    const FormatInfo& format = format_info(layout_.format);
    const double first = value(format.channels[0], pixel, sample);
    const int x = pixel % kWidth;
    const int y = pixel / kWidth;
    Draw draw = covering_draw(aspect_ == Aspect::Depth ? static_cast<float>(first) : 0);
    draw.depth_stencil.depth_func = Comparison::Always;
    if (writer_ == Writer::SampleMask) {
      draw.viewport = {static_cast<float>(x), static_cast<float>(y), 1, 1};
      draw.sample_mask = SampleMask{1} << sample;
    } else {
      draw.scissor = {x, y, x + 1, y + 1};
      draw.shader.coverage = Term{.literal = static_cast<double>(SampleMask{1} << sample)};
      if (aspect_ == Aspect::Depth) draw.shader.depth = Term{.literal = first};
    }
    if (aspect_ == Aspect::Stencil) {
      draw.depth_stencil.stencil_enable = true;
      draw.depth_stencil.stencil_ref = static_cast<std::uint8_t>(first);
      draw.depth_stencil.front.pass = draw.depth_stencil.back.pass = StencilOp::Replace;
    }
    if (aspect_ == Aspect::Color) {
      Output& output = draw.shader.outputs.emplace_back();
      for (int c = 0; c < format.channel_count; ++c) {
        output[format.channels[c].component].literal = value(format.channels[c], pixel, sample);
      }
    }
    return draw;
  }

  std::string first_difference(const Plane& plane) const {
    for (std::size_t index = 0; index < layout_.size(); ++index) {
      const int pixel = static_cast<int>(index) / layout_.samples;
      const int sample = static_cast<int>(index) % layout_.samples;
      for (int c = 0; c < plane.format().channel_count; ++c) {
        const Channel& channel = plane.format().channels[c];
        const double written = value(channel, pixel, sample);
        const Bits expected =
            channel.is_integer()
                ? static_cast<Bits>(written)
                : stored_from_loaded(channel, std::bit_cast<Bits>(static_cast<float>(written)));
        // How the write rounds is for the vectors to judge.
        const bool rounded =
            writer_ != Writer::Clear && is_normalized(channel) && written != 0 && written != 1;
        const Bits read = plane.get(index, c);
        if (std::abs(channel.ordinal(read) - channel.ordinal(expected)) <= (rounded ? 2 : 0))
          continue;
        using std::to_string;
        return "pixel (" + to_string(pixel % kWidth) + ", " + to_string(pixel / kWidth) +
               ") sample " + to_string(sample) + " channel " + to_string(c) + " reads " +
               hex(read) + ", not " + hex(expected);
      }
    }
    return {};
  }

  Aspect aspect_;
  Route route_;
  Writer writer_;
  Target target_;
  PlaneLayout layout_;
};

// Empty if the route gives back what either writer draws.
std::string evidence_against(Gpu& gpu, const Surface& surface, Route route) {
  const std::string first = Probe(surface, route, Writer::SampleMask).evidence(gpu);
  const bool works =
      first.empty() || Probe(surface, route, Writer::ShaderCoverage).evidence(gpu).empty();
  return works ? "" : first;
}

// Changes the route to the one that gets round the device's conversion, or says why that fails.
std::string refine_depth24_load(Gpu& gpu, const Surface& surface, Route& route) {
  const Depth24Load kind =
      std::getenv("MSAAREF_DISTRUST_DEPTH_LOADS") != nullptr
          ? Depth24Load::Unknown
          : classify_depth24_load(Probe(surface, route, Writer::Clear).load_depth24_probes(gpu));
  if (kind == Depth24Load::Exact) return {};
  route = kind == Depth24Load::Product ? Route::ProductLoad : Route::DepthTests;
  return evidence_against(gpu, surface, route);
}

CheckedRoute find_route(Gpu& gpu, const Surface& surface) {
  const std::vector<Route> routes = routes_for(gpu, surface);
  CheckedRoute result{.evidence = std::to_string(surface.texture->desc().samples) + "x " +
                                  std::string(format_info(surface.format).name)};
  if (routes.empty()) {
    result.evidence += " cannot be loaded by a shader at level " + level_name(gpu.level);
  }
  for (Route route : routes) {
    std::string evidence = evidence_against(gpu, surface, route);
    if (evidence.empty() && route == Route::TypedLoad && surface.aspect == Aspect::Depth &&
        surface.format == Format::D24_UNORM_S8_UINT) {
      evidence = refine_depth24_load(gpu, surface, route);
    }
    if (evidence.empty()) {
      // Devices put clears off, and a route can miss one. If every route does, the clear is at
      // fault.
      evidence = Probe(surface, route, Writer::Clear).evidence(gpu);
      if (evidence.empty()) return {route, result.evidence};
      evidence.insert(0, "after a clear ");
      result.route = result.route.value_or(route);
    }
    result.evidence += "; by " + std::string(describe(route)) + ", " + evidence;
  }
  return result;
}

}  // namespace

const CheckedRoute& SelfCheck::route_for(const Surface& surface) {
  const TextureDesc& desc = surface.texture->desc();
  std::string kind;
  for (const std::int64_t part : std::initializer_list<std::int64_t>{
           static_cast<int>(surface.texture->format()), static_cast<int>(surface.format),
           static_cast<int>(surface.aspect), desc.samples, desc.quality,
           std::min(desc.slices, 2)}) {
    kind += std::to_string(part) + " ";
  }
  const auto found = known_.find(kind);
  if (found != known_.end()) return found->second;
  const std::optional<std::string> given = given_check(kind);
  if (!given) return known_[kind] = find_route(gpu_, surface);
  CheckedRoute& checked = known_[kind] = {.evidence = given->substr(1)};
  if (given->front() != '-') checked.route = static_cast<Route>(given->front() - '0');
  return checked;
}

// The route's digit or a dash, and then the evidence.
Fields SelfCheck::results() const {
  Fields results;
  for (const auto& [kind, checked] : known_) {
    results[kind] =
        (checked.route ? std::to_string(static_cast<int>(*checked.route)) : "-") + checked.evidence;
  }
  return results;
}

}  // namespace msaaref::agent
