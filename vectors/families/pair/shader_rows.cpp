// The rows for the pixel shader, and for all else that removes samples before the tests.
#include "vectors/families/pair/table.hpp"

namespace msaaref::pair {
namespace {

void add_interpolation(Rows& rows) {
  using enum Interpolation;
  const auto as = [](Interpolation mode) {
    return [=](Draw& d) { d.shader.interpolation = mode; };
  };
  const auto add = [&](const std::string& name, Interpolation mode) -> Row& {
    return rows.add(name, "interpolation", "16.4", [=](Setup& s) { as(mode)(s.draw); });
  };
  add("flat", Constant)
      .fault("interpolated", kGradient | kPassing, as(Linear))
      .denies(kInterpolated);
  // Each mode, the same at the centre, and the same with perspective.
  for (const auto& [mode, centered, corrected] : {std::array{Centroid, Linear, Centroid},
                                                  {Sample, Linear, Sample},
                                                  {NoPerspective, NoPerspective, Linear},
                                                  {NoPerspectiveCentroid, NoPerspective, Centroid},
                                                  {NoPerspectiveSample, NoPerspective, Sample}}) {
    Row& row = add(name_of(mode), mode).apart();
    if (centered != mode) row.fault("at the centre", kShown | kPositions, as(centered));
    if (corrected != mode)
      row.fault("with perspective", kShown | kUnequalW, as(corrected)).denies(kPerspective);
  }
}

template <class Change>
void change_terms(Draw& draw, Input input, Change change) {
  for (Output& output : draw.shader.outputs) {
    for (Term& term : output) {
      if (term.input == input) change(term);
    }
  }
  if (draw.shader.depth && draw.shader.depth->input == input) change(*draw.shader.depth);
}

Row& add_input(Rows& rows, const char* name, const char* section, const Term& term) {
  using enum Input;
  return rows.add(name, section, [=](Setup& s) {
    s.inputs.push_back(term);
    const int rasterized = s.rasterized_samples();
    if (term.input == SampleIndex) s.inputs.back().scale = 1.0F / rasterized;
    if (term.input == Coverage) s.inputs.back().scale = 1.0F / static_cast<float>(1 << rasterized);
    if (term.input == EvalSnapped) s.draw.shader.offset = {-7, 5};
    if (term.input == TextureLoad) s.draw.shader.texture_samples = 4;
    if (reads_sample_index(term, {}) && term.input != SampleIndex) {
      s.draw.shader.sample = std::min(rasterized - 1, 1);
    }
  });
}

// A wrong device would give the usual value of these two. The count stands in for a constant.
void cover_whole_pixel(Draw& draw, Scene& scene) {
  const int count = std::max(scene.target.samples, draw.rasterizer.forced_sample_count);
  change_terms(draw, Input::Coverage, [&](Term& term) {
    term = {Input::SampleCount, 0, term.scale * all_samples(count) / count};
  });
}

void face_front(Draw& draw, Scene& scene) {
  change_terms(draw, Input::FrontFace, [&](Term& term) {
    term = {Input::SampleCount, 0, term.scale / scene.target.samples};
  });
}

void add_inputs(Rows& rows) {
  using enum Input;
  const auto add_read = [&](const char* name, const char* section, Term term,
                            Traits needs = 0) -> Row& {
    const auto zero = [=](Draw& d) { change_terms(d, term.input, [](Term& each) { each = {}; }); };
    return add_input(rows, name, section, term).fault("zero", needs | kPassing, zero);
  };
  const auto add_evaluated = [&](const char* name, Input input, Traits needs) -> Row& {
    const auto plain = [=](Draw& d) { change_terms(d, input, [](Term& t) { t.input = Color; }); };
    return add_input(rows, name, "16.5", {input}).fault("not moved", kShown | needs, plain).apart();
  };
  add_read("sample_index", "16.2", {SampleIndex}, kSamples);
  add_input(rows, "coverage_in", "16.3.2", {Coverage})
      .fault("always whole", kPositions | kPassing, cover_whole_pixel)
      .apart();
  add_input(rows, "front_face", "15.11", {FrontFace, 0, 0.6F})
      .fault("always front", kFaces | kBackFace | kPassing, face_front);
  add_read("position_z", "16.3", {Position, 2});
  add_read("sample_count", "22.4.21", {SampleCount, 0, 0.1F});
  add_read("sample_position", "22.4.22", {SamplePosition, 1, -3}, kPositions).apart();
  add_read("texture_load", "22.4.7", {TextureLoad, 0, 0.6F});
  add_read("load", "22.4.7", {Load, 2, 0.8F});
  add_evaluated("eval_sample", EvalSample, kPositions);
  add_evaluated("eval_snapped", EvalSnapped, 0).unless({"lines", "line_strip"});
  add_evaluated("eval_centroid", EvalCentroid, kPositions)
      .unless({"centroid", "no_perspective_centroid"});

  for (const Location location : {Location::Centroid, Location::Sample}) {
    const auto set = [=](Setup& s) {
      s.draw.shader.position = location;
      s.inputs.push_back({Fraction});
    };
    rows.add("position_" + name_of(location), "position", "16.3", set)
        .ignored("position-location", kPositions | kPassing)
        .apart();
  }
}

void discard_first_row(Setup& setup) {
  setup.draw.shader.discard = Discard{{Input::Position, 1}, setup.y + 1.0F};
}

void add_removals(Rows& rows) {
  const auto write_depth = [](Setup& s) { s.draw.shader.depth = Term{Input::Color, 0, 0.75}; };
  rows.add("depth_out", "16.9.2", write_depth)
      .ignored("shader-depth", kDepth)
      .unless({"early"})
      .denies(kRasterDepth);
  rows.add("discard", "16.13", discard_first_row).ignored("discard");
  const auto test_early = [](Setup& s) {
    s.draw.shader.early_depth_stencil = true;
    discard_first_row(s);
  };
  rows.add("early", "16.12.1", test_early).ignored("early-tests").wants(kDepth);
  // At 4x these two leave sample 1 between them. Neither has sample 0, so both matter at 1x.
  const auto write_coverage = [](Setup& s) { s.draw.shader.coverage = Term{.literal = 0xeeea}; };
  rows.add("coverage_out", "16.9.4", write_coverage).ignored("shader-coverage");
  rows.add("sample_mask", "17.17", [](Setup& s) { s.draw.sample_mask = 0xb6b6; }).ignored("mask");
  const auto cover_by_alpha = [](Setup& s) { s.draw.blend.alpha_to_coverage = true; };
  rows.add("alpha_to_coverage", "17.18", cover_by_alpha).ignored("alpha").unless({"coverage_out"});
}

}  // namespace

void add_shader_rows(Rows& rows) {
  add_interpolation(rows);
  add_inputs(rows);
  add_removals(rows);
  rows.add("uav", "16.10", [](Setup& s) { s.draw.shader.uav_add = kOne; })
      .fault("adds nothing", kPassing, [](Draw& d) { d.shader.uav_add->literal = 0; })
      .apart();
}

}  // namespace msaaref::pair
