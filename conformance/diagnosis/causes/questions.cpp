#include "conformance/diagnosis/causes/questions.hpp"

#include <algorithm>
#include <utility>

#include "conformance/devices/open.hpp"
#include "conformance/diagnosis/causes/diagnosis.hpp"
#include "conformance/diagnosis/causes/passes.hpp"
#include "conformance/diagnosis/causes/spots.hpp"
#include "conformance/diagnosis/causes/symptoms.hpp"
#include "model/scene/is_valid.hpp"
#include "model/scene/source.hpp"
#include "model/scene/window.hpp"
#include "model/spec/surface.hpp"
#include "msaaref/render.hpp"

namespace msaaref {
namespace {

// A failure may take so much of the budget, or an eighth of what is left.
constexpr double kMostForOne = 500;
constexpr double kMostForSmallest = 4000;
constexpr std::size_t kMostFurther = 3;

struct OutOfBudget {};

template <class Ask>
auto if_answered(Ask ask) -> decltype(ask()) {
  try {
    return ask();
  } catch (const OutOfBudget&) {
    return std::nullopt;
  } catch (const DeviceGone&) {
    return std::nullopt;  // The verdicts stand without its answers.
  } catch (const SceneError&) {
    return std::nullopt;  // A variant that is valid, and that the model does not take.
  }
}

// A small scene costs one. Of many primitives, most cover little.
double cost_of(const Scene& scene) {
  const double samples = 1.0 * scene.target.width * scene.target.height * scene.target.samples;
  const double primitives = work_of(scene) / samples;
  return 1 + samples * std::min(primitives, 4.0) / 0x1p17 + primitives / 0x1p9;
}

// One pixel, in which each sample gets a tiny square at its standard position, or all but that.
Scene squares_at_samples(int samples, bool inverse) {
  Scene scene{{.width = 1, .height = 1, .samples = samples, .colors = {{}}}};
  int sample = 0;
  const auto draw = [&](const Rect& area) {
    Draw square{.topology = Topology::TriangleStrip, .sample_mask = only(sample)};
    for (const int y : {area.top, area.bottom}) {
      for (const int x : {area.left, area.right})
        square.vertices.push_back(
            {{static_cast<float>(x) / 128, static_cast<float>(-y) / 128, 0, 1}});
    }
    make_list(square);  // The simplest of agents can draw that.
    scene.steps.emplace_back(std::move(square));
  };
  for (const Subpixel& at : standard_pattern(samples)) {
    const Rect own = intersect({at.x - 2, at.y - 2, at.x + 2, at.y + 2}, {-128, -128, 128, 128});
    if (!inverse) draw(own);
    for (const Rect& rest : {Rect{-128, -128, own.left, 128}, Rect{own.right, -128, 128, 128},
                             Rect{-128, -128, 128, own.top}, Rect{-128, own.bottom, 128, 128}}) {
      if (inverse) draw(rest);
    }
    ++sample;
  }
  return scene;
}

// A variant may pass only because it allows more, with the same wrong value as before.
bool repeats_the_mismatch(const Attempt& pass, const Attempt& failure) {
  if (failure.judgement.mismatches.empty()) return false;
  const Mismatch& first = failure.judgement.mismatches.front();
  const auto ideal = [&](const Attempt& each) -> const Plane& {
    return each.vector.expectation.value().planes.at(first.plane).ideal();
  };
  const Plane& wrong = failure.observed.at(first.plane);
  const auto seen = pass.observed.find(first.plane);
  return seen != pass.observed.end() && seen->second.layout() == wrong.layout() &&
         same_texel(seen->second, wrong, first.index) &&
         same_texel(ideal(pass), ideal(failure), first.index);
}

// Whether the ideal draws in the pixel of the failure's first mismatch.
bool draws_there(const Scene& scene, const Attempt& failure) {
  if (failure.judgement.mismatches.empty()) return false;
  const Mismatch& first = failure.judgement.mismatches.front();
  const std::size_t pixel = first.index / failure.observed.at(first.plane).layout().samples;
  const Frame ideal = render(scene);
  const Frame blank = render_undrawn(scene);
  const Plane& plane = ideal.at(first.plane);
  for (int sample = 0; sample < plane.layout().samples; ++sample) {
    const std::size_t index = pixel * plane.layout().samples + sample;
    if (!same_texel(plane, blank.at(first.plane), index)) return true;
  }
  return false;
}

}  // namespace

// The questions about one scene.
class Questions::Session {
 public:
  Session(Questions& owner, Scene scene, double most = kMostForOne)
      : owner_(owner),
        left_(most),
        simplifier_(std::move(scene), [this](const Scene& each) { return react(each); }) {}

