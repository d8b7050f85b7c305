// Brings a surface's bits to the CPU.
#pragma once

#include <functional>
#include <vector>

#include "conformance/agents/replay/route.hpp"
#include "conformance/agents/transcript/decoding.hpp"

namespace msaaref::agent {

/// Queues the work for any number of planes, so that the device is waited for once.
class Reader {
 public:
  /// Is shown each download, with what it means. That holds for routes that have one load only.
  using Watcher = std::function<void(const Decoding&, const Texels&)>;

  explicit Reader(Gpu& gpu, Watcher watcher = {}) : gpu_(gpu), watcher_(std::move(watcher)) {}

  /// `plane` must live until finish(). Depth that is loaded into a float plane stays as loaded.
  void start(const Surface& surface, Route route, Plane& plane);
  void finish();

 private:
  using Texel = std::array<std::uint32_t, 4>;
  struct Load {
    Surface surface;
    dxbc::Type type;
    std::function<void(std::size_t index, const Texel& loaded)> store;
    Decoding decoding;
  };
  struct Pending {
    Download download;
    std::function<void(const Texels&)> store;
    Decoding decoding;
  };

  void copy(const Surface& surface, Plane& plane);
  void load_channels(const Surface& surface, Format channels, Plane& plane);
  void load_twin(const Surface& surface, Plane& plane);
  void load_product(const Surface& surface, Plane& plane);
  void test_depth(const Surface& surface, Plane& plane);
  void test_stencil(const Surface& surface, Plane& plane);
  /// An R8_UNORM surface that holds, for each sample, the sum of the draws that pass their tests.
  /// `source_for` may give each draw a single-sample float texture to load.
  Surface sum_passes(const Surface& surface, std::span<Draw> draws,
                     const std::function<TextureRef(std::size_t draw)>& source_for = {});

  void load(const Load& source, const PlaneLayout& layout);
  void load_tile(const Load& source, const PlaneLayout& layout, const Rect& tile);

  Gpu& gpu_;
  Watcher watcher_;
  std::vector<Pending> pending_;
};

}  // namespace msaaref::agent
