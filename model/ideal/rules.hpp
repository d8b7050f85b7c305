// The choices that an implementation could get wrong, as data. Every default is the
// specification's, and the ideal is the model under the defaults. Allowed sets never consult them.
#pragma once

#include <array>
#include <optional>

#include "model/numeric/exact.hpp"
#include "msaaref/scene.hpp"

namespace msaaref {

/// 3.4.2.1: which edges of a triangle own the samples that lie exactly on them.
struct FillRule {
  bool top = true;
  bool left = true;
  bool bottom = false;
  bool right = false;
  bool operator==(const FillRule&) const = default;
};

/// 3.5.5: where centroid attributes are evaluated in a partly covered pixel.
enum class CentroidRule : std::uint8_t { FirstSample, LastSample, MeanOfSamples };

/// A triangle's window positions and one attribute, as float32 hardware has them.
struct Float32Triangle {
  std::array<float, 3> x;
  std::array<float, 3> y;
  std::array<float, 3> value;
};

struct Rules {
  // 3.4.1, 15.4, 15.16
  bool guard_band = true;
  int subpixel_bits = 8;  ///< At most 13.
  Rounding snapping = Rounding::NearestEven;
  double snapping_nudge = 0;  ///< Added before rounding, in steps.

  // 3.4.2 to 3.4.6
  FillRule fill;
  int edge_bits = 64;  ///< The width of the integers that hold edge functions.
  double line_width = 1.4F;
  bool line_must_exit = true;

  // 3.5.5, 8.14, 15.16.2, 16.3, 22.4.22
  /// Evaluates a plane at a window position, in place of exact arithmetic.
  float (*interpolate)(const Float32Triangle&, float x, float y) = nullptr;
  CentroidRule centroid = CentroidRule::FirstSample;
  bool centroid_is_masked = true;
  bool first_vertex_leads = true;
  bool center_stays_at_sample_rate = true;
  bool input_coverage_is_masked = true;
  bool input_coverage_is_whole_pixel = true;
  bool position_has_w = true;  ///< And not 1/w.
  bool offsets_are_signed = true;
  /// Answers a query of a sample's position, in place of the pattern itself.
  Subpixel (*report_position)(const std::vector<Subpixel>& pattern, std::size_t sample) = nullptr;

  // 16.9.4, 17.8 to 17.12, 17.18, 20.4.6
  bool coverage_output_disables_alpha = true;
  /// How many samples an alpha between 0 and 1 covers, in place of the nearest count.
  int (*alpha_samples)(double alpha, int samples, int x, int y) = nullptr;
  bool depth_at_sample = true;
  bool depth_clamps_to_viewport = true;
  bool depth_converts_before_test = true;
  bool depth_test_per_sample = true;
  bool stencil_test_per_sample = true;
  bool query_counts_samples = true;

  // 3.2, 5.6.6, 17.4, 19.2.4
  int rounding_tenths = 5;  ///< From which fraction of a step UNORM, SNORM and sRGB round up.
  Rounding narrowing = Rounding::TowardZero;
  bool narrow_denormals = true;
  bool integers_clamp = true;
  bool blend_in_linear_light = true;
  /// Rounds a UNORM blend's inputs and products, to this many more bits than the widest channel.
  std::optional<int> blend_extra_bits;
  int resolved_samples = 32;  ///< How many samples, at most, enter the mean.
  std::optional<int> resolve_rounding_tenths;

  bool operator==(const Rules&) const = default;
};

}  // namespace msaaref