  Needs ask(bool failed_before) && {
    const Reaction first = simplifier_.attempt([](Scene&) { return true; });
    if (failed_before ? first == Reaction::Passes : first != Reaction::Fails)
      return {.repeats = false};
    keep_what_comes_near();
    try_an_earlier_answer();
    simplifier_.switch_off_features();
    simplifier_.halve();
    Attempt plainest = latest_;
    std::string count = needed_count(simplifier_.scene());
    return {true, simplifier_.needed(), std::move(count), std::move(plainest)};
  }

  std::optional<Smallest> smallest() && {
    if (react(simplifier_.scene()) != Reaction::Fails) return std::nullopt;
    keeps_passes_ = false;
    keep_what_comes_near();
    return find_smallest([this](const Scene& each) { return react(each); }, latest_);
  }

  Reaction react(const Scene& scene) {
    const double cost = cost_of(scene);
    if (cost > owner_.budget_ || (left_ -= cost) < 0) throw OutOfBudget{};
    owner_.budget_ -= cost;
    Attempt attempt = owner_.trial_({.scene = scene, .expectation = expect(scene)});
    // Each of these costs a new agent, and a hang costs the whole timeout too.
    if (attempt.judgement.verdict == Verdict::Crash) owner_.budget_ -= kMostForOne;
    if (attempt.judgement.verdict == Verdict::Timeout) owner_.budget_ = 0;
    if (attempt.judgement.verdict == Verdict::Fail) {
      latest_ = std::move(attempt);
      return Reaction::Fails;
    }
    if (attempt.judgement.verdict > Verdict::Fail || !attempt.judgement.checked ||
        repeats_the_mismatch(attempt, latest_)) {
      return Reaction::Unclear;
    }
    if (keeps_passes_) owner_.passed_(std::move(attempt));
    return Reaction::Passes;
  }

 private:
  // A large scene is many small ones, side by side.
  void keep_what_comes_near() {
    const std::vector<FailedPlane>& failed = latest_.judgement.failed_planes;
    if (is_small(simplifier_.scene()) || failed.empty() || !is_local(failed.front().layout)) return;
    const std::vector<Rect> pixel = wrong_pixels(failed.front(), 1);
    simplifier_.attempt([&](Scene& scene) {
      scene = cut_to(scene, pixel);
      return true;
    });
  }

  // Most failures need what an earlier one did. Then all else can go in one question.
  void try_an_earlier_answer() {
    const std::vector<const Feature*> features = diagnosed_features(simplifier_.scene());
    const auto overlap = [&](const std::vector<std::string>& answer) {
      return std::ranges::count_if(features, [&](const Feature* feature) {
        return std::ranges::count(answer, feature->key) != 0;
      });
    };
    const auto answer =
        std::ranges::max_element(owner_.answers_.rbegin(), owner_.answers_.rend(), {}, overlap);
    if (answer == owner_.answers_.rend() || overlap(*answer) == 0) return;
    simplifier_.attempt([&](Scene& scene) {
      int off = 0;
      for (const Feature* feature : features) {
        if (feature->implied_by.empty() && std::ranges::count(*answer, feature->key) == 0)
          off += feature->switch_off(scene) ? 1 : 0;
      }
      return off > 1;
    });
  }

