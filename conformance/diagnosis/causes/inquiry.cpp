#include "conformance/diagnosis/causes/inquiry.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "conformance/diagnosis/deviations/slips.hpp"
#include "msaaref/render.hpp"

namespace msaaref {
namespace {

constexpr std::size_t kMostBytes = std::size_t{256} << 20;
constexpr std::size_t kMostSuspectsOfOthers = 8;
constexpr std::size_t kMostWithConditions = 8;
constexpr std::size_t kLeastForACondition = 3;
// A suspect that fits fewer failures may do so by chance, so the device is asked about them too.
constexpr std::size_t kConvincing = 8;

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
  const bool kept = bytes_of(failure) <= kMostBytes;
  if (!kept && std::ranges::any_of(diagnosis.suspects, is_slip) && has_lost_a_draw(failure))
    diagnosis = {.cause = "no known deviation fits; " + shared_symptoms({&failure}).text};
  const std::lock_guard lock(mutex_);
  for (const std::string& suspect : diagnosis.suspects) ++fitted_[suspect];
  if (!kept) return diagnosis;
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

// Each failure is put down to the suspect that the whole run points to.
void Inquiry::name_suspects() {
  const std::vector<Explanation> explanations = explain();
  for (auto& [name, failure] : failures_) {
    if (const Explanation* own = explanation_of(failure.diagnosis.suspects, explanations)) {
      failure.diagnosis.blame(own->suspects);
    }
  }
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
