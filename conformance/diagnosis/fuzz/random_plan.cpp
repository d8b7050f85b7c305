// What a frame is about, which features it has, and what it is drawn on.
#include "conformance/diagnosis/fuzz/dice.hpp"

namespace msaaref {
namespace {

constexpr int kMostSamples = 40'000;  // Of a plane, unless the target is very large.

constexpr std::array kSpoilers = std::to_array<std::string_view>(
    {"discard", "shader-coverage", "shader-depth", "alpha", "mask", "scissor", "write-mask",
     "interpolation.sample", "bias", "depth-clip-off", "early-tests", "uav", "conservative-depth",
     "no-shader"});

std::pair<int, int> random_size(Dice& state) {
  if (!state.tries("large-target")) {
    if (state.one_in(4)) return {state.between(1, 24), state.between(1, 18)};
    return {state.one_of({8, 8, 8, 16, 16, 24, 4}), state.one_of({8, 8, 8, 16})};
  }
  // Just past a power of two, where a counter or a coordinate may run out of bits.
  const int power = 32 << state.one_of({0, 1, 1, 2, 2, 3, 3, 4, 5, 6, 7, 8, 9});
  const int along = std::min(power + state.between(0, power / 2), kMaxDimension);
  const int most = std::min(along, kMostSamples / along * (state.one_in(8) ? 2 : 1));
  const int across = state.between(1, state.one_in(5) ? most : std::min(most, 16));
  return state.one_in(2) ? std::pair{along, across} : std::pair{across, along};
}

// More than 4,096 tiles of 8x8, which only few samples make affordable.
std::pair<int, int> vast_size(Dice& state) {
  const int width = state.one_of({520, 520, 2056, 136});
  return {width, state.one_of({4096, 4096, 4096, 8192}) * 64 / width + 16};
}

bool is_precise(const Target& target) {
  const Channel& channel = format_info(target.colors[0].typed()).channels[0];
  return channel.encoding == Encoding::Float ||
         (channel.encoding == Encoding::Unorm && channel.bits > 8);
}

// A key may hold only the size of a format, or of its channels.
ColorTarget similar_target(const ColorTarget& first, Dice& state) {
  const FormatInfo& own = format_info(first.typed());
  ColorTarget other = random_color_target(state);
  for (int tries = state.one_in(2) ? 24 : 0; tries > 0; --tries) {
    const FormatInfo& format = format_info(other.typed());
    if (format.bytes == own.bytes && format.channel_count == own.channel_count) break;
    other = random_color_target(state);
  }
  return other;
}

}  // namespace

const Feature& random_spoiler(Dice& state) {
  return feature_named(state.pick(kSpoilers));
}

// A frame has few features, and uses each in many of its steps.
void choose_features(Subject subject, Dice& state) {
  for (const Feature& feature : all_features()) {
    if (feature.one_in <= 2) continue;
    const bool chosen = state.between(1, feature.one_in) <= (subject == Subject::Anything ? 2 : 1);
    state.odds[feature.key] = chosen ? 2 : Dice::kNever;
  }
  const auto favour = [&](std::string_view key, int one_in, int odds) {
    if (state.one_in(one_in)) state.odds[key] = odds;
  };
  for (const char* key :
       {"lines", "points", "forced", "dual-source", "large-viewport", "fractional-viewport"})
    favour(key, 2, Dice::kNever);
  favour("query", 3, 1);  // It shows more, and hides nothing.
  favour("copy", 8, 1);
  favour("load", 12, 1);
  favour("input.load_resolved", 16, 2);
  if (subject == Subject::Stencil) favour("stencil", 1, 1);
  if (subject == Subject::Depth) favour("programs", 6, 2);
  if (subject == Subject::Color) {
    favour("blend", 1, state.one_of({1, 1, 2, 3}));
    if (!state.one_in(4)) state.odds["formats"] = 1;
    favour("several-targets", 3, 1);
    favour("specials", 4, 1);
    favour("typeless", 8, 1);
  }
  if (subject == Subject::Transfers) {
    favour("array", 1, state.one_of({1, 1, 1, Dice::kNever}));
    favour("copy", 2, 1);
    favour("load", 4, 2);
    favour("partial-clear", 1, 2);
    favour("input.load_resolved", 8, 2);
    state.odds["several-primitives"] = Dice::kNever;
  }
  if (subject == Subject::Transfers || subject == Subject::Color) state.odds["resolve"] = 1;
  if (state.odds["several-primitives"] != Dice::kNever) {
    state.lead = &feature_named("strip");
    favour("lines", 2, 2);
    return;
  }
  std::vector<const Feature*> leads;
  for (const Feature& feature : all_features()) {
    const bool has_odds = feature.one_in != 0 || !feature.group.empty();
    if (has_odds && !feature.values.empty()) leads.push_back(&feature);
  }
  const int kind = state.between(0, 3);
  if (kind == 0) state.lead = state.pick(leads);
  if (kind >= 2) state.lead = &random_spoiler(state);
}

Target frame_target(Subject subject, Dice& state) {
  std::pair size = random_size(state);
  const bool vast = std::max(size.first, size.second) > 32 && state.one_in(12) &&
                    std::ranges::min(state.space().sample_counts) <= 2;
  if (vast) size = vast_size(state);
  for (const char* key : {"copy", "partial-clear"}) {
    if (vast && state.one_in(2)) state.odds[key] = 1;
  }
  const int width = size.first;
  const int height = size.second;
  Target target = random_target(width, height, state);
  const auto misses = [&] {
    if (vast) return target.samples > std::ranges::min(state.space().sample_counts);
    if (target.width * target.height * target.samples > 2 * kMostSamples) return true;
    // Floats have the most values for which a shortcut is wrong, and 16 bits show the least slip.
    if (subject == Subject::Color)
      return !is_precise(target) && state.one_in(holds_integers(target) ? 2 : 3);
    if (subject == Subject::Transfers) return holds_integers(target);
    if (subject == Subject::Stencil) return !has_stencil(target);
    return subject == Subject::Depth && target.depth == Format::UNKNOWN;
  };
  for (int tries = 0; tries < (vast ? 64 : 12) && misses(); ++tries)
    target = random_target(width, height, state);
  if (subject == Subject::Color && !state.one_in(8)) target.depth = Format::UNKNOWN;
  if (subject == Subject::Transfers && state.one_in(2)) target.depth = Format::UNKNOWN;
  if (width * height * target.samples > kMostSamples / 4) return target;
  if (state.tries("several-targets")) {
    for (int more = state.one_of({1, 1, 1, 1, 2, 3, 4, 7}); more > 0; --more)
      target.colors.push_back(similar_target(target.colors[0], state));
  } else if (target.depth != Format::UNKNOWN && !state.is_d3d9() && state.one_in(8)) {
    target.colors.clear();
  }
  if (state.tries("array")) {
    target.array_size = subject == Subject::Transfers ? 3 : state.between(2, 3);
    if (width * height <= 64 && state.one_in(4))
      target.array_size = state.one_of({5, 6, 9, 17, 33, 66});
    if (width * height * target.samples <= 128 && state.one_in(16)) target.array_size = 258;
    target.slice =
        state.one_in(3) ? target.array_size - 1 : state.between(0, target.array_size - 1);
  }
  if (target.samples > 1 && state.tries("center-pattern")) target.pattern = Pattern::Center;
  return target;
}

}  // namespace msaaref
