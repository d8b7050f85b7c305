#include "vectors/format/plain_json.hpp"

#include <map>

#include <nlohmann/json.hpp>

#include "vectors/format/wire/json.hpp"

namespace msaaref {
namespace {

using nlohmann::json;

json channels_of(const FormatInfo& format) {
  // In the order of Encoding.
  constexpr std::array kEncodings{"unorm", "snorm", "srgb", "float", "uint", "sint"};
  json channels = json::array();
  for (int c = 0; c < format.channel_count; ++c) {
    const Channel& channel = format.channels[c];
    channels.push_back({{"encoding", kEncodings.at(static_cast<std::size_t>(channel.encoding))},
                        {"bits", channel.bits},
                        {"shift", channel.shift}});
  }
  return channels;
}

// Few texels differ, so each is an index into a list of those that do.
json plane_of(const ExpectedPlane& plane) {
  const FormatInfo& format = plane.format();
  json values = json::array();
  std::vector<std::size_t> texels;
  std::map<std::vector<std::array<std::int64_t, 4>>, std::size_t> known;
  std::vector<std::array<std::int64_t, 4>> texel(format.channel_count);
  for (std::size_t index = 0; index < plane.layout().size(); ++index) {
    for (int c = 0; c < format.channel_count; ++c) {
      const Value value = plane.get(index, c);
      texel[c] = {value.ideal, value.allowed.low, value.allowed.high,
                  static_cast<int>(value.basis)};
    }
    const auto [entry, added] = known.try_emplace(texel, known.size());
    texels.push_back(entry->second);
    if (!added) continue;
    json& channels = values.emplace_back(json::array());
    for (const auto& [ideal, low, high, basis] : texel) {
      channels.push_back({{"ideal", ideal}, {"low", low}, {"high", high}, {"basis", basis}});
    }
  }
  const PlaneLayout& layout = plane.layout();
  return {{"format", format.name},           {"bytes", format.bytes},
          {"channels", channels_of(format)}, {"width", layout.width},
          {"height", layout.height},         {"samples", layout.samples},
          {"values", std::move(values)},     {"texels", texels}};
}

json ranges_by_plane(const Outcome& outcome, const std::vector<PlaneLayout>& layouts) {
  json way = json::object();
  std::size_t next = 0;
  for (const PlaneLayout& layout : layouts) {
    if (layout.kind != PlaneKind::Samples) break;
    for (int c = 0; c < format_info(layout.format).channel_count; ++c, ++next) {
      way[layout.name].push_back({{"low", outcome.at(next).low}, {"high", outcome.at(next).high}});
    }
  }
  return way;
}

json area_of(const Rect& area) {
  return {{"left", area.left}, {"top", area.top}, {"right", area.right}, {"bottom", area.bottom}};
}

json expectation_of(const Vector& vector, const Expectation& expectation) {
  json expect{{"planes", json::object()},
              {"outcomes", json::array()},
              {"rising_coverage", json::array()},
              {"coverage_steps", json::array()}};
  for (const auto& [name, plane] : expectation.planes) expect["planes"][name] = plane_of(plane);
  const std::vector<PlaneLayout> layouts = plane_layouts(vector.scene);
  for (const auto& [index, outcomes] : expectation.outcomes) {
    json ways = json::array();
    for (const Outcome& outcome : outcomes) ways.push_back(ranges_by_plane(outcome, layouts));
    expect["outcomes"].push_back({{"texel", index}, {"ways", std::move(ways)}});
  }
  for (const Rect& area : vector.rising_coverage)
    expect["rising_coverage"].push_back(area_of(area));
  for (const auto& [area, at_least] : vector.coverage_steps) {
    expect["coverage_steps"].push_back({{"area", area_of(area)}, {"at_least", at_least}});
  }
  return expect;
}

}  // namespace

std::string to_plain_json(const Vector& vector) {
  json file{{"schema", "msaaref-json/1"},
            {"name", vector.name},
            {"purpose", vector.purpose},
            {"sections", vector.sections}};
  if (vector.api) {
    file["api"] = {{"function", vector.api->call.function},
                   {"arguments", vector.api->call.arguments},
                   {"allowed", vector.api->allowed},
                   {"basis", static_cast<int>(vector.api->basis)}};
  } else {
    file["scene"] = scene_to_json(vector.scene);
    file["expect"] = vector.expectation ? expectation_of(vector, *vector.expectation) : json();
  }
  return file.dump(-1, ' ', false, json::error_handler_t::replace) + "\n";
}

}  // namespace msaaref
