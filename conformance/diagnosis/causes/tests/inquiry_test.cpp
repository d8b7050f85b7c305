// Kinds of fault for which a wrong cause lies near.
#include "conformance/diagnosis/causes/inquiry.hpp"

#include <random>

#include "conformance/diagnosis/causes/suspects.hpp"
#include "conformance/diagnosis/deviations/simulated.hpp"
#include "model/scene/window.hpp"
#include "msaaref/render.hpp"
#include "testing.hpp"
#include "vectors/families/families.hpp"
#include "vectors/format/wire/words.hpp"

using namespace msaaref;

namespace {

using Faulty = std::function<Frame(Scene)>;

Faulty simulated(const std::string& name) {
  return [device = std::shared_ptr(open_simulated(name))](const Scene& scene) {
    return device->render(scene).frame;
  };
}

Faulty misreading(const std::function<void(Draw&, const Target&)>& misread) {
  return [=](Scene scene) {
    for (Draw* draw : steps_of<Draw>(scene)) misread(*draw, scene.target);
    return render(scene);
  };
}

Faulty only_resolved(const Faulty& device) {
  return [=](const Scene& scene) {
    return Frame{{planes::kResolved, device(scene).at(planes::kResolved)}};
  };
}

std::vector<Vector> golden(const std::set<std::string_view>& families) {
  std::vector<Vector> vectors;
  for (const Family& family : all_families()) {
    if (!families.contains(family.name)) continue;
    for (Vector& vector : scenes_of(family)) {
      if (is_small(vector.scene)) vectors.push_back(std::move(vector));
    }
  }
  return vectors;
}

// The causes, the largest first, each with the lines of its smallest scene.
std::vector<std::string> causes(const std::vector<Vector>& vectors, const Faulty& device,
                                int budget) {
  const Trial trial = [&](Vector vector) {
    vector.expectation = expect(vector.scene);
    const Frame frame = device(vector.scene);
    return Attempt{vector, frame, judge(vector, frame)};
  };
  Inquiry inquiry;
  std::map<std::string, Diagnosis> failed;
  for (const Vector& vector : vectors) {
    const Attempt attempt = trial(vector);
    if (attempt.judgement.passed()) inquiry.add_pass(attempt);
    if (!attempt.judgement.passed()) failed[vector.name] = inquiry.add_failure(attempt, 0, 1);
  }
  REQUIRE_FALSE(failed.empty());
  inquiry.conclude(trial, budget);
  std::map<std::string, int> counts;
  for (auto& [name, diagnosis] : failed) {
    inquiry.revise(name, diagnosis);
    ++counts[diagnosis.cause + "\n" + separated(diagnosis.smallest, "\n")];
  }
  std::vector<std::string> texts;
  texts.reserve(counts.size());
  for (const auto& each : counts) texts.push_back(each.first);
  std::ranges::stable_sort(texts, std::greater(), [&](auto& text) { return counts[text]; });
  return texts;
}

std::string cause(const Scene& scene, const Faulty& device, int budget = 0) {
  return causes({{.name = "one", .scene = scene}}, device, budget).front();
}

Scene many_triangles(int width, int height, int count) {
  std::mt19937 random(1);  // NOLINT(cert-msc51-cpp): the same scene every time.
  const auto unit = [&] { return static_cast<float>(random() % 65521) / 65521; };
  Draw draw{.rasterizer = {.cull = Cull::None}};
  for (int i = 0; i < count; ++i) {
    const std::array centre{1.6F * unit() - 1, 1.6F * unit() - 1};
    for (int corner = 0; corner < 3; ++corner) {
      draw.vertices.push_back({{centre[0] + unit() * 0.4F, centre[1] + unit() * 0.4F, unit(), 1},
                               {unit(), unit(), unit(), 1}});
    }
  }
  return {{width, height, 4, Pattern::Standard, {{}}, Format::D32_FLOAT},
          {Clear{.depth = 1}, draw, Resolve{}}};
}

const Draw kTriangle{.vertices = {{{-1, 1, 0.5F, 1}}, {{1, 1, 0.5F, 1}}, {{-1, -1, 0.5F, 1}}}};

}  // namespace

TEST_CASE("a fault is named from the resolved plane of a large scene") {
  const std::string name =
      GENERATE("snap-4-bits", "snap-7-bits", "depth-at-center", "resolve-sample-0",
               "store-truncates", "slip-rows-flipped", "slip-y-up", "slip-position-4x-1-y");
  const Scene scene = GENERATE(many_triangles(80, 60, 300), many_triangles(200, 140, 100));
  CHECK_THAT(cause(scene, only_resolved(simulated(name))),
             contains(describe_suspect(name).description));
}

TEST_CASE("a picture with an unknown fault is blamed on no suspect, and not on the resolve") {
  const Scene scene = many_triangles(200, 140, 100);
  const auto move_one = [](Draw& draw, const Target&) { draw.vertices.back().clip[0] += 0.05F; };
  CHECK_THAT(cause(scene, only_resolved(misreading(move_one))),
             contains("the plane color was not observed") && contains("all wrong pixels lie from"));
  // This is truncation, but for one channel.
  const auto all_but_blue = [](const Scene& each) {
    Frame frame = simulated("resolve-truncates")(each);
    const Plane right = render(each).at(planes::kResolved);
    for (std::size_t i = 0; i < right.layout().size(); ++i)
      frame.at(planes::kResolved).set(i, 2, right.get(i, 2));
    return frame;
  };
  CHECK_THAT(cause(scene, only_resolved(all_but_blue)), contains("no known deviation fits"));
}

