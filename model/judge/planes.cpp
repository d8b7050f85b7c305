// Holds each texel of a frame against one expectation.
#include <algorithm>
#include <cstring>
#include <utility>

#include "model/engine/render.hpp"
#include "model/judge/checks.hpp"
#include "model/scene/queries.hpp"

namespace msaaref {
namespace {

enum class Fit : std::uint8_t { Ideal, Allowed, Forbidden };

using Hidden = std::span<const std::uint8_t>;

// What was not observed may be anything.
Value value_at(const ExpectedPlane& plane, Hidden hidden, std::size_t index, int channel) {
  Value value = plane.get(index, channel);
  if (hidden.empty() || (hidden[index] >> channel & 1) == 0) return value;
  const Channel& field = plane.format().channels[channel];
  return {value.ideal, {field.min_ordinal(), field.max_ordinal()}, Basis::Open};
}

struct Pair {
  const ExpectedPlane* expected;
  const Plane* observed;
  Hidden hidden;
  std::size_t first_range = 0;  ///< Of this plane, in an Outcome.

  PlaneKind kind() const { return observed->layout().kind; }
  Value value(std::size_t index, int channel) const {
    return value_at(*expected, hidden, index, channel);
  }
  bool is_ideal() const {
    const auto ideal = expected->ideal().bytes();
    return std::memcmp(ideal.data(), observed->bytes().data(), ideal.size()) == 0;
  }
  bool checks() const { return checks_anything(*expected, hidden); }
};

Fit fit(const Pair& pair, std::size_t index) {
  const ExpectedPlane& expected = *pair.expected;
  const Plane& observed = *pair.observed;
  const FormatInfo& format = expected.format();
  // The ideal is always allowed, and most texels have its bytes.
  const std::size_t at = index * format.bytes;
  if (std::memcmp(&expected.ideal().bytes()[at], &observed.bytes()[at], format.bytes) == 0)
    return Fit::Ideal;
  Fit result = Fit::Ideal;
  for (int channel = 0; channel < format.channel_count; ++channel) {
    const Value value = pair.value(index, channel);
    if (value.basis == Basis::Open) continue;
    const Channel& field = format.channels[channel];
    const std::int64_t ordinal = field.ordinal(observed.get(index, channel));
    if (!value.allowed.contains(ordinal)) return Fit::Forbidden;
    if (ordinal != field.ordinal(value.ideal)) result = Fit::Allowed;
  }
  return result;
}

class FrameJudge {
 public:
  FrameJudge(const Scene& scene, const Expectation& expectation, const Frame& observed,
             const Unobserved* unobserved, const Latitude& latitude, Judgement so_far)
      : scene_(scene),
        expectation_(expectation),
        observed_(observed),
        unobserved_(unobserved),
        latitude_(latitude),
        result_(std::move(so_far)) {}

  Judgement judge() && {
    std::size_t first_range = 0;
    for (const PlaneLayout& layout : plane_layouts(scene_)) {
      const auto seen = observed_.find(layout.name);
      const auto expected = expectation_.planes.find(layout.name);
      if (seen != observed_.end() && expected != expectation_.planes.end()) {
        planes_.push_back({&expected->second, &seen->second, hidden_in(layout.name), first_range});
      }
      first_range += format_info(layout.format).channel_count;
    }
    for (const Pair& pair : planes_) {
      if (pair.kind() == PlaneKind::Source) check_stored(pair);
    }
    source_failed_ = !result_.failed_planes.empty();
    for (const Pair& pair : planes_) {
      if (pair.kind() != PlaneKind::Samples && pair.kind() != PlaneKind::List) continue;
      scene_.source ? check_derived(pair) : check_stored(pair);
    }
    for (const auto& [index, outcomes] : expectation_.outcomes) {
      if (!source_failed_) check_outcomes(index, outcomes);
    }
    for (const Pair& pair : planes_) {
      if (pair.kind() == PlaneKind::Pixels) check_derived(pair);
    }
    conclude();
    return std::move(result_);
  }

 private:
  Hidden hidden_in(const std::string& plane) const {
    if (unobserved_ == nullptr || !unobserved_->contains(plane)) return {};
    return unobserved_->at(plane);
  }

  void check_stored(const Pair& pair) {
    result_.checked = result_.checked || pair.checks();
    if (pair.is_ideal()) return;
    for (std::size_t index = 0; index < pair.observed->layout().size(); ++index) {
      note(fit(pair, index), pair, index, Mismatch::Against::Vector);
    }
  }

  bool matches(const Outcome& outcome, std::size_t index) const {
    for (const Pair& pair : planes_) {
      if (pair.kind() != PlaneKind::Samples) break;
      const FormatInfo& format = pair.observed->format();
      for (int channel = 0; channel < format.channel_count; ++channel) {
        if (pair.value(index, channel).basis == Basis::Open) continue;
        const auto ordinal = format.channels[channel].ordinal(pair.observed->get(index, channel));
        if (!outcome.at(pair.first_range + channel).contains(ordinal)) return false;
      }
    }
    return true;
  }

  void check_outcomes(std::size_t index, const std::vector<Outcome>& outcomes) {
    if (planes_.empty() || planes_.front().kind() != PlaneKind::Samples) return;
    const bool reported = std::ranges::any_of(result_.failed_planes, [&](const FailedPlane& plane) {
      return plane.layout.kind == PlaneKind::Samples && plane.failed[index];
    });
    const auto whole = [&](const Outcome& outcome) { return matches(outcome, index); };
    if (reported || std::ranges::any_of(outcomes, whole)) return;
    note(Fit::Forbidden, planes_.front(), index, Mismatch::Against::Outcomes);
  }

