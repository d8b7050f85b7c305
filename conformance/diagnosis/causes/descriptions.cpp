// The part of an inquiry that puts into words the failures which no suspect fits.
#include <algorithm>

#include <fmt/core.h>

#include "conformance/diagnosis/causes/inquiry.hpp"
#include "model/scene/source.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

constexpr std::size_t kMostShrunk = 6;
constexpr std::size_t kFewVertices = 12;
constexpr const char* kProbe = "; run `msaaref probe`";

std::vector<std::string> with_count(const Needs& needs) {
  std::vector<std::string> all = needs.keys;
  if (!needs.count.empty()) all.push_back(needs.count);
  return all;
}

// One scene may pass at another count by chance. Where more scenes fail with the same features and
// less of a need for a count, it is put with those.
void loosen_counts(const std::vector<Needs*>& answers) {
  std::map<std::pair<std::vector<std::string>, std::string>, std::size_t> sizes;
  for (const Needs* needs : answers) ++sizes[{needs->keys, needs->count}];
  for (Needs* needs : answers) {
    std::vector<std::string> choices{needs->count, ""};
    if (!needs->count.empty() && needs->count != count_key(1)) choices.emplace_back(kMultisampling);
    needs->count = std::ranges::max(choices, {}, [&](const std::string& count) {
      return sizes[{needs->keys, count}];
    });
  }
}

// `size` is a measured one, in words.
Phrase describe_needs(const Needs& needs, const std::string& size = "") {
  if (!needs.repeats) {
    return {"passes when it is drawn again, so chance or an earlier scene counts",
            {"unrepeatable"}};
  }
  std::vector<std::string> keys = with_count(needs);
  if (keys.empty() && size.empty()) return {"fails with every feature switched off", {"always"}};
  std::vector<std::string> told = keys;
  if (!size.empty()) std::erase(told, "large-target");
  const std::string text = "fails only " + (told.empty() ? "" : "with " + list_in_words(told)) +
                           (told.empty() || size.empty() ? "" : ", ") + size;
  keys.insert(keys.begin(), "needs");
  return {text, keys};
}

// What the smallest scene does without has only carried the fault.
void drop_carriers(Needs& needs, const Smallest& smallest) {
  const Scene& scene = smallest.attempt.vector.scene;
  const Traits traits = traits_of(scene);
  std::erase_if(needs.keys, [&](const std::string& key) {
    return key == "clipping" ? smallest.only_covers
                             : key == "large-target" || !traits.contains(key);
  });
  if (!needs.count.empty() && !traits.contains(needs.count))
    needs.count = traits.contains(kMultisampling) ? kMultisampling : "";
  // Of many small primitives, the wrong one may just miss the samples of another count.
  const auto is_long = [](const Draw* draw) { return draw->vertices.size() > kFewVertices; };
  if (std::ranges::any_of(steps_of<Draw>(scene), is_long)) needs.count = "";
  // A middling target may only be the room that the scene's rectangles and vertices need.
  const Target& target = scene.target;
  const bool is_large = target.width * target.height > 1 << 12 ||
                        std::max(target.width, target.height) > 1 << 10 ||
                        std::max(smallest.least_width, smallest.least_height) > 32;
  if (is_large) needs.keys.insert(needs.keys.begin(), "large-target");
}

// A threshold is given only if no failure of the group lies below it.
std::string describe_size(const Smallest& smallest, const std::vector<const Scene*>& scenes) {
  constexpr int kWorthSaying = 4;
  std::vector<std::string> parts;
  const auto add = [&](int least, int Target::*extent, const char* word) {
    const auto reaches = [&](const Scene* scene) { return scene->target.*extent >= least; };
    if (least >= kWorthSaying && std::ranges::all_of(scenes, reaches))
      parts.push_back(fmt::format("{} pixels {}", least, word));
  };
  add(smallest.least_width, &Target::width, "wide");
  add(smallest.least_height, &Target::height, "high");
  return parts.empty() ? "" : "on a target at least " + separated(parts, " and ");
}

}  // namespace

