#include "conformance/export/expected.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "conformance/agents/transcript/pieces.hpp"
#include "conformance/export/quoting.hpp"
#include "model/api/call/results.hpp"
#include "model/judge/checks.hpp"
#include "model/judge/levels.hpp"
#include "model/spec/conversion.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

using Ranges = std::array<Range, 4>;

// As the program holds it: a float's value, or else the code.
std::string literal(const Channel& channel, std::int64_t ordinal) {
  if (channel.encoding != Encoding::Float) return std::to_string(ordinal);
  if (ordinal == channel.max_ordinal()) return "NAN";
  return float_literal(
      static_cast<float>(decode(channel, channel.from_ordinal(ordinal)).to_double()));
}

std::string runs(const PlaneLayout& layout,
                 const std::function<Range(std::size_t index, int channel)>& range_at) {
  const FormatInfo& format = format_info(layout.format);
  std::vector<std::pair<int, Ranges>> all;
  for (std::size_t index = 0; index < layout.size(); ++index) {
    Ranges ranges{};
    for (int c = 0; c < format.channel_count; ++c) ranges[c] = range_at(index, c);
    if (all.empty() || all.back().second != ranges) all.emplace_back(0, ranges);
    ++all.back().first;
  }
  std::vector<std::string> items;
  for (const auto& [count, ranges] : all) {
    std::string low;
    std::string high;
    for (int c = 0; c < format.channel_count; ++c) {
      low += (c == 0 ? "" : ", ") + literal(format.channels[c], ranges[c].low);
      high += (c == 0 ? "" : ", ") + literal(format.channels[c], ranges[c].high);
    }
    items.push_back(
        fmt::format("{{{}, {{{}}}{}}}", count, low, low == high ? "" : ", {" + high + "}"));
  }
  return "{" + packed(items) + "\n}";
}

Range allowed_range(const ExpectedPlane& plane, std::size_t index, int c) {
  const Value value = plane.get(index, c);
  const Channel& channel = plane.format().channels[c];
  return value.basis == Basis::Open ? Range{channel.min_ordinal(), channel.max_ordinal()}
                                    : value.allowed;
}

// A device may load 24-bit depth as a product with the reciprocal, which can read as the next code.
std::int64_t highest_reading(std::int64_t code) {
  constexpr double kHighest = 0xffffff;
  return std::max<std::int64_t>(
      code,
      std::llrint(double{static_cast<float>(code) * static_cast<float>(1 / kHighest)} * kHighest));
}

// Wrong only in the light of other samples, so the allowed ranges do not show it.
bool fails_only_together(const Case& subject) {
  const auto& mismatches = subject.judgement.mismatches;
  return !mismatches.empty() && std::ranges::all_of(mismatches, [&](const Mismatch& each) {
    const ExpectedPlane& plane = subject.vector.expectation.value().planes.at(each.plane);
    for (int c = 0; c < plane.format().channel_count; ++c) {
      if (!allowed_range(plane, each.index, c)
               .contains(plane.format().channels[c].ordinal(each.observed[c])))
        return false;
    }
    return true;
  });
}

std::string rect(const Rect& area) {
  return fmt::format("{{{}, {}, {}, {}}}", area.left, area.top, area.right, area.bottom);
}

std::string check_areas(const Vector& vector) {
  const std::string plane = plane_variable(planes::kColor);
  const auto inside = [&](const Rect& area) {
    const auto x = [&](int value) { return std::clamp(value, 0, vector.scene.target.width); };
    const auto y = [&](int value) { return std::clamp(value, 0, vector.scene.target.height); };
    return rect({x(area.left), y(area.top), x(area.right), y(area.bottom)});
  };
  std::string text;
  if (!vector.rising_coverage.empty())
    text += wrapped(fmt::format("wrong += count_falls({}, {{{}}});", plane,
                                separated(vector.rising_coverage, ", ", inside)),
                    2);
  for (const auto& [area, at_least] : vector.coverage_steps)
    text += fmt::format("  wrong += lacks_steps({}, {}, {});\n", plane, inside(area), at_least);
  return text;
}

bool has_areas(const Vector& vector) {
  return !vector.rising_coverage.empty() || !vector.coverage_steps.empty();
}

}  // namespace

std::vector<std::string> planes_to_read(const Case& subject) {
  const auto& failed = subject.judgement.failed_planes;
  const bool together = fails_only_together(subject);
  if (!failed.empty() && !together) return {failed.front().layout.name};
  std::vector<std::string> names;
  for (const auto& [name, plane] : subject.vector.expectation.value().planes) {
    if (together ? subject.observation.value().frame.contains(name)
                 : checks_anything(plane) || (has_areas(subject.vector) && planes::kColor == name))
      names.push_back(name);
  }
  return names;
}

