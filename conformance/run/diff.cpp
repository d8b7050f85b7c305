#include "conformance/run/diff.hpp"

#include <fmt/core.h>

#include "conformance/judge/values.hpp"

namespace msaaref {
namespace {

using Entry = RecordedRun::Entry;
using Lines = std::vector<std::string>;

// By ordinal, as the judge compares: one NaN is as good as another.
bool same_texel(const Plane& a, const Plane& b, std::size_t index) {
  for (int i = 0; i < a.format().channel_count; ++i) {
    const Channel& channel = a.format().channels[i];
    if (channel.ordinal(a.get(index, i)) != channel.ordinal(b.get(index, i))) return false;
  }
  return true;
}

void diff_planes(const Plane& a, const Plane& b, Lines& lines) {
  const PlaneLayout& layout = a.layout();
  std::size_t count = 0;
  std::size_t first = 0;
  for (std::size_t index = 0; index < layout.size(); ++index) {
    if (!same_texel(a, b, index) && count++ == 0) first = index;
  }
  if (count == 0) return;
  lines.push_back(fmt::format("{}: {} of {} differ, first {}: {} -> {}", layout.name, count,
                              layout.size(), describe_place(layout, first),
                              describe_texel(a, first), describe_texel(b, first)));
}

// Says whether any samples could be compared.
bool diff_recordings(const Recording& a, const Recording& b, Lines& lines) {
  if (!a.answers(b.vector)) {
    lines.emplace_back("the runs drew different scenes");
    return false;
  }
  bool compared = false;
  for (const auto& [name, plane] : a.observation.frame) {
    const auto other = b.observation.frame.find(name);
    if (other == b.observation.frame.end()) continue;
    diff_planes(plane, other->second, lines);
    compared = true;
  }
  return compared;
}

std::string label(const Entry& entry) {
  return std::string(verdict_name(entry.verdict)) + (entry.shifted ? " in shifted passes" : "");
}

}  // namespace

DiffCounts diff_runs(const RecordedRun& first, const RecordedRun& second,
                     const std::function<void(const std::string&)>& show) {
  DiffCounts counts;
  const auto add = [&](const std::string& name, const Lines& lines) {
    ++counts.names;
    counts.different += lines.empty() ? 0 : 1;
    for (const std::string& line : lines) show(fmt::format("{}: {}", name, line));
  };
  for (const auto& [name, a] : first.entries()) {
    if (!second.entries().contains(name)) {
      add(name, {label(a) + " -> absent"});
      continue;
    }
    const Entry& b = second.entries().at(name);
    Lines lines;
    if (label(a) != label(b)) lines.push_back(label(a) + " -> " + label(b));
    if (!a.results.empty() && !b.results.empty() && a.results != b.results) {
      lines.push_back(describe_fields(a.results) + " -> " + describe_fields(b.results));
    }
    if (!a.record.empty() && !b.record.empty()) {
      counts.sampled += diff_recordings(first.recording(a), second.recording(b), lines) ? 1 : 0;
    }
    add(name, lines);
  }
  for (const auto& [name, b] : second.entries()) {
    if (!first.entries().contains(name)) add(name, {"absent -> " + label(b)});
  }
  return counts;
}

}  // namespace msaaref
