#include "conformance/diagnosis/causes/simplifier.hpp"

#include <algorithm>
#include <bit>
#include <set>
#include <utility>

#include "model/scene/is_valid.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/source.hpp"
#include "model/scene/steps.hpp"
#include "model/scene/window.hpp"
#include "vectors/format/io.hpp"
#include "vectors/format/settings.hpp"

namespace msaaref {
namespace {

// More steps, vertices or rectangles than this are not taken one by one.
constexpr int kFew = 12;

// Each of these keeps half 0 or 1, and says whether there was enough to halve.
bool halve_draws(Scene& scene, std::size_t half) {
  const std::size_t draws = steps_of<Draw>(scene).size();
  std::size_t seen = 0;
  for (Step& step : std::exchange(scene.steps, {})) {
    if (as<Draw>(step) == nullptr || 2 * seen++ / draws == half) {
      scene.steps.push_back(std::move(step));
    }
  }
  return draws > 1;
}

// The two triangles of a rectangle are not worth a question.
bool halve_primitives(Scene& scene, std::size_t half) {
  bool had = false;
  for (Draw* draw : steps_of<Draw>(scene)) {
    Draw list = *draw;
    make_list(list);
    const std::ptrdiff_t each = vertices_per_primitive(list.topology);
    const std::ptrdiff_t primitives = std::ssize(list.vertices) / each;
    if (primitives <= 2) continue;
    const auto middle = list.vertices.begin() + primitives / 2 * each;
    draw->topology = list.topology;
    draw->vertices.assign(half == 0 ? list.vertices.begin() : middle,
                          half == 0 ? middle : list.vertices.end());
    had = true;
  }
  return had;
}

// For a change that cannot tell whether it has anything to do.
template <class Change>
Reaction edit(Simplifier& simplifier, Change change) {
  return simplifier.attempt([&](Scene& scene) {
    change(scene);
    return true;
  });
}

// Takes out half of the items, then each quarter and so on, from the end.
void thin_out(Simplifier& simplifier, std::ptrdiff_t stride, auto items_of) {
  const auto size = [&] { return std::ssize(items_of(simplifier.scene())); };
  for (auto run =
           static_cast<std::ptrdiff_t>(std::bit_floor<std::size_t>(size() / stride)) * stride;
       run >= stride; run /= 2) {
    // Where so many are needed, their number is what counts.
    int kept = 0;
    for (std::ptrdiff_t end = size(); end >= run && kept < kFew; end -= run) {
      kept += edit(simplifier,
                   [&](Scene& scene) {
                     auto& items = items_of(scene);
                     items.erase(items.begin() + end - run, items.begin() + end);
                   }) == Reaction::Fails
                  ? 0
                  : 1;
    }
  }
}

// The keys that place the vertices are left to the features, and the colour format to the last.
void reset_keys(Simplifier& simplifier) {
  for (const std::string& path : SceneEditor(simplifier.scene()).given()) {
    const auto is_under = [&](const char* key) { return path.find(key) != std::string::npos; };
    if (is_under(".topology") || is_under(".viewport") || path == "target.color") continue;
    if (is_under(".vertices") || is_under(".rects.")) continue;
    SceneEditor editor(simplifier.scene());
    if (editor.reset(path)) edit(simplifier, [&](Scene& scene) { scene = editor.scene(); });
  }
}

constexpr std::array<WindowPoint, 3> kFilling{{{-1, 1}, {3, 1}, {-1, -3}}};

void fill_viewport(Draw& draw, bool back) {
  draw.topology = Topology::TriangleList;
  draw.vertices.resize(3);
  for (std::size_t i = 0; i < 3; ++i) {
    Float4& clip = draw.vertices[i].clip;
    const auto [x, y] = kFilling[back ? (3 - i) % 3 : i];
    clip = {x, y, clip[2] / clip[3], 1};
  }
}

void shrink_draw(Simplifier& simplifier, std::size_t index) {
  const Target target = simplifier.scene().target;
  const auto draw = [&]() -> const Draw& { return *steps_of<Draw>(simplifier.scene())[index]; };
  const auto edit_draw = [&](const std::function<void(Draw&)>& change) {
    edit(simplifier, [&](Scene& scene) { change(*steps_of<Draw>(scene)[index]); });
  };
  // A strip cannot lose its first primitive and keep the winding of the rest.
  edit_draw(make_list);
  const bool strip =
      draw().topology == Topology::LineStrip || draw().topology == Topology::TriangleStrip;
  const std::ptrdiff_t stride = strip ? 1 : vertices_per_primitive(draw().topology);
  thin_out(
      simplifier,
      stride, [&](auto& scene) -> auto& { return steps_of<Draw>(scene)[index]->vertices; });
  if (vertices_per_primitive(draw().topology) == 3 && !draw().vertices.empty() &&
      !fills_viewport(draw())) {
    for (const bool back : {false, true}) {
      if (!fills_viewport(draw())) edit_draw([&](Draw& d) { fill_viewport(d, back); });
    }
  }
  // Another draw may need what this one does not.
  for (const Feature* feature : diagnosed_features(simplifier.scene())) {
    if (feature->off_in_draw) edit_draw([&](Draw& d) { feature->off_in_draw(d, target); });
  }
  if (draw().viewport == viewport_of({}, target)) edit_draw([](Draw& d) { d.viewport.reset(); });
  for (std::size_t i = 0; i < 4 * draw().shader.outputs.size(); ++i)
    edit_draw([&](Draw& d) { d.shader.outputs[i / 4][i % 4] = {.literal = 1}; });

  const Viewport viewport = viewport_of(draw(), target);
  // First all vertices together, and then each of a few.
  const std::ptrdiff_t singly =
      std::ssize(draw().vertices) <= kFew ? std::ssize(draw().vertices) : 0;
  for (std::ptrdiff_t i = -1; i < singly; ++i) {
    const auto edit_vertex = [&](const std::function<void(Vertex&)>& change) {
      edit_draw([&](Draw& d) {
        i < 0 ? void(std::ranges::for_each(d.vertices, change)) : change(d.vertices[i]);
      });
    };
    edit_vertex([](Vertex& v) {
      const float w = v.clip[3];
      for (float& coordinate : v.clip) coordinate /= w;
    });
    if (i < 0) {
      edit_vertex([](Vertex& v) { v.clip[2] = v.clip[3] / 2; });
      for (std::size_t c = 0; c < 4; ++c) edit_vertex([&](Vertex& v) { v.color[c] = 1; });
    }
    // Rounding its clip position would move it anywhere, and often onto another fault.
    for (const int steps : {1, 16, kSubpixelsPerPixel}) {
      edit_vertex(
          [&](Vertex& v) { move_to(v, viewport, snapped(window_point(v, viewport), steps)); });
    }
  }
}

void shrink_steps(Simplifier& simplifier) {
  thin_out(
      simplifier, 1, [](auto& scene) -> auto& { return scene.steps; });
  for (std::size_t i = 0; i < steps_of<Draw>(simplifier.scene()).size(); ++i)
    shrink_draw(simplifier, i);
  for (std::size_t i = 0; i < steps_of<Clear>(simplifier.scene()).size(); ++i) {
    edit(simplifier, [&](Scene& scene) {
      if (auto& depth = steps_of<Clear>(scene)[i]->depth) depth = 1;
    });
    thin_out(
        simplifier, 1, [&](auto& scene) -> auto& { return steps_of<Clear>(scene)[i]->rects; });
  }
}

void shrink_target(Simplifier& simplifier) {
  edit(simplifier, [](Scene& scene) { scene.target.colors = {ColorTarget{}}; });
  // Cropping keeps each draw's viewport, so that nothing moves.
  for (int Target::*extent : {&Target::width, &Target::height}) {
    const auto crop = [&](Scene& scene) {
      for (Draw* each : steps_of<Draw>(scene)) {
        if (!fills_viewport(*each)) each->viewport = viewport_of(*each, scene.target);
      }
      resize(scene, extent, scene.target.*extent / 2);
    };
    for (bool smaller = true; smaller;) smaller = edit(simplifier, crop) == Reaction::Fails;
  }
}

// A source is shrunk as a scene of its own, in the scene that reads it.
void shrink_source(Simplifier& simplifier) {
  if (!simplifier.scene().source) return;
  const Scene first = as_scene(simplifier.scene().source.value());
  edit(simplifier, [](Scene& scene) { scene.source.reset(); });
  edit(simplifier, [&](Scene& scene) { scene = first; });
  if (!simplifier.scene().source) return;
  shrink(first, [&](const Scene& smaller) {
    const auto take = [&](Scene& scene) { scene.source = {smaller.target, smaller.steps}; };
    return edit(simplifier, take) == Reaction::Fails;
  });
}

}  // namespace

Reaction Simplifier::attempt(const std::function<bool(Scene&)>& change) {
  Scene plainer = scene_;
  if (!change(plainer) || !is_valid(plainer)) return Reaction::Unclear;
  const Reaction reaction = react_(plainer);
  if (reaction == Reaction::Fails) scene_ = std::move(plainer);
  return reaction;
}

void Simplifier::switch_off_features() {
  needed_.clear();
  for (const Feature* feature : diagnosed_features(scene_)) {
    if (std::ranges::find_first_of(needed_, feature->implied_by) != needed_.end()) continue;
    if (attempt([&](Scene& scene) { return feature->switch_off(scene); }) == Reaction::Passes)
      needed_.push_back(feature->key);
  }
}

void Simplifier::halve() {
  halve(halve_draws, "several-draws");
  halve(halve_primitives, "several-primitives");
}

void Simplifier::halve(bool (*keep_half)(Scene&, std::size_t), const char* key) {
  int passing = 0;
  for (std::size_t half = 0; half < 2; ++half) {
    const Reaction reaction = attempt([&](Scene& scene) { return keep_half(scene, half); });
    if (reaction == Reaction::Fails) return halve(keep_half, key);
    passing += reaction == Reaction::Passes ? 1 : 0;
  }
  if (passing == 2) needed_.emplace_back(key);
}

bool fills_viewport(const Draw& draw) {
  const auto is_corner = [&](const WindowPoint& corner) {
    return std::ranges::any_of(draw.vertices, [&](const Vertex& each) {
      return WindowPoint{each.clip[0], each.clip[1]} == corner && each.clip[3] == 1;
    });
  };
  return draw.vertices.size() == 3 && std::ranges::all_of(kFilling, is_corner);
}

bool set_count(Scene& scene, int samples) {
  if (multisampled_target(scene).pattern != Pattern::Standard) return false;
  const int own = multisampled_target(scene).samples;
  if (scene.target.samples == own) scene.target.samples = samples;
  if (scene.source && scene.source->target.samples == own) scene.source->target.samples = samples;
  return true;
}

void resize(Scene& scene, int Target::*extent, int size) {
  if (scene.source && scene.source->target.*extent == scene.target.*extent)
    scene.source->target.*extent = size;
  scene.target.*extent = size;
}

std::vector<const Feature*> diagnosed_features(const Scene& scene) {
  std::vector<const Feature*> features = features_of(scene);
  std::erase_if(features, [](const Feature* feature) { return !feature->diagnosed; });
  return features;
}

Scene shrink(Scene scene, const std::function<bool(const Scene&)>& fails) {
  // As text, a scene with a NaN equals itself.
  std::string latest = to_yaml({.scene = scene});
  std::set<std::string> passed;
  Simplifier simplifier(std::move(scene), [&](const Scene& plainer) {
    std::string text = to_yaml({.scene = plainer});
    if (text == latest) return Reaction::Unclear;
    if (passed.contains(text) || !fails(plainer)) {
      passed.insert(std::move(text));
      return Reaction::Passes;
    }
    latest = std::move(text);
    return Reaction::Fails;
  });
  // Some changes undo others, as a key's default does for culling, so whole rounds are compared.
  for (std::set<std::string> seen; seen.insert(latest).second;) {
    simplifier.switch_off_features();
    shrink_steps(simplifier);
    shrink_target(simplifier);
    reset_keys(simplifier);
    shrink_source(simplifier);
  }
  return simplifier.scene();
}

void shrink_while(const Scene& scene, const std::function<bool(const Scene&)>& may_try,
                  const std::function<bool(const Scene&)>& fails) {
  struct Refused : std::exception {};
  try {
    shrink(scene, [&](const Scene& each) { return may_try(each) ? fails(each) : throw Refused(); });
  } catch (const Refused&) {  // NOLINT(bugprone-empty-catch): it only ends the search.
  }
}

}  // namespace msaaref
