// What a pixel shader can read about its samples, and how it can remove them.
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

Draw& shade(Case c, const Output& output) {
  Draw& draw = c.draw(Topology::TriangleList, {{0, 0}, {2, 0.25}, {0.375, 2}});
  draw.shader.outputs = {output};
  return draw;
}

// The input in red, and 1 in the other channels.
Output alone(const Term& term) {
  return {term, kOne, kOne, kOne};
}

void add_positions(const Suite& suite) {
  const Suite halves = suite.on(2, 2, kRgba16f).under("position");
  const Output position = output_of(Input::Position);
  for (const Location location : values_of<Location>()) {
    const Case c =
        halves.add(name_of(location), "SV_Position is taken where its interpolation mode says.",
                   {"16.3", "16.3.1"});
    shade(c, position).shader.position = location;
  }
  const Case fraction =
      halves.add("fraction", "Declaring SV_Position at sample rate is enough to shade each sample.",
                 {"16.3", "16.2"});
  shade(fraction, output_of(Input::Fraction)).shader.position = Location::Sample;
  shade(halves.add("center_at_sample_rate",
                   "A plain SV_Position stays at the centre when the shader runs at sample rate.",
                   {"16.3", "3.5.4.1.1"}),
        {position[0], position[1], {Input::SampleIndex}, kOne});
  const Case receding = halves.on(2, 2).add("w", "SV_Position.w is w, not its reciprocal.", "16.3");
  for (Vertex& vertex : shade(receding, alone({Input::Position, 3, 0.2F})).vertices) {
    for (float& coordinate : vertex.clip) coordinate *= 4;
  }
  shade(
      suite.add({"index", "own"}, "SV_SampleIndex shades each covered sample under its own index.",
                {"16.2", "16.3"}),
      alone({Input::SampleIndex}));
  Draw& faces =
      shade(suite.add({"front_face", "both"}, "SV_IsFrontFace follows the winding.", "15.12"),
            alone({Input::FrontFace}));
  faces.rasterizer.cull = Cull::None;
  faces.vertices.insert(faces.vertices.end(),
                        {{{1, -1, 0.5, 1}}, faces.vertices[1], faces.vertices[2]});
}

void add_float_to_integer(const Suite& suite) {
  const Case c = suite.add({"to_integer", "limits"},
                           "A float becomes an integer toward zero and clamped, and NaN becomes 0.",
                           "22.13.3");
  for (Vertex& vertex : flat(shade(c, output_of(Input::Color))).vertices)
    vertex.color = {-2.75, 3e9, -3e9, kNan};
}

void add_coverage(const Suite& suite) {
  const auto read = [&](const char* name, const char* purpose, const Term& green) -> Draw& {
    return shade(suite.add({"coverage_in", name}, purpose, "16.3.2"),
                 {{{Input::Coverage}, green, kOne, kOne}});
  };
  const Term index{Input::SampleIndex};
  read("pixel", "SV_Coverage has a bit for each covered sample.", kOne);
  read("masked", "SV_Coverage is ANDed with the sample mask.", kOne).sample_mask = 0xddd5;
  read("sample", "At sample rate SV_Coverage is still the whole pixel's.", index);
  read("sample_masked",
       "At sample rate SV_Coverage is the whole pixel's, ANDed with the sample mask.", index)
      .sample_mask = 0xddd7;
  for (const Input input : {Input::Coverage, Input::SampleIndex}) {
    if (suite.samples() == 1) break;
    const bool coverage = input == Input::Coverage;
    Case c =
        suite.on(64, 64, Format::R16G16_UINT)
            .add({"masked_tiles", name_of(input)},
                 "Where a triangle covers whole tiles, this input still heeds the sample mask.",
                 {coverage ? "16.3.2" : "16.2", "17.17"});
    Draw& draw = c.cover_unclipped({0, 0, 64, 64});
    draw.shader.outputs = {{{{input}, kOne, kOne, kOne}}};
    draw.sample_mask = 0xddda & all_samples(suite.samples());
  }

  const auto written = [&](const char* name, const char* purpose, const Term& mask,
                           const Term& red = kOne) -> Draw& {
    Draw& draw = shade(suite.add({"coverage_out", name}, purpose, "16.9.4"), alone(red));
    draw.shader.coverage = mask;
    return draw;
  };
  written("some", "The shader's coverage removes samples.", {.literal = 0x6666});
  written("all", "The shader's coverage cannot add samples.", {.literal = 0xffffffff});
  written("masked", "The shader's coverage and the sample mask both apply.", {.literal = 0x7777})
      .sample_mask = 0xdddd;
  written("echo", "Writing the input coverage back changes nothing.", {Input::Coverage});
  written("sample", "At sample rate, sample N is masked by bit N.", {.literal = 0x6666}, index);

  for (const Location location : {Location::Center, Location::Sample}) {
    const Case c =
        suite.add({"discard", name_of(location)},
                  "A discard removes the samples of its own invocation.", {"16.13", "16.2"});
    PixelProgram& program = shade(c, alone(kOne)).shader;
    program.discard = Discard{{Input::Position, 0}, 0.53125};
    program.position = location;
  }
}

void add_queries(const Suite& suite) {
  const int samples = suite.samples();
  const auto position = [&](Input input, const std::string& name,
                            const char* purpose) -> PixelProgram& {
    const Parts sections = name == "own" ? Parts{"22.4.22", "19.2.4"} : Parts{"22.4.22"};
    const Case c = suite.on(2, 2, kRgba16f).add({name_of(input), name}, purpose, sections);
    return shade(c, {{{input, 0}, {input, 1}, kOne, kOne}}).shader;
  };
  using enum Input;
  position(SamplePosition, "own",
           "The rasterizer reports each sample's standard position, from the centre.");
  position(SamplePosition, "last", "A sample's position can be asked at pixel rate.").sample =
      samples - 1;
  position(SamplePosition, "out_of_range", "The position of a sample that does not exist is zero.")
      .sample = samples;
  position(TexturePosition, "own",
           "A texture reports each sample's standard position, from the centre.")
      .texture_samples = samples;
  position(TexturePosition, "unbound", "An unbound texture's positions are zero.");

  const auto count = [&](Input input, const char* name, const char* purpose) -> PixelProgram& {
    return shade(suite.add({"sample_count", name}, purpose, "22.4.21"), alone({input})).shader;
  };
  count(SampleCount, "rasterizer",
        "The rasterizer reports its sample count, which is 1 and not 0 for one sample.");
  count(TextureSamples, "texture", "A texture reports its sample count.").texture_samples = samples;
  count(TextureSamples, "unbound", "An unbound texture has no samples.");

  const Suite loads = suite.on(2, 2).under("load").citing("22.4.7");
  const Output loaded{{{TextureLoad, 0}, {TextureLoad, 3}, kOne, kOne}};
  shade(loads.add("bound", "Each sample of a texture can be loaded."), loaded)
      .shader.texture_samples = samples;
  shade(loads.add("unbound", "A load from an unbound texture gives zero, in alpha too."), loaded);
}

}  // namespace

void add_shader_vectors(const Suite& suite) {
  const Suite integers = suite.on(2, 2, Format::R16G16B16A16_UINT);
  add_positions(integers);
  if (suite.samples() == 1) add_float_to_integer(suite.on(2, 2, Format::R32G32B32A32_SINT));
  add_coverage(integers);
  add_queries(integers);
}

}  // namespace msaaref
