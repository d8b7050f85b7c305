#include "conformance/survey/probe/probe.hpp"

#include <algorithm>

#include "model/api/required.hpp"
#include "vectors/format/wire/numbers.hpp"

namespace msaaref {
namespace {

// Far above any driver's, so that a garbage count does not take for ever.
constexpr std::int64_t kMostLevels = 256;

bool can_draw(Device& device, const ModeKey& mode) {
  const Scene scene = blank_scene(device.info().api, mode, 1, 1);
  return device.render(scene).status != ReplyStatus::Unsupported;
}

// An agent need not answer calls. Then it has quality 0 if it can draw with it.
std::uint32_t quality_levels(Device& device, const ModeKey& mode) {
  const std::string count = std::to_string(mode.samples);
  CallReply reply = device.call(
      device.info().api == Api::D3D9
          ? ApiCall{"CheckDeviceMultiSampleType", {{"format", "A8R8G8B8"}, {"type", count}}}
          : ApiCall{"CheckMultisampleQualityLevels", {{"count", count}}});
  if (reply.status != ReplyStatus::Ok) return can_draw(device, mode) ? 1 : 0;
  if (reply.results["supported"] != "true") return 0;
  return std::clamp<std::int64_t>(parse_integer(reply.results["levels"]).value_or(0), 0,
                                  kMostLevels);
}

std::vector<ModeKey> list_modes(Device& device) {
  const bool d3d9 = device.info().api == Api::D3D9;
  std::vector<ModeKey> modes{{}};
  for (int count = d3d9 ? 1 : 2; count <= (d3d9 ? 16 : 32); ++count) {
    const bool nonmaskable = count == 1;
    const std::uint32_t levels = quality_levels(device, {count, 0, nonmaskable});
    for (std::uint32_t quality = 0; quality < levels; ++quality) {
      modes.push_back({count, quality, nonmaskable});
    }
    if (d3d9 || !api::has_fixed_patterns(count)) continue;
    for (const api::Name& pattern : api::kFixedPatterns) {
      if (can_draw(device, {count, pattern.value})) modes.push_back({count, pattern.value});
    }
  }
  return modes;
}

// A device that lacks a feature has nothing to measure there, and that is no failure.
template <typename Measure>
void if_supported(const Measure& measure) {
  try {
    measure();
  } catch (const ProbeError& error) {
    if (error.status() != ReplyStatus::Unsupported) throw;
  }
}

}  // namespace

Mode probe_mode(Device& device, const ModeKey& key, int subpixel_bits) {
  const int step = grid_step(subpixel_bits);
  Mode mode{key, measure_positions(device, key, step)};
  mode.samples = static_cast<int>(mode.positions.size());
  if (key.samples == 1 && !key.nonmaskable) return mode;
  mode.resolve_filter = ResolveFilter::Unknown;
  if_supported([&] { measure_resolve(device, mode, step); });
  if (mode.nonmaskable && mode.resolve_filter == ResolveFilter::Unknown) {
    throw ProbeError("the resolve is no plain average, and nothing else shows the samples");
  }
  return mode;
}

Profile probe(Device& device, const std::function<bool(const ModeKey&)>& wanted) {
  Profile profile{device.info().name, device.info().api, measure_subpixel_bits(device)};
  for (const ModeKey& key : list_modes(device)) {
    if (wanted && !wanted(key)) continue;
    try {
      Mode mode = probe_mode(device, key, profile.subpixel_bits);
      if (profile.api != Api::D3D9) {
        if_supported([&] { mode.alpha_to_coverage = measure_alpha_to_coverage(device, key); });
      }
      profile.modes.push_back(std::move(mode));
    } catch (const ProbeError& error) {
      profile.unmeasured.push_back({key, error.what()});
    }
  }
  return profile;
}

}  // namespace msaaref
