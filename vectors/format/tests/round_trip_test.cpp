// What is written is read back exactly, and means what scene.hpp says.
#include <algorithm>
#include <bit>
#include <cmath>
#include <sstream>

#include <nlohmann/json.hpp>

#include "vectors/format/tests/support.hpp"
#include "vectors/format/wire/json.hpp"
#include "vectors/format/wire/numbers.hpp"

namespace msaaref {
namespace {

using Random = std::mt19937;

std::uint32_t bits_of(float value) {
  return std::bit_cast<std::uint32_t>(value);
}

Vector read_back(const Vector& vector) {
  return parse_vectors(to_yaml(vector), "f.yaml").at(0);
}

Range random_range(const Channel& channel, Bits ideal, Random& random) {
  const std::int64_t middle = channel.ordinal(ideal);
  const auto reach = [&] { return std::array<std::int64_t, 4>{0, 0, 3, 1LL << 33}[random() % 4]; };
  return {std::max(middle - reach(), channel.min_ordinal()),
          std::min(middle + reach(), channel.max_ordinal())};
}

// Samples with the same seed get the same cell, so `variety` bounds the distinct cells.
Expectation random_expectation(const Scene& scene, unsigned variety, Random& random) {
  Expectation expectation;
  for (const PlaneLayout& layout : plane_layouts(scene)) {
    ExpectedPlane plane(layout);
    for (std::size_t index = 0; index < layout.size(); ++index) {
      Random cell(random() % variety);
      for (int i = 0; i < plane.format().channel_count; ++i) {
        const Channel& channel = plane.format().channels[i];
        const Bits ideal = cell() % 3 == 0 ? 0 : cell() & channel.mask();
        plane.set(index, i,
                  {ideal, random_range(channel, ideal, cell), static_cast<Basis>(cell() % 3)});
        if (layout.kind != PlaneKind::Samples || index % 3 != 0) continue;
        std::vector<Outcome> ways = expectation.outcomes.at(index);
        ways.resize(2);
        for (Outcome& way : ways) way.push_back(random_range(channel, ideal, cell));
        expectation.outcomes.set(index, ways);
      }
    }
    expectation.planes.emplace(layout.name, plane);
  }
  return expectation;
}

std::vector<Scene> scenes_of_every_format() {
  std::vector<Scene> scenes;
  for (const FormatInfo& format : all_formats()) {
    Scene scene{{.width = 5, .height = 3, .samples = 4},
                {Draw{.query = true}, Draw{.query = true}}};
    if (format.role == FormatRole::Typeless) continue;
    if (format.role == FormatRole::Depth) scene.target.depth = format.format;
    scene.target.colors = {{format.role == FormatRole::Color ? format.format : Format::R8_UNORM}};
    if (!format.is_integer()) scene.steps.emplace_back(Resolve{});
    scenes.push_back(scene);
  }
  return scenes;
}

Frame frame_in(const std::string& text, const Scene& scene) {
  std::istringstream in(text);
  return parse_frame_json(in, scene);
}

TEST_CASE("the writer gives the bytes of the sample that has every key") {
  std::string written;
  for (const Vector& vector : parse_vectors(sample_text("every-key.yaml"), "f.yaml")) {
    written += to_yaml(vector);
  }
  CHECK(written == sample_text("every-key.yaml"));
}

TEST_CASE("each key sets its own member") {
  const std::vector<Vector> vectors = parse_vectors(sample_text("every-key.yaml"), "f.yaml");
  const Scene& scene = vectors.at(0).scene;
  CHECK(vectors[0].sections == std::vector<std::string>{"3.4", "19.2.4"});
  CHECK(scene.target ==
        Target{4,
               2,
               2,
               Pattern::Vendor,
               {{Format::R8G8B8A8_TYPELESS, Format::R8G8B8A8_UNORM_SRGB}, {Format::R32_UINT}},
               Format::D24_UNORM_S8_UINT,
               3,
               1,
               Api::D3D9,
               5,
               true,
               {{-128, 127}, {3, -4}},
               ResolveFilter::LinearLight});

  Clear clear = std::get<Clear>(scene.steps.at(0));
  CHECK(std::bit_cast<std::array<Bits, 4>>(clear.color.value()) ==
        std::array<Bits, 4>{0x80000000, 0x7fc00000, 0xff800000, 1});
  clear.color.reset();
  CHECK(clear == Clear{{}, 0.5F, 7, 2});

  using enum BlendFactor;
  const Term all_ones{.literal = 4294967295};
  const Draw draw{
      Topology::LineStrip,
      Viewport{1, 0.5, 2, 4, 0.25, 0.75},
      Rect{1, 0, 3, 2},
      {Cull::Front, true, -3, 0.1F, 1.5, false, true, 0, false},
      {false,
       false,
       Comparison::GreaterEqual,
       true,
       0x3c,
       0xf0,
       9,
       {Comparison::Equal, StencilOp::Zero, StencilOp::IncrSat, StencilOp::Replace},
       {.pass = StencilOp::Invert}},
      {true,
       {0.25, 0.5, 0.75, 0},
       {{true, Constant, InvConstant, BlendOp::RevSubtract, DestAlpha, SrcAlphaSat, BlendOp::Max,
         5},
        {}}},
      2,
      {Interpolation::NoPerspectiveCentroid,
       Location::Sample,
       {{{{Input::Color, 1},
          {Input::SampleIndex, 0, 0.0625},
          {.literal = 0.1F},
          {Input::Fraction, 1}}},
        {all_ones, all_ones, all_ones, all_ones}},
       Term{Input::Position, 2},
       Term{.literal = 15},
       Discard{{Input::EvalSnapped, 3}, 0.5},
       true,
       1,
       {-8, 7},
       4},
      true,
      0,
      {{{-0.9921875, 1, 1, 2}, {1, 0, 0, 1}}, {{1, -1, 0.5, 0}, {0, 1 / 255.0F, 0, 1}}}};
  CHECK(std::get<Draw>(scene.steps.at(1)) == draw);
  CHECK(std::get<Resolve>(scene.steps.at(2)) == Resolve{Format::R8G8B8A8_UNORM, 0, 2, 1});

  const Draw& short_draw = std::get<Draw>(vectors.at(1).scene.steps.at(0));
  CHECK(short_draw.rasterizer.forced_sample_count == 4);
  CHECK(short_draw.blend.targets == std::vector<TargetBlend>{{.enable = true, .dest = One}});
  CHECK(short_draw.shader.outputs.at(0)[3] == Term{Input::Position, 3, 0.125});
  CHECK(short_draw.vertices.at(1).color == Float4{0.5, 0, 0, 1});
  CHECK(std::get<Resolve>(vectors[1].scene.steps.at(1)).target == 1);
  CHECK(vectors[1].rising_coverage == std::vector<Rect>{{0, 0, 1, 2}, {1, 0, 2, 2}});
  CHECK(std::get<DepthOfField>(vectors.at(2).scene.steps.at(1)) == DepthOfField{0.5, 8});

  const Expectation& expectation = vectors.at(3).expectation.value();
  const ExpectedPlane& color = expectation.planes.at("color");
  CHECK(color.get(2, 1) == Value{0x80, {0x7f, 0x80}, Basis::Spec});
  CHECK(color.get(13, 0) == Value{0xff, {0, 0xff}, Basis::Policy});
  CHECK(color.get(13, 1) == Value{0, {0, 0xff}, Basis::Open});
  CHECK(expectation.planes.at("resolved").get(3, 1) == Value{0, {0, 3}, Basis::Open});
  CHECK(expectation.outcomes.at(13).at(0) == Outcome{{0xff, 0xff}, {0, 0xff}, {0x4600, 0x4602}});

  CHECK(vectors.at(4).api ==
        ApiCase{{"CheckMultisampleQualityLevels", {{"count", "0"}, {"format", "R8G8B8A8_UNORM"}}},
                {{{"levels", "0"}, {"result", "E_FAIL"}},
                 {{"result", "0x80070057"}, {"written", "false"}}},
                Basis::Policy});
}

TEST_CASE("floats keep their bits") {
  Random random(1);
  std::vector<std::uint32_t> patterns{0,          0x80000000, 1,          0x7fffff,   0x7f7fffff,
                                      0x7f800000, 0xffc00000, 0x7f800001, 0x4f000000, 0x15ae43fd};
  while (patterns.size() < 200000) patterns.push_back(random());
  const auto lost = std::ranges::count_if(patterns, [](std::uint32_t bits) {
    return bits_of(parse_float(float_text(std::bit_cast<float>(bits))).value()) != bits;
  });
  CHECK(lost == 0);
}

TEST_CASE("a literal is rounded once, to the nearest float32") {
  // Just above a tie, which is lost on the way through a double.
  CHECK(bits_of(parse_float("1.00000005960464477539062500000001").value()) == 0x3f800001);
  CHECK(bits_of(parse_float("1.000000059604644775390625").value()) == 0x3f800000);
  CHECK(bits_of(parse_float("0x1.0000010000000001p0").value()) == 0x3f800001);
  CHECK(bits_of(parse_float("0x1p-149f").value()) == 1);
  CHECK(bits_of(parse_float("7.1e-46").value()) == 1);
  CHECK(bits_of(parse_float("-7e-46").value()) == 0x80000000);
  CHECK(bits_of(parse_float("1e-999").value()) == 0);
  CHECK(bits_of(parse_float("3.4028235e38").value()) == 0x7f7fffff);
  for (const char* bad : {"3.4028236e38", "1e999", "0x1p128", "", "--1", "+-1", "1e", "1.5.2", "0x",
                          "f", "nan(0x1)", "1,5"}) {
    INFO(bad);
    CHECK_FALSE(parse_float(bad));
  }
}

TEST_CASE("vertices keep their bits in YAML and in JSON") {
  Random random(2);
  const auto any_float = [&] { return std::bit_cast<float>(static_cast<std::uint32_t>(random())); };
  const auto position = [&] { return static_cast<float>(random() % 4096) / 256; };
  Draw draw{.topology = Topology::PointList, .viewport = Viewport{0.25, 1, 7, 5, 0.1F, 0.9F}};
  for (int i = 0; i < 500; ++i) {
    draw.vertices.push_back({clip_from_window(*draw.viewport, position(), position(), 0.3F, 3)});
  }
  Vector vector{.scene = {{.width = 8, .height = 8, .colors = {{}}}, {draw}}};
  CHECK_THAT(to_yaml(vector), !contains("clip:"));
  for (int i = 0; i < 500; ++i) {
    draw.vertices.push_back({{any_float(), position(), position(), i % 2 == 0 ? 1 : any_float()},
                             {any_float(), -0.0F, 1e10F, any_float()}});
  }
  vector.scene.steps = {draw};
  const Scene from_json =
      scene_from_json(nlohmann::json::parse(scene_to_json(vector.scene).dump()));
  for (const Scene& scene : {read_back(vector).scene, from_json}) {
    const auto bits = [](const Vertex& vertex) {
      return std::bit_cast<std::array<Bits, 12>>(vertex);
    };
    CHECK(std::ranges::equal(std::get<Draw>(scene.steps.at(0)).vertices, draw.vertices, {}, bits,
                             bits));
  }
}

TEST_CASE("an agent is sent all state, and reads the same scene") {
  const nlohmann::json json =
      scene_to_json(parse_vectors(sample_text("triangle.yaml"), "f")[0].scene);
  const nlohmann::json& draw = json.at("steps").at(1).at("draw");
  CHECK(draw.at("vertices").at(0).dump() == R"({"clip":[-0.875,0.875,0.25,1],"color":[1,0,0,1]})");
  CHECK(draw.at("depth_stencil").at("front").at("pass") == "keep");
  CHECK(draw.at("blend").at("targets").at(0).at("write_mask") == 15);
  CHECK(draw.at("shader").at("outputs").at(0).at(2).at("component") == 2);
  CHECK(json.at("steps").at(2).at("resolve").at("format") == "R8G8B8A8_UNORM");
  for (const Vector& vector : parse_vectors(sample_text("every-key.yaml"), "f")) {
    if (vector.api) continue;
    const std::string sent = scene_to_json(vector.scene).dump();
    CHECK(scene_to_json(scene_from_json(nlohmann::json::parse(sent))).dump() == sent);
  }
  nlohmann::json wrong = json;
  wrong["target"]["samples"] = 3;
  CHECK_THAT(refusal([&] { scene_from_json(wrong); }), contains("target.samples: samples must be"));
}

TEST_CASE("any text stays the same text") {
  for (const char* text : {"null", "No", "a: b", "a #b", "-", " x ", "\"\\", "[{,}]", "1e3", "é€",
                           "<b>&", "*a", "a, b", "---"}) {
    const Vector vector{.name = text,
                        .purpose = text + std::string("\n\t\x01"),
                        .sections = {text},
                        .api = ApiCase{{"GetFeatureLevel"}, {Fields{{text, text}}, {}}}};
    const Vector back = read_back(vector);
    CHECK(back.name == vector.name);
    CHECK(back.purpose == vector.purpose);
    CHECK(back.sections == vector.sections);
    CHECK(back.api == vector.api);
  }
}

TEST_CASE("an expectation of any format is read back exactly") {
  Random random(3);
  for (const Scene& scene : scenes_of_every_format()) {
    for (const unsigned variety : {1, 6, 45, 100000}) {
      const Vector vector{.scene = scene,
                          .expectation = random_expectation(scene, variety, random)};
      INFO(to_yaml(vector));
      REQUIRE(read_back(vector).expectation == vector.expectation);
    }
  }
}

TEST_CASE("a large plane is written with repeats, and read back whole") {
  const Target target{.width = 40, .height = 5, .samples = 2, .colors = {{Format::R8_UNORM}}};
  Vector vector{.name = "a", .scene = {target}};
  ExpectedPlane plane(plane_layouts(vector.scene)[0]);
  for (int y = 1; y < 4; ++y) {
    for (int x = 30; x < 39; ++x) plane.set(plane.layout().index(x, y, 1), 0, {0xff, {254, 255}});
  }
  vector.expectation = Expectation{{{"color", plane}}};
  const std::string text = to_yaml(vector);
  CHECK_THAT(text, contains("X = ff-1\n    .. *40\n    .. *30 .X *9 ..\n    *3\n    .. *40\n"));
  CHECK(parse_vectors(text, "f.yaml").at(0).expectation == vector.expectation);

  const auto refused = [&](const char* from, const char* to) {
    return refusal_of(replaced(text, from, to));
  };
  CHECK_THAT(refused("*9", "*11"), contains("'*11' gives too many pixels"));
  CHECK_THAT(refused("*9", "*8"), contains("needs 80 values, and this one has 78"));
  CHECK_THAT(refused("*9", "*0"), contains("a count of 1 or more"));
  CHECK_THAT(refused(".X *9", ". *9"), contains("must follow a whole pixel"));
  CHECK_THAT(refused("*3\n", "*5\n"), contains("'*5' gives too many rows"));
  CHECK_THAT(refused(".. *40", "*2"), contains("has no row before it"));
  CHECK_THAT(refused("width: 40, height: 5", "width: 4000, height: 500"), contains("has fewer"));
}

TEST_CASE("a star that the legend defines is a symbol") {
  const std::string text =
      "schema: msaaref/1\ntarget: {width: 2, height: 1, color: R8_UNORM}\n"
      "expect:\n  color: |\n    * = 07\n    *2\n";
  const Expectation read = parse_vectors(text, "f.yaml").at(0).expectation.value();
  CHECK(read.planes.at("color").ideal().get(0) == 7);
  CHECK(read.planes.at("color").ideal().get(1) == 2);
}

TEST_CASE("a frame of any format is read back exactly") {
  Random random(4);
  for (const Scene& scene : scenes_of_every_format()) {
    Frame frame;
    for (const auto& [name, plane] : random_expectation(scene, 100000, random).planes) {
      frame.emplace(name, plane.ideal());
    }
    for (const PlaneStyle style : {PlaneStyle::Nested, PlaneStyle::Hex, PlaneStyle::Runs}) {
      const nlohmann::json json = frame_to_json(frame, style);
      REQUIRE(frame_from_json(json, scene) == frame);
      REQUIRE(frame_in(json.dump(), scene) == frame);
    }
  }
}

TEST_CASE("a run repeats a whole pixel, and must fill the plane exactly") {
  const Scene scene{{.width = 3, .height = 2, .samples = 2, .colors = {{Format::R8_UNORM}}}};
  const auto read = [&](const char* text) { return frame_from_json({{"color", text}}, scene); };
  const Frame frame = read("01020102010201020103ffff");
  CHECK(frame_to_json(frame, PlaneStyle::Runs).at("color") == "0102*4;0103ffff");
  CHECK(read("0102*4;0103ffff*1;") == frame);
  for (const char* text : {"*6;", "01*12;", "0102*5;", "0102*7;", "0102*6", "0102*0;", "0102*;",
                           "0102*6;0", "0102*5;010", "0102*18446744073709551615;"}) {
    INFO(text);
    CHECK_THROWS_AS(read(text), InputError);
  }
}

TEST_CASE("nested planes have the documented shape, and signed values take either form") {
  const Scene scene{{.width = 1,
                     .height = 1,
                     .samples = 2,
                     .colors = {{Format::R8G8_SNORM}},
                     .depth = Format::D24_UNORM_S8_UINT},
                    {Draw{.query = true}, Resolve{}}};
  const std::string text =
      R"({"color":[[[[-1,2],[-128,127]]]],"depth":[[[5,16777215]]],"queries":[9],"resolved":[[[1,2]]],"stencil":[[[3,4]]]})";
  const Frame frame = frame_in(text, scene);
  CHECK(frame.at("color").get(1, 0) == 0x80);
  CHECK(frame_to_json(frame, PlaneStyle::Nested).dump() == text);
  CHECK(frame_to_json(frame, PlaneStyle::Hex).at("color") == "ff02807f");
  CHECK(frame_in(replaced(text, "-1,", "255,"), scene) == frame);
}

}  // namespace
}  // namespace msaaref
