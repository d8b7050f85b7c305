// The steps of which histories are made. Each changes a different part of what is stored, changes
// it in a different way, or only seems to.
#pragma once

#include <span>

#include "vectors/families/suite.hpp"

namespace msaaref::history {

/// The values that a step draws with.
struct Ink {
  float nearer;
  float farther;
  Float4 color;
  std::uint8_t ref;
};

// The second step's depths lie between the start's and the first step's, so a bound that is one
// step out of date gives the opposite answer. Colours are multiples of 16 codes and their sums stay
// below 1, so neither a blend nor a resolve has to round.
inline constexpr float kCode = 1.0F / 255;
inline constexpr Ink kStart{0.25, 0.25, {32 * kCode, 64 * kCode, 0, 96 * kCode}, 0x35};
inline constexpr Ink kBefore{0.1875, 0.625, {0, 32 * kCode, 0, 32 * kCode}, 0x36};
inline constexpr Ink kFirst{0.0625, 0.875, {96 * kCode, 0, 0, 32 * kCode}, 0x93};
inline constexpr Ink kSecond{0.125, 0.75, {0, 96 * kCode, 0, 64 * kCode}, 0x1a};

/// A draw of one triangle over a whole stripe, for a letter to change. At first it writes the ink's
/// colour, and tests nothing.
struct Pen {
  Draw& draw;
  const Ink& ink;
  const Target& target;
  Rect stripe;
  int axis;  ///< That crosses the stripe.

  /// Turns on the depth test and writes.
  Pen& depth(Comparison func, float z);
  Pen& keep_depth();
  /// Turns on the stencil test, for front faces.
  Pen& stencil(const StencilFace& face, int ref, int write_mask = 0xff, int read_mask = 0xff);
  Pen& color(const Float4& value);
  Pen& blend(const TargetBlend& state);
  Pen& samples(SampleMask mask);
  Pen& discard(float part);
  Pen& alpha_to_coverage(float alpha);
  /// Starts the triangle within the stripe, in the middle of a pixel.
  Pen& edge();
  /// Ends the scissor within the stripe.
  Pen& scissor();
  /// Has the depth run from `first` to `last` across the stripe.
  Pen& slope(float first, float last);
  Pen& back_face();

  /// How far a vertex lies across the stripe, from 0 to 1 and beyond.
  float across(const Vertex& vertex) const;
  int start() const { return axis == 0 ? stripe.left : stripe.top; }
  int width() const { return (axis == 0 ? stripe.right : stripe.bottom) - start(); }
};

enum Kind : std::uint16_t {
  kDepth = 1,
  kStencil = 2,
  kColor = 4,
  kTwoColors = 8,
  kCore = 16,         ///< One of the few that small boards have.
  kMasks = 32,        ///< Needs several samples.
  kAgain = 64,        ///< Repeats a value of the first step, and so is only a second.
  kFloatDepth = 128,  ///< Needs a unit of bias, or a far depth with one allowed code.
  kColumn = 256,      ///< Along a row, its expectation would be long.
  kNoShader = 512,    ///< This and the next have boards of their own, as devices may lack them.
  kConservative = 1024,
  kPrior = 2048,     ///< Leaves a tile in one of the states that a shortcut asks about.
  kEffect = 4096,    ///< Changes one plane, on one path.
  kObstacle = 8192,  ///< Is no step, but is added to an effect.
  kFew = 16384,      ///< One of the five of a plane that the smallest boards have.
};

struct Letter {
  const char* name;
  unsigned kinds;
  void (*write)(Pen&);
};

std::span<const Letter> alphabet();

}  // namespace msaaref::history
