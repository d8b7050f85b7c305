// What families are written with.
//
// So that nearly every sample has one allowed result, families keep vertices inside the viewport
// and on the 1/256 grid, use targets whose sizes are powers of two, and take colours that every
// format under test can store exactly. A vector that is not about geometry draws with rect(),
// fill() and wedge(), so that a device with a wrong fill rule or coarse snapping does not fail it.
#pragma once

#include <deque>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "model/scene/queries.hpp"
#include "vectors/format/vector.hpp"
#include "vectors/format/wire/names.hpp"

namespace msaaref {

inline constexpr std::array kSampleCounts{1, 2, 4, 8, 16};
inline constexpr std::array kMultisampleCounts{2, 4, 8, 16};

inline constexpr float kSubpixel = 1.0F / kSubpixelsPerPixel;
/// An edge here, or a whole or half pixel on, meets no sample. Snapped to four bits, it keeps them.
inline constexpr float kJustBeforeOne = 63.0F / 64;
inline constexpr float kNan = std::numeric_limits<float>::quiet_NaN();
inline constexpr float kInf = std::numeric_limits<float>::infinity();

inline constexpr Float4 kWhite{1, 1, 1, 1};
inline constexpr Float4 kRed{1, 0, 0, 1};
inline constexpr Float4 kGreen{0, 1, 0, 1};
inline constexpr Float4 kBlue{0, 0, 1, 1};

inline constexpr Format kRgba8 = Format::R8G8B8A8_UNORM;
inline constexpr Format kRgba16f = Format::R16G16B16A16_FLOAT;
inline constexpr Format kD16 = Format::D16_UNORM;
inline constexpr Format kD24 = Format::D24_UNORM_S8_UINT;
inline constexpr Format kD32 = Format::D32_FLOAT;
inline constexpr Format kD32S8 = Format::D32_FLOAT_S8X24_UINT;

/// A window position.
struct At {
  float x = 0;
  float y = 0;
  float z = 0.5;
  float w = 1;
};

/// Distinct for the first 32 indices, never black, and exact in 8-bit UNORM.
Float4 palette(int index);

/// Where a standard sample lies in the window.
At sample_at(int samples, int sample, int pixel_x, int pixel_y);

/// The float nearest to a UNORM code.
float unorm(int code, int bits);

Target target_of(int width, int height, int samples, Format color = kRgba8,
                 Format depth = Format::UNKNOWN);

/// "4x", "r8g8_unorm", "s3": parts of names.
std::string count_name(int samples);
std::string format_name(Format format);
std::string sample_name(int sample);

/// The output whose channels are an input's components, or repeat its only one.
Output output_of(Input input);

/// Adds steps to one vector. A reference to a step lasts until the next is added.
class Case {
 public:
  explicit Case(Vector& vector) : vector_(vector) {}

  std::optional<Viewport> viewport;  ///< For the draws that follow.

  Vector& vector() { return vector_; }
  Target& target() { return vector_.scene.target; }
  int samples() const { return vector_.scene.target.samples; }

  /// The step with which every case starts: transparent black, depth 1 and stencil 0.
  Clear& first_clear();
  Clear& clear(const Clear& step);

  Draw& draw(Topology topology, const std::vector<At>& points, const Float4& color = kWhite);
  /// Of either winding.
  Draw& triangles(const std::vector<At>& points, const Float4& color = kWhite);
  /// A strip of two clockwise triangles: top left, top right, bottom left, bottom right.
  Draw& rect(const At& top_left, const At& bottom_right, const Float4& color = kWhite);
  /// A rect over the whole target.
  Draw& fill(const Float4& color = kWhite, float z = 0.5);
  /// A clockwise triangle that covers some pixels wholly, some partly and some not at all, and
  /// has no standard sample on an edge. Four bits of subpixel precision hold its vertices.
  Draw& wedge(const Float4& color = kWhite, float z = 0.5);

  /// Appends to the last draw.
  void more(const std::vector<At>& points, const Float4& color = kWhite);

  Resolve& resolve();

 private:
  Vector& vector_;
};

class Suite {
 public:
  explicit Suite(std::string_view family) : family_(family) {}

  /// The name's parts follow the family's name, joined by dots.
  Case add(const std::vector<std::string>& name, std::string purpose,
           std::vector<std::string> sections, const Target& target);

  /// For a vector that is not built from steps. Its name must be whole.
  void add(Vector vector) { vectors_.push_back(std::move(vector)); }

  std::vector<Vector> take() &&;

 private:
  std::string family_;
  std::deque<Vector> vectors_;
};

}  // namespace msaaref
