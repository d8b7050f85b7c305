// Histories of several resources. A device may skip a step that it has seen before, and must then
// notice each way in which what the step reads or writes can change.
#include <map>

#include "vectors/families/history/board.hpp"
#include "vectors/families/history/episodes.hpp"
#include "vectors/families/random.hpp"

namespace msaaref::history {
namespace {

// The steps on three slices and a source, each of three tiles. Slice 0 is read back. The last tile
// is drawn to by none, and so shows which clear or copy was the last.
class Steps {
 public:
  /// A target of one sample has a source of four, and resolves where the others copy.
  Steps(const Suite& suite, const Parts& name, const std::string& story, Format depth = kNone)
      : c_(suite.on(24, 8, kRgba8, depth).add(name, story)) {
    c_.target().samples = 4;
    c_.first_clear() = {.color = kSecond.color, .depth = kSecond.farther};
    c_.cover({0, 0, 12, 8}, kFirst.color, kSecond.nearer).sample_mask = 0x3;
    c_.continue_on(array_of(suite.target(24, 8, kRgba8, depth), 3));
    c_.first_clear() = {.color = kStart.color, .depth = kStart.nearer, .slices = 3};
    if (depth == kNone) {
      c_.first_clear().depth.reset();
      std::get<Clear>(c_.vector().scene.source->steps[0]).depth.reset();
    }
  }

  Case& operator*() { return c_; }
  std::vector<Step>& list() { return c_.vector().scene.steps; }

  /// Adds a step of this kind, with values of its own.
  Step add(std::string_view kind, int slice) {
    const int turn = ++turns_;
    const Float4 color{unorm(16 * (turn % 7), 8), unorm(16 * (turn % 5), 8), 0, unorm(64, 8)};
    const float z = static_cast<float>(turn % 7 + 1) / 8;
    const auto stencil = static_cast<std::uint8_t>(turn % 3);
    const std::optional<int> to = slice == 0 ? std::nullopt : std::optional(slice);
    const bool tests = c_.target().depth != kNone;
    const std::map<std::string_view, Step> transfers{
        {"clear", Clear{.color = color, .slice = to}},
        {"first_clear", Clear{.color = kStart.color, .slice = to}},
        {"tile_clear", Clear{.color = color, .slice = to, .rects = {{8, 0, 16, 8}}}},
        {"part_clear", Clear{.color = color, .slice = to, .rects = {{5, 0, 11, 8}}}},
        {"depth_clear", Clear{.depth = z, .slice = to}},
        {"stencil_clear", Clear{.stencil = stencil, .slice = to}},
        {"copy", Copy{.from_slice = slice == 0 ? 1 : 0, .slice = to}},
        {"third_copy", Copy{.from_slice = 2, .slice = to}},
        {"source_copy",
         Copy{.method = c_.samples() == 1 ? CopyMethod::Resolve : CopyMethod{}, .slice = to}},
        {"resolve", Resolve{.slice = to}}};
    if (transfers.contains(kind)) return list().emplace_back(transfers.at(kind));
    Draw& draw = c_.cover({0, 0, kind == "edge" ? 3 : 16, 8}, color, tests ? z : 0);
    draw.slice = to;
    if (tests) {
      draw.depth_stencil = {.depth_func = Comparison::Always,
                            .stencil_enable = true,
                            .stencil_ref = stencil,
                            .front = {.pass = StencilOp::Replace}};
    }
    if (kind == "samples" && c_.samples() > 1) draw.sample_mask = 0x9;
    if (kind == "blend")
      draw.blend.targets = {{true, BlendFactor::One, BlendFactor::One, BlendOp::Max}};
    if (kind == "load") draw.shader.outputs = {output_of(Input::Load)};
    return draw;
  }

  /// Counts the samples of slice 0 on one side of a depth, or with one stencil value.
  void probe(int which) {
    Draw& draw = c_.cover({0, 0, 24, 8}, kWhite, 0.46875);
    draw.query = true;
    draw.blend.targets = {kNoColor};
    draw.depth_stencil = {.depth_enable = which < 2,
                          .depth_write = false,
                          .depth_func = which == 0 ? Comparison::Greater : Comparison::Less,
                          .stencil_enable = which == 2,
                          .stencil_ref = 1,
                          .front = {Comparison::Equal}};
  }

