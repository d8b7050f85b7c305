// The right values in the wrong places.
#include "conformance/diagnosis/deviations/slips.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "conformance/diagnosis/deviations/rows.hpp"
#include "vectors/format/wire/numbers.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

constexpr const char* kLayout = "docs/protocol.md";
constexpr std::string_view kStoredOrder = "slip-sample-order-";
constexpr std::string_view kSwap = "slip-swap-";
constexpr std::string_view kTableOrder = "slip-position-order-";

Change afterwards(const std::function<void(Frame&)>& change) {
  return [change](DeviantScene& deviant) { deviant.afterwards.push_back(change); };
}

Change rearranging(const TexelOrigin& origin) {
  return [origin](DeviantScene& deviant) { deviant.moves.push_back(origin); };
}

Deviation places(const char* name, const char* description, const TexelOrigin& origin) {
  return {name, description, kLayout, rearranging(origin)};
}

// All texels of sample 0 come first, then those of sample 1, and so on.
std::size_t sample_by_sample(const PlaneLayout& layout, Place at) {
  const std::size_t pixels = layout.size() / layout.samples;
  const std::size_t index = layout.index(at.x, at.y, at.sample);
  return index % pixels * layout.samples + index / pixels;
}

std::size_t column_by_column(const PlaneLayout& layout, Place at) {
  const int pixel = at.y * layout.width + at.x;
  return layout.index(pixel / layout.height, pixel % layout.height, at.sample);
}

using Channels = std::array<int, 4>;

bool is_bgra(const FormatInfo& format) {
  return format.name.starts_with('B');
}

bool is_rgba8(const FormatInfo& format) {
  return format.family == Format::R8G8B8A8_TYPELESS;
}

// Channel i holds what `order[i]` should. Formats whose channels do not fit are left alone.
Deviation channels(const char* name, const char* description, Channels order,
                   bool (*applies)(const FormatInfo&) = nullptr) {
  const auto misplace = [=](Frame& frame) {
    for (auto& [plane_name, plane] : frame) {
      const FormatInfo& format = plane.format();
      bool fits = applies == nullptr || applies(format);
      for (int c = 0; c < format.channel_count; ++c) {
        fits = fits && order[c] < format.channel_count &&
               format.channels[order[c]].bits == format.channels[c].bits;
      }
      if (!fits || format.channel_count < 3) continue;
      const Plane right = plane;
      for (std::size_t index = 0; index < plane.layout().size(); ++index) {
        for (int c = 0; c < format.channel_count; ++c) {
          plane.set(index, c, right.get(index, order[c]));
        }
      }
    }
  };
  return {name, description, kLayout, afterwards(misplace)};
}

void swap_in_vertices(Draw& draw) {
  for (Vertex& vertex : draw.vertices) std::swap(vertex.color[0], vertex.color[2]);
}

void swap_in_clear(Clear& clear) {
  if (clear.color) std::swap((*clear.color)[0], (*clear.color)[2]);
}

// Those that the numbers in the name would give.
Deviations candidates_for(std::string_view name) {
  const std::vector<std::string_view> words = split(name, '-');
  if (words.size() < 4) return {};
  const auto number = [](std::string_view text) {
    return static_cast<int>(parse_integer(text.substr(0, text.find('x'))).value_or(-1));
  };
  if (name.starts_with(kSwap)) return swap_slips(number(words[2]), number(words[3]));
  if (!is_order_slip(name)) return position_slips(number(words[2]), number(words[3]));
  std::vector<int> order;
  for (const std::string_view part : split(words[3], '.')) order.push_back(number(part));
  return order_slips(order);
}

}  // namespace

