// The calls that a replay needs. Direct3D 11 and Direct3D 12 each make them in their own way.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "conformance/agents/common/capture.hpp"
#include "conformance/agents/replay/texture.hpp"
#include "conformance/agents/shader/scene_shaders.hpp"
#include "conformance/devices/device.hpp"
#include "msaaref/level.hpp"

namespace msaaref::agent {

/// The values are those of D3D11_FORMAT_SUPPORT, which Direct3D 12 keeps.
enum FormatSupport : std::uint32_t {
  kCanTexture2D = 0x20,
  kCanLoad = 0x100,
  kCanSample = 0x200,
  kCanGenerateMips = 0x2000,
  kCanRender = 0x4000,
  kCanBlend = 0x8000,
  kCanTestDepth = 0x10000,
  kCanLoadSamples = 0x400000
};

/// A vertex buffer or a query, which only the Gpu that made it can look into.
using Handle = std::shared_ptr<void>;

/// What a draw renders to and reads from.
struct Bindings {
  std::vector<Surface> colors;
  Surface depth;
  std::array<Surface, 5> textures;
  Surface counters;
  bool trilinear = false;  ///< Sampler 0 filters and clamps.
  Handle query;
  Handle vertices;
  unsigned first_vertex = 0;
};

/// A mapped surface. Its texels may hold another aspect too.
struct Texels {
  const std::uint8_t* first;
  std::size_t pitch;
  int stride;
};

/// Waits for a copy to the CPU, and shows it to the function.
using Download = std::function<void(const std::function<void(const Texels&)>&)>;

/// Two timestamps and their frequency.
class Clock {
 public:
  virtual ~Clock() = default;
  virtual void measure(const std::function<void()>& work) = 0;
  /// Waits for the device. Nothing if it has no clock that can be trusted.
  virtual std::optional<double> seconds() = 0;
};

/// A draw with default state, of one triangle that covers any viewport with room to spare.
Draw covering_draw(float depth = 0);

/// Tells the current Transcript, if there is one, the source of a shader that is about to be used.
void announce(const dxbc::Shader& shader);

/// "10_1"
std::string level_name(FeatureLevel level);

class Gpu {
 public:
  virtual ~Gpu() = default;

  DeviceInfo info;
  FeatureLevel level{};
  bool forces_counts = true;                      ///< The runtime has ForcedSampleCount.
  bool forces_one_sample_on_multisampled = true;  ///< MultisampleRTVWithForcedSampleCountOne
  bool clears_rects = true;
  Fields checks;  ///< What require_safe() has found out, for given_check() in another process.

  /// Whether the format has all of these FormatSupport flags.
  virtual bool supports(Format format, std::uint32_t flags) const = 0;
  virtual std::uint32_t quality_levels(Format format, int samples) const = 0;
  dxbc::Model highest_model() const;
  /// Throws if the device has a fault by which the scene could harm later ones. It may draw.
  virtual void require_safe(const Scene& /*scene*/) {}

  /// A texture that nobody else holds. Its contents are left over from its last use.
  TextureRef acquire(const TextureDesc& desc);
  /// Null for no vertices.
  virtual Handle upload(std::span<const Vertex> vertices) = 0;
  virtual Handle create_query() = 0;
  virtual std::unique_ptr<Clock> create_clock() = 0;

  /// Without rectangles, the whole view.
  virtual void clear_color(const Surface& view, const Float4& color,
                           std::span<const Rect> rects) = 0;
  void zero_color(const Surface& view) { clear_color(view, {}, {}); }
  virtual void clear_depth(const Surface& view, std::optional<float> depth,
                           std::optional<std::uint8_t> stencil) = 0;
  /// Sets all the state that it depends on, so none can leak into the next draw. Throws Unsupported
  /// if the level lacks the program's shader model.
  virtual void draw(const Draw& draw, const Target& target, const dxbc::Program& program,
                    const Bindings& bindings) = 0;
  /// Draws a covering_draw(), which may have other state.
  void cover(const Draw& draw, const Target& target, const dxbc::Program& program,
             Bindings bindings);

  virtual void copy(const Surface& to, const Surface& from) = 0;
  virtual void copy_resource(const TextureRef& to, const TextureRef& from) = 0;
  virtual void resolve(const Surface& to, const Surface& from, Format format) = 0;
  virtual void generate_mips(const Surface& chain) = 0;
  virtual void write(const Surface& to, const void* texels, unsigned pitch) = 0;
  /// Of one sample. `whole` says that the texture has no other subresource.
  virtual Download download(const Surface& from, bool whole) = 0;

  // These wait for the device.
  virtual std::uint64_t samples_passed(const Handle& query) = 0;
  virtual void wait_until_idle() = 0;

  virtual void mark(Mark /*kind*/, const std::string& /*name*/) {}

  /// Throws DeviceLost if the device was removed.
  virtual void require_alive() const = 0;
  /// The operation "call".
  virtual Fields call(const ApiCall& call) = 0;
  /// What Microsoft's debug layer has said, apart from what the scene, if any, provokes on purpose.
  virtual std::vector<std::string> take_messages(const Scene* scene) = 0;

 private:
  virtual TextureRef create_texture(const TextureDesc& desc) = 0;
  void drop_idle_beyond_budget();

  std::vector<TextureRef> textures_;  // The most recently used comes last.
  Handle covering_triangle_;
};

}  // namespace msaaref::agent
