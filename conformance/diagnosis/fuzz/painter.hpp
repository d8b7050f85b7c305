// The values and the shapes of a frame.
#pragma once

#include "conformance/diagnosis/fuzz/dice.hpp"

namespace msaaref {

/// A device's shortcuts are for whole tiles, and for values that are special or that it has met
/// before. So all the steps of a frame share a few colours, depths, stencil values and shapes.
class Painter {
 public:
  Painter(const Target& target, Dice& dice);

  Clear clear(bool first);
  /// Fills in the viewport, the vertices and the values that a driver takes as constants.
  void paint(Draw& draw);
  /// The same, with one flat shape over the whole target.
  void cover(Draw& draw);
  /// Draws that store many different values, so that later steps meet whole tables of codes.
  std::vector<Draw> mosaic();

 private:
  using Point = std::array<float, 2>;

  float level();
  float end();
  Float4 new_color();
  Float4 color();
  Float4 blend_factor();
  float depth() { return dice_.pick(depths_); }
  void place(Draw& draw);
  std::vector<Point> ribbon(int count, const Viewport& view) const;
  std::vector<Point> outline(const Viewport& view, bool blends);
  void add_shape(Draw& draw);

  const Target& target_;
  Dice& dice_;
  bool special_;
  std::array<Float4, 3> colors_{};
  std::array<float, 4> depths_{};
  std::array<std::uint8_t, 3> stencils_{};
  std::vector<Draw> earlier_;
};

}  // namespace msaaref
