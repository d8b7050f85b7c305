#include "conformance/diagnosis/causes/inquiry.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "conformance/diagnosis/deviations/slips.hpp"
#include "model/scene/source.hpp"
#include "msaaref/render.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

constexpr std::size_t kMostBytes = std::size_t{256} << 20;
constexpr std::size_t kMostSuspectsOfOthers = 8;
constexpr std::size_t kMostWithConditions = 8;
constexpr std::size_t kLeastForACondition = 3;
constexpr std::size_t kMostShrunk = 6;
constexpr std::size_t kFewVertices = 12;
// A suspect that fits fewer failures may do so by chance, so the device is asked about them too.
constexpr std::size_t kConvincing = 8;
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

// A draw that is lost looks like one that is culled, or drawn somewhere else.
bool has_lost_a_draw(const Attempt& failure) {
  const Scene& scene = failure.vector.scene;
  for (std::size_t i = 0; is_small(scene) && i < steps_of<Draw>(scene).size(); ++i) {
    Scene other = scene;
    steps_of<Draw>(other)[i]->vertices.clear();
    if (as_observed(failure, render(other)) == failure.observed) return true;
  }
  return as_observed(failure, render_undrawn(scene)) == failure.observed;
}

// Whether the two together fit one of the failures that the other does not fit alone.
bool shows_beside(const std::string& suspect, const std::string& other,
                  const std::vector<const Attempt*>& failures) {
  const std::vector<std::string> both{suspect + "+" + other};
  return std::ranges::any_of(failures, [&](const Attempt* failure) {
    return suspects_among({other}, *failure).empty() && suspects_among(both, *failure) == both;
  });
}

}  // namespace

void Inquiry::add_pass(const Attempt& pass) {
  const std::lock_guard lock(mutex_);
  is_small(pass.vector.scene) ? passes_.add(pass)
                              : large_passes_.push_back(traits_of(pass.vector.scene));
}

Diagnosis Inquiry::add_failure(const Attempt& failure, std::uint64_t index, int urgency,
                               bool variant) {
  Diagnosis diagnosis = diagnose(failure);
  const std::lock_guard lock(mutex_);
  for (const std::string& suspect : diagnosis.suspects) ++fitted_[suspect];
  if (bytes_of(failure) > kMostBytes) return diagnosis;
  failures_[failure.vector.name] = {failure, index, urgency, diagnosis, variant};
  // The largest give way, since small scenes tell the most.
  for (bytes_ += bytes_of(failure); bytes_ > kMostBytes;) {
    const auto largest = std::ranges::max_element(
        failures_, {}, [](const auto& each) { return bytes_of(each.second.attempt); });
    bytes_ -= bytes_of(largest->second.attempt);
    failures_.erase(largest);
  }
  return diagnosis;
}

void Inquiry::conclude(const Trial& trial, int budget) {
  if (failures_.empty()) return;
  passes_.mix();
  try_suspects_of_others();
  allow_for_other_faults();
  find_conditions();
  rule_out();
  rule_out_near_misses();
  // A part is kept for the smallest scenes.
  Questions questions(trial, budget - budget / 4,
                      [&](Attempt pass) { passes_.add(std::move(pass)); });
  doubt(questions);
  find_wrong_samples(questions);
  ask(questions, kConvincing);
  rule_out();
  rule_out_near_misses();
  ask(questions, 1);
  questions.add_budget(budget / 4);
  describe_answers(questions);
  ask_further(questions);
  find_shared_traits();
  name_suspects();
  describe_the_rest();
}

void Inquiry::revise(const std::string& name, Diagnosis& diagnosis) {
  if (const auto kept = failures_.find(name); kept != failures_.end()) {
    diagnosis = kept->second.diagnosis;
    return;
  }
  const auto is_out = [&](const std::string& suspect) { return is_ruled_out(suspect); };
  if (std::erase_if(diagnosis.suspects, is_out) != 0) diagnosis.blame(diagnosis.suspects);
}

bool Inquiry::is_ruled_out(const std::string& suspect) {
  if (refuted_.contains(suspect)) return true;
  // Two faults may each fit many failures, and few together.
  const std::size_t plus = suspect.find('+');
  if (plus == std::string::npos) return passes_.rule_out(suspect, fitted_[suspect]);
  return is_ruled_out(suspect.substr(0, plus)) || is_ruled_out(suspect.substr(plus + 1));
}