Checks check_planes(const Case& subject, const std::vector<std::string>& planes,
                    const std::vector<std::string>& loaded) {
  const Vector& vector = subject.vector;
  const Expectation& own = vector.expectation.value();
  const FeatureLevel level =
      subject.observation ? level_of(subject.observation->device).value_or(kLevel11_0) : kLevel11_0;
  std::vector<Expectation> looser;
  for_each_looser_reading(vector.scene, level, &own, [&](const Reading& reading) {
    looser.push_back(reading.expectation);
    return true;
  });

  Checks checks;
  const bool together = fails_only_together(subject);
  std::vector<std::string> as_observed;
  for (const std::string& name : planes) {
    const ExpectedPlane& plane = own.planes.at(name);
    const PlaneLayout& layout = plane.layout();
    const std::string variable = plane_variable(name);
    const bool inexact = layout.format == Format::D24_UNORM_S8_UINT &&
                         std::ranges::find(loaded, name) != loaded.end();
    const auto as_read = [&](Range range) {
      return Range{range.low, inexact ? highest_reading(range.high) : range.high};
    };
    if (inexact)
      checks.definitions +=
          "// Devices load 24-bit depth in two ways, so high values may read one code too high.\n";
    checks.definitions += fmt::format(
        "Plane {}{{\"{}\", {}, {}, {}, {}, {}}};\n", variable, name, layout.width, layout.height,
        layout.samples, plane.format().channel_count, runs(layout, [&](std::size_t index, int c) {
          Range hull = allowed_range(plane, index, c);
          for (const Expectation& other : looser) {
            const Range range = allowed_range(other.planes.at(name), index, c);
            hull = {std::min(hull.low, range.low), std::max(hull.high, range.high)};
          }
          return as_read(hull);
        }));
    checks.verdict += fmt::format("  {0} count_wrong({1}, {1}.allowed);\n",
                                  checks.verdict.empty() ? "int wrong =" : "wrong +=", variable);
    if (planes::kColor == name) checks.verdict += check_areas(vector);
    if (!together) continue;
    const Plane& seen = subject.observation.value().frame.at(name);
    checks.definitions += fmt::format("const std::vector<Run> {}_as_reported{};\n",
                                      identifier(name), runs(layout, [&](std::size_t index, int c) {
                                        const std::int64_t ordinal =
                                            seen.format().channels[c].ordinal(seen.get(index, c));
                                        return as_read({ordinal, ordinal});
                                      }));
    as_observed.push_back(
        fmt::format("count_wrong({}, {}_as_reported, 0) == 0", variable, identifier(name)));
  }
  if (planes.empty())
    checks.verdict = "  const int wrong = 0;  // Nothing is checked: any result is allowed.\n";
  if (together) {
    checks.verdict +=
        "  // Each of these values is allowed, but they are not allowed together.\n  if (" +
        separated(as_observed, " &&\n      ") + ") {\n";
    for (const ListedMismatch& each : subject.result.mismatches)
      checks.verdict += "    std::puts(" + string_literal(each.text) + ");\n";
    checks.verdict += fmt::format("    wrong += {};\n  }}\n", subject.result.mismatch_count);
  }
  checks.verdict +=
      "  std::printf(\"%s: %d wrong\\n\", wrong ? \"FAIL\" : \"pass\", wrong);\n  return wrong ? 1 "
      ": 0;\n";
  return checks;
}

Checks check_call(const ApiCase& api) {
  std::string names;
  std::vector<std::string> items;
  std::set<std::string> results{"S_OK"};
  for (const Fields& fields : api.basis == Basis::Open ? std::vector{Fields{}} : api.allowed) {
    items.push_back("Fields{" +
                    separated(fields, ", ",
                              [](const auto& field) {
                                return "{" + string_literal(field.first) + ", " +
                                       string_literal(field.second) + "}";
                              }) +
                    "}");
    if (fields.contains("result")) results.insert(fields.at("result"));
  }
  for (const api::Name& known : api::result_names()) {
    if (results.contains(std::string(known.text)))
      names +=
          fmt::format("  if (result == HRESULT({:#x})) return \"{}\";\n", known.value, known.text);
  }
  return {"std::string result_name(HRESULT result) {\n" + names +
              "  char digits[16];\n  std::snprintf(digits, sizeof digits, \"0x%x\", "
              "unsigned(result));\n  return digits;\n}\n\n"
              "const std::vector<Fields> allowed{" +
              packed(items) + "\n};\n",
          "  Fields observed;\n", "  return judge(observed, allowed);\n"};
}

}  // namespace msaaref
