#include "conformance/diagnosis/deviations/traits.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "model/scene/features.hpp"
#include "model/scene/source.hpp"
#include "model/spec/surface.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

void add_formats(std::vector<Trait>& all) {
  const auto add = [&](std::string key, std::string words, auto fits) {
    const auto holds = [fits](const Scene& scene) {
      return std::ranges::any_of(scene.target.colors, [&](const ColorTarget& color) {
        return color.is_bound() && fits(format_info(color.typed()));
      });
    };
    all.push_back({Trait::Kind::Format, std::move(key), std::move(words), holds});
  };
  using Info = const FormatInfo&;
  for (const int bits : {8, 16, 32}) {
    add(fmt::format("channels-{}", bits), fmt::format("in formats with {}-bit channels", bits),
        [=](Info f) { return f.channels[0].bits == bits; });
  }
  for (const int bits : {8, 16, 32, 64, 128}) {
    add(fmt::format("texels-{}", bits), fmt::format("in formats of {} bits a sample", bits),
        [=](Info f) { return f.bytes * 8 == bits; });
  }
  // In the order of Encoding.
  constexpr std::array kEncodings{"UNORM", "SNORM", "sRGB", "float", "UINT", "SINT"};
  for (std::size_t i = 0; i < kEncodings.size(); ++i) {
    add("encoding-" + lower_case(kEncodings[i]), fmt::format("in {} formats", kEncodings[i]),
        [=](Info f) { return f.channels[0].encoding == static_cast<Encoding>(i); });
  }
  add("integers", "in integer formats", [](Info f) { return f.is_integer(); });
  add("lacks-alpha", "in formats without alpha", [](Info f) { return !channel_index(f, 3); });
  add("bgr", "in BGR formats", [](Info f) { return f.name.starts_with('B'); });
  for (Info format : all_formats()) {
    const std::string name(format.name);
    if (format.role == FormatRole::Color)
      add(name, "in " + name, [&format](Info f) { return f.format == format.format; });
    if (format.role != FormatRole::Depth) continue;
    all.push_back({Trait::Kind::Format, name, "with " + name,
                   [&format](const Scene& scene) { return scene.target.depth == format.format; }});
  }
}

std::vector<Trait> make_traits() {
  using enum Trait::Kind;
  std::vector<Trait> all;
  add_formats(all);
  for (const int count : {1, 2, 4, 8, 16, 32}) {
    all.push_back({Count, count_key(count), "with " + feature_named(count_key(count)).words,
                   [=](const Scene& s) { return multisampled_target(s).samples == count; }});
  }
  all.push_back({Count, "multisampling", "with multisampling",
                 [](const Scene& s) { return multisampled_target(s).samples > 1; }});
  for (const bool has : {true, false}) {
    for (const auto& feature : all_features()) {
      const bool can_tell = feature.off_in_draw || feature.off_in_scene;
      if (!feature.diagnosed || !can_tell || (!has && feature.key.starts_with("no-"))) continue;
      all.push_back({has ? Feature : Absence, (has ? "" : "without-") + feature.key,
                     (has ? "with " : "without ") + feature.words,
                     [&feature, has](const Scene& scene) { return feature.is_in(scene) == has; }});
    }
  }
  return all;
}

}  // namespace

std::span<const Trait> all_traits() {
  static const std::vector<Trait> all = make_traits();
  return all;
}

const Trait& trait_named(std::string_view key) {
  const auto found = std::ranges::find(all_traits(), key, &Trait::key);
  if (found != all_traits().end()) return *found;
  std::vector<std::string_view> known;
  for (const Trait& trait : all_traits()) known.push_back(trait.key);
  throw std::invalid_argument("there is no condition " + excerpt(key) + suggestion(key, known));
}

}  // namespace msaaref
