// The steps other than draws, and what is drawn to.
#include <set>

#include "model/scene/features/rows.hpp"

namespace msaaref::features {
namespace {

template <class Kind>
bool remove_steps(Scene& scene) {
  return std::erase_if(scene.steps, [](const Step& step) { return as<Kind>(step) != nullptr; }) !=
         0;
}

bool drop_later_clears(Scene& scene) {
  bool drawn = false;
  bool had = false;
  for (Step& step : scene.steps) {
    drawn |= as<Draw>(step) != nullptr;
    Clear* clear = as<Clear>(step);
    if (drawn && clear != nullptr && clear->rects.empty()) had |= reset(clear->color);
  }
  if (had) std::erase(scene.steps, Step(Clear{}));
  return had;
}

bool bind_a_target(Scene& scene) {
  return binds_nothing(scene.target) && reset(scene.target.colors, {ColorTarget{}});
}

bool keep_last_resolve(Scene& scene) {
  const std::size_t count = steps_of<Resolve>(scene).size();
  std::size_t seen = 0;
  return std::erase_if(scene.steps, [&](const Step& step) {
           return as<Resolve>(step) != nullptr && ++seen < count;
         }) != 0;
}

bool fill_slots(Scene& scene) {
  bool had = false;
  for (ColorTarget& color : scene.target.colors) had |= !color.is_bound() && reset(color);
  return had;
}

bool keep_first_target(Scene& scene) {
  if (scene.target.colors.size() < 2) return false;
  fill_slots(scene);
  scene.target.colors.resize(1);
  for (Draw* draw : steps_of<Draw>(scene)) {
    if (draw->shader.outputs.size() > 1) draw->shader.outputs.resize(1);
    if (draw->blend.targets.size() > 1) draw->blend.targets.resize(1);
  }
  for (Resolve* resolve : steps_of<Resolve>(scene)) resolve->target = 0;
  return true;
}

bool keep_one_slice(Scene& scene) {
  if (!reset(scene.target.array_size, 1)) return false;
  scene.target.slice = 0;
  for (Step& step : scene.steps) {
    match(
        step,
        [](Clear& clear) {
          clear.slice.reset();
          clear.slices = 1;
        },
        [](Draw& draw) { draw.slice.reset(); }, [](Copy& copy) { copy.slice.reset(); },
        [](Resolve& resolve) {
          resolve.slice.reset();
          resolve.dest_slice = 0;
          resolve.dest_cube = false;
        },
        Ignore<DepthOfField>{});
  }
  return true;
}

// A resolve then takes the new format of its target.
bool change_formats(Scene& scene, ColorTarget (*plainer)(const ColorTarget&)) {
  bool had = false;
  for (ColorTarget& color : scene.target.colors)
    had |= color.is_bound() && reset(color, plainer(color));
  if (!had) return false;
  for (Resolve* resolve : steps_of<Resolve>(scene)) resolve->format = Format::UNKNOWN;
  return true;
}

ColorTarget widened(const ColorTarget& color) {
  const Channel& channel = format_info(color.typed()).channels[0];
  const bool narrow = channel.encoding == Encoding::Float && channel.bits < 32;
  return narrow ? ColorTarget{Format::R32G32B32A32_FLOAT} : color;
}

// One channel of 8 bits is how the vectors about coverage stay small, and is no feature of theirs.
bool is_plain(const ColorTarget& color) {
  return !color.is_bound() || color.typed() == ColorTarget{}.format ||
         color.typed() == Format::R8_UNORM;
}

// Its key and its words.
std::pair<std::string, std::string> kind_of(const FormatInfo& format) {
  const Channel& first = format.channels[0];
  if (format.is_integer()) return {"formats.integer", "an integer target"};
  if (first.encoding == Encoding::Srgb) return {"srgb", "an sRGB target"};
  if (first.encoding == Encoding::Snorm) return {"formats.snorm", "an SNORM target"};
  if (first.encoding == Encoding::Float && first.bits >= 16)
    return {"formats.float", "a float target"};
  return {"formats." + std::string(format.name), "a target of " + std::string(format.name)};
}

// The first target that is not plain says which kind the scene has, and all kinds go together.
void add_kinds_of_format(Rows& rows) {
  std::set<std::string> seen;
  for (const FormatInfo& format : all_formats()) {
    const auto kind = kind_of(format);
    if (format.role != FormatRole::Color || is_plain({format.format})) continue;
    if (!seen.insert(kind.first).second) continue;
    rows.add(kind.first, kind.second, [kind](Scene& scene) {
      const auto first = std::ranges::find_if_not(scene.target.colors, is_plain);
      return first != scene.target.colors.end() && kind_of(format_info(first->typed())) == kind &&
             change_formats(scene,
                            [](const ColorTarget& c) { return is_plain(c) ? c : ColorTarget{}; });
    });
    if (kind.first == "srgb") rows.fuzzed(6);
  }
}

bool use_float_depth(Scene& scene) {
  Format& depth = scene.target.depth;
  if (depth == Format::D16_UNORM) return reset(depth, Format::D32_FLOAT);
  return depth == Format::D24_UNORM_S8_UINT && reset(depth, Format::D32_FLOAT_S8X24_UINT);
}

bool remove_depth(Scene& scene) {
  if (!reset(scene.target.depth)) return false;
  bind_a_target(scene);
  return true;
}

bool use_one_sample(Scene& scene) {
  scene.target.samples = 1;
  scene.target.pattern = Pattern::Standard;
  scene.target.quality = 0;
  scene.target.positions.clear();
  for (Draw* draw : steps_of<Draw>(scene)) {
    if (draw->shader.sample) draw->shader.sample = 0;
  }
  return true;
}

}  // namespace

// clang-format off
void add_step_rows(Rows& rows) {
  rows.add("partial-clear", "a clear of rectangles", in_each<Clear>([](Clear& c) { return reset(c.rects); }))
      .extension("clear_views").fuzzed(8);
  rows.add("clear-slices", "a clear of several slices", in_each<Clear>([](Clear& c) { return reset(c.slices, 1); }))
      .extension("clear_views").not_diagnosed();
  rows.add("copy.method", "a copy by another call than CopySubresourceRegion",
           in_each<Copy>([](Copy& c) { return reset(c.method); }));
  rows.add("copy.rects", "a copy of rectangles",
           in_each<Copy>([](Copy& c) { return any({reset(c.from_rect), reset(c.rect)}); }));
  rows.add("copy.linear", "a copy that filters", in_each<Copy>([](Copy& c) { return reset(c.linear); }));
  rows.add("resolve.mip", "a resolve into a mip level",
           in_each<Resolve>([](Resolve& r) { return any({reset(r.dest_mip), reset(r.dest_mips, 1)}); }))
      .extension("resolve_destinations").fuzzed_with("copy").tries("resolve", "dest_mips", "2, 3")
      .tries("resolve", "dest_mip", "1, 2", 2);
  rows.add("resolve.cube", "a resolve into a cube face", in_each<Resolve>([](Resolve& r) { return reset(r.dest_cube); }))
      .extension("resolve_destinations").fuzzed_with("copy").tries("resolve", "dest_cube", "true", 2);
  rows.add("depth-of-field", "depth of field", remove_steps<DepthOfField>);
  rows.add("several-resolves", "several resolves", keep_last_resolve);
  rows.add("resolve", "a resolve", remove_steps<Resolve>).fuzzed(2);
  rows.add("copy", "a copy", remove_steps<Copy>).extension("copy").fuzzed(8);
  rows.add("source", "a source", [](Scene& s) { return reset(s.source); }).extension("source").not_diagnosed();
  rows.add("later-clear", "a clear after a draw", drop_later_clears);
  rows.add("clear-color", "a clear to a colour",
           in_each<Clear>([](Clear& c) { return c.color && reset(*c.color); }));
  rows.add("several-draws", "several draws");
  rows.add("draw", "a draw", remove_steps<Draw>).not_diagnosed();
}

void add_target_rows(Rows& rows) {
  rows.add("no-target", "no target", bind_a_target);
  rows.add("no-color", "no colour target", [](Scene& s) {
        return s.target.colors.empty() && !binds_nothing(s.target) && !binds_null_target(s.target) &&
               reset(s.target.colors, {ColorTarget{}}); });
  rows.add("null-target", "a target of the NULL format", [](Scene& s) {
        return binds_null_target(s.target) && reset(s.target.colors, {ColorTarget{}}); }).extension("null_target");
  rows.add("empty-slot", "an empty colour slot", fill_slots).extension("empty_slot")
      .required("empty_slot", "17.14", kLevel10_0, [](Draw&, Target& t) { t.colors = {{Format::UNKNOWN}, {}}; },
                [](const Draw&, const Target& t) { return has_empty_slot(t); })
      .fuzzed(50).tries("target", "color", "[R8G8B8A8_UNORM, UNKNOWN, R8G8B8A8_UNORM]");
  rows.add("several-targets", "several targets", keep_first_target)
      .required("several_targets", "17.14", kLevel10_0, [](Draw&, Target& t) { t.colors.resize(2); },
                [](const Draw&, const Target& t) { return t.colors.size() > 1; }).implied_by({"empty-slot"}).fuzzed(4);
  rows.add("array", "a texture array", keep_one_slice)
      .required("target_array", "5.2", kLevel10_0, [](Draw&, Target& t) { t.array_size = 2; },
                [](const Draw&, const Target& t) { return t.array_size > 1; }).fuzzed(5);
  rows.add("typeless", "a typeless target",
           [](Scene& s) { return change_formats(s, [](const ColorTarget& c) { return ColorTarget{c.typed()}; }); })
      .fuzzed(6);
  rows.add("formats", "any colour format").fuzzed(3);
  add_kinds_of_format(rows);
  rows.add("small-floats", "floats of under 32 bits", [](Scene& s) { return change_formats(s, widened); })
      .not_diagnosed();
  rows.add("unorm-depth", "UNORM depth", use_float_depth);
  rows.add("depth-buffer", "a depth buffer", remove_depth)
      .implied_by({"bias", "float-bias", "depth-clip-off", "depth-test-off", "depth-write-off", "depth-func",
                   "stencil", "shader-depth", "conservative-depth", "early-tests", "input.load_depth", "tiny-depth", "depth-range",
                   "gradient.depth", "depth-of-field", "unorm-depth", "no-color"})
      .tries("target", "depth", "null, D16_UNORM, D24_UNORM_S8_UINT, D32_FLOAT, D32_FLOAT_S8X24_UINT");
}

// The diagnosis changes the count last, and in a way of its own.
void add_sample_rows(Rows& rows) {
  rows.add("center-pattern", "the centre pattern",
           [](Scene& s) { return s.target.pattern == Pattern::Center && reset(s.target.pattern); }).fuzzed(20);
  rows.add("nonmaskable", "a NONMASKABLE type",
           [](Scene& s) { return reset(s.target.nonmaskable) && use_one_sample(s); }).not_diagnosed();
  rows.add("multisampling", "multisampling",
           [](Scene& s) { return s.target.samples != 1 && use_one_sample(s); }).not_diagnosed();
  for (int count = 1; count <= 32; ++count) {
    rows.add(count_key(count), count == 1 ? "one sample" : count_key(count),
             [count](Scene& s) { return s.target.samples == count && reset(s.target.samples, 4); }).not_diagnosed();
  }
}
// clang-format on

}  // namespace msaaref::features
