#include "conformance/diagnosis/causes/smallest.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "conformance/diagnosis/causes/passes.hpp"
#include "conformance/diagnosis/deviations/deviation.hpp"
#include "model/scene/is_valid.hpp"
#include "model/scene/source.hpp"
#include "model/scene/window.hpp"
#include "model/spec/conversion.hpp"
#include "model/spec/surface.hpp"
#include "msaaref/render.hpp"
#include "vectors/format/wire/scene_text.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

using React = std::function<Reaction(const Scene&)>;

// Whether no number in the scene is a place in its target.
bool has_no_places(const Scene& scene) {
  const auto is_everywhere = [](const Draw* d) {
    return fills_viewport(*d) && !d->viewport && !d->scissor;
  };
  return std::ranges::all_of(steps_of<Draw>(scene), is_everywhere) &&
         std::ranges::all_of(steps_of<Clear>(scene), [](auto* c) { return c->rects.empty(); }) &&
         (!scene.source || has_no_places(as_scene(*scene.source)));
}

// Shrinking has halved it as far as it could. Returns 0 unless it passes with one pixel less.
int least_size(Simplifier& simplifier, int Target::*extent) {
  const auto at = [&](int size) {
    return simplifier.attempt([&](Scene& scene) { return resize(scene, extent, size), true; });
  };
  const auto size = [&] { return simplifier.scene().target.*extent; };
  for (int passes = size() / 2; passes + 1 < size();) {
    const int middle = (passes + size()) / 2;
    if (at(middle) != Reaction::Fails) passes = middle;
  }
  return at(size() - 1) == Reaction::Passes ? size() : 0;
}

// The class of colour formats in which the scene fails, if it passes in all the others.
std::string failing_formats(const Scene& scene, const React& react) {
  if (scene.target.colors.size() != 1 || scene.source) return "";
  std::vector<std::pair<Scene, bool>> tried;
  for (const FormatInfo& format : all_formats()) {
    Scene other = scene;
    other.target.colors = {{format.format}};
    // Most values are stored as 0 in an integer format, so a pass there says nothing.
    const bool alike =
        format.is_integer() == format_info(scene.target.colors[0].typed()).is_integer();
    const Reaction reaction = alike && is_valid(other) ? react(other) : Reaction::Unclear;
    if (reaction != Reaction::Unclear) tried.emplace_back(other, reaction == Reaction::Fails);
  }
  if (std::ranges::all_of(tried, [](const auto& each) { return each.second; })) return "";
  const auto found = std::ranges::find_if(all_traits(), [&](const Trait& trait) {
    const auto tells = [&](const auto& each) { return trait.holds(each.first) == each.second; };
    return trait.kind == Trait::Kind::Format && trait.holds(scene) &&
           std::ranges::all_of(tried, tells);
  });
  return found == all_traits().end() ? "" : found->words;
}

// As in a scene file, but on one line.
std::string in_line(const Node& node) {
  constexpr std::size_t kMostItems = 4;
  if (node.kind == Node::Kind::Null) return "null";
  if (node.is_scalar()) return node.text;
  const bool map = node.kind == Node::Kind::Map;
  if (!map && node.children.size() > kMostItems)
    return fmt::format("{} items", node.children.size());
  const auto item = [&](const Node& each) { return (map ? each.key + ": " : "") + in_line(each); };
  const std::string items = separated(node.children, ", ", item);
  return map ? "{" + items + "}" : "[" + items + "]";
}

std::string describe_primitives(const Draw& draw, const Target& target) {
  if (draw.vertices.empty()) return "nothing";
  std::string text = fmt::format("{} vertices", draw.vertices.size());
  if (fills_viewport(draw)) {
    text = draw.vertices[1].clip[0] > 0 ? "one triangle over all"
                                        : "one counter-clockwise triangle over all";
  } else if (draw.vertices.size() <= 3 && std::ranges::all_of(draw.vertices, is_in_front)) {
    text = separated(draw.vertices, " ", [&](const Vertex& vertex) {
      return fmt::format("({:g})",
                         fmt::join(window_point(vertex, viewport_of(draw, target)), ", "));
    });
  }
  const auto z = [](const Vertex& vertex) { return vertex.clip[2] / vertex.clip[3]; };
  const auto [near, far] = std::ranges::minmax(draw.vertices, {}, z);
  if (target.depth != Format::UNKNOWN)
    text += fmt::format(
        z(near) == z(far) ? fmt::runtime(" at z {:g}") : fmt::runtime(" at z {:g} to {:g}"),
        z(near), z(far));
  for (int c = 0; c < 4; ++c) {
    const auto [low, high] =
        std::ranges::minmax(draw.vertices, {}, [&](auto& v) { return v.color[c]; });
    if (low.color[c] < high.color[c])
      text += fmt::format(", {} from {:g} to {:g}", std::array{"red", "green", "blue", "alpha"}[c],
                          low.color[c], high.color[c]);
  }
  return text;
}

void add_steps(const Scene& scene, const std::string& title, std::vector<std::string>& lines) {
  constexpr std::size_t kMostSteps = 8;
  const Node text = write_scene(scene, Style::Compact);
  lines.push_back(title + in_line(text.nearest("target")));
  for (std::size_t i = 0; i < scene.steps.size(); ++i) {
    if (i == kMostSteps)
      return lines.push_back(fmt::format("  and so on, to step {}", scene.steps.size()));
    Node step = text.nearest(fmt::format("steps.{}", i)).children.at(0);
    std::erase_if(step.children, [](const Node& each) { return each.key == "vertices"; });
    const Draw* draw = as<Draw>(scene.steps[i]);
    lines.push_back(
        fmt::format("  {}. {}{}{}", i + 1, step.key,
                    draw != nullptr ? " " + describe_primitives(*draw, scene.target) : "",
                    step.children.empty() ? "" : " " + in_line(step)));
  }
}

