// 5.6.6 leaves a vendor's resolve open. It is named Box or LinearLight only if the model, with that
// filter, allows every pixel of this sheet.
#include <array>

#include "conformance/survey/probe/probe.hpp"
#include "model/judge/checks.hpp"
#include "msaaref/render.hpp"

namespace msaaref {
namespace {

// Cells 0 to 255 have that value in sample 0. Then each sample is white alone, and then the first
// 1, 2, ... samples are.
constexpr int kValues = 256;

// A sample is picked by the mask, or else by a box that holds it alone.
Box only(const Mode& mode, int sample, int step) {
  const Subpixel at = mode.positions[sample];
  return mode.nonmaskable ? Box{at.x, at.y, at.x + step, at.y + step} : kWholePixel;
}

Scene resolve_scene(Api api, const Mode& mode, int step) {
  Sheet sheet(api, mode, kValues + 2 * mode.samples);
  for (int sample = 0; sample < mode.samples; ++sample) {
    add_draw(sheet.scene(), mode.nonmaskable ? ~SampleMask{0} : SampleMask{1} << sample);
    const Box box = only(mode, sample, step);
    for (int value = 0; sample == 0 && value < kValues; ++value) {
      sheet.paint(value, box, {value / 255.0F, 0, 0, 1});
    }
    sheet.paint(kValues + sample, box);
    for (int last = sample; last < mode.samples; ++last) {
      sheet.paint(kValues + mode.samples + last, box);
    }
  }
  sheet.scene().steps.emplace_back(Resolve{});
  return sheet.scene();
}

ResolveFilter filter_of(Scene scene, const Mode& mode, const Plane& resolved) {
  scene.target.pattern = Pattern::Vendor;
  scene.target.positions = mode.positions;
  for (const ResolveFilter filter : {ResolveFilter::Box, ResolveFilter::LinearLight}) {
    scene.target.resolve_filter = filter;
    // Not judge(), whose allowance for coarse snapping would let the boxes miss their samples.
    if (judge_planes(expect(scene), scene, {{planes::kResolved, resolved}}, nullptr, {}, {})
            .passed())
      return filter;
  }
  return ResolveFilter::Unknown;
}

struct Rounding {
  const char* name;
  int (*divide)(int sum, int count);
};

constexpr std::array<Rounding, 6> kRoundings{{
    {"nearest", [](int sum, int n) { return n % 2 == 1 ? (2 * sum + n) / (2 * n) : -1; }},
    {"nearest_even",
     [](int sum, int n) { return (2 * sum + n - (sum / n % 2 == 0 ? 1 : 0)) / (2 * n); }},
    {"nearest_up", [](int sum, int n) { return (2 * sum + n) / (2 * n); }},
    {"nearest_down", [](int sum, int n) { return (2 * sum + n - 1) / (2 * n); }},
    {"down", [](int sum, int n) { return sum / n; }},
    {"up", [](int sum, int n) { return (sum + n - 1) / n; }},
}};

std::string rounding_of(const Plane& resolved, int samples) {
  const auto holds = [&](const auto& is_right) {
    for (int value = 0; value < kValues; ++value) {
      if (!is_right(value, static_cast<int>(Sheet::red(resolved, value)))) return false;
    }
    return true;
  };
  for (const Rounding& rounding : kRoundings) {
    if (holds([&](int sum, int got) { return got == rounding.divide(sum, samples); })) {
      return rounding.name;
    }
  }
  // Float arithmetic breaks ties now one way, now the other.
  const auto is_nearest = [&](int sum, int got) {
    return 2 * std::abs(got * samples - sum) <= samples;
  };
  return holds(is_nearest) ? "nearest_either" : "other";
}

}  // namespace

void measure_resolve(Device& device, Mode& mode, int step) {
  const Scene scene = resolve_scene(device.info().api, mode, step);
  const Plane resolved = render_plane(device, scene, planes::kResolved);
  mode.resolve_filter = filter_of(scene, mode, resolved);
  for (int sample = 0; sample < mode.samples; ++sample) {
    mode.resolve_weights.push_back(static_cast<int>(Sheet::red(resolved, kValues + sample)));
  }
  if (mode.resolve_filter != ResolveFilter::LinearLight) {
    mode.resolve_rounding = rounding_of(resolved, mode.samples);
  }
}

}  // namespace msaaref
