#include "conformance/diagnosis/causes/suspects.hpp"

#include <algorithm>

#include "conformance/diagnosis/deviations/slips.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

// Whether one sample holds what another may, in every pixel, or in some thousands of a large frame.
bool stands_for(const Expectation& expectation, const Frame& observed, int seen, int wanted) {
  for (const auto& [name, plane] : observed) {
    const auto expected = expectation.planes.find(name);
    const PlaneLayout& layout = plane.layout();
    if (layout.kind != PlaneKind::Samples || expected == expectation.planes.end()) continue;
    const std::size_t step = (layout.size() >> 16 | 1) * layout.samples;
    for (std::size_t pixel = 0; pixel < layout.size(); pixel += step) {
      for (int c = 0; c < plane.format().channel_count; ++c) {
        const Value value = expected->second.get(pixel + wanted, c);
        const auto ordinal = plane.format().channels[c].ordinal(plane.get(pixel + seen, c));
        if (value.basis != Basis::Open && !value.allowed.contains(ordinal)) return false;
      }
    }
  }
  return true;
}

// Empty unless the vector tells every sample from every other.
std::vector<int> order_shown(const Vector& vector, const Frame& observed) {
  const int samples = vector.scene.target.samples;
  std::vector<int> order;
  for (int seen = 0; seen < samples; ++seen) {
    for (int wanted = 0; wanted < samples; ++wanted) {
      if (stands_for(vector.expectation.value(), observed, seen, wanted)) order.push_back(wanted);
    }
    if (std::ssize(order) != seen + 1 || std::ranges::count(order, order.back()) != 1) return {};
  }
  return order;
}

}  // namespace

std::set<int> wrong_samples(const Judgement& judgement) {
  std::set<int> samples;
  for (const auto& [layout, count, failed] : judgement.failed_planes) {
    for (std::size_t i = 0; layout.samples > 1 && i < failed.size() && samples.size() <= 2; ++i) {
      if (failed[i]) samples.insert(static_cast<int>(i % layout.samples));
    }
  }
  return samples;
}

Frame as_observed(const Attempt& attempt, Frame frame) {
  std::erase_if(frame, [&](const auto& plane) { return !attempt.observed.contains(plane.first); });
  for (auto& [name, plane] : frame)
    fill_unobserved(plane, attempt.unobserved, attempt.observed.at(name));
  return frame;
}

Judgement judge_like(const Attempt& attempt, const Frame& frame) {
  return judge(attempt.vector, frame, kLevel11_0, attempt.unobserved);
}

std::vector<std::string> slips_to_try(const Attempt& failure) {
  std::vector<std::string> names;
  const auto add = [&](std::span<const Deviation> some) {
    for (const Deviation& slip : some) names.push_back(slip.name);
  };
  add(slips());
  const int samples = failure.vector.scene.target.samples;
  const std::set<int> wrong = wrong_samples(failure.judgement);
  // A resolved picture does not tell which sample is wrong.
  const bool resolved =
      failure.observed.size() == 1 && failure.observed.contains(planes::kResolved);
  for (int sample = 0; sample < samples; ++sample) {
    if (resolved || wrong == std::set{sample}) add(position_slips(samples, sample));
  }
  if (wrong.size() == 2) add(swap_slips(*wrong.begin(), *wrong.rbegin()));
  add(order_slips(order_shown(failure.vector, failure.observed)));
  return names;
}

SuspectText describe_suspect(const std::string& suspect) {
  try {
    const Deviations parts = deviations_named(suspect);
    return {separated(parts, " together with ", &Deviation::description),
            separated(parts, " and ", &Deviation::source)};
  } catch (const std::invalid_argument&) {
    // Stored results may come from a release that knows more deviations.
    return {suspect, "the release that wrote these results"};
  }
}

std::optional<Frame> render_as(const std::string& suspect, const Scene& scene, const Frame* ideal) {
  try {
    const DeviantScene deviant = deviant_scene(scene, deviations_named(suspect));
    if (!deviant.differs_from(scene)) return std::nullopt;
    return render(deviant, scene, ideal);
  } catch (const std::invalid_argument&) {
    return std::nullopt;  // The name is unknown, or the scene as it is misread is not valid.
  }
}

}  // namespace msaaref
