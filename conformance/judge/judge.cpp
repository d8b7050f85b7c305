#include "conformance/judge/judge.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "model/scene/features.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/readback.hpp"
#include "model/scene/steps.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

Judgement unanswered(const Reply& reply) {
  // In the order of ReplyStatus.
  constexpr std::array kVerdicts{Verdict::Error, Verdict::Unsupported, Verdict::Error,
                                 Verdict::Crash, Verdict::Timeout};
  return {kVerdicts[static_cast<std::size_t>(reply.status)], reply.reason};
}

bool may_withhold(const Scene& scene, const PlaneLayout& plane, const Observation& observation) {
  return !readable_in_api(scene.target, plane.id()) ||
         (observation.unreadable.contains(plane.name) && !observation.shifted &&
          need_not_show_samples(observation.device, plane.samples));
}

// A device must account for every plane of the scene.
Judgement judge_frame(const Vector& vector, const Observation& observation) {
  if (observation.status != ReplyStatus::Ok) return unanswered(observation);
  Judgement judgement =
      judge(vector, observation.frame, level_of(observation.device).value_or(kLevel11_0),
            observation.unobserved);
  if (observation.dump) return judgement;
  std::string withheld;
  std::string missing;
  bool only_last_resolve = false;  // As an agent may that lacks the extension.
  for (const PlaneLayout& plane : plane_layouts(vector.scene)) {
    const auto broken = observation.unreadable.find(plane.name);
    const bool is_broken = broken != observation.unreadable.end();
    if (!is_broken && observation.frame.contains(plane.name)) continue;
    if (!is_broken && is_earlier_resolve(plane.id())) {
      only_last_resolve = true;
      continue;
    }
    if (may_withhold(vector.scene, plane, observation)) {
      withheld += (withheld.empty() ? "" : ", ") + plane.name;
      continue;
    }
    missing += missing.empty() ? "" : "; ";
    missing += is_broken
                   ? "read-back of " + plane.name + " is broken on this device: " + broken->second
                   : "the agent left out the plane " + plane.name;
  }
  if (!missing.empty()) {
    if (judgement.verdict != Verdict::Fail) return {Verdict::Error, missing};
    judgement.reason += "; " + missing;
  } else if (judgement.verdict == Verdict::Error && !withheld.empty()) {
    return {Verdict::Unsupported, "the device cannot show " + withheld + ", and need not"};
  }
  if (only_last_resolve) {
    judgement.reason += judgement.reason.empty() ? "" : "; ";
    judgement.reason += "the earlier resolves were not returned, so were not judged";
  }
  return judgement;
}

Judgement judge_call(const ApiCase& api, const Observation& reply) {
  // An undefined call may do anything, even take the process with it.
  if (api.basis == Basis::Open && reply.status >= ReplyStatus::Crash) {
    return {Verdict::Within, "nothing was checked: the result is open; " + reply.reason};
  }
  if (reply.status != ReplyStatus::Ok) return unanswered(reply);
  const std::string observed = describe_fields(reply.results);
  const bool names_nothing = std::ranges::any_of(api.allowed, &Fields::empty);
  if (api.basis == Basis::Open || names_nothing) {
    return {Verdict::Within, "nothing was checked: the result is open; observed " + observed};
  }
  for (const Fields& fields : api.allowed) {
    if (std::ranges::includes(reply.results, fields)) return {Verdict::Exact, "", true};
  }
  const std::string allowed = separated(api.allowed, " or ", describe_fields);
  return {Verdict::Fail, "expected " + allowed + "; observed " + observed, true};
}

}  // namespace

Judgement judge(const Vector& vector, const Observation& observation) {
  if (vector.api) return judge_call(*vector.api, observation);
  if (observation.shifted) return judge_frame(only_samples(vector), observation);
  return judge_frame(vector, observation);
}

Judgement judge(const Vector& vector, const Frame& frame, FeatureLevel level,
                const Unobserved& unobserved) {
  return judge(vector.scene, frame,
               {level, vector.rising_coverage, vector.coverage_steps,
                vector.expectation ? &*vector.expectation : nullptr, &unobserved});
}

bool was_observed(const Unobserved& unobserved, const std::string& plane, std::size_t index,
                  int channel) {
  const auto hidden = unobserved.find(plane);
  return hidden == unobserved.end() || (hidden->second.at(index) >> channel & 1) == 0;
}

void fill_unobserved(Plane& plane, const Unobserved& unobserved, const Plane& filler) {
  const auto hidden = unobserved.find(plane.layout().name);
  if (hidden == unobserved.end()) return;
  for (std::size_t index = 0; index < hidden->second.size(); ++index) {
    for (int channel = 0; channel < plane.format().channel_count; ++channel) {
      if ((hidden->second[index] >> channel & 1) != 0)
        plane.set(index, channel, filler.get(index, channel));
    }
  }
}

std::vector<std::string> describe_unobserved(const Vector& vector, const Observation& observation) {
  std::vector<std::string> parts;
  const bool has_areas = !vector.rising_coverage.empty() || !vector.coverage_steps.empty();
  if (has_areas && observation.unobserved.contains(planes::kColor))
    parts.emplace_back("the counts of alpha-to-coverage, which need all of color");
  for (const PlaneLayout& layout : plane_layouts(vector.scene)) {
    if (!observation.frame.contains(layout.name)) parts.push_back("the plane " + layout.name);
    const auto hidden = observation.unobserved.find(layout.name);
    if (hidden == observation.unobserved.end()) continue;
    const FormatInfo& format = format_info(layout.format);
    const int all = (1 << format.channel_count) - 1;
    int everywhere = all;
    for (const int bits : hidden->second) everywhere &= bits;
    for (int i = 0; i < format.channel_count; ++i) {
      constexpr std::array kComponents{"red", "green", "blue", "alpha"};
      if ((everywhere >> i & 1) == 0) continue;
      parts.push_back(fmt::format("the {} channel of {}",
                                  kComponents.at(format.channels[i].component), layout.name));
    }
    if (const auto texels = std::ranges::count(hidden->second, all); texels != 0) {
      parts.push_back(fmt::format("{} of the {} pixels of {}, which are masked or lie outside",
                                  texels / layout.samples, layout.size() / layout.samples,
                                  layout.name));
    }
  }
  return parts;
}

bool need_not_show_samples(const DeviceInfo& device, int samples) {
  return samples > 1 && level_of(device) == kLevel10_0;
}

Scene only_samples(Scene scene) {
  feature_named("input.load_resolved").switch_off(scene);
  std::erase_if(scene.steps, [](const Step& step) {
    return as<Resolve>(step) != nullptr || as<DepthOfField>(step) != nullptr;
  });
  for (Draw* draw : steps_of<Draw>(scene)) {
    draw->query = false;
    draw->shader.uav_add.reset();
  }
  return scene;
}

Vector only_samples(Vector vector) {
  vector.scene = only_samples(std::move(vector.scene));
  if (vector.expectation) {
    std::erase_if(vector.expectation->planes, [](const auto& plane) {
      return plane.second.layout().kind != PlaneKind::Samples;
    });
  }
  return vector;
}

std::string describe_fields(const Fields& fields) {
  const auto assignment = [](const auto& field) { return field.first + "=" + field.second; };
  return fields.empty() ? "nothing" : separated(fields, " ", assignment);
}

}  // namespace msaaref