 private:
  Case c_;
  int turns_ = 0;
};

constexpr std::array<std::string_view, 11> kColorSteps{
    "paint", "clear", "part_clear", "samples",     "third_copy", "tile_clear",
    "blend", "copy",  "resolve",    "source_copy", "first_clear"};
constexpr std::array<std::string_view, 9> kDepthSteps{"paint",         "depth_clear", "edge",
                                                      "stencil_clear", "third_copy",  "clear",
                                                      "copy",          "source_copy", "samples"};

void add_returns(const Suite& suite, const std::string& kind, bool cleared) {
  Steps steps(suite, {"resolved_return", kind, cleared ? "cleared" : ""},
              "One step returns after each kind of step, on its own slice and on another. A "
              "resolve shows each result.");
  // So that the slices differ, and neither is only cleared.
  for (int slice = 0; slice < 3; ++slice) steps.add(cleared ? "clear" : "samples", slice);
  const Step again = steps.add(kind, 0);
  for (const int slice : {0, 1}) {
    // Only these read another slice, and so depend on it.
    const bool reads = kind == "copy" || kind == "resolve";
    for (const std::string_view between : kColorSteps) {
      if (slice == 1 && !reads && between != "clear" && between != "copy") continue;
      if (cleared) {
        steps.add("clear", kind == "copy" ? 1 : 0);
        steps.list().push_back(again);
      }
      steps.add(between, slice);
      steps.list().push_back(again);
      if (kind != "resolve") steps.add("resolve", 0);
    }
  }
  if (kind != "resolve") return;
  // What a copy brings is new here, though it has been resolved where it came from.
  for (const char* change : {"clear", "samples"}) {
    steps.add(change, 1);
    for (const int slice : {1, 0}) steps.add("resolve", slice);
    steps.add("copy", 0);
    steps.add("resolve", 0);
  }
}

// Seeded, for the histories that no list foresees. Half the steps repeat a recent one.
void add_walk(const Suite& suite, int seed, Format depth) {
  Steps steps(suite,
              {depth == kNone || suite.samples() == 1 ? "resolved_walk" : "walk",
               depth == kNone ? "" : format_name(depth), std::to_string(seed)},
              "Clears, copies and draws on three slices, of which many come again, are all carried "
              "out.",
              depth);
  Random random(seed * 16 + suite.samples() + (depth == kNone ? 0 : 8));
  std::vector<std::string_view> kinds(kColorSteps.begin(), kColorSteps.end());
  if (depth != kNone) kinds.assign(kDepthSteps.begin(), kDepthSteps.end());
  if (depth == kD32) std::erase(kinds, "stencil_clear");
  std::vector<Step> taken;
  for (int i = 0; i < 40; ++i) {
    if (i >= 3 && random.one_in(2)) {
      taken.push_back(steps.list().emplace_back(taken[i - random.between(2, 3)]));
    } else {
      const std::string_view kind = kinds[random.between(0, static_cast<int>(kinds.size()) - 1)];
      taken.push_back(steps.add(kind, random.one_of({0, 0, 0, 1, 1})));
    }
    if (!random.one_in(2)) continue;
    if (depth == kNone) steps.add("resolve", 0);
    if (depth != kNone) steps.probe(random.between(0, depth == kD32 ? 1 : 2));
  }
}

// A source has no source, so these start from a scene of their own.
void add_load_after(const Suite& suite, std::string_view kind, Format depth, bool drawn) {
  Steps steps(
      suite,
      {"load_after", depth == kNone ? "" : "depth", std::string(kind), drawn ? "drawn" : "cleared"},
      "A load sees what this step has left.", depth);
  Case& c = *steps;
  c.vector().scene.source.reset();
  if (kind == "copy") steps.add(drawn ? "clear" : "samples", 1);
  if (drawn) steps.add("samples", 0);
  steps.add(kind, 0);
  c.continue_on(suite.target(24, 8, depth == kNone ? kRgba8 : Format::R32G32_FLOAT));
  Output output = output_of(depth == kNone ? Input::Load : Input::LoadDepth);
  if (depth != kNone) output[1] = {Input::LoadStencil};
  c.cover({0, 0, 24, 8}).shader.outputs = {output};
}

// A device may loop over the rectangles, the targets and the slices, and start again only once.
void add_nested_clear(const Suite& suite) {
  Case c = suite.on(array_of(suite.target(24, 8), 3, 2))
               .add("nested_clear", "A clear takes each rectangle in each target and each slice.");
  c.target().colors.push_back({kRgba8});
  c.clear(
      {.color = kFirst.color, .slice = 1, .slices = 2, .rects = {{0, 0, 8, 8}, {13, 0, 24, 8}}});
}

}  // namespace

void add_resources(const Suite& suite) {
  add_nested_clear(suite);
  add_overwrites(suite);
  add_neighbours(suite);
  for (const char* kind : {"clear", "tile_clear", "part_clear", "paint", "load"})
    add_returns(suite, kind, false);
  for (const bool cleared : {false, true}) {
    for (const char* kind : {"copy", "source_copy", "resolve"}) add_returns(suite, kind, cleared);
    add_returns(suite.at(1), "source_copy", cleared);
    for (const char* kind : {"clear", "tile_clear", "part_clear", "copy"})
      add_load_after(suite, kind, kNone, cleared);
    for (const char* kind : {"depth_clear", "stencil_clear", "copy"})
      add_load_after(suite, kind, kD32S8, cleared);
  }
  for (const char* kind : {"clear", "tile_clear", "copy", "resolve"})
    add_returns(suite.at(1), kind, false);
  for (int seed = 0; seed < 4; ++seed) {
    add_walk(suite, seed, kNone);
    add_walk(suite, seed, kD32S8);
    if (seed >= 2) continue;
    add_walk(suite.at(1), seed, kNone);
    add_walk(suite.at(1), seed, kD32);
  }
}

}  // namespace msaaref::history
