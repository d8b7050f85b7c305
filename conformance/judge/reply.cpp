#include <algorithm>

#include "conformance/judge/judge.hpp"
#include "model/api/call/knowable.hpp"

namespace msaaref {
namespace {

Judgement unanswered(const Reply& reply) {
  // In the order of ReplyStatus.
  constexpr std::array kVerdicts{Verdict::Error, Verdict::Unsupported, Verdict::Error,
                                 Verdict::Crash, Verdict::Timeout};
  return {kVerdicts[static_cast<std::size_t>(reply.status)], reply.reason};
}

// Why the reply lacks planes, or nothing if it has them all.
std::string missing_planes(const Scene& scene, const RenderReply& reply) {
  std::string reasons;
  for (const PlaneLayout& layout : plane_layouts(scene)) {
    if (!readable_in_api(scene.target, layout.name)) continue;
    const auto broken = reply.unreadable.find(layout.name);
    if (broken == reply.unreadable.end() && reply.frame.contains(layout.name)) continue;
    reasons += reasons.empty() ? "" : "; ";
    reasons += broken == reply.unreadable.end()
                   ? "the agent left out the plane " + layout.name
                   : "read-back of " + layout.name + " is broken on this device: " + broken->second;
  }
  return reasons;
}

}  // namespace

Judgement judge(const Vector& vector, const RenderReply& reply, const Latitude& latitude) {
  if (reply.status != ReplyStatus::Ok) return unanswered(reply);
  Judgement judgement = judge(vector, reply.frame, latitude);
  const std::string missing = missing_planes(vector.scene, reply);
  if (missing.empty()) return judgement;
  if (judgement.verdict != Verdict::Fail) return {Verdict::Error, missing};
  judgement.reason += "; " + missing;
  return judgement;
}

Judgement judge(const ApiCase& api, const CallReply& reply) {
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
  std::string allowed;
  for (const Fields& fields : api.allowed) {
    if (std::ranges::includes(reply.results, fields)) return {Verdict::Exact, "", true};
    allowed += (allowed.empty() ? "" : " or ") + describe_fields(fields);
  }
  return {Verdict::Fail, "expected " + allowed + "; observed " + observed, true};
}

std::string describe_fields(const Fields& fields) {
  std::string text;
  for (const auto& [key, value] : fields) {
    text.append(text.empty() ? "" : " ").append(key).append("=").append(value);
  }
  return text.empty() ? "nothing" : text;
}

}  // namespace msaaref