// Without a device, only the vectors that are about positions can tell.
bool Inquiry::would_probe_show(const std::vector<Failure*>& group, Questions& questions) {
  std::set<int> counts;
  for (const Failure* failure : group)
    counts.insert(multisampled_target(failure->attempt.vector.scene).samples);
  const bool about_positions = std::ranges::any_of(group, [](const Failure* failure) {
    return failure->attempt.vector.name.starts_with("pattern.position.");
  });
  return std::ranges::any_of(counts, [&](int samples) {
    return questions.misplaces_samples(samples).value_or(about_positions);
  });
}

// A vector about one sample can only fail in that one, so this takes most failures of a count.
void Inquiry::find_wrong_samples(Questions& questions) {
  std::map<int, std::size_t> at_count;
  std::map<std::string, std::vector<Failure*>> by_sample;
  for (Failure* failure : unexplained()) {
    ++at_count[failure->attempt.vector.scene.target.samples];
    by_sample[sample_symptom(failure->attempt)].push_back(failure);
  }
  by_sample.erase("");
  for (const auto& [symptom, group] : by_sample) {
    const std::size_t all = at_count[group.front()->attempt.vector.scene.target.samples];
    if (group.size() < 3 || group.size() * 4 < all * 3) continue;
    if (!would_probe_show(group, questions)) continue;
    // A suspect that fits only the smaller part of them does not say where the sample is.
    const std::size_t most = group.size();
    const auto fits_more = [&](const auto& suspect) { return fitted_[suspect] > most; };
    for (auto& [name, failure] : failures_) {
      if (sample_symptom(failure.attempt) != symptom) continue;
      if (std::ranges::any_of(failure.diagnosis.suspects, fits_more)) continue;
      failure.diagnosis.suspects.clear();
      failure.summary = {symptom + kProbe, {"only-one-sample"}};
    }
  }
}

void Inquiry::describe_answers(Questions& questions) {
  std::vector<Needs*> answers;
  for (Failure* failure : unexplained()) {
    if (failure->needs) answers.push_back(&*failure->needs);
  }
  loosen_counts(answers);
  std::map<std::string, std::vector<Failure*>> by_needs;
  for (Failure* failure : unexplained()) {
    if (!failure->needs) continue;
    by_needs[describe_needs(*failure->needs).text].push_back(failure);
    failure->diagnosis.needs.clear();
    for (const std::string& key : with_count(*failure->needs))
      failure->diagnosis.needs.push_back(feature_named(key).words);
  }
  std::vector<std::vector<Failure*>> groups;
  groups.reserve(by_needs.size());
  for (auto& [text, group] : by_needs) groups.push_back(std::move(group));
  std::ranges::stable_sort(groups, std::greater(), [](const std::vector<Failure*>& group) {
    return std::pair{std::ranges::max(group, {}, &Failure::urgency)->urgency, group.size()};
  });
  const std::vector<Traits> passing = groups.empty() ? std::vector<Traits>{} : passing_traits();
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const Failure* simplest = std::ranges::min(groups[i], {}, complexity);
    const bool shrinks = i < kMostShrunk && simplest->needs.value().repeats;
    describe_group(groups[i],
                   shrinks ? questions.smallest(simplest->attempt.vector.scene) : std::nullopt,
                   passing, questions);
  }
}

