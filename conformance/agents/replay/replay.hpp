// One scene on the device: its resources, and its steps.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "conformance/agents/replay/gpu.hpp"

namespace msaaref::agent {

/// In every format, bytes of this make values that are neither zero nor special.
inline constexpr std::uint8_t kMark = 0x3c;

class Replay {
 public:
  /// Acquires the targets and uploads the vertices. Throws Unsupported.
  Replay(Gpu& gpu, const Scene& scene);

  /// Makes every plane all zero bits.
  void zero();
  void run_steps();
  /// Leaves out the copies that keep a resolve's result from the next, which no frame would make.
  void forget_earlier_resolves() { kept_.clear(); }

  /// By the name of the plane, for all but lists.
  const std::map<std::string, Surface>& surfaces() const { return surfaces_; }
  /// Of the last resolve's destination, in Direct3D's order. zero() fills them with kMark.
  std::vector<Surface> other_subresources() const;
  /// Waits for the device.
  void read_queries(Plane& plane) const;
  void count_overwritten(Plane& plane) const;

 private:
  TextureRef acquire_color(const Target& target, Format format, Format view);
  void acquire_depth();
  void acquire_resolves();
  void acquire_source();
  void mark_other_subresources() const;
  Surface view_for(Input input, const Draw& draw);
  void acquire_depth_of_field();
  void zero_mips();
  Surface shader_texture(const Draw& draw);

  void run(const Clear& clear);
  void run(const Copy& copy);
  void run(const Draw& draw);
  void run(const Resolve& resolve);
  void run(const DepthOfField& pass);

  Gpu& gpu_;
  const Scene& scene_;
  const Target& target_;
  std::map<std::string, Surface> surfaces_;
  std::vector<Surface> colors_;  // Null for an empty slot.
  Surface depth_;
  std::map<int, TextureRef> resolved_;         // By the index of the colour target.
  std::map<const Resolve*, TextureRef> kept_;  // Takes what that resolve is about to overwrite.
  std::map<int, TextureRef> shader_textures_;  // By sample count.
  std::vector<TextureRef> stand_ins_;          // For depth buffers, in a resolve.
  TextureRef mips_;
  Scene source_scene_;
  std::unique_ptr<Replay> source_;
  Handle vertices_;
  std::vector<dxbc::Program> programs_;  // One for each draw.
  std::vector<Handle> queries_;

  struct Progress {
    unsigned vertex = 0;
    std::size_t draw = 0;
    std::size_t query = 0;
  } next_;
};

}  // namespace msaaref::agent
