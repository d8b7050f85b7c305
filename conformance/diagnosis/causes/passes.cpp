#include "conformance/diagnosis/causes/passes.hpp"

#include <algorithm>

#include "conformance/diagnosis/causes/diagnosis.hpp"
#include "conformance/diagnosis/causes/suspects.hpp"

namespace msaaref {
namespace {

constexpr std::size_t kMostBytes = std::size_t{192} << 20;
constexpr std::size_t kFailuresForEachForgiven = 10;

}  // namespace

bool would_fail(const std::string& suspect, const Attempt& attempt) {
  std::optional<Frame> frame = render_as(suspect, attempt.vector.scene);
  if (!frame) return false;
  frame = as_observed(attempt, std::move(*frame));
  if (attempt.judgement.verdict != Verdict::Fail && *frame == attempt.observed) return false;
  return judge_like(attempt, *frame).verdict == Verdict::Fail;
}

bool is_small(const Scene& scene) {
  return work_of(scene) <= 1 << 14;
}

// An expectation holds about three values for each one of a plane.
std::size_t bytes_of(const Attempt& attempt) {
  std::size_t bytes = 16 << 10;
  for (const auto& [name, plane] : attempt.vector.expectation.value().planes)
    bytes += 5 * plane.ideal().bytes().size();
  return bytes;
}

void Passes::add(Attempt pass) {
  if (bytes_ >= kMostBytes || !is_small(pass.vector.scene)) return;
  // What only a lower feature level allows cannot be held against the vector's expectation.
  if (pass.judgement.verdict == Verdict::Exact ||
      judge_like(pass, pass.observed).verdict != Verdict::Fail) {
    bytes_ += bytes_of(pass);
    passes_.push_back(std::move(pass));
  }
}

void Passes::mix() {
  std::ranges::sort(passes_, {},
                    [](const Attempt& pass) { return std::hash<std::string>()(pass.vector.name); });
}

bool Passes::rule_out(const std::string& suspect, std::size_t failures_fitted) {
  Hearing& hearing = hearings_[suspect];
  const auto is_out = [&] { return hearing.against * kFailuresForEachForgiven > failures_fitted; };
  while (!is_out() && hearing.heard < passes_.size()) {
    const Attempt& pass = passes_[hearing.heard++];
    const auto hidden = [&](const std::string& both) {
      return render_as(both, pass.vector.scene) && !would_fail(both, pass);
    };
    if (would_fail(suspect, pass) && std::ranges::none_of(hearing.combined, hidden))
      ++hearing.against;
  }
  return is_out();
}

const Trait* Passes::condition_of(const std::string& suspect,
                                  const std::vector<const Scene*>& fitted) const {
  struct Candidate {
    const Trait* trait;
    std::size_t fits;
    std::size_t against = 0;
  };
  std::vector<Candidate> left;
  for (const Trait& trait : all_traits()) {
    // Large scenes are not kept, so nothing could speak against that.
    if (trait.key.ends_with("large-target")) continue;
    const std::size_t fits =
        std::ranges::count_if(fitted, [&](auto* s) { return trait.holds(*s); });
    if (fits * 10 >= fitted.size() * 9) left.push_back({&trait, fits});
  }
  for (const Attempt& pass : passes_) {
    const auto holds = [&](const Candidate& each) { return each.trait->holds(pass.vector.scene); };
    if (std::ranges::none_of(left, holds) || !would_fail(suspect, pass)) continue;
    for (Candidate& each : left) each.against += holds(each) ? 1 : 0;
    std::erase_if(left,
                  [](auto& each) { return each.against * kFailuresForEachForgiven > each.fits; });
  }
  const auto merit = [](const Candidate& each) { return std::pair{each.fits, ~each.against}; };
  return left.empty() ? nullptr : std::ranges::max(left, {}, merit).trait;
}

void Passes::allow_for(const std::string& suspect, const std::string& other) {
  Hearing& hearing = hearings_[suspect];
  hearing.heard = hearing.against = 0;
  hearing.combined.push_back(suspect + "+" + other);
}

}  // namespace msaaref
