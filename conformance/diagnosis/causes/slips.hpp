// The slips of a new implementation, which knows the rules and puts something in the wrong place.
// Unlike deviations they have parameters, such as which sample, so most are made for one failure.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "conformance/judge/judge.hpp"

namespace msaaref {

struct Slip {
  std::string name;
  std::string description;  ///< Follows "matches".
  std::string source;
  std::function<void(Scene&)> misread;   ///< Before the ideal draws the scene, if it is set.
  std::function<void(Frame&)> misplace;  ///< After that, if it is set.
};

/// The names of those that are worth trying on this failure.
std::vector<std::string> slips_to_try(const Vector& vector, const Frame& observed,
                                      const Judgement& judgement);

std::optional<Slip> slip_named(const std::string& name);

/// Whether it is tried only on failures that show it unmistakably, such as an order of samples.
bool is_made_for_one(const std::string& name);

/// The sample's index, if all wrong samples of a multisampled target have the same.
std::optional<int> only_wrong_sample(const Judgement& judgement);

// The parts.
std::vector<Slip> layout_slips();
std::vector<Slip> geometry_slips();
/// Sample i holds what `order[i]` should.
void reorder_samples(Frame& frame, const std::vector<int>& order);
void move_samples(Scene& scene, const std::function<void(std::vector<Subpixel>&)>& change);

}  // namespace msaaref