// A deviation that hides the suspect even in its own failures is a rival, and no second fault.
void Inquiry::allow_for_other_faults() {
  std::map<std::string, std::vector<const Attempt*>> examples;
  for (const auto& [name, failure] : failures_) {
    for (const std::string& suspect : failure.diagnosis.suspects) {
      if (suspect.find('+') != std::string::npos || is_slip(suspect)) continue;
      if (is_small(failure.attempt.vector.scene) && examples[suspect].size() < kConvincing)
        examples[suspect].push_back(&failure.attempt);
    }
  }
  std::vector<std::string> standing;
  for (const auto& [suspect, own] : examples) {
    if (!is_ruled_out(suspect)) standing.push_back(suspect);
  }
  for (const auto& [suspect, own] : examples) {
    for (const std::string& other : standing) {
      if (other != suspect && own.size() == kConvincing && shows_beside(suspect, other, own))
        passes_.allow_for(suspect, other);
    }
  }
}

void Inquiry::rule_out() {
  for (auto& [name, failure] : failures_) {
    std::erase_if(failure.diagnosis.suspects,
                  [&](const std::string& suspect) { return is_ruled_out(suspect); });
  }
}

// An order of samples is read from one failure, and the others have not met it.
void Inquiry::try_suspects_of_others() {
  std::vector<std::string> orders = by_fits();
  std::erase_if(orders, [](const std::string& name) { return !is_order_slip(name); });
  orders.resize(std::min(orders.size(), kMostSuspectsOfOthers));
  for (auto& [name, failure] : failures_) {
    std::vector<std::string>& suspects = failure.diagnosis.suspects;
    for (const std::string& suspect : suspects_among(orders, failure.attempt)) {
      if (std::ranges::count(suspects, suspect) != 0) continue;
      suspects.push_back(suspect);
      ++fitted_[suspect];
    }
  }
}

// A suspect that passes rule out may still hold in some scenes. It gets those that nothing else
// fits.
void Inquiry::find_conditions() {
  std::size_t tried = 0;
  for (const std::string& suspect : by_fits()) {
    std::vector<Failure*> fitted;
    std::vector<const Scene*> scenes;
    for (auto& [name, failure] : failures_) {
      const std::vector<std::string>& suspects = failure.diagnosis.suspects;
      if (std::ranges::count(suspects, suspect) == 0 ||
          !std::ranges::all_of(suspects, [&](auto& each) {
            return each.find('@') != std::string::npos || is_ruled_out(each);
          }))
        continue;
      fitted.push_back(&failure);
      scenes.push_back(&failure.attempt.vector.scene);
    }
    if (fitted.size() < kLeastForACondition || ++tried > kMostWithConditions) continue;
    const Trait* trait = passes_.condition_of(suspect, scenes);
    for (Failure* failure : fitted) {
      if (trait == nullptr || !trait->holds(failure->attempt.vector.scene)) continue;
      ++fitted_[failure->diagnosis.suspects.emplace_back(suspect + "@" + trait->key)];
    }
  }
}

// A few failures, or a condition, may fit by chance. The simplest scene that each fits is a test.
void Inquiry::doubt(Questions& questions) {
  std::map<std::string, std::vector<const Failure*>> doubted;
  for (const auto& [name, failure] : failures_) {
    for (const std::string& suspect : failure.diagnosis.suspects) {
      if (fitted_[suspect] < kConvincing || suspect != without_condition(suspect))
        doubted[suspect].push_back(&failure);
    }
  }
  for (const auto& [suspect, fitted] : doubted) {
    const Failure* simplest = std::ranges::min(fitted, {}, complexity);
    const auto lost = [](const Failure* each) { return has_lost_a_draw(each->attempt); };
    if ((is_slip(suspect) && std::ranges::all_of(fitted, lost)) ||
        (simplest->urgency > 0 && questions.refutes(suspect, simplest->attempt.vector.scene)))
      refuted_.insert(suspect);
  }
  rule_out();
}

// The neighbour of an unknown fault fails the same scenes, so that no pass speaks against it. But
// it fits few of them.
void Inquiry::rule_out_near_misses() {
  constexpr std::size_t kMissesForEachFit = 2;
  const std::vector<Failure*> open = unexplained();
  for (const auto& [suspect, fits] : fitted_) {
    if (fits == 0 || suspect.find('+') != std::string::npos || is_ruled_out(suspect)) continue;
    std::size_t misses = 0;
    for (std::size_t i = 0; i < open.size() && misses <= kMissesForEachFit * fits; ++i) {
      const Attempt& attempt = open[i]->attempt;
      misses += is_small(attempt.vector.scene) && would_fail(suspect, attempt);
    }
    if (misses > kMissesForEachFit * fits) refuted_.insert(suspect);
  }
  rule_out();
}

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

