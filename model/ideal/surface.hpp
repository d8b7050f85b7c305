// The memory of one array slice while a scene is drawn: as the ideal device has it, and as the set
// of all conforming devices may. Different rows may be written from different threads.
#pragma once

#include <map>
#include <vector>

#include "model/ideal/conversion.hpp"

namespace msaaref {

/// The RGBA value that a clear gives one of a surface's planes, if it gives it one.
std::optional<Float4> cleared_value(const Clear& step, std::size_t plane, std::size_t colors);

/// The Samples planes, in the order of plane_layouts(). They start as zero, but for those that the
/// caller is about to fill with the `first` clear.
struct IdealSurface {
  IdealSurface(const Target& target, const std::vector<PlaneLayout>& layouts,
               const Clear& first = {});

  std::vector<Plane> planes;
  std::size_t colors;

  Plane& depth() { return planes[colors]; }
  Plane& stencil() { return planes[colors + 1]; }
};

struct AllowedPlane {
  explicit AllowedPlane(const PlaneLayout& layout, bool zeroed = true);

  Plane low;
  Plane high;
  detail::PlaneBytes bases;  ///< Two bits for each channel.

  Allowed get(std::size_t index, int channel) const;
  void set(std::size_t index, int channel, const Allowed& allowed);
};

struct PlaneAccess {
  static Plane allocate(const PlaneLayout& layout, bool zeroed) { return {layout, zeroed}; }
  /// Puts the two halves of an expectation together without copying them.
  static ExpectedPlane join(Plane ideal, AllowedPlane allowed);
};

/// One way that a sample may be: every channel of every plane.
using SampleState = std::vector<Allowed>;

struct AllowedSurface {
  AllowedSurface(const Target& target, const std::vector<PlaneLayout>& layouts, const Clear& first);

  std::vector<AllowedPlane> planes;  ///< The hull of each sample's states.
  std::size_t colors;
  std::size_t color_channels = 0;  ///< In a SampleState, depth and stencil follow these.
  /// By row, then by index: the samples that have more than one state.
  std::vector<std::map<std::size_t, std::vector<SampleState>>> doubts;

  std::vector<SampleState> load(int y, std::size_t index) const;

  /// `doubt` is the basis for there being more than one state.
  void store(int y, std::size_t index, std::vector<SampleState> states, Basis doubt);
};

}  // namespace msaaref
