#include "model/ideal/surface.hpp"

#include <algorithm>

namespace msaaref {
namespace {

// More states than this become their hull, which allows every one of them and some mixtures too.
constexpr std::size_t kMaxStates = 16;

SampleState hull(SampleState a, const SampleState& b) {
  for (std::size_t i = 0; i < a.size(); ++i) {
    a[i] = {hull(a[i].range, b[i].range), std::max(a[i].basis, b[i].basis)};
  }
  return a;
}

// Whether the hull of two states allows nothing that neither does.
bool can_join(const SampleState& a, const SampleState& b) {
  bool a_holds_b = true;
  bool b_holds_a = true;
  int differing = 0;
  bool touching = true;
  for (std::size_t i = 0; i < a.size(); ++i) {
    const Range& x = a[i].range;
    const Range& y = b[i].range;
    a_holds_b = a_holds_b && hull(x, y) == x;
    b_holds_a = b_holds_a && hull(x, y) == y;
    differing += x == y ? 0 : 1;
    touching = touching && x.low <= y.high + 1 && y.low <= x.high + 1;
  }
  return a_holds_b || b_holds_a || (differing == 1 && touching);
}

std::vector<SampleState> simplified(std::vector<SampleState> states) {
  std::vector<SampleState> kept;
  for (SampleState& state : states) {
    while (true) {
      const auto other =
          std::ranges::find_if(kept, [&](const auto& k) { return can_join(k, state); });
      if (other == kept.end()) break;
      state = hull(std::move(state), *other);
      kept.erase(other);
    }
    kept.push_back(std::move(state));
  }
  return kept;
}

}  // namespace

std::optional<Float4> cleared_value(const Clear& step, std::size_t plane, std::size_t colors) {
  if (plane < colors) return step.color;
  if (plane == colors) return step.depth ? std::optional(Float4{*step.depth}) : std::nullopt;
  return step.stencil ? std::optional(Float4{static_cast<float>(*step.stencil)}) : std::nullopt;
}

IdealSurface::IdealSurface(const Target& target, const std::vector<PlaneLayout>& layouts,
                           const Clear& first)
    : colors(target.colors.size()) {
  for (const PlaneLayout& layout : layouts) {
    if (layout.kind == PlaneKind::Samples)
      planes.push_back(PlaneAccess::allocate(layout, !cleared_value(first, planes.size(), colors)));
  }
}

AllowedPlane::AllowedPlane(const PlaneLayout& layout, bool zeroed)
    : low(PlaneAccess::allocate(layout, zeroed)),
      high(PlaneAccess::allocate(layout, zeroed)),
      bases(layout.size(), zeroed) {}

Allowed AllowedPlane::get(std::size_t index, int channel) const {
  const Channel& field = low.format().channels[channel];
  return {{field.ordinal(low.get(index, channel)), field.ordinal(high.get(index, channel))},
          static_cast<Basis>((bases[index] >> (2 * channel)) & 3)};
}

void AllowedPlane::set(std::size_t index, int channel, const Allowed& allowed) {
  const Channel& field = low.format().channels[channel];
  low.set(index, channel, field.from_ordinal(allowed.range.low));
  high.set(index, channel, field.from_ordinal(allowed.range.high));
  bases[index] =
      (bases[index] & ~(3 << (2 * channel))) | (static_cast<int>(allowed.basis) << (2 * channel));
}

ExpectedPlane PlaneAccess::join(Plane ideal, AllowedPlane allowed) {
  ExpectedPlane plane({.format = ideal.layout().format});
  plane.ideal_ = std::move(ideal);
  plane.low_ = std::move(allowed.low);
  plane.high_ = std::move(allowed.high);
  plane.bases_ = std::move(allowed.bases);
  return plane;
}

AllowedSurface::AllowedSurface(const Target& target, const std::vector<PlaneLayout>& layouts,
                               const Clear& first)
    : colors(target.colors.size()), doubts(target.height) {
  for (const PlaneLayout& layout : layouts) {
    if (layout.kind == PlaneKind::Samples)
      planes.emplace_back(layout, !cleared_value(first, planes.size(), colors));
  }
  for (std::size_t i = 0; i < colors; ++i) color_channels += planes[i].low.format().channel_count;
}

std::vector<SampleState> AllowedSurface::load(int y, std::size_t index) const {
  if (const auto found = doubts[y].find(index); found != doubts[y].end()) return found->second;
  std::vector<SampleState> states(1);
  states[0].reserve(color_channels + 2);
  for (const AllowedPlane& plane : planes) {
    for (int channel = 0; channel < plane.low.format().channel_count; ++channel) {
      states[0].push_back(plane.get(index, channel));
    }
  }
  return states;
}

void AllowedSurface::store(int y, std::size_t index, std::vector<SampleState> states, Basis doubt) {
  SampleState all = states.at(0);
  if (states.size() > 1) {
    for (const SampleState& state : states) all = hull(std::move(all), state);
    for (SampleState& state : states) {
      for (std::size_t i = 0; i < all.size(); ++i) {
        if (state[i].range == all[i].range) continue;
        state[i].basis = std::max(state[i].basis, doubt);
        all[i].basis = std::max(all[i].basis, doubt);
      }
    }
    states = simplified(std::move(states));
  }
  if (states.size() > 1 && states.size() <= kMaxStates) {
    doubts[y][index] = std::move(states);
  } else {
    doubts[y].erase(index);
  }
  auto value = all.begin();
  for (AllowedPlane& plane : planes) {
    for (int channel = 0; channel < plane.low.format().channel_count; ++channel) {
      plane.set(index, channel, *value++);
    }
  }
}

}  // namespace msaaref