void Inquiry::ask(Questions& questions, std::size_t unless_it_explains) {
  std::vector<Failure*> open;
  for (auto& [name, failure] : failures_) {
    const auto convinces = [&](const auto& each) { return fitted_[each] >= unless_it_explains; };
    if (failure.urgency > 0 && !failure.asked && failure.summary.text.empty() &&
        std::ranges::none_of(failure.diagnosis.suspects, convinces)) {
      open.push_back(&failure);
    }
  }
  // The cheap first, so that a few long scenes do not use up the budget.
  std::ranges::sort(open, {}, [](const Failure* failure) {
    const double work = std::max(work_of(failure->attempt.vector.scene), 0x1p16);
    return std::tuple{-failure->urgency, std::ilogb(work), failure->index};
  });
  for (Failure* failure : open) {
    failure->asked = true;
    failure->needs = questions.ask(failure->attempt);
    if (!failure->needs) continue;
    // A suspect must also fit what is left when all that it does not need is gone.
    const Attempt plainest = std::exchange(failure->needs->plainest, {});
    std::vector<std::string>& suspects = failure->diagnosis.suspects;
    for (const std::string& suspect : suspects) --fitted_[suspect];
    if (plainest.judgement.verdict != Verdict::Fail) suspects.clear();
    suspects = suspects_among(suspects, plainest);
    for (const std::string& suspect : suspects) ++fitted_[suspect];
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
  std::ranges::stable_sort(groups, std::greater(), &std::vector<Failure*>::size);
  const std::vector<Traits> passing = groups.empty() ? std::vector<Traits>{} : passing_traits();
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const Failure* simplest = std::ranges::min(groups[i], {}, complexity);
    const bool shrinks = i < kMostShrunk && simplest->needs->repeats;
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
    // What the smallest scene does without has only carried the fault.
    const Traits traits = traits_of(smallest->attempt.vector.scene);
    const auto is_gone = [&](const std::string& key) {
      return key == "clipping" ? smallest->only_covers : !traits.contains(key);
    };
    std::erase_if(needs.keys, is_gone);
    if (is_gone(needs.count)) needs.count = traits.contains(kMultisampling) ? kMultisampling : "";
    // Of many small primitives, the wrong one may just miss the samples of another count.
    const auto is_long = [](const Draw* draw) { return draw->vertices.size() > kFewVertices; };
    if (std::ranges::any_of(steps_of<Draw>(smallest->attempt.vector.scene), is_long))
      needs.count = "";
    std::vector<const Scene*> scenes;
    scenes.reserve(group.size());
    for (const Failure* failure : group) scenes.push_back(&failure->attempt.vector.scene);
    size = describe_size(*smallest, scenes);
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

// Each failure is put down to the suspect that the whole run points to.
void Inquiry::name_suspects() {
  const std::vector<Explanation> explanations = explain();
  for (auto& [name, failure] : failures_) {
    if (const Explanation* own = explanation_of(failure.diagnosis.suspects, explanations)) {
      failure.diagnosis.blame(own->suspects);
    }
  }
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
    auto [text, keys] = shared_symptoms(attempts);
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

std::vector<std::string> Inquiry::by_fits() const {
  std::vector<std::string> singles;
  for (const auto& [suspect, fits] : fitted_) {
    if (suspect.find_first_of("+@") == std::string::npos) singles.push_back(suspect);
  }
  std::ranges::stable_sort(singles, std::greater(), [&](auto& each) { return fitted_.at(each); });
  return singles;
}

std::vector<Inquiry::Failure*> Inquiry::unexplained() {
  std::vector<Failure*> found;
  for (auto& [name, failure] : failures_) {
    if (failure.diagnosis.suspects.empty()) found.push_back(&failure);
  }
  return found;
}

std::vector<Explanation> Inquiry::explain() const {
  SuspectGroups groups;
  for (const auto& [name, failure] : failures_) {
    if (!failure.diagnosis.suspects.empty()) groups[failure.diagnosis.suspects] += {1, 1, name};
  }
  return explain_failures(std::move(groups));
}

}  // namespace msaaref
