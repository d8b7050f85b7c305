// Wrong ways to feed a pixel shader.
#include "conformance/diagnosis/deviations/rows.hpp"

namespace msaaref {
namespace {

using enum Interpolation;

Change replace_modes(std::vector<std::array<Interpolation, 2>> changes) {
  return each([changes = std::move(changes)](Draw& draw) {
    for (const auto& [from, to] : changes) {
      if (draw.shader.interpolation == from) draw.shader.interpolation = to;
    }
  });
}

Change move_position_to_center(Location from) {
  return each([from](Draw& draw) {
    if (draw.shader.position == from) draw.shader.position = Location::Center;
  });
}

void ignore_centroid(DeviantScene& deviant) {
  replace_modes({{Centroid, Linear}, {NoPerspectiveCentroid, NoPerspective}})(deviant);
  move_position_to_center(Location::Centroid)(deviant);
}

void replace_input(PixelProgram& program, Input input, double value) {
  for (Output& output : program.outputs) {
    for (Term& term : output) {
      if (term.input == input) term = {.literal = value * term.scale};
    }
  }
}

void count_unbound_as_one(Draw& draw) {
  if (draw.shader.texture_samples == 0) replace_input(draw.shader, Input::TextureSamples, 1);
}

void cover_all(Draw& draw) {
  if (draw.shader.coverage) draw.shader.coverage = Term{.literal = 0xffffffff};
}

Change relocate(Site moved, std::function<Subpixel(const Invocation&)> place) {
  return wrapping(&Stages::locate,
                  [moved, place = std::move(place)](auto& locate, const Invocation& at, Site site) {
                    return site == moved ? place(at) : locate(at, site);
                  });
}

Subpixel at_shaded_sample(const Invocation& at) {
  return at.state.per_sample ? at.state.pattern[at.sample] : Subpixel{};
}

Subpixel at_unsigned_offset(const Invocation& at) {
  const auto [x, y] = at.state.draw.shader.offset;
  return {16 * (x & 15), 16 * (y & 15)};
}

using Positions = std::vector<Subpixel>;

// `choose` gives the centroid of a pixel that is partly covered.
Change choose_centroid(Subpixel (*choose)(const Positions&, SampleMask), bool masked = true) {
  return relocate(Site::Centroid, [=](const Invocation& at) {
    const SampleMask covered = at.covered & (masked ? input_mask(at.state) : ~SampleMask{0});
    const bool partly = covered != 0 && covered != all_samples(at.state.samples());
    return partly ? choose(at.state.pattern, covered) : Subpixel{};
  });
}

Subpixel mean_position(const Positions& pattern, SampleMask covered) {
  Subpixel sum;
  for_each_sample(covered, [&](int i) { sum = {sum.x + pattern[i].x, sum.y + pattern[i].y}; });
  return {sum.x / std::popcount(covered), sum.y / std::popcount(covered)};
}

Subpixel first_position(const Positions& pattern, SampleMask covered) {
  return pattern[std::countr_zero(covered)];
}

Subpixel last_position(const Positions& pattern, SampleMask covered) {
  return pattern[std::bit_width(covered) - 1];
}

// These stand around read_input().
using Read = decltype(Stages::read_input);

Exact lead_by_last(const Read& read, const Invocation& at, Input input, int component) {
  const bool flat = is_attribute(input) && at.state.draw.shader.interpolation == Constant;
  return flat ? at.primitive.vertices[2]->color[component] : read(at, input, component);
}

Exact invert_w(const Read& read, const Invocation& at, Input input, int component) {
  const Exact value = read(at, input, component);
  return input == Input::Position && component == 3 ? 1 / value : value;
}

Exact give_own_bit(const Read& read, const Invocation& at, Input input, int component) {
  const bool own = input == Input::Coverage && at.state.per_sample;
  return own ? only(at.sample) : read(at, input, component);
}

Exact give_unmasked(const Read& read, const Invocation& at, Input input, int component) {
  return input == Input::Coverage ? at.covered : read(at, input, component);
}

template <Subpixel (*kTable)(const Positions&, std::size_t)>
Exact look_up(const Read& read, const Invocation& at, Input input, int component) {
  if (input != Input::SamplePosition && input != Input::TexturePosition)
    return read(at, input, component);
  const Positions pattern = input == Input::SamplePosition
                                ? at.state.pattern
                                : standard_pattern(at.state.draw.shader.texture_samples);
  const std::size_t sample = named_sample(at.state, at.sample);
  const Subpixel position = sample < pattern.size() ? kTable(pattern, sample) : Subpixel{};
  return (component == 0 ? position.x : position.y) / double{kSubpixelsPerPixel};
}

Subpixel swapped_table(const Positions& pattern, std::size_t sample) {
  return pattern[std::min(sample ^ 1, pattern.size() - 1)];
}

Subpixel mistyped_table(const Positions& pattern, std::size_t sample) {
  return {pattern[sample].x, sample == pattern.size() / 2 ? -pattern[sample].y : pattern[sample].y};
}

Subpixel table_from_corner(const Positions& pattern, std::size_t sample) {
  return {pattern[sample].x + kSubpixelsPerPixel / 2, pattern[sample].y + kSubpixelsPerPixel / 2};
}

Subpixel table_of_zeros(const Positions& /*pattern*/, std::size_t /*sample*/) {
  return {};
}

}  // namespace

Deviations shader_faults() {
  constexpr auto kRead = &Stages::read_input;
  return {
      {"no-perspective", "interpolation without perspective", "16.4",
       replace_modes({{Linear, NoPerspective},
                      {Centroid, NoPerspectiveCentroid},
                      {Sample, NoPerspectiveSample}})},
      {"always-perspective", "noperspective being ignored", "16.4",
       replace_modes({{NoPerspective, Linear},
                      {NoPerspectiveCentroid, Centroid},
                      {NoPerspectiveSample, Sample}})},
      {"last-vertex-leads", "constant attributes from the last vertex", "8.14",
       wrapping(kRead, lead_by_last)},
      {"centroid-ignored", "centroid attributes taken at the centre", "3.5.5", ignore_centroid,
       kMultisampled},
      {"centroid-mean", "a centroid that is the mean of the covered samples", "3.5.5",
       choose_centroid(mean_position), kFromFour},
      {"centroid-last", "a centroid at the last covered sample", "3.5.5",
       choose_centroid(last_position), kFromFour},
      {"centroid-unmasked", "a centroid found before the sample mask", "3.5.5",
       choose_centroid(first_position, false), kFromFour},
      {"sample-mode-ignored", "sample attributes taken at the centre", "16.4",
       replace_modes({{Sample, Linear}, {NoPerspectiveSample, NoPerspective}}), kMultisampled},
      recorded({"sample-position-ignored", "`sample` on SV_Position not shading each sample",
                "16.3", move_position_to_center(Location::Sample), kMultisampled},
               {"Intel does not shade each sample for SV_Position declared `sample`",
                "Wine's test_sample_shading"}),
      {"center-moves-at-sample-rate", "plain inputs that move to the sample at sample rate",
       "3.5.4.1.1", relocate(Site::Center, at_shaded_sample), kMultisampled},
      {"position-inverse-w", "1/w in SV_Position.w", "16.3", wrapping(kRead, invert_w)},
      {"coverage-one-bit", "input coverage with only the shaded sample's bit", "16.3.2",
       wrapping(kRead, give_own_bit), kMultisampled},
      {"coverage-unmasked", "input coverage without the sample mask", "16.3.2",
       wrapping(kRead, give_unmasked), kMultisampled},
      {"coverage-output-ignored", "the shader's coverage output being ignored", "16.9.4",
       each(cover_all)},
      {"snapped-offset-unsigned", "EvaluateAttributeSnapped reading its offset as unsigned",
       "22.4.25", relocate(Site::Snapped, at_unsigned_offset)},
      {"position-table-swapped", "a position table with neighbouring samples swapped", "22.4.22",
       wrapping(kRead, look_up<swapped_table>), kMultisampled},
      {"position-table-typo", "a position table with one wrong sign", "22.4.22",
       wrapping(kRead, look_up<mistyped_table>), kMultisampled},
      {"position-table-origin", "sample positions given from the pixel's corner", "22.4.22",
       wrapping(kRead, look_up<table_from_corner>)},
      {"position-table-zero", "sample positions that all read as 0", "22.4.22",
       wrapping(kRead, look_up<table_of_zeros>), kMultisampled},
      {"sample-count-zero-at-1x", "a sample count of 0 for a single-sample target", "22.4.21",
       at_count(1, each([](Draw& d) { replace_input(d.shader, Input::SampleCount, 0); })),
       kSingleSample},
      {"sample-count-unbound", "a sample count of 1 for an unbound texture", "22.4.21",
       each(count_unbound_as_one)},
  };
}

}  // namespace msaaref
