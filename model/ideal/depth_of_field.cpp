// 7.18.8, 7.18.10, 7.18.16, 22.4.7, 22.4.18: GenerateMips, and the pass that blurs by depth.
// validate() admits only sizes that are powers of two, so that every coordinate here is exact.
#include "model/ideal/depth_of_field.hpp"

#include <algorithm>

#include "model/ideal/texture_filter.hpp"

namespace msaaref {
namespace {

// The planes "resolved", "mip1" and so on, by level, and then "focused".
std::vector<PlaneLayout> chain_layouts(const Scene& scene) {
  std::vector<PlaneLayout> layouts = plane_layouts(scene);
  std::erase_if(layouts,
                [](const PlaneLayout& layout) { return layout.kind != PlaneKind::Pixels; });
  return layouts;
}

template <class Visit>
void for_each_value(const PlaneLayout& layout, Visit visit) {
  const FormatInfo& format = format_info(layout.format);
  for (int y = 0; y < layout.height; ++y) {
    for (int x = 0; x < layout.width; ++x) {
      for (int c = 0; c < format.channel_count; ++c) visit(x, y, c, format.channels[c]);
    }
  }
}

// 7.18.8: the centre of a pixel of `from`, in texels of `texture` from the centre of the first.
std::array<double, 2> centre_in(const PlaneLayout& texture, const PlaneLayout& from, int x, int y) {
  return {(x + 0.5) * texture.width / from.width - 0.5,
          (y + 0.5) * texture.height / from.height - 0.5};
}

// No section gives GenerateMips a filter. The policy: a linear sample of the level above, at the
// texel's centre, which is the mean of the two or four texels that it covers.
Plane next_mip(const Plane& above, const PlaneLayout& layout, const Rules& rules) {
  Plane mip(layout);
  for_each_value(layout, [&](int x, int y, int c, const Channel& channel) {
    const auto [u, v] = centre_in(above.layout(), layout, x, y);
    mip.set(layout.index(x, y), c, encode(channel, flush_denormal(filter(above, c, u, v)), rules));
  });
  return mip;
}

// A device that makes several levels at once filters the level above before that is rounded.
AllowedPlane next_mip(const AllowedPlane& above, const PlaneLayout& layout) {
  const double drift = above.low.layout().name == "resolved" ? 0 : kTolerance;
  AllowedPlane mip(layout);
  for_each_value(layout, [&](int x, int y, int c, const Channel& channel) {
    const auto [u, v] = centre_in(above.low.layout(), layout, x, y);
    mip.set(layout.index(x, y), c, allowed_encodings(channel, filter(above, c, u, v, drift)));
  });
  return mip;
}

// 7.18.10: the two nearest levels, each filtered, weighted by the fraction of the level of detail.
Plane focus(const DepthOfField& pass, const Plane& depth, const std::vector<const Plane*>& chain,
            const PlaneLayout& layout, const Rules& rules) {
  Plane focused(layout);
  const auto last = static_cast<double>(chain.size() - 1);
  for_each_value(layout, [&](int x, int y, int c, const Channel& channel) {
    const Exact z = decode(depth.format().channels[0], depth.get(depth.layout().index(x, y)));
    const Exact distance = abs(flush_denormal(z) - flush_denormal(pass.focal_depth));
    const double lod = to_filter_grid(min(distance * flush_denormal(pass.mips_per_depth), last));
    const auto at_level = [&](double level) {
      const Plane& mip = *chain[static_cast<std::size_t>(level)];
      const auto [u, v] = centre_in(mip.layout(), layout, x, y);
      return filter(mip, c, u, v);
    };
    const double finer = std::floor(lod);
    Exact value = at_level(finer);
    if (lod != finer) value = value * (1 - (lod - finer)) + at_level(finer + 1) * (lod - finer);
    focused.set(layout.index(x, y), c, encode(channel, flush_denormal(value), rules));
  });
  return focused;
}

// 3.1.3.2: one float32 operation may be off by a unit in the last place at level 10.
Interval after_rounding(const Interval& exact) {
  if (exact.is_point() && is_float32(exact.low)) return exact;
  return in_float32_range(widen(exact, 2 * kRoundoff * exact.magnitude()));
}

Interval allowed_lod(const DepthOfField& pass, const Interval& z, double last) {
  if (z.basis == Basis::Open || z.nan) return Interval::anything();
  const Interval offset = after_rounding(in_float32_range(z) - flush_denormal(pass.focal_depth));
  const Interval lod = after_rounding(max(offset, -offset) * flush_denormal(pass.mips_per_depth));
  if (lod.basis == Basis::Open || lod.nan) return Interval::anything();
  return allowed_on_filter_grid(
      {std::clamp(lod.low, 0.0, last), std::clamp(lod.high, 0.0, last), lod.basis});
}

AllowedPlane focus(const DepthOfField& pass, const AllowedPlane& depth,
                   const std::vector<const AllowedPlane*>& chain, const PlaneLayout& layout) {
  AllowedPlane focused(layout);
  const auto last = static_cast<double>(chain.size() - 1);
  for_each_value(layout, [&](int x, int y, int c, const Channel& channel) {
    const Allowed z = depth.get(depth.low.layout().index(x, y), 0);
    const Interval lods =
        allowed_lod(pass, allowed_decodings(depth.low.format().channels[0], z), last);
    if (lods.basis == Basis::Open)
      return focused.set(layout.index(x, y), c, Allowed::anything(channel));
    const auto at_level = [&](double level) {
      const AllowedPlane& mip = *chain[static_cast<std::size_t>(std::min(level, last))];
      const auto [u, v] = centre_in(mip.low.layout(), layout, x, y);
      return filter(mip, c, u, v);
    };
    const auto at_lod = [&](double lod) {
      const double finer = std::floor(lod);
      return blend_linearly(channel, at_level(finer), at_level(finer + 1), lod - finer);
    };
    // Between whole levels the result is linear, so the ends of each stretch bound it. The error
    // of a blend is there just beside a whole level, though not on it.
    Filtered all = at_lod(lods.low);
    for (double finer = std::floor(lods.low); finer < lods.high && !lods.is_point(); ++finer) {
      all = hull(all, at_lod(std::max(lods.low, finer + 0x1p-40)));
      all = hull(all, at_lod(std::min(lods.high, finer + 1 - 0x1p-40)));
    }
    all.value = with_basis(all.value, lods.basis);
    focused.set(layout.index(x, y), c, allowed_encodings(channel, all));
  });
  return focused;
}

template <class Planes, class... Under>
void add_passes(const Scene& scene, Planes& planes, const Under&... rules) {
  const DepthOfField* pass = depth_of_field_of(scene);
  if (pass == nullptr) return;
  const std::vector<PlaneLayout> layouts = chain_layouts(scene);
  std::vector<const typename Planes::mapped_type*> chain{&planes.at("resolved")};
  for (const PlaneLayout& layout : std::span(layouts).subspan(1, layouts.size() - 2)) {
    chain.push_back(
        &planes.emplace(layout.name, next_mip(*chain.back(), layout, rules...)).first->second);
  }
  planes.emplace("focused", focus(*pass, planes.at("depth"), chain, layouts.back(), rules...));
}

AllowedPlane exactly(const Plane& plane) {
  AllowedPlane allowed(plane.layout());
  allowed.low = allowed.high = plane;
  return allowed;
}

}  // namespace

void add_depth_of_field(const Scene& scene, const Rules& rules, Frame& planes) {
  add_passes(scene, planes, rules);
}

void add_depth_of_field(const Scene& scene, std::map<std::string, AllowedPlane>& planes) {
  add_passes(scene, planes);
}

std::optional<ExpectedPlane> expect_depth_of_field(const Scene& scene, const std::string& plane,
                                                   const Frame& observed) {
  const DepthOfField* pass = depth_of_field_of(scene);
  if (pass == nullptr) return std::nullopt;
  const std::vector<PlaneLayout> layouts = chain_layouts(scene);
  const auto layout = std::ranges::find(layouts, plane, &PlaneLayout::name);
  if (layout == layouts.begin() || layout == layouts.end()) return std::nullopt;
  if (plane != "focused") {
    const auto above = observed.find(std::prev(layout)->name);
    if (above == observed.end()) return std::nullopt;
    return PlaneAccess::join(next_mip(above->second, *layout, {}),
                             next_mip(exactly(above->second), *layout));
  }
  if (!observed.contains("depth")) return std::nullopt;
  std::vector<const Plane*> chain;
  std::vector<AllowedPlane> levels;
  levels.reserve(layouts.size());  // The pointers below must stay valid.
  std::vector<const AllowedPlane*> allowed_chain;
  for (auto level = layouts.begin(); level != layout; ++level) {
    if (!observed.contains(level->name)) return std::nullopt;
    chain.push_back(&observed.at(level->name));
    allowed_chain.push_back(&levels.emplace_back(exactly(*chain.back())));
  }
  const Plane& depth = observed.at("depth");
  return PlaneAccess::join(focus(*pass, depth, chain, *layout, {}),
                           focus(*pass, exactly(depth), allowed_chain, *layout));
}

}  // namespace msaaref