  // A fault in the inputs is reported there and not again here. Where the inputs are right the
  // vector's own expectation holds too.
  void check_derived(const Pair& pair) {
    const PlaneLayout& layout = pair.observed->layout();
    // Nothing follows from an input that was seen only in part.
    for (const auto& [name, plane] : observed_) {
      if (name != layout.name && !hidden_in(name).empty()) return check_stored(pair);
    }
    const auto derived =
        expect_from_inputs(scene_, layout.name, observed_, latitude_, from_source_);
    if (!derived) return check_stored(pair);
    const Pair from_inputs{&*derived, pair.observed, pair.hidden};
    result_.checked = result_.checked || pair.checks() || from_inputs.checks();
    if (pair.is_ideal() && from_inputs.is_ideal()) return;
    const std::vector<bool> excused = pixels_with_failed_inputs(layout);
    for (std::size_t index = 0; index < layout.size(); ++index) {
      const Fit to_inputs = fit(from_inputs, index);
      const Fit to_vector = excused[index] ? Fit::Ideal : fit(pair, index);
      if (to_inputs >= to_vector) {
        note(to_inputs, from_inputs, index, Mismatch::Against::Inputs);
      } else {
        note(to_vector, pair, index, Mismatch::Against::Vector);
      }
    }
  }

  std::vector<bool> pixels_with_failed_inputs(const PlaneLayout& layout) {
    if (source_failed_ || layout.kind != PlaneKind::Pixels) {
      return std::vector<bool>(layout.size(), source_failed_);
    }
    const bool local = layout.id().content == Content::Resolved;
    std::vector<bool> pixels(layout.size(), !local && !result_.failed_planes.empty());
    const FailedPlane* source =
        local ? failed_plane(planes::color(resolve_of(layout.id(), scene_).target)) : nullptr;
    for (std::size_t index = 0; source != nullptr && index < source->failed.size(); ++index) {
      if (source->failed[index]) pixels[index / source->layout.samples] = true;
    }
    return pixels;
  }

  FailedPlane* failed_plane(const std::string& name) {
    for (FailedPlane& plane : result_.failed_planes) {
      if (plane.layout.name == name) return &plane;
    }
    return nullptr;
  }

  void note(Fit found, const Pair& pair, std::size_t index, Mismatch::Against against) {
    if (found == Fit::Allowed) ++result_.inexact;
    if (found != Fit::Forbidden) return;
    const PlaneLayout& layout = pair.observed->layout();
    FailedPlane* plane = failed_plane(layout.name);
    if (plane == nullptr) {
      auto& planes = result_.failed_planes;
      // Outcomes are checked late, and are reported in the first plane.
      const auto place = against == Mismatch::Against::Outcomes ? planes.begin() : planes.end();
      plane = &*planes.insert(place, {layout, 0, std::vector<bool>(layout.size())});
    }
    ++plane->count;
    plane->failed[index] = true;
    if (result_.mismatches.size() == kMaxListedMismatches) return;
    Mismatch mismatch{layout.name, index, against};
    const int channels = std::min(pair.observed->format().channel_count, 4);  // GCC 14 asks for it.
    for (int channel = 0; channel < channels; ++channel) {
      mismatch.expected[channel] = pair.value(index, channel);
      mismatch.observed[channel] = pair.observed->get(index, channel);
    }
    result_.mismatches.push_back(std::move(mismatch));
  }

  void conclude() {
    std::string& reason = result_.reason;
    for (const FailedPlane& plane : result_.failed_planes) {
      const int all = (1 << format_info(plane.layout.format).channel_count) - 1;
      const auto unseen = static_cast<std::size_t>(std::ranges::count_if(
          hidden_in(plane.layout.name), [&](int bits) { return (bits & all) == all; }));
      reason += (reason.empty() ? "" : "; ") + plane.layout.name + ": " +
                std::to_string(plane.count) + " of " +
                std::to_string(plane.layout.size() - unseen) + " wrong";
    }
    if (!reason.empty()) {
      result_.verdict = Verdict::Fail;
    } else if (!result_.checked) {
      result_.verdict = Verdict::Within;
      reason = "nothing was checked: every value is open";
    } else if (result_.inexact != 0) {
      result_.verdict = Verdict::Within;
      reason = std::to_string(result_.inexact) + " allowed but not ideal";
    }
  }

  const Scene& scene_;
  const Expectation& expectation_;
  const Frame& observed_;
  const Unobserved* unobserved_;
  const Latitude& latitude_;
  std::vector<Pair> planes_;  ///< Those both expected and observed, in pipeline order.
  Expectation from_source_;
  bool source_failed_ = false;
  Judgement result_;
};

}  // namespace

bool checks_anything(const ExpectedPlane& plane, Hidden hidden) {
  for (std::size_t index = 0; index < plane.layout().size(); ++index) {
    for (int channel = 0; channel < plane.format().channel_count; ++channel) {
      if (value_at(plane, hidden, index, channel).basis != Basis::Open) return true;
    }
  }
  return false;
}

Judgement judge_planes(const Expectation& expectation, const Scene& scene, const Frame& observed,
                       const Unobserved* unobserved, const Latitude& latitude, Judgement so_far) {
  return FrameJudge(scene, expectation, observed, unobserved, latitude, std::move(so_far)).judge();
}

}  // namespace msaaref