  // This comes last, because another count is the likeliest to meet another fault.
  std::string needed_count(const Scene& scene) {
    const int own = multisampled_target(scene).samples;
    const auto passes_at = [&](int samples) {
      Scene other = scene;
      if (!set_count(other, samples) || !is_valid(other)) return false;
      // A small primitive may miss all samples of another count, and so prove nothing. The centres
      // of the pixels along an edge are often missed, so with one sample any pixel will do.
      const bool misses =
          samples == 1 ? render(other) == render_undrawn(other) : !draws_there(other, latest_);
      return !(misses && draws_there(scene, latest_)) && react(other) == Reaction::Passes;
    };
    if (own != 4 && passes_at(4)) return count_key(own);
    return own != 1 && passes_at(1) ? kMultisampling : "";
  }

  Questions& owner_;
  double left_;
  Simplifier simplifier_;
  Attempt latest_;  ///< The last that failed.
  bool keeps_passes_ = true;
};

std::optional<Needs> Questions::ask(const Attempt& failure) {
  const Scene& scene = failure.vector.scene;
  if (budget_ < 1 || cost_of(scene) > kMostForOne / 8) return std::nullopt;
  if (judge(scene, failure.observed).verdict != Verdict::Fail) return std::nullopt;
  return ask_about(scene, true);
}

std::vector<FurtherNeeds> Questions::ask_further(Scene scene, std::vector<std::string> needed) {
  std::vector<FurtherNeeds> found;
  while (!needed.empty() && found.size() < kMostFurther) {
    const std::string off = needed.front();
    if (!feature_named(off).switch_off(scene)) break;
    std::optional<Needs> needs = ask_about(scene, false);
    if (!needs || !needs->repeats) break;
    needed = needs->keys;
    found.push_back({off, std::move(*needs)});
  }
  return found;
}

std::optional<Needs> Questions::ask_about(const Scene& scene, bool failed_before) {
  auto needs = if_answered([&] {
    return std::optional(
        Session(*this, scene, std::max(kMostForOne, budget_ / 8)).ask(failed_before));
  });
  if (!needs || !needs->repeats) return needs;
  std::erase(answers_, needs->keys);
  answers_.push_back(needs->keys);
  return needs;
}

std::optional<Reaction> Questions::reaction_to(const Scene& scene) {
  return if_answered([&] { return std::optional(Session(*this, scene).react(scene)); });
}

bool Questions::refutes(const std::string& suspect, const Scene& fitted) {
  if (budget_ < 1 || !is_small(fitted)) return false;
  const auto would_fail = [&](const Scene& scene) {
    const std::optional<Frame> frame = render_as(suspect, scene);
    return frame && judge(scene, *frame).verdict == Verdict::Fail ? Reaction::Fails
                                                                  : Reaction::Passes;
  };
  const auto passes = [&] {
    Simplifier simplifier(fitted, would_fail);
    simplifier.switch_off_features();
    simplifier.halve();
    return reaction_to(simplifier.scene());
  };
  return if_answered(passes) == Reaction::Passes;
}

std::optional<bool> Questions::misplaces_samples(int samples) {
  if (standard_pattern(samples).empty()) return std::nullopt;
  // A sample that is lost, or always covered, fails only one of these.
  for (const bool inverse : {false, true}) {
    const auto reaction = reaction_to(squares_at_samples(samples, inverse));
    if (reaction == Reaction::Passes) return false;
    if (reaction != Reaction::Fails) return std::nullopt;
  }
  return true;
}

std::optional<Smallest> Questions::smallest(const Scene& scene) {
  return if_answered([&] { return Session(*this, scene, kMostForSmallest).smallest(); });
}

}  // namespace msaaref
