#include "conformance/report/failure.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "conformance/judge/values.hpp"
#include "model/scene/queries.hpp"
#include "model/scene/source.hpp"
#include "vectors/format/wire/names.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

constexpr int kMapWidth = 32;
constexpr int kMapHeight = 16;

std::string describe_channels(const Mismatch& mismatch, const Plane& observed,
                              const Unobserved& unobserved) {
  const FormatInfo& format = observed.format();
  std::string ideal;
  std::string seen;
  std::string wrong;
  for (int i = 0; i < format.channel_count; ++i) {
    const Channel& channel = format.channels[i];
    const Value& value = mismatch.expected[i];
    const bool open = value.basis == Basis::Open;
    ideal += " " + (open ? "any" : describe_value(channel, value.ideal));
    seen += " " + (was_observed(unobserved, mismatch.plane, mismatch.index, i)
                       ? describe_value(channel, mismatch.observed[i])
                       : "?");
    if (open || value.allowed.contains(channel.ordinal(mismatch.observed[i]))) continue;
    const std::string name =
        format.channel_count == 1 ? "" : std::string{"RGBA"[channel.component], ' '};
    wrong += fmt::format("{}{}{}{} ({})", wrong.empty() ? "" : ", ", name,
                         value.allowed.low == value.allowed.high ? "only " : "",
                         describe_range(channel, value.allowed), name_of(value.basis));
  }
  const bool derived = mismatch.against == Mismatch::Against::Inputs;
  return fmt::format("expected{}, observed{}\n  allowed{}: {}", ideal, seen,
                     derived ? " from the samples that the device stored" : "", wrong);
}

std::string describe_outcomes(const Vector& vector, const Frame& observed, std::size_t index) {
  std::string text = "observed";
  for (const PlaneLayout& layout : plane_layouts(vector.scene)) {
    if (layout.kind == PlaneKind::Samples && observed.contains(layout.name))
      text += fmt::format(" {} {}", layout.name, describe_texel(observed.at(layout.name), index));
  }
  text += ", a mixture of outcomes";
  // At level 10 a sample may have outcomes that the vector does not list.
  for (const Outcome& outcome : vector.expectation.value().outcomes.at(index))
    text += "\n  allowed together: " + describe_outcome(outcome, vector.scene, " ");
  return text;
}

ListedMismatch listed(const Vector& vector, const Frame& observed, const Unobserved& unobserved,
                      const Mismatch& mismatch) {
  const Plane& plane = observed.at(mismatch.plane);
  const PlaneLayout& layout = plane.layout();
  const auto pixel = static_cast<int>(mismatch.index / layout.samples);
  ListedMismatch entry{mismatch.plane,
                       {pixel % layout.width, pixel / layout.width},
                       static_cast<int>(mismatch.index % layout.samples)};
  const bool sampled = has_samples(layout.kind);
  const Subpixel offset =
      sampled ? sample_positions(target_of(layout, vector.scene))[entry.sample] : Subpixel{};
  entry.position = {entry.pixel[0] + 0.5 + offset.x / double{kSubpixelsPerPixel},
                    entry.pixel[1] + 0.5 + offset.y / double{kSubpixelsPerPixel}};
  for (int i = 0; i < plane.format().channel_count; ++i) {
    const Channel& channel = plane.format().channels[i];
    const Value& value = mismatch.expected[i];
    entry.expected.push_back(value.ideal);
    entry.allowed.push_back(
        {channel.from_ordinal(value.allowed.low), channel.from_ordinal(value.allowed.high)});
    entry.basis.emplace_back(name_of(value.basis));
    entry.observed.push_back(mismatch.observed[i]);
  }
  entry.text =
      fmt::format("{} {}{}: {}", layout.name, describe_place(layout, mismatch.index),
                  sampled ? fmt::format(" at ({}, {})", entry.position[0], entry.position[1]) : "",
                  mismatch.against == Mismatch::Against::Outcomes
                      ? describe_outcomes(vector, observed, mismatch.index)
                      : describe_channels(mismatch, plane, unobserved));
  return entry;
}

