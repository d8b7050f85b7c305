#include "conformance/diagnosis/causes/symptoms.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include <fmt/core.h>

#include "conformance/diagnosis/causes/simplifier.hpp"
#include "conformance/diagnosis/causes/suspects.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/source.hpp"
#include "model/scene/steps.hpp"
#include "model/spec/surface.hpp"
#include "msaaref/render.hpp"

namespace msaaref {
namespace {

// Its key and its words.
using Symptom = std::pair<std::string_view, std::string_view>;

constexpr Symptom kNothingDrawn{"nothing-drawn", "the target stays as it was cleared"};

// Each member is a symptom that holds until a wrong texel speaks against it.
struct Signs {
  bool missing = true;
  bool extra = true;
  bool one_step = true;
  bool last_row = true;
  bool last_column = true;
  bool at_edges = true;
  std::set<int> components;

  bool tell_anything() const {
    return missing || extra || one_step || last_row || last_column || at_edges ||
           components.size() < 2;
  }

  void see(const ExpectedPlane& expected, const Plane& seen, const Plane& blank, std::size_t at) {
    const PlaneLayout& layout = seen.layout();
    const bool samples = layout.kind == PlaneKind::Samples;
    missing = missing && samples && same_texel(seen, blank, at);
    extra = extra && samples && same_texel(expected.ideal(), blank, at);
    const auto pixel = static_cast<int>(at / layout.samples);
    last_row = last_row && layout.height > 2 && pixel / layout.width == layout.height - 1;
    last_column = last_column && layout.width > 2 && pixel % layout.width == layout.width - 1;
    int drawn = 0;
    for (int sample = 0; sample < layout.samples; ++sample) {
      drawn += same_texel(expected.ideal(), blank, at - at % layout.samples + sample) ? 0 : 1;
    }
    at_edges = at_edges && drawn != 0 && drawn != layout.samples;
    for (int c = 0; c < seen.format().channel_count; ++c) {
      const Channel& channel = seen.format().channels[c];
      const Value value = expected.get(at, c);
      const std::int64_t ordinal = channel.ordinal(seen.get(at, c));
      if (value.basis == Basis::Open || value.allowed.contains(ordinal)) continue;
      components.insert(seen.format().channel_count == 1 ? -1 : channel.component);
      one_step = one_step && ordinal >= value.allowed.low - 1 && ordinal <= value.allowed.high + 1;
    }
  }
};

// What is true of all wrong values of a failure, the most telling first.
std::vector<Symptom> symptoms_of(const Attempt& failure, bool brief) {
  if (failure.judgement.failed_planes.empty()) return {};
  const Frame blank = render_undrawn(failure.vector.scene);
  const bool draws = !steps_of<Draw>(failure.vector.scene).empty();

  // Later planes follow from the first, and would only blur the picture.
  const FailedPlane& first = failure.judgement.failed_planes.front();
  const std::string& name = first.layout.name;
  const Plane& seen = failure.observed.at(name);
  const ExpectedPlane& expected = failure.vector.expectation.value().planes.at(name);
  Signs signs;
  for (std::size_t index = 0; index < first.failed.size() && signs.tell_anything(); ++index) {
    if (first.failed[index]) signs.see(expected, seen, blank.at(name), index);
  }
  std::vector<Symptom> found;
  const auto add = [&](bool holds, const Symptom& symptom) {
    if (holds) found.push_back(symptom);
  };
  const bool off_by_one = signs.one_step && !signs.components.empty();
  add(off_by_one, {"one-step-off", "each wrong value is one step off"});
  add(!off_by_one && signs.missing && seen == blank.at(name), kNothingDrawn);
  add(signs.at_edges, {"only-edges", "only partly covered pixels are wrong"});
  add(signs.last_row, {"only-last-row", "only the last row is wrong"});
  add(signs.last_column, {"only-last-column", "only the last column is wrong"});
  if (brief) return found;
  add(!off_by_one && signs.missing,
      {"samples-missing", "the wrong samples keep the clear's value"});
  add(!off_by_one && signs.extra && !signs.missing && draws,
      {"samples-added", "the wrong samples should have kept the clear's value"});
  add(signs.components == std::set{0}, {"only-red", "only red is wrong"});
  add(signs.components == std::set{1}, {"only-green", "only green is wrong"});
  add(signs.components == std::set{2}, {"only-blue", "only blue is wrong"});
  add(signs.components == std::set{3}, {"only-alpha", "only alpha is wrong"});
  return found;
}

// Said only of a small part of a large frame.
std::string place_of(const Attempt& failure) {
  if (failure.judgement.failed_planes.empty()) return "";
  const auto& [layout, count, failed] = failure.judgement.failed_planes.front();
  if (layout.width * layout.height <= 1 << 12) return "";
  Rect box{layout.width, layout.height, 0, 0};
  for (std::size_t index = 0; index < failed.size(); ++index) {
    if (!failed[index]) continue;
    const auto pixel = static_cast<int>(index / layout.samples);
    const int x = pixel % layout.width;
    box = {std::min(box.left, x), std::min(box.top, pixel / layout.width), std::max(box.right, x),
           pixel / layout.width};
    if ((box.right - box.left) * (box.bottom - box.top) > layout.width * layout.height / 2)
      return "";
  }
  return fmt::format("all wrong pixels lie from {},{} to {},{}", box.left, box.top, box.right,
                     box.bottom);
}

// A trait, or two together.
using Together = std::vector<std::string>;

std::map<Together, std::size_t> count_together(const std::vector<const Traits*>& scenes) {
  std::map<Together, std::size_t> counts;
  for (const Traits* traits : scenes) {
    for (auto first = traits->begin(); first != traits->end(); ++first) {
      ++counts[{*first}];
      for (auto second = std::next(first); second != traits->end(); ++second) {
        ++counts[{*first, *second}];
      }
    }
  }
  return counts;
}

std::vector<const Traits*> pointers_to(const std::vector<Traits>& scenes) {
  std::vector<const Traits*> pointers(scenes.size());
  std::ranges::transform(scenes, pointers.begin(), [](const Traits& each) { return &each; });
  return pointers;
}

}  // namespace

bool same_texel(const Plane& a, const Plane& b, std::size_t index) {
  return texel_at(a, index) == texel_at(b, index);
}

Frame render_undrawn(Scene scene) {
  for (Draw* draw : steps_of<Draw>(scene)) draw->vertices.clear();
  return render(scene);
}

std::string sample_symptom(const Attempt& failure) {
  const std::set<int> wrong = wrong_samples(failure.judgement);
  if (wrong.size() != 1) return "";
  return fmt::format("all are sample {} at {}x", *wrong.begin(),
                     failure.vector.scene.target.samples);
}

Phrase shared_symptoms(const std::vector<const Attempt*>& failures, bool brief) {
  constexpr std::size_t kMostShown = 2;
  std::vector<Symptom> seen;
  std::map<Symptom, std::size_t> counts;
  for (const Attempt* failure : failures) {
    for (const Symptom& symptom : symptoms_of(*failure, brief)) {
      if (counts[symptom]++ == 0) seen.push_back(symptom);
    }
  }
  if (counts[kNothingDrawn] == failures.size()) seen = {kNothingDrawn};
  std::ranges::stable_sort(seen, std::greater(), [&](const auto& each) { return counts[each]; });
  Phrase phrase;
  for (std::size_t i = 0; i < std::min(seen.size(), kMostShown); ++i) {
    const std::size_t count = counts[seen[i]];
    if (count * 4 < failures.size() * 3) break;
    // Of a few small scenes, it may only be where they draw.
    if (seen[i].first.starts_with("only-last") && count < 3 && brief) continue;
    phrase.text += fmt::format("{}{}{}", phrase.text.empty() ? "" : ", and ",
                               count == failures.size() ? "" : "in most ", seen[i].second);
    phrase.keys.emplace_back(seen[i].first);
  }
  const std::string place = failures.size() == 1 && !brief ? place_of(*failures[0]) : "";
  phrase.text += (phrase.text.empty() || place.empty() ? "" : "; ") + place;
  return phrase;
}

Traits traits_of(const Scene& scene) {
  const int samples = multisampled_target(scene).samples;
  Traits traits{count_key(samples)};
  if (samples > 1) traits.insert("multisampling");
  if (steps_of<Draw>(scene).size() > 1) traits.insert("several-draws");
  for (const Draw* draw : steps_of<Draw>(scene)) {
    if (std::ssize(draw->vertices) > vertices_per_primitive(draw->topology))
      traits.insert("several-primitives");
  }
  for (const Feature* feature : diagnosed_features(scene)) traits.insert(feature->key);
  return traits;
}

std::vector<Phrase> shared_traits(const std::vector<Traits>& failures,
                                  const std::vector<Traits>& passes) {
  // So many failures are no chance, and each pass that has the same takes so many more.
  constexpr std::size_t kLeast = 2;
  std::vector<Phrase> phrases(failures.size());
  std::map<Together, std::size_t> passing = count_together(pointers_to(passes));
  std::vector<const Traits*> left = pointers_to(failures);
  while (passes.size() >= kLeast) {
    Together best;
    std::tuple<std::size_t, std::ptrdiff_t, std::ptrdiff_t> best_merit{};
    for (const auto& [together, count] : count_together(left)) {
      const std::size_t passed = passing[together];
      const std::tuple merit{count, -static_cast<std::ptrdiff_t>(passed), -std::ssize(together)};
      if (count < kLeast * (1 + passed) || merit <= best_merit) continue;
      best = together;
      best_merit = merit;
    }
    if (best.empty()) break;
    const std::string text = fmt::format(
        "all have {}, as {} of {} passing vectors do", list_in_words(best),
        passing[best] == 0 ? "none" : fmt::format("only {}", passing[best]), passes.size());
    std::erase_if(left, [&](const Traits* traits) {
      if (!std::ranges::includes(*traits, best)) return false;
      phrases[traits - failures.data()] = {text, best};
      return true;
    });
  }
  return phrases;
}

std::string list_in_words(const std::vector<std::string>& keys) {
  std::string text;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (i != 0) text += i + 1 == keys.size() ? " and " : ", ";
    text += feature_named(keys[i]).words;
  }
  return text;
}

}  // namespace msaaref
