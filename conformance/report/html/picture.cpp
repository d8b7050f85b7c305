#include "conformance/report/html/picture.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <span>

#include "model/scene/queries.hpp"
#include "model/scene/source.hpp"
#include "model/spec/surface.hpp"
#include "msaaref/render.hpp"

namespace msaaref {
namespace {

using nlohmann::json;

constexpr std::size_t kBlock = 32;
constexpr std::int64_t kUnobserved = 3;  // After the values of Basis.

// Every block of pixels gives one before any gives two, so that a lone wrong pixel is not lost
// among thousands elsewhere. The first few are in order, as the page steps through them.
std::vector<std::size_t> seeds_of(const ShownPlane& plane, std::size_t most) {
  constexpr std::size_t kInOrder = 8;
  const PlaneLayout& layout = plane.layout();
  const std::size_t across = layout.width / kBlock + 1;
  std::vector<std::uint32_t> taken(across * (layout.height / kBlock + 1));
  std::vector<std::tuple<std::uint32_t, std::uint32_t, std::size_t>> ranked;
  for (std::size_t index = 0; index < layout.size(); ++index) {
    if (!plane.marked[index]) continue;
    const std::size_t pixel = index / layout.samples;
    index = (pixel + 1) * layout.samples - 1;
    const std::size_t block =
        pixel / layout.width / kBlock * across + pixel % layout.width / kBlock;
    const auto scattered = static_cast<std::uint32_t>(block * 0x9e3779b9);
    const bool early = ranked.size() < kInOrder;
    ranked.emplace_back(early ? 0 : ++taken[block], early ? 0 : scattered, pixel);
  }
  const auto end = ranked.begin() + static_cast<std::ptrdiff_t>(std::min(most, ranked.size()));
  std::partial_sort(ranked.begin(), end, ranked.end());
  std::vector<std::size_t> seeds;
  for (const auto& entry : std::span(ranked.begin(), end)) seeds.push_back(std::get<2>(entry));
  return seeds;
}

// All if they fit. Otherwise the seeds, wide surroundings of the first, and the rest's neighbours.
std::vector<std::size_t> pixels_around(const std::vector<std::size_t>& seeds,
                                       const PlaneLayout& layout, std::size_t most) {
  if (layout.size() / layout.samples <= most) {
    std::vector<std::size_t> all(layout.size() / layout.samples);
    std::iota(all.begin(), all.end(), 0);
    return all;
  }
  std::set<std::size_t> held;
  for (const auto& [radius, quarters] : {std::pair{0, 2}, {8, 3}, {1, 4}, {8, 4}}) {
    for (const std::size_t seed : seeds) {
      if (held.size() >= most * quarters / 4) break;
      const auto x = static_cast<int>(seed % layout.width);
      const auto y = static_cast<int>(seed / layout.width);
      for_each_pixel(intersect({x - radius, y - radius, x + radius + 1, y + radius + 1},
                               {0, 0, layout.width, layout.height}),
                     [&](int a, int b) { held.insert(layout.index(a, b) / layout.samples); });
    }
  }
  return {held.begin(), held.end()};
}

// Whether a value that is checked is not the ideal, or with `strict` false, not allowed.
bool differs(const ExpectedPlane& expected, const Plane& observed, const Unobserved& unobserved,
             std::size_t index, bool strict) {
  for (int i = 0; i < observed.format().channel_count; ++i) {
    const Channel& channel = observed.format().channels[i];
    const Value value = expected.get(index, i);
    const std::int64_t seen = channel.ordinal(observed.get(index, i));
    const bool fits = strict ? seen == channel.ordinal(value.ideal) : value.allowed.contains(seen);
    if (!fits && value.basis != Basis::Open &&
        was_observed(unobserved, observed.layout().name, index, i))
      return true;
  }
  return false;
}

std::optional<ExpectedPlane> derived_of(const PlaneLayout& layout, const Scene& scene,
                                        const Frame& frame) {
  if (layout.kind != PlaneKind::Pixels && !scene.source) return std::nullopt;
  return expect_from_inputs(scene, layout.name, frame);
}

// Whether it is marked, then for each channel: the ideal's ordinal, the observed, lowest and
// highest ordinals less the ideal's, and the basis.
std::vector<std::int64_t> cell_of(const ShownPlane& plane, const ExpectedPlane& expected,
                                  const Unobserved& unobserved, std::size_t index) {
  std::vector<std::int64_t> cell{plane.marked[index] ? 1 : 0};
  for (int i = 0; i < expected.format().channel_count; ++i) {
    const Channel& channel = expected.format().channels[i];
    const Value value = expected.get(index, i);
    const std::int64_t ideal = channel.ordinal(value.ideal);
    const bool seen = was_observed(unobserved, plane.layout().name, index, i);
    cell.insert(cell.end(), {ideal, channel.ordinal(plane.observed->get(index, i)) - ideal,
                             value.allowed.low - ideal, value.allowed.high - ideal,
                             seen ? static_cast<std::int64_t>(value.basis) : kUnobserved});
  }
  return cell;
}

json channels_of(const PlaneLayout& layout) {
  const FormatInfo& format = format_info(layout.format);
  json channels = json::array();
  for (int i = 0; i < format.channel_count; ++i) {
    const Channel& channel = format.channels[i];
    const bool is_float = channel.encoding == Encoding::Float;
    channels.push_back(
        {{"name",
          format.channel_count == 1 ? layout.name : std::string(1, "RGBA"[channel.component])},
         {"bits", channel.bits},
         {"fraction_bits", is_float ? channel.fraction_bits() : 0},
         {"one", is_float || channel.is_integer() ? 1 : channel.max_ordinal()}});
  }
  return channels;
}

}  // namespace

std::vector<ShownPlane> planes_to_show(const Vector& vector, const Observation& observation,
                                       const Allowance& allowance) {
  Judgement judgement = judge(vector, observation);
  const auto& expectation = vector.expectation.value().planes;
  std::vector<ShownPlane> shown;
  for (FailedPlane& failed : judgement.failed_planes) {
    const std::string& name = failed.layout.name;
    shown.push_back({&expectation.at(name), &observation.frame.at(name), std::move(failed.failed)});
  }
  for (const PlaneLayout& layout : plane_layouts(vector.scene)) {
    const std::string& name = layout.name;
    if (!expectation.contains(name) || !observation.frame.contains(name) ||
        std::ranges::any_of(shown, [&](const ShownPlane& each) { return each.layout() == layout; }))
      continue;
    ShownPlane plane{&expectation.at(name), &observation.frame.at(name),
                     std::vector<bool>(layout.size())};
    for (std::size_t i = 0; judgement.passed() && i < layout.size(); ++i)
      plane.marked[i] = differs(*plane.expected, *plane.observed, observation.unobserved, i, true);
    if (name == planes::kColor || std::ranges::count(plane.marked, true) != 0)
      shown.push_back(std::move(plane));
  }
  for (ShownPlane& plane : shown)
    plane.seeds = seeds_of(plane, allowance.texels / plane.layout().samples);
  std::stable_partition(shown.begin(), shown.end(),
                        [](const ShownPlane& each) { return !each.seeds.empty(); });
  for (ShownPlane& plane : shown) {
    const PlaneLayout& layout = plane.layout();
    const PlaneLayout& first = shown.front().layout();
    const bool alike = layout.width == first.width && layout.height == first.height;
    std::vector<std::size_t> seeds = plane.seeds.empty() && alike ? shown[0].seeds : plane.seeds;
    if (seeds.empty()) seeds = {0};
    plane.held = pixels_around(seeds, layout, allowance.texels / layout.samples);
  }
  return shown;
}

// "texels" are indices into "cells", since most are alike. "pixels" are the gaps between those
// held.
json describe_plane(const ShownPlane& plane, const Scene& scene, const Observation& observation) {
  const PlaneLayout& layout = plane.layout();
  const bool sampled = has_samples(layout.kind);
  const auto derived = derived_of(layout, scene, observation.frame);
  json description{{"name", layout.name},
                   {"format", plane.observed->format().name},
                   {"size", {layout.width, layout.height}},
                   {"sampled", sampled},
                   {"list", layout.kind == PlaneKind::List},
                   {"channels", channels_of(layout)},
                   {"marked", std::ranges::count(plane.marked, true)},
                   {"from_inputs", derived.has_value()}};
  for (const Subpixel& position :
       sampled ? sample_positions(target_of(layout, scene)) : std::vector<Subpixel>(1))
    description["positions"].push_back({position.x, position.y});
  std::map<std::vector<std::int64_t>, std::size_t> known;
  json& cells = description["cells"];
  json& texels = description["texels"];
  json& gaps = description["pixels"];
  std::size_t before = 0;
  for (const std::size_t pixel : plane.held) {
    gaps.push_back(pixel - std::exchange(before, pixel));
    for (std::size_t i = pixel * layout.samples; i < (pixel + 1) * layout.samples; ++i) {
      // A marked texel is shown beside the expectation that it breaks.
      const Unobserved& unobserved = observation.unobserved;
      const bool by_inputs =
          derived && (!plane.marked[i] || differs(*derived, *plane.observed, unobserved, i, false));
      const auto [cell, is_new] = known.try_emplace(
          cell_of(plane, by_inputs ? *derived : *plane.expected, unobserved, i), known.size());
      if (is_new) cells.push_back(cell->first);
      texels.push_back(cell->second);
    }
  }
  return description;
}

}  // namespace msaaref