Deviations layout_slips() {
  using Layout = const PlaneLayout&;
  constexpr Channels kBgra{2, 1, 0, 3};
  return {
      places("slip-rows-flipped", "rows that are upside down",
             [](Layout l, Place at) { return l.index(at.x, l.height - 1 - at.y, at.sample); }),
      places("slip-columns-flipped", "columns from right to left",
             [](Layout l, Place at) { return l.index(l.width - 1 - at.x, at.y, at.sample); }),
      places("slip-pixels-transposed", "pixels stored column by column", column_by_column),
      places("slip-samples-transposed", "planes stored sample by sample, and not pixel by pixel",
             sample_by_sample),
      places("slip-samples-reversed", "each pixel's samples in reverse order",
             [](Layout l, Place at) { return l.index(at.x, at.y, l.samples - 1 - at.sample); }),
      places("slip-samples-all-first", "sample 0 read in place of every sample",
             [](Layout l, Place at) { return l.index(at.x, at.y, 0); }),
      channels("slip-red-blue", "red and blue swapped", kBgra),
      channels("slip-red-blue-rgba8", "red and blue swapped in R8G8B8A8", kBgra, is_rgba8),
      channels("slip-red-blue-bgra", "red and blue swapped in BGR formats", kBgra, is_bgra),
      channels("slip-red-green", "red and green swapped", {1, 0, 2, 3}),
      channels("slip-green-blue", "green and blue swapped", {0, 2, 1, 3}),
      channels("slip-abgr", "channels in the order ABGR", {3, 2, 1, 0}),
      channels("slip-argb", "channels in the order ARGB", {3, 0, 1, 2}),
      {"slip-red-blue-vertices", "red and blue swapped in vertex colours", kLayout,
       each(swap_in_vertices)},
      {"slip-red-blue-clears", "red and blue swapped in clears", kLayout,
       each<Clear>(swap_in_clear)},
  };
}

Deviations position_slips(int samples, int sample) {
  if (sample < 0 || sample >= std::ssize(standard_pattern(samples))) return {};
  const auto slip = [&](const char* name, const char* what, void (*change)(Subpixel&)) {
    const Change misread = at_count(samples, move_samples([=](auto& all) { change(all[sample]); }));
    return Deviation{
        fmt::format("slip-position-{}x-{}-{}", samples, sample, name),
        fmt::format("{} of sample {} in the table of {}x positions", what, sample, samples),
        "19.2.4", misread};
  };
  return {slip("x", "a wrong sign in x", [](Subpixel& at) { at.x = -at.x; }),
          slip("y", "a wrong sign in y", [](Subpixel& at) { at.y = -at.y; }),
          slip("swapped", "swapped x and y", [](Subpixel& at) { std::swap(at.x, at.y); })};
}

Deviations order_slips(const std::vector<int>& order) {
  std::vector<int> right(order.size());
  std::iota(right.begin(), right.end(), 0);
  if (order == right || !std::ranges::is_permutation(order, right)) return {};
  const auto slip = [&](std::string_view prefix, const char* what, auto draw) {
    return Deviation{
        fmt::format("{}{}", prefix, fmt::join(order, ".")),
        fmt::format("{} of {}x in the order {}", what, order.size(), fmt::join(order, " ")),
        "19.2.4", draw};
  };
  const Change misplace = rearranging([order](const PlaneLayout& layout, Place at) {
    const bool fits = layout.samples == std::ssize(order);
    return layout.index(at.x, at.y, fits ? order[at.sample] : at.sample);
  });
  const Change misread = move_samples([order](std::vector<Subpixel>& pattern) {
    if (pattern.size() != order.size()) return;
    const std::vector<Subpixel> standard = pattern;
    for (std::size_t i = 0; i < order.size(); ++i) pattern[i] = standard[order[i]];
  });
  return {slip(kStoredOrder, "samples", misplace),
          slip(kTableOrder, "a table of positions", misread)};
}

Deviations swap_slips(int a, int b) {
  if (a < 0 || a >= b) return {};
  const Change swap = rearranging([a, b](const PlaneLayout& layout, Place at) {
    const bool swaps = b < layout.samples && layout.id().content == Content::Color &&
                       (at.sample == a || at.sample == b);
    return layout.index(at.x, at.y, swaps ? a + b - at.sample : at.sample);
  });
  return {{fmt::format("{}{}-{}", kSwap, a, b),
           fmt::format("the colours of samples {} and {} swapped", a, b), "19.2.4", swap}};
}

bool is_order_slip(std::string_view name) {
  return name.starts_with(kStoredOrder) || name.starts_with(kTableOrder) || name.starts_with(kSwap);
}

std::optional<Deviation> sample_slip_named(std::string_view name) {
  for (Deviation& slip : candidates_for(name)) {
    if (slip.name == name) return std::move(slip);
  }
  return std::nullopt;
}

}  // namespace msaaref
