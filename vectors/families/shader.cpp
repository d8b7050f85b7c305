// What a pixel shader can read about its samples, and how it can remove them.
#include "vectors/families/suite.hpp"

namespace msaaref {
namespace {

constexpr Format kUint = Format::R16G16B16A16_UINT;
constexpr Term kOne{.literal = 1};

class Programs {
 public:
  Programs(Suite& suite, int samples) : suite_(suite), samples_(samples) {}

  Draw& add(const char* group, const std::string& name, const char* purpose,
            std::vector<std::string> sections, Format format, const Output& output) {
    Draw& draw = suite_
                     .add({group, count_name(samples_), name}, purpose, std::move(sections),
                          target_of(2, 2, samples_, format))
                     .draw(Topology::TriangleList, {{0, 0}, {2, 0.25}, {0.375, 2}});
    draw.shader.outputs = {output};
    return draw;
  }

 private:
  Suite& suite_;
  int samples_;
};

void add_positions(Programs& programs) {
  const Output position{
      {{Input::Position, 0}, {Input::Position, 1}, {Input::Position, 2}, {Input::Position, 3}}};
  for (const Location location : {Location::Center, Location::Centroid, Location::Sample}) {
    programs
        .add("position", name_of(location),
             "SV_Position is taken where its interpolation mode says.", {"16.3", "16.3.1"},
             kRgba16f, position)
        .shader.position = location;
  }
  programs
      .add("position", "fraction",
           "Declaring SV_Position at sample rate is enough to shade each sample.", {"16.3", "16.2"},
           kRgba16f, output_of(Input::Fraction))
      .shader.position = Location::Sample;
  programs.add("position", "center_at_sample_rate",
               "A plain SV_Position stays at the centre when the shader runs at sample rate.",
               {"16.3", "3.5.4.1.1"}, kRgba16f,
               {position[0], position[1], {Input::SampleIndex}, kOne});
  Draw& receding = programs.add("position", "w", "SV_Position.w is w, not its reciprocal.",
                                {"16.3"}, kRgba8, {{{Input::Position, 3, 0.2F}, kOne, kOne, kOne}});
  for (Vertex& vertex : receding.vertices) {
    for (float& coordinate : vertex.clip) coordinate *= 4;
  }
  programs.add("index", "own", "SV_SampleIndex shades each covered sample under its own index.",
               {"16.2", "16.3"}, kUint, {{{Input::SampleIndex}, kOne, kOne, kOne}});
  Draw& faces = programs.add("front_face", "both", "SV_IsFrontFace follows the winding.", {"15.12"},
                             kUint, {{{Input::FrontFace}, kOne, kOne, kOne}});
  faces.rasterizer.cull = Cull::None;
  faces.vertices.insert(faces.vertices.end(),
                        {{{1, -1, 0.5, 1}}, faces.vertices[1], faces.vertices[2]});
}

void add_float_to_integer(Programs& programs) {
  constexpr Format kSint = Format::R32G32B32A32_SINT;
  Draw& draw =
      programs.add("to_integer", "limits",
                   "A float becomes an integer toward zero and clamped, and NaN becomes 0.",
                   {"22.13.3"}, kSint, output_of(Input::Color));
  draw.shader.interpolation = Interpolation::Constant;
  for (Vertex& vertex : draw.vertices) vertex.color = {-2.75, 3e9, -3e9, kNan};
}

void add_coverage(Programs& programs) {
  const Output at_pixel_rate{{{Input::Coverage}, kOne, kOne, kOne}};
  const Output at_sample_rate{{{Input::Coverage}, {Input::SampleIndex}, kOne, kOne}};
  programs.add("coverage_in", "pixel", "SV_Coverage has a bit for each covered sample.", {"16.3.2"},
               kUint, at_pixel_rate);
  programs
      .add("coverage_in", "masked", "SV_Coverage is ANDed with the sample mask.", {"16.3.2"}, kUint,
           at_pixel_rate)
      .sample_mask = 0xddd5;
  programs.add("coverage_in", "sample", "At sample rate SV_Coverage is still the whole pixel's.",
               {"16.3.2"}, kUint, at_sample_rate);
  programs
      .add("coverage_in", "sample_masked",
           "At sample rate SV_Coverage is the whole pixel's, ANDed with the sample mask.",
           {"16.3.2"}, kUint, at_sample_rate)
      .sample_mask = 0xddd7;

  const Output white{kOne, kOne, kOne, kOne};
  const auto written = [&](const char* name, const char* purpose, const Output& output,
                           const Term& mask) -> Draw& {
    Draw& draw = programs.add("coverage_out", name, purpose, {"16.9.4"}, kUint, output);
    draw.shader.coverage = mask;
    return draw;
  };
  written("some", "The shader's coverage removes samples.", white, {.literal = 0x6666});
  written("all", "The shader's coverage cannot add samples.", white, {.literal = 0xffffffff});
  written("masked", "The shader's coverage and the sample mask both apply.", white,
          {.literal = 0x7777})
      .sample_mask = 0xdddd;
  written("echo", "Writing the input coverage back changes nothing.", white, {Input::Coverage});
  written("sample", "At sample rate, sample N is masked by bit N.",
          {{{Input::SampleIndex}, kOne, kOne, kOne}}, {.literal = 0x6666});

  for (const Location location : {Location::Center, Location::Sample}) {
    Draw& draw = programs.add("discard", name_of(location),
                              "A discard removes the samples of its own invocation.",
                              {"16.13", "16.2"}, kUint, white);
    draw.shader.discard = Discard{{Input::Position, 0}, 0.53125};
    draw.shader.position = location;
  }
}

void add_queries(Programs& programs, int samples) {
  const auto position = [](Input input) { return Output{{{input, 0}, {input, 1}, kOne, kOne}}; };
  const auto count = [](Input input) { return Output{{{input}, kOne, kOne, kOne}}; };
  programs.add("sample_position", "own",
               "The rasterizer reports each sample's standard position, from the centre.",
               {"22.4.22", "19.2.4"}, kRgba16f, position(Input::SamplePosition));
  programs
      .add("sample_position", "last", "A sample's position can be asked at pixel rate.",
           {"22.4.22"}, kRgba16f, position(Input::SamplePosition))
      .shader.sample = samples - 1;
  programs
      .add("sample_position", "out_of_range",
           "The position of a sample that does not exist is zero.", {"22.4.22"}, kRgba16f,
           position(Input::SamplePosition))
      .shader.sample = samples;
  programs
      .add("texture_position", "own",
           "A texture reports each sample's standard position, from the centre.",
           {"22.4.22", "19.2.4"}, kRgba16f, position(Input::TexturePosition))
      .shader.texture_samples = samples;
  programs.add("texture_position", "unbound", "An unbound texture's positions are zero.",
               {"22.4.22"}, kRgba16f, position(Input::TexturePosition));
  programs.add("sample_count", "rasterizer",
               "The rasterizer reports its sample count, which is 1 and not 0 for one sample.",
               {"22.4.21"}, kUint, count(Input::SampleCount));
  programs
      .add("sample_count", "texture", "A texture reports its sample count.", {"22.4.21"}, kUint,
           count(Input::TextureSamples))
      .shader.texture_samples = samples;
  programs.add("sample_count", "unbound", "An unbound texture has no samples.", {"22.4.21"}, kUint,
               count(Input::TextureSamples));
  const Output loaded{{{Input::TextureLoad, 0}, {Input::TextureLoad, 3}, kOne, kOne}};
  programs
      .add("load", "bound", "Each sample of a texture can be loaded.", {"22.4.7"}, kRgba8, loaded)
      .shader.texture_samples = samples;
  programs.add("load", "unbound", "A load from an unbound texture gives zero, in alpha too.",
               {"22.4.7"}, kRgba8, loaded);
}

}  // namespace

void add_shader_vectors(Suite& suite) {
  for (const int samples : kSampleCounts) {
    Programs programs(suite, samples);
    add_positions(programs);
    if (samples == 1) add_float_to_integer(programs);
    add_coverage(programs);
    add_queries(programs, samples);
  }
}

}  // namespace msaaref
