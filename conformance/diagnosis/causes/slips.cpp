#include "conformance/diagnosis/causes/slips.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include <fmt/format.h>

#include "vectors/format/wire/numbers.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

constexpr std::string_view kStoredOrder = "slip-sample-order-";
constexpr std::string_view kTableOrder = "slip-position-order-";

std::string position_prefix(int samples, int sample) {
  return fmt::format("slip-position-{}x-{}-", samples, sample);
}

std::vector<Slip> position_slips(int samples, int sample) {
  const auto slip = [&](const char* name, const char* what, void (*change)(Subpixel&)) {
    const auto misread = [=](Scene& scene) {
      if (scene.target.samples != samples) return;
      move_samples(scene, [&](std::vector<Subpixel>& pattern) { change(pattern[sample]); });
    };
    return Slip{position_prefix(samples, sample) + name,
                fmt::format("{} of sample {} in the table of {}x positions", what, sample, samples),
                "19.2.4", misread};
  };
  return {slip("x", "a wrong sign in x", [](Subpixel& at) { at.x = -at.x; }),
          slip("y", "a wrong sign in y", [](Subpixel& at) { at.y = -at.y; }),
          slip("swapped", "swapped x and y", [](Subpixel& at) { std::swap(at.x, at.y); })};
}

const std::map<std::string, Slip>& fixed_slips() {
  static const std::map<std::string, Slip> all = [] {
    std::map<std::string, Slip> named;
    const auto add = [&](const std::vector<Slip>& slips) {
      for (const Slip& slip : slips) named[slip.name] = slip;
    };
    add(layout_slips());
    add(geometry_slips());
    for (const int samples : {2, 4, 8, 16}) {
      for (int sample = 0; sample < samples; ++sample) add(position_slips(samples, sample));
    }
    return named;
  }();
  return all;
}

std::optional<Slip> order_slip(const std::string& name, std::string_view prefix) {
  if (!name.starts_with(prefix)) return std::nullopt;
  std::vector<int> order;
  for (const std::string_view part : split(std::string_view(name).substr(prefix.size()), '.')) {
    order.push_back(static_cast<int>(parse_integer(part).value_or(-1)));
  }
  std::vector<int> right(order.size());
  std::iota(right.begin(), right.end(), 0);
  if (!std::ranges::is_permutation(order, right)) return std::nullopt;
  const bool stored = prefix == kStoredOrder;
  Slip slip{name,
            fmt::format("{} of {}x in the order {}", stored ? "samples" : "a table of positions",
                        order.size(), fmt::join(order, " ")),
            "19.2.4"};
  if (stored) {
    slip.misplace = [order](Frame& frame) { reorder_samples(frame, order); };
    return slip;
  }
  slip.misread = [order](Scene& scene) {
    if (scene.target.samples != std::ssize(order)) return;
    move_samples(scene, [&](std::vector<Subpixel>& pattern) {
      const std::vector<Subpixel> standard = pattern;
      for (std::size_t i = 0; i < order.size(); ++i) pattern[i] = standard[order[i]];
    });
  };
  return slip;
}

// Whether one sample holds, in every pixel, what another may.
bool stands_for(const Expectation& expectation, const Frame& observed, int seen, int wanted) {
  for (const auto& [name, plane] : observed) {
    const auto expected = expectation.planes.find(name);
    const PlaneLayout& layout = plane.layout();
    if (layout.kind != PlaneKind::Samples || expected == expectation.planes.end()) continue;
    for (std::size_t pixel = 0; pixel < layout.size(); pixel += layout.samples) {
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
  return std::ranges::is_sorted(order) ? std::vector<int>{} : order;
}

}  // namespace

std::optional<int> only_wrong_sample(const Judgement& judgement) {
  std::optional<int> only;
  for (const FailedPlane& plane : judgement.failed_planes) {
    for (std::size_t i = 0; plane.layout.samples > 1 && i < plane.failed.size(); ++i) {
      const auto sample = static_cast<int>(i % plane.layout.samples);
      if (!plane.failed[i]) continue;
      if (only.value_or(sample) != sample) return std::nullopt;
      only = sample;
    }
  }
  return only;
}

std::vector<std::string> slips_to_try(const Vector& vector, const Frame& observed,
                                      const Judgement& judgement) {
  const std::string own =
      position_prefix(vector.scene.target.samples, only_wrong_sample(judgement).value_or(-1));
  std::vector<std::string> names;
  for (const auto& [name, slip] : fixed_slips()) {
    if (!name.starts_with("slip-position-") || name.starts_with(own)) names.push_back(name);
  }
  const std::vector<int> order = order_shown(vector, observed);
  for (const std::string_view prefix : {kStoredOrder, kTableOrder}) {
    if (!order.empty()) names.push_back(fmt::format("{}{}", prefix, fmt::join(order, ".")));
  }
  return names;
}

bool is_made_for_one(const std::string& name) {
  return name.starts_with(kStoredOrder) || name.starts_with(kTableOrder);
}

std::optional<Slip> slip_named(const std::string& name) {
  if (const auto fixed = fixed_slips().find(name); fixed != fixed_slips().end()) {
    return fixed->second;
  }
  return order_slip(name, name.starts_with(kStoredOrder) ? kStoredOrder : kTableOrder);
}

}  // namespace msaaref