char map_symbol(const FailedPlane& plane, int x, int y) {
  const auto first = plane.failed.begin() + static_cast<std::ptrdiff_t>(plane.layout.index(x, y));
  return ".123456789+"[std::min<std::ptrdiff_t>(
      std::count(first, first + plane.layout.samples, true), 10)];
}

// A window around the first mismatch.
std::vector<std::string> map_of(const FailedPlane& plane) {
  const PlaneLayout& layout = plane.layout;
  const auto first = std::find(plane.failed.begin(), plane.failed.end(), true);
  const auto pixel = static_cast<int>((first - plane.failed.begin()) / layout.samples);
  const int width = std::min(layout.width, kMapWidth);
  const int height = std::min(layout.height, kMapHeight);
  const int left = std::clamp(pixel % layout.width - width / 2, 0, layout.width - width);
  const int top = std::clamp(pixel / layout.width - 2, 0, layout.height - height);
  std::vector<std::string> lines{fmt::format(
      "wrong values of {} in each pixel, x from {} to {}:", layout.name, left, left + width - 1)};
  for (int y = top; y < top + height; ++y) {
    std::string& line = lines.emplace_back(fmt::format("{:5} ", y));
    for (int x = left; x < left + width; ++x) line += {' ', map_symbol(plane, x, y)};
  }
  return lines;
}

}  // namespace

void list_mismatches(const Vector& vector, const Frame& observed, const Judgement& judgement,
                     Result& result, const Unobserved& unobserved) {
  result.mismatch_count = judgement.mismatch_count();
  for (const Mismatch& mismatch : judgement.mismatches) {
    result.mismatches.push_back(listed(vector, observed, unobserved, mismatch));
  }
  if (judgement.failed_planes.empty()) return;
  const FailedPlane& first = judgement.failed_planes.front();
  if (first.layout.kind != PlaneKind::List) result.map = map_of(first);
}

std::string describe_purpose(const std::string& purpose, const std::vector<std::string>& sections) {
  if (sections.empty()) return purpose;
  return fmt::format("{}{}[{}]", purpose, purpose.empty() ? "" : " ", separated(sections, ", "));
}

std::string describe_verdict(const Result& result) {
  std::string text = fmt::format("{}{}{}{}", verdict_name(result.verdict),
                                 result.shifted    ? " in shifted passes"
                                 : result.fallback ? " with multisampling off"
                                                   : "",
                                 result.reason.empty() ? "" : ": ", result.reason);
  for (const MissingRequirement& missing : result.missing) text += "; lacks " + missing.name;
  std::ranges::replace_if(
      text, [](unsigned char letter) { return letter < ' '; }, ' ');
  return text;
}

std::string describe_failure(const Result& result, std::size_t listed) {
  std::string text;
  const auto add = [&](const std::string& lines) {
    text += "  " + separated(split(lines, '\n'), "\n  ") + '\n';
  };
  const std::string purpose = describe_purpose(result.purpose, result.sections);
  if (!purpose.empty()) add(purpose);
  if (!result.finding.empty()) add("listed as: " + result.finding);
  if (result.verdict == Verdict::Fail) add("cause: " + result.diagnosis.cause);
  for (const std::string& other : result.diagnosis.also) add("also: " + other);
  for (const std::string& note : result.notes) add("note: " + note);
  for (const std::string& message : result.messages) add("validation: " + message);
  listed = std::min(listed, result.mismatches.size());
  for (std::size_t i = 0; i < listed; ++i) add(result.mismatches[i].text);
  if (result.mismatch_count > listed) {
    add(fmt::format("and {} more, {} in all", result.mismatch_count - listed,
                    result.mismatch_count));
  }
  for (const std::string& line : result.map) add(line);
  if (!result.repeat.empty()) add("repeat: " + result.repeat);
  return text;
}

}  // namespace msaaref
