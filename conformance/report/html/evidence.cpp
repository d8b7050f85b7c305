#include "conformance/report/html/evidence.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "conformance/diagnosis/explain/story.hpp"
#include "conformance/report/html/picture.hpp"
#include "conformance/report/result.hpp"
#include "model/judge/checks.hpp"
#include "model/scene/readback.hpp"
#include "model/scene/steps.hpp"
#include "model/spec/depth_of_field.hpp"
#include "vectors/format/io.hpp"
#include "vectors/format/wire/names.hpp"
#include "vectors/format/wire/scene_text.hpp"
#include "vectors/format/yaml.hpp"

namespace msaaref {
namespace {

using nlohmann::json;

// A scene with more vertices is shown in part, and with only the edges that its stories tell of.
constexpr std::size_t kMaxVertices = 3000;
constexpr std::size_t kStepsOfPart = 100;
constexpr std::size_t kVerticesOfPart = 12;
// A story counts once more for so many vertices, and for so many bytes.
constexpr std::size_t kVerticesPerStory = 8000;
constexpr std::size_t kUsualStoryBytes = 2000;
constexpr std::size_t kMaxStoryBytes = 40000;

std::size_t count_vertices(const auto& scene) {
  std::size_t count = scene.steps.size();
  for (const Draw* draw : steps_of<Draw>(scene)) count += draw->vertices.size();
  return count;
}

std::size_t size_of(const Scene& scene) {
  return count_vertices(scene) + (scene.source ? count_vertices(*scene.source) : 0);
}

void shorten_steps(auto& scene, std::size_t vertices) {
  scene.steps.resize(std::min(scene.steps.size(), kStepsOfPart));
  for (Draw* draw : steps_of<Draw>(scene))
    draw->vertices.resize(std::min(draw->vertices.size(), vertices));
}

void shorten(Scene& scene, std::size_t vertices) {
  shorten_steps(scene, vertices);
  if (scene.source) shorten_steps(*scene.source, vertices);
}

void add_scene(const Vector& vector, json& evidence) {
  Vector bare{.name = vector.name,
              .purpose = vector.purpose,
              .sections = vector.sections,
              .scene = vector.scene,
              .rising_coverage = vector.rising_coverage,
              .coverage_steps = vector.coverage_steps,
              .api = vector.api};
  if (size_of(bare.scene) > kMaxVertices) {
    evidence["scene_cut"] = fmt::format(
        "The scene is large, so this is only a part: at most {} steps of its {}, and the first {} "
        "vertices of each draw.",
        kStepsOfPart, bare.scene.steps.size(), kVerticesOfPart);
    shorten(bare.scene, kVerticesOfPart);
  }
  evidence["scene"] = to_yaml(bare);
  if (vector.api) return;
  const bool cut = bare.scene.steps.size() > kStepsOfPart;
  shorten(bare.scene, 0);
  evidence["state"] = emit_document(write_scene(bare.scene, Style::Explicit)) +
                      (cut ? "# The later steps are left out.\n" : "");
}

// The judge is asked about each on its own, so that all that fail are found.
json failed_areas(const Vector& vector, const Plane& color) {
  json areas = json::array();
  const auto add = [&](const Rect& area, const JudgeOptions& options) {
    if (!judge_areas(color, options).reason.empty())
      areas.push_back({area.left, area.top, area.right - area.left, area.bottom - area.top});
  };
  const std::vector<Rect>& rising = vector.rising_coverage;
  for (std::size_t i = 1; i < rising.size(); ++i)
    add(rising[i], {.rising_coverage = {rising[i - 1], rising[i]}});
  for (const CoverageSteps& steps : vector.coverage_steps)
    add(steps.area, {.coverage_steps = {steps}});
  return areas;
}

bool lies_on_target(const PlaneLayout& layout, const Target& target) {
  return layout.kind < PlaneKind::List && layout.id().content != Content::Mip &&
         layout.width == target.width && layout.height == target.height;
}

// Indices of the target's samples: the marked ones, the rest of their pixels, and then any others.
std::vector<std::size_t> samples_to_tell(const std::vector<ShownPlane>& planes,
                                         const Target& target, std::size_t most) {
  std::map<std::size_t, std::pair<int, std::size_t>> ranks;
  for (const ShownPlane& plane : planes) {
    if (!lies_on_target(plane.layout(), target)) continue;
    const int samples = plane.layout().samples;
    for (const auto* pixels : {&plane.seeds, &plane.held}) {
      for (std::size_t i = 0; i < std::min(pixels->size(), most); ++i) {
        for (int sample = 0; sample < target.samples; ++sample) {
          const std::size_t pixel = (*pixels)[i];
          const bool marked = plane.marked[pixel * samples + sample % samples];
          const std::pair rank{pixels == &plane.held ? 2 : marked ? 0 : 1, i};
          auto& best = ranks.try_emplace(pixel * target.samples + sample, rank).first->second;
          best = std::min(best, rank);
        }
      }
    }
  }
  std::vector<std::size_t> order;
  order.reserve(ranks.size());
  for (const auto& [index, rank] : ranks) order.push_back(index);
  std::ranges::stable_sort(order, {}, [&](std::size_t index) { return ranks.at(index); });
  order.resize(std::min(order.size(), most));
  return order;
}

std::string without_middle(std::string text) {
  if (text.size() <= kMaxStoryBytes) return text;
  const std::size_t from = text.rfind('\n', kMaxStoryBytes / 2) + 1;
  const std::size_t to = text.find('\n', text.size() - kMaxStoryBytes / 2);
  return text.replace(from, to - from, "... the middle is left out here; the command tells it all");
}

// Returns the pieces that they tell of. The limit counts work, and not time, so that a run always
// gives the same page.
std::vector<WindowOutline> add_stories(const Scene& scene, const std::vector<ShownPlane>& planes,
                                       const Allowance& allowance, json& stories) {
  const Target& target = scene.target;
  // With depth of field, each story takes the whole frame.
  const std::size_t blurred =
      depth_of_field_of(scene) == nullptr ? 0 : plane_layouts(scene)[0].size() / 16;
  const std::size_t cost = 1 + size_of(scene) / kVerticesPerStory + blurred;
  std::vector<WindowOutline> outlines;
  std::size_t spent = 0;
  for (const std::size_t index : samples_to_tell(planes, target, allowance.stories)) {
    const auto pixel = static_cast<int>(index / target.samples);
    Story story = tell(scene, pixel % target.width, pixel / target.width,
                       static_cast<int>(index % target.samples));
    spent += cost + story.text.size() / kUsualStoryBytes;
    stories[fmt::format("{},{},{}", story.x, story.y, story.sample)] =
        without_middle(std::move(story.text));
    outlines.insert(outlines.end(), story.outlines.begin(), story.outlines.end());
    if (spent >= allowance.stories) break;
  }
  return outlines;
}

void add_geometry(const Scene& scene, const std::vector<ShownPlane>& planes,
                  const Allowance& allowance, json& evidence) {
  json& stories = evidence["stories"] = json::object();
  std::vector<WindowOutline> outlines;
  if (!lacks_positions(scene.target)) outlines = add_stories(scene, planes, allowance, stories);
  const bool all = size_of(scene) <= kMaxVertices;
  if (all) outlines = window_outlines(scene);
  std::set<json> distinct;
  for (const WindowOutline& outline : outlines) {
    if (!all && distinct.size() == kMaxVertices) break;
    json piece{
        {"step", outline.step}, {"primitive", outline.primitive}, {"culled", outline.culled}};
    for (const Subpixel& corner : outline.corners) piece["corners"].push_back({corner.x, corner.y});
    distinct.insert(std::move(piece));
  }
  evidence["outlines"] = distinct;
  evidence["all_outlines"] = all;
  evidence["samples"] = scene.target.samples;
  evidence["lacks_positions"] = lacks_positions(scene.target);
  evidence["shift"] = scene.target.api == Api::D3D9 ? 0.5 : 0;
}

std::size_t share(std::size_t total, std::uint64_t parts, std::size_t least, std::size_t most) {
  return std::clamp<std::size_t>(total / std::max<std::uint64_t>(parts, 1), least, most);
}

}  // namespace

Allowance::Allowance(std::uint64_t failures)
    : texels(share(1 << 20, failures, 1 << 10, 1 << 15)),
      picture_bytes(share(1 << 23, failures, 1 << 13, 1 << 21)),
      stories(share(1 << 15, failures, 2, 1 << 10)) {}

json evidence_of(const Vector& vector, const Observation& observation, const Allowance& allowance) {
  json evidence{{"planes", json::array()},
                {"measured", vector.scene.target.pattern == Pattern::Vendor}};
  json parts = json::array({""});
  add_scene(vector, evidence);
  if (vector.api) {
    evidence["call"] = {{"function", vector.api->call.function},
                        {"arguments", vector.api->call.arguments},
                        {"allowed", vector.api->allowed},
                        {"basis", name_of(vector.api->basis)}};
  } else if (!observation.frame.empty()) {
    const std::vector<ShownPlane> planes = planes_to_show(vector, observation, allowance);
    for (const ShownPlane& plane : planes) {
      json description = describe_plane(plane, vector.scene, observation);
      const bool is_color = plane.layout().name == planes::kColor;
      description["areas"] = is_color ? failed_areas(vector, *plane.observed) : json::array();
      description["on_target"] = lies_on_target(plane.layout(), vector.scene.target);
      parts.push_back(overview_of(plane, observation, allowance, description));
      evidence["planes"].push_back(std::move(description));
    }
    add_geometry(vector.scene, planes, allowance, evidence);
  }
  parts[0] = packed(json_line(evidence), 1 << 15);
  return parts;
}

}  // namespace msaaref
