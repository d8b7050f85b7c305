// What scenes and calls have gained since version 1 of the agent protocol. An agent is sent a scene
// only if it has said that it knows all of these that the scene uses.
#pragma once

#include <set>
#include <string_view>

#include "model/api/call/call.hpp"
#include "model/api/call/request.hpp"
#include "model/scene/features.hpp"
#include "msaaref/scene.hpp"

namespace msaaref {

using Extensions = std::set<std::string_view>;

/// An agent that lists it has the operation "check", and heeds a request's "capture".
inline constexpr std::string_view kCapture = "capture";
/// An agent that lists it heeds a request's "runs".
inline constexpr std::string_view kRuns = "runs";
/// An agent that lists it returns the plane of every resolve. Any other may return only the last.
inline constexpr std::string_view kResolves = "resolves";

/// The names that an agent of this version lists.
inline Extensions all_extensions() {
  Extensions names{kCapture, kRuns, api::kScaledStretch};
  for (const Feature& feature : all_features()) {
    if (!feature.extension.empty()) names.insert(feature.extension);
  }
  return names;
}

inline Extensions extensions_of(const Scene& scene) {
  Extensions names;
  for (const Feature& feature : all_features()) {
    if (!feature.extension.empty() && feature.is_in(scene)) names.insert(feature.extension);
  }
  return names;
}

inline Extensions extensions_of(const ApiCall& call) {
  const std::string_view name = api::extension_of(call);
  return name.empty() ? Extensions{} : Extensions{name};
}

}  // namespace msaaref
