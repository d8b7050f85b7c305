// 5.6.2, 5.6.3, 5.6.6, and Direct3D 9's StretchRect and RESZ: what a copy may leave.
#include <algorithm>

#include "model/allowed/resolve.hpp"
#include "model/allowed/stretch.hpp"
#include "model/engine/steps.hpp"

namespace msaaref {
namespace {

struct Sample {
  int x;
  int y;
  int index;
};

Allowed hull(const Allowed& a, const Allowed& b) {
  return {msaaref::hull(a.range, b.range), std::max(a.basis, b.basis)};
}

Allowed allowed_stretch(const Stretch& stretch, const AllowedPlane& samples,
                        const AllowedPlane& resolved, const Channel& channel, const Sample& at,
                        bool multisampled) {
  const FormatInfo& format = samples.low.format();
  const std::optional<int> index = channel_index(format, channel.component);
  const auto columns = allowed_taps(stretch.x, at.x, stretch.linear, multisampled);
  const auto rows = allowed_taps(stretch.y, at.y, stretch.linear, multisampled);
  if (!index || !columns || !rows) return Allowed::anything(channel);
  std::optional<Allowed> codes;
  const auto add = [&](const AllowedPlane& plane, int x, int y, int sample) {
    const Allowed one = plane.get(plane.low.layout().index(x, y, sample), *index);
    codes = hull(codes.value_or(one), one);
  };
  for (auto y = static_cast<int>(rows->low); y <= rows->high; ++y) {
    for (auto x = static_cast<int>(columns->low); x <= columns->high; ++x) {
      add(resolved, x, y, 0);
      // Between multisampled surfaces, a driver need not resolve.
      if (multisampled && samples.low.layout().samples > 1) add(samples, x, y, at.index);
    }
  }
  return allowed_conversion(codes.value(), format.channels[*index], channel);
}

// Drivers take sample 0, or another, or the mean.
Allowed any_sample(const AllowedPlane& plane, const Sample& at) {
  const PlaneLayout& layout = plane.low.layout();
  Allowed all = plane.get(layout.index(at.x, at.y), 0);
  for (int sample = 1; sample < layout.samples; ++sample) {
    all = hull(all, plane.get(layout.index(at.x, at.y, sample), 0));
  }
  return all;
}

// The bytes of one row of an area.
auto row_of(auto& plane, const Rect& area, int y) {
  const PlaneLayout& layout = plane.layout();
  const std::size_t first = layout.index(area.left, y);
  return plane.bytes().subspan(first * plane.format().bytes,
                               (layout.index(area.right, y) - first) * plane.format().bytes);
}

auto rows_of(auto& plane, const Rect& area, int y) {
  const PlaneLayout& layout = plane.low.layout();
  return std::array{row_of(plane.low, area, y), row_of(plane.high, area, y),
                    std::span(plane.bases.begin() + layout.index(area.left, y),
                              plane.bases.begin() + layout.index(area.right, y))};
}

// A row that is like the one above it leaves the same.
bool repeat_row(const AllowedPlane& source, const Rect& area, int y, AllowedPlane& dest) {
  const auto same = [](auto a, auto b) { return std::equal(a.begin(), a.end(), b.begin()); };
  if (y == area.top ||
      !std::ranges::equal(rows_of(source, area, y), rows_of(source, area, y - 1), same))
    return false;
  const auto above = rows_of(dest, area, y - 1);
  for (std::size_t i = 0; i < above.size(); ++i)
    std::ranges::copy(above[i], rows_of(dest, area, y)[i].begin());
  return true;
}

}  // namespace

void copy_band(const Copy& step, const Origin<Plane>& from, const Target& to, const Stages& stages,
               const Rect& band, IdealSurface& surface) {
  if (!moves_bits(step) || stages.copied_sample.is_replaced() || is_empty(band))
    return copy(step, from, to, stages, band, surface);
  for (const CopiedPlane& plane : copied_planes(step, from.target, to)) {
    for (int y = band.top; y < band.bottom; ++y) {
      std::ranges::copy(row_of(from.planes[plane.read], band, y),
                        row_of(surface.planes[plane.written], band, y).begin());
    }
  }
}

void copy_band(const Copy& step, const Origin<AllowedPlane>& from, const Target& to,
               const Latitude& /*latitude*/, const Rect& band, AllowedSurface& surface) {
  const Stretch stretch(step, from.target, to);
  const auto write = [&](std::size_t read, std::size_t written, Aspect aspect, const Sample& at) {
    const AllowedPlane& source = from.planes[read];
    AllowedPlane& dest = surface.planes[written];
    const std::size_t index = dest.low.layout().index(at.x, at.y, at.index);
    const auto value = [&](int c) {
      const Channel& channel = dest.low.format().channels[c];
      if (moves_bits(step)) {
        return reinterpreted(source.get(index, c), source.low.format().channels[c], channel);
      }
      if (step.method == CopyMethod::Resolve) {
        const Allowed mean = from.resolved[read].get(index, c);
        return aspect == Aspect::Color ? mean : hull(mean, any_sample(source, at));
      }
      if (aspect == Aspect::Color) {
        return allowed_stretch(stretch, source, from.resolved[read], channel, at, to.samples > 1);
      }
      const bool may_stay = aspect == Aspect::Stencil && step.method == CopyMethod::Resz;
      return may_stay ? hull(dest.get(index, 0), any_sample(source, at)) : any_sample(source, at);
    };
    // The specification has no copy of several samples or to a depth buffer, and no depth resolve.
    const bool specified = aspect == Aspect::Color && to.samples == 1;
    for (int c = 0; c < dest.low.format().channel_count; ++c) {
      const Allowed allowed = value(c);
      dest.set(index, c,
               {allowed.range, std::max(allowed.basis, specified ? Basis::Spec : Basis::Policy)});
    }
  };
  const Rect area = intersect(band, step.rect.value_or(whole_of(to)));
  std::uint32_t planes = 0;
  for (const CopiedPlane& plane : copied_planes(step, from.target, to)) {
    planes |= 1U << plane.written;
    for (int row = area.top; row < area.bottom && !is_empty(area); ++row) {
      if (moves_bits(step) &&
          repeat_row(from.planes[plane.read], area, row, surface.planes[plane.written]))
        continue;
      for_each_pixel({area.left, row, area.right, row + 1}, [&](int x, int y) {
        for (int sample = 0; sample < to.samples; ++sample)
          write(plane.read, plane.written, plane.aspect, {x, y, sample});
      });
    }
  }
  surface.update_forks(area, planes);
}

}  // namespace msaaref
