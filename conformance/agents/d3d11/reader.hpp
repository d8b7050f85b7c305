// Brings a surface's bits to the CPU.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "conformance/agents/d3d11/replay.hpp"

namespace msaaref::agent {

enum class Route : std::uint8_t {
  Copy,         ///< To a staging texture. Only for one sample.
  RawLoad,      ///< Of a typeless texture, through a view that converts nothing.
  TwinLoad,     ///< The same, from a typeless copy of a typed texture.
  TypedLoad,    ///< Through the plane's own format. The CPU undoes the conversion.
  StencilTests  ///< One test for each bit, into a colour target that is then loaded.
};

std::string_view describe(Route route);

/// The routes that Direct3D allows for the surface, the most direct first.
std::vector<Route> routes_for(const Gpu& gpu, const Surface& surface);

/// Queues the work for any number of planes, so that the device is waited for once.
class Reader {
 public:
  explicit Reader(Pipeline& pipeline) : pipeline_(pipeline) {}

  /// `plane` must live until finish().
  void start(const Surface& surface, Route route, Plane& plane);
  void finish();

 private:
  /// How to load a plane's channels.
  struct View {
    DXGI_FORMAT format;
    const FormatInfo* channels;
    int first_component = 0;
  };
  using RowHandler = std::function<void(int y, const std::uint8_t* row)>;
  struct Download {
    TextureRef staging;
    int rows;
    RowHandler handle;
  };

  void copy(const Surface& surface, Plane& plane);
  void load(Texture& texture, int slice, const View& view, Plane& plane);
  void load_tile(Texture& texture, int slice, const View& view, const Rect& tile, Plane& plane);
  void load_twin(const Surface& surface, Plane& plane);
  void test_stencil(const Surface& surface, Plane& plane);

  Pipeline& pipeline_;
  std::vector<Download> downloads_;
};

}  // namespace msaaref::agent