// Whether the model stores for that scene what the device did, in all of the first wrong pixel.
bool gives_the_same(const Scene& scene, const Attempt& failure) {
  if (!is_valid(scene)) return false;
  const Frame frame = render(scene);
  const Mismatch& first = failure.judgement.mismatches.front();
  const PlaneLayout& wrong = failure.observed.at(first.plane).layout();
  const std::size_t pixel = first.index / wrong.samples;
  return std::ranges::all_of(failure.observed, [&](const auto& each) {
    const auto& [name, seen] = each;
    const PlaneLayout& layout = seen.layout();
    const auto own = frame.find(name);
    if (own == frame.end() || own->second.layout() != layout) return name != first.plane;
    bool same = true;
    for (int s = 0;
         (name == first.plane || (is_local(layout) && is_local(wrong))) && s < layout.samples; ++s)
      same = same && texel_at(own->second, pixel * layout.samples + s) ==
                         texel_at(seen, pixel * layout.samples + s);
    return same;
  });
}

// The last step without which the model goes wrong as the device does.
std::string as_if(const Attempt& failure) {
  const Scene& scene = failure.vector.scene;
  for (std::size_t i = scene.steps.size(); i-- > 0;) {
    Scene other = scene;
    Draw* draw = as<Draw>(other.steps[i]);
    draw != nullptr ? draw->vertices.clear()
                    : void(other.steps.erase(other.steps.begin() + static_cast<std::ptrdiff_t>(i)));
    if (gives_the_same(other, failure))
      return fmt::format(", as it would be without step {}", i + 1);
  }
  return "";
}

std::string describe_outcome(const Attempt& failure) {
  if (failure.judgement.mismatches.empty()) return failure.judgement.reason;
  const Mismatch& first = failure.judgement.mismatches.front();
  if (first.against == Mismatch::Against::Outcomes)
    return "each value of a sample is allowed, but not all of them together" + as_if(failure);
  const Plane& plane = failure.observed.at(first.plane);
  const PlaneLayout& layout = plane.layout();
  std::vector<double> seen;
  std::vector<double> right;
  for (int c = 0; c < plane.format().channel_count; ++c) {
    seen.push_back(decode(plane.format().channels[c], first.observed[c]).to_double());
    right.push_back(decode(plane.format().channels[c], first.expected[c].ideal).to_double());
  }
  const std::size_t pixel = first.index / layout.samples;
  const std::string place =
      layout.kind == PlaneKind::List
          ? fmt::format("number {}", pixel + 1)
          : fmt::format(
                "at {},{}{}", pixel % layout.width, pixel / layout.width,
                layout.samples == 1 ? "" : fmt::format(" sample {}", first.index % layout.samples));
  return fmt::format("{}; {} {} should be {:g} and is {:g}{}", failure.judgement.reason,
                     first.plane, place, fmt::join(right, " "), fmt::join(seen, " "),
                     as_if(failure));
}

}  // namespace

Smallest find_smallest(const React& react, const Attempt& latest) {
  const auto fails = [&](const Scene& scene) { return react(scene) == Reaction::Fails; };
  // A feature that shrinking brings in, such as aliased lines, could meet another fault.
  std::vector<const Feature*> known = diagnosed_features(latest.vector.scene);
  for (const char* key : {"clipping", "viewport", "large-target"})
    known.push_back(&feature_named(key));
  const auto fails_alike = [&](const Scene& scene) {
    const auto is_known = [&](const Feature* each) { return std::ranges::count(known, each) != 0; };
    return std::ranges::all_of(diagnosed_features(scene), is_known) && fails(scene);
  };
  Simplifier simplifier(shrink(latest.vector.scene, fails_alike), react);
  const Scene& scene = simplifier.scene();
  for (int count = 1; count < multisampled_target(scene).samples; count *= 2) {
    simplifier.attempt([&](Scene& each) { return set_count(each, count); });
  }
  Smallest smallest;
  if (has_no_places(scene)) {
    smallest.least_width = least_size(simplifier, &Target::width);
    smallest.least_height = least_size(simplifier, &Target::height);
  }
  smallest.attempt = latest;
  // Half of a larger target holds the same pixels, and whole tiles.
  Scene inside = scene;
  resize(inside, &Target::width, std::max(2 * scene.target.width, 32));
  resize(inside, &Target::height, std::max(2 * scene.target.height, 32));
  smallest.only_covers =
      feature_named("clipping").switch_off(inside) && is_valid(inside) && fails(inside);
  smallest.formats = failing_formats(scene, react);
  return smallest;
}

std::vector<std::string> describe(const Smallest& smallest) {
  const Scene& scene = smallest.attempt.vector.scene;
  std::vector<std::string> lines{"The smallest scene found that fails so:"};
  if (scene.source) add_steps(as_scene(*scene.source), "source ", lines);
  add_steps(scene, "target ", lines);
  lines.push_back(describe_outcome(smallest.attempt));
  if (!smallest.formats.empty()) lines.push_back("This scene fails only " + smallest.formats + ".");
  return lines;
}

}  // namespace msaaref