TEST_CASE("probe is recommended only if a sample is misplaced") {
  const std::vector<Vector> vectors = golden({"fill", "pattern", "snap", "viewport"});
  const auto all = [&](const Faulty& device) {
    return separated(causes(vectors, device, 3000), "\n");
  };
  CHECK_THAT(all(misreading([](Draw& draw, const Target& target) {
               for (Vertex& vertex : draw.vertices) {
                 if (window_point(vertex, viewport_of(draw, target))[0] < 0)
                   vertex.clip[0] += 0.5F / static_cast<float>(target.width);
               }
             })),
             !contains("probe"));
  CHECK_THAT(all(misreading([](Draw& draw, const Target& target) {
               if (target.width > 1) draw.scissor = Rect{1, 0, target.width, target.height};
             })),
             !contains("probe"));
  CHECK_THAT(all([](Scene scene) {
               if (scene.target.samples != 8 || scene.target.pattern != Pattern::Standard)
                 return render(scene);
               scene.target.pattern = Pattern::Vendor;
               scene.target.positions = standard_pattern(8);
               scene.target.positions[5] = {-64, 32};
               return render(scene);
             }),
             contains("all are sample 5 at 8x; run `msaaref probe`"));
}

TEST_CASE("a lost operation in a single scene is not taken for culling") {
  Draw draw = kTriangle;
  draw.depth_stencil = {.stencil_enable = true, .front = {.depth_fail = StencilOp::Invert}};
  const Scene scene{{4, 4, 4, Pattern::Standard, {{}}, Format::D24_UNORM_S8_UINT}, {draw}};
  const Faulty device = misreading(
      [](Draw& each, const Target&) { each.depth_stencil.front.depth_fail = StencilOp::Keep; });
  CHECK_THAT(cause(scene, device), !contains("faces swapped") && !contains("upside down"));
  CHECK_THAT(cause(scene, device, 1000), !contains("matches") && contains("depth_fail: invert"));
}

TEST_CASE("the lack of something is a condition, and one that passing vectors meet says so") {
  Draw draw = kTriangle;
  draw.rasterizer.depth_bias = 1000;
  const Scene bare{{4, 4, 4, Pattern::Standard, {}, Format::D16_UNORM}, {Clear{.depth = 1}, draw}};
  const auto bias_if = [](bool (*applies)(const Draw&, const Target&)) {
    return misreading([=](Draw& each, const Target& target) {
      each.rasterizer.depth_bias *= applies(each, target) ? 5 : 1;
    });
  };
  CHECK_THAT(
      cause(bare, bias_if([](const Draw&, const Target& t) { return t.colors.empty(); }), 1000),
      contains("no colour target") && !contains("not always"));
  Scene little = bare;
  steps_of<Draw>(little)[0]->rasterizer.depth_bias = 500;
  const Faulty device =
      bias_if([](const Draw& d, const Target&) { return d.rasterizer.depth_bias > 500; });
  CHECK_THAT(
      causes({{.name = "a", .scene = bare}, {.name = "b", .scene = little}}, device, 1000)[0],
      contains("depth bias, but not always"));
}

TEST_CASE("a known fault is named with its condition") {
  const std::string name = GENERATE("slip-swap-2-3@texels-64", "resolve-sample-0@channels-8",
                                    "mask-ignored@without-depth-buffer");
  const auto found =
      causes(golden({"format", "mask", "resolve", "stencil", "depth"}), simulated(name), 2000);
  CHECK_THAT(found.front(), contains("matches " + describe_suspect(name).description));
  CHECK(found.size() <= 2);
  CHECK_THROWS_WITH(open_simulated("mask-ignored@blnd"), contains("did you mean 'blend'"));
}

TEST_CASE("the size at which a fault starts is measured") {
  const int start = GENERATE(8, 128, 2048);
  const Faulty device = misreading([=](Draw& draw, const Target& target) {
    draw.scissor = Rect{0, 0, start, target.height};
  });
  CHECK_THAT(cause({{3000, 2, 4, Pattern::Standard, {{}}}, {kTriangle}}, device, 4000),
             contains("at least " + std::to_string(start + 1) + " pixels wide"));
}

TEST_CASE("a fault that needs a history is told by its smallest scene") {
  const Faulty device = [](Scene scene) {
    for (std::size_t i = 1; i < scene.steps.size(); ++i) {
      const Draw* before = as<Draw>(scene.steps[i - 1]);
      Draw* draw = as<Draw>(scene.steps[i]);
      if (draw != nullptr && before != nullptr && before->query) draw->vertices.clear();
    }
    return render(scene);
  };
  Draw counted = kTriangle;
  counted.query = true;
  Draw red = kTriangle;
  for (Vertex& vertex : red.vertices) vertex.color = {1, 0, 0, 1};
  CHECK_THAT(cause({{8, 8, 4, Pattern::Standard, {{}}},
                    {Clear{Float4{0, 0, 1, 1}}, kTriangle, counted, red, Resolve{}}},
                   device, 2000),
             contains("{query: true}\n  2. draw") && contains("without step 2") && !contains("3."));
}

TEST_CASE("the simplest failure stands for its cause") {
  Failures failures;
  failures += {1, 1, "a.intricate", complexity_of(many_triangles(4, 4, 2))};
  failures += {1, 1, "b.plain", complexity_of({{4, 4, 4, Pattern::Standard, {{}}}, {kTriangle}})};
  failures += {1, 1, "c.intricate", complexity_of(many_triangles(4, 4, 2))};
  CHECK(failures.example == "b.plain");
}