void Inquiry::describe_group(const std::vector<Failure*>& group,
                             const std::optional<Smallest>& smallest,
                             const std::vector<Traits>& passing, Questions& questions) {
  Needs needs = group.front()->needs.value();
  std::string size;
  if (smallest) {
    drop_carriers(needs, *smallest);
    std::vector<const Scene*> scenes;
    scenes.reserve(group.size());
    for (const Failure* failure : group) scenes.push_back(&failure->attempt.vector.scene);
    size = describe_size(*smallest, scenes);
  }
  // A plain scene often passes at another count by chance, so the other failures must bear it out.
  if (needs.keys.empty() && !needs.count.empty()) {
    const std::vector<Failure*> all = unexplained();
    const auto lacks_it = [&](const Failure* each) {
      return !feature_named(needs.count).is_in(each->attempt.vector.scene);
    };
    if (std::ranges::count_if(all, lacks_it) * 10 > std::ssize(all)) needs.count = "";
  }
  Phrase summary = describe_needs(needs, size);
  const std::vector<std::string> keys = with_count(needs);
  const auto has_all = [&](const Traits& traits) {
    return std::ranges::all_of(keys, [&](const std::string& key) { return traits.contains(key); });
  };
  if (needs.repeats && needs.keys.empty() && !needs.count.empty() && needs.count != count_key(1) &&
      would_probe_show(group, questions)) {
    summary.text += kProbe;
  } else if (!keys.empty() && size.empty() && std::ranges::any_of(passing, has_all)) {
    summary.text += ", but not always";
  }
  const std::vector<std::string> lines =
      smallest ? describe(*smallest) : std::vector<std::string>{};
  for (Failure* failure : group) {
    failure->summary = summary;
    failure->diagnosis.smallest = lines;
  }
}

// This gets what is left of the budget when every failure has one cause.
void Inquiry::ask_further(Questions& questions) {
  for (Failure* failure : unexplained()) {
    if (!failure->needs) continue;
    std::vector<std::string> off;
    for (const FurtherNeeds& further :
         questions.ask_further(failure->attempt.vector.scene, failure->needs->keys)) {
      off.push_back(further.off);
      const auto [text, keys] = describe_needs(further.needs);
      failure->diagnosis.also.push_back("without " + list_in_words(off) + ", it " + text);
      failure->diagnosis.also_keys.push_back(keys);
    }
  }
}

void Inquiry::find_shared_traits() {
  std::vector<Failure*> left;
  std::vector<Traits> failing;
  for (Failure* failure : unexplained()) {
    if (!failure->summary.text.empty() || failure->variant) continue;
    left.push_back(failure);
    failing.push_back(traits_of(failure->attempt.vector.scene));
  }
  if (left.size() < 2) return;
  const std::vector<Phrase> phrases = shared_traits(failing, passing_traits());
  for (std::size_t i = 0; i < left.size(); ++i) left[i]->summary = phrases[i];
}

void Inquiry::describe_the_rest() {
  std::map<std::string, std::vector<Failure*>> groups;
  for (Failure* failure : unexplained()) {
    std::string& summary = failure->summary.text;
    if (summary.empty()) {
      summary = "no known deviation fits; the earliest stage that differs is " +
                earliest_stage(failure->attempt);
    }
    groups[summary].push_back(failure);
  }
  for (const auto& [summary, group] : groups) {
    std::vector<const Attempt*> attempts;
    for (const Failure* failure : group) attempts.push_back(&failure->attempt);
    const bool brief =
        !group[0]->diagnosis.smallest.empty() && !group[0]->needs.value().keys.empty();
    auto [text, keys] = shared_symptoms(attempts, brief);
    text.insert(0, text.empty() ? summary : summary + "; ");
    keys.insert(keys.begin(), group[0]->summary.keys.begin(), group[0]->summary.keys.end());
    for (Failure* failure : group) {
      failure->diagnosis.cause = text;
      failure->diagnosis.cause_keys = keys;
    }
  }
}

std::vector<Traits> Inquiry::passing_traits() const {
  std::vector<Traits> passing = large_passes_;
  for (const Attempt& pass : passes_.all()) {
    // The variants that the device was asked for have no name, and are no vectors.
    if (!pass.vector.name.empty()) passing.push_back(traits_of(pass.vector.scene));
  }
  return passing;
}

}  // namespace msaaref
